using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>A step of a slave's start.</summary>
internal sealed record SlaveStep(StepKind Kind, int Number, IReadOnlyList<byte> Bytes)
{
    /// <summary>Of the object that it downloads.</summary>
    public int Address => Number & 0xFF_FFFF;

    public static SlaveStep Download(int index, int sub, IReadOnlyList<byte> bytes, DownloadOptions options = DownloadOptions.None) =>
        new(StepKind.Download, (index << 8) | sub | (int)options, bytes);
}

/// <summary>An input or an output of a slave.</summary>
/// <param name="Link">With a pattern, its object only has the type that plc.toml gives.</param>
/// <param name="IsCyclic">Whether it is exchanged with the motion cycle, and not with the scan.</param>
/// <param name="Pattern">For all the entries whose names fit.</param>
internal sealed record SlaveLink(ObjectLink Link, bool IsCyclic, ChannelPattern? Pattern = null);

/// <summary>One <c>[[slave]]</c>, and what its axes have added to it.</summary>
internal sealed class EtherCatSlave(SettingTable table, int number)
{
    public SettingTable Table => table;

    /// <summary>Among those that are enabled.</summary>
    public int Number => number;

    public Token? Name { get; set; }

    public bool IsEnabled { get; set; }

    public int Alias { get; set; }

    /// <summary>With the identity that it must have; null after an error.</summary>
    public SlaveDescription? Description { get; set; }

    public bool? IsRequired { get; set; }

    public bool StopsAxes { get; set; }

    public TomlValue? Status { get; set; }

    public TomlValue? Online { get; set; }

    /// <summary>Null for the default, and 0 for none.</summary>
    public int? WatchdogMs { get; set; }

    /// <summary>Null for the default.</summary>
    public DcMode? Sync { get; set; }

    public int SyncShiftNs { get; set; }

    /// <summary>What rxpdos (for true) and txpdos say.</summary>
    public Dictionary<bool, List<ListedPdo>> Listed { get; } = [];

    public List<SlaveStep> Writes { get; } = [];

    public List<SlaveLink> Links { get; } = [];

    public List<SlaveDrive> Drives { get; } = [];

    public IEnumerable<string> RemoteTerminals(TerminalNames terminals) =>
        Links
            .SelectMany(item => item.Link.Names.Where(name => LinkBinder.IsRemote(item.Link, name, terminals)))
            .Select(name => name.Text!.Trim());

    /// <summary>A drive follows the clocks, and so does a slave that has no other mode.</summary>
    public DcMode? Mode =>
        Sync
        ?? (
            Drives.Count > 0 || Description!.DcModes.Count > 0 && Description.DcModes.All(mode => mode.AssignActivate != 0)
                ? ClockMode
                : null
        );

    /// <summary>Its first that uses the distributed clocks; null if it has none.</summary>
    public DcMode? ClockMode =>
        Description!.DcModes.FirstOrDefault(mode => mode.AssignActivate != 0)
        ?? (Description is { IsFromEeprom: true, DcModes: [] } ? new DcMode("dc", DcMode.UsualActivation) : null);

    public LinkOwner AsOwner => new("slave", $"{this}", "the blocks for SDOs, or writes", BusFormat.MostDataBytes * 8);

    /// <summary>That of its file's name, for what is wrong with the file.</summary>
    public SourceSpan FileSpan => table.SpanOf(table["esi"] == null ? "sii" : "esi");

    public override string ToString() => Name?.Text ?? $"slave {number}";
}
