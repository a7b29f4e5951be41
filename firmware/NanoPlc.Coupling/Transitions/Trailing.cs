using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>One side of a gantry keeps up with the other, which has lost its power, until that has run out.</summary>
internal sealed class Trailing : Manoeuvre
{
    private const double LongestLag = 0.2;

    private Axis _leader = null!;
    private double _offset;

    // By this time the drive is behind its setpoint.
    private double _lag;

    public void Begin(Axis axis, Axis leader, double seconds)
    {
        double ahead = axis.Position + axis.Frame.Offset + (axis.Velocity * seconds) - axis.Drive.Position;
        _leader = leader;
        _offset = axis.Drive.Position - leader.Drive.Position;
        _lag = Reals.Max(0, Reals.Min(LongestLag, ahead / axis.Velocity));
        Command command = axis.Queue.Draft();
        command.Manoeuvre = this;
        command.Traits = Traits.Unwatched | Traits.IgnoresOverride | Traits.Stepped;
        axis.Seize(command);
    }

    public override AxisState StateOf(Command command) => AxisState.SynchronizedMotion;

    public override AxisError Check(Axis axis, Command command) => AxisError.None;

    public override bool Plan(Axis axis, Command command)
    {
        axis.Path.Set(axis.Position, axis.Velocity, 0);
        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        Drive leader = _leader.Drive;
        if (_leader.HasLostCount || _leader.IsPowered)
        {
            axis.Abandon(AxisError.PartnerFailed);
            return false;
        }

        // Its last step squares the beam.
        double velocity = leader.Velocity * axis.Velocity <= 0 ? 0 : leader.Velocity;
        axis.Path.Set(leader.Position + _offset + (velocity * _lag) - axis.Frame.Offset, velocity, 0);
        if (velocity == 0)
        {
            axis.Abandon(AxisError.PartnerFailed);
        }

        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;
}
