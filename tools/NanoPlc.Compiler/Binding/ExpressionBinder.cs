namespace NanoPlc.Compiler;

/// <summary>
/// Resolves the names in an expression, and notes in its routine which elements and routines it uses. The type that is
/// wanted, where one is known, settles what a real literal or the name of an enumerated value means.
/// </summary>
internal sealed class ExpressionBinder(Scope scope, Routine routine, bool foldsConstants = false)
{
    private readonly Checker _checker = scope.Home.Checker;

    public Declarations Declarations => scope.Home;

    public Scope Scope => scope;

    public Routine Routine => routine;

    public WidthScout Scout => field ??= new WidthScout(this);

    /// <summary>For a declaration, in which nothing runs.</summary>
    public static ExpressionBinder ForConstants(Scope scope, SourceSpan span) =>
        new(scope, new Routine(string.Empty, span), foldsConstants: true);

    public Expr Bind(ExpressionSyntax syntax, DataType? wanted = null)
    {
        var value = Scout.TakeBound(syntax)
            ?? syntax switch
            {
                LiteralSyntax literal => BindLiteral(literal.Token, wanted),
                NameSyntax name => BindName(name.Name, wanted),
                UnarySyntax unary => _checker.Operators.Unary(unary.Operator.Text, Bind(unary.Operand, wanted), unary.Operator.Span),
                BinarySyntax binary => Apply(
                    binary,
                    Bind(binary.Left, binary.Right, Comparisons.Has(binary.Operator.Text) ? null : wanted)
                ),
                CallSyntax call => new CallBinder(this, call, wanted).AsValue(),
                ListSyntax list => ListValues.Bind(this, list, wanted),
                SuppliedSyntax supplied => supplied.Bind(this),
                BrokenExpressionSyntax => ErrorExpr.Instance,
                _ => new PartBinder(this).Bind(syntax),
            };
        return (foldsConstants ? ConstantParts.Folded(value) : null) ?? value;
    }

    /// <summary>Two operands, each of which tells what the other's literals mean.</summary>
    public (Expr Left, Expr Right) Bind(ExpressionSyntax left, ExpressionSyntax right, DataType? wanted)
    {
        wanted = wanted is ScalarType { IsWide: true } ? wanted : Scout.WideTypeIn(left) ?? Scout.WideTypeIn(right) ?? wanted;
        return BindPair(left, right, wanted);
    }

    public Expr BindAs(ExpressionSyntax syntax, DataType type) => _checker.Conversions.ForStore(Bind(syntax, type), type, syntax.Span);

    public Place BindTarget(ExpressionSyntax syntax) => Writable(Bind(syntax), syntax.Span);

    /// <summary>A test plays the machine, and so may write the inputs.</summary>
    public Place Writable(Expr target, SourceSpan span) =>
        target is Place { ReadOnlyBecause: Elements.IsAnInput } input && scope.Owner is { IsTest: true }
            ? input
            : _checker.Writable(target, span);

    public Int128? WholeConstant(ExpressionSyntax syntax) => _checker.WholeConstant(Bind(syntax), syntax.Span);

    /// <summary>Notes that the routine uses a place's elements, if it has any.</summary>
    public Place Use(Place place, SourceSpan? span = null)
    {
        switch ((place as BitPlace)?.Word ?? place)
        {
            case ElementPlace whole:
                Use(new ElementRun(whole.Element, whole.Count), span);
                break;
            case AssembledPlace { Slice: { } slice }:
                Use(new ElementRun(slice.First, slice.Count), span);
                break;
        }

        return place;
    }

    public void Use(ElementRun run, SourceSpan? span, bool isOpen = false)
    {
        for (int i = 0; i < run.Count; i++)
        {
            routine.Elements.TryAdd(run.First with { Index = run.First.Index + i }, span ?? routine.Span);
        }

        if (isOpen)
        {
            routine.OpenElements.TryAdd(run.First, span ?? routine.Span);
        }

        if (span is { } known)
        {
            var earlier = _checker.References.At(known) ?? new Reference(known, routine, null, null);
            _checker.References.Add(earlier with { Elements = run, IsOpen = isOpen });
        }
    }

    /// <summary>A bit that the instruction at a place keeps between scans, in each instance if it has asked for that.</summary>
    /// <param name="span">The instruction.</param>
    /// <param name="restsOn">Whether it acts when the bit is off and its signal is on.</param>
    public Place Memory(SourceSpan span, bool restsOn)
    {
        var site = new StateSite(span, restsOn);
        if (
            scope.Owner?.ImpliedInstances.GetValueOrDefault(span.Start) is not { } implied
            || Read(implied) is not Place { Type: ScalarType } own
        )
        {
            return routine.Keep("was on", ScalarType.Bool, site);
        }

        implied.Variable!.Site = site;
        return own;
    }

    /// <summary>Reads a variable that a source names.</summary>
    public Expr Read(Declaration declaration, SourceSpan span)
    {
        var value = Read(declaration);
        var variable = declaration.Variable;
        _checker.References.Add(new Reference(span, routine, variable, variable?.At is { } at ? new ElementRun(at.First, at.Count) : null));
        return value;
    }

