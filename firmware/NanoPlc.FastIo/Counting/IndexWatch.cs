using NanoPlc.Hal;

namespace NanoPlc.FastIo;

/// <summary>Finds the counts that were gained or lost since the index pulse before, which was a whole number of turns away.</summary>
internal sealed class IndexWatch(int countsPerTurn)
{
    public readonly Job Job = new();

    /// <summary>At the latest pulse, in the port's direction.</summary>
    public long Deviation;

    /// <summary>Whether the present pulse has preset the counter, which leaves nothing to correct.</summary>
    public bool HasPreset;

    private long _tolerance;
    private long _rise;
    private long _reference;
    private bool _hasRisen;
    private bool _hasReference;
    private bool _isWide;

    public int CountsPerTurn => countsPerTurn;

    public int Arm(int operation, int tolerance)
    {
        _tolerance = tolerance;
        _hasRisen = _hasReference = _isWide = HasPreset = false;
        Deviation = 0;
        return Job.Begin(operation);
    }

    /// <summary>Gives the counts to take off the port's.</summary>
    public long Take(Edge edge, long raw)
    {
        if (edge == Edge.Lost)
        {
            Job.End(BlockError.EdgesLost);
        }

        bool hasPassed = edge == Edge.Falling && _hasRisen;
        bool hasPreset = HasPreset;
        _hasRisen = edge == Edge.Rising;
        HasPreset &= _hasRisen;
        _rise = _hasRisen ? raw : _rise;

        // A wide pulse that ends where it began has been left by the side it was entered, and that may be either.
        if (!hasPassed || (_isWide && raw == _rise))
        {
            return 0;
        }

        _hasReference &= _isWide || raw == _rise;
        _isWide |= raw != _rise;

        // Its lower side is the same place in both directions.
        long place = raw < _rise ? raw : _rise;
        Deviation = _hasReference ? CountSpace.Shortest(place - _reference, countsPerTurn) : 0;
        _reference = place;
        _hasReference = true;
        if (_tolerance > 0 && (Deviation > _tolerance || Deviation < -_tolerance))
        {
            Job.End(BlockError.IndexMisplaced);
            return 0;
        }

        long excess = hasPreset ? 0 : Deviation;
        Job.Hits += excess == 0 ? 0 : 1;
        return excess;
    }
}
