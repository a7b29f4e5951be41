using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>A CiA 402 drive on any fieldbus, which carries its <see cref="ServoCell"/>s once a cycle.</summary>
internal class ServoDrive : Drive
{
    /// <summary>Whether it plans every move itself, and takes no cyclic positions.</summary>
    public readonly bool PlansMoves;

    public readonly ServoJob Job;

    public ServoState State;
    public bool IsOnline;

    /// <summary>Whether it has power and is to keep it. A statusword from before an order to give it up does not count.</summary>
    public bool IsEnabled;

    /// <summary>Whether, since it got its power, it has said that it follows set-points, or has had time enough to say so.</summary>
    public bool IsReady;

    /// <summary>While it is, a fault of the drive is reset.</summary>
    public bool IsResetting;

    public bool HasBusFailed;

    /// <summary>As it reports that, in thousandths of its rated torque.</summary>
    public int TorqueCount;

    /// <summary>0 unless it has a fault.</summary>
    public int ErrorCode;

    protected readonly double[] Values;
    protected readonly double CountsPerUnit;
    protected readonly double VelocityScale;
    protected readonly double TorqueScale;
    protected readonly int RestingMode;

    /// <summary>The last position that it was given.</summary>
    protected double Commanded;

    protected long SensedUs;

    private const int OffCycles = ServoWords.EchoCycles + 1;
    private const int ReadyUs = 500_000;
    private const int CyclicBits = ServoWords.Follows | ServoWords.ModeError;

    // A drive that comes back within so many counts has gone on counting.
    private const int NearCounts = 1 << 28;

    private readonly PowerSwitch _power;
    private readonly double _accelerationScale;
    private readonly bool _hasVelocity;
    private readonly bool _readsInputs;
    private readonly bool _hasFixedMode;
    private readonly int _lagCycles;
    private readonly int _settleUs;
    private int[] _ints = null!;
    private int _at;
    private long _count;
    private long _gapUs;
    private int _cycleUs;
    private double _slowest;
    private int _target;
    private int _restCycles;
    private int _unsettledUs;
    private int _ignoredUs;

    // The cyclic bits of a statusword that needs no look; -1 for none.
    private int _usualBits;
    private bool _hasFollowed;

    public ServoDrive(AxisSettings settings, double[] values)
    {
        IsReal = HasFeedback = true;
        PlansMoves = settings[AxisValue.PlansInDrive] != 0;
        RestingMode =
            PlansMoves ? ServoWords.ProfilePosition
            : settings.Has(ServoOptions.ClosesLoop) ? ServoWords.CyclicVelocity
            : ServoWords.CyclicPosition;
        Job = new ServoJob(RestingMode);
        _power = new PowerSwitch(this);
        Values = values;
        CountsPerUnit = settings[AxisValue.CountsPerUnit];
        VelocityScale = CountsPerUnit * settings[AxisValue.VelocityFactor];
        _accelerationScale = Reals.Abs(CountsPerUnit) * settings[AxisValue.AccelerationFactor];
        TorqueScale = Reals.Sign(CountsPerUnit) * 1000 / settings[AxisValue.RatedTorque];
        _hasVelocity = settings[AxisValue.ReportsVelocity] != 0;
        _readsInputs = settings.Has(ServoOptions.ReadsInputs);
        _hasFixedMode = settings.Has(ServoOptions.HasFixedMode);
        _lagCycles = (int)Reals.Max(settings[AxisValue.LagCycles], ServoWords.EchoCycles);
        _settleUs = settings.Microseconds(AxisValue.SettleTime);
    }

    /// <summary>Whether the drive is moving by its own plan, so that the setpoint can only follow it.</summary>
    public bool IsLeading => Job.Task != ServoTask.None;

    /// <summary>Whether it would go on without end if its cells stayed as they are.</summary>
    public virtual bool RunsOn => Job.Task == ServoTask.Velocity;

    public double Torque => TorqueCount / TorqueScale;

    public int this[ServoCell cell]
    {
        get => _ints[_at + (int)cell];
        set => _ints[_at + (int)cell] = value;
    }

