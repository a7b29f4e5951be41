using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// A drive that also takes velocities or torques. Nobody knows in which cycle it changes its mode, so in every cycle it gets
/// set-points for all of them that mean the same motion.
/// </summary>
internal sealed class ModalDrive : ServoDrive
{
    /// <summary>Of max-velocity.</summary>
    public const double RunawayShare = 1.25;

    public readonly bool HasTorqueMode;

    /// <summary>Whether it says that it gives a torque, so that the setpoint can only follow it.</summary>
    public bool Floats;

    /// <summary>How far it has strayed from its velocities in this cycle. The setpoint goes along.</summary>
    public double Slip;

    /// <summary>The torque that it is to give.</summary>
    public double Demand;

    private const double MostTorqueCounts = 32767;

    // The speed limit holds in every mode, so outside torque it is out of the way.
    private const double FreeSpeedShare = 1.5;
    private const double SpeedTolerance = 1.2;
    private const double SmoothingUs = 1000;
    private const int SpeedLookUs = 25_000;

    private readonly Axis _axis;
    private readonly bool _cruisesInCsv;
    private readonly double _limitScale;
    private readonly double _freeSpeed;
    private readonly double _runawaySpeed;

    // The steps that it has been sent and cannot have reported yet, and their sum.
    private readonly double[] _steps;
    private double _underWay;
    private double _step;
    private int _oldest;

    private double _correction;
    private double _lastVelocity;
    private double _acceleration;
    private double _speedLimit;
    private int _patienceUs;
    private bool _isAway;

    private double _lookedAt;
    private long _lookedUs;
    private bool _wasTooFast;

    public ModalDrive(Axis axis)
        : base(axis.Settings, axis.Values)
    {
        AxisSettings settings = axis.Settings;
        _axis = axis;
        HasTorqueMode = settings.Has(ServoOptions.HasCst);
        _cruisesInCsv = settings.Has(ServoOptions.CruisesInCsv);
        _limitScale = Reals.Abs(CountsPerUnit) * settings[AxisValue.SpeedLimitFactor];
        _freeSpeed = FreeSpeedShare * settings[AxisValue.MaxVelocity];
        _runawaySpeed = RunawayShare * settings[AxisValue.MaxVelocity];
        _steps = new double[settings.Whole(AxisValue.LagCycles) - 1];
    }

    public bool IsSentTorque => Job.Mode == ServoWords.CyclicTorque;

    public int LagCycles => _steps.Length + 1;

    public override bool RunsOn => IsEnabled && (_isAway || (Job.Mode == ServoWords.CyclicVelocity && this[ServoCell.TargetVelocity] != 0));

    /// <summary>Whether it has had the usual time to take up the mode that it is sent.</summary>
    public bool IsOverdue(int periodUs) => _patienceUs < ServoWords.PatienceUs - ServoWords.EchoUs - periodUs;

    public bool Takes(double torque) => Reals.Abs(torque * TorqueScale) <= MostTorqueCounts;

    public override void Stop()
    {
        base.Stop();
        Floats = _isAway = false;
        EndTorque();
    }

    public override AxisError Work(bool wantsPower, int durationUs)
    {
        bool runs = wantsPower && IsEnabled && !IsLeading;
        int shown = this[ServoCell.ModeDisplay];
        Observe(durationUs);

        // A change is seen through: after one there and back, the mode from before both would pass for the answer.
        if (runs && shown == Job.Mode)
        {
            if (!IsSentTorque && WantedMode() == ServoWords.CyclicTorque)
            {
                _axis.WatchTorque(durationUs);
            }

            Job.Mode = WantedMode();
            _patienceUs = shown == Job.Mode ? 0 : ServoWords.PatienceUs + (LagCycles * (int)Reals.Min(durationUs, ServoWords.PatienceUs));
            if (IsSentTorque && shown != Job.Mode)
            {
                Demand = Torque;
                _speedLimit = Manoeuvre.Endless;
                this[ServoCell.TargetTorque] = TorqueCount;
            }
        }

        AxisError failure = base.Work(wantsPower, durationUs);
        Floats = runs && HasTorqueMode && shown == ServoWords.CyclicTorque;
        _isAway = runs && (shown != RestingMode || Job.Mode != RestingMode);
        if (!Floats && !IsSentTorque)
        {
            EndTorque();
        }

        Slip = _correction = 0;
        if (runs && shown == ServoWords.CyclicVelocity && !Steer())
        {
            return AxisError.FollowingError;
        }

        SendVelocity(_correction);
        return _cruisesInCsv && RunsAway(runs && shown == ServoWords.CyclicVelocity) ? AxisError.RanAway : failure;
    }

