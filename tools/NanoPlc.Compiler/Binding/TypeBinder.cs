namespace NanoPlc.Compiler;

/// <summary>Gives meaning to types as they are written.</summary>
internal sealed class TypeBinder(Scope scope)
{
    private static readonly string[] Unsupported = ["LTIME", "LDATE", "LTOD", "LDT", "CHAR", "WCHAR"];

    private readonly Declarations _declarations = scope.Home;
    private readonly Checker _checker = scope.Home.Checker;

    /// <summary>The type of a name, or null if it has none.</summary>
    public DataType? Find(string name) =>
        ScalarType.Named(name)
        ?? (
            _declarations.FindType(name) is { } declared ? _declarations.Resolve(declared)
            : !_declarations.Pous.ContainsKey(name) && StandardBlocks.Named(name) is { } standard ? standard
            : _declarations.FindPou(name) is { IsBlock: true } block ? _declarations.TypeOf(block)
            : null
        );

    public DataType Bind(TypeDeclaration declaration)
    {
        var syntax = declaration.Syntax;
        if (syntax.Type is EnumTypeSyntax enumeration && scope.Enumerations[enumeration] == declaration)
        {
            return Enumeration(declaration, enumeration);
        }

        if (syntax.At != null)
        {
            _checker.Error(Problem.Misplaced, syntax.Name.Span, "AT places a variable, not a type");
        }

        var type = Bind(syntax.Type, syntax.Name);
        return syntax.Initial is not { } initial || type is ErrorType
            ? type
            : new DerivedType(syntax.Name.Text, type) { Initial = new InitialValueBinder(Expressions(initial.Span)).Bind(initial, type) };
    }

    /// <param name="syntax">The type.</param>
    /// <param name="name">What is declared with it.</param>
    public DataType Bind(TypeSyntax syntax, Token name) =>
        syntax switch
        {
            NamedTypeSyntax named => Find(named.Name.Text) ?? Unknown(named.Name),
            StandardTypeSyntax standard => ScalarType.Named(standard.Name)
                ?? _declarations.TypeOf(_declarations.Standard.Pous[standard.Name]),
            SuppliedTypeSyntax supplied => supplied.Type,
            ArrayTypeSyntax array => Array(array, name),
            StringTypeSyntax text => text.Room == null ? StringType.Default : Text(text.Room),
            PointerTypeSyntax pointer => pointer.Target == null ? PointerType.Untyped : Pointer(pointer, name),
            SubrangeTypeSyntax subrange => Subrange(subrange),
            EnumTypeSyntax => _declarations.Resolve(scope.Enumerations[syntax]),
            StructTypeSyntax structure => Structure(structure, name),
            _ => ErrorType.Instance,
        };

    /// <summary>Gives the members their offsets.</summary>
    public DataType Record(Token name, List<Variable> members, Func<List<Variable>, Footprint, RecordType> make)
    {
        var total = default(Footprint);
        foreach (var member in members.OrderByDescending(member => member.Footprint.IsMixed))
        {
            (member.Offset, total) = total.Append(member.Footprint);
            if (total.Span > Limits.Cells)
            {
                return Error(Problem.Limit, name.Span, $"an instance would hold more than {Limits.Cells} values");
            }
        }

        return Shallow(make(members, total), name.Span);
    }

    private ExpressionBinder Expressions(SourceSpan span) => ExpressionBinder.ForConstants(scope, span);

    private DataType Error(Problem problem, SourceSpan span, string message) => _checker.Error(problem, span, message).Type;

    private DataType Shallow(CompositeType type, SourceSpan span) =>
        type.Depth > Limits.Nesting ? Error(Problem.Limit, span, $"types nest more than {Limits.Nesting} deep")
        : type.Leaves > Limits.Cells ? Error(Problem.Limit, span, $"an instance would hold more than {Limits.Cells} values")
        : type;

    private DataType Unknown(Token name)
    {
        if (_declarations.SkippedWords.Contains(name.Text))
        {
            return ErrorType.Instance;
        }

        var blocks = _declarations.Pous.Values.Concat(_declarations.Standard.Pous.Values).Where(pou => pou.IsBlock);
        var known = ScalarType
            .All.Concat<DataType>(StandardBlocks.All.Select(standard => standard.Type))
            .Select(type => type.Name)
            .Concat(["STRING", .. _declarations.Types.Keys, .. blocks.Select(pou => pou.Routine.Name)]);
        return Unsupported.Any(name.IsWord)
            ? Error(Problem.Unsupported, name.Span, $"the type {name.Text} is not supported")
            : Error(Problem.UnknownName, name.Span, $"{name} is not a type{Spelling.Hint(name.Text, known)}");
    }

