using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>A run while a button is held. It comes to rest on a soft limit with no ErrorStop, so that the other button still works.</summary>
internal sealed class Jogging : Manoeuvre
{
    public static readonly Jogging Instance = new();

    public override AxisState StateOf(Command command) => AxisState.ContinuousMotion;

    public override AxisError Check(Axis axis, Command command) =>
        axis.Governor.Complete(command) && command.Velocity != 0 ? AxisError.None : AxisError.BadInput;

    public override AxisError Prepare(Axis axis, Command command) =>
        (LimitOf(axis, command) - axis.Path.Position) * command.Velocity <= 0 ? AxisError.BeyondLimit : AxisError.None;

    public override bool Plan(Axis axis, Command command)
    {
        double velocity = axis.Governor.Speed(command, command.Velocity);
        double limit = LimitOf(axis, command);
        command.Phase = velocity != 0 && Reals.Abs(limit) < Endless ? 1 : 0;
        if (command.Phase == 0)
        {
            return Cruise.RampTo(axis, command, velocity);
        }

        // A limit that has been moved behind the axis must not turn it round.
        if (Prepare(axis, command) != AxisError.None)
        {
            return Cruise.RampTo(axis, command, 0);
        }

        if (!axis.Path.MoveTo(limit, 0, axis.Governor.Adopt(command, velocity)))
        {
            return false;
        }

        axis.Fence.Judge(axis.Path, comesToRest: true);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command)
    {
        command.Error = command.Phase == 0 ? AxisError.None : AxisError.BeyondLimit;
        return command.Phase == 0 ? Stage.Holding : Stage.Settling;
    }

    private static double LimitOf(Axis axis, Command command) => command.Velocity < 0 ? axis.Fence.Low : axis.Fence.High;
}
