namespace NanoPlc.Compiler;

/// <summary>The table of types in an image's symbols.</summary>
internal sealed class TypeSymbols
{
    private readonly Dictionary<(object Identity, bool IsPacked), int> _numbers = [];

    public List<TypeSymbol> All { get; } = [];

    /// <param name="declared">The type.</param>
    /// <param name="isPacked">Whether it lies on elements.</param>
    public int NumberOf(DataType declared, bool isPacked)
    {
        var type = declared.Plain() is ScalarType ? declared : declared.Plain();
        object identity = type switch
        {
            ArrayType array => (type.Name, NumberOf(array.Element, isPacked)),
            StringType or PointerType => type.Name,
            _ => type,
        };
        var key = (identity, isPacked && type is CompositeType);
        if (!_numbers.TryGetValue(key, out int number))
        {
            var symbol = SymbolOf(type, isPacked);
            _numbers[key] = number = All.Count;
            All.Add(symbol);
        }

        return number;
    }

    // A standard block clears such a pin at the end of each call, so an online change has no pointer to lose.
    private static bool IsLentPointer(Variable member) =>
        member is { Type: PointerType, Kind: VariableKind.Input, Span: { } span } && Prelude.Holds(span);

    private TypeSymbol SymbolOf(DataType type, bool isPacked) =>
        type switch
        {
            ArrayType array => new TypeSymbol(
                type.Name,
                NumberOf(array.Element, isPacked),
                [.. array.Dimensions.SelectMany(range => new[] { range.Low, range.High })],
                isPacked ? Layout.Registers.SizeOf(array.Element) : array.Stride
            ),
            RecordType record => new TypeSymbol(
                type.Name,
                Members:
                [
                    .. record
                        .Members.Where(member => member.Kind != VariableKind.Reference && !IsLentPointer(member))
                        .Select(member => new MemberSymbol(
                            member.Name,
                            NumberOf(member.Declared, isPacked),
                            isPacked ? Layout.Registers.OffsetOf(record, member) : member.Offset,
                            member.Site?.Symbol()
                        )),
                ],
                Cells: record is BlockType { Body: null } ? record.Footprint.Ints : null
            ),
            StringType text => new TypeSymbol(type.Name, Length: text.Room),
            PointerType => new TypeSymbol(type.Name, Members: [], Cells: PointerCells.Size),
            DerivedType derived => new TypeSymbol(
                derived.Enumeration?.Name ?? type.Name,
                Base: derived.PlainType.Name,
                Values: derived.Enumeration?.Values.Select(pair => new ValueSymbol(pair.Key, pair.Value)).ToList(),
                Range: derived.Range is var (low, high) ? [low, high] : null
            ),
            _ => new TypeSymbol(type.Name),
        };
}
