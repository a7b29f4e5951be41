namespace NanoPlc.Compiler;

/// <summary>An instruction in one of its forms.</summary>
/// <param name="Definition">The instruction.</param>
/// <param name="Width">INT, DINT or REAL.</param>
/// <param name="IsPulse">Whether it acts only when its rung comes on.</param>
/// <param name="Comparison">The operator of an instruction that compares.</param>
internal sealed record Mnemonic(LadderDefinition Definition, ScalarType Width, bool IsPulse = false, string? Comparison = null)
{
    /// <summary>In a form's name, stands for each of the comparisons.</summary>
    public const char AnyComparison = '?';

    private static readonly string[] Symbols = ["=", "<>", "<", "<=", ">", ">="];

    public static IReadOnlyList<(string Title, LadderDefinition[] Definitions)> Groups { get; } =
    [.. BasicInstructions.Groups, .. Macros.Groups];

    public static IReadOnlyList<LadderDefinition> Definitions { get; } = [.. Groups.SelectMany(group => group.Definitions)];

    public static IReadOnlyDictionary<string, Mnemonic> BySpelling { get; } =
        Definitions.SelectMany(Spellings).ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it is a contact that compares pointers.</summary>
    public bool ComparesAddresses => Definition.Name.StartsWith("PT", StringComparison.Ordinal);

    private static IEnumerable<(string, Mnemonic)> Spellings(LadderDefinition definition) =>
        from form in definition.Forms
        from symbol in form.Name.Contains(AnyComparison, StringComparison.Ordinal) ? Symbols : new string?[1]
        from isPulse in definition.HasPulse ? [false, true] : new bool[1]
        select (
            form.Name.Replace($"{AnyComparison}", symbol, StringComparison.Ordinal) + (isPulse ? "P" : null),
            new Mnemonic(definition, form.Width, isPulse, symbol)
        );
}
