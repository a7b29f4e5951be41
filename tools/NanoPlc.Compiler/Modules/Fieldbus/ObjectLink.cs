namespace NanoPlc.Compiler;

/// <summary>An object that a PDO is to carry, and the variables that it goes with, from its lowest bit on.</summary>
internal sealed record ObjectLink(NodeObject Object, bool IsToDevice, IReadOnlyList<TomlValue> Names, SourceSpan Span)
{
    /// <summary>Its stop or on-loss.</summary>
    public TomlValue? Safe { get; init; }

    /// <summary>The PDO that plc.toml has chosen.</summary>
    public int? Pdo { get; init; }

    /// <summary>Those of an axis that have the same share a PDO of their own.</summary>
    public ServoGroup? Group { get; init; }
}

internal sealed record ServoGroup(int Number, int Type);
