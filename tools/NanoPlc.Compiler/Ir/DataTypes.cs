namespace NanoPlc.Compiler;

/// <summary>Questions that any type answers.</summary>
internal static class DataTypes
{
    public static DataType Plain(this DataType type) => type is DerivedType derived ? derived.PlainType : type;

    public static Enumeration? Enumeration(this DataType? type) => (type as DerivedType)?.Enumeration;

    public static (Int128 Low, Int128 High)? Range(this DataType type) => (type as DerivedType)?.Range;

    public static bool HasInstance(this DataType type) => type.Plain() is BlockType or CompositeType { HoldsInstance: true };

    public static bool HasOpaque(this DataType type) => type.Plain() is BlockType or PointerType or CompositeType { HoldsOpaque: true };

    /// <summary>Whether a variable of the one can stand for one of the other.</summary>
    public static bool IsSameAs(this DataType a, DataType b) =>
        a.Enumeration() == b.Enumeration()
        && a.Range() == b.Range()
        && (a.Plain(), b.Plain()) switch
        {
            (ArrayType x, ArrayType y) => x.Dimensions.SequenceEqual(y.Dimensions) && x.Element.IsSameAs(y.Element),
            (StringType x, StringType y) => x.Room == y.Room,
            (PointerType, PointerType) => true,
            var (x, y) => x == y,
        };

    /// <summary>The initial values that a type brings, by offset, with those that override coming later.</summary>
    public static IEnumerable<(int Offset, Constant Value)> InitialValues(this DataType type) =>
        type switch
        {
            DerivedType derived => derived.Basis.InitialValues().Concat(derived.Initial),
            RecordType record => record
                .Members.Where(member => member.Footprint.Span > 0)
                .SelectMany(member => member.AllInitialValues().Select(initial => (member.Offset + initial.Offset, initial.Value))),
            ArrayType array when array.Element.InitialValues().ToList() is { Count: > 0 } one => Enumerable
                .Range(0, array.Count)
                .SelectMany(index => one.Select(initial => ((index * array.Stride) + initial.Offset, initial.Value))),
            _ => [],
        };
}
