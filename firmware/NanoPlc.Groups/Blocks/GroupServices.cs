using System;
using NanoPlc.Motion;
using NanoPlc.Paths;

namespace NanoPlc.Groups;

/// <summary>The blocks that give a group no motion.</summary>
internal sealed class GroupServices(Pins pins, Group[] groups, Axis[] axes)
{
    // Their outputs start so, with Valid or Enabled in the place of Done.
    private const int Done = 0;
    private const int Busy = 1;
    private const int Error = 2;
    private const int More = 4;

    private const int WasOn = 1;
    private const int IsBusy = 2;
    private const int Shows = 4;

    private readonly double[] _values = new double[Kinematics.MostAxes];
    private readonly double[] _point = new double[Kinematics.MostAxes];

    private Group? Called => Group.At(groups, pins.Cells, pins.Cells[pins.At + Pins.Axis]);

    public void Run(GroupOperation operation)
    {
        bool isOn = pins.Cells[pins.At + Pins.Execute] != 0;
        if (operation < GroupOperation.SetOverride)
        {
            RunOnEdge(operation, isOn);
            return;
        }

        AxisError error =
            !isOn ? AxisError.None
            : Called is { } group ? Keep(operation, group)
            : AxisError.NoSuchGroup;
        pins.Show(Done, isOn && error == AxisError.None);
        pins.Show(Busy, isOn && error == AxisError.None);
        pins.ShowError(Error, error);
    }

    private void RunOnEdge(GroupOperation operation, bool isOn)
    {
        int[] cells = pins.Cells;
        int state = cells[pins.At + Pins.State];
        bool begins = isOn && (state & WasOn) == 0;
        if (begins || (!isOn && (state & IsBusy) == 0))
        {
            Array.Clear(cells, pins.Outputs, More);
            state = begins ? IsBusy | Shows : 0;
        }

        if ((state & IsBusy) != 0)
        {
            Group? group = Called;
            AxisError error = AxisError.NoSuchGroup;
            bool isOver = group == null || Work(operation, group, begins, out error);
            pins.Show(Done, isOver && error == AxisError.None);
            pins.Show(Busy, !isOver);
            pins.ShowError(Error, error);
            state = isOver ? Shows : state;
            group?.ShowAll();
            if (error != AxisError.None)
            {
                group?.ShowCommandError(error);
            }
        }

        cells[pins.At + Pins.State] = isOn ? state | WasOn : state & ~WasOn;
    }

    /// <summary>False while it is under way.</summary>
    private bool Work(GroupOperation operation, Group group, bool begins, out AxisError error)
    {
        error = AxisError.None;
        switch (operation)
        {
            case GroupOperation.Disable:
                return begins ? group.Disable() : !group.IsDisabling;
            case GroupOperation.Reset:
                return group.Reset(out error);
            default:
                error = Change(operation, group);
                return true;
        }
    }

    private AxisError Change(GroupOperation operation, Group group)
    {
        switch (operation)
        {
            case GroupOperation.Enable:
                return group.Enable(groups);
            case GroupOperation.AddAxis:
                return Axis.At(axes, pins.Cells, pins.Whole()) is { } axis ? group.Add(axis, pins.Whole(), groups) : AxisError.NoSuchAxis;
            case GroupOperation.RemoveAxis:
                int place = pins.Whole();
                bool isTaken = place >= 0 && place < group.Offset.Length && group.Crew.Places[place] != null;
                return isTaken ? group.Remove(place, place + 1) : AxisError.BadPlace;
            case GroupOperation.UngroupAll:
                return group.Remove(0, group.Offset.Length);
            case GroupOperation.SetPosition:
                GroupBlocks.Read(pins, _values, Kinematics.MostAxes);
                bool isRelative = pins.Flag();
                int system = pins.Whole();
                return system is 0 or 1 ? group.SetPosition(_values, isRelative, isOfAxes: system == 1) : AxisError.BadInput;
            case GroupOperation.Continue:
                AxisError error = group.Admit(isStop: false);
                if (error == AxisError.None)
                {
                    group.Continue();
                }

                return error;
            case GroupOperation.SelectTool:
                return group.SelectTool(pins.Whole());
            case GroupOperation.WriteTool:
                int tool = pins.Whole();
                GroupBlocks.Read(pins, _values, Kinematics.MostAxes);
                return group.WriteTool(tool, _values);
            case GroupOperation.SetKnife:
                return group.SetKnife(pins.Flag(), pins.Real());
            default:
                return group.ClearOffset();
        }
    }

    /// <summary>The work of a block that is enabled.</summary>
    private AxisError Keep(GroupOperation operation, Group group)
    {
        if (operation == GroupOperation.SetOverride)
        {
            return group.SetOverride(pins.Real(), pins.Real(), pins.Real());
        }

        double[] shown = _values;
        for (int i = 0; i < shown.Length; i++)
        {
            Axis? axis = i < group.Offset.Length && operation != GroupOperation.ReadTool ? group.Crew.Places[i] : null;
            _point[i] = 0;
            shown[i] =
                axis == null ? 0
                : operation == GroupOperation.ReadActualVelocity ? axis.ActualVelocity
                : axis.Drive.IsReal ? axis.Frame.Wrap(axis.Drive.Position - axis.Frame.Offset)
                : axis.Position;
        }

        AxisError error = AxisError.None;
        if (operation == GroupOperation.ReadTool)
        {
            error = group.ReadTool(pins.Whole(), shown);
        }
        else if (operation == GroupOperation.ReadActualVelocity)
        {
            Members.Put(pins.Cells, pins.Outputs + More + GroupCells.Coordinates, group.Path.Speed);
        }
        else if (pins.Whole() is var system && system != 1)
        {
            error = system == 0 ? AxisError.None : AxisError.BadInput;
            group.Path.ToPoint(_values, shown = _point);
        }

        GroupCells.Put(pins.Cells, pins.Outputs + More, shown);
        return error;
    }
}
