namespace NanoPlc.Hal.Simulation;

/// <summary>
/// Cyclic synchronous position, velocity and torque, and interpolated position, which also needs bit 4. Bit 12 says that it follows.
/// A change among them takes effect with the next set-point.
/// </summary>
internal sealed class ServoCyclicMode(ServoModel drive) : ServoMode(drive)
{
    private const int InternalLimit = 1 << 11;

    // The mode of the set-point that it has; 0 for none.
    private int _kind;
    private double _goal;
    private double _speedLimit;
    private bool _isLimited;

    public override int Status =>
        If(Follows, Bit12) | If(IsInterpolated && Motor.Velocity == 0, TargetReached) | If(Pushes && _isLimited, InternalLimit);

    public bool Follows => Drive.Power == ServoPower.OperationEnabled && (!IsInterpolated || (Drive.Has(StartBit) && !IsHalted));

    public bool Pushes => _kind == ServoModel.CyclicTorque;

    private bool IsInterpolated => Drive.ModeDisplay == ServoModel.InterpolatedPosition;

    private bool HasPosition => _kind == ServoModel.CyclicPosition;

    public override void Drop() => _kind = 0;

    public override void Obey(int rising) => _kind = Follows ? _kind : 0;

    public void Arrive() => Motor.Position = HasPosition && !Motor.IsStalled ? _goal : Motor.Position;

    /// <summary>False if the target is out of reach.</summary>
    public bool Aim(double seconds)
    {
        _kind = IsInterpolated ? ServoModel.CyclicPosition : Drive.ModeDisplay;
        _speedLimit = Reals.Clamp(Drive.SpeedLimit, 0, Motor.TopSpeed);
        if (Pushes)
        {
            _goal = Reals.Clamp(Drive.TargetTorque, -Drive.MaxTorque, Drive.MaxTorque);
            return true;
        }

        if (!HasPosition)
        {
            Motor.Velocity = Reals.Clamp(Drive.TargetVelocity, -_speedLimit, _speedLimit);
            return true;
        }

        // The short way, as the count wraps.
        double step = unchecked(Drive.TargetPosition - Motor.Count);
        if ((Motor.TopSpeed * seconds) + 1 < Reals.Abs(step))
        {
            _kind = 0;
            return false;
        }

        // Held back by the speed limit, it catches up later.
        step = Reals.Clamp(step, -(_speedLimit * seconds) - 1, (_speedLimit * seconds) + 1);
        _goal = Motor.Counted + step;
        Motor.Velocity = step / seconds;
        return true;
    }

    public override void Move(double seconds)
    {
        if (_kind == 0)
        {
            Motor.Brake(Drive.QuickStopDeceleration, seconds);
        }
        else if (Pushes)
        {
            _isLimited = Motor.Push(_goal, _speedLimit, Drive.MaxTorque, seconds);
        }
        else if (!Motor.IsStalled)
        {
            double most = Reals.Abs(Motor.Velocity) * seconds;
            Motor.Position = HasPosition
                ? Reals.Clamp(_goal, Motor.Position - most, Motor.Position + most)
                : Motor.Position + (Motor.Velocity * seconds);
        }
    }
}
