using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>Follows a position or a velocity that the program gives in every scan, as the command's Position.</summary>
internal sealed class CyclicSetpoint(bool isVelocity) : Manoeuvre
{
    public static readonly CyclicSetpoint OfPosition = new(isVelocity: false);
    public static readonly CyclicSetpoint OfVelocity = new(isVelocity: true);

    public override AxisState StateOf(Command command) => AxisState.SynchronizedMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |= Traits.IgnoresOverride | Traits.Stepped | Traits.Fed;
        return !Numbers.IsUsable(command.Position) ? AxisError.BadInput
            : !isVelocity && axis.LacksReference ? AxisError.NotHomed
            : AxisError.None;
    }

    public override bool Plan(Axis axis, Command command)
    {
        axis.Governor.Forget();
        axis.Path.Set(axis.Path.Position, axis.Path.Velocity, 0);
        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        double from = axis.Path.Position;
        double before = axis.Path.Velocity;
        double limit = axis.Values[(int)AxisValue.MaxVelocity];
        bool isUsable = Numbers.IsUsable(command.Position);
        double to = isVelocity || !isUsable || axis.Frame.Modulo == 0 ? command.Position : from + axis.Frame.Way(from, command.Position, 0);
        double velocity = isVelocity ? Ramped(axis, before, Reals.Capped(to, limit), seconds) : (to - from) / seconds;
        if (!command.Has(Traits.Fed) || !isUsable || (limit != 0 && limit * (1 + 1e-6) < Reals.Abs(velocity)))
        {
            axis.Fail(command.Has(Traits.Fed) ? AxisError.SetpointJump : AxisError.SetpointMissing, cuts: false);
            return false;
        }

        command.Traits &= ~Traits.Fed;
        axis.Path.Set(isVelocity ? from + (velocity * seconds) : to, velocity, (velocity - before) / seconds);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;

    private static double Ramped(Axis axis, double from, double to, double seconds) =>
        from
        + Reals.Capped(
            to - from,
            seconds * axis.Values[(int)((to - from) * from < 0 ? AxisValue.MaxDeceleration : AxisValue.MaxAcceleration)]
        );
}
