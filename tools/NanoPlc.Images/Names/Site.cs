using System.Globalization;
using NanoPlc.Runtime;

namespace NanoPlc.Images;

/// <summary>A variable, or a part of it, on the way to its values.</summary>
/// <param name="Symbols">Those of the image.</param>
/// <param name="Variable">The whole.</param>
/// <param name="Type">The part's type.</param>
/// <param name="Offset">The part's distance from the start: in cells, or in bits if the variable lies on elements.</param>
internal sealed record Site(SymbolTable Symbols, VariableSymbol Variable, TypeSymbol Type, int Offset)
{
    private const int RegisterBits = 16;

    public bool HasParts => Type.Members != null || Type.Element != null;

    // A write to the Number of one would turn the program's blocks to another.
    private bool IsKeptByMotion => Symbols.Types[Variable.Type].Name is "AXIS_REF" or "AXES_GROUP_REF" or "MC_CAM_REF";

    /// <summary>The members or the elements, in order. An element has no name of its own.</summary>
    public IEnumerable<(string? Name, Site Site)> Parts
    {
        get
        {
            foreach (var member in Type.Members?.Where(member => !SymbolTable.IsHidden(member.Name)) ?? [])
            {
                yield return (member.Name, Part(member.Type, member.Offset));
            }

            long count = Type.Bounds?.Chunk(2).Aggregate(1L, (product, range) => product * ((long)range[1] - range[0] + 1)) ?? 0;
            for (int i = 0; i < count; i++)
            {
                yield return (null, ElementAt(i));
            }
        }
    }

    /// <summary>What each of the <see cref="Parts"/> adds to a name, as in ".speed" or "[1,2]".</summary>
    public IEnumerable<(string Step, Site Site)> Steps =>
        Parts.Select(
            (part, position) =>
                (
                    part.Name == null
                        ? $"[{string.Join(',', Subscripts(position).Select(at => FormattableString.Invariant($"{at}")))}]"
                        : $".{part.Name}",
                    part.Site
                )
        );

    public static Location OnElement(SymbolTable symbols, string name, Element element, ScalarType type) =>
        new(
            name,
            type,
            Space.Elements + element.Area.Number,
            element.Index,
            InRegisters: element.Type.Bits == RegisterBits,
            IsReadOnly: symbols.Kept.Contains(element.ToString())
        );

    public static Location OnSlice(SymbolTable symbols, string name, Slice slice)
    {
        var whole = OnElement(symbols, name, slice.First, slice.Type);
        return (slice.First.Area.IsBit, slice.Bits) switch
        {
            (true, > 1) => whole with
            {
                GroupBits = slice.Bits,
                IsReadOnly = Enumerable.Range(0, slice.Count).Any(i => symbols.Kept.Contains(slice.First.Offset(i).ToString())),
            },
            (false, 1) => whole with { Stored = slice.First.Type, Bit = slice.Shift },
            (false, 8) => whole with { ByteShift = slice.Shift },
            _ => whole,
        };
    }

    /// <summary>Goes to a member such as ".speed" or an element such as "[1,2]".</summary>
    public Site Step(string name, string step)
    {
        if (Type.Members is { } members)
        {
            var member = members.FirstOrDefault(member => step.Equals("." + member.Name, StringComparison.OrdinalIgnoreCase))
                ?? throw new FormatException(
                    $"{name}: {Type.Name} has no '{step.TrimStart('.')}'{Spelling.Hint(step[1..], members.Select(member => member.Name))}"
                );
            return Part(member.Type, member.Offset);
        }

        int[] bounds = Type.Bounds!;
        string[] subscripts = step[0] == '[' ? step[1..^1].Split(',') : [];
        int position = 0;
        for (int i = 0; i < bounds.Length / 2; i++)
        {
            (int low, int high) = (bounds[2 * i], bounds[(2 * i) + 1]);
            if (
                subscripts.Length * 2 != bounds.Length
                || !int.TryParse(subscripts[i], CultureInfo.InvariantCulture, out int index)
                || index < low
                || index > high
            )
            {
                throw new FormatException($"{name}: {Type.Name} has no element {step}");
            }

            position = (position * (high - low + 1)) + (index - low);
        }

        return ElementAt(position);
    }

    /// <summary>The location of a part that is one value.</summary>
    public Location Locate(string name)
    {
        var scalar = Type.Scalar ?? throw new FormatException($"the type {Type.Name} needs a newer nanoplc");
        if (Variable.Area is not { } number)
        {
            int space =
                scalar == ScalarType.Text ? Space.Bytes
                : scalar.IsReal ? Space.Reals
                : Space.Ints;
            return new Location(
                name,
                scalar,
                space,
                Variable.Address + Offset,
                IsReadOnly: Variable.Constant == true || IsKeptByMotion,
                Declared: Type
            );
        }

        var area = Symbols.Areas[number];
        var element = new Element(area, Variable.Address + (area.IsBit ? Offset : Offset / RegisterBits));
        bool fillsRegisters = !area.IsBit && scalar != ScalarType.Bool && Variable.Bit == null;
        var location = fillsRegisters
            ? OnElement(Symbols, name, element, scalar)
            : OnSlice(Symbols, name, new Slice(element, scalar, scalar.Bits, area.IsBit ? 0 : Offset % RegisterBits));
        return location with { Declared = Type };
    }

    private Stack<long> Subscripts(long position)
    {
        Stack<long> subscripts = [];
        foreach (int[] range in Type.Bounds!.Chunk(2).Reverse())
        {
            (position, long offset) = Math.DivRem(position, (long)range[1] - range[0] + 1);
            subscripts.Push(range[0] + offset);
        }

        return subscripts;
    }

    private Site ElementAt(int position) => Part(Type.Element!.Value, position * Type.Stride.GetValueOrDefault());

    private Site Part(int type, int offset) => this with { Type = Symbols.Types[type], Offset = Offset + offset };
}
