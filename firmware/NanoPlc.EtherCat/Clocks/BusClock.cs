namespace NanoPlc.EtherCat;

/// <summary>
/// The bus's system time as the board's clock tells it, and the beat, which falls on its multiples of the cycle. So the PLC follows
/// the reference clock, and the jitter of its frames never reaches the slaves' clocks.
/// </summary>
public sealed class BusClock
{
    public readonly int CycleUs;
    public readonly int CycleNs;

    /// <summary>From a beat to SYNC0.</summary>
    public readonly int SyncOffsetNs;

    /// <summary>The next beat, on the board's clock.</summary>
    public long DueUs;

    /// <summary>Counts the datagrams that have handed its time on.</summary>
    public int Shares;

    // The time of a new reference is known only as well as that of the frame that set it.
    private const int RoughFrames = 24;

    private readonly int _slackUs;
    private int _roughLeft;
    private long _aheadNs;
    private long _beatNs;

    public BusClock(int cycleUs, int syncOffsetUs)
    {
        CycleUs = cycleUs;
        CycleNs = cycleUs * 1000;
        SyncOffsetNs = syncOffsetUs * 1000;
        _slackUs = (cycleUs / 16) + 2;
    }

    /// <summary>The station whose clock the others follow; 0 for none.</summary>
    public int Reference { get; private set; }

    public void Refer(int station)
    {
        _roughLeft = station == Reference ? _roughLeft : RoughFrames;
        Reference = station;
    }

    /// <summary>The first beat is now.</summary>
    public void Start(long nowUs)
    {
        _beatNs = ((nowUs / CycleUs) + 1) * CycleNs;
        _aheadNs = _beatNs - (nowUs * 1000);
        DueUs = nowUs;
    }

    public long TimeAt(long boardUs) => (boardUs * 1000) + _aheadNs;

    /// <summary>The whole of a time of which a clock has only the low half.</summary>
    public long Widen(int low, long boardUs) => TimeAt(boardUs) + (low - (int)TimeAt(boardUs));

    /// <summary>Takes the reference's time as a frame passed it. It soon slews by 0.1 % at most, so a frame that was held up does no harm.</summary>
    public void Follow(int time, long sentUs)
    {
        int step = time - (int)((sentUs * 1000) + _aheadNs);
        int most = CycleUs;
        if (_roughLeft == 0)
        {
            step >>= 3;
        }
        else
        {
            most = _roughLeft-- > RoughFrames / 2 ? int.MaxValue : CycleNs / 16;
        }

        _aheadNs +=
            step > most ? most
            : step < -most ? -most
            : step;
        Shares++;
    }

    /// <summary>A cycle has ended. Beats that it has missed are not made up.</summary>
    public void Pass(long nowUs)
    {
        long pastNs = ((nowUs + _slackUs) * 1000) + _aheadNs - _beatNs;
        if (pastNs >= 0)
        {
            _beatNs += pastNs < CycleNs ? CycleNs : ((pastNs / CycleNs) + 1) * CycleNs;
        }

        DueUs = (_beatNs - _aheadNs) / 1000;
    }

    public int OffBeatUs(long dueUs)
    {
        int offUs = (int)((DueUs - dueUs) % CycleUs);
        return offUs < -_slackUs ? offUs + CycleUs
            : offUs >= CycleUs - _slackUs ? offUs - CycleUs
            : offUs;
    }
}
