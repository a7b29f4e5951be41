namespace NanoPlc.FastIo;

/// <summary>
/// The rate of a count that is sampled. A measurement lasts at least the gate, and runs from one change of the count to another, so
/// that pulses which are slower than the gate still give a steady value.
/// </summary>
public sealed class Tachometer(int gateUs)
{
    private const int RestUs = 2_000_000;
    private const double Second = 1_000_000;

    private long _count;
    private long _sampledUs;
    private long _changedUs;
    private long _startCount;
    private long _startUs;
    private double _rate;
    private bool _isAtRest = true;

    public void Reset(long count, long nowUs)
    {
        _count = count;
        _sampledUs = nowUs;
        _rate = 0;
        _isAtRest = true;
    }

    /// <summary>Counts a second. Once the counts end it falls as the wait for the next one grows, and is 0 after two seconds.</summary>
    public double Update(long count, long nowUs)
    {
        if (count != _count)
        {
            Measure(count, nowUs);
        }
        else if (!_isAtRest && nowUs > _changedUs)
        {
            double most = Second / (nowUs - _changedUs);
            _isAtRest = nowUs - _changedUs >= RestUs;
            _rate =
                _isAtRest ? 0
                : most < _rate ? most
                : _rate < -most ? -most
                : _rate;
        }

        _sampledUs = nowUs;
        return _rate;
    }

    private void Measure(long count, long nowUs)
    {
        if (_isAtRest)
        {
            // One count alone says nothing of the rate.
            bool isOne = count - _count == 1 || count - _count == -1;
            _startCount = isOne ? count : _count;
            _startUs = isOne ? nowUs : _sampledUs;
            _isAtRest = false;
        }

        _count = count;
        _changedUs = nowUs;
        long spanUs = nowUs - _startUs;
        if (spanUs >= gateUs && spanUs > 0)
        {
            _rate = (count - _startCount) * Second / spanUs;
            _startCount = count;
            _startUs = nowUs;
        }
    }
}
