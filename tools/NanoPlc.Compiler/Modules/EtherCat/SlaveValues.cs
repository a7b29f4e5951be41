namespace NanoPlc.Compiler;

/// <summary>Lays the variables of a slave's outputs or inputs on the bits of its process data.</summary>
internal sealed class SlaveValues(EtherCatSlave slave, ProcessLayout layout, ModuleContext context)
{
    // The limits of torque, current and speed in CiA 402.
    private static readonly int[] DriveLimits = [0x6072, 0x6073, 0x607F, 0x6080, 0x60E0, 0x60E1];

    private readonly List<(int Bit, MappedValue Value, bool IsCyclic)> _values = [];
    private readonly HashSet<int> _taken = [];

    public void Bind()
    {
        foreach (var item in slave.Links.Where(item => item.Link.IsToDevice == layout.IsToDevice).OrderBy(item => item.Link.Group == null))
        {
            try
            {
                if (context.Links.PlacesOf(item.Link) is { } places)
                {
                    Split(item, places).ForEach(part => Add(part.Link, part.Places, item.IsCyclic));
                }
            }
            catch (FormatException failure)
            {
                context.Error(item.Link.Span, failure.Message);
            }
        }

        foreach (
            var (entry, bit) in layout.Places.Where(place => layout.IsToDevice && place.Entry.Index != 0 && !_taken.Contains(place.Bit))
        )
        {
            AddIdle(NodeObject.Of(entry), bit);
        }
    }

    public void WriteTo(SectionWriter words, bool isCyclic)
    {
        var own = _values.Where(item => item.IsCyclic == isCyclic).OrderBy(item => item.Bit).ToList();
        words.Add(own.Count);
        foreach (var (bit, value, _) in own)
        {
            words.Add(bit);
            value.WriteTo(words, context);
        }
    }

    private List<(ObjectLink Link, List<(Location, bool)> Places)> Split(SlaveLink item, List<(Location Place, bool IsRemote)> places)
    {
        if (item.Pattern == null)
        {
            return [(item.Link, places)];
        }

        var safe = item.Link.Safe;
        if (safe?.Items is { } each && each.Count != places.Count)
        {
            throw new FormatException($"{(layout.IsToDevice ? "stop" : "on-loss")} is one value for all, or a list of {places.Count}");
        }

        List<(ObjectLink, List<(Location, bool)>)> parts = [];
        int first = 0;
        foreach (
            var (entry, count) in item.Pattern.Share(
                layout.Pdos,
                places.Count,
                places.TrueForAll(found => MappedValue.WidthOf(found.Place) == 1)
            )
        )
        {
            var own = safe?.Items == null ? safe : safe with { Items = [.. safe.Items.Skip(first).Take(count)] };
            parts.Add((item.Link with { Object = NodeObject.Of(entry, item.Link.Object.Type), Safe = own }, places.GetRange(first, count)));
            first += count;
        }

        return parts;
    }

    // Some files give the entries of several PDOs one address, so the entry that was named goes before others of its address.
    private void Add(ObjectLink link, List<(Location, bool)> places, bool isCyclic)
    {
        var fitting = layout.Places.FindAll(place => PdoChooser.Is(place.Entry, link.Object));
        var (entry, bit) =
            fitting.Count == 0
                ? throw new FormatException(layout.Chooser.WhyNot(link.Object))
                : fitting
                    .OrderByDescending(place => (ReferenceEquals(place.Entry, link.Object.Entry), place.Entry == link.Object.Entry))
                    .First();
        if (entry.Type.Bits != link.Object.Type!.Bits)
        {
            throw new FormatException($"{link.Object} is {link.Object.Type.Name}, and has {entry.Type.Bits} bits in {entry.Parent}");
        }

        if (!_taken.Add(bit) && link.IsToDevice)
        {
            throw new FormatException(
                $"{link.Object} is mapped twice{(slave.Drives.Count == 0 ? null : "; its axis maps the objects that it needs")}"
            );
        }

        foreach (var value in context.Links.Bind(link, slave.AsOwner, places)?.Values ?? [])
        {
            _values.AddRange(value.Location == null ? [] : [(bit, value, isCyclic)]);
            bit += value.Bits;
        }
    }

    /// <summary>An output with no variable keeps the value that the start gives it. A limit of a drive may also keep its default.</summary>
    private void AddIdle(NodeObject found, int bit)
    {
        var file = slave.Description!;
        var written = file
            .Commands.Where(command => !command.IsComplete)
            .Select(command => SlaveStep.Download(command.Index, command.Sub, command.Data))
            .Concat(slave.Drives.SelectMany(drive => drive.Writes))
            .Concat(slave.Writes)
            .LastOrDefault(step => step.Address == found.Address && step.Bytes.Count == found.Type!.Bytes);
        bool isLimit = slave.Drives.Exists(drive => DriveLimits.Contains(found.Index - ((drive.Channel - 1) * SlaveDrive.ChannelStep)));
        long value =
            written != null ? written.Bytes.Reverse().Aggregate(0L, (high, low) => (high << 8) | low)
            : isLimit ? file.Objects.Find(found.Index, found.Sub)?.Default?.For(0) ?? 0
            : 0;
        if (value != 0 && found.Type!.Bits <= Fieldbus.ProcessValue.MostBits)
        {
            _values.Add((bit, MappedValue.Gap(found.Type.Bits) with { Safe = value }, slave.Drives.Count > 0));
        }
        else if (isLimit && written == null)
        {
            context.Error(
                slave.Table.Span,
                $"the PDOs of {slave} carry {found}, with which as 0 it would not move; give that a variable, or a value under writes"
            );
        }
    }
}
