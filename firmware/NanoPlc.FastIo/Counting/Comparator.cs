using NanoPlc.Hal;

namespace NanoPlc.FastIo;

/// <summary>
/// Takes a counter through its targets, each measured from an anchor: the match before, or where the compare began or a preset
/// landed. With a port the board matches them from a queue; with none, a look finds those that have been passed.
/// </summary>
internal sealed class Comparator(Counter counter, ICompare? port)
{
    public readonly Job Job = new();
    public readonly Targets Targets = new();
    public readonly bool HasPort = port != null;

    /// <summary>Since the start of RUN.</summary>
    public int Matches;

    /// <summary>Whether a match has asked for the output since this was last cleared.</summary>
    public bool WantsOutput;

    /// <summary>Whether the block or the rung that armed it earlier has called again in this scan.</summary>
    public bool IsTended;

    /// <summary>Set by an online change, for its first scan.</summary>
    public bool MayBeOrphaned;

    private const int ScansOfAHabit = 3;
    private const int MostQueued = 64;
    private const int MostAtOneLook = 256;
    private const long Never = -1;

    private readonly CountSpace _space = counter.Space;
    private long _next;
    private long _queued;
    private long _lastQueued;
    private int _portMatches;
    private int _scansTended;
    private long _anchorTravel;
    private long _anchorCount;
    private long _target;
    private long _below;
    private long _above;
    private bool _needsArrival;
    private bool _drivesOutput;

    /// <summary>Whether a look could find nothing, of one that is armed. Most looks end here.</summary>
    public bool IsQuiet => port != null && _queued != _next && port.Matches == _portMatches;

    private bool IsQueueing => HasPort && Job.IsArmed;

    // The next target is where the count already is, so that must first move off it.
    private bool IsParked => _below == Never && _above == Never;

    /// <summary>Call <see cref="Disarm"/> before setting the targets, and this after.</summary>
    /// <param name="operation">The call that arms it.</param>
    /// <param name="drivesOutput">Whether matches pulse the output.</param>
    /// <param name="needsArrival">Whether only counting to a target matches, and not starting on it or a preset to it.</param>
    public int Arm(int operation, bool drivesOutput, bool needsArrival)
    {
        int ticket = Job.Begin(operation);
        _drivesOutput = drivesOutput;
        _needsArrival = needsArrival;
        _next = 0;
        _scansTended = 0;
        _target = Targets.At(0);
        Anchor(counter.Travel, Targets.IsRelative ? 0 : counter.Count, needsArrival);
        Resume();
        Look(counter.Travel);
        return ticket;
    }

    /// <summary>A pulse that has begun keeps its width.</summary>
    public void Disarm()
    {
        Suspend();
        Job.IsArmed = false;
    }

    /// <summary>Disarms it if an online change has taken away a block that called in every scan.</summary>
    public void EndScan()
    {
        if (MayBeOrphaned && !IsTended && _scansTended == ScansOfAHabit)
        {
            Disarm();
        }

        _scansTended = !IsTended ? 0 : _scansTended + (_scansTended < ScansOfAHabit ? 1 : 0);
        IsTended = MayBeOrphaned = false;
    }

    public void Stop()
    {
        Job.IsArmed = false;
        WantsOutput = false;
        port?.Stop();
    }

    /// <summary>Empties the board's queue, before the way in which the counter follows its port changes.</summary>
    public void Suspend()
    {
        // First what the queue was too short for, and last what matched in the meantime.
        if (IsQueueing)
        {
            Look(counter.Travel);
            port!.Restart(0, _drivesOutput);
            Collect();
            _queued = _next;
        }
    }

    public void Resume()
    {
        _queued = _next;
        if (IsQueueing)
        {
            port!.Restart(counter.RawAt(_anchorTravel), _drivesOutput);
            _portMatches = port.Matches;
            Fill();
        }
    }

    /// <summary>The count has become another without travelling there. What it has leapt over does not match.</summary>
    public void Jump(long travel, long count)
    {
        if (Job.IsArmed && !Targets.IsRelative)
        {
            Suspend();
            Anchor(travel, count, _needsArrival || (_next > 0 && _space.Fold(Targets.At(_next - 1)) == count));
            Resume();
        }
    }

    /// <summary>Counts the matches so far.</summary>
    public void Look(long travel)
    {
        long last = _next + MostAtOneLook;
        while (port != null && _next < last && Collect())
        {
            Fill();
        }

        while (port == null && Job.IsArmed && _next < last && HasPassed(travel - _anchorTravel))
        {
            Match(isAbove: _above != Never && travel - _anchorTravel >= _above);
        }

        if (Job.IsArmed && IsParked)
        {
            long count = _space.Fold(_anchorCount + (port == null ? travel : counter.TravelNow()) - _anchorTravel);
            if (count != _anchorCount)
            {
                Anchor(_anchorTravel + count - _anchorCount, count, mustLeave: false);
                Resume();
            }
        }
    }

    private bool HasPassed(long moved) => (_above != Never && moved >= _above) || (_below != Never && -moved >= _below);

    private void Anchor(long travel, long count, bool mustLeave)
    {
        _anchorTravel = travel;
        _anchorCount = count;
        Measure(_target - count, mustLeave, out _below, out _above);
    }

    private void Measure(long distance, bool mustLeave, out long below, out long above)
    {
        long ring = Targets.IsRelative ? 0 : _space.Ring;
        if (ring != 0)
        {
            above = CountSpace.Modulo(distance, ring);
            below = above == 0 ? 0 : ring - above;
        }
        else
        {
            above = distance >= 0 ? distance : Never;
            below = distance <= 0 ? -distance : Never;
        }

        if (above == 0 && mustLeave)
        {
            above = below = ring == 0 ? Never : ring;
        }
    }

    private void Match(bool isAbove)
    {
        Matches++;
        Job.Hits++;
        WantsOutput |= _drivesOutput;
        if (++_next == Targets.Length)
        {
            Job.End(BlockError.None);
            return;
        }

        long reached = _target;
        _target = Targets.At(_next);
        Anchor(_anchorTravel + (isAbove ? _above : -_below), reached, mustLeave: true);
    }

    private bool Collect()
    {
        int found = Job.IsArmed ? port!.Matches - _portMatches : 0;
        long travel = found > 0 ? counter.TravelNow() : 0;
        _portMatches += found;
        for (int i = 0; i < found && _next < _queued; i++)
        {
            // On a ring the board does not say which way it came, so it is the nearer one.
            Match(isAbove: _below == Never || (_above != Never && 2 * (travel - _anchorTravel) >= _above - _below));
        }

        return found > 0;
    }

    private void Fill()
    {
        // A counter that is held can only match where it stands.
        while (
            Job.IsArmed
            && (counter.Direction != 0 || (_queued == _next && _above == 0))
            && _queued < Targets.Length
            && _queued - _next < MostQueued
        )
        {
            long target = _queued == _next ? _target : Targets.At(_queued);
            long below = _below;
            long above = _above;
            if (_queued != _next)
            {
                Measure(target - _lastQueued, mustLeave: true, out below, out above);
            }

            if ((below == Never && above == Never) || !(counter.Direction > 0 ? port!.Add(below, above) : port!.Add(above, below)))
            {
                return;
            }

            _lastQueued = target;
            _queued++;
        }
    }
}
