using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Restores the loaded program's retained values, and saves them when they change, at most once an interval.</summary>
internal sealed class Retainer(Plc plc)
{
    /// <summary>When <see cref="Step"/> next has something to do.</summary>
    public long DueUs = long.MaxValue;

    /// <summary>Whether any value came from a snapshot, or from the run before a stop.</summary>
    public bool HasRestored;

    /// <summary>The program's clock in the snapshot that was restored.</summary>
    public int TimeMs;

    private const string Name = "retain";
    private const long LongestLookUs = 1_000_000;
    private const long HalfScanLookUs = 10_000;

    // At 100 kHz, writing this much and reading it back takes about 5 ms.
    private const int FramStepBytes = 20;

    private readonly SnapshotFiles _flash = new(plc.Board.Storage, Name, plc.Board.StorageStepBytes, plc.Board.ProgramBytes);
    private SnapshotFiles? _fram;
    private RetainedValues? _retained;
    private SnapshotWriter? _writer;
    private int[] _saved = new int[0];
    private int _sequence;

    // Whether the stored snapshot has other entries than this program's would.
    private bool _isForeign;
    private bool _isNewestInFram;
    private bool _hasStarted;
    private bool _isUnsaved;
    private long _freeAtUs;
    private int _compared;
    private int _run;
    private int _entry;

    // The tickets of Hurry: the last one given, the last that the newest snapshot serves, and the last that a stored one does.
    private int _asked;
    private int _taken;
    private int _served;

    /// <summary>False while the stored values have not been read, so that nothing overwrites them.</summary>
    public bool IsReady => _retained != null;

    private SnapshotFiles Files => _fram ?? _flash;

    public void Forget()
    {
        _retained = null;
        _writer = null;
        _saved = new int[0];
        HasRestored = false;
        _hasStarted = false;
        _isForeign = false;
        DueUs = long.MaxValue;
    }

    /// <summary>Gives a program that has just been connected its stored values. Returns what went wrong, if anything.</summary>
    public FaultCode Restore(RetainedValues retained)
    {
        Forget();
        Snapshot? snapshot;
        try
        {
            snapshot = Open(FramOf(retained));
        }
        catch (Exception)
        {
            return retained.Values.CellCount > 0 ? FaultCode.RetainUnreadable : FaultCode.None;
        }

        bool isLost = _fram is { IsLost: true } || (snapshot == null && _flash.IsLost);
        snapshot = isLost ? null : snapshot;
        if (snapshot != null)
        {
            HasRestored = retained.Values.Restore(snapshot.Words);
            TimeMs = snapshot.TimeMs;
        }

        // The layout says nothing of spare elements, but one that has found no place makes a new snapshot shorter.
        _saved = Take(retained);
        _isForeign =
            snapshot == null ? _saved.Length > 0 : snapshot.Layout != retained.Values.Layout || snapshot.Words.Length != _saved.Length;
        _isUnsaved = false;
        Watch(retained);
        return isLost && retained.Values.CellCount > 0 ? FaultCode.RetainLost : FaultCode.None;
    }

    /// <summary>Goes on with a program that has taken over online, and has its values from the one before.</summary>
    public void TakeOver(RetainedValues retained)
    {
        // A save that is broken off must not wait for another interval.
        _freeAtUs = _writer == null ? _freeAtUs : 0;
        _isUnsaved |= _saved.Length > 0 || retained.Values.CellCount > 0 || retained.Spare != null;
        bool wasReady = IsReady;
        bool hasRestored = HasRestored;

        // If the storage fails, nothing is left that could be saved in the wrong place.
        Forget();
        IStorage? fram = FramOf(retained);
        if (!wasReady || fram != _fram?.Storage)
        {
            Open(fram);
        }

        HasRestored = hasRestored;
        _hasStarted = true;
        Watch(retained);
    }

    /// <summary>A program that starts makes the snapshot its own, which drops the values that it has no place for.</summary>
    public void Start()
    {
        HasRestored |= _hasStarted && _retained is { Values.CellCount: > 0 };
        _hasStarted = true;
        if (_isForeign)
        {
            _isUnsaved = true;
            DueUs = 0;
            plc.Chores.Wake();
        }
    }

    /// <summary>
    /// Asks for a snapshot of this scan or a later one, whatever the interval, and gives a ticket for it. One that is being written
    /// ends first, or else a program that kept asking would never have any stored.
    /// </summary>
    public int Hurry()
    {
        if (IsReady)
        {
            _isUnsaved = true;
            DueUs = _freeAtUs = 0;
            plc.Chores.Wake();
        }

        return ++_asked;
    }

    public bool HasServed(int ticket) => _served - ticket >= 0;

