using NanoPlc.FastIo;
using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// A pulse drive with an encoder. The encoder is compared with the pulses that are out, and not with the setpoint, so the train's
/// lead is no part of the error and cannot make the loop swing.
/// </summary>
internal sealed class FeedbackDrive : EncoderDrive
{
    private readonly PulseDrive _motor;
    private readonly double[] _values;
    private readonly double _deadBand;
    private readonly int _settleUs;
    private double _correction;
    private double _commanded;
    private int _unsettledUs;

    public FeedbackDrive(AxisSettings settings, Channels channels, double[] values)
        : base(settings, channels)
    {
        _motor = new PulseDrive(settings, channels);
        _values = values;

        // Both counts are rounded, so the loop could never do better.
        _deadBand = 1.001 * Reals.Max(Resolution, 1 / Reals.Abs(settings[AxisValue.CountsPerUnit]));
        _settleUs = _motor.DelayUs + settings.Microseconds(AxisValue.SettleTime);
        DelayUs = _motor.DelayUs;
    }

    public override void Start(long nowUs)
    {
        _motor.Start(nowUs);
        base.Start(nowUs);
        Halt();
    }

    public override void Sense(long nowUs)
    {
        base.Sense(nowUs);
        FollowingError = _motor.Emitted - RawPosition - _correction;
    }

    public override AxisError Follow(double position, int durationUs, bool toleratesGaps)
    {
        double[] values = _values;
        double error = FollowingError < 0 ? -FollowingError : FollowingError;
        if (values[(int)AxisValue.WatchesFollowingError] != 0 && values[(int)AxisValue.MaxFollowingError] < error)
        {
            return AxisError.FollowingError;
        }

        bool isAtRest = position == _commanded;
        double gain = values[(int)AxisValue.LoopGain];
        if (gain != 0 && _deadBand < error)
        {
            double seconds = durationUs * 1e-6;
            _correction += Reals.Within(Reals.Min(gain * seconds, 1) * FollowingError, values[(int)AxisValue.LoopVelocity] * seconds);
        }

        _commanded = position;
        AxisError failure = _motor.Follow(position + _correction, durationUs, toleratesGaps || isAtRest);
        double window = values[(int)AxisValue.InPosition];
        IsSettled = _motor.IsSettled && (window == 0 || error <= window);

        // This also bounds how far the loop can run with a dead encoder.
        _unsettledUs = isAtRest && !IsSettled ? _unsettledUs + durationUs : 0;
        return _unsettledUs > _settleUs ? AxisError.NotInPosition : failure;
    }

    public override double Halt()
    {
        _commanded = base.Halt();
        _motor.StopAt(_commanded);
        _correction = FollowingError = 0;
        _unsettledUs = 0;
        IsSettled = true;
        return _commanded;
    }
}
