using NanoPlc.Planning;

namespace NanoPlc.Motion;

// What differs on a fieldbus drive: power and reset take time, and the drive may do the planning.
internal sealed partial class Axis
{
    private const int ResetPatienceUs = 3_000_000;

    private readonly ServoDrive? _servo;
    private int _resetLeftUs;
    private bool _isResetting;
    private long _homingUs;
    private double _ordered;
    private int _shownTorque;

    // The way in which the drive was going when it got its job, until it has stopped doing so; else 0.
    private int _coasting;

    // Whether no plan of the drive's is known to end this before a soft limit.
    private bool _mayOverrun;

    /// <summary>Whether the drive is why the axis has no power.</summary>
    public bool HasDriveError =>
        !IsPowered && Error is AxisError.DriveAlarm or AxisError.DriveLost or AxisError.DriveDisabled or AxisError.DriveUnwilling;

    /// <summary>Whether the drive's count may begin anew at any time.</summary>
    public bool HasLostCount => _servo != null && (!_servo.IsOnline || _servo.Job.Task == ServoTask.Home);

    /// <summary>Whether its drive would go on without end if the cycles stopped.</summary>
    public bool RunsOn => _servo != null && _servo.RunsOn;

    private bool IsDelegated => _servo != null && (_servo.PlansMoves || _servo.IsLeading);

    private bool HomesInDrive => Values[(int)AxisValue.HomesInDrive] != 0;

    private AxisError ServoObjection(Command command)
    {
        Manoeuvre kind = command.Manoeuvre;
        bool isPlain = kind == Homing || kind is Cruise or Jogging || (kind == Positioning.Instance && !command.Has(Traits.Continuous));
        return _servo!.PlansMoves ? (isPlain ? AxisError.None : AxisError.NotSupported)
            : _servo.IsLeading && kind != Cruise.Halting && (Active == null || command.Mode == BufferMode.Aborting) ? AxisError.WrongState
            : IsUnderTorque && !CanFollowTorque(kind) ? AxisError.WrongState
            : AxisError.None;
    }

    private void SenseServo()
    {
        ServoDrive servo = _servo!;
        Ints[_members + Members.DriveError] = servo.ErrorCode;
        if (_shownTorque != servo.TorqueCount)
        {
            _shownTorque = servo.TorqueCount;
            Members.Put(Ints, _members + Members.ActualTorque, servo.Torque);
        }

        if (IsHomed && !servo.IsOnline)
        {
            // It may come back with another count.
            IsHomed = false;
            Changed();
        }

        if (IsPowered ? !servo.IsEnabled : servo.State == ServoState.Fault && Error == AxisError.None)
        {
            Drop(
                !servo.IsOnline ? AxisError.DriveLost
                : servo.State == ServoState.Fault ? AxisError.DriveAlarm
                : AxisError.DriveDisabled
            );
        }
        else if (servo.HasBusFailed && IsPowered && Error == AxisError.None)
        {
            Fail(AxisError.BusFailed, cuts: false);
        }
    }

    private void Drop(AxisError error)
    {
        IsPowered = false;
        Fail(error, cuts: true);
    }

    /// <summary>Returns whether that was the whole of the cycle.</summary>
    private bool ActOnServo(int durationUs, int periodUs)
    {
        ServoDrive servo = _servo!;

        // A reset whose end nobody has asked for must not count as the next one's.
        _resetLeftUs -= _isResetting ? durationUs : 0;
        _isResetting &= _resetLeftUs > -ResetPatienceUs;
        servo.IsResetting = _resetLeftUs > 0;
        AxisError failure = servo.Work(_wantsPower && (IsPowered || Error == AxisError.None || servo.IsResetting), durationUs);
        if (failure is AxisError.HomeNotFound or AxisError.NotInPosition)
        {
            Fail(failure, cuts: true);
        }
        else if (failure != AxisError.None)
        {
            // At once, or a reset in the next scan would find it still enabled, and undo the stop.
            Drop(failure);
            servo.Stop();
        }
        else if (!IsPowered && _wantsPower && servo.IsEnabled && servo.IsReady && Error == AxisError.None)
        {
            Engage();
        }

        if (!servo.PlansMoves && servo.Job.Task == ServoTask.None)
        {
            return Modal != null && ActOnModes(Modal, periodUs);
        }

        if (servo.IsLeading)
        {
            FollowServo(servo, durationUs);
        }

        if (IsPowered && (servo.Job.HasArrived || !servo.IsLeading))
        {
            ServoArrives(servo);
        }

        ShowSetpoint();
        return true;
    }

    private void FollowServo(ServoDrive servo, int durationUs)
    {
        Position = servo.RawPosition - Frame.Offset;
        Velocity = servo.Velocity;
        if (Frame.Modulo != 0)
        {
            KeepInRange();
        }

        Path.Set(Position, Velocity, 0);
        _coasting = 0 < Velocity * _coasting ? _coasting : 0;
        _mayOverrun &= _coasting != 0;
        ServoTask task = servo.Job.Task;
        _homingUs += durationUs;

        // From a position at the drive until a halt can take effect there.
        double reactionUs = (ServoWords.EchoCycles * (double)durationUs) + Reals.Max(durationUs, ServoWords.EchoUs / 2);
        double timeout = Values[(int)AxisValue.HomeTimeout];
        AxisError objection =
            task == ServoTask.Home ? (timeout != 0 && timeout < _homingUs / 1e6 ? AxisError.HomeNotFound : AxisError.None)
            : Error == AxisError.None && Fence.IsWatching ? FenceObjection(task, reactionUs / 1e6)
            : AxisError.None;
        if (objection != AxisError.None)
        {
            Fail(objection, cuts: false);
        }
    }

