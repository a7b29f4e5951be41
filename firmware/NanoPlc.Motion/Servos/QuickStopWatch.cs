namespace NanoPlc.Motion;

/// <summary>
/// Finds the end of a quick stop in which the drive stays. "Target reached" alone cannot tell: in the cyclic modes some drives
/// never set it, some toggle it, and some keep it on while they are on course. So the travel must have ceased to shrink too.
/// </summary>
internal sealed class QuickStopWatch
{
    private const int LookUs = 100_000;
    private const int LooksIfReached = 2;
    private const int LooksOtherwise = ServoWords.PatienceUs / LookUs;
    private const int NotBegun = -1;

    private long _count;
    private long _leastTravel;
    private int _waitedUs = NotBegun;
    private int _looksNoSlower;

    public void Reset() => _waitedUs = NotBegun;

    public bool HasEnded(long count, bool isReached, int durationUs)
    {
        if (_waitedUs == NotBegun)
        {
            _count = count;
            _leastTravel = long.MaxValue;
            _waitedUs = _looksNoSlower = 0;
        }
        else if ((_waitedUs += durationUs) >= LookUs)
        {
            long travel = count < _count ? _count - count : count - _count;
            _looksNoSlower = travel < _leastTravel ? 0 : _looksNoSlower + 1;
            _leastTravel = travel < _leastTravel ? travel : _leastTravel;
            _count = count;
            _waitedUs = 0;
        }

        return _looksNoSlower >= (isReached ? LooksIfReached : LooksOtherwise);
    }
}
