namespace NanoPlc.Hal.Simulation;

/// <summary>
/// A drive of CiA 402, without its bus. Units are counts and seconds. Its host writes the objects and calls <see cref="Obey"/>,
/// lets time pass with <see cref="Advance"/>, and at each SYNC calls <see cref="EndCycle"/> and then <see cref="BeginCycle"/>.
/// </summary>
public sealed class ServoModel
{
    public const int ProfilePosition = 1;
    public const int ProfileVelocityMode = 3;
    public const int Homing = 6;
    public const int InterpolatedPosition = 7;
    public const int CyclicPosition = 8;
    public const int CyclicVelocity = 9;
    public const int CyclicTorque = 10;

    /// <summary>As 0x6502 has them.</summary>
    public const int AllModes = 0x3E5;

    public const int FollowingError = 0x8611;
    public const int HeartbeatLost = 0x8130;
    public const int SyncLost = 0x8700;

    public readonly ServoMotor Motor = new();

    public readonly ServoLatch FirstProbe = new();
    public readonly ServoLatch SecondProbe = new();

    public int Controlword;
    public int Mode;
    public int TargetPosition;
    public double TargetVelocity;

    /// <summary>0x6071, in thousandths of the rated torque, as are the others.</summary>
    public int TargetTorque;

    /// <summary>0x6072.</summary>
    public int MaxTorque = 3000;

    /// <summary>0x607F or 0x6080, but in counts a second. It holds in every cyclic mode.</summary>
    public double SpeedLimit = Reals.Huge;

    /// <summary>0x60B8.</summary>
    public int ProbeFunction;

    public double ProfileVelocity = 100_000;
    public double ProfileAcceleration = 1_000_000;
    public double ProfileDeceleration = 1_000_000;
    public double QuickStopDeceleration = 10_000_000;

    /// <summary>0x605A: 0 switches off at once, 1 and 5 take the profile's ramp, and from 5 on it stays in the quick stop.</summary>
    public int QuickStopOption = 2;

    public int HomingMethod = 37;
    public double HomingSwitchSpeed = 50_000;
    public double HomingZeroSpeed = 5_000;
    public double HomingAcceleration = 1_000_000;

    /// <summary>What it counts at the home position.</summary>
    public int HomeOffset;

    public int SupportedModes = AllModes;

    /// <summary>How long a new mode takes to be shown and to work.</summary>
    public int ModeDelayUs = 15_000;

    /// <summary>The time that it has for each cyclic set-point, unless cycles are seen to be longer.</summary>
    public int CycleUs = 1000;

    /// <summary>It faults if it follows cyclic set-points and has no SYNC for this long; never if it is 0.</summary>
    public int SyncTimeoutUs;

    /// <summary>Not 0 while a cause of a fault lasts, which no reset then clears. It is the error code.</summary>
    public int LastingFault;

    private const int SwitchOnBit = 1 << 0;
    private const int VoltageBit = 1 << 1;
    private const int NoQuickStopBit = 1 << 2;
    private const int OperationBit = 1 << 3;
    private const int ResetBit = 1 << 7;
    private const int VoltageEnabled = 1 << 4;
    private const int Remote = 1 << 9;
    private const int FollowingErrorBit = 1 << 13;
    private const int FirstStayingOption = 5;
    private const int StepUs = 1000;
    private const int MostSteps = 1000;

    private readonly ServoPositionMode _position;
    private readonly ServoVelocityMode _velocity;
    private readonly ServoHomingMode _homing;
    private readonly ServoCyclicMode _cyclic;
    private int _obeyed;
    private int _comingMode;
    private long _modeWaitUs;
    private long _sinceSyncUs;
    private long _unsynchronisedUs;

    public ServoModel()
    {
        _position = new ServoPositionMode(this);
        _velocity = new ServoVelocityMode(this);
        _homing = new ServoHomingMode(this);
        _cyclic = new ServoCyclicMode(this);
    }

    public ServoPower Power { get; private set; }

    public int ModeDisplay { get; private set; }

