using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Lays the variables of a slave's outputs or inputs on the bits of its process data.</summary>
internal sealed class SlaveValues(EtherCatSlave slave, ProcessLayout layout, ModuleContext context)
{
    // The settings in CiA 402 that hold in every mode: the mode itself, limits of torque, current, speed, acceleration and position,
    // windows, the ramps of a stop, the home offset and the polarity.
    private static readonly int[] DriveSettings =
    [
        0x6060,
        0x6065,
        0x6066,
        0x6067,
        0x6072,
        0x6073,
        0x607B,
        0x607C,
        0x607D,
        0x607E,
        0x607F,
        0x6080,
        0x6084,
        0x6085,
        0x60C5,
        0x60C6,
        0x60E0,
        0x60E1,
    ];

    // Those of homing: its method, speeds and acceleration.
    private static readonly int[] HomingSettings = [0x6098, 0x6099, 0x609A];

    private readonly List<(int Bit, MappedValue Value, bool IsCyclic)> _values = [];
    private readonly LinkBinder _links = new(context);
    private readonly HashSet<int> _taken = [];
    private readonly Dictionary<int, (IReadOnlyList<MappedValue> Values, bool IsCyclic)> _bound = [];

    public void Bind()
    {
        foreach (var item in slave.Links.Where(item => item.Link.IsToDevice == layout.IsToDevice).OrderBy(item => item.Link.Group == null))
        {
            try
            {
                if (_links.PlacesOf(item.Link) is { } places)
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

        var values = _links.Bind(link, slave.AsOwner, places)?.Values ?? [];
        _bound.TryAdd(link.Object.Address, (values, isCyclic));
        Lay(values, bit, isCyclic);
    }

    private void Lay(IReadOnlyList<MappedValue> values, int bit, bool isCyclic)
    {
        foreach (var value in values)
        {
            _values.AddRange(value.Location == null ? [] : [(bit, value, isCyclic)]);
            bit += value.Bits;
        }
    }

    /// <summary>What its index is beyond the first axis's, if an axis or a variable has the controlword that goes with it.</summary>
    private int? DrivenOffsetOf(NodeObject found) =>
        slave.Description!.HasCoe
        && found.Index is >= 0x6000 and < 0xA000
        && (found.Index - 0x6000) / SlaveDrive.ChannelStep * SlaveDrive.ChannelStep is var offset
        && _bound.ContainsKey(new NodeObject(SlaveDrive.Controlword + offset, 0).Address)
            ? offset
            : null;

    /// <summary>An output with no variable keeps the value that the start gives it.</summary>
    private void AddIdle(NodeObject found, int bit)
    {
        var file = slave.Description!;
        int? offset = DrivenOffsetOf(found);

        // A drive obeys the last copy of an object that is in several of its PDOs.
        if (offset != null && _bound.TryGetValue(found.Address, out var first) && first.Values.Sum(part => part.Bits) == found.Type!.Bits)
        {
            Lay(first.Values, bit, first.IsCyclic);
            return;
        }

        var starts = file
            .Commands.Where(command => !command.IsComplete)
            .Select(command => SlaveStep.Download(command.Index, command.Sub, command.Data))
            .Concat(slave.Drives.SelectMany(drive => drive.Writes))
            .Concat(slave.Writes)
            .ToList();
        var written = starts.FindLast(step => step.Address == found.Address && step.Bytes.Count == found.Type!.Bytes);
        long value = written?.Bytes.Reverse().Aggregate(0L, (high, low) => (high << 8) | low) ?? 0;
        bool homes = starts.Exists(step => step.Address >> 8 == HomingSettings[0] + offset);
        if (value != 0 && found.Type!.Bits <= Fieldbus.ProcessValue.MostBits)
        {
            _values.Add((bit, MappedValue.Gap(found.Type.Bits) with { Safe = value }, slave.Drives.Count > 0));
        }
        else if (
            written == null
            && !_bound.ContainsKey(found.Address)
            && found.Index - offset is { } index
            && (DriveSettings.Contains(index) || (homes && HomingSettings.Contains(index)))
        )
        {
            // The file's default is no way out, as it would lift a limit that has been lowered in the drive.
            string? usual = file.Objects.Find(found.Index, found.Sub)?.Default?.For(0) is { } given
                ? string.Create(CultureInfo.InvariantCulture, $" (its file's default is {given})")
                : null;
            context.Error(
                slave.Table.Span,
                $"the PDOs of {slave} carry {found}, so 0 would replace the drive's own setting; give that a variable, or a value under writes{usual}"
            );
        }
    }
}
