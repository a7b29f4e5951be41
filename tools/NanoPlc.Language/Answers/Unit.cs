namespace NanoPlc.Language;

/// <summary>A program or a function block, and the names under which a PLC has its instances.</summary>
internal sealed record Unit(string Name, SourceSpan Extent, IReadOnlyList<string> Instances);
