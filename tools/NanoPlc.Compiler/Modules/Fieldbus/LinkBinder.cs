using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>An object in a PDO, with the values that fill its bits.</summary>
internal sealed record BoundObject(ObjectLink Link, IReadOnlyList<MappedValue> Values)
{
    public int Address => Link.Object.Address;

    public int Bits => Values.Sum(value => value.Bits);
}

/// <summary>A device on a bus, as its links see it.</summary>
/// <param name="Kind">A node, or a slave.</param>
/// <param name="Name">For messages.</param>
/// <param name="Blocks">Those that reach what no PDO can carry.</param>
/// <param name="MostBits">Of one object.</param>
/// <param name="Granularity">The fewest bits that it maps.</param>
internal sealed record LinkOwner(string Kind, string Name, string Blocks, int MostBits, int Granularity = 1);

/// <summary>Finds the variables of the devices' objects, and checks that they suit them.</summary>
internal sealed class LinkBinder(ModuleContext context)
{
    private readonly Settings _settings = context.Settings;

    /// <summary>Whether a name is that of an X, Y, AI or AQ which lies on the node.</summary>
    public static bool IsRemote(ObjectLink link, TomlValue name, TerminalNames terminals) =>
        link.IsToDevice ? terminals.IsOutput(name.Text!) : terminals.IsInput(name.Text!);

    /// <summary>Each value that its names stand for; null after an error.</summary>
    public List<(Location Place, bool IsRemote)>? PlacesOf(ObjectLink link)
    {
        var named = link.Names.Select(name => (Name: name, Places: context.Resolve(name.Text!, name.Span))).ToList();
        return named.Exists(item => item.Places.Count == 0)
            ? null
            : [.. named.SelectMany(item => item.Places.Select(place => (place, IsRemote(link, item.Name, _settings.Terminals))))];
    }

    /// <summary>Null after an error.</summary>
    public BoundObject? Bind(ObjectLink link, LinkOwner node) => PlacesOf(link) is { } places ? Bind(link, node, places) : null;

    /// <summary>Null after an error.</summary>
    public BoundObject? Bind(ObjectLink link, LinkOwner node, List<(Location Place, bool IsRemote)> places)
    {
        var span = link.Span;
        try
        {
            var values = ValuesOf(link, [.. places.Select(item => item.Place)], node);
            foreach (var (at, (place, isRemote)) in places.Index())
            {
                CheckPlace(link, node, values[at], isRemote);
                values[at] = values[at] with { Safe = UsualSafe(link, place, isRemote), Holds = link is { IsToDevice: true, Group: null } };
            }

            span = link.Safe?.Span ?? span;
            return new BoundObject(link, link.Safe == null ? values : WithSafe(values, places.Count, link.Safe));
        }
        catch (FormatException failure)
        {
            context.Error(span, failure.Message);
            return null;
        }
    }

    private static List<MappedValue> WithSafe(List<MappedValue> values, int count, TomlValue safe)
    {
        var each = safe.Items ?? [.. Enumerable.Repeat(safe, count)];
        return each.Count == count
            ?
            [
                .. values.Select(
                    (value, at) =>
                        at >= count ? value
                        : "zero".Equals(each[at].Text, StringComparison.OrdinalIgnoreCase) ? value with { Safe = 0 }
                        : value.WithSafe(each[at])
                ),
            ]
            : throw new FormatException($"this is one value for all, or a list of {count}");
    }