    private DataType Text(ExpressionSyntax syntax) =>
        Expressions(syntax.Span).WholeConstant(syntax) is not { } room ? ErrorType.Instance
        : room >= 1 && room <= TextLiteral.MaxBytes ? new StringType((int)room)
        : Error(Problem.OutOfRange, syntax.Span, $"a STRING has room for 1 to {TextLiteral.MaxBytes} bytes");

    private PointerType Pointer(PointerTypeSyntax syntax, Token name)
    {
        var type = new PointerType(string.Join(' ', syntax.Span.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)), () =>
            Bind(syntax.Target!, name)
        );
        _declarations.Pending.Enqueue(() => _ = type.Target);
        return type;
    }

    private ScalarType? IntegerNamed(Token name)
    {
        var type = (Find(name.Text) ?? Unknown(name)).Plain();
        if (type is not (ErrorType or ScalarType { IsInteger: true }))
        {
            Error(Problem.TypeMismatch, name.Span, $"an integer type is needed here, but this is {type}");
        }

        return type is ScalarType { IsInteger: true } whole ? whole : null;
    }

    private (Int128 Low, Int128 High)? Range(RangeSyntax range, ScalarType type)
    {
        var span = range.Low.Span.To(range.High.Span);
        var expressions = Expressions(span);
        if ((expressions.WholeConstant(range.Low), expressions.WholeConstant(range.High)) is not ({ } low, { } high))
        {
            return null;
        }

        if (low <= high && type.Holds(low) && type.Holds(high))
        {
            return (low, high);
        }

        Error(Problem.OutOfRange, span, $"{low}..{high} is not an ascending range of {type} values");
        return null;
    }

    private DataType Subrange(SubrangeTypeSyntax syntax) =>
        IntegerNamed(syntax.Basis) is { } basis && Range(syntax.Range, basis) is var (low, high)
            ? new DerivedType($"{basis}({low}..{high})", basis) { Range = (low, high), Initial = [(0, new Constant(basis, low))] }
            : ErrorType.Instance;

    private DataType Enumeration(TypeDeclaration declaration, EnumTypeSyntax syntax)
    {
        if ((syntax.Basis is { } named ? IntegerNamed(named) : ScalarType.Int) is not { } basis)
        {
            return ErrorType.Instance;
        }

        var name = declaration.Syntax.Name.Text;
        var enumeration = new Enumeration(declaration.Syntax.Section.Is("TYPE") ? name : $"the enumeration of {name}");
        List<(int, Constant)> initial = [];

        // A value may be given by earlier ones.
        declaration.Type = new DerivedType(enumeration.Name, basis) { Enumeration = enumeration, Initial = initial };
        Int128 number = -1;
        foreach (var (value, given) in syntax.Values)
        {
            number = (given == null ? null : Expressions(given.Span).WholeConstant(given)) ?? number + 1;
            if (!basis.Holds(number))
            {
                Error(Problem.OutOfRange, value.Span, $"{number} does not fit {basis}; write a wider type after the closing bracket");
            }

            if (!enumeration.Values.TryAdd(value.Text, basis.Wrap(number)))
            {
                Error(Problem.Duplicate, value.Span, $"{value} is already a value of this enumeration");
            }
        }

        initial.Add((0, new Constant(basis, enumeration.Values.GetAt(0).Value)));
        return declaration.Type;
    }

    private DataType Structure(StructTypeSyntax syntax, Token name)
    {
        OrderedDictionary<string, Variable> members = new(StringComparer.OrdinalIgnoreCase);
        foreach (
            var member in syntax.Members.Where(member =>
                !members.TryAdd(member.Name.Text, _declarations.Resolve(new Declaration(member, scope)))
            )
        )
        {
            Error(Problem.Duplicate, member.Name.Span, $"{member.Name} is already declared at {members[member.Name.Text].Span}");
        }

        return members.Count == 0
            ? Error(Problem.Syntax, syntax.Span, "a STRUCT needs a member")
            : Record(name, [.. members.Values], (placed, size) => new RecordType(name.Text, placed, size));
    }

    private DataType Array(ArrayTypeSyntax syntax, Token name)
    {
        if (syntax.Dimensions.Count > Limits.Nesting)
        {
            return Error(Problem.Limit, syntax.Span, $"an array has at most {Limits.Nesting} dimensions");
        }

        var element = Bind(syntax.Element, name);
        Int128 cells = Math.Max(Footprint.Of(element).Span, 1);
        List<Dimension> dimensions = [];
        foreach (var range in syntax.Dimensions)
        {
            if (Range(range, ScalarType.DInt) is not var (low, high))
            {
                return ErrorType.Instance;
            }

            if ((cells *= high - low + 1) > Limits.Cells)
            {
                return Error(Problem.Limit, range.Low.Span.To(range.High.Span), $"this array would hold more than {Limits.Cells} values");
            }

            dimensions.Add(new Dimension((int)low, (int)high));
        }

        return element is ErrorType ? element : Shallow(new ArrayType(element, dimensions), syntax.Span);
    }
}
