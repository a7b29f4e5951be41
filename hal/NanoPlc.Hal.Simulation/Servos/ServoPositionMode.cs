namespace NanoPlc.Hal.Simulation;

/// <summary>Profile position, with room for one set-point that waits. Bit 12 acknowledges a set-point.</summary>
internal sealed class ServoPositionMode(ServoModel drive) : ServoMode(drive)
{
    private const int ImmediatelyBit = 1 << 5;
    private const int RelativeBit = 1 << 6;

    private readonly SetPoint _current = new();
    private readonly SetPoint _waiting = new();
    private bool _isUnderWay;
    private bool _hasWaiting;
    private bool _isAcknowledged;

    public override int Status =>
        If(Motor.Velocity == 0 && (IsHalted || !_isUnderWay), TargetReached) | If(_isAcknowledged || _hasWaiting, Bit12);

    public override void Drop() => _isUnderWay = _hasWaiting = _isAcknowledged = false;

    public override void Obey(int rising)
    {
        _isAcknowledged &= Drive.Has(StartBit);
        bool waits = _isUnderWay && !Drive.Has(ImmediatelyBit);
        if (!Starts(rising) || (waits && _hasWaiting))
        {
            return;
        }

        // A relative move counts from the target before it.
        double before =
            _hasWaiting ? _waiting.Goal
            : _isUnderWay ? _current.Goal
            : Motor.Counted;
        double goal = Drive.TargetPosition + (Drive.Has(RelativeBit) ? before : Motor.Counted - Motor.Count);
        (waits ? _waiting : _current).Set(goal, Drive.ProfileVelocity, Drive.ProfileAcceleration, Drive.ProfileDeceleration);
        _hasWaiting = waits;
        _isUnderWay = _isAcknowledged = true;
    }

    public override void Move(double seconds)
    {
        if (IsHalted || !_isUnderWay)
        {
            Motor.Brake(Drive.ProfileDeceleration, seconds);
        }
        else if (Motor.Travel(_current.Goal, _current.Speed, _current.Acceleration, _current.Deceleration, seconds))
        {
            _current.Set(_waiting.Goal, _waiting.Speed, _waiting.Acceleration, _waiting.Deceleration);
            _isUnderWay = _hasWaiting;
            _hasWaiting = false;
        }
    }

    private sealed class SetPoint
    {
        public double Goal;
        public double Speed;
        public double Acceleration;
        public double Deceleration;

        public void Set(double goal, double speed, double acceleration, double deceleration)
        {
            Goal = goal;
            Speed = speed;
            Acceleration = acceleration;
            Deceleration = deceleration;
        }
    }
}
