namespace NanoPlc.Compiler;

internal readonly record struct Dimension(int Low, int High)
{
    public long Count => (long)High - Low + 1;
}

internal sealed class ArrayType(DataType element, IReadOnlyList<Dimension> dimensions)
    : CompositeType($"ARRAY[{string.Join(", ", dimensions.Select(range => $"{range.Low}..{range.High}"))}] OF {element}", [element])
{
    /// <summary>As declared.</summary>
    public DataType Element { get; } = element;

    public IReadOnlyList<Dimension> Dimensions { get; } = dimensions;

    public int Count { get; } = dimensions.Aggregate(1, (product, range) => product * (int)range.Count);

    public int Stride { get; } = Math.Max(Footprint.Of(element).Span, 1);

    public static ArrayType Of(int count, DataType element) => new(element, [new Dimension(0, count - 1)]);
}
