namespace NanoPlc.Compiler;

/// <summary>Where the parts of a value lie when it is seen as bytes or as registers, and not as cells.</summary>
internal sealed class Layout
{
    public const int RegisterBits = 16;

    private Layout() { }

    /// <summary>What pointers and SIZEOF see. It counts bytes, and aligns each value to its own size, as CODESYS does.</summary>
    public static Layout Memory { get; } = new();

    /// <summary>What AT gives. It counts bits; BOOLs in a row share a register, and all else takes whole ones.</summary>
    public static Layout Registers { get; } = new();

    public int SizeOf(DataType type) =>
        type.Plain() switch
        {
            ScalarType { Bits: 1 } => 1,
            ScalarType scalar => this == Memory ? scalar.Bits / 8 : Math.Max(scalar.Bits, RegisterBits),
            StringType text => this == Memory ? text.Room + 1 : Aligned(text.Room * 8, RegisterBits),
            ArrayType array => Aligned(array.Count * SizeOf(array.Element), AlignmentOf(array)),
            BlockType block => Math.Max(block.Footprint.Span, 1) * sizeof(int),
            RecordType record => Arrange(record).Size,
            _ => sizeof(int),
        };

    public int OffsetOf(RecordType record, Variable member) => Arrange(record).Offsets[member];

    private static int Aligned(int offset, int alignment) => (offset + alignment - 1) / alignment * alignment;

    private int AlignmentOf(DataType type) =>
        type.Plain() switch
        {
            ScalarType { Bits: 1 } => 1,
            _ when this == Registers => RegisterBits,
            StringType => 1,
            ArrayType array => AlignmentOf(array.Element),
            BlockType => sizeof(int),
            RecordType record => Arrange(record).Alignment,
            _ => SizeOf(type),
        };

    private Arrangement Arrange(RecordType record)
    {
        if (record.Arrangements.TryGetValue(this, out var known))
        {
            return known;
        }

        Dictionary<Variable, int> offsets = [];
        (int end, int widest) = (0, this == Registers ? RegisterBits : 1);
        foreach (var member in record.Members)
        {
            int alignment = AlignmentOf(member.Type);
            offsets[member] = Aligned(end, alignment);
            (end, widest) = (offsets[member] + SizeOf(member.Type), Math.Max(widest, alignment));
        }

        return record.Arrangements[this] = new Arrangement(offsets, Aligned(end, widest), widest);
    }

    public sealed record Arrangement(Dictionary<Variable, int> Offsets, int Size, int Alignment);
}
