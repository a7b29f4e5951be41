using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

// What a slave does in each cycle.
internal sealed partial class Follower
{
    private const double Slack = 1 + 1e-6;

    // The law, or the bridge, at the master's position.
    private double _value;
    private double _slope;
    private double _curvature;

    // What superimposed moves have added. They work on the axis's trajectory, after the step.
    private double _superimposed;
    private double _handedOver;
    private bool _wasSuperimposed;

    // The part of the cycle that the ramp is to cover.
    private double _rampSeconds;

    /// <summary>Sets the axis's trajectory for the end of the cycle. False if that is to follow its own plan.</summary>
    public bool Step(double seconds)
    {
        Coupling coupling = Coupling!;
        if (!Master.Advance(seconds) | (coupling.HasSecond && !Second.Advance(seconds)))
        {
            LoseMaster();
        }

        // The master's turn can have consequences for any axis.
        if (Axis.Active != _command)
        {
            return false;
        }

        _steppedIn = Others.Cycle.Number;
        _rampSeconds = seconds;
        if (_wasSuperimposed)
        {
            _superimposed += Axis.Path.Position + Axis.Frame.Shift - _handedOver;
        }

        return (Grip >= Grip.Bridging || Start(coupling, seconds)) && Follow(coupling, seconds);
    }

    /// <summary>The slave's speed fades over so much of the master's travel, from where it has last been worked out.</summary>
    public void SlipOut(double from, double span)
    {
        // The law's curvature is dropped: over a long slip it would speed the slave up, or turn it back.
        _bridge.Span(from, span, _value, _slope, 0, _value + (span * _slope / 2), 0, 0);
        Grip = Grip.Leaving;
        Show(Shown.None);
    }

    private bool Follow(Coupling coupling, double seconds)
    {
        double master = Master.Position;
        if (Grip == Grip.Locked)
        {
            Turn turn = coupling.Follow(master, _command);
            Take(coupling);
            return turn == Turn.None ? Hand(seconds) : TurnOff(coupling, turn, seconds);
        }

        if (Grip == Grip.Leaving)
        {
            _bridge.Face(master, mirrorsEnd: true);
        }

        if (_bridge.At(master))
        {
            _value = _bridge.Value;
            _slope = _bridge.Slope;
            _curvature = _bridge.Curvature;
            coupling.Seek(master, _command);
            return Hand(seconds);
        }

        if (Grip == Grip.Leaving)
        {
            _value = _bridge.Value;
            _slope = _curvature = 0;
            return Hand(seconds) && Leave(seconds);
        }

        coupling.Seek(coupling.BridgeEnd, _command);
        Grip = Grip.Locked;
        return Follow(coupling, seconds);
    }

    private void Take(Coupling coupling)
    {
        _value = coupling.Value;
        _slope = coupling.Slope;
        _curvature = coupling.Curvature;
    }

    // The law has ended within the cycle, and stands at the place where it did.
    private bool TurnOff(Coupling coupling, Turn turn, double seconds)
    {
        double at = coupling.TurnedAt;
        if (turn == Turn.Exit && Exit.Slip != 0)
        {
            SlipOut(at, coupling.Way * Exit.Slip);
            return Follow(coupling, seconds);
        }

        Stage ending = turn == Turn.End ? Stage.Done : Stage.Free;
        Command? next = turn == Turn.Exit ? null : Axis.Queue.Next;
        if (next?.Manoeuvre is Coupling successor && successor.StartsAtOnce && Master.Is(successor.Master))
        {
            _ramp.Advance(_rampSeconds * Master.ShareAt(at));
            double position = _value + _ramp.Position + Overlay.Value + _superimposed;
            double velocity = ((_slope + Overlay.Slope) * Master.Velocity) + _ramp.Velocity;
            if (Axis.StartNext(ending))
            {
                return Axis.Active == next && Engage(successor, at, at, position, velocity, seconds) && Follow(successor, seconds);
            }
        }

        // A slave that cannot stop within the cycle, or is not to, goes straight on.
        double deceleration = Axis.Governor.StopDeceleration;
        bool stops = turn == Turn.Exit ? Exit.Stops : turn == Turn.End && Axis.Queue.Next == null;
        bool lands = stops && (deceleration == 0 || Reals.Abs(_slope * Master.Velocity) <= deceleration * seconds);
        _slope = lands || Reals.Abs(_slope) < 1e-12 ? 0 : _slope;
        _value += _slope * (Master.Position - at);
        _curvature = 0;
        if (!Hand(seconds))
        {
            return false;
        }

        if (turn == Turn.Exit)
        {
            return Leave(seconds);
        }

        if (!Axis.StartNext(ending) && turn == Turn.End)
        {
            Show(Shown.None);
            Axis.Release(_command);
        }

        return true;
    }

