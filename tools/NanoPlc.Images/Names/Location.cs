namespace NanoPlc.Images;

/// <summary>Where an elementary value lies in a PLC, and how it is packed there.</summary>
/// <param name="Name">What the user called it.</param>
/// <param name="Stored">The type of the whole value.</param>
/// <param name="Space">One of <see cref="Runtime.Space"/>.</param>
/// <param name="Index">Its first cell or element.</param>
/// <param name="InRegisters">Whether it lies in signed 16-bit registers, low word first.</param>
/// <param name="Bit">The one bit of it that is meant, if any.</param>
/// <param name="IsReadOnly">Whether it is a constant, or kept by the PLC.</param>
/// <param name="Declared">Its declared type, for a STRING's room, an enumeration's names or a subrange's limits.</param>
public sealed record Location(
    string Name,
    ScalarType Stored,
    int Space,
    int Index,
    bool InRegisters = false,
    int? Bit = null,
    bool IsReadOnly = false,
    TypeSymbol? Declared = null
)
{
    /// <summary>For a value in bit elements, how many it takes.</summary>
    public int? GroupBits { get; init; }

    /// <summary>For a byte that shares its register, its lowest bit there.</summary>
    public int? ByteShift { get; init; }

    public ScalarType Type => Bit == null ? Stored : ScalarType.Bool;

    internal IEnumerable<int> Cells =>
        IsText
            ? Enumerable.Range(FirstByte / CellBytes, ((FirstByte % CellBytes) + Room + CellBytes - 1) / CellBytes)
            : Enumerable.Range(Index, GroupBits ?? Math.Max(Stored.Bits / CellBits, 1));

    internal int CellBits => GroupBits == null ? CellBytes * 8 : 1;

    private bool IsText => Stored == ScalarType.Text;

    private int Room => Declared?.Length ?? 0;

    private int CellBytes => InRegisters ? 2 : 4;

    private int FirstByte => InRegisters ? Index * 2 : Index;

    /// <summary>Reads an IEC literal as a value for this location.</summary>
    /// <exception cref="FormatException">It is not one, or the location cannot be written.</exception>
    public PlcValue Parse(string literal)
    {
        if (IsReadOnly)
        {
            throw new FormatException($"{Name} is a constant or is kept by the PLC, and cannot be written");
        }

        try
        {
            return IsText ? ParseText(literal)
                : Bit == null && Declared?.Values is { } names ? ParseName(literal.Trim(), names)
                : ParseNumber(literal.Trim());
        }
        catch (FormatException failure)
        {
            throw new FormatException($"{Name}: {failure.Message}", failure);
        }
    }

    /// <summary>Whether another name stands for this very value, as X0 and %IX0.0 do.</summary>
    internal bool IsSameAs(Location? other) => other != null && other with { Name = Name, Declared = Declared } == this;

    internal PlcValue Decode(int[] cells)
    {
        if (IsText)
        {
            var bytes = cells.SelectMany(cell => Enumerable.Range(0, CellBytes).Select(i => (char)(byte)(cell >> (i * 8))));
            return new PlcValue(Stored, 0, string.Concat(bytes.Skip(FirstByte % CellBytes).Take(Room).TakeWhile(code => code != 0)));
        }

        int width = CellBits;
        long bits = cells.Reverse().Aggregate(0L, (high, cell) => (high << width) | (cell & ((1L << width) - 1))) >> (ByteShift ?? 0);
        return Bit is { } bit ? PlcValue.FromBits(Type, (bits >> bit) & 1) : Named(PlcValue.FromBits(Type, bits));
    }

    internal IEnumerable<(int Index, int Mask, int Bits)> Encode(PlcValue value)
    {
        if (IsText)
        {
            return EncodeText(value.Text!);
        }

        int width = CellBits;
        if (ByteShift is { } shift)
        {
            int mask = (Bit is { } only ? 1 << only : 0xFF) << shift;
            return [(Index, (short)mask, (short)(Bit == null ? (int)value.Number << shift : -(int)value.Number))];
        }

        if (Bit is not { } bit)
        {
            return Cells.Select((index, part) => Whole(index, (int)(value.Number >> (part * width))));
        }

        // A cell repeats the sign bit of its value up to the top.
        (int cell, int place) = Math.DivRem(bit, width);
        bool isSign = InRegisters ? place == 15 : GroupBits == null && Stored.Min < 0 && bit == Stored.Bits - 1;
        return [(Index + cell, isSign ? -1 << place : 1 << place, value.Number == 0 ? 0 : -1)];
    }

    private (int, int, int) Whole(int index, int bits) =>
        (
            index,
            -1,
            GroupBits != null ? bits & 1
            : InRegisters ? (short)bits
            : bits
        );

    // Registers are filled up with zeros, as a panel shows them all. Elsewhere one zero ends the text.
    private IEnumerable<(int, int, int)> EncodeText(string text) =>
        Enumerable
            .Range(0, InRegisters ? (Room + 1) & ~1 : text.Length + 1)
            .Select(i => (Place: Math.DivRem(FirstByte + i, CellBytes), Code: i < text.Length ? text[i] : 0))
            .GroupBy(part => part.Place.Quotient, part => (Shift: part.Place.Remainder * 8, part.Code))
            .Select(cell =>
            {
                (int mask, int bits) = cell.Aggregate((0, 0), (all, part) =>
                    (all.Item1 | (0xFF << part.Shift), all.Item2 | (part.Code << part.Shift))
                );
                return InRegisters ? Whole(cell.Key, bits) : (cell.Key, mask, bits);
            });

    private PlcValue Named(PlcValue value) =>
        value with
        {
            Text = Declared?.Values?.FirstOrDefault(known => known.Value == value.Number)?.Name,
        };

    // A shell takes the quotes off, so they may be left out.
    private PlcValue ParseText(string literal)
    {
        var value = literal is ['\'' or '"', ..] ? Literal.Parse(literal) : new PlcValue(Stored, 0, TextLiteral.Encode(literal));
        return value.Text!.Length <= Room ? value : throw new FormatException($"{value.Text.Length} bytes do not fit {Declared!.Name}");
    }

    private PlcValue ParseName(string literal, IReadOnlyList<ValueSymbol> values)
    {
        string name =
            literal.StartsWith(Declared!.Name, StringComparison.OrdinalIgnoreCase)
            && literal[Declared.Name.Length..] is ['#' or '.', .. var rest]
                ? rest
                : literal;
        var match = values.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || $"{known.Value}" == name)
            ?? throw new FormatException($"{Declared.Name} has no value '{name}'{Spelling.Hint(name, values.Select(known => known.Name))}");
        return Named(new PlcValue(Stored, match.Value));
    }

    private PlcValue ParseNumber(string literal)
    {
        // As in a ladder, 16#FFFF is a pattern of bits that fits a register.
        var value = Literal.Parse(literal);
        bool isPattern =
            (InRegisters || GroupBits != null)
            && Type.IsInteger
            && value.Type == ScalarType.AnyInt
            && literal.Contains('#', StringComparison.Ordinal)
            && value.Number >> Type.Bits == 0;
        value = isPattern ? PlcValue.FromBits(Type, (long)value.Number) : Literal.Fit(value, Type);
        if (Bit == null && GroupBits < Type.Bits && value.Number >> GroupBits.Value != 0)
        {
            throw new FormatException($"{value} does not fit {GroupBits} bits");
        }

        return Bit == null && Declared?.Range is [var low, var high] && (value.Number < low || value.Number > high)
            ? throw new FormatException($"{value} is outside {low}..{high}")
            : value;
    }
}
