using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>A ramp to a velocity, which is then held; or one to rest.</summary>
internal sealed class Cruise(bool endsAtRest) : Manoeuvre
{
    public static readonly Cruise Holding = new(endsAtRest: false);
    public static readonly Cruise Halting = new(endsAtRest: true);

    public static bool RampTo(Axis axis, Command command, double velocity)
    {
        if (!axis.Path.RampTo(velocity, axis.Governor.Adopt(command, velocity)))
        {
            return false;
        }

        axis.Fence.Judge(axis.Path, comesToRest: velocity == 0);
        return true;
    }

    public override AxisState StateOf(Command command) => endsAtRest ? AxisState.DiscreteMotion : AxisState.ContinuousMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        if (endsAtRest)
        {
            command.Traits |= Traits.IgnoresOverride;
            return Governor.AreSizes(command) ? AxisError.None : AxisError.BadInput;
        }

        if (!axis.Governor.Complete(command) || command.Aim < Aim.Positive || command.Aim == Aim.Shortest || command.Aim > Aim.Current)
        {
            return AxisError.BadInput;
        }

        // The current direction is that at the start, also when the inputs are read again.
        command.Choice = command.Choice == 0 ? axis.Direction : command.Choice;
        command.Velocity *=
            command.Aim == Aim.Current ? command.Choice
            : command.Aim == Aim.Negative ? -1
            : 1;
        return AxisError.None;
    }

    public override AxisError Prepare(Axis axis, Command command)
    {
        // One that has waited goes by the motion before it.
        if (command.Aim == Aim.Current)
        {
            command.Velocity *= command.Choice * axis.Direction;
            command.Choice = axis.Direction;
        }

        return AxisError.None;
    }

    public override bool Plan(Axis axis, Command command)
    {
        if (!endsAtRest)
        {
            return RampTo(axis, command, axis.Governor.Speed(command, command.Velocity));
        }

        // A stop is never refused for want of a ramp.
        double deceleration = command.Deceleration == 0 ? axis.Governor.StopDeceleration : command.Deceleration;
        command.Acceleration = command.Deceleration = deceleration;
        if (deceleration == 0 || !RampTo(axis, command, 0))
        {
            axis.Path.Set(axis.Path.Position, 0, 0);
        }

        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => endsAtRest ? Stage.Settling : Stage.Holding;

    public override double Heading(Axis axis, Command command, double from) =>
        Reals.Sign(command.Aim == Aim.Current ? command.Velocity * command.Choice * (from - axis.Path.Position) : command.Velocity)
        * Endless;
}
