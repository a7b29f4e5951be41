using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>The compiler's side of a <see cref="ProcessValue"/>. What cannot be done is a <see cref="FormatException"/>.</summary>
internal sealed record MappedValue
{
    private MappedValue(Location? location, int bits) => (Location, Bits) = (location, bits);

    /// <summary>Null for a gap.</summary>
    public Location? Location { get; }

    /// <summary>On the bus.</summary>
    public int Bits { get; }

    public bool IsSigned { get; private init; }

    /// <summary>What is sent in STOP and FAULT, or taken when the sender is lost. With null it follows its variable, or holds.</summary>
    public long? Safe { get; init; }

    /// <summary>Whether, with no safe value, it keeps what it last sent, and does not follow its variable.</summary>
    public bool Holds { get; init; }

    /// <summary>What a subrange, an enumeration or a time of day takes; null if any bits will do.</summary>
    public (long Least, long Most)? Limits =>
        Location switch
        {
            null or { Bit: not null } => null,
            { Declared.Range: [var low, var high] } => (long.CreateSaturating(low), long.CreateSaturating(high)),
            { Declared.Values: [_, ..] names } => (names.Min(name => (long)name.Value), names.Max(name => (long)name.Value)),
            _ => Location.Type == ScalarType.TimeOfDay ? (0, (long)TimeSpan.FromDays(1).TotalMilliseconds - 1) : null,
        };

    /// <summary>Each bit of memory that it takes, to find values that overlap.</summary>
    public IEnumerable<(int Space, int Index, int Bit)> Footprint =>
        Location is { } place
            ? Enumerable.Range(FirstBit, WidthOf(place)).Select(bit => (place.Space, place.Index + (bit / CellBits), bit % CellBits))
            : [];

    private int CellBits => Location is { InRegisters: false, GroupBits: null } ? Math.Min(Location.Stored.Bits, 32) : Location!.CellBits;

    private int FirstBit => (Location!.ByteShift ?? 0) + (Location.Bit ?? 0);

    /// <summary>Bits that are skipped when they come, and sent as <see cref="Safe"/> or 0.</summary>
    public static MappedValue Gap(int bits) => new(null, bits);

    public static int WidthOf(Location location) => location.Bit != null ? 1 : location.GroupBits ?? location.Type.Bits;

    /// <summary>In the variable's own width.</summary>
    public static MappedValue Of(Location location) =>
        Of(location, WidthOf(location), location.Type is { IsFloat: false } type && type.Min < 0 && WidthOf(location) == type.Bits);

    /// <summary>An object that may be narrower than its variable. It is extended when it comes, and cut when it is sent.</summary>
    public static MappedValue Of(Location location, int bits, bool isSigned) =>
        location.Stored == ScalarType.Text ? throw new FormatException($"{location.Name} is a STRING, which no PDO carries")
        : location is { Bit: not null, Stored.IsReal: true }
            ? throw new FormatException($"{location.Name} is a bit of a REAL; name the whole")
        : bits > WidthOf(location) || (location.Type.IsFloat && bits != WidthOf(location))
            ? throw new FormatException($"{location.Name} has {WidthOf(location)} bits, and the object has {bits}")
        : new MappedValue(location, bits) { IsSigned = isSigned };

    /// <summary>An output's stop value: its safe state, or 0 if it is analog. Null if it holds, or is no output.</summary>
    public static long? SafeStateOf(Location location, Settings settings)
    {
        if (location.Space != Space.Outputs)
        {
            return settings.Profile.ElementAt(location) is { } element && settings.Profile.IsOutput(element) ? 0 : null;
        }

        var states = Enumerable
            .Range(location.Index + (location.Bit ?? 0), WidthOf(location))
            .Select(point => settings.SafeStates.GetValueOrDefault(point, settings.SafeState))
            .ToList();
        return states.TrueForAll(state => state == SafeState.Hold) ? null
            : states.Contains(SafeState.Hold)
                ? throw new FormatException($"some outputs of {location.Name} hold in STOP and some do not; name them one by one")
            : states.Select((state, bit) => (long)state << bit).Sum();
    }

    /// <summary>With a safe value from plc.toml: a number, true or false, a literal in quotes, or "hold".</summary>
    public MappedValue WithSafe(TomlValue value)
    {
        if ("hold".Equals(value.Text, StringComparison.OrdinalIgnoreCase))
        {
            return this with { Safe = null };
        }

        var type = Location?.Type ?? ScalarType.LInt;
        Int128 number = value switch
        {
            { Real: { } real } when type.IsFloat => double.IsFinite(PlcValue.Of(real, type).LongReal)
                ? PlcValue.Of(real, type).Number
                : throw new FormatException($"{value.Span.Text} does not fit {type}"),
            { Flag: { } flag } when Bits == 1 => flag ? 1 : 0,
            { Number: { } whole } => whole,
            { Text: { } literal } when Location != null => (Location with { IsReadOnly = false }).Parse(literal).Number,
            _ => throw new FormatException($"this is \"hold\", or a value of {type}"),
        };
        bool fits = type.IsFloat || (number >= (Bits == 1 ? 0 : Int128.NegativeOne << (Bits - 1)) && number < Int128.One << Bits);
        return fits && !(Limits is var (least, most) && (number < least || number > most))
            ? this with
            {
                Safe = (long)number,
            }
            : throw new FormatException($"{value.Span.Text} does not fit {Location?.Name ?? $"{Bits} bits"}");
    }

    /// <summary>With 0 as its safe value, or an output's safe state.</summary>
    public MappedValue WithUsualSafe(Settings settings, string key) =>
        Location?.Space == Space.Outputs ? this with { Safe = SafeStateOf(Location, settings) }
        : Limits is { Least: > 0 } or { Most: < 0 }
            ? throw new FormatException($"{Location!.Name} cannot be 0; give it a value under {key}")
        : this with { Safe = 0 };

    public void WriteTo(SectionWriter words, ModuleContext context)
    {
        var options =
            (IsSigned ? ValueOptions.Signed : 0)
            | (Safe != null ? ValueOptions.HasSafe : 0)
            | (Safe == null && Holds ? ValueOptions.Holds : 0)
            | (Limits != null ? ValueOptions.HasLimits : 0);
        if (Location is { } place)
        {
            options |= place.Space == Space.Reals ? ValueOptions.InReals : 0;
            options |= place.InRegisters || (place.GroupBits == null && place.Stored.Min < 0) ? ValueOptions.SignedCells : 0;
            options |= place is { IsReadOnly: true, Space: >= Space.Elements } ? ValueOptions.Special : 0;
            words.Add((int)options, Bits, CellBits, WidthOf(place), FirstBit % CellBits);
            words.AddCell(context.CellOf(place.Space, place.Index + (FirstBit / CellBits)));
        }
        else
        {
            words.Add((int)(options | ValueOptions.Gap), Bits);
        }

        if (Safe is { } safe)
        {
            words.AddLong(safe);
        }

        if (Limits is var (least, most))
        {
            words.AddLong(least);
            words.AddLong(most);
        }
    }
}
