using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>
/// Follows a port, which nothing resets. It moves on only when it also shows the result to the program, and whatever the program
/// asks for applies from the count that it was last shown. No count is lost in between.
/// </summary>
internal sealed class Counter
{
    /// <summary>The members of a COUNTER_REF.</summary>
    public const int MatchesAt = 0;
    public const int CountAt = 1;
    public const int PositionAt = 3;
    public const int VelocityAt = 5;
    public const int FrequencyAt = 7;
    public const int CountingAt = 9;
    public const int OverflowAt = 10;
    public const int UnderflowAt = 11;
    public const int Size = 12;

    public readonly CountSpace Space;
    public readonly Comparator Comparator;
    public readonly CounterEdges Edges;
    public readonly bool HasOutput;

    /// <summary>What it came to before this scan. Only one with an element has it.</summary>
    public Sweep? Swept;
    public int Cell;
    public long Count;

    /// <summary>All that it has counted, whatever presets and limits have made of that.</summary>
    public long Travel;

    /// <summary>What a count of the port adds: 1, -1, or 0 while it is held.</summary>
    public int Direction;

    // An input that chatters must not hold the scan.
    private const int MostReadings = 3;

    private readonly ICount? _port;
    private readonly int _timeBaseUs;
    private readonly int _outputWidthUs;
    private readonly Tachometer _tachometer;
    private Sweep? _sweeping;
    private int[] _cells = null!;
    private int _elementCell;
    private int _outputCell;
    private int _shownValue;
    private int _limitHit;
    private long _raw;
    private long _lookedUs;
    private long _outputOffUs;
    private double _rate;
    private bool _hasBegun;

    public Counter(int[] words, int row, Channels channels)
    {
        int channel = words[row + CounterRow.Channel];
        int compare = words[row + CounterRow.Compare];
        _port = channel < 0 ? null : (ICount)channels.PortOf(channel);
        _timeBaseUs = words[row + CounterRow.TimeBaseUs];
        _outputWidthUs = words[row + CounterRow.OutputWidthUs];
        _tachometer = new Tachometer(words[row + CounterRow.GateUs]);
        Space = new CountSpace(words, row);
        Comparator = new Comparator(this, compare < 0 ? null : (ICompare)channels.PortOf(compare));
        Edges = new CounterEdges(this, words, row, channels);
        HasOutput = words[row + CounterRow.OutputCell] >= 0 || (compare >= 0 && channels.Wanted[compare].First >= 0);
        if (words[row + CounterRow.ElementCell] >= 0)
        {
            Swept = new Sweep(Space.Ring);
            _sweeping = new Sweep(Space.Ring);
        }
    }

    public void Place(int[] words, int row, int[] cells)
    {
        _cells = cells;
        Cell = words[row + CounterRow.Cell];
        _elementCell = words[row + CounterRow.ElementCell];
        _outputCell = words[row + CounterRow.OutputCell];
        Edges.Place(words, row);
    }

    /// <summary>It goes on from what its cells hold, which is 0 unless they are retained.</summary>
    public void Start()
    {
        long kept = _elementCell < 0 ? Wide.At(_cells, Cell + CountAt) : _cells[_elementCell];
        Count = Space.Fold(kept);
        Direction = Space.IsInverted ? -1 : 1;
        Comparator.Matches = 0;
        _sweeping?.Clear();
        _limitHit = 0;
        _rate = 0;
        _outputOffUs = long.MinValue;
        _hasBegun = false;
        Show();
    }

    public void Stop()
    {
        Comparator.Stop();
        Edges.Disarm();
        TakeWrite();
        _rate = 0;
        Direction = 0;
        Show();
    }

    public void Sense(long nowUs)
    {
        if (!_hasBegun)
        {
            _hasBegun = true;
            _raw = Read(nowUs);
            _tachometer.Reset(Travel, nowUs);
            Edges.Begin(_cells);
        }

        Edges.Poll(_cells, nowUs);
        Follow(nowUs);
        _rate = _tachometer.Update(Travel, nowUs);
        Show();
        if (_sweeping is { } swept)
        {
            _sweeping = Swept;
            Swept = swept;
            _sweeping!.Clear();
        }
    }

    public void Act(long nowUs)
    {
        TakeWrite();
        if (Comparator.Job.IsArmed)
        {
            Comparator.EndScan();
        }

        if (_outputCell >= 0)
        {
            _outputOffUs = Comparator.WantsOutput ? nowUs + _outputWidthUs : _outputOffUs;
            Comparator.WantsOutput = false;
            _cells[_outputCell] = nowUs < _outputOffUs ? 1 : 0;
        }
    }

    /// <summary>Brings all its members up to date, outside the start of a scan.</summary>
    public void Refresh(long nowUs)
    {
        if (_hasBegun)
        {
            Follow(nowUs);
            Show();
        }
    }

    /// <summary>Brings its matches up to date. The rest waits for the scan, unless an input has preset it.</summary>
    public void Look(IClock clock)
    {
        if (!Comparator.Job.IsArmed)
        {
            return;
        }

        if (Edges.CanPreset && Edges.HasPresetWaiting())
        {
            Refresh(clock.NowMicroseconds());
        }
        else if (!Comparator.IsQuiet)
        {
            TakeWrite();
            _lookedUs = clock.NowMicroseconds();
            Comparator.Look(TravelAt(Read(_lookedUs)));
            ShowMatches();
        }
    }

