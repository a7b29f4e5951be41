namespace NanoPlc.Compiler;

/// <summary>An EtherCAT slave as its ESI file or its EEPROM describes it.</summary>
public sealed record SlaveDescription
{
    public const long WholeRevision = 0xFFFF_FFFF;

    private const long Beckhoff = 2;

    /// <summary>The file's, for messages.</summary>
    public required string FileName { get; init; }

    /// <summary>An EEPROM often leaves PDOs and modes out, so what it does not list may still exist.</summary>
    public bool IsFromEeprom { get; init; }

    public long VendorId { get; init; }

    public string VendorName { get; init; } = string.Empty;

    public long ProductCode { get; init; }

    public long Revision { get; init; }

    /// <summary>The bits of the revision in which a spare part must agree.</summary>
    public long RevisionMask { get; init; }

    public long Serial { get; init; }

    /// <summary>Its order code, such as EL2828.</summary>
    public string Type { get; init; } = string.Empty;

    public string Name { get; init; } = string.Empty;

    public int? Profile { get; init; }

    /// <summary>The first bytes of its EEPROM, which set its controller up.</summary>
    public IReadOnlyList<byte> ConfigData { get; init; } = [];

    public IReadOnlyList<SyncManager> SyncManagers { get; init; } = [];

    /// <summary>What each FMMU is meant for.</summary>
    public IReadOnlyList<SyncUse> Fmmus { get; init; } = [];

    public IReadOnlyList<EtherCatPdo> Pdos { get; init; } = [];

    public IReadOnlyList<PdoGroup> PdoGroups { get; init; } = [];

    public bool HasCoe { get; init; }

    public bool CanAssignPdos { get; init; }

    public bool CanConfigurePdos { get; init; }

    public bool HasCompleteAccess { get; init; }

    /// <summary>It cannot take LRW.</summary>
    public bool ReadsApart { get; init; }

    public int PreOpMs { get; init; } = 3000;

    /// <summary>To SafeOp, and again to Op.</summary>
    public int OpMs { get; init; } = 10_000;

    public int MailboxMs { get; init; } = 2000;

    public IReadOnlyList<StartCommand> Commands { get; init; } = [];

    public IReadOnlyList<DcMode> DcModes { get; init; } = [];

    public SlaveObjects Objects { get; init; } = new(() => []);

    /// <summary>The idents of the modules in its slots, with 0 for an empty one between them; null unless it is to be told them.</summary>
    public IReadOnlyList<long>? ModuleList { get; init; }

    /// <summary>Null unless it has both halves.</summary>
    public (SyncManager Out, SyncManager In)? Mailbox =>
        SyncManagers.FirstOrDefault(manager => manager is { Use: SyncUse.MailboxOut, Length: > 0 }) is { } sent
        && SyncManagers.FirstOrDefault(manager => manager is { Use: SyncUse.MailboxIn, Length: > 0 }) is { } taken
            ? (sent, taken)
            : null;

    /// <summary>In their order.</summary>
    public IEnumerable<SyncManager> ManagersOf(bool isToDevice) =>
        SyncManagers.Where(manager => manager.Use == (isToDevice ? SyncUse.Outputs : SyncUse.Inputs));

    /// <summary>For a file that does not say. Beckhoff keeps a terminal's variant in the low word.</summary>
    internal static long UsualRevisionMask(long vendor) => vendor == Beckhoff ? 0xFFFF : 0;
}

/// <summary>As the EEPROM numbers the kinds of sync manager.</summary>
public enum SyncUse
{
    None,
    MailboxOut,
    MailboxIn,
    Outputs,
    Inputs,
}

/// <summary>The length is the one that holds where no PDO says otherwise.</summary>
public sealed record SyncManager(int Number, SyncUse Use, int Start, int Length, int Control)
{
    public const int Most = 16;

    /// <summary>It only stands for registers that an FMMU maps, and is never switched on.</summary>
    public bool IsVirtual { get; init; }

    /// <summary>Of one for process data, which may also have a single buffer, as a mailbox has.</summary>
    internal static SyncUse DirectionOf(int control) => (control & 0x04) != 0 ? SyncUse.Outputs : SyncUse.Inputs;

    /// <summary>For a file that does not say: the control byte has the mode and the direction.</summary>
    internal static SyncUse UseOf(int control) =>
        (control & 0x0F) switch
        {
            0x00 => SyncUse.Inputs,
            0x02 => SyncUse.MailboxIn,
            0x04 => SyncUse.Outputs,
            0x06 => SyncUse.MailboxOut,
            _ => SyncUse.None,
        };
}

public enum SlaveTransition
{
    ToPreOp,
    ToSafeOp,
    ToOp,
}

/// <summary>An SDO download that a slave's file asks for.</summary>
public sealed record StartCommand(SlaveTransition Transition, int Index, int Sub, IReadOnlyList<byte> Data, bool IsComplete);
