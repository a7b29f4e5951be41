namespace NanoPlc.Language;

/// <summary>A pin, and where it stands in its signature's label.</summary>
internal sealed record Parameter(int Start, int End, string Help);

/// <summary>The call that is being typed. The active parameter is -1 if the argument belongs to none.</summary>
internal sealed record Signature(string Label, string Help, IReadOnlyList<Parameter> Parameters, int Active);