    /// <summary>Takes one short step. Returns false if a save has failed.</summary>
    public bool Step(long nowUs)
    {
        RetainedValues retained = _retained!;
        try
        {
            if (_writer != null)
            {
                if (_writer.Step())
                {
                    Saved();
                    DueUs = _freeAtUs;
                }
            }
            else if (nowUs < _freeAtUs)
            {
                DueUs = _freeAtUs;
            }
            else if (_asked != _served && retained.Stable.IsTorn)
            {
                // The scan that has asked may be the one that the debugger holds.
                DueUs = nowUs + HalfScanLookUs;
            }
            else if (_isUnsaved)
            {
                _freeAtUs = nowUs + retained.IntervalUs;
                _writer = Files.Begin(NextSnapshot(retained));
            }
            else if (CompareSome(retained, plc.Board.StorageStepBytes) && !_isUnsaved)
            {
                DueUs = nowUs + (retained.IntervalUs < LongestLookUs ? retained.IntervalUs : LongestLookUs);
            }

            return true;
        }
        catch (Exception)
        {
            _writer = null;
            DueUs = _freeAtUs = nowUs + (retained.IntervalUs > LongestLookUs ? retained.IntervalUs : LongestLookUs);
            return false;
        }
    }

    /// <summary>Saves what has changed, however long it takes. Returns false if that has failed.</summary>
    public bool SaveNow()
    {
        if (_retained == null)
        {
            return true;
        }

        try
        {
            // A snapshot that is half written is out of date, and its file is the one to write again.
            _writer = null;
            _compared = 0;
            if (!_isUnsaved)
            {
                CompareSome(_retained, int.MaxValue);
            }

            if (_isUnsaved)
            {
                Files.Write(NextSnapshot(_retained));
                Saved();
            }

            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    /// <summary>Puts the values where the next program will find them, even after a power cut.</summary>
    /// <exception cref="RefusedException">They could not be saved.</exception>
    public void HandOver(RetainedValues next, bool isOnline)
    {
        if (_retained == null || (isOnline && _fram == null && !next.Has(RetainOptions.InFram)))
        {
            return;
        }

        // The next program may name another FRAM or none, but it always looks in the board's own storage too.
        SnapshotFiles? fram = _fram;
        _isUnsaved |= _isNewestInFram;
        _fram = null;
        bool isSaved = SaveNow();
        _fram = fram;
        if (!isSaved && (fram == null || !SaveNow()))
        {
            throw new RefusedException(Refusal.StorageFailed);
        }
    }

    /// <summary>Stores that there are no values. The program needs <see cref="Restore"/> afterwards.</summary>
    public void Clear(RetainedValues? retained)
    {
        Forget();

        // Also with no program, as the pins outlast a format, and values left in a FRAM would count as the later ones.
        Open(retained == null ? plc.Board.Wiring?.Fram : FramOf(retained));
        var nothing = new Snapshot(new int[0], 0, 0) { Sequence = ++_sequence };

        // Both files of each, so that damage to one cannot bring the old values back.
        for (int file = 0; file < 2; file++)
        {
            _fram?.Write(nothing);
            _flash.Write(nothing);
        }
    }

    private static int[] Take(RetainedValues retained, int[]? last = null)
    {
        retained.Stable.Take();
        if (retained.Spare != null)
        {
            retained.Spare.HasChanged = false;
        }

        return retained.Values.Snapshot(retained.Stable, last);
    }

    // The board's own storage must not stand in for a FRAM that could not be opened.
    private IStorage? FramOf(RetainedValues retained) =>
        retained.Has(RetainOptions.InFram) && plc.Board.Wiring is { } wiring
            ? wiring.Fram ?? throw new RefusedException(Refusal.StorageFailed)
            : null;

    private Snapshot? Open(IStorage? fram)
    {
        _fram = fram == null ? null : new SnapshotFiles(fram, Name, FramStepBytes, plc.Board.ProgramBytes);
        Snapshot? newest = _flash.Read();
        Snapshot? other = _fram?.Read();
        _isNewestInFram = other != null && (newest == null || other.Sequence - newest.Sequence >= 0);
        newest = _isNewestInFram ? other : newest;
        _sequence = newest == null ? 0 : newest.Sequence;
        return newest;
    }

    private void Watch(RetainedValues retained)
    {
        _retained = retained;
        _writer = null;
        _compared = 0;
        DueUs = retained.Values.CellCount > 0 || retained.Spare != null || _isUnsaved ? 0 : long.MaxValue;

        // The program before may have had a longer interval.
        long latestUs = plc.Board.Clock.NowMicroseconds() + retained.IntervalUs;
        _freeAtUs = _freeAtUs < latestUs ? _freeAtUs : latestUs;
    }

    private Snapshot NextSnapshot(RetainedValues retained)
    {
        _compared = 0;
        _saved = Take(retained, _saved);
        _taken = retained.Stable.IsTorn ? _served : _asked;
        return new Snapshot(_saved, retained.Values.Layout, plc.Scanner.LastTimeMs) { Sequence = ++_sequence };
    }

    private void Saved()
    {
        _served = _taken;
        _writer = null;
        _isUnsaved = _asked != _served;
        _isForeign = false;
        _isNewestInFram = _fram != null;
    }

    // Scans come between the steps. That does no harm, as a difference only leads to a new snapshot.
    private bool CompareSome(RetainedValues retained, int words)
    {
        if (_compared == 0)
        {
            retained.Stable.Take();
            _run = 0;
            _entry = 0;
        }

        int end = retained.Values.CellWords;
        _compared = retained.Stable.Compare(_saved, _compared, end - _compared < words ? end : _compared + words, ref _run, ref _entry);
        _isUnsaved = _compared < 0 || retained.Spare is { HasChanged: true };
        if (_isUnsaved || _compared == end)
        {
            _compared = 0;
        }

        return _compared == 0;
    }
}
