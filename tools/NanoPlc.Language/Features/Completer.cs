namespace NanoPlc.Language;

/// <summary>Suggests what can stand at a place, in a text that has <see cref="Probe"/> there.</summary>
internal sealed class Completer(NameFinder names, int offset)
{
    public const string Probe = "zq9zq";

    private const int Most = 1500;

    private static readonly string[] Operators = ["NOT", "AND", "OR", "XOR", "MOD", "AND_THEN", "OR_ELSE"];

    private readonly FileWords _words = names.Words;
    private readonly Symbols _symbols = names.Symbols;
    private readonly Declarations _declarations = names.Index.Declarations;
    private readonly int _at = names.Words.IndexAt(offset + 1);
    private readonly List<(Symbol Symbol, Rank Rank, string? Insert)> _found = [];

    private enum Rank
    {
        Fitting,
        Local,
        Project,
        Word,
        Standard,
    }

    private Token Previous => _words[_at - 1];

    public Suggestions? Suggest()
    {
        var token = _words[_at];
        int start = token.Span.Start;
        if (token.Kind == TokenKind.Literal && token.Text.Split('#') is [var prefix, _] && start + prefix.Length < offset)
        {
            start += prefix.Length + 1;
            Add(_symbols.ValuesOf(_symbols.TypeNamed(prefix)?.Type, names.ScopeAt(_at)), Rank.Fitting);
        }
        else if (token.Kind == TokenKind.Name && start <= offset)
        {
            Gather(start);
        }
        else
        {
            return null;
        }

        string begun = _words.File.Text[start..offset];
        var all = _found
            .Where(item => !SymbolTable.IsHidden(item.Symbol.Name) && !item.Symbol.Name.Contains(Probe, StringComparison.OrdinalIgnoreCase))
            .OrderBy(item => item.Rank)
            .DistinctBy(item => item.Insert ?? item.Symbol.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        bool isPartial = all.Count > Most;
        var items = all.Where(item => !isPartial || item.Symbol.Name.Contains(begun, StringComparison.OrdinalIgnoreCase))
            .Take(Most)
            .Select(item => new Suggestion(
                item.Symbol.Name,
                item.Symbol.Kind,
                item.Insert ?? item.Symbol.Name,
                item.Symbol.Detail(),
                item.Symbol.Help(),
                (int)item.Rank
            ));
        return new Suggestions(start, [.. items], isPartial);
    }

    private static bool IsPublic(string name) => !SymbolTable.IsHidden(name) && !name.Contains(' ', StringComparison.Ordinal);

    private void Gather(int start)
    {
        var (declared, pou) = (_words.Declared, names.PouAt(start));
        if (_words.Instructions.ContainsKey(start))
        {
            Add(Mnemonic.BySpelling.Select(pair => Standards.Of(pair.Key, pair.Value)), Rank.Fitting);
        }
        else if (declared.Operators.Contains(start))
        {
            AddWords(IlOperators.All, Rank.Fitting);
            AddFunctions();
        }
        else if (Previous.Is("."))
        {
            AddMembers();
        }
        else if (declared.TypeUses.Contains(start))
        {
            AddTypes();
        }
        else if (declared.Variables.GetValueOrDefault(start) is { } variable)
        {
            // A new name is the user's to choose.
            AddWords(variable.Section.Text is "TYPE" or "STRUCT" ? [$"END_{variable.Section.Text}"] : ["END_VAR"]);
            AddWords(VariableParser.Sections.Contains(Previous.Text) ? ["CONSTANT", "RETAIN", "NON_RETAIN"] : []);
        }
        else if (declared.Values.Contains(start) || Previous.Is("AT") || pou?.Syntax.Name.Span.Start == start)
        {
            return;
        }
        else if (pou == null && !IsInDeclaration(start))
        {
            AddSnippets(Templates.Units);
        }
        else
        {
            AddCode(pou, IsInDeclaration(start));
        }
    }

    private bool IsInDeclaration(int start) =>
        _words.Declared.Variables.Values.Any(variable => variable.Section.Span.Start < start && start < variable.Section.Span.End);

    private void AddCode(Pou? pou, bool isInDeclaration)
    {
        var scope = names.ScopeAt(_at);
        bool isText = pou?.Syntax.Body is not [LadderSyntax or IlSyntax];
        bool followsValue =
            Previous.Kind is TokenKind.Name or TokenKind.Literal or TokenKind.String or TokenKind.Address
            || Previous.Text is ")" or "]" or "^";
        bool isFirst = !isInDeclaration && Previous.Span.End <= pou?.Syntax.BodyText?.Start;
        if (isText && followsValue && !isFirst && Previous.Span.Line == _words[_at].Span.Line)
        {
            AddWords(isInDeclaration ? ["AT", "OF"] : [.. Operators[1..], "THEN", "DO", "OF", "TO", "BY"]);
            return;
        }

        if (names.StartsArgument(_at) && names.CalleeOf(_words.OpenerOf(_at)) is { Kind: not SymbolKind.Instruction } callee)
        {
            AddPins(callee);
        }

        AddValues(scope, names.WantedAt(_at));
        if (!isText)
        {
            Add(_declarations.Pous.Values.Where(own => own.IsFunction && IsPublic(own.Syntax.Name.Text)).Select(_symbols.Of), Rank.Project);
            return;
        }

        AddFunctions();
        bool startsStatement =
            !isInDeclaration
            && _words.OpenerOf(_at) < 0
            && (followsValue || Previous.Text is ";" or ":" or "THEN" or "ELSE" or "DO" or "REPEAT" or "OF" or ['E', 'N', 'D', '_', ..]);
        if (startsStatement)
        {
            AddStatements(pou!, isFirst);
        }
        else
        {
            AddWords([Operators[0], "TRUE", "FALSE"]);
        }
    }

    private void AddStatements(Pou pou, bool isFirst)
    {
        AddSnippets(Templates.Statements);
        AddSnippets(isFirst ? Templates.Sections : []);
        AddSnippets(isFirst || pou.Syntax.Body is [ChartSyntax] ? Templates.Chart : []);
        Add(pou.IsTest ? TestStatements.Statements.Keys.Select(name => Standards.TestStatement(name)!) : [], Rank.Project);
        AddWords(Lexer.Keywords.Where(word => word.StartsWith("END_", StringComparison.Ordinal)));
        AddWords(["ELSE", "ELSIF", "UNTIL", "EXIT", "CONTINUE", "RETURN"]);
    }

    private void AddMembers()
    {
        if (names.SymbolAt(_at - 2) is { } owner)
        {
            // A standard block's inner variables are nothing to build on.
            var members = names
                .MembersOf(owner, names.ScopeAt(_at))
                .Where(member => member.Kind != SymbolKind.InOut && (member.IsPin || member.UsersPlace != null || owner.Pins == null))
                .ToList();
            Add(members.Where(member => member.IsPin), Rank.Fitting);
            Add(members, Rank.Local);
        }
    }

    private void AddPins(Symbol callee)
    {
        int opener = _words.OpenerOf(_at);
        var given = Enumerable
            .Range(opener + 1, _words.Count - opener - 1)
            .TakeWhile(at => _words.OpenerOf(at) >= opener)
            .Where(at => at != _at && _words.OpenerOf(at) == opener && names.IsPinName(at))
            .Select(at => names.SymbolAt(at)?.Name)
            .ToHashSet();
        foreach (var pin in callee.Pins!().Where(pin => !given.Contains(pin.Name)))
        {
            string arrow =
                names.IsPinName(_at) ? ""
                : pin.Kind == SymbolKind.Output ? " => "
                : " := ";

            // A function is mostly called without names.
            _found.Add((pin, callee.Kind == SymbolKind.Function && given.Count == 0 ? Rank.Word : Rank.Fitting, pin.Name + arrow));
        }
    }

    private void AddValues(Scope scope, DataType? wanted)
    {
        bool Fits(Symbol symbol) =>
            (wanted.Enumeration() != null || wanted?.Plain() is RecordType) && symbol.Type?.IsSameAs(wanted!) == true;
        Add(_symbols.ValuesOf(wanted, scope), Rank.Fitting);
        foreach (
            var (declarations, rank) in new[]
            {
                (scope, Rank.Local),
                (_declarations.Globals, Rank.Project),
                (_declarations.System.Scope, Rank.Standard),
            }
        )
        {
            var symbols = declarations.Declarations.Values.Select(_symbols.Of);
            _found.AddRange(symbols.Select(symbol => (symbol, Fits(symbol) ? Rank.Fitting : rank, (string?)null)));
            foreach (var enumeration in declarations.Enumerations.Values)
            {
                Add(_symbols.ValuesOf(_symbols.Of(enumeration).Type, scope), Rank.Project);
            }
        }

        var programs = names.Index.Programs.All.Where(program => !program.Name.Contains('.', StringComparison.Ordinal));
        Add(programs.Select(program => _symbols.Of(program.Pou) with { Name = program.Name }), Rank.Project);
        Add(_declarations.Types.Values.Where(type => type.Syntax.Type is EnumTypeSyntax).Select(_symbols.Of), Rank.Project);
    }

    private void AddFunctions()
    {
        Add(_declarations.Pous.Values.Where(pou => pou.IsFunction && IsPublic(pou.Syntax.Name.Text)).Select(_symbols.Of), Rank.Project);
        Add(StandardFunctions.Names.Select(StandardFunctions.Named).OfType<StandardFunction>().Select(Standards.Of), Rank.Standard);
        Add(_declarations.Standard.Pous.Values.Where(pou => pou.IsFunction).Select(_symbols.Of), Rank.Standard);
    }

    private void AddTypes()
    {
        Add(ScalarType.All.Select(Standards.Of), Rank.Local);
        AddWords([ScalarType.Text.Name, "POINTER TO", "REF_TO", "STRUCT"], Rank.Local);
        AddSnippets([("ARRAY", "ARRAY[${1:0}..${2:9}] OF ${3:INT}")]);
        foreach (var (declarations, rank) in new[] { (_declarations, Rank.Project), (_declarations.Standard, Rank.Standard) })
        {
            Add(declarations.Types.Values.Select(_symbols.Of), rank);
            Add(declarations.Pous.Values.Where(pou => pou.IsBlock).Select(_symbols.Of), rank);
        }

        Add(StandardBlocks.All.Select(block => Standards.Of(block.Type)), Rank.Word);
    }

    private void Add(IEnumerable<Symbol> symbols, Rank rank) => _found.AddRange(symbols.Select(symbol => (symbol, rank, (string?)null)));

    private void AddWords(IEnumerable<string> words, Rank rank = Rank.Word) =>
        Add(words.Select(word => new Symbol(word, SymbolKind.Keyword)), rank);

    private void AddSnippets(IEnumerable<(string Label, string Text)> snippets) =>
        _found.AddRange(snippets.Select(snippet => (new Symbol(snippet.Label, SymbolKind.Snippet), Rank.Word, (string?)snippet.Text)));
}
