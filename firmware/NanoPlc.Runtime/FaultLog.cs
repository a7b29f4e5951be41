namespace NanoPlc.Runtime;

/// <summary>The latest faults of the loaded program. Repeats share an entry, so they cannot push the others out.</summary>
public sealed class FaultLog
{
    public const int NoPosition = -1;

    /// <summary>This position and those below it stand for the details of events.</summary>
    public const int FirstDetail = -2;

    public const int Capacity = 8;

    public readonly FaultHistory History;

    private const int Position = 1;
    private const int Repeats = 2;
    private const int Scan = 3;
    private const int EntrySize = 5;

    // Words and not objects, which would take three times the heap.
    private readonly int[] _words = new int[Capacity * EntrySize];
    private int _imageId;

    internal FaultLog(FaultHistory history) => History = history;

    public int Count { get; private set; }

    /// <summary>What put the PLC into FAULT; <see cref="FaultCode.None"/> in the other states.</summary>
    public FaultCode Cause { get; private set; }

    public int CausePosition { get; private set; } = NoPosition;

    /// <summary>How much has been logged since the PLC last started or stopped.</summary>
    internal int SinceStart { get; private set; }

    /// <summary>Whether no other fault has followed the cause.</summary>
    internal bool HasOneCause { get; private set; }

    /// <summary>An entry is one kind of fault at one place, however often it happened. The newest is entry 0.</summary>
    public FaultCode CodeAt(int entry) => (FaultCode)_words[entry * EntrySize];

    /// <summary>A code word of the instruction at fault, or <see cref="NoPosition"/>.</summary>
    public int PositionAt(int entry) => _words[(entry * EntrySize) + Position];

    public int CountAt(int entry) => _words[(entry * EntrySize) + Repeats];

    /// <summary>The scan in which it last happened, counted from the start.</summary>
    public long ScanAt(int entry) => Vm.Wide.At(_words, (entry * EntrySize) + Scan);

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
        int[] words = _words;
        int end = Count * EntrySize;
        int at = 0;
        while (at < end && (words[at] != (int)code || words[at + Position] != position))
        {
            at += EntrySize;
        }

        int repeats = at < end ? words[at + Repeats] : 0;
        if (at == words.Length)
        {
            at -= EntrySize;
        }
        else if (at == end)
        {
            Count++;
        }

        for (int i = at - 1; i >= 0; i--)
        {
            words[i + EntrySize] = words[i];
        }

        words[0] = (int)code;
        words[Position] = position;
        words[Repeats] = repeats == int.MaxValue ? repeats : repeats + 1;
        Vm.Wide.Put(words, Scan, scan);
        SinceStart += SinceStart < int.MaxValue ? 1 : 0;
        History.Add(code, position, scan, _imageId, isRepeat: repeats > 0, isNewCause);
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
