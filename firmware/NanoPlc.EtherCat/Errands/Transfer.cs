using NanoPlc.Fieldbus;

namespace NanoPlc.EtherCat;

/// <summary>What the top byte of a transfer's address says. Images and link messages hold these numbers.</summary>
public enum SlaveSpace
{
    /// <summary>By SDO: the index times 256, plus the sub-index.</summary>
    Dictionary = 0,

    /// <summary>The same by complete access, from sub-index 0 or 1 on.</summary>
    WholeObject = 1,
    Registers = 2,

    /// <summary>The SII, by words.</summary>
    Eeprom = 3,
}

/// <summary>A read or a write of a slave's objects, registers or EEPROM.</summary>
internal sealed class Transfer : Request
{
    public SlaveSpace Space;

    /// <summary>The one after it in its mailbox's queue.</summary>
    public Transfer? Next;

    private const int EepromWords = 1 << 18;

    private readonly MemoryAccess _access;
    private readonly IWaiting? _owner;
    private Mailbox? _mailbox;

    public Transfer(ErrandQueue queue, int capacity, IWaiting? owner)
        : base(capacity)
    {
        _access = new MemoryAccess(queue, this);
        _owner = owner;
    }

    public static Request[] Many(ErrandQueue queue, int count, int capacity)
    {
        var all = new Request[count];
        for (int i = 0; i < count; i++)
        {
            all[i] = new Transfer(queue, capacity, null);
        }

        return all;
    }

    public static bool CanReach(int address, int size)
    {
        int low = address & ((1 << BusFormat.SpaceShift) - 1);
        return (SlaveSpace)(address >> BusFormat.SpaceShift) switch
        {
            SlaveSpace.Dictionary => true,
            SlaveSpace.WholeObject => (low & 0xFF) <= 1,
            SlaveSpace.Registers => low + size <= Esc.Memory,
            SlaveSpace.Eeprom => (size & 1) == 0 && low + size <= EepromWords,
            _ => false,
        };
    }

    /// <summary>False if it has ended at once, as there is no such slave or it has no open mailbox. Its owner is then not told.</summary>
    /// <param name="target">As an errand has it, or 0.</param>
    /// <param name="mailbox">That slave's.</param>
    /// <param name="address">With its space.</param>
    /// <param name="isWrite">Then the data must be in place.</param>
    /// <param name="size">The bytes to write, or the most to read.</param>
    /// <param name="timeoutUs">For each answer.</param>
    public bool Begin(int target, Mailbox? mailbox, int address, bool isWrite, int size, int timeoutUs)
    {
        Begin(address & ((1 << BusFormat.SpaceShift) - 1), isWrite, size, timeoutUs);
        Space = (SlaveSpace)(address >> BusFormat.SpaceShift);
        _mailbox = Space <= SlaveSpace.WholeObject ? mailbox : null;
        if (target != 0 && Space > SlaveSpace.WholeObject)
        {
            _access.Begin(target);
        }
        else if (target != 0 && _mailbox is { IsOpen: true })
        {
            _mailbox.Add(this);
        }
        else
        {
            Outcome = Space <= SlaveSpace.WholeObject && mailbox == null ? SdoOutcome.BadRequest : SdoOutcome.NoAnswer;
        }

        return Outcome == SdoOutcome.Waiting;
    }

    public void End(SdoOutcome outcome, int abortCode = 0)
    {
        Outcome = outcome;
        AbortCode = abortCode;
        _owner?.Resume();
    }

    public void Cancel()
    {
        if (Outcome == SdoOutcome.Waiting)
        {
            Outcome = SdoOutcome.Forgotten;
            _access.Cancel();
            _mailbox?.Remove(this);
        }
    }
}
