using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.EtherNetIp;

/// <summary>The adapter's share of the time between two scans. A step cannot be cut, so none is begun that may reach the next scan.</summary>
internal sealed class Slack(Plc plc)
{
    public readonly int LongStepUs = plc.Board.LongStepUs;
    public readonly int DatagramUs = plc.Board.LongStepUs / (ValuesInLongStep / ValuesForDatagram);
    public long NowUs;

    // A virtual clock never reaches the end, and a flooding peer must not hold the loop even then.
    private const int MostSteps = 64;

    // A long step moves about this many values, and a datagram costs as much as a few of them.
    private const int ValuesInLongStep = 250;
    private const int ValuesForDatagram = 10;

    private readonly IClock _clock = plc.Board.Clock;
    private long _deadlineUs;
    private long _halfUs;
    private long _endUs;
    private bool _isAfterScan;

    public int CostOf(int values) => (int)((long)LongStepUs * (values + ValuesForDatagram) / ValuesInLongStep);

    public void Begin(long deadlineUs)
    {
        NowUs = _clock.NowMicroseconds();
        long halfUs = (deadlineUs - NowUs) >> 1;
        _isAfterScan = deadlineUs != _deadlineUs;
        if (_isAfterScan)
        {
            _deadlineUs = deadlineUs;
            _halfUs = halfUs;
        }

        // The other half is left to the other modules and the link.
        _endUs = NowUs + halfUs;
    }

    /// <summary>Whether a kind of work that has taken so many steps in this poll may take another. Each has one after every scan.</summary>
    public bool Allows(int steps, int costUs) =>
        (steps == 0 && _isAfterScan)
        || (steps < MostSteps && (steps == 0 || NowUs <= _endUs) && NowUs + (costUs < _halfUs ? costUs : _halfUs) <= _deadlineUs);

    public void Stepped() => NowUs = _clock.NowMicroseconds();
}
