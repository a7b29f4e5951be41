using System;
using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>MC_GetCamSlavePosition, which answers within its call.</summary>
internal sealed class SlaveLookUp
{
    private const int Valid = 0;
    private const int Busy = 1;
    private const int Error = 2;

    private readonly CamValue _value = new();

    public void Run(Pins pins, CamTable? table, int outputs)
    {
        int[] cells = pins.Cells;
        bool isOn = cells[pins.At + Pins.Execute] != 0;
        cells[pins.At + Pins.State] = isOn ? 1 : 0;
        Array.Clear(cells, pins.Outputs, outputs);
        if (isOn)
        {
            AxisError error = table == null ? AxisError.NoSuchCam : Look(pins, table.Newest);
            pins.Show(Valid, error == AxisError.None);
            pins.Show(Busy, error == AxisError.None);
            pins.ShowError(Error, error);
        }
    }

    private AxisError Look(Pins pins, Cam cam)
    {
        double master = pins.Real();
        double speed = pins.Real();
        if (cam.Count == 0 || !Numbers.IsUsable(master) || !PointRules.IsInRange(speed))
        {
            return cam.Count == 0 ? AxisError.CamEmpty : AxisError.BadInput;
        }

        int last = cam.Count - 1;
        double start = cam.Masters[0];
        double end = cam.Masters[last];
        double periods = 0;
        if (master < start || end < master)
        {
            if (!cam.IsPeriodic)
            {
                return AxisError.OutsideCam;
            }

            periods = Reals.Floor((master - start) / (end - start));
            master = Reals.Min(Reals.Max(master - (periods * (end - start)), start), end);
        }

        int[] cells = pins.Cells;
        int segment = cells[pins.At + Pins.Ticket] = cam.SegmentAt(master, cells[pins.At + Pins.Ticket]);
        Laws.Load(cam, segment, master, _value);
        _value.MoveTo(master);
        int at = pins.Outputs + Job.Results;
        Members.Put(cells, at, _value.Position + (periods * (cam.Slaves[last] - cam.Slaves[0])));
        Members.Put(cells, at + 2, _value.Slope * speed);
        Members.Put(cells, at + 4, _value.Curvature * speed * speed);
        Members.Put(cells, at + 6, _value.JerkAt(master) * speed * speed * speed);
        cells[at + 8] = segment;
        return AxisError.None;
    }
}
