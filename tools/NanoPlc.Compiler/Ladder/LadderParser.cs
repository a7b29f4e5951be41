using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Parses a ladder file into its main ladder, its subroutines, and its programs, functions and blocks.</summary>
internal sealed partial class LadderParser(SourceFile file, DiagnosticBag diagnostics)
{
    private static readonly Dictionary<string, string> Closers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["SBR"] = "SRET",
        ["PROGRAM"] = "END_PROGRAM",
        ["FUNCTION"] = "END_FUNCTION",
        ["FUNCTION_BLOCK"] = "END_FUNCTION_BLOCK",
    };

    private readonly LadderReader _reader = new(new SourceSpan(file, 0, file.Text.Length), diagnostics);
    private readonly FileSyntax _syntax = new(file);

    public FileSyntax File()
    {
        List<VariableSyntax> variables = [];
        List<Instruction> main = [];
        while (_reader.Peek() is { } word)
        {
            if (Closers.TryGetValue(word.Text, out string? closer))
            {
                Unit(word, closer);
            }
            else
            {
                Line(word, variables, main);
            }
        }

        var whole = new SourceSpan(file, 0, file.Text.Length);
        main = WithoutSubroutines(main);
        if (
            main.Exists(instruction => instruction.Role is not (Role.End or Role.Nothing))
            || variables.Count > 0
            || _syntax is { Pous: [], Globals: [] }
        )
        {
            _syntax.Pous.Insert(
                0,
                Pou(whole, PouSyntax.Ladder, new Token(TokenKind.Name, file.Name, whole with { Length = 0 }), null, variables, main)
            );
        }

        return _syntax;
    }

    private static PouSyntax Pou(
        SourceSpan span,
        string keyword,
        Token name,
        TypeSyntax? result,
        List<VariableSyntax> variables,
        List<Instruction> instructions
    )
    {
        var body = new LadderSyntax(name.Span, instructions);
        return new PouSyntax(span, new Token(TokenKind.Keyword, keyword, name.Span), name, result, variables, [body], [.. body.Implied]);
    }

    // Comments and strings match too, so that an END_VAR within one is passed over.
    [GeneratedRegex(@"//.*|\(\*[\s\S]*?(?:\*\)|\z)|/\*[\s\S]*?(?:\*/|\z)|'(?:\$.|[^'$\n])*'|(?<end>\bEND_VAR\b)", RegexOptions.IgnoreCase)]
    private static partial Regex SectionEnd();

    private void Line(SourceSpan word, List<VariableSyntax> variables, List<Instruction> instructions)
    {
        if (!VariableParser.Sections.Contains(word.Text, StringComparer.OrdinalIgnoreCase))
        {
            instructions.Add(_reader.Read());
            return;
        }

        var closer = SectionEnd().Matches(file.Text, word.End).FirstOrDefault(match => match.Groups["end"].Success);
        int end = closer == null ? file.Line(word.Line).End : closer.Index + closer.Length;
        var tokens = new TokenStream(word with { Length = end - word.Start }, diagnostics);
        (tokens.At("VAR_GLOBAL") ? _syntax.Globals : variables).AddRange(
            new VariableParser(tokens, new ExpressionParser(tokens)).Section()
        );
        _reader.SkipTo(end);
    }

    private void Unit(SourceSpan keyword, string closer)
    {
        var line = file.Line(keyword.Line);
        var tokens = new TokenStream(keyword with { Length = file.Text[keyword.Start..line.End].Split(';')[0].Length }, diagnostics);
        string kind = tokens.Take().Text.ToUpperInvariant();
        var name = tokens.ExpectName($"a name for the {kind}");
        var result =
            kind == "FUNCTION" && tokens.Accept(":") ? new VariableParser(tokens, new ExpressionParser(tokens)).Types.Type() : null;
        _reader.SkipTo(name == null ? line.End : tokens.Previous.Span.End);

        List<VariableSyntax> variables = [];
        List<Instruction> instructions = [];
        SourceSpan? last = null;
        while (last == null && _reader.Peek() is { } word && !Closers.ContainsKey(word.Text))
        {
            if (word.Text.Equals(closer, StringComparison.OrdinalIgnoreCase))
            {
                _reader.SkipTo((last = word).Value.End);
            }
            else
            {
                Line(word, variables, instructions);
                last = kind == "SBR" && instructions is [.., var end] && end.Is("SRET") ? end.Span : null;
            }
        }

        if (last == null)
        {
            diagnostics.Add(Problem.Syntax, keyword, $"this {kind} has no {closer}");
        }

        if (name is { } known)
        {
            instructions.RemoveAll(instruction => instruction.Span == last);
            _syntax.Pous.Add(Pou(keyword.To(last ?? line), kind, known, result, variables, instructions));
        }
    }

    // As on an FX, a label that is called starts a subroutine, and the next SRET ends it.
    private List<Instruction> WithoutSubroutines(List<Instruction> all)
    {
        var called = all.Concat(_syntax.Pous.SelectMany(pou => ((LadderSyntax)pou.Body[0]).Instructions))
            .Where(instruction => instruction.Is("CALL") && instruction.Operands.Count > 0)
            .Select(call => LadderLabels.KeyOf(call.Operands[0]))
            .ToHashSet();
        List<Instruction> main = [];
        for (int at = 0, end; at < all.Count; at++)
        {
            if (
                main is [.., var before]
                && before.Is("FEND")
                && all[at] is { Operands: [var name] }
                && all[at].Is("LBL")
                && (called.Contains(LadderLabels.KeyOf(name)) || IsIdleSubroutine(all, at))
                && (end = all.FindIndex(at, instruction => instruction.Is("SRET"))) > 0
            )
            {
                var label = all[at].Operands[0];
                _syntax.Pous.Add(
                    Pou(
                        label.To(all[end].Span),
                        PouSyntax.Subroutine,
                        new Token(TokenKind.Name, LadderLabels.LocalName(label), label),
                        null,
                        [],
                        all[at..end]
                    )
                );
                at = end;
            }
            else
            {
                main.Add(all[at]);
            }
        }

        return main;
    }

    private static bool IsIdleSubroutine(List<Instruction> all, int label) =>
        all.Skip(label).FirstOrDefault(instruction => instruction.Is("SRET") || instruction.Is("FEND"))?.Is("SRET") == true;
}
