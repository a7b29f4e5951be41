using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>A CiA 402 drive on any fieldbus, which carries its <see cref="ServoCell"/>s once a scan.</summary>
internal sealed class ServoDrive : Drive
{
    /// <summary>Whether it plans every move itself, and takes no cyclic positions.</summary>
    public readonly bool PlansMoves;

    public readonly ServoJob Job;

    public ServoState State;
    public bool IsOnline;

    /// <summary>Whether it has power and is to keep it. A statusword from before an order to give it up does not count.</summary>
    public bool IsEnabled;

    /// <summary>While it is, a fault of the drive is reset.</summary>
    public bool IsResetting;

    private const int LagCycles = 3;
    private const int OffCycles = 5;
    private const int ResetPulseUs = 100_000;

    private readonly double[] _values;
    private readonly double _countsPerUnit;
    private readonly double _velocityScale;
    private readonly double _accelerationScale;
    private readonly bool _hasVelocity;
    private readonly int _settleUs;
    private int[] _ints = null!;
    private int _at;
    private long _count;
    private long _sensedUs;
    private double _commanded;
    private int _target;
    private int _restCycles;
    private int _unsettledUs;
    private int _resetUs;
    private int _offCyclesLeft;
    private bool _isEnabling;
    private bool _wasMoving;

    public ServoDrive(AxisSettings settings, double[] values)
    {
        IsReal = HasFeedback = true;
        PlansMoves = settings[AxisValue.PlansInDrive] != 0;
        Job = new ServoJob(PlansMoves ? ServoWords.ProfilePosition : ServoWords.CyclicPosition);
        _values = values;
        _countsPerUnit = settings[AxisValue.CountsPerUnit];
        _velocityScale = _countsPerUnit * settings[AxisValue.VelocityFactor];
        _accelerationScale = Numbers.Abs(_countsPerUnit) * settings[AxisValue.AccelerationFactor];
        _hasVelocity = settings[AxisValue.ReportsVelocity] != 0;
        _settleUs = settings.Microseconds(AxisValue.SettleTime);
    }

    /// <summary>Whether the drive is moving by its own plan, so that the setpoint can only follow it.</summary>
    public bool IsLeading => Job.Task != ServoTask.None;

    public int ErrorCode => State == ServoState.Fault ? this[ServoCell.ErrorCode] : 0;

