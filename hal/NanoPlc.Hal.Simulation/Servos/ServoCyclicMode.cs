namespace NanoPlc.Hal.Simulation;

/// <summary>Cyclic synchronous position, and interpolated position, which also needs bit 4. Bit 12 says that it follows.</summary>
internal sealed class ServoCyclicMode(ServoModel drive) : ServoMode(drive)
{
    private double _goal;
    private bool _hasGoal;

    public override int Status => If(Follows, Bit12) | If(IsInterpolated && Motor.Velocity == 0, TargetReached);

    public bool Follows => Drive.Power == ServoPower.OperationEnabled && (!IsInterpolated || (Drive.Has(StartBit) && !IsHalted));

    private bool IsInterpolated => Drive.ModeDisplay == ServoModel.InterpolatedPosition;

    public override void Drop() => _hasGoal = false;

    public override void Obey(int rising) => _hasGoal &= Follows;

    public void Arrive() => Motor.Position = _hasGoal && !Motor.IsStalled ? _goal : Motor.Position;

    /// <summary>False if the target is out of reach.</summary>
    public bool Aim(double seconds)
    {
        // The short way, as the count wraps.
        double step = unchecked(Drive.TargetPosition - Motor.Count);
        if ((Motor.TopSpeed * seconds) + 1 < Reals.Abs(step))
        {
            return false;
        }

        _goal = Motor.Counted + step;
        _hasGoal = true;
        Motor.Velocity = step / seconds;
        return true;
    }

    public override void Move(double seconds)
    {
        if (!_hasGoal)
        {
            Motor.Brake(Drive.QuickStopDeceleration, seconds);
        }
        else if (!Motor.IsStalled)
        {
            double most = Reals.Abs(Motor.Velocity) * seconds;
            Motor.Position = Reals.Clamp(_goal, Motor.Position - most, Motor.Position + most);
        }
    }
}
