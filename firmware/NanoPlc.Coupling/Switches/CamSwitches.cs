using System;
using NanoPlc.Motion;
using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Coupling;

/// <summary>MC_DigitalCamSwitch. A switch counts how often each of its two edges has been passed, so none is missed at any speed.</summary>
internal sealed class CamSwitches(Pins pins, Followers followers)
{
    public const int Most = 32;
    public const int OutputCells = Memory + (MemoryEach * Most);

    // The outputs, and the block's own cells after them.
    private const int InOperation = 0;
    private const int Busy = 1;
    private const int Error = 2;
    private const int Outputs = 4;
    private const int Latched = 5;
    private const int Timing = 6;
    private const int Track = 7;
    private const int Memory = Track + Odometer.Cells;

    // Those of each switch.
    private const int LastEdge = Odometer.EdgeCells;
    private const int Deadline = 2 * Odometer.EdgeCells;
    private const int MemoryEach = Deadline + 1;

    // Of an MC_CAMSWITCH.
    private const int RowBytes = 48;
    private const int LastWordByte = 40;
    private const int RowCells = 12;
    private const int LongestMs = 2_000_000;

    private readonly Odometer _odometer = new();
    private double _hysteresis;

    private enum Mode
    {
        Position,
        Time,
        Set,
        Reset,
        Toggle,
    }

    public void Run()
    {
        int[] cells = pins.Cells;
        bool isOn = cells[pins.At + Pins.Execute] != 0;
        bool isFirst = cells[pins.At + Pins.State] == 0;
        bool works = false;
        AxisError error = isOn ? Switch(isFirst, out works) : AxisError.None;
        if (!works)
        {
            Array.Clear(cells, pins.Outputs, Memory);
        }

        pins.Show(InOperation, works);
        pins.Show(Busy, isOn && error == AxisError.None);
        pins.ShowError(Error, error);
        cells[pins.At + Pins.State] = isOn ? 1 : 0;
    }

    private AxisError Switch(bool isFirst, out bool works)
    {
        works = false;
        int[] cells = pins.Cells;
        int pointer = pins.Pointer();
        int count = pins.Whole();
        int mask = pins.Whole();
        int source = pins.Whole();
        _hysteresis = pins.Real();
        int rows = count < 1 || count > Most ? -1 : PointerCells.WordAt(cells, pointer, 0);
        if (rows < 0 || PointerCells.WordAt(cells, pointer, ((count - 1) * RowBytes) + LastWordByte) != rows + (count * RowCells) - 1)
        {
            return AxisError.BadTable;
        }

        Follower? follower = followers.At(pins);
        if (follower == null || !(0 <= _hysteresis && _hysteresis <= Numbers.Largest) || source < 0 || source > Odometer.CamPhase)
        {
            return follower == null ? AxisError.NoSuchAxis : AxisError.BadInput;
        }

        int at = pins.Outputs;
        int setup = count | (source << 8);
        bool isAnew = isFirst || cells[at + InOperation] == 0 || cells[pins.At + Pins.Ticket] != setup;
        cells[pins.At + Pins.Ticket] = setup;
        if (!_odometer.Read(follower, source, cells, at + Track, isAnew))
        {
            return source == Odometer.CamPhase ? AxisError.None : AxisError.NotHomed;
        }

        int outputs = 0;
        for (int i = 0; i < count; i++)
        {
            if (!Work(cells, rows + (i * RowCells), i, ref outputs))
            {
                return AxisError.BadTable;
            }
        }

        cells[at + Outputs] = (outputs | cells[at + Latched]) & mask;
        works = true;
        return AxisError.None;
    }

    /// <summary>False if the row is unsound.</summary>
    private bool Work(int[] cells, int row, int index, ref int outputs)
    {
        double first = Wide.RealAt(cells, row);
        double last = Wide.RealAt(cells, row + 2);
        double onLead = Wide.RealAt(cells, row + 4);
        double offLead = Wide.RealAt(cells, row + 6);
        int track = cells[row + 8];
        int ways = cells[row + 9];
        var mode = (Mode)cells[row + 10];
        int durationMs = cells[row + 11];
        if (
            !Numbers.IsUsable(Reals.Abs(first) + Reals.Abs(last) + Reals.Abs(onLead) + Reals.Abs(offLead))
            || track is < 0 or > 31
            || !Ways.Exists(ways)
            || mode is < Mode.Position or > Mode.Toggle
            || durationMs is < 0 or > LongestMs
        )
        {
            return false;
        }

        Odometer odometer = _odometer;
        int memory = pins.Outputs + Memory + (index * MemoryEach);
        int way = Ways.Of(ways);
        bool isBack = mode == Mode.Position && odometer.Way < 0;
        int passed = odometer.Pass(first, isBack ? offLead : onLead, _hysteresis, mode != Mode.Position, cells, memory);
        if (mode != Mode.Position)
        {
            Act(mode, passed != 0 && passed * way >= 0, track, index, durationMs, ref outputs);
            return true;
        }

        // With the edges the other way round, it is off between them.
        int passedLast = odometer.Pass(last, isBack ? onLead : offLead, _hysteresis, isTappet: false, cells, memory + LastEdge);
        bool isInside = cells[memory] - cells[memory + LastEdge] + (last < first ? 1 : 0) > 0;
        outputs |= (isInside || passed > 0 || passedLast < 0) && odometer.Way * way >= 0 ? 1 << track : 0;
        return true;
    }

    private void Act(Mode mode, bool fires, int track, int index, int durationMs, ref int outputs)
    {
        int[] cells = pins.Cells;
        int at = pins.Outputs;
        int deadline = at + Memory + (index * MemoryEach) + Deadline;
        int bit = 1 << track;
        if (fires && mode == Mode.Time)
        {
            cells[deadline] = followers.NowUs + (durationMs * 1000);
            cells[at + Timing] |= 1 << index;
        }
        else if (fires)
        {
            int latched = cells[at + Latched];
            cells[at + Latched] =
                mode == Mode.Set ? latched | bit
                : mode == Mode.Reset ? latched & ~bit
                : latched ^ bit;
        }
        else if (cells[deadline] - followers.NowUs <= 0)
        {
            cells[at + Timing] &= ~(1 << index);
        }

        outputs |= (cells[at + Timing] & (1 << index)) != 0 ? bit : 0;
    }
}
