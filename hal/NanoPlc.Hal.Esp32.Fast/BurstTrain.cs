using NanoPlc.Device.Fast;

namespace NanoPlc.Hal.Esp32.Fast;

/// <summary>
/// A pulse train on a driver that has no queue. Each segment goes out at once, without the lead, as a burst that ends before the
/// next is expected. A late scan leaves a gap, and its pulses are made up for at up to 4/3 of the channel's highest rate.
/// </summary>
internal sealed class BurstTrain : IPulseTrain
{
    private const long Half = 1L << (PulseTrains.FractionBits - 1);
    private const int LongestSpacingToCatchUpUs = 1000;

    /// <summary>A burst that has longer to go is not waited for, and the segment joins the next.</summary>
    private const int PatienceUs = 1000;

    private readonly WiredChannel _wired;
    private readonly IPins _pins;
    private readonly IClock _clock;
    private readonly int _leastSpacingUs;
    private readonly int _standUs;
    private Transmitter? _forward;
    private Transmitter? _backward;
    private bool _isPlaying;
    private bool _isUp;
    private long _dryUs;
    private long _expectedUs;
    private long _turnedUs;

    // The last burst. Its pulses are in the count.
    private long _count;
    private long _startUs;
    private long _endUs;
    private int _pulses;
    private int _spacingUs = 1;

    public BurstTrain(WiredChannel wired, IPins pins, IClock clock)
    {
        _wired = wired;
        _pins = pins;
        _clock = clock;
        _leastSpacingUs = (int)Least(750_000 / wired.Channel.MaxHertz, LongestSpacingToCatchUpUs);
        _standUs = (wired.Channel.TimeNs / 1000) + 2;
        _turnedUs = _endUs = clock.NowMicroseconds();
    }

    /// <summary>Apart from the constructor, so that a train that fails halfway can be closed.</summary>
    public void Open()
    {
        _forward = new Transmitter(_wired.FirstPin);
        _backward = _wired.Channel.Mode == PulseMode.UpDown ? new Transmitter(_wired.SecondPin) : null;
    }

    public long Read()
    {
        long toCome = _isPlaying ? _pulses - 1 - ((_clock.NowMicroseconds() - _startUs) / _spacingUs) : 0;
        return toCome <= 0 ? _count
            : _isUp ? _count - toCome
            : _count + toCome;
    }

    public bool Append(long target, int durationUs)
    {
        FastChannel channel = _wired.Channel;
        long nowUs = _clock.NowMicroseconds();
        if (!_isPlaying)
        {
            _isPlaying = true;
            _pulses = 0;
            _dryUs = nowUs + channel.TimeUs;
            _expectedUs = nowUs;
        }

        long steps = ((target + Half) >> PulseTrains.FractionBits) - _count;
        long owed = steps < 0 ? -steps : steps;
        if (nowUs > _dryUs || durationUs <= 0 || owed > (channel.MaxHertz * (channel.TimeUs + (2L * durationUs)) / 1_000_000) + 2)
        {
            Stop();
            return false;
        }

        // One late scan says little about the next, but the time of an earlier one is soon forgotten.
        _dryUs += durationUs;
        _expectedUs = (nowUs < _expectedUs ? nowUs : _expectedUs + ((nowUs - _expectedUs) / 8)) + durationUs;
        if (owed > 0 && _endUs - nowUs <= PatienceUs)
        {
            Send(steps > 0, owed, (int)Least(_expectedUs - nowUs, Transmitter.LongestLevelUs));
        }

        return true;
    }

    /// <summary>The burst that is under way still goes out. The direction goes off at a stop after its end.</summary>
    public void Stop()
    {
        _isPlaying = false;
        if (_isUp && _clock.NowMicroseconds() > _endUs + _standUs)
        {
            Turn(isUp: false);
        }
    }

    public void Close()
    {
        WaitUntil(_endUs);
        Turn(isUp: false);
        _forward?.Close(_pins);
        _backward?.Close(_pins);
    }

    private static long Least(long a, long b) => a < b ? a : b;

    private void Send(bool isUp, long owed, int windowUs)
    {
        windowUs = windowUs < _leastSpacingUs ? _leastSpacingUs : windowUs;
        int widthUs = _leastSpacingUs / 2;
        int pulses = (int)Least(Least(owed, windowUs / _leastSpacingUs), StockRules.PulsesPerScan);
        Turn(isUp);
        WaitUntil(_turnedUs + _standUs);
        _pulses = pulses;
        _spacingUs = windowUs / pulses;
        (isUp ? _forward : _backward ?? _forward)!.Send(pulses, widthUs, _spacingUs - widthUs, _leastSpacingUs - widthUs);
        _count += isUp ? pulses : -pulses;
        _startUs = _clock.NowMicroseconds();
        _endUs = _startUs + ((pulses - 1) * _spacingUs) + _leastSpacingUs;
    }

    private void Turn(bool isUp)
    {
        if (isUp != _isUp)
        {
            WaitUntil(_endUs + _standUs);
            _isUp = isUp;
            if (_wired.Channel.Mode == PulseMode.PulseDirection)
            {
                _pins.Write(_wired.SecondPin, isUp != WiredChannel.IsInverted(_wired.SecondOption));
                _turnedUs = _clock.NowMicroseconds();
            }
        }
    }

    private void WaitUntil(long timeUs)
    {
        while (_clock.NowMicroseconds() < timeUs)
        { }
    }
}
