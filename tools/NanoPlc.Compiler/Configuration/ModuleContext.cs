using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>A compiled program, as the plans of the modules see it.</summary>
/// <param name="Settings">All of plc.toml.</param>
/// <param name="Names">Finds what the settings name, just as the command line would.</param>
/// <param name="Cells">The cell of each element that has one.</param>
/// <param name="Operations">Those that the program's blocks call, and where the first such block is.</param>
/// <param name="Diagnostics">Takes the errors.</param>
internal sealed record ModuleContext(
    Settings Settings,
    NameResolver Names,
    IReadOnlyDictionary<Element, int> Cells,
    IReadOnlyDictionary<int, SourceSpan> Operations,
    DiagnosticBag Diagnostics
)
{
    public bool IsForTests { get; init; }

    /// <summary>The place for what has none of its own.</summary>
    public SourceSpan Project { get; init; }

    /// <summary>The object of a device that fills each bit of memory, on any bus, so that no two fill the same.</summary>
    public Dictionary<(int Space, int Index, int Bit), string> Fillers { get; } = [];

    /// <summary>A real as two words, low half first.</summary>
    public static int[] Words(double real) =>
        [(int)BitConverter.DoubleToInt64Bits(real), (int)(BitConverter.DoubleToInt64Bits(real) >> 32)];

    /// <summary>Four bytes to a word, the first lowest.</summary>
    public static IEnumerable<int> Packed(IEnumerable<byte> bytes) =>
        bytes.Chunk(sizeof(int)).Select(word => Enumerable.Reverse(word).Aggregate(0, (high, low) => (high << 8) | low));

    public static Section Section(string module, IEnumerable<int> words) =>
        Images.Section.OfWords(SectionKind.Module, [module.Length, .. module.Select(letter => (int)letter), .. words]);

    /// <summary>The elements that a name or a range stands for; none if it is spelt otherwise.</summary>
    public static IEnumerable<Element> ElementsOf(string name, Profile profile)
    {
        try
        {
            var names = new NameResolver(new SymbolTable(profile.Name, profile.Areas, [], [], [], []));
            return
            [
                .. names
                    .ResolveEach(name)
                    .SelectMany(location =>
                        location.Cells.Select(index => new Element(profile.Areas[location.Space - Space.Elements], index))
                    ),
            ];
        }
        catch (FormatException)
        {
            return [];
        }
    }

    public void Error(SourceSpan span, string message) => Diagnostics.Add(Problem.BadSetting, span, message);

    /// <summary>Reports a <see cref="FormatException"/> of the work as an error at a place.</summary>
    public void Try(SourceSpan span, Action work)
    {
        try
        {
            work();
        }
        catch (FormatException failure)
        {
            Error(span, failure.Message);
        }
    }

    /// <summary>Whether a value stays true while the PLC does not run, as inputs and what the PLC keeps do.</summary>
    public bool IsLive(Location value) =>
        value.IsReadOnly || (Settings.Profile.ElementAt(value) is { } element && Settings.Profile.IsInput(element));

    /// <summary>Each value of a name, an array, a structure or a range; none after an error.</summary>
    public IReadOnlyList<Location> Resolve(string name, SourceSpan span)
    {
        try
        {
            return Names.ResolveEach(name);
        }
        catch (FormatException failure)
        {
            Diagnostics.Add(Problem.UnknownName, span, failure.Message);
            return [];
        }
    }

    /// <summary>None if it has too many values.</summary>
    public IReadOnlyList<Location> ResolveQuietly(string name)
    {
        try
        {
            return Names.ResolveEach(name);
        }
        catch (FormatException)
        {
            return [];
        }
    }

    /// <summary>The integer cell of a name that must be one value of this type; -1 if there is no name, or after an error.</summary>
    public int CellOf(TomlValue? name, ScalarType type)
    {
        if (name == null || Resolve(name.Text ?? name.Span.Text, name.Span) is not [var first, ..] all)
        {
            return -1;
        }

        if (
            all.Count == 1
            && first is { Bit: null, GroupBits: null, ByteShift: null }
            && first.Type == type
            && first.Cells.Count() == 1
            && CellOf(first.Space, first.Index) is >= 0 and var cell
        )
        {
            return cell;
        }

        Error(name.Span, $"{name.Span.Text} must be one {type} variable or element");
        return -1;
    }

    /// <summary>Whether plc.toml gives a pin to any of the elements that a value lies on.</summary>
    public bool HasPin(Location value) =>
        Settings.Profile.ElementAt(value) is { } first
        && Settings.Pins.Signals.Any(signal =>
            signal.Value.Pin != null && value.Cells.Any(index => signal.Key.Element == new Element(first.Area, index))
        );

    /// <summary>The cell behind an index of the integers or of an element area, or -1.</summary>
    public int CellOf(int space, int index) =>
        space < Space.Elements ? index : Cells.GetValueOrDefault(new Element(Settings.Profile.Areas[space - Space.Elements], index), -1);
}