    // With no look ahead, the fence judges only the switches and the direction.
    private AxisError FenceObjection(ServoTask task, double reactionSeconds)
    {
        double lead = _mayOverrun ? Velocity * reactionSeconds : 0;
        double ramp = Governor.Present.Deceleration;
        bool overruns = lead != 0 && ramp != 0 && !Fence.Allows(Position + lead + (_coasting * Velocity * Velocity / (2 * ramp)));
        AxisError objection = _coasting == 0 ? AxisError.None : Fence.Objection(Position + (overruns ? lead : 0), Velocity, _coasting);
        bool endsInside = task == ServoTask.Position && Fence.Allows(Active!.Target);
        return objection != AxisError.None || task == ServoTask.Halt
            ? objection
            : Fence.Objection(Position + (endsInside ? 0 : _ordered * reactionSeconds), _ordered, Direction);
    }

    private void ServoArrives(ServoDrive servo)
    {
        ServoTask task = servo.Job.Task;
        Command? active = Active is { Stage: Stage.Running } ? Active : null;
        if (task == ServoTask.Home)
        {
            Position = active!.Position + servo.RawPosition;
            Frame.Origin = 0;
            Frame.Tie(Position, servo.RawPosition);
            IsHomed = true;
        }

        if (task != ServoTask.Velocity && task != ServoTask.None)
        {
            servo.EndJob();
            Position = task == ServoTask.Position ? active!.Target : Position;
            Velocity = 0;
            Path.Set(Position, 0, 0);
        }

        if (active != null)
        {
            active.Stage = task == ServoTask.Home ? Stage.Settling : active.Manoeuvre.Arrive(this, active);
            Position = Path.Position;
            if (Frame.Modulo != 0)
            {
                KeepInRange();
            }

            if (active.Stage == Stage.Holding)
            {
                StartNext(Stage.Free);
            }
        }

        if (task != ServoTask.Velocity)
        {
            Conclude();
        }
    }

    /// <summary>Has the drive plan the active command, if that is its part.</summary>
    private bool Delegate(Command active, out bool isPlanned)
    {
        ServoDrive servo = _servo!;
        isPlanned = true;
        if (active.Manoeuvre == Homing && HomesInDrive)
        {
            IsHomed = false;
            _homingUs = 0;
            servo.Home();
            Changed();
            return true;
        }

        if (!IsDelegated || active.Manoeuvre == Homing)
        {
            // A crawl can measure as rest.
            if (servo.Job.Task == ServoTask.Velocity)
            {
                servo.Brake(0);
            }

            return false;
        }

        double velocity = active.Manoeuvre == Cruise.Halting ? 0 : Governor.Speed(active, active.Velocity);
        active.Deceleration = active.Deceleration == 0 ? Governor.StopDeceleration : active.Deceleration;
        double rampBefore = Governor.Present.Deceleration;
        Dynamics dynamics = Governor.Adopt(active, velocity);
        _coasting = servo.IsLeading && servo.Job.Mode != ServoWords.Homing ? Reals.Sign(Velocity) : 0;
        _mayOverrun = _coasting != 0 && (_mayOverrun || servo.Job.Task == ServoTask.Velocity || dynamics.Deceleration < rampBefore);
        double limit = velocity < 0 ? Fence.Low : Fence.High;
        bool jogsToLimit = active.Manoeuvre == Jogging.Instance && velocity != 0 && Reals.Abs(limit) < Manoeuvre.Endless;
        bool hasTarget = jogsToLimit || active.Manoeuvre == Positioning.Instance;
        active.Phase = jogsToLimit ? 1 : 0;
        active.Target = jogsToLimit ? limit : active.Target;
        _ordered = hasTarget ? Reals.Sign(active.Target - Position) * Reals.Abs(velocity) : velocity;
        Direction = _ordered == 0 ? Direction : Reals.Sign(_ordered);
        if (velocity == 0 || (jogsToLimit && _ordered * velocity <= 0))
        {
            servo.Brake(dynamics.Deceleration);
        }
        else if (hasTarget)
        {
            isPlanned = servo.MoveTo(active.Target + Frame.Offset, dynamics);
        }
        else
        {
            servo.Run(velocity, dynamics);
        }

        Fence.Judge(Path, comesToRest: hasTarget && !_mayOverrun && Fence.Allows(active.Target));
        return true;
    }

    /// <summary>False while it is under way. A drive that is to have power gets that back too, before the error ends.</summary>
    private bool ResetServo()
    {
        ServoDrive servo = _servo!;
        bool isHeld = servo.HasBusFailed && _wantsPower;
        bool isWell = servo.IsOnline && !isHeld && servo.State != ServoState.Fault && ((servo.IsEnabled && servo.IsReady) || !_wantsPower);
        if (!isWell && !isHeld && servo.IsOnline && (_resetLeftUs > 0 || !_isResetting))
        {
            _resetLeftUs = _isResetting ? _resetLeftUs : ResetPatienceUs;
            _isResetting = true;
            return false;
        }

        _resetLeftUs = 0;
        _isResetting = false;
        Error =
            isWell ? AxisError.None
            : !servo.IsOnline ? AxisError.DriveLost
            : isHeld ? AxisError.BusFailed
            : servo.State == ServoState.Fault ? AxisError.DriveAlarm
            : AxisError.DriveDisabled;
        if (isWell)
        {
            _isCut = false;
            if (_wantsPower)
            {
                Engage();
            }
        }

        Changed();
        return true;
    }
}
