using NanoPlc.FastIo;

namespace NanoPlc.Motion;

/// <summary>
/// A pulse drive with an encoder. The encoder is compared with the pulses that are out, and not with the setpoint, so the train's
/// lead is no part of the error and cannot make the loop swing.
/// </summary>
internal sealed class FeedbackDrive : Drive
{
    private readonly PulseDrive _motor;
    private readonly EncoderDrive _encoder;
    private readonly double[] _values;
    private readonly double _deadBand;
    private readonly int _settleUs;
    private double _correction;
    private double _commanded;
    private int _unsettledUs;

    public FeedbackDrive(AxisSettings settings, Channels channels, double[] values)
    {
        _motor = new PulseDrive(settings, channels);
        _encoder = new EncoderDrive(settings, channels);
        _values = values;

        // Both counts are rounded, so the loop could never do better.
        _deadBand = 1.001 * Numbers.Max(_encoder.Resolution, 1 / Numbers.Abs(settings[AxisValue.CountsPerUnit]));
        _settleUs = _motor.DelayUs + settings.Microseconds(AxisValue.SettleTime);
        IsReal = HasFeedback = true;
        DelayUs = _motor.DelayUs;
    }

    public override void Start(long nowUs)
    {
        _motor.Start(nowUs);
        _encoder.Start(nowUs);
        Position = Velocity = 0;
        Halt();
    }

    public override void Sense(long nowUs)
    {
        EncoderDrive encoder = _encoder;
        encoder.Sense(nowUs);
        RawPosition = encoder.RawPosition;
        Position = encoder.Position;
        Velocity = encoder.Velocity;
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
            _correction += Numbers.Within(Numbers.Min(gain * seconds, 1) * FollowingError, values[(int)AxisValue.LoopVelocity] * seconds);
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
        RawPosition = _commanded = _encoder.Halt();
        _motor.StopAt(_commanded);
        _correction = FollowingError = 0;
        _unsettledUs = 0;
        IsSettled = true;
        return _commanded;
    }

    public override double PositionOf(double count) => _encoder.PositionOf(count);
}
