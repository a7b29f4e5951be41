using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Reads the files of applied instructions beside this one. docs/development.md describes their form.</summary>
internal static partial class Macros
{
    /// <summary>The form's type, or its unsigned twin if a variable among these operands has that.</summary>
    public const string Value = "VALUE";

    /// <summary>Signed, and twice as wide as the form.</summary>
    public const string Wide = "WIDE";

    /// <summary>The form's width, whatever its sign.</summary>
    public const string Bits = "BITS";

    /// <summary>The same, where a narrower group of bits will not do.</summary>
    public const string Whole = "WHOLE";

    /// <summary>A run of bit elements, or the bits of one word.</summary>
    public const string Flags = "FLAGS";

    /// <summary>A run of bytes, two to a register.</summary>
    public const string Packed = "PACKED";

    /// <summary>The same, or one to a register while <see cref="Flag.ByteMode"/> is on.</summary>
    public const string Bytes = "BYTES";

    /// <summary>A string, or packed bytes up to a zero.</summary>
    public const string Text = "TEXT";

    /// <summary>Three registers with a valid hour, minute and second, which are read as a DINT of seconds.</summary>
    public const string Clock = "CLOCK";

    private const string Folder = "(ladder)/";

    private static readonly (string Title, LadderDefinition[] Definitions)[] All = [.. EmbeddedSources.In(Folder).Select(Read)];

    public static IEnumerable<(string Title, LadderDefinition[] Definitions)> Groups =>
        All.Select(group => (group.Title, group.Definitions.Where(definition => !SymbolTable.IsHidden(definition.Name)).ToArray()))
            .Where(group => group.Item2.Length > 0);

    /// <summary>The parts that instructions share, by their names.</summary>
    public static IReadOnlyDictionary<string, Macro> Parts { get; } =
        All.SelectMany(group => group.Definitions)
            .Where(definition => SymbolTable.IsHidden(definition.Name))
            .ToDictionary(definition => definition.Name, definition => definition.Macro!);

    private static (string, LadderDefinition[]) Read(SourceFile file) =>
        (file.Line(1).Text.Trim('/', ' '), [.. Instruction().Matches(file.Text).Select(match => Define(file, match))]);

    private static LadderDefinition Define(SourceFile file, Match match)
    {
        List<MacroOperand> Declared(string group) => [.. match.Groups[group].Captures.SelectMany(capture => Operands(file, capture))];
        Form[] forms =
        [
            .. match
                .Groups["form"]
                .Captures.Select(form => form.Value.Split(' '))
                .SelectMany(words => words[1..].Select(name => new Form(name, ScalarType.Named(words[0])!))),
        ];
        var operands = Declared("operand");
        return new LadderDefinition(
            forms[0].Name.TrimEnd(Mnemonic.AnyComparison),
            Role.Output,
            string.Join(' ', operands.Select(operand => operand.Name.Text)),
            string.Join(' ', match.Groups["help"].Captures.Select(line => line.Value))
        )
        {
            Family = Family.Applied,
            Forms = forms,
            HasPulse = true,
            Macro = new Macro(operands, Declared("local"), SpanOf(file, match.Groups["body"])),
        };
    }

    private static IEnumerable<MacroOperand> Operands(SourceFile file, Capture declaration)
    {
        var groups = Declaration().Match(file.Text, declaration.Index, declaration.Length).Groups;
        return groups["name"]
            .Captures.Select(name => new MacroOperand(
                new Token(TokenKind.Name, name.Value, SpanOf(file, name)),
                groups["use"].Success ? Enum.Parse<OperandUse>(groups["use"].Value, ignoreCase: true) : OperandUse.In,
                groups["type"].Value,
                groups["count"].Success ? SpanOf(file, groups["count"]) : null
            ));
    }

    private static SourceSpan SpanOf(SourceFile file, Capture text) => new(file, text.Index, text.Length);

    [GeneratedRegex(
        """
            (?:^///\ (?<help>.*)\n)*
            ^INSTRUCTION\ (?:(?<form>[^,(\n]*[^,(\s]),?\s*)+
            \((?:\s*(?<operand>(?:[^;()\[]|\[[^\]]*\])+);?)*\)\n
            (?:VAR(?:\s*(?<local>[^;\n]+);)+\s*END_VAR\n)?
            (?<body>(?s:.*?))^END_INSTRUCTION
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline
    )]
    private static partial Regex Instruction();

    [GeneratedRegex(@"^(?:(?<use>OUT|INOUT|ANY) )?(?:(?<name>\w+),? )+: (?<type>[\w.-]+)(?:\[(?<count>.*)\])?\s*\z")]
    private static partial Regex Declaration();
}