    public override AxisError Follow(double position, int durationUs, bool toleratesGaps)
    {
        _step = position - Commanded;
        SendVelocity(Floats ? _axis.Velocity : _correction + (_step * 1e6 / durationUs));
        AxisError failure = base.Follow(position, durationUs, toleratesGaps);
        IsSettled &= !_isAway;
        return failure;
    }

    public override double Halt()
    {
        double position = base.Halt();
        IsSettled &= !(IsEnabled && (Floats || IsSentTorque));
        return position;
    }

    /// <summary>That which it will have so long after its last report, if the torque stays.</summary>
    public double VelocityAfter(double seconds) =>
        Reals.Within(Velocity + (_acceleration * seconds), Reals.Max(_speedLimit, Reals.Abs(Velocity)));

    /// <summary>Lowers the speed limit to a cap by so much in this cycle, or at once for 0.</summary>
    public void Limit(double cap, double most)
    {
        // The axis's velocity foresees the braking, so by that alone the ramp would get steeper in every cycle.
        double speed = Reals.Max(Reals.Abs(_axis.Velocity), Reals.Abs(Velocity));
        _speedLimit = most == 0 ? cap : Reals.Max(cap, Reals.Min(_speedLimit, speed) - most);
    }

    public void SendTorque()
    {
        // The drive limits the speed far better. This is for one that does not.
        double velocity = _axis.Velocity;
        double highest = _limitScale == 0 ? _speedLimit : (SpeedTolerance * _speedLimit) + (1 / _limitScale);
        bool isTooFast = highest < Reals.Abs(velocity) && 0 < velocity * Demand;
        this[ServoCell.TargetTorque] = isTooFast ? 0 : Nearest(Demand * TorqueScale);
        this[ServoCell.SpeedLimit] = Rate(Reals.Min(_speedLimit, _freeSpeed) * _limitScale);
    }

    protected override AxisError AwaitMode(int durationUs) => (_patienceUs -= durationUs) < 0 ? AxisError.DriveUnwilling : AxisError.None;

    private static int Nearest(double value) => (int)Reals.Floor(Reals.Within(value, int.MaxValue) + 0.5);

    private int WantedMode() =>
        _axis.Active?.Manoeuvre is not { } kind ? RestingMode
        : kind == TorqueControl.Instance ? ServoWords.CyclicTorque
        : _cruisesInCsv && (kind == Cruise.Holding || kind == CyclicSetpoint.OfVelocity) ? ServoWords.CyclicVelocity
        : RestingMode;

    private void Observe(int durationUs)
    {
        _underWay += _step - _steps[_oldest];
        _steps[_oldest] = _step;
        _oldest = (_oldest + 1) % _steps.Length;
        _step = 0;
        _acceleration += (((Velocity - _lastVelocity) * 1e6) - (_acceleration * durationUs)) / (durationUs + SmoothingUs);
        _lastVelocity = Velocity;
    }

    /// <summary>Compares the position with the setpoint of its own cycle, so the lag is no part of the error. False if that is too large.</summary>
    private bool Steer()
    {
        double error = Commanded - _underWay - RawPosition;
        bool isOff = 1.001 < Reals.Abs(error * CountsPerUnit);
        if (RestingMode != ServoWords.CyclicVelocity)
        {
            Slip = isOff && Job.Mode == ServoWords.CyclicVelocity ? -error : 0;
            Commanded += Slip;
            return true;
        }

        _correction = isOff ? Reals.Within(Values[(int)AxisValue.LoopGain] * error, Values[(int)AxisValue.LoopVelocity]) : 0;
        return Values[(int)AxisValue.WatchesFollowingError] == 0 || Reals.Abs(error) <= Values[(int)AxisValue.MaxFollowingError];
    }

    // By the positions, as a wrong velocity-factor also spoils what the drive reports. One look may follow missed cycles.
    private bool RunsAway(bool isWatched)
    {
        long spanUs = SensedUs - _lookedUs;
        if (isWatched && spanUs < SpeedLookUs)
        {
            return false;
        }

        bool wasTooFast = _wasTooFast;
        _wasTooFast = isWatched && _runawaySpeed != 0 && _runawaySpeed * spanUs / 1e6 < Reals.Abs(RawPosition - _lookedAt);
        _lookedAt = RawPosition;
        _lookedUs = SensedUs;
        return wasTooFast && _wasTooFast;
    }

    private void SendVelocity(double velocity) => this[ServoCell.TargetVelocity] = Nearest(velocity * VelocityScale);

    private void EndTorque()
    {
        this[ServoCell.TargetTorque] = 0;
        this[ServoCell.SpeedLimit] = Rate(_freeSpeed * _limitScale);
    }
}
