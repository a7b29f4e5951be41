namespace NanoPlc.Compiler;

/// <summary>A type that is made of others. What follows from its parts is worked out once.</summary>
internal abstract class CompositeType(string name, IReadOnlyList<DataType> parts) : DataType(name)
{
    public int Depth { get; } = parts.Aggregate(0, (deepest, part) => Math.Max(deepest, (part.Plain() as CompositeType)?.Depth ?? 0)) + 1;

    public bool HoldsInstance { get; } = parts.Any(part => part.HasInstance());

    /// <summary>Whether it holds what has no bytes: an instance or a pointer.</summary>
    public bool HoldsOpaque { get; } = parts.Any(part => part.HasOpaque());

    /// <summary>The elementary values in its definition, where an array's element counts once, and so does an instance without variables.</summary>
    public int Leaves { get; } = (int)Math.Clamp(parts.Sum(part => (long)((part.Plain() as CompositeType)?.Leaves ?? 1)), 1, int.MaxValue);
}
