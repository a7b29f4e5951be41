namespace NanoPlc.Language;

/// <summary>Finds what the tokens of one file stand for. It looks only at their neighbours, so a broken statement hides nothing.</summary>
internal sealed class NameFinder(ProjectIndex index, FileWords words)
{
    private readonly Dictionary<int, Symbol?> _known = [];
    private readonly Declarations _declarations = index.Declarations;
    private int _depth;

    public ProjectIndex Index => index;

    public FileWords Words => words;

    public Symbols Symbols => index.Symbols;

    /// <summary>The last to have begun, as a ladder's subroutines lie within it. In XML, a POU's span is only its opening tag.</summary>
    public Pou? PouAt(int offset) =>
        index
            .PousOf(words.Syntax)
            .Where(pou => pou.Syntax.Span.Start <= offset && (offset < pou.Syntax.Span.End || XmlComments.IsXml(words.File)))
            .MaxBy(pou => (pou.Syntax.Span.Start, -pou.Syntax.Span.Length));

    public Scope ScopeAt(int at) => PouAt(words[at].Span.Start)?.Scope ?? _declarations.Globals;

    /// <summary>For a ']' or a '^', the value that ends there.</summary>
    public Symbol? SymbolAt(int at)
    {
        if (!_known.TryGetValue(at, out var symbol) && _depth < Limits.Nesting)
        {
            _depth++;
            try
            {
                _known[at] = symbol = Find(at);
            }
            finally
            {
                _depth--;
            }
        }

        return symbol;
    }

    /// <summary>Whether a token is the R of D10:R or the V of T0:V.</summary>
    public bool IsView(int at) =>
        words[at - 1].Is(":")
        && words[at] is { Kind: TokenKind.Name, Text.Length: 1 }
        && words[at - 2].Span.End + 1 == words[at].Span.Start
        && ElementNames.Find(words[at - 2].Span.To(words[at].Span).Text, index.Profile) != null;

    /// <summary>Whether a token is the first of an argument.</summary>
    public bool StartsArgument(int at)
    {
        int before = words[at - 1].Is("NOT") ? at - 2 : at - 1;
        return words[words.OpenerOf(at)].Is("(") && (words[before].Is("(") || words[before].Is(","));
    }

    public bool IsPinName(int at) => (words[at + 1].Is(":=") || words[at + 1].Is("=>")) && StartsArgument(at);

    /// <summary>What a bracket calls. That of an initial value, as in "t : TON := (PT := T#1s)", takes the members.</summary>
    public Symbol? CalleeOf(int opener) =>
        !words[opener].Is("(") ? null
        : !words[opener - 1].Is(":=")
            ? SymbolAt(opener - 1) is { Pins: not null } callee ? callee
                : null
        : (words.Declared.TypeUses.Contains(words[opener - 2].Span.Start) || IsPinName(opener - 2)) && SymbolAt(opener - 2) is { } owner
            ? owner with
            {
                Pins = owner.Pins ?? (() => [.. Symbols.MembersOf(owner.Type)]),
            }
        : null;

    /// <summary>Those that can follow a dot.</summary>
    public IEnumerable<Symbol> MembersOf(Symbol owner, Scope scope) =>
        owner switch
        {
            { Pou: { IsProgram: true } program } => program
                .Scope.Declarations.Values.Where(own => own.Syntax.Section.Text is not ("VAR_TEMP" or "VAR_EXTERNAL"))
                .Select(Symbols.Of),
            { IsType: true } => Symbols.ValuesOf(owner.Type, scope),
            _ => Symbols.MembersOf(owner.Type),
        };

