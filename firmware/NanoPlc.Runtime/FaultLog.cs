namespace NanoPlc.Runtime;

/// <summary>The latest faults of the loaded program. Repeats share an entry, so they cannot push the others out.</summary>
public sealed class FaultLog
{
    public const int NoPosition = -1;

    /// <summary>This position and those below it stand for the details of events.</summary>
    public const int FirstDetail = -2;

    public const int Capacity = 8;

    public readonly FaultHistory History;

    private readonly FaultEntry[] _entries = new FaultEntry[Capacity];
    private int _imageId;

    internal FaultLog(FaultHistory history)
    {
        History = history;
        for (int i = 0; i < Capacity; i++)
        {
            _entries[i] = new FaultEntry();
        }
    }

    public int Count { get; private set; }

    /// <summary>What put the PLC into FAULT; <see cref="FaultCode.None"/> in the other states.</summary>
    public FaultCode Cause { get; private set; }

    public int CausePosition { get; private set; } = NoPosition;

    /// <summary>How much has been logged since the PLC last started or stopped.</summary>
    internal int SinceStart { get; private set; }

    /// <summary>Whether no other fault has followed the cause.</summary>
    internal bool HasOneCause { get; private set; }

    /// <summary>The entries, newest first.</summary>
    public FaultEntry At(int index) => _entries[index];

    /// <summary>Logs something that has no place in the program, and does not stop it.</summary>
    public void AddEvent(FaultCode code) => Add(code, NoPosition, 0);

    /// <summary>The same with a number from 0 on, which takes the position's place. The code says what it means.</summary>
    public void AddEvent(FaultCode code, int detail, long scan) => Add(code, FirstDetail - detail, scan);

    internal void AddFault(FaultCode code, int position, long scan)
    {
        HasOneCause = Cause == FaultCode.None;
        Add(code, position, scan, HasOneCause);
        if (Cause != FaultCode.None)
        {
            return;
        }

        Cause = code;
        CausePosition = position;
    }

    internal void Add(FaultCode code, int position, long scan, bool isNewCause = false)
    {
        int index = 0;
        while (index < Count && (_entries[index].Code != code || _entries[index].Position != position))
        {
            index++;
        }

        if (index == Count)
        {
            if (Count < Capacity)
            {
                Count++;
            }

            index = Count - 1;
            _entries[index].Count = 0;
        }

        var entry = _entries[index];
        for (; index > 0; index--)
        {
            _entries[index] = _entries[index - 1];
        }

        _entries[0] = entry;
        entry.Code = code;
        entry.Position = position;
        entry.Scan = scan;
        if (entry.Count < int.MaxValue)
        {
            entry.Count++;
        }

        SinceStart += SinceStart < int.MaxValue ? 1 : 0;
        History.Add(entry, _imageId, isNewCause);
    }

    internal void Acknowledge()
    {
        Cause = FaultCode.None;
        CausePosition = NoPosition;
        SinceStart = 0;
    }

    /// <summary>Starts on another program, in which the old positions mean nothing.</summary>
    internal void Begin(int imageId)
    {
        _imageId = imageId;
        Count = 0;
    }
}
