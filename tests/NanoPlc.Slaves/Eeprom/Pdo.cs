namespace NanoPlc.Slaves;

/// <summary>An object in a PDO. Index 0 is a gap.</summary>
public readonly record struct PdoEntry(int Index, int Sub, int Bits);

/// <summary>A PDO as an EEPROM lists it, with the sync manager that it is assigned to at first.</summary>
public sealed record Pdo(int Index, int SyncManager, params PdoEntry[] Entries)
{
    public const int Unassigned = 255;

    public bool IsFixed { get; init; }

    public bool IsOutput => Index < 0x1A00;
}

public enum SyncManagerUse
{
    None,
    MailboxOut,
    MailboxIn,
    Outputs,
    Inputs,
}

public sealed record SyncManagerEntry(int Start, int Length, int Control, SyncManagerUse Use);
