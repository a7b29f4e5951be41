namespace NanoPlc.Compiler;

/// <summary>The table that holds a key: for <c>[input.X0]</c> or <c>[expander.relays]</c>, the part that the user chose.</summary>
internal readonly record struct Subject(string Name, SourceSpan Span, Element? Element = null)
{
    /// <summary>The key as it is written, for one whose last part is the user's choice too.</summary>
    public (string Name, SourceSpan Span) Key { get; init; }
}

/// <summary>A key of plc.toml. A star in its name stands for a subject; a bad value is a <see cref="FormatException"/>.</summary>
internal sealed record SettingKey(string Name, Action<Settings, TomlValue, Subject> Apply)
{
    public const string Any = "*";

    public string[] Path { get; } = Name.Split('.');

    /// <summary>What the star stands for in an example, where the table does not tell.</summary>
    public string Sample { get; init; } = "D100";

    public string Example =>
        Name.Replace(
            Any,
            Path[0] switch
            {
                "input" => "X0",
                "output" => "Y0",
                "expander" => "relays",
                InterruptKeys.Table => "Count",
                "modbus" or "mqtt" => "NAME",
                _ => Sample,
            },
            StringComparison.Ordinal
        );
}
