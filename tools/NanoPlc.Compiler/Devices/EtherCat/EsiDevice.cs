using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>One revision of one device in an ESI file. What is wrong with it is a <see cref="FormatException"/>.</summary>
public sealed class EsiDevice
{
    private readonly XElement _tag;
    private readonly EsiSlots? _slots;

    internal EsiDevice(EsiFile file, XElement tag)
    {
        (File, _tag) = (file, tag);
        Type = tag.Child("Type").Text();
        ProductCode = tag.Child("Type").Unsigned("ProductCode") ?? 0;
        Revision = tag.Child("Type").Unsigned("RevisionNo") ?? 0;
        _slots = tag.Child("Slots") is { } slots ? new EsiSlots(file, slots) : null;
    }

    public EsiFile File { get; }

    public string Type { get; }

    public long ProductCode { get; }

    public long Revision { get; }

    public long RevisionMask =>
        MaskOf(_tag.Child("Type")?.Attribute("CheckRevisionNo")?.Value) ?? SlaveDescription.UsualRevisionMask(File.VendorId);

    public IReadOnlyList<EsiSlot> Slots => _slots?.All ?? [];

    /// <param name="modules">From the first slot on, with null for an empty one. If this is null, the file's defaults.</param>
    public SlaveDescription Describe(IReadOnlyList<EsiModule?>? modules)
    {
        modules ??= _slots?.Defaults() ?? [];
        List<EsiPart> parts =
        [
            new(File, _tag, new SlotPlace(string.Empty)),
            .. _slots?.Fill(modules) ?? (modules.Count == 0 ? [] : throw new FormatException($"{Type} has no slots")),
        ];
        File.Asked.UnionWith(parts.Select(part => part.Tag));
        var slave = WithTimeouts(
            new SlaveDescription
            {
                FileName = File.Source.Name,
                VendorId = File.VendorId,
                VendorName = File.VendorName,
                ProductCode = ProductCode,
                Revision = Revision,
                RevisionMask = RevisionMask,
                Type = Type,
                Name = _tag.Title(),
                Profile = (_tag.Child("Profile", "ProfileNo") ?? _tag.Child("Profile", "ChannelInfo", "ProfileNo")).Number(0, int.MaxValue),
                ConfigData = _tag.Child("Eeprom", "ConfigData").Bytes() ?? [.. _tag.Child("Eeprom", "Data").Bytes()?.Take(14) ?? []],
                ReadsApart = _tag.Child("Type").IsSet("UseLrdLwr"),
                SyncManagers = [.. _tag.All("Sm").Take(SyncManager.Most).Select(ManagerOf)],
                Fmmus = [.. _tag.All("Fmmu").Take(SyncManager.Most).Select(fmmu => UseOf(fmmu) ?? SyncUse.None)],
                Pdos = PdosOf(parts),
                PdoGroups = [.. _slots?.Groups ?? []],
                Commands = [.. parts.SelectMany(part => part.Commands()).Take(EtherCat.BusFormat.MostSteps + 1)],
                DcModes = [.. _tag.All("Dc", "OpMode").Select(ModeOf)],
                Objects = new SlaveObjects(() => parts.SelectMany(part => part.Objects())),
                ModuleList = _tag.Child("Slots").IsSet("DownloadModuleIdentList")
                    ? [.. modules.Select(module => module?.Ident ?? 0).Reverse().SkipWhile(ident => ident == 0).Reverse()]
                    : null,
            }
        );
        var coe = slave.Mailbox == null ? null : _tag.Child("Mailbox", "CoE");
        return slave.Pdos.Count > Limits.SlavePdos
            ? throw _tag.Bad($"a slave has at most {Limits.SlavePdos} PDOs")
            : slave with
            {
                HasCoe = coe != null,
                CanAssignPdos = coe.IsSet("PdoAssign"),
                CanConfigurePdos = coe.IsSet("PdoConfig"),
                HasCompleteAccess = coe.IsSet("CompleteAccess"),
            };
    }