    private int this[ServoCell cell]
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
        _count = 0;
        _sensedUs = nowUs;
        RawPosition = Position = Velocity = 0;
        Stop();
        Halt();
    }

    /// <summary>The PLC halts, and the cells stay as they now are.</summary>
    public void Stop()
    {
        Job.Clear();
        IsSettled = _wasMoving = true;
        _offCyclesLeft = _isEnabling ? OffCycles : _offCyclesLeft;
        IsEnabled = _isEnabling = false;
        this[ServoCell.Controlword] = ServoWords.QuickStop;
        this[ServoCell.Mode] = Job.Mode;
        this[ServoCell.TargetVelocity] = 0;
    }

    public override void Sense(long nowUs)
    {
        bool wasOnline = IsOnline;
        IsOnline = this[ServoCell.Online] != 0;
        State = IsOnline ? ServoWords.StateOf(this[ServoCell.Statusword]) : ServoState.Absent;
        IsEnabled = _isEnabling && State == ServoState.OperationEnabled;
        if (!IsOnline)
        {
            Velocity = FollowingError = 0;
            return;
        }

        // Its 32 bits may wrap, but a drive that was away or has homed begins a new count.
        int actual = this[ServoCell.ActualPosition];
        bool isAnew = !wasOnline || Job.Task == ServoTask.Home;
        _count = isAnew ? actual : _count + (actual - (int)_count);
        double position = _count / _countsPerUnit;
        Velocity =
            _hasVelocity ? this[ServoCell.ActualVelocity] / _velocityScale
            : !wasOnline || nowUs == _sensedUs ? 0
            : (position - Position) * 1e6 / (nowUs - _sensedUs);
        _sensedUs = nowUs;
        RawPosition = Position = position;
        FollowingError = IsEnabled && !PlansMoves && !IsLeading ? _commanded - position : 0;
    }

    /// <summary>Takes the state machine and the job one step on.</summary>
    public AxisError Work(bool wantsPower, int durationUs)
    {
        AxisError failure = AxisError.None;
        int status = this[ServoCell.Statusword];
        bool runs = wantsPower && IsEnabled;
        if (runs)
        {
            _wasMoving = !IsSettled;
            failure =
                IsLeading ? Lead(status, durationUs)
                : PlansMoves ? AxisError.None
                : this[ServoCell.ModeDisplay] != ServoWords.CyclicPosition ? AxisError.DriveUnwilling
                : (status & ServoWords.ModeError) != 0 ? AxisError.FollowingError
                : AxisError.None;
        }
        else
        {
            Job.Clear();
            IsSettled = true;
            this[ServoCell.TargetVelocity] = 0;
        }

        // A cyclic drive must find its own position as the target whenever it begins to follow.
        if (!PlansMoves && (!IsEnabled || IsLeading))
        {
            _commanded = RawPosition;
            this[ServoCell.TargetPosition] = (int)_count;
        }
        else if (PlansMoves && (!Job.IsOffering || (this[ServoCell.Controlword] & ServoWords.Go) == 0))
        {
            this[ServoCell.TargetPosition] =
                Job.Task == ServoTask.Position ? _target
                : runs ? this[ServoCell.TargetPosition]
                : (int)_count;
        }

        this[ServoCell.Mode] = Job.Mode;
        this[ServoCell.Controlword] = runs ? ServoWords.EnableOperation | Job.Bits : Switch(wantsPower, status, durationUs);
        return failure;
    }

    public override AxisError Follow(double position, int durationUs, bool toleratesGaps)
    {
        _restCycles =
            position != _commanded ? 0
            : _restCycles < LagCycles ? _restCycles + 1
            : LagCycles;
        _commanded = position;
        this[ServoCell.TargetPosition] = (int)Numbers.Floor((position * _countsPerUnit) + 0.5);
        IsSettled = _restCycles == LagCycles && IsInWindow(position);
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
        _commanded = follows ? _commanded : RawPosition;
        _restCycles = follows ? _restCycles : LagCycles;
        _unsettledUs = 0;
        IsSettled = !IsLeading;
        return _commanded;
    }

    /// <summary>False if the target has no 32-bit count.</summary>
    public bool MoveTo(double position, Dynamics dynamics)
    {
        long target = Numbers.Floor((position * _countsPerUnit) + 0.5) - _count + (int)_count;
        if (target != (int)target)
        {
            return false;
        }

        _target = (int)target;
        _commanded = position;
        this[ServoCell.ProfileVelocity] = Rate(dynamics.Velocity * Numbers.Abs(_velocityScale));
        Begin(ServoTask.Position, dynamics);
        return true;
    }

    public void Run(double velocity, Dynamics dynamics)
    {
        this[ServoCell.TargetVelocity] = Numbers.Sign(velocity * _velocityScale) * Rate(Numbers.Abs(velocity * _velocityScale));
        Begin(ServoTask.Velocity, dynamics);
    }

    /// <param name="deceleration">0 for the steepest that the axis knows.</param>
    public void Brake(double deceleration)
    {
        deceleration =
            deceleration != 0
                ? deceleration
                : Numbers.Max(_values[(int)AxisValue.StopDeceleration], _values[(int)AxisValue.MaxDeceleration]);
        if (deceleration != 0)
        {
            this[ServoCell.ProfileDeceleration] = Rate(deceleration * _accelerationScale);
        }

        this[ServoCell.TargetVelocity] = 0;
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

    // The drive may take 0 for no limit, or for its own.
    private static int Rate(double rate) =>
        rate < 1 ? 1
        : rate < int.MaxValue ? (int)(rate + 0.5)
        : int.MaxValue;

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
        bool isStuck = Job.HasArrived || (isLimited && Numbers.Abs(Velocity * _velocityScale) * 100 < this[ServoCell.ProfileVelocity]);
        Job.HasArrived &= !isLimited && IsInWindow(_commanded);
        return Wait(isStuck && !Job.HasArrived, durationUs);
    }

    private bool IsInWindow(double position) =>
        _values[(int)AxisValue.InPosition] is var window && (window == 0 || Numbers.Abs(position - RawPosition) <= window);

    private AxisError Wait(bool isWaiting, int durationUs)
    {
        _unsettledUs = isWaiting ? _unsettledUs + durationUs : 0;
        return _unsettledUs > _settleUs && (IsLeading || _restCycles == LagCycles) ? AxisError.NotInPosition : AxisError.None;
    }

    // Power that was taken away is asked for again only once the statusword can be the answer to that.
    private int Switch(bool wantsPower, int status, int durationUs)
    {
        _offCyclesLeft = _isEnabling && !wantsPower ? OffCycles : _offCyclesLeft - (_offCyclesLeft > 0 ? 1 : 0);
        int controlword = Towards(wantsPower && _offCyclesLeft == 0, status, durationUs);
        _isEnabling = (controlword & ServoWords.EnableOperation) == ServoWords.EnableOperation;
        return controlword;
    }

    /// <summary>The controlword that leads from the present state to power, or away from it.</summary>
    private int Towards(bool wantsPower, int status, int durationUs)
    {
        _resetUs =
            IsResetting && State == ServoState.Fault
                ? (_resetUs + (durationUs < ResetPulseUs ? durationUs : ResetPulseUs)) % (2 * ResetPulseUs)
                : 0;
        return State switch
        {
            // A fault is reset by an edge, which is given again and again.
            ServoState.Fault => _resetUs is > 0 and <= ResetPulseUs ? ServoWords.FaultReset : ServoWords.DisableVoltage,
            ServoState.OperationEnabled => _wasMoving ? ServoWords.QuickStop : ServoWords.Shutdown,
            ServoState.QuickStopActive => (status & ServoWords.TargetReached) == 0 ? ServoWords.QuickStop : ServoWords.DisableVoltage,
            ServoState.SwitchOnDisabled when wantsPower => ServoWords.Shutdown,
            ServoState.ReadyToSwitchOn when wantsPower => ServoWords.SwitchOn,
            ServoState.SwitchedOn when wantsPower => this[ServoCell.ModeDisplay] == Job.Mode
                ? ServoWords.EnableOperation | Job.Bits
                : ServoWords.SwitchOn,
            _ => ServoWords.QuickStop,
        };
    }
}