    public Expr Read(Declaration declaration)
    {
        if (declaration.StandsFor is { } value)
        {
            return value();
        }

        var variable = Declarations.Resolve(declaration);
        variable.IsUsed = true;
        return variable switch
        {
            { Type: ErrorType } => ErrorExpr.Instance,
            _ when declaration.Trigger is { } trigger && Read(trigger) is Place { Type: BlockType block } instance => new MemberPlace(
                instance,
                block.Find("Q")!
            )
            {
                ReadOnlyBecause = "it is an edge",
            },
            { At.Place: var located } => located,
            { IsReadOnly: true, Kind: VariableKind.Local, Type: ScalarType } => variable.InitialValue,
            _ => new VariablePlace(variable) { ReadOnlyBecause = variable.IsReadOnly ? "it is a constant" : null },
        };
    }

    /// <summary>A value of an enumeration, by its name.</summary>
    public Expr ValueOf(DataType type, string name, SourceSpan span) =>
        type is ErrorType ? ErrorExpr.Instance
        : type.Enumeration() is not { Values: var values } ? _checker.Error(Problem.TypeMismatch, span, $"{type} is not an enumeration")
        : values.TryGetValue(name, out var number) ? new Constant(new PlcValue((ScalarType)type.Plain(), number), type)
        : _checker.Error(Problem.UnknownName, span, $"{type} has no value '{name}'{Spelling.Hint(name, values.Keys)}");

    private (Expr Left, Expr Right) BindPair(ExpressionSyntax left, ExpressionSyntax right, DataType? wanted)
    {
        DataType? Beside(Expr other) => other.Declared.Enumeration() != null ? other.Declared : wanted;
        if (left is NameSyntax { Name.Text: var name } && scope.FindValue(name).Count > 1)
        {
            var second = Bind(right, wanted);
            return (Bind(left, Beside(second)), second);
        }

        // A chain of operators leans to the left, and has been looked through once.
        var first =
            left is BinarySyntax chain && !Comparisons.Has(chain.Operator.Text)
                ? Apply(chain, BindPair(chain.Left, chain.Right, wanted))
                : Bind(left, wanted);
        return (first, Bind(right, Beside(first)));
    }

    private Expr Apply(BinarySyntax syntax, (Expr Left, Expr Right) operands) =>
        _checker.Operators.Binary(syntax.Operator.Text, operands.Left, operands.Right, syntax.Operator.Span);

    private Expr BindLiteral(Token token, DataType? wanted)
    {
        if (
            token.Text.Split('#') is [var prefix, var name]
            && Declarations.FindType(prefix) is { } declared
            && name is [not (>= '0' and <= '9'), ..]
        )
        {
            return ValueOf(Declarations.Resolve(declared), name, token.Span);
        }

        try
        {
            var value = Literal.Parse(token.Text);
            return value.Type == ScalarType.Text ? new TextConstant(value.Text!)
                : value.Type == ScalarType.AnyReal && wanted?.Plain() is ScalarType { IsWide: true }
                    ? new Constant(Literal.Fit(value, ScalarType.LReal))
                : new Constant(value) { IsBased = char.IsAsciiDigit(token.Text[0]) && token.Text.Contains('#', StringComparison.Ordinal) };
        }
        catch (FormatException failure)
        {
            return _checker.Error(Problem.BadLiteral, token.Span, failure.Message);
        }
    }

    private Expr BindName(Token name, DataType? wanted)
    {
        var declaration = scope.Find(name.Text);
        if (
            wanted.Enumeration()?.Values.ContainsKey(name.Text) == true
            && (declaration == null || Declarations.Resolve(declaration).Type is not ScalarType { IsInteger: true })
        )
        {
            return ValueOf(wanted!, name.Text, name.Span);
        }

        if (declaration != null)
        {
            return Read(declaration, name.Span);
        }

        if (scope.FindValue(name.Text) is [var first, ..] owners)
        {
            return owners.Count == 1
                ? ValueOf(Declarations.Resolve(first), name.Text, name.Span)
                : _checker.Error(
                    Problem.Duplicate,
                    name.Span,
                    $"{name} is a value of several enumerations; write {first.Syntax.Name.Text}#{name.Text} or the like"
                );
        }

        if (_checker.Elements.Named(name.Text, name.Span, scope.Areas) is { } element)
        {
            return Use(element, name.Span);
        }

        if (name.IsWord("NULL") || Declarations.SkippedWords.Contains(name.Text))
        {
            return name.IsWord("NULL") ? Pointers.Null : ErrorExpr.Instance;
        }

        string? kind = Declarations.Pous.GetValueOrDefault(name.Text)?.Syntax.Keyword.Text
            ?? (Declarations.Types.ContainsKey(name.Text) ? "TYPE" : null);
        return kind != null
            ? _checker.Error(Problem.TypeMismatch, name.Span, $"{name} is a {kind}, not a variable")
            : _checker.Error(Problem.UnknownName, name.Span, $"{name} is not declared{Spelling.Hint(name.Text, scope.VisibleNames)}");
    }
}
