using System;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>The latest faults and events of all programs, with their times. It survives a power cut.</summary>
public sealed class FaultHistory
{
    public const int Capacity = 16;

    /// <summary>The words of an entry: code, code word, image id, count, seconds since 1970 (0 if unknown), and scan.</summary>
    public const int EntrySize = 6;

    internal const int Time = 4;

    /// <summary>When events should be saved.</summary>
    internal long DueUs = long.MaxValue;

    private const int Version = 1;
    private const int Position = 1;
    private const int Image = 2;
    private const int Repeats = 3;
    private const int Scan = 5;

    // Writing delays a scan and wears the flash, so events are saved ever more rarely.
    private const long FirstPauseUs = 60_000_000;
    private const long LongestPauseUs = 3_600_000_000;
    private const long SettlingUs = 1_000_000;

    private readonly Board _board;
    private readonly Chores _chores;
    private readonly MirroredRecord _record;
    private readonly int[] _words = new int[Capacity * EntrySize];
    private long _pauseUs = FirstPauseUs;
    private long _freeAtUs;
    private bool _isUnsaved;

    internal FaultHistory(Board board, Chores chores)
    {
        _chores = chores;
        _board = board;
        _record = new MirroredRecord(board.Storage, "faults");
    }

    public int Count { get; private set; }

    /// <summary>A word of an entry, newest first.</summary>
    public int WordAt(int entry, int word) => _words[(entry * EntrySize) + word];

    /// <summary>Empties it. Throws if that cannot be stored.</summary>
    public void Clear()
    {
        _record.Write([Version]);
        Count = 0;
        _isUnsaved = false;
    }

    internal void Load()
    {
        try
        {
            byte[]? content = _record.Read();
            int stored = content == null || content[0] != Version ? 0 : (content.Length - 1) / (EntrySize * 4);
            Count = stored < Capacity ? stored : Capacity;
            for (int i = 0; i < Count * EntrySize; i++)
            {
                _words[i] = LittleEndian.Read32(content!, 1 + (i * 4));
            }
        }
        catch (Exception)
        {
            // A log that cannot be read must not keep the machine from starting.
        }
    }

    /// <summary>Each new cause of a FAULT has an entry, unless it is the same as the last.</summary>
    internal void Add(FaultCode code, int position, long scan, int imageId, bool isRepeat, bool isNewCause)
    {
        int[] words = _words;
        int end = Count * EntrySize;
        int at = 0;
        while (at < end && (words[at] != (int)code || words[at + Position] != position || words[at + Image] != imageId))
        {
            at = isNewCause ? end : at + EntrySize;
        }

        int repeats = at == end ? 0 : words[at + Repeats];
        bool hasTime = at == 0 && isRepeat && scan > 0 && words[Scan] == (int)scan;
        at = at == end ? Room() : at;
        for (int i = at - 1; i >= 0; i--)
        {
            words[i + EntrySize] = words[i];
        }

        words[0] = (int)code;
        words[Position] = position;
        words[Image] = imageId;
        words[Repeats] = repeats == int.MaxValue ? repeats : repeats + 1;
        words[Time] = hasTime ? words[Time] : (int)_board.CalendarSeconds();
        words[Scan] = (int)scan;
        _isUnsaved = true;
        if (!isRepeat && DueUs == long.MaxValue)
        {
            long settledUs = _board.Clock.NowMicroseconds() + SettlingUs;
            DueUs = settledUs > _freeAtUs ? settledUs : _freeAtUs;
            _chores.Wake();
        }
    }

    internal void SaveEvents(long nowUs)
    {
        _freeAtUs = nowUs + _pauseUs;
        _pauseUs = _pauseUs * 2 < LongestPauseUs ? _pauseUs * 2 : LongestPauseUs;
        Save();
    }

    internal void Save()
    {
        DueUs = long.MaxValue;
        if (!_isUnsaved)
        {
            return;
        }

        try
        {
            var content = new byte[1 + (Count * EntrySize * 4)];
            content[0] = Version;
            for (int i = 0; i < Count * EntrySize; i++)
            {
                LittleEndian.Write32(content, 1 + (i * 4), _words[i]);
            }

            _record.Write(content);
            _isUnsaved = false;
        }
        catch (Exception)
        {
            // The entries stay in memory, where the link still reads them, and the next save tries again.
        }
    }

    // Events cannot push out the faults of the older half, nor faults the events.
    private int Room()
    {
        if (Count < Capacity)
        {
            return Count++ * EntrySize;
        }

        int faults = 0;
        for (int at = 0; at < _words.Length; at += EntrySize)
        {
            faults += _words[at] < (int)FaultCode.DivisionByZero ? 1 : 0;
        }

        int oldest = _words.Length - EntrySize;
        while (_words[oldest] < (int)FaultCode.DivisionByZero != faults > Capacity / 2)
        {
            oldest -= EntrySize;
        }

        return oldest;
    }
}
