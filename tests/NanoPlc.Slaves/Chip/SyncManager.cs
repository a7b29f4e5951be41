namespace NanoPlc.Slaves;

/// <summary>Guards an area of memory. A buffer opens at its first byte and changes hands at its last.</summary>
internal sealed class SyncManager(byte[] memory, int number)
{
    private const int RepeatBit = 2;

    private readonly int _at = Register.SyncManagers + (8 * number);
    private bool _isOpen;

    public int Start { get; private set; }

    public int End { get; private set; }

    public bool IsEnabled { get; private set; }

    public int Control => memory[_at + 4];

    public bool IsMailbox => (Control & 3) == 2;

    public bool IsWrittenByMaster => (Control & 0x0C) == 4;

    public bool TriggersWatchdog => (Control & 0x40) != 0;

    public bool IsFull => (memory[_at + 5] & 8) != 0;

    public bool WantsRepeat => ((memory[_at + 6] ^ memory[_at + 7]) & RepeatBit) != 0;

    /// <summary>The slave's controller has deactivated it, which locks its area.</summary>
    public bool IsLocked
    {
        get => (memory[_at + 7] & 1) != 0;
        set
        {
            memory[_at + 7] = (byte)((memory[_at + 7] & ~1) | (value ? 1 : 0));
            if (value)
            {
                Empty();
            }
        }
    }

    /// <summary>Takes over its registers. True if it was switched on or off.</summary>
    public bool Configure()
    {
        bool wasEnabled = IsEnabled;
        Start = memory.Word(_at);
        End = Start + memory.Word(_at + 2);
        IsEnabled = (memory[_at + 6] & 1) != 0 && End > Start;
        if (!IsEnabled)
        {
            Empty();
        }

        return IsEnabled != wasEnabled;
    }

    /// <summary>Whether its register at this offset takes a write now.</summary>
    public bool Takes(int offset) => offset > 4 || (memory[_at + 6] & 1) == 0;

    public bool Admits(int from, bool writes) =>
        !IsLocked && writes == IsWrittenByMaster && (_isOpen || from <= Start) && (!IsMailbox || IsFull != writes);

    /// <summary>Notes an access that was admitted. True if it completed the buffer.</summary>
    public bool Access(int to)
    {
        _isOpen = to < End;
        if (!_isOpen)
        {
            Hand(IsWrittenByMaster);
        }

        return !_isOpen;
    }

    /// <summary>Either side has written the buffer, or has read it.</summary>
    public void Hand(bool isWritten) =>
        memory[_at + 5] = (byte)(
            !isWritten ? 2
            : IsMailbox ? 9
            : 1
        );

    public void AcknowledgeRepeat() => memory[_at + 7] = (byte)((memory[_at + 7] & ~RepeatBit) | (memory[_at + 6] & RepeatBit));

    public void Empty()
    {
        _isOpen = false;
        memory[_at + 5] = 0;
    }
}
