namespace NanoPlc.Studio;

/// <summary>What the device files of nodes and slaves offer. They are those that the latest build has read.</summary>
internal static class FormDevices
{
    public static DeviceFile? FileOf(FormScope node) =>
        node.Project.Compiled(node, settings => settings.Module<CanOpenMasterPlan>().Nodes, each => each.Table.Span)?.File;

    public static SlaveDescription? DescriptionOf(FormScope slave) => SlaveOf(slave)?.Description;

    public static EsiFile? EsiOf(FormScope slave)
    {
        try
        {
            return SlaveOf(slave)?.Table["esi"] is { } name ? slave.Project.Settings!.DeviceFiles.Slaves.OpenEsi(name) : null;
        }
        catch (FormatException)
        {
            // The compiler has said what is wrong with it.
            return null;
        }
    }

    public static IEnumerable<FormChoice> NodeObjects(FormScope node, Func<DeviceEntry, bool> fits) =>
        Choices([.. (FileOf(node)?.Objects ?? []).SelectMany(each => each.Entries)], fits);

    public static IEnumerable<FormChoice> SlaveEntries(FormScope slave, bool isToDevice) =>
        Choices([.. PdosOf(slave, isToDevice).SelectMany(pdo => pdo.Objects)], _ => true);

    public static IEnumerable<FormChoice> SlaveObjects(FormScope slave) =>
        Choices([.. DescriptionOf(slave)?.Objects.All ?? []], entry => entry.IsWritable);

    public static IEnumerable<EtherCatPdo> PdosOf(FormScope slave, bool isToDevice) =>
        (DescriptionOf(slave)?.Pdos ?? []).Where(pdo => pdo.IsToDevice == isToDevice);

    /// <summary>By name, as a bus scan writes them, unless only the address tells one from the others.</summary>
    private static IEnumerable<FormChoice> Choices(List<DeviceEntry> all, Func<DeviceEntry, bool> fits)
    {
        var keys = new EntryKeys([new EtherCatPdo(false, 0, string.Empty, all)]);
        return all.Where(fits)
            .DistinctBy(entry => (entry.Index, entry.Sub))
            .Select(entry => (Entry: entry, Key: keys.Of(entry)))
            .Select(each => new FormChoice(
                each.Key,
                $"{(each.Key == each.Entry.FullName ? each.Entry.Address : each.Entry.FullName)}, {each.Entry.Type.Name}"
            ));
    }

    private static EtherCatSlave? SlaveOf(FormScope slave) =>
        slave.Project.Compiled(slave, settings => settings.Module<EtherCatPlan>().Slaves, each => each.Table.Span);
}