    /// <summary>The type that the value at a token is for: by an assignment, a pin, a comparison or a CASE.</summary>
    public DataType? WantedAt(int at)
    {
        if (words[at - 1] is { Kind: TokenKind.Symbol, Text: ":=" or "=>" or "=" or "<>" })
        {
            return SymbolAt(at - 2)?.Type;
        }

        int opener = words.OpenerOf(at);
        if (opener >= 0)
        {
            return StartsArgument(at) ? CalleeOf(opener)?.Pins!().ElementAtOrDefault(ArgumentsBefore(at).Count - 1)?.Type : null;
        }

        bool mayBeLabel = words[at - 1].Is("OF") || words[at - 1].Is(";") || words[at - 1].Is(",");
        return mayBeLabel && SelectorEnd(at) is { } end ? SymbolAt(end)?.Type : null;
    }

    /// <summary>The first token of each argument of the innermost call, up to that which holds a token.</summary>
    public List<int> ArgumentsBefore(int at)
    {
        int opener = words.OpenerOf(at);
        return
        [
            .. Enumerable
                .Range(opener, at - opener)
                .Where(before => before == opener || (words[before].Is(",") && words.OpenerOf(before) == opener))
                .Select(before => before + 1),
        ];
    }

    private static Symbol? Named(IEnumerable<Symbol>? symbols, string name) =>
        symbols?.FirstOrDefault(symbol => symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Symbol? ValueOf(Symbol? whole, DataType? type) =>
        whole == null || type == null ? null : new Symbol(whole.Name, SymbolKind.Variable) { Type = type, Pins = Symbols.PinsOf(type) };

    private static Symbol? MemberOf(DataType? type, string name) =>
        type?.Plain() is RecordType record && record.Find(name) is { } member ? Symbols.Of(member, record.Name) : null;

    // The last token of the selector of the CASE that is open at a token.
    private int? SelectorEnd(int at)
    {
        int? of = null;
        for (int before = at - 1, closed = 0; before >= 0 && !Boundaries.PouEnds.Contains(words[before].Text); before--)
        {
            of = words[before].Is("OF") ? before : of;
            closed += words[before].Is("END_CASE") ? 1 : 0;
            if (words[before].Is("CASE") && closed-- == 0)
            {
                return of - 1;
            }
        }

        return null;
    }

    private Symbol? Find(int at)
    {
        var token = words[at];
        if (token.Is("]") || token.Is("^"))
        {
            var whole = SymbolAt((token.Is("^") ? at : words.OpenerOf(at)) - 1);
            return ValueOf(whole, (whole?.Type?.Plain() as ArrayType)?.Element ?? (whole?.Type?.Plain() as PointerType)?.Target);
        }

        if (
            token.Kind == TokenKind.Literal
            && token.Text.Split('#') is [var prefix, var value]
            && _declarations.FindType(prefix) is { } type
        )
        {
            return Symbols.ValueOf(Symbols.Of(type).Type, value, ScopeAt(at));
        }

        if (token.Kind is not (TokenKind.Name or TokenKind.Address) || IsView(at) || IsGrammar(at))
        {
            return null;
        }

        if (words.Instructions.TryGetValue(token.Span.Start, out var instruction))
        {
            return instruction.Mnemonic is { } mnemonic
                ? Standards.Of(instruction.Name.Replace(" ", null, StringComparison.Ordinal), mnemonic)
                : null;
        }

        return words[at - 1].Is(".") ? Member(at)
            : words.Declared.TypeUses.Contains(token.Span.Start) ? Symbols.TypeNamed(token.Text)
            : words.Declared.Operators.Contains(token.Span.Start) ? Symbols.FunctionNamed(token.Text)
            : Declared(at) ?? (IsPinName(at) ? Pin(at) : Plain(at));
    }

    // The STEP of "STEP Fill:" and the N of "Lamp(N)" are no variables, although there may be some of these names.
    private bool IsGrammar(int at) =>
        (words[at - 1].Is("(") && words.Declared.ActionEnds.Contains(words[at - 2].Span.End))
        || (
            words[at + 1].Kind == TokenKind.Name
            && Vocabulary.All.Openers.Append("FROM").Any(words[at].IsWord)
            && words[at + 1].Span.Line == words[at].Span.Line
        );

    private Symbol? Declared(int at)
    {
        var (span, scope) = (words[at].Span, ScopeAt(at));
        if (index.PousOf(words.Syntax).FirstOrDefault(pou => pou.Syntax.Name.Span == span) is { } pou)
        {
            return Symbols.Of(pou);
        }

        if (words.Declared.Values.Contains(span.Start))
        {
            return scope
                .FindValue(span.Text)
                .Select(owner => Symbols.ValueOf(Symbols.Of(owner).Type, span.Text, scope))
                .FirstOrDefault(value => value?.Place == span);
        }

        return words.Declared.Variables.GetValueOrDefault(span.Start) switch
        {
            { Section.Text: "TYPE" } => Symbols.TypeNamed(span.Text),
            { Section.Text: "VAR_GLOBAL" } when _declarations.Globals.Find(span.Text) is { } global => Symbols.Of(global),
            { Section.Text: "STRUCT" } member => Symbols.Of(member, null),
            _ => null,
        };
    }

    private Symbol? Member(int at)
    {
        var (owner, name, scope) = (SymbolAt(at - 2), words[at].Text, ScopeAt(at));
        return owner switch
        {
            null => null,
            { Pou: { IsProgram: true } program } => program.Scope.Declarations.GetValueOrDefault(name) is { } own ? Symbols.Of(own) : null,
            { IsType: true } => Symbols.ValueOf(owner.Type, name, scope),

            // A constant may name a bit.
            _ when owner.Type?.Plain() is ScalarType => Plain(at),
            _ => MemberOf(owner.Type, name),
        };
    }

    private Symbol? Pin(int at) =>
        CalleeOf(words.OpenerOf(at)) is { } callee ? MemberOf(callee.Type, words[at].Text) ?? Named(callee.Pins!(), words[at].Text) : null;

    // In the order in which the compiler looks.
    private Symbol? Plain(int at)
    {
        var (name, scope) = (words[at].Text, ScopeAt(at));
        var variable = scope.Find(name) is { } declaration ? Symbols.Of(declaration) : null;
        bool isCalled = words[at + 1].Is("(") || words.Instructions.GetValueOrDefault(words[at - 1].Span.Start)?.Is("CALL") == true;
        if (isCalled && variable?.Pins == null && (Symbols.FunctionNamed(name) ?? Standards.TestStatement(name)) is { } function)
        {
            return function;
        }

        if (
            words[at + 1].Is(".")
            && variable?.Type?.Plain() is null or ScalarType
            && Symbols.TypeNamed(name) is { Kind: SymbolKind.Enumeration } type
        )
        {
            return type;
        }

        var owners = scope.FindValue(name);
        bool isValue = owners.Count > 0 && variable?.Type?.Plain() is not ScalarType { IsInteger: true };
        return (isValue ? Symbols.ValueOf(WantedAt(at), name, scope) : null)
            ?? variable
            ?? (isValue ? Symbols.ValueOf(Symbols.Of(owners[0]).Type, name, scope) : null)
            ?? Symbols.ElementNamed(name)
            ?? (index.Programs.Named(name) is { } program ? Symbols.Of(program) : null)
            ?? Label(at)
            ?? (FileWords.IsCode(words.File.Name) ? Symbols.TypeNamed(name) ?? Symbols.FunctionNamed(name) : null);
    }

    private Symbol? Label(int at)
    {
        var (key, pou) = (LadderLabels.KeyOf(words[at].Span), PouAt(words[at].Span.Start));
        return words
            .Declared.Labels.Where(label => LadderLabels.KeyOf(label) == key)
            .OrderBy(label => PouAt(label.Start) != pou)
            .Select(label => new Symbol(label.Text, SymbolKind.Label) { Place = label, Heading = () => $"LABEL {label.Text}" })
            .FirstOrDefault();
    }
}
