using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// Moves by the changes of a 32-bit count, which may wrap, and catches up with whatever the axis's limits have held back. The
/// command's Velocity is the travel for one count, its Cursor is the count, and its First is how far that has come.
/// </summary>
internal sealed class Following : Manoeuvre
{
    public static readonly Following Instance = new();

    public override AxisState StateOf(Command command) => AxisState.SynchronizedMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |=
            Traits.IgnoresOverride | Traits.Stepped | (axis.Values[(int)AxisValue.MaxAcceleration] == 0 ? Traits.Rampless : Traits.None);
        return AxisError.None;
    }

    // Also for a new ratio, which applies from here on.
    public override bool Plan(Axis axis, Command command)
    {
        command.Start = command.Phase == 0 ? axis.Path.Position : command.Target;
        command.Target = command.Start;
        command.Choice = command.Phase == 0 ? command.Cursor : command.Choice;
        command.First = 0;
        command.Phase = 1;
        axis.Governor.Forget();
        axis.Path.Set(axis.Path.Position, axis.Path.Velocity, 0);
        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        double before = command.Target;
        command.First += command.Cursor - command.Choice;
        command.Choice = command.Cursor;
        command.Target = command.Start + (command.First * command.Velocity);

        double from = axis.Path.Position;
        double wanted = (command.Target - from) / seconds;
        double velocity = wanted;
        double limit = Reals.Min(axis.Values[(int)AxisValue.MaxAcceleration], axis.Values[(int)AxisValue.MaxDeceleration]);
        if (limit != 0)
        {
            // The lag is closed no faster than the axis can brake in steps of one cycle.
            double step = limit * seconds;
            double lag = before - from;
            double closing = Reals.Sqrt((step * step / 4) + (2 * limit * Reals.Abs(lag))) - (step / 2);
            velocity = Reals.Abs(lag) <= step * seconds ? wanted : ((command.Target - before) / seconds) + (Reals.Sign(lag) * closing);
            velocity = axis.Path.Velocity + Reals.Within(velocity - axis.Path.Velocity, step);
        }

        velocity = Reals.Capped(velocity, axis.Values[(int)AxisValue.MaxVelocity]);
        bool isThere = Reals.Abs(velocity - wanted) <= 1e-12 * Reals.Abs(wanted);
        axis.Path.Set(isThere ? command.Target : from + (velocity * seconds), velocity, 0);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;
}