    private static List<MappedValue> ValuesOf(ObjectLink link, List<Location> places, LinkOwner node)
    {
        var type = link.Object.Type;
        if (type is { Bits: 0 })
        {
            throw new FormatException($"{link.Object} is {type.Name}, which has no fixed length; use {node.Blocks}");
        }

        bool isWhole =
            type is { Kind: not DeviceDataKind.Bytes }
            && places is [{ Type: var only }]
            && (only != ScalarType.Bool || type.Kind == DeviceDataKind.Real);
        List<MappedValue> values = isWhole ? [Whole(link, places[0], type!)] : [.. places.Select(MappedValue.Of)];
        int used = values.Sum(value => value.Bits);
        int bits = type?.Bits ?? (used == 1 ? 1 : (used + 7) & ~7);
        if (used > Math.Min(bits, node.MostBits) || (!isWhole && type?.Kind == DeviceDataKind.Real))
        {
            throw new FormatException(
                $"these {places.Count} values have {used} bits, and {(type == null ? $"a PDO has {node.MostBits}" : $"{link.Object} is {type.Name}")}"
            );
        }

        bits = bits == 1 && node.Granularity >= 8 ? 8 : bits;
        return used == bits ? values : [.. values, MappedValue.Gap(bits - used)];
    }

    // Registers and strings of bits have no sign to speak of, and a ladder has nothing narrower than a register.
    private static MappedValue Whole(ObjectLink link, Location place, DeviceDataType type)
    {
        bool isSigned = type.Kind == DeviceDataKind.SignedInteger;
        if (link.Group != null)
        {
            return MappedValue.Of(place, type.Bits, isSigned && place.Type.Min < 0);
        }

        var (own, width) = (place.Type, MappedValue.WidthOf(place));
        var (least, most) = ObjectValues.RangeOf(type);
        bool isPlain = place.InRegisters || place.GroupBits != null || own == ScalarType.BitString(own.Bits);
        bool fits =
            own.IsFloat || type.Kind == DeviceDataKind.Real ? own.IsFloat && type.Kind == DeviceDataKind.Real && width == type.Bits
            : width == type.Bits ? isPlain || own.IsTemporal || (own.Min < 0) == isSigned
            : width > type.Bits
                && (
                    link.IsToDevice
                        ? place.InRegisters || width < 2 * type.Bits || (width == 8 && type.Bits > 1)
                        : own.Holds(least) && own.Holds(most)
                );
        return fits || place.Stored == ScalarType.Text
            ? MappedValue.Of(place, type.Bits, isSigned)
            : throw new FormatException($"{link.Object} is {type.Name}, and {place.Name} is {own}; {AdviceFor(place, type)}");
    }

    private static string AdviceFor(Location place, DeviceDataType type) =>
        place.InRegisters && type.Bits == 32 ? $"two registers are written as in D100:{(type.Kind == DeviceDataKind.Real ? 'R' : 'D')}"
        : ScalarType.All.FirstOrDefault(known =>
            known.Bits >= type.Bits
            && (
                type.Kind == DeviceDataKind.Real
                    ? known.IsFloat
                    : type.Bits == 1 || (known.IsInteger && known.IsUnsigned == (type.Kind != DeviceDataKind.SignedInteger))
            )
        )
            is { } suitable
            ? $"make it {suitable}"
        : "give it that type";

    private long? UsualSafe(ObjectLink link, Location place, bool isRemote) =>
        link.Group != null ? null
        : !link.IsToDevice ? (isRemote ? 0 : null)
        : place.Space == Space.Outputs ? MappedValue.SafeStateOf(place, _settings)
        : 0;

    private void CheckPlace(ObjectLink link, LinkOwner node, MappedValue value, bool isRemote)
    {
        var place = value.Location!;

        string? objection =
            isRemote && context.HasPin(place) ? $"{place.Name} has a pin, so it cannot also be on a {node.Kind}"
            : link.IsToDevice ? null
            : place.IsReadOnly && link.Group == null ? $"{place.Name} cannot be written"
            : _settings.Profile.ElementAt(place) is { } input && _settings.Profile.IsInput(input) && !isRemote
                ? $"to make a {node.Kind}'s value the input {input}, name that and not a variable on it"
            : value
                .Footprint.Where(bit => !context.Fillers.TryAdd(bit, $"{link.Object} of {node.Name}"))
                .Select(bit => context.Fillers[bit])
                .FirstOrDefault()
                is { } other
                ? $"{place.Name} is already filled by {other}"
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }
    }
}
