namespace NanoPlc.Compiler;

/// <summary>A cell of either bank. A negative number stands for a constant that has no cell yet.</summary>
internal readonly record struct Cell(int Number, bool IsReal);
