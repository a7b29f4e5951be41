namespace NanoPlc.Language;

/// <summary>Makes symbols of what the compiler itself declares, with the help of the reference pages.</summary>
internal static class Standards
{
    public static Symbol Of(ScalarType type) =>
        new(type.Name, SymbolKind.Type)
        {
            Type = type,
            Heading = () => type.Name,
            Help = () =>
                type == ScalarType.Bool ? "FALSE or TRUE"
                : type.IsInteger ? $"{type.Bits} bits, from {type.Min} to {type.Max}"
                : $"{type.Bits} bits",
        };

    public static Symbol Of(BlockType block) =>
        new(block.Name, SymbolKind.Block)
        {
            Type = block,
            Detail = () => "FUNCTION_BLOCK",
            Heading = () => $"FUNCTION_BLOCK {block.Name}",
            Help = () => StandardBlocks.All.First(standard => standard.Type == block).Help,
            Pins = Symbols.PinsOf(block),
        };

    public static Symbol Of(StandardFunction function)
    {
        var group = StandardFunctions.Groups.Select(group => group.Functions).FirstOrDefault(group => group.Contains(function));
        return Callable(function.Name, SymbolKind.Function, function.InputsFor(0)) with
        {
            TakesMore = function.Pins.EndsWith("...", StringComparison.Ordinal),
            Help = () =>
                group == null
                    ? "Converts a value to another type"
                    : InFull(group.Select(other => (other.Name, other.Help)), Array.IndexOf(group, function)),
        };
    }

    public static Symbol Of(string spelling, Mnemonic mnemonic)
    {
        var definition = mnemonic.Definition;
        string?[] forms =
        [
            mnemonic.Width == ScalarType.Int ? null : $"This form works on {mnemonic.Width}",
            mnemonic.IsPulse ? "It acts once for each rising edge" : null,
        ];
        return Callable(spelling, SymbolKind.Instruction, definition.Operands.Split(' ', StringSplitOptions.RemoveEmptyEntries)) with
        {
            TakesMore = definition.MostOperands == int.MaxValue,
            Detail = () => definition.Operands,
            Heading = () => $"{spelling} {definition.Operands}".TrimEnd(),
            Help = () => string.Join(". ", forms.Prepend(HelpOf(definition)).OfType<string>()),
        };
    }

    public static Symbol? TestStatement(string name) =>
        TestStatements.Statements.TryGetValue(name, out string[]? pins)
            ? Callable(name.ToUpperInvariant(), SymbolKind.Function, pins) with
            {
                Help = () => "A statement of a TEST",
            }
            : null;

    public static Symbol SystemVariable(Variable variable) =>
        new(variable.Name, SymbolKind.Variable)
        {
            Type = variable.Declared,
            Detail = () => variable.Declared.Name,
            Help = () =>
                Remarks.Plain(
                    SystemVariables.HelpOf(variable.Name, SystemVariables.All.First(system => system.Name == variable.Name).Service)
                ),
        };

    public static string HelpOf(LadderDefinition definition) =>
        InFull(Mnemonic.Definitions.Select(other => (other.Name, other.Help)), Mnemonic.Definitions.ToList().IndexOf(definition));

    public static string HelpOf(PouSyntax pou)
    {
        var neighbours = Prelude.Files.First(file => file.File == pou.Span.File).Pous;
        return InFull(
            neighbours.Select(other => (other.Name.Text, Remarks.Of(other.Name.Span))),
            neighbours.FindIndex(other => ReferenceEquals(other, pou))
        );
    }

    /// <summary>Null for an element of which the profile has nothing to say.</summary>
    public static string? HelpOf(Element element, Profile profile) =>
        Profile.IsTimer(element) ? $"A timer that counts steps of {profile.GroupOf(element).Milliseconds} ms; {element}:V is its value"
        : Profile.IsCounter(element) ? $"A counter; {element}:V is its value"
        : element.Area == profile.Inputs ? "An input"
        : element.Area == profile.Outputs ? "An output"
        : null;

    private static Symbol Callable(string name, SymbolKind kind, string[] pins) =>
        new(name, kind)
        {
            Detail = () => $"({string.Join(", ", pins)})",
            Heading = () => $"{name}({string.Join(", ", pins)})",
            Pins = () => [.. pins.Select(pin => new Symbol(pin, SymbolKind.Input) { Owner = name })],
        };

    // In a table, a row may lean on the one above it. Alone, it must quote that.
    private static string InFull(IEnumerable<(string Name, string Help)> rows, int position)
    {
        const string Ditto = "The same";
        string help = rows.ElementAt(position).Help;
        if (!help.StartsWith(Ditto, StringComparison.Ordinal))
        {
            return Remarks.Plain(help);
        }

        var (name, meaning) = rows.Take(position).LastOrDefault(row => !row.Help.StartsWith(Ditto, StringComparison.Ordinal));
        return Remarks.Plain(name == null ? help : $"Like {name}{help[Ditto.Length..]}. {name}: {meaning}");
    }
}
