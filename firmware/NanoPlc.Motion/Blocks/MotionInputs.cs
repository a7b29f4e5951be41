using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>Fills a command in from the inputs of each block, in the order in which the standard library declares them.</summary>
internal sealed class MotionInputs(Pins pins, Tables tables, PulseInputs pulses) : ICommandInputs
{
    public bool Updates { get; private set; }

    public AxisError Read(MotionOperation operation, Axis axis, Command command, int trigger)
    {
        Updates = false;
        switch (operation)
        {
            case MotionOperation.Home:
                command.Manoeuvre = axis.Homing;
                command.Position = pins.Real();
                break;
            case MotionOperation.ImmediateStop:
            case MotionOperation.Stop:
                command.Traits = Traits.Stop;
                Halt(command, hasRamp: operation == MotionOperation.Stop);
                return AxisError.None;
            case MotionOperation.Halt:
                Halt(command, hasRamp: true);
                break;
            case MotionOperation.MoveVelocity:
                command.Manoeuvre = Cruise.Holding;
                Updates = pins.Flag();
                command.Velocity = pins.Real();
                Ramps(command);
                command.Aim = (Aim)pins.Whole();
                break;
            case MotionOperation.MoveSuperimposed:
                command.Manoeuvre = Positioning.Instance;
                command.Position = pins.Real();
                command.Velocity = pins.Real();
                Ramps(command);
                return 0 < command.Velocity ? AxisError.None : AxisError.BadInput;
            case MotionOperation.HaltSuperimposed:
                Halt(command, hasRamp: true);
                command.Acceleration = command.Deceleration;
                return AxisError.None;
            case MotionOperation.MoveFeed:
                return Feed(axis, command);
            case MotionOperation.PositionProfile:
                return Profile(command);
            case MotionOperation.TorqueControl:
                command.Manoeuvre = TorqueControl.Instance;
                Updates = pins.Flag();
                command.Position = pins.Real();
                command.Acceleration = pins.Real();
                command.Velocity = pins.Real();
                break;
            case MotionOperation.Jog:
                return Jog(command, trigger);
            case MotionOperation.CyclicPosition:
            case MotionOperation.CyclicVelocity:
                command.Manoeuvre = operation == MotionOperation.CyclicPosition ? CyclicSetpoint.OfPosition : CyclicSetpoint.OfVelocity;
                command.Position = pins.Real();
                command.Deceleration = pins.Real();
                Updates = true;
                return Governor.AreSizes(command) ? AxisError.None : AxisError.BadInput;
            case MotionOperation.Pulses:
                AxisError error = pulses.Read(axis, command, out bool updates);
                Updates = updates;
                return error;
            case MotionOperation.PulseTable:
                return pulses.ReadTable(axis, command);
            default:
                return Move(operation, command);
        }

        command.Mode = (BufferMode)pins.Whole();
        return AxisError.None;
    }

    public void ShowMore(MotionOperation operation, Command command)
    {
        if (operation == MotionOperation.MoveSuperimposed)
        {
            Members.Put(pins.Cells, pins.Outputs + MotionBlocks.More, command.First);
        }
        else if (operation == MotionOperation.MoveFeed && command.Phase != 0)
        {
            pins.Cells[pins.Outputs + MotionBlocks.More] = 1;
            Members.Put(pins.Cells, pins.Outputs + MotionBlocks.More + 1, command.First);
        }
    }

    private void Ramps(Command command)
    {
        command.Acceleration = pins.Real();
        command.Deceleration = pins.Real();
        command.Jerk = pins.Real();
    }

    private void Halt(Command command, bool hasRamp)
    {
        command.Manoeuvre = Cruise.Halting;
        command.Deceleration = hasRamp ? pins.Real() : 0;
        command.Jerk = hasRamp ? pins.Real() : 0;
    }

    private AxisError Move(MotionOperation operation, Command command)
    {
        bool isAbsolute = operation is MotionOperation.MoveAbsolute or MotionOperation.MoveContinuousAbsolute;
        command.Manoeuvre = Positioning.Instance;
        Updates = pins.Flag();
        command.Position = pins.Real();
        if (operation is MotionOperation.MoveContinuousAbsolute or MotionOperation.MoveContinuousRelative)
        {
            command.Traits = Traits.Continuous;
            command.EndVelocity = pins.Real();
        }

        command.Velocity = pins.Real();
        Ramps(command);
        command.Aim =
            isAbsolute ? (Aim)pins.Whole()
            : operation == MotionOperation.MoveAdditive ? Aim.Additive
            : Aim.Relative;
        command.Mode = (BufferMode)pins.Whole();
        return !isAbsolute || (command.Aim >= Aim.Positive && command.Aim <= Aim.NoWrap) ? AxisError.None : AxisError.BadInput;
    }

    private AxisError Jog(Command command, int trigger)
    {
        command.Manoeuvre = Jogging.Instance;
        Updates = true;
        pins.Flag();
        double speed = pins.Real();
        command.Velocity = trigger == 1 ? speed : -speed;
        Ramps(command);
        return 0 < speed ? AxisError.None : AxisError.BadInput;
    }

    private AxisError Feed(Axis axis, Command command)
    {
        command.Manoeuvre = Feeding.AfterMark;
        command.Position = pins.Real();
        command.EndVelocity = pins.Real();
        command.Velocity = pins.Real();
        Ramps(command);
        int probe = pins.Whole();
        int edges = pins.Whole();
        command.Traits = pins.Flag() ? Traits.Stepped | Traits.Windowed : Traits.Stepped;
        command.First = pins.Real();
        command.Last = pins.Real();
        command.Mode = (BufferMode)pins.Whole();
        command.Choice = probe + (edges * Axis.Probes);
        return axis.ProbeAt(probe) is not { } marks ? AxisError.NoSuchProbe
            : marks.Takes(edges) && (!command.Has(Traits.Windowed) || axis.IsWindow(command.First, command.Last)) ? AxisError.None
            : AxisError.BadInput;
    }

    private AxisError Profile(Command command)
    {
        // Those of an MC_TP.
        const int RowBytes = 16;
        const int PositionByte = 8;
        int pointer = pins.Pointer();
        command.Manoeuvre = TimedPath.Instance;
        command.Choice = pins.Whole();
        command.Aim = pins.Flag() ? Aim.NoWrap : Aim.Relative;
        double timeScale = pins.Real();
        double positionScale = pins.Real();
        double offset = pins.Real();
        command.Mode = (BufferMode)pins.Whole();
        AxisError error = tables.Lend(command);
        for (int row = 0; row < command.Choice && error == AxisError.None; row++)
        {
            int time = PointerCells.WordAt(pins.Cells, pointer, row * RowBytes);
            int position = PointerCells.WordAt(pins.Cells, pointer, (row * RowBytes) + PositionByte);
            if (time < 0 || position < 0 || position + 1 >= pins.Cells.Length)
            {
                return AxisError.BadTable;
            }

            double seconds = command.Table![2 * row] = pins.Cells[time] * timeScale / 1000;
            double point = command.Table[(2 * row) + 1] = (Wide.RealAt(pins.Cells, position) * positionScale) + offset;
            error = 1e-4 <= seconds && seconds <= Numbers.Largest && Numbers.IsUsable(point) ? AxisError.None : AxisError.BadTable;
        }

        return error;
    }
}
