namespace NanoPlc.Compiler;

/// <summary>All pointers have the same cells. The target's type is found late, so that a structure can point to its own kind.</summary>
internal sealed class PointerType(string name, Func<DataType>? target) : DataType(name)
{
    /// <summary>The SH manual's POINTER, and what ADR gives.</summary>
    public static PointerType Untyped { get; } = new("POINTER", null);

    public static Variable Start { get; } = Cell(PointerCells.Start);

    public static Variable Shape { get; } = Cell(PointerCells.Shape);

    public static Variable Offset { get; } = Cell(PointerCells.Offset);

    public static Variable Step { get; } = Cell(PointerCells.Step);

    public DataType? Target => field ??= target?.Invoke();

    private static Variable Cell(int offset) => new("pointer", ScalarType.DInt) { IsMember = true, Offset = offset };
}
