using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>Makes commands of the ladder's pulse instructions, which count in pulses and hertz.</summary>
internal sealed class PulseInputs(Pins pins, Tables tables)
{
    // That of an FX as it is delivered.
    private const double UsualRampSeconds = 0.1;

    // Hertz a second: no ramp of that takes as long as a pulse.
    private const double Abrupt = 1e13;

    public AxisError Read(Axis axis, Command command, out bool updates)
    {
        var kind = (PulseKind)pins.Whole();
        int first = pins.Whole();
        int second = pins.Whole();
        int third = pins.Whole();
        double scale = axis.PulsesPerUnit;
        updates = kind is PulseKind.Train or PulseKind.Speed or PulseKind.Relative or PulseKind.Absolute;
        command.Manoeuvre = Positioning.Instance;
        command.Traits = Traits.KeepsTarget;
        command.Position = first / scale;
        command.Velocity = second / scale;
        switch (kind)
        {
            case PulseKind.Train:
                command.Manoeuvre = first == 0 ? Cruise.Holding : Positioning.Instance;
                command.Aim = first == 0 ? Aim.Positive : Aim.Relative;
                Ramp(axis, command, 0);
                return second > 0 && first >= 0 ? AxisError.None : AxisError.BadInput;
            case PulseKind.Ramped:
                Ramp(axis, command, third / 1000.0);
                return third >= 0 && first >= 0 ? AxisError.None : AxisError.BadInput;
            case PulseKind.Relative:
            case PulseKind.Absolute:
                command.Aim = kind == PulseKind.Relative ? Aim.Relative : Aim.Shortest;
                UsualRamp(axis, command);
                return AxisError.None;
            case PulseKind.Home:
                command.Manoeuvre = axis.Homing;
                command.First = command.Velocity;
                command.Last = third / scale;
                return second >= 0 && third >= 0 ? AxisError.None : AxisError.BadInput;
            case PulseKind.Speed:
                command.Manoeuvre = Cruise.Holding;
                command.Aim = Aim.Positive;
                Ramp(axis, command, 0);
                return AxisError.None;
            case PulseKind.Follow:
                command.Manoeuvre = Following.Instance;
                command.Position = 0;
                command.Cursor = first;
                command.Velocity = third == 0 ? 0 : (double)second / third / scale;
                updates = true;
                return third > 0 ? AxisError.None : AxisError.BadInput;
            default:
                return AxisError.BadInput;
        }
    }

    public AxisError ReadTable(Axis axis, Command command)
    {
        const int RowBytes = 8;
        int pointer = pins.Pointer();
        command.Manoeuvre = Segments.OfTable;
        command.Choice = pins.Whole();
        int rampMs = pins.Whole();
        AxisError error = tables.Lend(command);
        for (int row = 0; row < command.Choice && error == AxisError.None; row++)
        {
            int hertz = PointerCells.WordAt(pins.Cells, pointer, row * RowBytes);
            int count = PointerCells.WordAt(pins.Cells, pointer, (row * RowBytes) + 4);
            if (hertz < 0 || count < 0 || pins.Cells[hertz] <= 0 || pins.Cells[count] == 0)
            {
                return AxisError.BadTable;
            }

            command.Table![2 * row] = pins.Cells[hertz] / axis.PulsesPerUnit;
            command.Table[(2 * row) + 1] = pins.Cells[count] / axis.PulsesPerUnit;
            command.Velocity = Reals.Max(command.Velocity, command.Table[2 * row]);
        }

        Ramp(axis, command, rampMs / 1000.0);
        return rampMs < 0 ? AxisError.BadInput : error;
    }

    private static void Ramp(Axis axis, Command command, double seconds)
    {
        double abrupt = Reals.Min(Abrupt / axis.PulsesPerUnit, Numbers.Largest);
        command.Acceleration = command.Deceleration = seconds <= 0 ? abrupt : Reals.Abs(command.Velocity) / seconds;
        command.Traits |= seconds <= 0 && axis.Values[(int)AxisValue.MaxAcceleration] == 0 ? Traits.Rampless : Traits.None;
    }

    // The ramp is that of the first frequency, so that lowering it cannot make the axis overshoot.
    private static void UsualRamp(Axis axis, Command command)
    {
        command.Traits |= Traits.KeepsRamps;
        command.Jerk = axis.Values[(int)AxisValue.MaxJerk];
        command.Acceleration = axis.Values[(int)AxisValue.MaxAcceleration] == 0 ? command.Velocity / UsualRampSeconds : 0;
    }
}
