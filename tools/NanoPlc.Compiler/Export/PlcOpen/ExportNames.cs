namespace NanoPlc.Compiler;

/// <summary>Names what has no name that IEC allows: a file's ladder, a subroutine with only a label, and a table's row with only a value.</summary>
internal sealed class ExportNames
{
    private readonly Dictionary<string, string> _given = [];
    private readonly HashSet<string> _taken = new([.. Lexer.Keywords, "TRUE", "FALSE", "STRING"], StringComparer.OrdinalIgnoreCase);

    public ExportNames(IReadOnlyList<FileSyntax> files)
    {
        List<Token> pous = [.. files.SelectMany(file => file.Pous).Select(pou => pou.Name)];
        _taken.UnionWith(pous.Concat(files.SelectMany(file => file.Types).Select(type => type.Name)).Select(name => name.Text));
        foreach (var ladder in files.SelectMany(file => file.Pous).Where(pou => pou.Keyword.Is(PouSyntax.Ladder)))
        {
            Give(ladder.Name.Text, Path.GetFileNameWithoutExtension(ladder.Name.Text));
        }

        _taken.UnionWith(
            files.SelectMany(file => file.Globals.Concat(file.Pous.SelectMany(pou => pou.Variables))).Select(variable => variable.Name.Text)
        );
        foreach (var name in pous.Where(name => name.Text == LadderLabels.LocalName(name.Span)))
        {
            Give(name.Text, $"{Path.GetFileNameWithoutExtension(name.Span.File.Name)}_{LadderLabels.KeyOf(name.Span)}");
        }

        foreach (var row in files.Where(file => file.Rows.Count > 0).SelectMany(file => file.Globals))
        {
            if (SymbolTable.IsHidden(row.Name.Text))
            {
                Give(row.Name.Text, $"Initial_{row.At!.Element.Text.TrimStart('%')}");
            }
        }
    }

    public string Of(PouSyntax pou) => Of(pou.Name);

    public string Of(Token name) => _given.GetValueOrDefault(name.Text, name.Text);

    /// <summary>The same ladder, calling its subroutines by these names.</summary>
    public LadderSyntax In(LadderSyntax ladder) => ladder with { Instructions = [.. ladder.Instructions.Select(In)] };

    private Instruction In(Instruction line) =>
        line.Is("CALL") && _given.TryGetValue(LadderLabels.LocalName(line.Operands[0]), out string? name)
            ? line with
            {
                Operands = [SourceFile.OfText(name, name).Line(1), .. line.Operands.Skip(1)],
            }
            : line;

    private void Give(string own, string wanted)
    {
        string name = string.Concat(wanted.Select(c => char.IsLetterOrDigit(c) ? c : '_'));
        while (name is not [not (>= '0' and <= '9'), ..] || ScalarType.Named(name) != null || !_taken.Add(name))
        {
            name = $"Ladder_{name}";
        }

        _given[own] = name;
    }
}