    // A superimposed move ends with the coupling, and so has its step first.
    private bool Leave(double seconds)
    {
        if (Axis.Overlay.Command != null)
        {
            Axis.Overlay.Advance(seconds);
        }

        Exit.Finish();
        return true;
    }

    // Adds up the setpoint, and gives it to the axis if that can follow it.
    private bool Hand(double seconds)
    {
        Source master = Master;
        double speed = master.Velocity;
        if (Overlay.Stage == Stage.Running)
        {
            Overlay.Advance(master.Position - master.Before, _slope);
        }

        double slope = _slope + Overlay.Slope;
        double position = _value + Overlay.Value + _superimposed;
        double velocity = slope * speed;
        double acceleration = ((_curvature + Overlay.Curvature) * speed * speed) + (slope * master.Acceleration);
        if (Coupling!.HasSecond)
        {
            double ratio = _secondRatio;
            position += ratio * (Second.Position - _secondAnchor);
            velocity += ratio * Second.Velocity;
            acceleration += ratio * Second.Acceleration;
        }

        Axis axis = Axis;
        double asked = acceleration;
        if (!_ramp.HasEnded)
        {
            _ramp.Advance(_rampSeconds);
            if (_catchUp.IsOvertaken(velocity - (Overlay.Slope * speed), out double slip))
            {
                double step = (axis.Path.Velocity + velocity + slip) * seconds / 2;
                _catchUp.Resume(axis.Path.Position + axis.Frame.Shift + step - position, slip);
                acceleration = slip == 0 ? acceleration : 0;
            }

            velocity += _ramp.Velocity;
            acceleration += _ramp.Acceleration;
        }

        _handedOver = position += _ramp.Position;
        _wasSuperimposed = axis.Overlay.Command != null;
        position -= axis.Frame.Shift;
        if (!CanFollow(position, asked, seconds))
        {
            axis.Fail(AxisError.CannotFollow, cuts: !Numbers.IsUsable(position));
            if (axis.Active != _command)
            {
                return false;
            }
        }

        axis.Path.Set(position, velocity, acceleration);
        if ((_command.Phase & (int)Shown.InSync) == 0 && Grip == Grip.Locked && _ramp.HasEnded)
        {
            Show(Shown.InSync);
            Coupling.ComeInSync(_command);
        }

        return true;
    }

    private bool CanFollow(double position, double acceleration, double seconds)
    {
        double[] values = Axis.Values;
        double fastest = values[(int)AxisValue.MaxVelocity];
        double steepest = values[(int)AxisValue.MaxAcceleration];
        double step = position - Axis.Path.Position + (_wasSuperimposed ? Axis.Overlay.Path.Velocity * seconds : 0);
        double longest = fastest == 0 ? Numbers.Largest : fastest * seconds * Slack;
        if (!(-longest <= step && step <= longest))
        {
            return false;
        }

        // A master that brakes for an error is followed for as long as the slave could brake so itself.
        return steepest == 0
            || (-steepest <= acceleration && acceleration <= steepest)
            || Reals.Abs(acceleration)
                <= Slack * Reals.Max(steepest, Reals.Max(values[(int)AxisValue.MaxDeceleration], values[(int)AxisValue.StopDeceleration]));
    }

    private void LoseMaster()
    {
        if (Axis.Active != _command)
        {
            return;
        }

        if (Gantry.IsPaired)
        {
            Gantry.Rescue(Axis, Master.Axis);
        }
        else
        {
            Axis.Fail(AxisError.MasterLost, cuts: false);
        }
    }

    private void Show(Shown state) => _command.Phase = (_command.Phase & ~(int)(Shown.InSync | Shown.StartSync)) | (int)state;
}
