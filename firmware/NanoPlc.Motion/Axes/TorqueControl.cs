using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// Ramps the torque to the command's Position, at its Acceleration, under a cap on the speed. A virtual axis answers as a bare
/// inertia would, and a drive as its machine does. Pulses cannot carry a torque.
/// </summary>
internal sealed class TorqueControl : Manoeuvre
{
    public static readonly TorqueControl Instance = new();

    /// <summary>One cycle of a drive that is in its torque mode.</summary>
    public static void Push(Axis axis, Command command, double seconds)
    {
        ModalDrive drive = axis.Modal!;
        drive.Demand = Ramped(command, drive.Demand, seconds);
        drive.Limit(axis.Governor.Speed(command, command.Velocity), axis.Governor.StopDeceleration * seconds);
        double window = axis.Values[(int)AxisValue.InTorque];
        Report(axis, command, drive.Demand == command.Position && (window == 0 || Reals.Abs(drive.Torque - drive.Demand) <= window));
    }

    public override AxisState StateOf(Command command) => AxisState.ContinuousMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |= Traits.IgnoresOverride | Traits.Stepped;
        return axis.Drive.IsReal && axis.Modal is not { HasTorqueMode: true } ? AxisError.NotSupported
            : axis.Modal != null && !axis.Modal.Takes(command.Position) ? AxisError.BadInput
            : Numbers.IsUsable(command.Position) && Governor.AreSizes(command) && 0 < command.Velocity ? AxisError.None
            : AxisError.BadInput;
    }

    public override bool Plan(Axis axis, Command command)
    {
        axis.Governor.Forget();
        axis.Path.Set(axis.Path.Position, axis.Path.Velocity, 0);
        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        double start = axis.Path.Velocity;
        if (axis.Drive.IsReal)
        {
            // Until the drive shows the mode, it keeps its velocity.
            axis.Path.Set(axis.Path.Position + (start * seconds), start, 0);
            return true;
        }

        double before = axis.Torque;
        axis.SetTorque(Ramped(command, before, seconds));

        // Above the cap, the same torque brakes.
        double gain =
            (command.Acceleration == 0 ? axis.Torque : (before + axis.Torque) / 2) * seconds / axis.Values[(int)AxisValue.Inertia];
        double cap = Reals.Max(axis.Governor.Speed(command, command.Velocity), Reals.Abs(start) - Reals.Abs(gain));
        double end = Reals.Within(start + gain, cap);
        axis.Path.Set(axis.Path.Position + ((start + end) / 2 * seconds), end, (end - start) / seconds);
        Report(axis, command, axis.Torque == command.Position);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;

    private static double Ramped(Command command, double before, double seconds)
    {
        double most = command.Acceleration * seconds;
        bool isThere = most == 0 || Reals.Abs(command.Position - before) <= most * (1 + 1e-9);
        return isThere ? command.Position : before + Reals.Within(command.Position - before, most);
    }

    private static void Report(Axis axis, Command command, bool isThere)
    {
        command.Stage = isThere ? Stage.Holding : Stage.Running;
        if (isThere)
        {
            axis.StartNext(Stage.Free);
        }
    }
}