    public int ErrorCode { get; private set; }

    public int Statusword =>
        (int)Power
        | VoltageEnabled
        | Remote
        | (Active is { } mode ? mode.Status : 0)
        | (ErrorCode == FollowingError && Active != _homing && Active != _velocity ? FollowingErrorBit : 0);

    public int ActualPosition => Motor.Count;

    public int ActualVelocity => (int)Reals.Floor(Reals.Clamp(Motor.Velocity + 0.5, int.MinValue, int.MaxValue));

    /// <summary>0x6077.</summary>
    public int ActualTorque => (int)Reals.Floor(Reals.Clamp(Motor.Torque, -MaxTorque, MaxTorque) + 0.5);

    /// <summary>0x60B9. The probes' counts are 0x60BA to 0x60BD.</summary>
    public int ProbeStatus => FirstProbe.Status | (SecondProbe.Status << 8);

    /// <summary>Whether it gives a torque, and so may stand against an obstacle with no fault.</summary>
    public bool Pushes => _cyclic.Pushes;

    /// <summary>0x60FD: the negative limit, the positive limit and the home switch.</summary>
    public int DigitalInputs => (Motor.IsOnLimit(-1) ? 1 : 0) | (Motor.IsOnLimit(1) ? 2 : 0) | (Motor.IsOnHome ? 4 : 0);

    public bool HasTorque => Power is ServoPower.OperationEnabled or ServoPower.QuickStopActive or ServoPower.FaultReactionActive;

    private ServoMode? Active =>
        ModeDisplay switch
        {
            ProfilePosition => _position,
            ProfileVelocityMode => _velocity,
            Homing => _homing,
            >= InterpolatedPosition and <= CyclicTorque => _cyclic,
            _ => null,
        };

    public bool Supports(int mode) =>
        mode == 0 || (mode is >= 1 and <= CyclicTorque && (((SupportedModes & AllModes) >> (mode - 1)) & 1) != 0);

    /// <summary>Starts afresh, with this count where the motor is. Its parameters stay.</summary>
    public void PowerUp(int count)
    {
        Enter(ServoPower.NotReadyToSwitchOn);
        _homing.Forget();
        Controlword = _obeyed = ErrorCode = ModeDisplay = _comingMode = ProbeFunction = 0;
        FirstProbe.Obey(0);
        SecondProbe.Obey(0);
        Motor.Zero = Motor.Position - count;
    }

    /// <summary>Brakes on the ramp of a quick stop, and then is in Fault. The first code stays until a reset.</summary>
    public void Fail(int errorCode)
    {
        if (Power is not (ServoPower.Fault or ServoPower.FaultReactionActive))
        {
            ErrorCode = errorCode;
            Enter(HasTorque ? ServoPower.FaultReactionActive : ServoPower.Fault);
        }
    }

    /// <summary>Acts on the controlword and the mode as they are now.</summary>
    public void Obey()
    {
        int rising = Controlword & ~_obeyed;
        _obeyed = Controlword;
        FirstProbe.Obey(ProbeFunction);
        SecondProbe.Obey(ProbeFunction >> 8);
        if (Mode != _comingMode && Supports(Mode))
        {
            _comingMode = Mode;
            _modeWaitUs = ModeDelayUs;
        }

        if (LastingFault != 0)
        {
            Fail(LastingFault);
        }
        else if (Power == ServoPower.Fault && (rising & ResetBit) != 0)
        {
            ErrorCode = 0;
            Enter(ServoPower.SwitchOnDisabled);
        }
        else
        {
            Enter(Commanded());
        }

        Active?.Obey(rising);
    }

    public void Advance(long microseconds)
    {
        long stepUs = microseconds > (long)StepUs * MostSteps ? microseconds / MostSteps : StepUs;
        for (long leftUs = microseconds; leftUs > 0; leftUs -= stepUs)
        {
            Step(leftUs < stepUs ? leftUs : stepUs);
        }
    }

