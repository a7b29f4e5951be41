using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>A superimposed move. Each cycle hands what it has covered to the axis's own trajectory, whose target moves with it.</summary>
internal sealed class Overlay(Axis axis, Trajectory path)
{
    public readonly Trajectory Path = path;

    /// <summary>Null if there is none. Its First is the distance covered.</summary>
    public Command? Command;

    /// <summary>The share of the axis's speed that it may take.</summary>
    public double Speed;

    public double Jerk;

    public AxisError Begin(Command command)
    {
        Governor governor = axis.Governor;
        command.Traits |= Traits.IgnoresOverride;
        bool isHalt = command.Velocity == 0 && command.Position == 0;
        if (!governor.Complete(command) || !Numbers.IsUsable(command.Position) || (command.Velocity <= 0 && !isHalt))
        {
            return AxisError.BadInput;
        }

        double limit = axis.Values[(int)AxisValue.MaxVelocity];
        double taken = Reals.Max(axis.Active == null ? 0 : governor.Present.Velocity, Governor.PeakOf(axis.Path, governor.Present.Jerk));
        double speed = limit == 0 ? command.Velocity : Reals.Min(command.Velocity, limit - taken);
        if (speed <= 0 && !isHalt)
        {
            return AxisError.TooFast;
        }

        if (axis.Active == null && !axis.Fence.Allows(axis.Position + command.Position))
        {
            return AxisError.BeyondLimit;
        }

        double covered = Path.Position;
        Dynamics dynamics = governor.Of(command, isHalt ? 1 : speed);
        Governor.FitJerk(Path, dynamics, Reals.Max(speed, Speed), Jerk, isHalt);
        if (!(isHalt ? Path.RampTo(0, dynamics) : Path.MoveTo(covered + command.Position, 0, dynamics)))
        {
            // Fitting the jerk may have cost the one before its plan.
            if (Path.HasEnded && Command is { Stage: Stage.Running })
            {
                axis.Abandon(AxisError.BadInput);
            }

            return AxisError.BadInput;
        }

        Path.Shift(-covered);
        Command?.End(Stage.Free, AxisError.None);
        Command = command;
        command.Stage = Stage.Running;
        Jerk = dynamics.Jerk;
        Speed = Reals.Max(speed, Governor.PeakOf(Path, Jerk));

        // Where both will have led, so that the sum of many small steps can be rounded off.
        command.Target = (axis.Active is { Stage: Stage.Running } active ? active.Target : axis.Path.Position) + Path.End;
        governor.Present.Deceleration = Reals.Max(governor.Present.Deceleration, dynamics.Deceleration);
        return AxisError.None;
    }

    public void Advance(double seconds)
    {
        Command command = Command!;
        if (command.Stage != Stage.Running)
        {
            return;
        }

        Path.Advance(seconds);
        axis.Carry(Path.Position - command.First);
        command.First = Path.Position;
        if (Path.HasEnded)
        {
            command.Stage = Stage.Settling;
            axis.RoundOff(command.Target);
        }
    }

    /// <summary>What speed it has is lost, unless the caller has taken that over.</summary>
    public void End(Stage stage, AxisError error)
    {
        Command?.End(stage, error);
        Command = null;
        Speed = 0;
        Path.Set(0, 0, 0);
    }
}
