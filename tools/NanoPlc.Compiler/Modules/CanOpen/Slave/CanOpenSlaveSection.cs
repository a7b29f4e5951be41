using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>The words of the slave, in the order in which its parts read them.</summary>
internal static class CanOpenSlaveSection
{
    public static Section Of(SlaveLayout layout, ModuleContext context)
    {
        var slave = layout.Slave;
        var words = new SectionWriter(SlaveFormat.Version);
        words.Add(layout.Node);
        words.AddCell(context.CellOf(slave.State, ScalarType.Int));
        words.AddCell(context.CellOf(slave.Online, ScalarType.Bool));
        words.Add(layout.HeartbeatMs, slave.Consumer, slave.GuardMs, slave.Factor);
        words.Add(layout.Values.Count);
        foreach (var value in layout.Values)
        {
            value.WriteTo(words, context);
        }

        foreach (var pdos in new[] { layout.Received, layout.Sent })
        {
            words.Add(pdos.Count);
            foreach (var pdo in pdos)
            {
                words.Add([pdo.Room, pdo.Values.Count, .. pdo.Values.Select(value => value.MappingEntry)]);
                pdo.Parameters.WriteTo(words);
            }
        }

        words.Add([slave.DeviceType, .. slave.Identity, slave.DeviceName.Length, .. slave.DeviceName.Select(letter => (int)letter)]);
        return words.ToSection(SlaveFormat.ModuleName);
    }
}