    public void Bind(int[] ints, int at)
    {
        _ints = ints;
        _at = at;
    }

    public override void Start(long nowUs)
    {
        IsOnline = IsResetting = false;
        State = ServoState.Absent;
        _count = TorqueCount = 0;
        SensedUs = nowUs;
        RawPosition = Position = Velocity = 0;
        Stop();
        Halt();
    }

    /// <summary>Gives it a quick stop at once. If the PLC halts, the cells stay as they now are.</summary>
    public virtual void Stop()
    {
        Job.Clear();
        IsSettled = _power.WasMoving = true;
        IsEnabled = false;
        _power.SwitchOff();

        this[ServoCell.Controlword] = ServoWords.QuickStop;
        this[ServoCell.Mode] = Job.Mode;
        this[ServoCell.TargetVelocity] = 0;
        if (_hasFixedMode)
        {
            this[ServoCell.ModeDisplay] = Job.Mode;
        }
    }

    // What is done in every cycle spares itself the indexer, as nanoCLR inlines nothing.
    public override void Sense(long nowUs)
    {
        int[] ints = _ints;
        int at = _at;
        bool wasOnline = IsOnline;
        IsOnline = ints[at + (int)ServoCell.Online] != 0;
        HasBusFailed = ints[at + (int)ServoCell.BusFailed] != 0;
        State = IsOnline ? ServoWords.StateOf(ints[at + (int)ServoCell.Statusword]) : ServoState.Absent;
        IsEnabled = _power.IsEnabling && State == ServoState.OperationEnabled;
        ErrorCode = State == ServoState.Fault ? this[ServoCell.ErrorCode] : 0;
        if (!IsOnline)
        {
            Velocity = FollowingError = TorqueCount = 0;
            _power.WasMoving = true;
            return;
        }

        TorqueCount = ints[at + (int)ServoCell.ActualTorque];
        for (int bit = 0; _readsInputs && bit <= ServoCell.HomeSwitch - ServoCell.NegativeLimit; bit++)
        {
            ints[at + (int)ServoCell.NegativeLimit + bit] = (ints[at + (int)ServoCell.DigitalInputs] >> bit) & 1;
        }

        // Its 32 bits may wrap, but a drive that has homed or rebooted begins a new count.
        int actual = ints[at + (int)ServoCell.ActualPosition];
        int step = actual - (int)_count;
        _count = Job.Task == ServoTask.Home || (!wasOnline && step is < -NearCounts or > NearCounts) ? actual : _count + step;
        double position = _count / CountsPerUnit;
        Velocity =
            _hasVelocity ? ints[at + (int)ServoCell.ActualVelocity] / VelocityScale
            : wasOnline ? VelocityOf(position - Position, nowUs - SensedUs)
            : 0;
        SensedUs = nowUs;
        RawPosition = Position = position;
        FollowingError = IsEnabled && !PlansMoves && Job.Task == ServoTask.None ? Commanded - position : 0;
    }

    /// <summary>Where it was at a count that one of its probes has taken, however often that has wrapped.</summary>
    public double PositionAt(int count) => (_count + (count - (int)_count)) / CountsPerUnit;