    // A module's PDO takes the place of the device's own of that index, as the slave has each index once.
    private static List<EtherCatPdo> PdosOf(List<EsiPart> parts)
    {
        var pdos = parts[0].Pdos().Take(Limits.SlavePdos + 1).ToList();
        HashSet<int> ofModules = [];
        foreach (var pdo in parts.Skip(1).SelectMany(part => part.Pdos()).Take(Limits.SlavePdos + 1))
        {
            if (pdo.SyncManager != null && !ofModules.Add(pdo.Index))
            {
                throw new FormatException($"two of its modules have the PDO {pdo}, so they do not go together");
            }

            if (pdos.FindIndex(own => own.Index == pdo.Index) is not (>= 0 and var at))
            {
                pdos.Add(pdo);
            }
            else if (pdo.SyncManager != null || !ofModules.Contains(pdo.Index))
            {
                pdos[at] = pdo;
            }
        }

        return pdos;
    }

    // The other words ask for an equal or greater half, which a mask leaves free.
    private static long? MaskOf(string? check) =>
        check?.Trim().ToUpperInvariant() switch
        {
            "EQ" => SlaveDescription.WholeRevision,
            "LW_EQ" or "LW_EQ_HW_EQ_OR_G" => 0xFFFF,
            "HW_EQ" or "HW_EQ_LW_EQ_OR_G" => 0xFFFF_0000,
            "NONE" or "EQ_OR_G" => 0,
            _ => null,
        };

    private static SyncUse? UseOf(XElement tag) =>
        Array.IndexOf(["MBOXOUT", "MBOXIN", "OUTPUTS", "INPUTS"], tag.Text().ToUpperInvariant()) is >= 0 and var use
            ? (SyncUse)(use + 1)
            : null;

    private static SyncManager ManagerOf(XElement tag, int number)
    {
        int start = tag.Number(0, ushort.MaxValue, "StartAddress") ?? 0;
        int control = tag.Number(0, byte.MaxValue, "ControlByte") ?? 0;
        var use = UseOf(tag) ?? (start == 0 ? SyncUse.None : SyncManager.UseOf(control));

        // Some files label a sync manager wrongly, and the controller goes by its control byte.
        bool isDirected = use is SyncUse.Outputs or SyncUse.Inputs && tag.Attribute("ControlByte") != null && !tag.IsSet("Virtual");
        return new(
            number,
            isDirected && start != 0 ? SyncManager.DirectionOf(control) : use,
            start,
            tag.Number(0, ushort.MaxValue, "DefaultSize") ?? tag.Number(0, ushort.MaxValue, "MinSize") ?? 0,
            control
        )
        {
            IsVirtual = tag.IsSet("Virtual"),
        };
    }

    private static DcMode ModeOf(XElement mode) =>
        new(mode.Title(), mode.Child("AssignActivate").Number(0, ushort.MaxValue) ?? 0)
        {
            Description = mode.Localised("Desc").Text(),
            Sync0Time = mode.Child("CycleTimeSync0").Signed(),
            Sync0Factor = mode.Child("CycleTimeSync0").Number(short.MinValue, short.MaxValue, "Factor") ?? 0,
            Sync0Shift = mode.Child("ShiftTimeSync0").Signed(),
            Sync1Time = mode.Child("CycleTimeSync1").Signed(),
            Sync1Factor = mode.Child("CycleTimeSync1").Number(short.MinValue, short.MaxValue, "Factor") ?? 0,
            Sync1Shift = mode.Child("ShiftTimeSync1").Signed(),
            Pdos =
            [
                .. mode.All("Sm", "Pdo")
                    .Select(pdo => (pdo.Parent.Number(0, SyncManager.Most - 1, "No") ?? 0, pdo.Number(0, ushort.MaxValue) ?? 0)),
            ],
            Oversamples = mode.All("Sm", "Pdo").Any(pdo => pdo.Number(0, int.MaxValue, "OSFac") > 1),
        };

    private SlaveDescription WithTimeouts(SlaveDescription slave)
    {
        int Time(string group, string name, int usual) =>
            _tag.Child("Info", group, "Timeout", name).Number(0, int.MaxValue) is > 0 and var given
                ? Math.Min(given, EtherCat.BusFormat.LongestMs)
                : usual;
        return slave with
        {
            PreOpMs = Time("StateMachine", "PreopTimeout", slave.PreOpMs),
            OpMs = Time("StateMachine", "SafeopOpTimeout", slave.OpMs),
            MailboxMs = Time("Mailbox", "ResponseTimeout", slave.MailboxMs),
        };
    }
}
