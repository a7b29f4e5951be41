namespace NanoPlc.FastIo;

/// <summary>The counts that a counter has come to between two scans, so that a rung misses none. A preset starts another run.</summary>
internal sealed class Sweep(long ring)
{
    /// <summary>Whether a preset has come after the latest run.</summary>
    public bool HasJumped;

    private const int MostRuns = 8;

    // The runs are not folded into a ring.
    private readonly long[] _starts = new long[MostRuns];
    private readonly long[] _lows = new long[MostRuns];
    private readonly long[] _highs = new long[MostRuns];
    private int _runs;
    private long _at;

    public void Clear()
    {
        _runs = 0;
        HasJumped = false;
    }

    public void Add(long from, long distance)
    {
        int step = distance > 0 ? 1 : -1;
        if (_runs == 0 || HasJumped)
        {
            _runs += _runs < MostRuns ? 1 : 0;
            _starts[_runs - 1] = _at = from;
            _lows[_runs - 1] = _highs[_runs - 1] = from + step;
            HasJumped = false;
        }

        Cover(_at + step);
        _at += distance;
        Cover(_at);
    }

    public bool HasReached(long count)
    {
        for (int i = 0; i < _runs; i++)
        {
            if (Holds(_lows[i], _highs[i], count))
            {
                return true;
            }
        }

        return false;
    }

    public bool HasReachedSincePreset(long count) => _runs > 0 && !HasJumped && Holds(_lows[_runs - 1], _highs[_runs - 1], count);

    /// <summary>Whether it has gone between this count and the one below, either way.</summary>
    public bool HasCrossed(long count)
    {
        for (int i = 0; i < _runs; i++)
        {
            if (Holds((_starts[i] < _lows[i] ? _starts[i] : _lows[i]) + 1, _starts[i] > _highs[i] ? _starts[i] : _highs[i], count))
            {
                return true;
            }
        }

        return false;
    }

    private void Cover(long count)
    {
        int run = _runs - 1;
        _lows[run] = count < _lows[run] ? count : _lows[run];
        _highs[run] = count > _highs[run] ? count : _highs[run];
    }

    private bool Holds(long low, long high, long count) =>
        ring == 0 ? low <= count && count <= high : count >= 0 && count < ring && CountSpace.Modulo(count - low, ring) <= high - low;
}
