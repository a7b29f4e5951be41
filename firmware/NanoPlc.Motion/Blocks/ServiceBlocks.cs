using System;
using NanoPlc.Hal;

namespace NanoPlc.Motion;

/// <summary>The blocks that move nothing. An axis of null is one that does not exist.</summary>
internal sealed class ServiceBlocks(Pins pins)
{
    // Their outputs start so, with Valid or Enabled in the place of Done.
    private const int Done = 0;
    private const int Busy = 1;
    private const int Error = 2;
    private const int More = 4;

    private const int WasOn = 1;
    private const int IsBusy = 2;
    private const int Shows = 4;
    private const int AbortShift = 8;

    private const double HighestFactor = 2;

    // A filtered knob never quite gets to 0, but to speeds that cannot be planned.
    private const double LowestFactor = 1e-9;

    public void Run(MotionOperation operation, Axis? axis)
    {
        bool isOn = pins.Cells[pins.At + Pins.Execute] != 0;
        switch (operation)
        {
            case MotionOperation.Power:
                Power(axis, isOn);
                break;
            case MotionOperation.SetOverride:
                ShowLevel(
                    isOn,
                    !isOn ? AxisError.None
                        : axis == null ? AxisError.NoSuchAxis
                        : SetOverride(axis)
                );
                break;
            case MotionOperation.ReadParameter:
                double value = 0;
                ShowLevel(
                    isOn,
                    !isOn ? AxisError.None
                        : axis == null ? AxisError.NoSuchAxis
                        : Parameters.Read(axis, pins.Whole(), out value)
                );
                Members.Put(pins.Cells, pins.Outputs + More, value);
                break;
            default:
                RunOnEdge(operation, axis, isOn);
                break;
        }
    }

    private void Power(Axis? axis, bool isOn)
    {
        const int Valid = 4;
        if (axis != null)
        {
            axis.HasPowerBlock = true;
            bool forwards = pins.Flag();
            bool backwards = pins.Flag();
            axis.Fence.Allow(forwards, backwards);

            // While all is on and stays so, the block spares itself the call.
            pins.Cells[pins.At + Pins.State] = forwards && backwards ? 1 : 0;
            if (isOn != axis.WantsPower)
            {
                axis.Power(isOn);
            }
        }

        AxisError error =
            !isOn ? AxisError.None
            : axis == null ? AxisError.NoSuchAxis
            : axis.HasDriveError ? axis.Error
            : AxisError.None;
        int[] cells = pins.Cells;
        int outputs = pins.Outputs;
        cells[outputs] = axis != null && axis.IsPowered ? 1 : 0;
        cells[outputs + Busy] = cells[outputs + Valid] = isOn && error == AxisError.None ? 1 : 0;
        pins.ShowError(Error, error);
    }

    private void ShowLevel(bool isOn, AxisError error)
    {
        pins.Show(Done, isOn && error == AxisError.None);
        pins.Show(Busy, isOn && error == AxisError.None);
        pins.ShowError(Error, error);
    }

    private AxisError SetOverride(Axis axis)
    {
        double velocity = pins.Real();
        double acceleration = pins.Real();
        double jerk = pins.Real();
        if (
            !(
                0 <= velocity
                && velocity <= HighestFactor
                && 0 < acceleration
                && acceleration <= HighestFactor
                && 0 < jerk
                && jerk <= HighestFactor
            )
        )
        {
            return AxisError.BadInput;
        }

        Governor governor = axis.Governor;
        velocity = velocity < LowestFactor ? 0 : velocity;
        if (velocity != governor.VelocityFactor || acceleration != governor.AccelerationFactor || jerk != governor.JerkFactor)
        {
            governor.VelocityFactor = velocity;
            governor.AccelerationFactor = acceleration;
            governor.JerkFactor = jerk;
            axis.Reconsider();
        }

        return AxisError.None;
    }

    private void RunOnEdge(MotionOperation operation, Axis? axis, bool isOn)
    {
        int[] cells = pins.Cells;
        int state = cells[pins.At + Pins.State];
        bool begins = isOn && (state & WasOn) == 0;
        if (begins || (!isOn && (state & IsBusy) == 0))
        {
            Array.Clear(cells, pins.Outputs, operation == MotionOperation.TouchProbe ? More + 1 : More);
            state = begins ? IsBusy | Shows : 0;
        }

        if ((state & IsBusy) != 0)
        {
            AxisError error = AxisError.NoSuchAxis;
            Stage stage = axis == null ? Stage.Done : Work(operation, axis, begins, ref state, out error);
            pins.Show(Done, stage == Stage.Done && error == AxisError.None);
            pins.Show(Busy, stage == Stage.Running);
            pins.ShowError(Error, error);
            state = stage == Stage.Running ? state : Shows;
        }

        cells[pins.At + Pins.State] = isOn ? state | WasOn : state & ~WasOn;
    }

    private Stage Work(MotionOperation operation, Axis axis, bool begins, ref int state, out AxisError error)
    {
        switch (operation)
        {
            case MotionOperation.Reset:
                bool isOver = axis.Reset();
                error = isOver ? axis.Error : AxisError.None;
                return isOver ? Stage.Done : Stage.Running;
            case MotionOperation.SetPosition:
                double position = pins.Real() + (pins.Flag() ? axis.Position : 0);
                error =
                    !Numbers.IsUsable(position) ? AxisError.BadInput
                    : axis.State == AxisState.Homing ? AxisError.WrongState
                    : axis.Active != null && axis.Active.Has(Traits.Bound) ? AxisError.Bound
                    : AxisError.None;
                if (error == AxisError.None)
                {
                    axis.Redefine(position);
                }

                return Stage.Done;
            case MotionOperation.WriteParameter:
                error = Parameters.Write(axis, pins.Whole(), pins.Real());
                return Stage.Done;
        }

        Marks? marks = axis.ProbeAt(pins.Whole());
        error = marks == null ? AxisError.NoSuchProbe : AxisError.None;
        if (marks == null)
        {
            return Stage.Done;
        }

        if (operation == MotionOperation.TouchProbe)
        {
            return Probe(axis, marks, begins, ref state, out error);
        }

        marks.Now();
        marks.Aborts = (marks.Aborts + 1) & 0xFFFF;
        return Stage.Done;
    }

    private Stage Probe(Axis axis, Marks marks, bool begins, ref int state, out AxisError error)
    {
        int edges = pins.Whole();
        bool isWindowed = pins.Flag();
        double first = pins.Real();
        double last = pins.Real();
        error = marks.Takes(edges) && (!isWindowed || axis.IsWindow(first, last)) ? AxisError.None : AxisError.BadInput;
        if (begins)
        {
            pins.Cells[pins.At + Pins.Ticket] = marks.Now();
            state |= marks.Aborts << AbortShift;
        }

        if (error != AxisError.None || state >> AbortShift != marks.Aborts)
        {
            pins.Show(More, error == AxisError.None);
            return Stage.Free;
        }

        int cursor = pins.Cells[pins.At + Pins.Ticket];
        Edge edge = isWindowed
            ? marks.NextWithin(ref cursor, edges, first, last, out double position)
            : marks.Next(ref cursor, edges, out position);
        pins.Cells[pins.At + Pins.Ticket] = cursor;
        error = edge == Edge.Lost ? AxisError.EdgesLost : AxisError.None;
        if (edge == Edge.Rising || edge == Edge.Falling)
        {
            Members.Put(pins.Cells, pins.Outputs + More + 1, axis.Frame.Wrap(position));
        }

        return edge == Edge.None ? Stage.Running : Stage.Done;
    }
}
