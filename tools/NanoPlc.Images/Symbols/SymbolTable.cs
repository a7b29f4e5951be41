using System.Text.Json.Serialization;
using NanoPlc.Vm;

namespace NanoPlc.Images;

/// <summary>
/// All that is needed to find a name in a running PLC without its project. <c>Kept</c> names the elements that only the PLC writes.
/// <c>Instances</c> gives the one instance that a configuration makes of a program. <c>State</c> is what has no name that a user
/// could give, and yet lasts from scan to scan. <c>Retained</c> gives a hash of each retained value's type, and one of its initial value.
/// </summary>
public sealed record SymbolTable(
    string Profile,
    IReadOnlyList<ElementArea> Areas,
    IReadOnlyList<TypeSymbol> Types,
    IReadOnlyList<VariableSymbol> Variables,
    IReadOnlyList<InputDevice> Devices,
    IReadOnlyList<string> Kept,
    IReadOnlyDictionary<string, string>? Instances = null,
    IReadOnlyList<VariableSymbol>? State = null,
    IReadOnlyDictionary<string, int[]>? Retained = null
)
{
    // Each is well above what the compiler allows, and bounds the work that a forged table can cause.
    private const int MostElements = 1 << 20;
    private const int MostValues = 1 << 24;
    private const int MostDepth = 400;

    /// <summary>Whether a variable is one that the compiler has added. It is listed nowhere, but can be named.</summary>
    public static bool IsHidden(string name) => name.StartsWith("__", StringComparison.Ordinal);

    /// <summary>Whether a variable notes that a pointer has been given its initial address.</summary>
    public static bool IsPointerFlag(string name) => IsHidden(name) && name.EndsWith("_SET", StringComparison.Ordinal);

    internal SymbolTable Checked()
    {
        // A type refers only to earlier ones, so none contains itself.
        bool IsSound(TypeSymbol? type, int index) =>
            type != null
            && (type.Element == null) == (type.Bounds == null)
            && (
                type.Element == null
                || (type.Element >= 0 && type.Element < index && type.Bounds!.Length % 2 == 0 && type.Bounds.Length > 0)
            )
            && (type.Element == null || (type.Stride >= 0 && type.Bounds!.Chunk(2).All(range => range[0] <= range[1])))
            && type.Range is null or [_, _]
            && type.Length is null or (> 0 and <= TextLiteral.MaxBytes)
            && (type.Values ?? []).All(value => value != null)
            && (type.Members ?? []).All(member => member?.Type >= 0 && member.Type < index);
        bool HasArea(int? area) => area == null || (area >= 0 && area < Areas.Count);

        ProgramImage.Require(
            Areas.Count >= 2
                && Areas.Index().All(area => area.Item?.Number == area.Index && area.Item is { Radix: 8 or 10, Size: >= 0 })
                && Areas.Sum(area => (long)area.Size) <= MostElements
                && Types.Index().All(type => IsSound(type.Item, type.Index))
                && Variables
                    .Concat(State ?? [])
                    .All(variable => variable?.Type >= 0 && variable.Type < Types.Count && HasArea(variable.Area))
                && IsOfBoundedSize()
                && (Retained?.Values ?? []).All(hashes => hashes?.Length >= 2)
                && Devices.All(device => device != null),
            SectionKind.Symbols
        );
        return this;
    }

    private bool IsOfBoundedSize()
    {
        List<(double Values, int Depth)> sizes = [];
        foreach (var type in Types)
        {
            var parts = (type.Members ?? [])
                .Select(member => member.Type)
                .Concat(type.Element is { } element ? [element] : [])
                .Select(part => sizes[part])
                .ToList();
            double count = (type.Bounds ?? []).Chunk(2).Aggregate(1.0, (product, range) => product * (1.0 + range[1] - range[0]));
            sizes.Add((count * Math.Max(parts.Sum(part => part.Values), 1), 1 + parts.DefaultIfEmpty().Max(part => part.Depth)));
        }

        return sizes.TrueForAll(size => size is { Values: <= MostValues, Depth: <= MostDepth })
            && Variables.Concat(State ?? []).Sum(variable => sizes[variable.Type].Values) <= 2 * MostValues;
    }
}

/// <summary>
/// An elementary type (a name alone), one that is derived from it (a base), a STRING (a length), an array (element, bounds and
/// stride), or a structure or block (members). Strides and offsets count cells, or bits in a variable that lies on elements.
/// </summary>
/// <param name="Name">As a program would write it.</param>
/// <param name="Element">The element's place in the table of types.</param>
/// <param name="Bounds">The lowest and highest subscript of each dimension.</param>
/// <param name="Stride">From one element to the next; the last subscript moves fastest.</param>
/// <param name="Members">Those that can be read; a pointer has none.</param>
/// <param name="Length">The bytes that a STRING has room for.</param>
/// <param name="Base">The elementary type of an enumeration or a subrange.</param>
/// <param name="Values">Those of an enumeration.</param>
/// <param name="Range">The limits of a subrange.</param>
/// <param name="Cells">The size of a standard block, which has more cells than members, or of a pointer.</param>
public sealed record TypeSymbol(
    string Name,
    int? Element = null,
    int[]? Bounds = null,
    int? Stride = null,
    IReadOnlyList<MemberSymbol>? Members = null,
    int? Length = null,
    string? Base = null,
    IReadOnlyList<ValueSymbol>? Values = null,
    Int128[]? Range = null,
    int? Cells = null
)
{
    [JsonIgnore]
    public bool IsPointer => Cells != null && Members is [];

    /// <summary>The type of its value, if it holds just one.</summary>
    [JsonIgnore]
    public ScalarType? Scalar => Length != null ? ScalarType.Text : ScalarType.Named(Base ?? Name);
}

public sealed record ValueSymbol(string Name, Int128 Value);

public sealed record MemberSymbol(string Name, int Type, int Offset, SiteSymbol? Site = null);

/// <summary>The instruction that a nameless piece of state belongs to.</summary>
/// <param name="Text">Its words in upper case.</param>
/// <param name="Around">A hash of the lines before and after it.</param>
/// <param name="RestsOn">True if the bit must be on for a new instruction not to see an edge at once.</param>
public sealed record SiteSymbol(string Text, int Around, bool? RestsOn = null);

/// <summary>A global or a program's variable.</summary>
/// <param name="Name">As declared.</param>
/// <param name="Type">Its place in the table of types.</param>
/// <param name="Address">Its first cell, the same number in every bank; or its element if it has an area.</param>
/// <param name="Program">Its program; null for a global.</param>
/// <param name="Area">The area of the element that it is declared AT.</param>
/// <param name="Constant">True for a constant.</param>
/// <param name="Bit">The bit of that element, for a BOOL or a byte within a register.</param>
/// <param name="Site">For one that belongs to an instruction.</param>
/// <param name="Temporary">True if it starts anew in each scan.</param>
public sealed record VariableSymbol(
    string Name,
    int Type,
    int Address,
    string? Program = null,
    int? Area = null,
    bool? Constant = null,
    int? Bit = null,
    SiteSymbol? Site = null,
    bool? Temporary = null
)
{
    [JsonIgnore]
    public string FullName => Program == null ? Name : $"{Program}.{Name}";
}

/// <summary>What the simulator wires to an input.</summary>
/// <param name="Point">The input.</param>
/// <param name="Momentary">A push button, which lets go by itself; else a switch.</param>
/// <param name="NormallyClosed">Whether the input is on while nobody touches it.</param>
public sealed record InputDevice(int Point, bool Momentary, bool NormallyClosed);