    /// <summary>The motor is at the last cyclic set-point, and the actual values may be sampled.</summary>
    public void EndCycle()
    {
        double before = Motor.Position;
        _cyclic.Arrive();
        Sweep(before);
    }

    /// <summary>Takes the target of its mode as the next cyclic set-point.</summary>
    public void BeginCycle()
    {
        double seconds = (_sinceSyncUs > CycleUs ? _sinceSyncUs : CycleUs) / 1e6;
        _sinceSyncUs = _unsynchronisedUs = 0;
        if (Active == _cyclic && _cyclic.Follows && 0 < seconds && !_cyclic.Aim(seconds))
        {
            Fail(FollowingError);
        }
    }

    internal bool Has(int bit) => (Controlword & bit) != 0;

    private ServoPower Commanded()
    {
        if (Power is ServoPower.NotReadyToSwitchOn or ServoPower.Fault or ServoPower.FaultReactionActive)
        {
            return Power;
        }

        if (!Has(VoltageBit))
        {
            return ServoPower.SwitchOnDisabled;
        }

        if (!Has(NoQuickStopBit))
        {
            return HasTorque && QuickStopOption != 0 ? ServoPower.QuickStopActive : ServoPower.SwitchOnDisabled;
        }

        ServoPower wanted =
            !Has(SwitchOnBit) ? ServoPower.ReadyToSwitchOn
            : Has(OperationBit) ? ServoPower.OperationEnabled
            : ServoPower.SwitchedOn;
        bool isAllowed = Power switch
        {
            ServoPower.SwitchOnDisabled => wanted == ServoPower.ReadyToSwitchOn,
            ServoPower.QuickStopActive => wanted == ServoPower.OperationEnabled && QuickStopOption >= FirstStayingOption,
            _ => true,
        };
        return isAllowed && !Has(ResetBit) ? wanted : Power;
    }

    private void Enter(ServoPower power)
    {
        if (power != Power)
        {
            Power = power;
            Active?.Drop();
            Motor.Velocity = HasTorque ? Motor.Velocity : 0;
        }
    }

    private void Step(long microseconds)
    {
        _sinceSyncUs += microseconds;
        _unsynchronisedUs = Active == _cyclic && _cyclic.Follows ? _unsynchronisedUs + microseconds : 0;
        if (LastingFault != 0 || (SyncTimeoutUs > 0 && _unsynchronisedUs > SyncTimeoutUs))
        {
            Fail(LastingFault != 0 ? LastingFault : SyncLost);
        }

        double before = Motor.Position;
        Move(microseconds / 1e6);
        Sweep(before);
        if (!Pushes)
        {
            Motor.Weigh(HasTorque, microseconds / 1e6);
        }

        if (Motor.IsStalled && Motor.Velocity != 0)
        {
            Motor.Velocity = 0;
            Fail(FollowingError);
        }

        _modeWaitUs -= microseconds;
        if (_comingMode != ModeDisplay && _modeWaitUs <= 0)
        {
            ServoMode? left = Active;
            ModeDisplay = _comingMode;
            if (left != Active)
            {
                left?.Drop();
            }
        }
    }

    private void Sweep(double before)
    {
        FirstProbe.Sweep(Motor, before);
        SecondProbe.Sweep(Motor, before);
    }

    private void Move(double seconds)
    {
        if (Power == ServoPower.OperationEnabled && Active is { } mode)
        {
            mode.Move(seconds);
            return;
        }

        bool isGentle = Power == ServoPower.QuickStopActive && QuickStopOption is 1 or FirstStayingOption;
        Motor.Brake(isGentle ? ProfileDeceleration : QuickStopDeceleration, seconds);
        if (Motor.Velocity == 0)
        {
            Enter(
                Power switch
                {
                    ServoPower.NotReadyToSwitchOn => ServoPower.SwitchOnDisabled,
                    ServoPower.QuickStopActive when QuickStopOption < FirstStayingOption => ServoPower.SwitchOnDisabled,
                    ServoPower.FaultReactionActive => ServoPower.Fault,
                    _ => Power,
                }
            );
        }
    }
}
