namespace NanoPlc.Compiler;

/// <summary>Places the tables that pointers rely on, as the VM reads them.</summary>
internal sealed class Shapes(MemoryPlan memory)
{
    private readonly Dictionary<DataType, int> _addresses = [];
    private readonly Dictionary<Element, ElementRun> _runs = [];

    /// <summary>Elements that have a cell only because a test names them. They must not close a gap that the program would meet.</summary>
    public HashSet<Element> Unreachable { get; } = [];

    /// <summary>Types that lie alike share a shape.</summary>
    public int AddressOf(DataType declared)
    {
        var type = declared.Plain();
        if (!_addresses.TryGetValue(type, out int address))
        {
            _addresses[type] = address = memory.Table(WordsOf(type));
        }

        return address;
    }

    public int AddressOf(ElementPointer pointer)
    {
        var (first, count) = pointer.Reach ?? RunAround(pointer.Element);
        int shape = AddressOf(ArrayType.Of(count, first.Type));
        int step = Layout.Memory.SizeOf(first.Type);
        var cells = new int[PointerCells.Size];
        cells[PointerCells.Start] = memory.Elements[first];
        cells[PointerCells.Shape] = pointer.IsReadOnly ? -shape : shape;
        cells[PointerCells.Offset] = (pointer.Element.Index - first.Index) * step;
        cells[PointerCells.Step] = step;
        return memory.Table(cells);
    }

    /// <summary>The neighbours that the program reserves, up to the first gap.</summary>
    public ElementRun RunAround(Element element)
    {
        if (Unreachable.Contains(element))
        {
            return new ElementRun(element, 1);
        }

        if (!_runs.ContainsKey(element))
        {
            bool IsReserved(int index) =>
                element with { Index = index } is var other
                && memory.Elements.ContainsKey(other)
                && !Unreachable.Contains(other)
                && other.Type == element.Type;
            int first = element.Index - Enumerable.Range(1, element.Index).TakeWhile(back => IsReserved(element.Index - back)).Count();
            var run = Enumerable
                .Range(first, element.Area.Size)
                .TakeWhile(IsReserved)
                .Select(index => element with { Index = index })
                .ToList();
            run.ForEach(member => _runs[member] = new ElementRun(run[0], run.Count));
        }

        return _runs[element];
    }

    private int[] WordsOf(DataType type)
    {
        int size = Layout.Memory.SizeOf(type);
        return type switch
        {
            ScalarType { IsWide: true } => WordsOf(ArrayType.Of(2, ScalarType.DWord)),
            ScalarType { IsReal: true } => [(int)ShapeKind.Real, size],
            ScalarType { Bits: 1 } => [(int)ShapeKind.Bool, size],
            ScalarType scalar => [(int)(scalar.Min < 0 || scalar.Bits == 32 ? ShapeKind.SignedInteger : ShapeKind.UnsignedInteger), size],
            StringType text => WordsOf(text.Bytes),
            ArrayType array => [(int)ShapeKind.Array, size, AddressOf(array.Element), Layout.Memory.SizeOf(array.Element), array.Stride],

            // The last word tells one block from another of the same size.
            BlockType => [(int)ShapeKind.Opaque, size, _addresses.Count],
            RecordType record =>
            [
                (int)ShapeKind.Record,
                size,
                record.Members.Count,
                .. record.Members.SelectMany(member =>
                    new[] { Layout.Memory.OffsetOf(record, member), member.Offset, AddressOf(member.Type) }
                ),
            ],
            _ => [(int)ShapeKind.Opaque, size],
        };
    }
}
