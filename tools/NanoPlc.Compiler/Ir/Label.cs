namespace NanoPlc.Compiler;

/// <summary>A place in the code that jumps aim at.</summary>
internal sealed class Label
{
    /// <summary>Null until the code has got there.</summary>
    public int? Step { get; set; }

    /// <summary>That of the code before it.</summary>
    public long Weight { get; set; }
}
