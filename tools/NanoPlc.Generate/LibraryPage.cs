using NanoPlc.Compiler;
using NanoPlc.Images;
using static NanoPlc.Generate.Markdown;

namespace NanoPlc.Generate;

/// <summary>The reference of Structured Text's words, types, functions and blocks. In the prelude, /// starts a help line.</summary>
internal static class LibraryPage
{
    private const string Help = "///";

    public static string Text() =>
        Page(
            "The standard library",
            "[Structured Text](../structured-text.md#conversions) has the conversions. A program pays only for what it calls, and a POU of its own hides "
                + "the standard one of that name.",
            [
                Table("Elementary types", "Type|Bits|From|To", ScalarType.All.Select(TypeRow)),
                Table(
                    "System variables",
                    "Name|Type|At the start of the scan",
                    SystemVariables.All.Select(system =>
                        $"`{system.Name}`|{system.Type}|{SystemVariables.HelpOf(system.Name, system.Service)}"
                    )
                ),
                .. StandardFunctions.Groups.Select(group =>
                    Table(
                        group.Title,
                        "Function|Gives",
                        group.Functions.Select(function =>
                            $"`{function.Name}({function.Pins.Replace(" ", ", ", StringComparison.Ordinal)})`|{Escaped(function.Help)}"
                        )
                    )
                ),
                Table(
                    "Standard function blocks",
                    "Block|Inputs|Outputs|Does",
                    StandardBlocks.All.Select(block =>
                        $"`{block.Type}`|{Pins(block.Type, VariableKind.Input)}|{Pins(block.Type, VariableKind.Output)}|{block.Help}"
                    )
                ),
                .. Prelude.Files.Where(file => file.Pous.Any(IsPublic) || file.Types.Count > 0).Select(Section),
                $"## Reserved words\n\n{string.Join('\n', Lexer.Keywords.Order(StringComparer.Ordinal).Select(word => $"`{word}`").Chunk(10).Select(line => string.Join(' ', line)))}\n",
            ]
        );

    private static bool IsPublic(PouSyntax pou) => !SymbolTable.IsHidden(pou.Name.Text);

    private static string Escaped(string text) => text.Replace("*", "\\*", StringComparison.Ordinal);

    private static string TypeRow(ScalarType type)
    {
        double largest = type.IsReal ? float.MaxValue : double.MaxValue;
        var (low, high) = type.IsFloat
            ? (PlcValue.Of(-largest, type), PlcValue.Of(largest, type))
            : (new PlcValue(type, type.Min), new PlcValue(type, type == ScalarType.TimeOfDay ? 86_399_999 : type.Max));
        return $"`{type}`|{type.Bits}|{low}|{high}";
    }

    private static string Pins(BlockType block, VariableKind kind) =>
        Pins(block.Members.Where(pin => pin.Kind == kind).Select(pin => (pin.Name, pin.Type.Name)));

    private static string Pins(PouSyntax pou, string section) =>
        Pins(pou.Variables.Where(pin => pin.Section.Is(section)).Select(pin => (pin.Name.Text, Declared(pin))));

    private static string Pins(IEnumerable<(string Name, string Type)> pins) =>
        pins.ToList() is var all && all.Count > 0
            ? string.Concat(
                all.Select((pin, i) => all.ElementAtOrDefault(i + 1).Type == pin.Type ? $"{pin.Name}, " : $"{pin.Name} : {pin.Type}; ")
            )[..^2]
            : string.Empty;

    private static string Declared(VariableSyntax pin) => pin.Type.Span.File.Text[pin.Type.Span.Start..].Split(';', 2)[0];

    private static string? HelpIn(SourceFile file, int line) =>
        file.Line(line).Text.Split(Help, 2) is [_, var help] ? Escaped(help.Trim()) : null;

    private static string HelpOf(PouSyntax pou) =>
        string.Join(
            ' ',
            Enumerable
                .Range(1, pou.Span.Line - 1)
                .Reverse()
                .Select(line => HelpIn(pou.Span.File, line))
                .TakeWhile(help => help != null)
                .Reverse()
        );

    // A block that explains its pins gets a table of its own.
    private static string Section(FileSyntax file)
    {
        var pous = file.Pous.Where(IsPublic).ToLookup(pou => pou.Variables.Any(pin => HelpIn(file.File, pin.Name.Span.Line) != null));
        var rows = pous[false]
            .Select(pou =>
                $"`{pou.Name.Text}`{(pou.Result == null ? null : $" : {pou.Result.Span.Text}")}|{Pins(pou, "VAR_INPUT")}|{Pins(pou, "VAR_OUTPUT")}|{HelpOf(pou)}"
            );
        string[] title = HelpIn(file.File, 1)!.Split(". ", 2);
        string heading = $"{title[0]}{(title.Length > 1 ? $"\n\n{title[1]}." : null)}";
        return string.Join(
            '\n',
            [
                pous[false].Any() ? Table(heading, "Name|Inputs|Outputs|Does", rows) : $"## {heading}\n",
                .. file.Types.Select(Type),
                .. pous[true].Select(Block),
            ]
        );
    }

    private static string Type(VariableSyntax type)
    {
        string heading = $"{type.Name.Text}\n\n{HelpIn(type.Name.Span.File, type.Name.Span.Line - 1)}.";
        if (type.Type is ArrayTypeSyntax)
        {
            return $"### {heading}\n";
        }

        var parts = type.Type is EnumTypeSyntax enumeration
            ? enumeration.Values.Select(value => (value.Name, Kind: value.Value!.Span.Text))
            : ((StructTypeSyntax)type.Type).Members.Select(member => (member.Name, Kind: Declared(member)));
        return "#"
            + Table(
                heading,
                type.Type is EnumTypeSyntax ? "Value|Number|Meaning" : "Member|Type|Meaning",
                parts.Select(part => $"`{part.Name.Text}`|{part.Kind}|{HelpIn(part.Name.Span.File, part.Name.Span.Line)}")
            );
    }

    private static string Block(PouSyntax pou) =>
        "#"
        + Table(
            $"{pou.Name.Text}\n\n{HelpOf(pou)}.",
            "Pin|Type|Meaning",
            pou.Variables.Where(pin => pin.Section.Text is "VAR_INPUT" or "VAR_OUTPUT" or "VAR_IN_OUT")
                .Select(pin =>
                    $"`{pin.Name.Text}{(pin.Section.Is("VAR_OUTPUT") ? " =>" : null)}`|{Declared(pin)}|{HelpIn(pou.Span.File, pin.Name.Span.Line)}"
                )
        );
}
