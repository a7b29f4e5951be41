namespace NanoPlc.Motion;

/// <summary>
/// Ramps the torque to the command's Position, at its Acceleration, under a cap on the speed. A virtual axis answers as a bare
/// inertia would. Pulses cannot carry a torque.
/// </summary>
internal sealed class TorqueControl : Manoeuvre
{
    public static readonly TorqueControl Instance = new();

    public override AxisState StateOf(Command command) => AxisState.ContinuousMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |= Traits.IgnoresOverride | Traits.Stepped;
        return axis.Drive.IsReal ? AxisError.NotSupported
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
        double before = axis.Torque;
        double most = command.Acceleration * seconds;
        bool isThere = most == 0 || Numbers.Abs(command.Position - before) <= most * (1 + 1e-9);
        axis.SetTorque(isThere ? command.Position : before + Numbers.Within(command.Position - before, most));

        // Above the cap, the same torque brakes.
        double start = axis.Path.Velocity;
        double gain = (most == 0 ? axis.Torque : (before + axis.Torque) / 2) * seconds / axis.Values[(int)AxisValue.Inertia];
        double cap = Numbers.Max(axis.Governor.Speed(command, command.Velocity), Numbers.Abs(start) - Numbers.Abs(gain));
        double end = Numbers.Within(start + gain, cap);
        axis.Path.Set(axis.Path.Position + ((start + end) / 2 * seconds), end, (end - start) / seconds);
        command.Stage = isThere ? Stage.Holding : Stage.Running;
        if (isThere)
        {
            axis.StartNext(Stage.Free);
        }

        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;
}
