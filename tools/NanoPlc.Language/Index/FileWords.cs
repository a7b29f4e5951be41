namespace NanoPlc.Language;

/// <summary>
/// The tokens of a file in which names may stand. A ladder's instruction is laid out as a call, with brackets and commas of no
/// length; of settings, tables, XML and C, only the parts in which the compiler has found names are read.
/// </summary>
internal sealed class FileWords
{
    private static readonly string[] Operators = ["NOT", "MOD", "AND", "AND_THEN", "XOR", "OR", "OR_ELSE"];

    private readonly List<Token> _tokens = [];
    private readonly List<int> _openers = [];

    public FileWords(FileSyntax syntax, References? references)
    {
        Syntax = syntax;
        Declared = new DeclaredNames(syntax);
        if (IsCode(File.Name) && !syntax.Pous.Exists(pou => pou.Body is [LadderSyntax]))
        {
            Lex(new SourceSpan(File, 0, File.Text.Length));
        }
        else
        {
            ReadParts(references);
        }

        MatchBrackets();
    }

    public FileSyntax Syntax { get; }

    public SourceFile File => Syntax.File;

    public DeclaredNames Declared { get; }

    /// <summary>By the offset of the mnemonic.</summary>
    public Dictionary<int, Instruction> Instructions { get; } = [];

    public int Count => _tokens.Count;

    /// <summary>Before the first and after the last, the end of the text.</summary>
    public Token this[int at] => at >= 0 && at < Count ? _tokens[at] : new Token(TokenKind.End, string.Empty, new SourceSpan(File, 0, 0));

    public static bool IsCode(string name) => Path.GetExtension(name).ToUpperInvariant() is ".ST" or ".IL";

    /// <summary>The innermost bracket that is open at a token; for a closing one, its partner. Else -1.</summary>
    public int OpenerOf(int at) => at >= 0 && at < Count ? _openers[at] : -1;

    /// <summary>The last token that starts before an offset, or -1.</summary>
    public int Before(int offset)
    {
        var (low, high) = (0, Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _tokens[middle].Span.Start < offset ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    /// <summary>The word that holds an offset or ends at it, or -1.</summary>
    public int IndexAt(int offset)
    {
        int at = Before(offset + 1);
        while (at >= 0 && this[at].Kind == TokenKind.Symbol && this[at].Span.Start == offset)
        {
            at--;
        }

        return at >= 0 && offset <= this[at].Span.End ? at : -1;
    }

    private static IEnumerable<SourceSpan> Texts(TomlValue? value) =>
        value switch
        {
            { Text: not null, Span.Length: > 2 } => [value.Span with { Start = value.Span.Start + 1, Length = value.Span.Length - 2 }],
            { Items: { } items } => items.SelectMany(Texts),
            { Fields: { } fields } => fields.SelectMany(field => Texts(field.Value)),
            _ => [],
        };

    private void ReadParts(References? references)
    {
        var instructions = IsCode(File.Name) ? Declared.Instructions.DistinctBy(line => line.Span).ToDictionary(line => line.Span) : [];
        int end = 0;
        foreach (var part in instructions.Keys.Concat(Parts(references)).OrderBy(part => part.Start).ThenByDescending(part => part.Length))
        {
            if (part.File != File || part.Start < end || part.Length == 0)
            {
                continue;
            }

            if (instructions.TryGetValue(part, out var instruction))
            {
                Lay(instruction);
            }
            else
            {
                Lex(part);
            }

            Mark(";");
            end = this[Count - 1].Span.End;
        }
    }

    private IEnumerable<SourceSpan> Parts(References? references)
    {
        if (ProjectFiles.IsSettings(File.Name))
        {
            return new TomlDocument(File, new DiagnosticBag()).Read().SelectMany(entry => Texts(entry.Value));
        }

        var variables = Declared.Variables.Values;
        var names = variables
            .Select(variable => variable.Name.Span)
            .Concat(variables.Select(variable => variable.At?.Element.Span).OfType<SourceSpan>())
            .Concat(variables.Select(variable => variable.Type).OfType<NamedTypeSyntax>().Select(type => type.Span))
            .Concat(Syntax.Pous.Select(pou => pou.Name.Span))
            .Concat(Syntax.Rows.Select(row => row.Span));
        return names.Concat(
            IsCode(File.Name)
                ? variables.Select(variable => variable.Section.Span)
                : references?.All.Select(reference => reference.Span).Where(span => span.File == File) ?? []
        );
    }

    private void Lay(Instruction instruction)
    {
        var operands = instruction.Operands;
        if (operands is [var label] && label == instruction.Span)
        {
            Lex(label);
            return;
        }

        static bool IsArrow(SourceSpan word) => word.Text is ":=" or "=>";
        Instructions[instruction.Span.Start] = instruction;
        _tokens.Add(new Token(TokenKind.Name, instruction.Name, instruction.Span));
        int first = instruction.Is("CALL") ? 1 : 0;
        for (int i = 0; i < operands.Count; i++)
        {
            if (i == first || (i > first && !IsArrow(operands[i]) && !IsArrow(operands[i - 1])))
            {
                Mark(i == first ? "(" : ",");
            }

            Lex(operands[i]);
        }
    }

    private void Lex(SourceSpan span)
    {
        try
        {
            _tokens.AddRange(new Lexer(span, new DiagnosticBag()).Read().SkipLast(1));
        }
        catch (CompilationAbandonedException)
        {
            // Text with that many faults holds no names to speak of.
        }
    }

    private void Mark(string symbol) => _tokens.Add(new Token(TokenKind.Symbol, symbol, new SourceSpan(File, this[Count - 1].Span.End, 0)));

    // A bracket that is still being typed ends with its statement.
    private void MatchBrackets()
    {
        Stack<int> open = [];
        foreach (var (at, token) in _tokens.Index())
        {
            if (token.Is(";") || (token.Kind == TokenKind.Keyword && !Operators.Contains(token.Text)))
            {
                open.Clear();
            }

            _openers.Add(open.Count > 0 ? open.Peek() : -1);
            if (token.Is("(") || token.Is("["))
            {
                open.Push(at);
            }
            else if (token.Is(")") || token.Is("]"))
            {
                open.TryPop(out _);
            }
        }
    }
}
