using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>A move to a position. It ends at rest, passes on into the next command, or goes on at its end velocity.</summary>
internal class Positioning : Manoeuvre
{
    public static readonly Positioning Instance = new();

    /// <summary>Where a command leads if it starts from a position.</summary>
    public static double TargetOf(Axis axis, Command command, double from)
    {
        if (command.Aim >= Aim.Relative)
        {
            return from + command.Position;
        }

        int direction = command.Aim switch
        {
            Aim.Positive => 1,
            Aim.Negative => -1,
            Aim.Current => axis.Direction,
            _ => 0,
        };
        return axis.Frame.Modulo == 0 || command.Aim == Aim.NoWrap
            ? command.Position
            : from + axis.Frame.Way(from, command.Position, direction);
    }

    public override AxisState StateOf(Command command) =>
        command.Has(Traits.Continuous) ? AxisState.ContinuousMotion : AxisState.DiscreteMotion;

    public override AxisError Check(Axis axis, Command command) =>
        axis.Governor.Complete(command)
        && 0 < command.Velocity
        && Numbers.IsUsable(command.Position)
        && Numbers.IsUsable(command.EndVelocity)
        && command.Aim >= Aim.Positive
            ? AxisError.None
            : AxisError.BadInput;

    public override AxisError Prepare(Axis axis, Command command)
    {
        bool adds =
            command.Aim == Aim.Additive && axis.Active is { } active && active.Manoeuvre == Instance && !active.Has(Traits.Continuous);
        command.Start = adds ? axis.Active!.Target : axis.Path.Position;
        return Retarget(axis, command, command.Start);
    }

    /// <summary>Gives a command its target, unless that is not allowed.</summary>
    public static AxisError Retarget(Axis axis, Command command, double from)
    {
        double target = TargetOf(axis, command, from);
        AxisError error =
            command.Aim < Aim.Relative && axis.LacksReference ? AxisError.NotHomed
            : !axis.Fence.Allows(target) ? AxisError.BeyondLimit
            : AxisError.None;
        command.Target = error == AxisError.None ? target : command.Target;
        return error;
    }

    public override bool Plan(Axis axis, Command command)
    {
        Governor governor = axis.Governor;
        double speed = governor.Speed(command, command.Velocity);
        bool isPast = command.Has(Traits.Continuous) && command.Phase != 0;
        if (speed == 0 || isPast)
        {
            return Cruise.RampTo(axis, command, speed == 0 ? 0 : governor.Speed(command, command.EndVelocity));
        }

        Dynamics dynamics = governor.Adopt(command, speed);
        double onward = 0;
        double end = command.Has(Traits.Continuous)
            ? governor.Speed(command, command.EndVelocity)
            : Blend(axis, command, dynamics, out onward);
        if (!axis.Path.MoveTo(command.Target, end, dynamics))
        {
            return false;
        }

        dynamics.Velocity = Reals.Max(dynamics.Velocity, Reals.Abs(end));
        axis.Fence.Judge(axis.Path, comesToRest: end == 0 || (onward != 0 && Reals.Abs(onward) < Endless));
        return true;
    }

    public override Stage Arrive(Axis axis, Command command)
    {
        if (axis.Governor.Present.Velocity == 0 && !(command.Has(Traits.Continuous) && command.Phase != 0))
        {
            return Stage.Paused;
        }

        if (command.Has(Traits.Continuous))
        {
            command.Phase = 1;
            return Stage.Holding;
        }

        if (axis.Path.Velocity == 0)
        {
            axis.Land(command.Target);
            if (command.Aim < Aim.Relative)
            {
                axis.Land(command.Position);
            }
        }

        return Stage.Settling;
    }

    public override double Heading(Axis axis, Command command, double from)
    {
        double target = TargetOf(axis, command, from);
        return axis.Fence.Allows(target) && !(command.Aim < Aim.Relative && axis.LacksReference) ? target - from : 0;
    }

    /// <summary>The velocity at which to pass the target: none unless the next command goes on the same way, and can still stop.</summary>
    protected virtual double Blend(Axis axis, Command command, Dynamics dynamics, out double onward)
    {
        onward = 0;
        if (axis.Queue.Next is not { Mode: > BufferMode.Buffered } next)
        {
            return 0;
        }

        double own = dynamics.Velocity;
        double other = Reals.Abs(axis.Governor.Speed(next, next.Velocity));
        double wanted = next.Mode switch
        {
            BufferMode.BlendingLow => Reals.Min(own, other),
            BufferMode.BlendingPrevious => own,
            BufferMode.BlendingNext => other,
            _ => Reals.Max(own, other),
        };
        onward = next.Manoeuvre.Heading(axis, next, command.Target);
        return Pass(axis, command.Target, wanted, onward, dynamics, axis.Governor.Of(next, other));
    }

    protected static double Pass(Axis axis, double target, double wanted, double onward, Dynamics dynamics, Dynamics next)
    {
        int direction = Reals.Sign(target - axis.Path.Position);
        if (direction == 0 || direction != Reals.Sign(onward) || next.Velocity == 0)
        {
            return 0;
        }

        double room = Reals.Abs(onward);
        double most = room < Endless ? Trajectory.StoppableSpeed(room, next) : Endless;
        double speed = axis.Path.PassingSpeed(target, Reals.Min(wanted, most), dynamics);
        return speed <= most * (1 + 1e-9) ? direction * speed : 0;
    }
}
