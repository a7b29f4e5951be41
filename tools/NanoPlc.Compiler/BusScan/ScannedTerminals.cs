namespace NanoPlc.Compiler;

/// <summary>Lays the bits of scanned slaves on free inputs and outputs, and lists their other entries as comments.</summary>
internal sealed class ScannedTerminals(Settings settings)
{
    // X100 and Y100: those below are the board's own.
    private const int FirstPoint = 64;

    private readonly HashSet<Element> _taken = [.. settings.Reserved.Keys];

    public List<string> Lines(EtherCatSlave slave, string name)
    {
        ProcessLayout[] layouts = [new(slave, isToDevice: false), new(slave, isToDevice: true)];
        bool isDrive = PdoChooser.Carries(layouts[1].Chooser.Known, new NodeObject(SlaveDrive.Controlword, 0)) && slave.Description!.HasCoe;
        string[] axis = [string.Empty, "# [[axis]]", $"# name = \"{name}_Axis\"", "# drive = \"ethercat\"", $"# slave = \"{name}\""];
        return [.. layouts.SelectMany(layout => Lines(layout, isDrive)), .. isDrive ? axis : []];
    }

    private List<string> Lines(ProcessLayout layout, bool isDrive)
    {
        var all = layout.Pdos.SelectMany(pdo => pdo.Objects).ToList();
        var bits = layout
            .Pdos.Where(pdo => !isDrive && pdo.Objects.All(entry => entry is { Type.Bits: 1, Index: < ChannelPattern.FirstOfDevice }))
            .SelectMany(pdo => pdo.Objects)
            .ToList();
        bool areAll = bits.Count == all.Count;
        var addresses = all.CountBy(entry => (entry.Index, entry.Sub)).ToDictionary();
        bits.RemoveAll(entry => !areAll && addresses[(entry.Index, entry.Sub)] > 1);
        var first = Take(layout.IsToDevice ? settings.Profile.Outputs : settings.Profile.Inputs, bits.Count);
        var keys = new EntryKeys(layout.Pdos);
        string Line(DeviceEntry entry) =>
            first is { } start && bits.IndexOf(entry) is >= 0 and var at
                ? $"{EntryKeys.Quoted(keys.Of(entry))} = \"{start.Offset(at)}\""
                : $"# {EntryKeys.Quoted(keys.Of(entry))} = \"\"  # {entry.Type.Name}";
        IEnumerable<string> lines =
            areAll && first is { } lowest
                ? [$"\"*\" = \"{lowest}{(bits.Count == 1 ? null : $"-{lowest.Offset(bits.Count - 1)}")}\""]
                : all.Select(Line);
        return all.Count == 0 ? [] : [string.Empty, layout.IsToDevice ? "[slave.outputs]" : "[slave.inputs]", .. lines];
    }

    /// <summary>The first of a free run that starts at a byte; null if there is none.</summary>
    private Element? Take(ElementArea area, int count)
    {
        for (int first = FirstPoint; count > 0 && first + count <= area.Size; first += 8)
        {
            var run = Enumerable.Range(first, count).Select(point => new Element(area, point)).ToList();
            if (!_taken.Overlaps(run))
            {
                _taken.UnionWith(run);
                return run[0];
            }
        }

        return null;
    }
}