    public long Read(long nowUs) => _port == null ? nowUs / _timeBaseUs : _port.Read();

    /// <summary>The raw count at an edge, which for the clock is its time.</summary>
    public long RawOf(CounterInput input) => _port == null ? input.TimeUs / _timeBaseUs : input.Raw;

    public long RawAt(long travel) => _raw + (Direction * (travel - Travel));

    public long TravelNow() => TravelAt(_port!.Read());

    public long CountOf(long raw) => Space.Fold(Count + (Direction * (raw - _raw)));

    /// <summary>Counts as the settings say for 1 and the other way for -1, or holds for 0.</summary>
    public void Steer(int way)
    {
        int direction = Space.IsInverted ? -way : way;
        if (direction != Direction)
        {
            Comparator.Suspend();
            Direction = direction;
            Comparator.Resume();
            _cells[Cell + CountingAt] = way == 0 ? 0 : 1;
        }
    }

    public void Preset(long count)
    {
        Jump(Space.Fold(count), 0);
        Show();
    }

    /// <summary>Presets it to 0 as of the moment at which it came to a count, if it has since the last scan and the last preset.</summary>
    public bool RestartFrom(long count)
    {
        if (_sweeping!.HasJumped || !Swept!.HasReachedSincePreset(count))
        {
            return false;
        }

        long beyond = Space.Ring == 0 ? Count - count : CountSpace.Shortest(Count - count, Space.Ring);
        long rounds = count == 0 ? 0 : beyond / count;
        if (rounds > 0 && count != 1 && count != -1)
        {
            _sweeping.Add(0, count > 0 ? count - 1 : count + 1);
        }

        Jump(Space.Fold(0), rounds > 0 ? beyond % count : beyond);
        Show();
        return true;
    }

    /// <summary>An input's edge presets it.</summary>
    public void PresetAt(long raw, long timeUs, long count, bool isRelative)
    {
        // An edge that slipped in just before the last look must not make the count seem to go back.
        Advance(raw, isNew: timeUs >= _lookedUs);
        Jump(Space.Fold(isRelative ? Count + count : count), 0);
    }

    /// <summary>Takes counts off the port's, as if it had never made them.</summary>
    public void Correct(long excess)
    {
        Comparator.Suspend();
        _raw += excess;
        Comparator.Resume();
    }

    /// <summary>Whoever has written to its element has preset it.</summary>
    public void TakeWrite()
    {
        if (_elementCell >= 0 && _cells[_elementCell] != _shownValue)
        {
            Preset(_cells[_elementCell]);
        }
    }

    public void ShowMatches() => _cells[Cell + MatchesAt] = Comparator.Matches;

    private long TravelAt(long raw) => Travel + (Direction * (raw - _raw));

    private void Follow(long nowUs)
    {
        TakeWrite();

        // A preset that has come before the reading must be applied before it, or the old position would run on past the edge.
        long raw;
        int readings = 0;
        do
        {
            Edges.Take();
            raw = Read(nowUs);
        } while (Edges.CanPreset && ++readings < MostReadings && Edges.HasPresetWaiting());

        // The clock is read as of the start of the scan, and an edge may be later than that.
        Advance(_port == null && raw < _raw ? _raw : raw, isNew: true);
        _lookedUs = nowUs;
    }

    private void Advance(long raw, bool isNew)
    {
        long moved = Direction * (raw - _raw);
        _raw = raw;
        Travel += moved;
        if (isNew && Comparator.Job.IsArmed && !Comparator.IsQuiet)
        {
            Comparator.Look(Travel);
        }

        if (moved != 0)
        {
            Move(moved, isNew);
        }
    }

    private void Move(long moved, bool isNew)
    {
        long from = Count;
        Count = Space.Fold(from + moved);
        bool isStopped = Space.HasRange && Count != from + moved;
        _limitHit = !isStopped ? 0 : (moved > 0 ? 1 : -1);
        if (isNew && (!isStopped || Count != from))
        {
            _sweeping?.Add(from, isStopped ? Count - from : moved);
        }

        if (isStopped)
        {
            Comparator.Jump(Travel, Count);
        }
    }

    // It was at that count so many counts ago.
    private void Jump(long count, long since)
    {
        Count = count;
        _limitHit = 0;
        Comparator.Jump(Travel - since, count);
        if (_sweeping != null)
        {
            _sweeping.HasJumped = Swept!.HasJumped = true;
        }

        if (since != 0)
        {
            Move(since, isNew: true);
        }
    }

    private void Show()
    {
        int[] cells = _cells;
        int at = Cell;
        cells[at + MatchesAt] = Comparator.Matches;
        Wide.Put(cells, at + CountAt, Count);
        Wide.PutReal(cells, at + PositionAt, Count / Space.CountsPerUnit);
        Wide.PutReal(cells, at + VelocityAt, _rate / Space.CountsPerUnit);
        Wide.PutReal(cells, at + FrequencyAt, _rate < 0 ? -_rate : _rate);
        cells[at + CountingAt] = Direction == 0 ? 0 : 1;
        cells[at + OverflowAt] = _limitHit > 0 ? 1 : 0;
        cells[at + UnderflowAt] = _limitHit < 0 ? 1 : 0;
        if (_elementCell >= 0)
        {
            cells[_elementCell] = _shownValue = (int)Count;
        }
    }
}
