namespace NanoPlc.Runtime;

/// <summary>The scans since the last start. A scan's time runs from reading the inputs to writing the outputs.</summary>
public sealed class ScanStatistics
{
    public long Scans;

    /// <summary>Scans that ended when the next was already due.</summary>
    public long Overruns;

    public long InterruptsLost;
    public long TaskRunsMissed;
    public int OnlineChanges;
    public int LastUs;
    public int ShortestUs;
    public int LongestUs;

    private long _totalUs;

    public int MeanUs => Scans == 0 ? 0 : (int)(_totalUs / Scans);

    internal void Add(int durationUs)
    {
        if (Scans++ == 0 || durationUs < ShortestUs)
        {
            ShortestUs = durationUs;
        }

        if (durationUs > LongestUs)
        {
            LongestUs = durationUs;
        }

        LastUs = durationUs;
        _totalUs += durationUs;
    }

    internal void Reset()
    {
        Scans = 0;
        Overruns = 0;
        InterruptsLost = 0;
        TaskRunsMissed = 0;
        OnlineChanges = 0;
        LastUs = 0;
        ShortestUs = 0;
        LongestUs = 0;
        _totalUs = 0;
    }
}
