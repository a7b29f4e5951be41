using NanoPlc.FastIo;
using NanoPlc.Hal;

namespace NanoPlc.Motion;

/// <summary>A stepper or a servo on a pulse train. Each segment names where it ends, so no rounding adds up.</summary>
internal sealed class PulseDrive : Drive
{
    private const long One = 1L << PulseTrains.FractionBits;
    private const double FarthestCount = 1e14;

    private readonly IPulseTrain _train;
    private readonly long _mostPerMs;
    private readonly double _countsPerUnit;

    // The train's count at position 0.
    private double _zero;
    private double _commanded;
    private long _target;
    private long _sensedUs;
    private int _restUs;

    public PulseDrive(AxisSettings settings, Channels channels)
    {
        int channel = settings.Channel(AxisValue.Train);
        IsReal = true;
        DelayUs = channels.Wanted[channel].TimeUs;
        _countsPerUnit = settings[AxisValue.CountsPerUnit];
        _train = (IPulseTrain)channels.PortOf(channel);
        _mostPerMs = (channels.Wanted[channel].MaxHertz * One / 1000) + 1;
    }

    /// <summary>Where the pulses that are out have sent the motor.</summary>
    public double Emitted => (_train.Read() - _zero) / _countsPerUnit;

    public override void Start(long nowUs)
    {
        _sensedUs = nowUs;
        Velocity = 0;
        StopAt(0);
    }

    public override void Sense(long nowUs)
    {
        double position = (_train.Read() - _zero) / _countsPerUnit;
        long elapsedUs = nowUs - _sensedUs;
        Velocity = elapsedUs == 0 ? Velocity : (position - Position) * 1e6 / elapsedUs;
        RawPosition = Position = position;
        _sensedUs = nowUs;
    }

    public override AxisError Follow(double position, int durationUs, bool toleratesGaps)
    {
        if (position == _commanded)
        {
            return IsSettled ? AxisError.None : Rest(durationUs);
        }

        double count = (position * _countsPerUnit) + _zero;
        if (!(-FarthestCount < count && count < FarthestCount))
        {
            return AxisError.PulsesTooFast;
        }

        long target = (long)(count * One);
        long step = target - _target;
        if ((step < 0 ? -step : step) - One > _mostPerMs * durationUs / 1000)
        {
            return AxisError.PulsesTooFast;
        }

        // A motor that was stopped dead at speed has probably lost steps.
        if (!_train.Append(target, durationUs) && !((toleratesGaps || _restUs > 0) && IsOut() && _train.Append(target, durationUs)))
        {
            return AxisError.PulsesRanOut;
        }

        _commanded = position;
        _target = target;
        _restUs = 0;
        IsSettled = false;
        return AxisError.None;
    }

    public override double Halt()
    {
        if (!IsSettled)
        {
            double zero = _zero;
            _train.Stop();
            StopAt(Emitted);
            _zero = zero;
        }

        return _commanded;
    }

    public override double PositionOf(double count) => (count - _zero) / _countsPerUnit;

    /// <summary>Ends the pulses, and takes the place that they have reached as this position.</summary>
    public void StopAt(double position)
    {
        _train.Stop();
        long count = _train.Read();
        _zero = count - (position * _countsPerUnit);
        RawPosition = Position = _commanded = position;
        _target = count * One;
        _restUs = 1;
        IsSettled = true;
    }

    private bool IsOut() => _train.Read() * One - _target is >= -One / 2 and <= One / 2;

    // The train is kept fed until its last pulse is out, so that a move which follows at once has the whole lead.
    private AxisError Rest(int durationUs)
    {
        const int PatienceUs = 1_000_000;
        if (_restUs >= DelayUs && IsOut())
        {
            _train.Stop();
            IsSettled = IsOut();
        }
        else
        {
            _train.Append(_target, durationUs);
        }

        _restUs += durationUs;
        return IsSettled || _restUs - durationUs < DelayUs + PatienceUs ? AxisError.None : AxisError.NotInPosition;
    }
}