    /// <summary>Takes the state machine and the job one step on.</summary>
    public virtual AxisError Work(bool wantsPower, int durationUs)
    {
        AxisError failure = AxisError.None;
        int[] ints = _ints;
        int at = _at;
        int status = ints[at + (int)ServoCell.Statusword];
        bool runs = wantsPower && IsEnabled;
        _cycleUs = durationUs;
        if (runs)
        {
            _power.WasMoving = !IsSettled;
            failure =
                Job.Task != ServoTask.None ? Lead(status, durationUs)
                : PlansMoves ? AxisError.None
                : ints[at + (int)ServoCell.ModeDisplay] != Job.Mode ? AwaitMode(durationUs)
                : (status & CyclicBits) != _usualBits ? Judge(status, durationUs)
                : AxisError.None;
        }
        else
        {
            Job.Clear();
            IsSettled = true;
            IsReady = PlansMoves;
            _hasFollowed = false;
            _usualBits = -1;
            _ignoredUs = 0;
            this[ServoCell.TargetVelocity] = 0;
        }

        // A cyclic drive must find its own position as the target whenever it begins to follow. To one that may still be
        // following, that would be a step back.
        if (!PlansMoves && (!IsEnabled || Job.Task != ServoTask.None))
        {
            Commanded = RawPosition;
            if (IsEnabled || State is not (ServoState.Absent or ServoState.OperationEnabled or ServoState.QuickStopActive))
            {
                this[ServoCell.TargetPosition] = (int)_count;
            }
        }
        else if (PlansMoves && (!Job.IsOffering || (this[ServoCell.Controlword] & ServoWords.Go) == 0))
        {
            this[ServoCell.TargetPosition] =
                Job.Task == ServoTask.Position ? _target
                : runs ? this[ServoCell.TargetPosition]
                : (int)_count;
        }

        ints[at + (int)ServoCell.Mode] = Job.Mode;
        ints[at + (int)ServoCell.Controlword] = runs ? ServoWords.EnableOperation | Job.Bits : _power.Next(wantsPower, _count, durationUs);
        IsEnabled = runs;
        return failure;
    }

    public override AxisError Follow(double position, int durationUs, bool toleratesGaps)
    {
        _restCycles =
            position != Commanded ? 0
            : _restCycles < _lagCycles ? _restCycles + 1
            : _lagCycles;
        Commanded = position;
        _ints[_at + (int)ServoCell.TargetPosition] = (int)Reals.Floor((position * CountsPerUnit) + 0.5);
        IsSettled = _restCycles == _lagCycles && IsInWindow(position);
        return Wait(_restCycles > 0 && !IsSettled, durationUs);
    }

    public override double Halt()
    {
        if (IsEnabled && IsLeading)
        {
            Brake(0);
        }

        // The measured position is some cycles old, and would be a step back.
        bool follows = IsEnabled && !PlansMoves && !IsLeading;
        Commanded = follows ? Commanded : RawPosition;
        _restCycles = follows ? _restCycles : _lagCycles;
        _unsettledUs = 0;
        IsSettled = !IsLeading;
        return Commanded;
    }

    /// <summary>False if the target has no 32-bit count.</summary>
    public bool MoveTo(double position, Dynamics dynamics)
    {
        long target = Reals.Floor((position * CountsPerUnit) + 0.5) - _count + (int)_count;
        if (target != (int)target)
        {
            return false;
        }

        _target = (int)target;
        Commanded = position;
        this[ServoCell.ProfileVelocity] = Rate(dynamics.Velocity * Reals.Abs(VelocityScale));
        Begin(ServoTask.Position, dynamics);
        return true;
    }

    public void Run(double velocity, Dynamics dynamics)
    {
        this[ServoCell.TargetVelocity] = Reals.Sign(velocity * VelocityScale) * Rate(Reals.Abs(velocity * VelocityScale));
        Begin(ServoTask.Velocity, dynamics);
    }

    /// <param name="deceleration">0 for the steepest that the axis knows.</param>
    public void Brake(double deceleration)
    {
        deceleration =
            deceleration != 0 ? deceleration : Reals.Max(Values[(int)AxisValue.StopDeceleration], Values[(int)AxisValue.MaxDeceleration]);
        if (deceleration != 0)
        {
            this[ServoCell.ProfileDeceleration] = Rate(deceleration * _accelerationScale);
        }

        this[ServoCell.TargetVelocity] = 0;
        _slowest = double.MaxValue;
        Begin(ServoTask.Halt, null);
    }

    public void Home() => Begin(ServoTask.Home, null);

    /// <summary>The job has come to rest, and the axis has taken note.</summary>
    public void EndJob()
    {
        Job.Task = ServoTask.None;
        Job.HasArrived = false;
        Halt();
    }

    /// <summary>The drive shows another mode than it is sent.</summary>
    protected virtual AxisError AwaitMode(int durationUs) => AxisError.DriveUnwilling;

    // The drive may take 0 for no limit, or for its own.
    protected static int Rate(double rate) =>
        rate < 1 ? 1
        : rate < int.MaxValue ? (int)(rate + 0.5)
        : int.MaxValue;

