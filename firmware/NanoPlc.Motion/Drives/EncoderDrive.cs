using NanoPlc.FastIo;
using NanoPlc.Hal;
using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>An encoder: an axis that only measures, or the base of a drive with feedback.</summary>
internal class EncoderDrive : Drive
{
    /// <summary>The travel of one count.</summary>
    protected readonly double Resolution;

    private readonly ICount _counter;
    private readonly Tachometer _tachometer;
    private readonly double _countsPerUnit;
    private readonly double _filterUs;
    private long _zero;
    private long _sensedUs;

    public EncoderDrive(AxisSettings settings, Channels channels)
    {
        IsReal = HasFeedback = true;
        _counter = (ICount)channels.PortOf(settings.Channel(AxisValue.Encoder));
        _tachometer = new Tachometer(settings.Microseconds(AxisValue.GateTime));
        _countsPerUnit = settings[AxisValue.EncoderCountsPerUnit];
        _filterUs = settings[AxisValue.FilterTime] * 1e6;
        Resolution = 1 / Reals.Abs(_countsPerUnit);
    }

    public override void Start(long nowUs)
    {
        _zero = _counter.Read();
        _sensedUs = nowUs;
        _tachometer.Reset(_zero, nowUs);
        RawPosition = Position = Velocity = 0;
    }

    public override void Sense(long nowUs)
    {
        long count = _counter.Read();
        double position = RawPosition = (count - _zero) / _countsPerUnit;
        double velocity = _tachometer.Update(count, nowUs) / _countsPerUnit;
        if (_filterUs == 0)
        {
            Position = position;
            Velocity = velocity;
            return;
        }

        double share = (nowUs - _sensedUs) / (_filterUs + (nowUs - _sensedUs));
        _sensedUs = nowUs;
        Position += share * (position - Position);
        Velocity += share * (velocity - Velocity);
    }

    public override AxisError Follow(double position, int durationUs, bool toleratesGaps) => AxisError.None;

    public override double Halt() => RawPosition = PositionOf(_counter.Read());

    public override double PositionOf(double count) => (count - _zero) / _countsPerUnit;
}
