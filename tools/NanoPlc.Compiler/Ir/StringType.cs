namespace NanoPlc.Compiler;

/// <summary>One byte a cell, and one more cell for the zero that ends them.</summary>
internal sealed class StringType(int room) : DataType($"STRING[{room}]")
{
    public static StringType Default { get; } = new(80);

    public int Room => room;

    public ArrayType Bytes => field ??= ArrayType.Of(room + 1, ScalarType.Byte);
}