    // A cyclic drive samples on the beat, however late the PLC looks, and the step over a missed cycle may show a cycle later.
    private double VelocityOf(double travel, long gapUs)
    {
        long cycleUs = _cycleUs;
        long spanUs = gapUs;
        if (!PlansMoves && cycleUs != 0)
        {
            spanUs = (gapUs < _gapUs ? _gapUs : gapUs) + (cycleUs / 4);
            spanUs = spanUs < cycleUs ? cycleUs : spanUs - (spanUs % cycleUs);
            _gapUs = gapUs;
        }

        return spanUs == 0 ? 0 : travel * 1e6 / spanUs;
    }

    // A drive ignores set-points while its brake opens, or at one of its own limits, and would then jump to them. Not all say so.
    private AxisError Judge(int status, int durationUs)
    {
        bool takesPositions = Job.Mode == ServoWords.CyclicPosition;
        if (takesPositions && (status & ServoWords.ModeError) != 0)
        {
            return AxisError.FollowingError;
        }

        if ((status & ServoWords.Follows) != 0)
        {
            IsReady = _hasFollowed = true;
            _usualBits = ServoWords.Follows;
            _ignoredUs = 0;
            return AxisError.None;
        }

        _usualBits = -1;
        if (!IsReady)
        {
            _ignoredUs += durationUs;
            IsReady = _ignoredUs > ReadyUs;
            return AxisError.None;
        }

        _ignoredUs = _hasFollowed && takesPositions && !IsSettled ? _ignoredUs + durationUs : 0;
        return _ignoredUs > ServoWords.EchoUs + (_lagCycles * (long)durationUs) ? AxisError.DriveUnwilling : AxisError.None;
    }

    private void Begin(ServoTask task, Dynamics? dynamics)
    {
        if (dynamics != null)
        {
            this[ServoCell.ProfileAcceleration] = Rate(dynamics.Acceleration * _accelerationScale);
            this[ServoCell.ProfileDeceleration] = Rate(dynamics.Deceleration * _accelerationScale);
        }

        Job.Begin(task);
        IsSettled = false;
        _unsettledUs = 0;
    }

    private AxisError Lead(int status, int durationUs)
    {
        AxisError failure = Job.Step(status, this[ServoCell.ModeDisplay], durationUs);
        if (failure == AxisError.None && Job.Task == ServoTask.Halt)
        {
            // Its ramp may be the drive's own, so a halt has time for as long as it gets slower.
            double speed = Reals.Abs(Velocity);
            _unsettledUs = speed < _slowest ? 0 : _unsettledUs + durationUs;
            _slowest = Reals.Min(speed, _slowest);
            return _unsettledUs > ServoWords.PatienceUs + (OffCycles * (long)durationUs) && !Job.HasArrived
                ? AxisError.DriveUnwilling
                : AxisError.None;
        }

        if (failure != AxisError.None || Job.Task != ServoTask.Position)
        {
            return failure;
        }

        if ((status & ServoWords.ModeError) != 0 && this[ServoCell.ModeDisplay] == ServoWords.ProfilePosition)
        {
            return AxisError.FollowingError;
        }

        // A drive that one of its own limit switches has stopped may say that it has arrived, or never say so.
        bool isLimited = (status & ServoWords.InternalLimit) != 0;
        bool isStuck = Job.HasArrived || (isLimited && Reals.Abs(Velocity * VelocityScale) * 100 < this[ServoCell.ProfileVelocity]);
        Job.HasArrived &= !isLimited && IsInWindow(Commanded);
        return Wait(isStuck && !Job.HasArrived, durationUs);
    }

    private bool IsInWindow(double position) =>
        Values[(int)AxisValue.InPosition] is var window && (window == 0 || Reals.Abs(position - RawPosition) <= window);

    private AxisError Wait(bool isWaiting, int durationUs)
    {
        _unsettledUs = isWaiting ? _unsettledUs + durationUs : 0;
        return _unsettledUs > _settleUs && (IsLeading || _restCycles == _lagCycles) ? AxisError.NotInPosition : AxisError.None;
    }
}
