using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

// How a slave comes into step: at once, by a ramp in time, or by a bridge over the master's travel.
internal sealed partial class Follower
{
    // What a ramp gets of a limit that the master's motion has used up.
    private const double LeastShare = 0.1;

    // A slave that is more than so many times faster than its master explains is not moving with it.
    private const double SteepestStart = 10;

    private const double AnySpeed = 1e12;

    private double _secondAnchor;
    private double _secondRatio;

    /// <summary>Returns whether the slave follows from this cycle on.</summary>
    private bool Start(Coupling coupling, double seconds)
    {
        Source master = Master;
        bool isFirst = Grip == Grip.Starting;
        AxisError error = coupling.Await(isFirst, out bool hasCome, out double anchor);
        if (error != AxisError.None)
        {
            return Refuse(error);
        }

        Trajectory path = Axis.Path;
        if (hasCome)
        {
            // The start may lie within this cycle, or before it.
            double from = 0 < (anchor - master.Before) * coupling.Way ? anchor : master.Before;
            double position = path.Position + Axis.Frame.Shift + (path.Velocity * seconds * master.ShareAt(from));
            return Engage(coupling, anchor, from, position, path.Velocity, seconds);
        }

        if (isFirst)
        {
            Grip = Grip.Waiting;
            double ramp = _command.Deceleration == 0 ? Axis.Governor.StopDeceleration : _command.Deceleration;
            Dynamics dynamics = Axis.Governor.Of(_command, path.Velocity);
            dynamics.Acceleration = dynamics.Deceleration = Reals.Capped(ramp, Axis.Values[(int)AxisValue.MaxDeceleration]);
            path.Set(path.Position, path.Velocity, 0);
            if (ramp == 0 || path.Velocity == 0 || !path.RampTo(0, dynamics))
            {
                path.Set(path.Position, 0, 0);
            }
        }

        return false;
    }

    /// <summary>Ties the law to the master at an anchor, and leads the slave to it from its state at the master's position <paramref name="from"/>.</summary>
    private bool Engage(Coupling coupling, double anchor, double from, double position, double velocity, double seconds)
    {
        double share = Master.ShareAt(from);
        double speed = Master.VelocityBefore + (share * (Master.Velocity - Master.VelocityBefore));
        _rampSeconds = seconds * (1 - share);
        _superimposed = 0;
        _secondAnchor = Second.Before;
        _secondRatio = coupling.HasSecond ? _command.EndVelocity : 0;
        _ramp.Set(0, 0, 0);
        AxisError error = coupling.Anchor(anchor, position, _command);
        error =
            error != AxisError.None ? error
            : coupling.HasBridge ? BridgeIn(coupling, from, position, velocity, speed)
            : RampIn(coupling, anchor, from, position, velocity, speed);
        if (error != AxisError.None)
        {
            return Refuse(error);
        }

        _command.Stage = Stage.Running;
        Show(Shown.StartSync);
        return true;
    }

    private AxisError BridgeIn(Coupling coupling, double from, double position, double velocity, double speed)
    {
        double span = coupling.BridgeEnd - from;
        if (span * coupling.Way < Bridge.Shortest)
        {
            return AxisError.MasterPassed;
        }

        coupling.Seek(coupling.BridgeEnd, _command);
        double natural = Reals.Max(Reals.Abs(coupling.Slope), Reals.Abs((coupling.Value - position) / span));
        if (velocity != 0 && SteepestStart * natural * Reals.Abs(speed) < Reals.Abs(velocity))
        {
            return AxisError.WrongState;
        }

        _bridge.Span(from, span, position, velocity == 0 ? 0 : velocity / speed, 0, coupling.Value, coupling.Slope, coupling.Curvature);
        Dynamics limits = Axis.Governor.Of(_command, coupling.HighestSpeed);
        double fastest = Axis.Values[(int)AxisValue.MaxVelocity];
        limits.Velocity = limits.Velocity == 0 ? fastest : Reals.Capped(limits.Velocity, fastest);
        Grip = Grip.Bridging;
        return _bridge.Fits(speed, limits) ? AxisError.None : AxisError.TooFast;
    }

    private AxisError RampIn(Coupling coupling, double anchor, double from, double position, double velocity, double speed)
    {
        coupling.Seek(anchor, _command);
        bool isOff = Tolerance(position) < Reals.Abs(position - coupling.Value);
        bool hasRamp = _command.Acceleration != 0;
        if (isOff && !(coupling.RampsIn && hasRamp))
        {
            return coupling.RampsIn ? AxisError.BadInput : AxisError.OffCam;
        }

        coupling.Seek(from, _command);
        double ratio = _secondRatio;
        double wanted = (coupling.Slope * speed) + (ratio * Second.VelocityBefore);
        double asked =
            (coupling.Curvature * speed * speed) + (coupling.Slope * Master.AccelerationBefore) + (ratio * Second.AccelerationBefore);
        double gap = position - coupling.Value;
        double slip = velocity - wanted;
        Grip = Grip.Locked;
        if (!hasRamp)
        {
            // The start of a cam can lie before this cycle, as a mark does for a master with a lead.
            return Tolerance(position) < Reals.Abs(gap) ? AxisError.MasterPassed : AxisError.None;
        }

        if (Reals.Abs(gap) <= 1e-12 * Reals.Abs(position) && Reals.Abs(slip) <= 1e-12 * (1 + Reals.Abs(wanted)))
        {
            return AxisError.None;
        }

        double fastest = Axis.Values[(int)AxisValue.MaxVelocity];
        if (fastest != 0 && fastest * Slack < Reals.Abs(wanted))
        {
            return AxisError.TooFast;
        }

        // The ramp is planned beside the law, where speeding up and slowing down have lost their meaning.
        Dynamics limits = Axis.Governor.Of(_command, coupling.HighestSpeed == 0 ? AnySpeed : coupling.HighestSpeed);
        double rate =
            coupling.KeepsPosition || velocity * wanted < 0 ? Reals.Min(limits.Acceleration, limits.Deceleration)
            : Reals.Abs(velocity) < Reals.Abs(wanted) ? limits.Acceleration
            : limits.Deceleration;
        double steepest = Reals.Max(Axis.Values[(int)AxisValue.MaxAcceleration], Axis.Values[(int)AxisValue.MaxDeceleration]);
        limits.Acceleration = limits.Deceleration = Reals.Capped(rate, Headroom(steepest, asked));
        limits.Velocity = Reals.Capped(limits.Velocity, Headroom(fastest, wanted));
        _ramp.Set(gap, slip, limits.Jerk == 0 ? 0 : Reals.Within(Axis.Path.Acceleration - asked, limits.Acceleration));
        return _catchUp.Begin(wanted, limits, coupling.KeepsPosition) ? AxisError.None : AxisError.BadInput;
    }

    private static double Headroom(double limit, double used) => Reals.Max(limit - Reals.Abs(used), limit * LeastShare);

    // A slave that has stopped on a count, or within its window, is on the cam.
    private double Tolerance(double position) =>
        Reals.Max(
            1e-6 + (1e-12 * Reals.Abs(position)),
            Axis.Drive.IsReal ? Reals.Max(1 / Axis.PulsesPerUnit, Axis.Values[(int)AxisValue.InPosition]) : 0
        );

    private bool Refuse(AxisError error)
    {
        Axis.Abandon(error);
        Drop();
        return false;
    }
}
