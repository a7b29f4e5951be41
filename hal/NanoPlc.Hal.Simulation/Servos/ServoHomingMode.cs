namespace NanoPlc.Hal.Simulation;

/// <summary>Homing methods 1 to 14, 17 to 30, 33 to 35 and 37. It ends on the home position. Bit 12 says that it is attained.</summary>
internal sealed class ServoHomingMode(ServoModel drive) : ServoMode(drive)
{
    private const int ErrorBit = 1 << 13;
    private const int WithoutIndex = 16;

    // For methods 17 to 30: the way in which the search starts, the end of the switch that is home, and the way in which it is crossed.
    private const string FirstWays = "-+++--++++----";
    private const string Ends = "+---++--++++--";
    private const string LastWays = "+--++--+-++-+-";

    private Phase _phase;
    private int _kind;
    private bool _needsIndex;
    private int _way;
    private bool _hasTurned;
    private double _home;
    private bool _isAttained;
    private bool _hasFailed;

    private enum Phase
    {
        Idle,
        Searching,
        BackingOff,
        Creeping,
        Returning,
    }

    public override int Status =>
        If(_phase == Phase.Idle && Motor.Velocity == 0, TargetReached) | If(_isAttained, Bit12) | If(_hasFailed, ErrorBit);

    private bool SeeksLimit => _kind < 2;

    private bool TurnsAtLimit => _kind >= 6;

    public override void Drop() => _phase = Phase.Idle;

    public void Forget() => _isAttained = _hasFailed = false;

    public override void Obey(int rising)
    {
        if (IsHalted || !Drive.Has(StartBit))
        {
            Drop();
        }
        else if (Starts(rising))
        {
            Begin(Drive.HomingMethod);
        }
    }

    public override void Move(double seconds)
    {
        double ramp = Drive.HomingAcceleration;
        double before = Motor.Position;
        switch (_phase)
        {
            case Phase.Searching:
                Motor.Run(_way * Drive.HomingSwitchSpeed, ramp, ramp, seconds);
                Search(before);
                break;
            case Phase.BackingOff:
                Motor.Run(-_way * Drive.HomingZeroSpeed, ramp, ramp, seconds);
                _phase = (Motor.Position - _home) * _way < 0 ? BeginCreeping(_home) : _phase;
                break;
            case Phase.Creeping:
                Motor.Run(_way * Drive.HomingZeroSpeed, ramp, ramp, seconds);
                _phase = (_home - Motor.Position) * _way <= 0 ? Attain() : _phase;
                break;
            case Phase.Returning:
                _phase = Motor.Travel(_home, Drive.HomingZeroSpeed, ramp, ramp, seconds) ? Phase.Idle : _phase;
                break;
            default:
                Motor.Brake(ramp, seconds);
                break;
        }
    }

    private void Begin(int method)
    {
        Forget();
        _needsIndex = method is (>= 1 and <= 14) or 33 or 34;
        _kind = (_needsIndex ? method : method - WithoutIndex) - 1;
        if (method is 35 or 37)
        {
            _home = Motor.Position;
            _phase = Attain();
        }
        else if ((!_needsIndex && method is < 17 or > 30) || (_needsIndex && Motor.IndexEvery <= 0))
        {
            _phase = Fail();
        }
        else if (method is 33 or 34)
        {
            _way = method == 33 ? -1 : 1;
            _phase = BeginCreeping(Motor.Position);
        }
        else
        {
            _way = WayIn(FirstWays);
            _hasTurned = false;
            _phase = Phase.Searching;
            Search(Motor.Position);
        }
    }

    private int WayIn(string ways) => ways[_kind] == '+' ? 1 : -1;

    private void Search(double before)
    {
        bool hasMetHome =
            (before <= Motor.HomeTo || Motor.Position <= Motor.HomeTo) && (Motor.HomeFrom <= before || Motor.HomeFrom <= Motor.Position);
        if (SeeksLimit ? Motor.IsOnLimit(_way) : hasMetHome)
        {
            _home =
                SeeksLimit ? (_way < 0 ? Motor.NegativeLimit : Motor.PositiveLimit)
                : WayIn(Ends) < 0 ? Motor.HomeFrom
                : Motor.HomeTo;
            _way = WayIn(LastWays);
            _phase = Phase.BackingOff;
        }
        else if (Motor.IsOnLimit(_way))
        {
            _phase = TurnsAtLimit && !_hasTurned ? _phase : Fail();
            _way = -_way;
            _hasTurned = true;
        }
    }

    private Phase BeginCreeping(double edge)
    {
        _home = _needsIndex ? (Reals.Floor(edge * _way / Motor.IndexEvery) + 1) * Motor.IndexEvery * _way : edge;
        return Phase.Creeping;
    }

    private Phase Attain()
    {
        Motor.Zero = _home - Drive.HomeOffset;
        _isAttained = true;
        return Phase.Returning;
    }

    private Phase Fail()
    {
        _hasFailed = true;
        return Phase.Idle;
    }
}
