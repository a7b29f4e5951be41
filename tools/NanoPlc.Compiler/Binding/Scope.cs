namespace NanoPlc.Compiler;

/// <summary>A variable's declaration. It is resolved when first needed, so the order of declarations does not matter.</summary>
internal sealed class Declaration(VariableSyntax syntax, Scope scope)
{
    public VariableSyntax Syntax => syntax;

    public Scope Scope => scope;

    public Variable? Variable { get; set; }

    /// <summary>What the name means, if a front end has made it stand for an operand or for elements.</summary>
    public Func<Expr>? StandsFor { get; private set; }

    /// <summary>For an input with R_EDGE or F_EDGE, the hidden block whose output the body sees in its place.</summary>
    public Declaration? Trigger { get; set; }

    /// <summary>For an instance whose ENO is read, the variable that keeps it if the block has none.</summary>
    public Declaration? Eno { get; set; }

    public static void Alias(Scope scope, Token name, DataType type, Func<Expr> value) =>
        scope.Declarations[name.Text] = new Declaration(VariableSyntax.Implied(name, new BrokenTypeSyntax(name.Span)), scope)
        {
            Variable = new Variable(name.Text, type),
            StandsFor = value,
        };
}

/// <summary>A type's declaration, which is resolved likewise. Each enumeration has one of its own.</summary>
internal sealed class TypeDeclaration(VariableSyntax syntax, Scope scope)
{
    public VariableSyntax Syntax => syntax;

    public Scope Scope => scope;

    public DataType? Type { get; set; }
}

/// <summary>A program, function, function block or test, in any language.</summary>
internal sealed class Pou
{
    public Pou(PouSyntax syntax, Scope globals)
    {
        Syntax = syntax;
        Scope = new Scope(globals.Home, globals, this);
        Routine = new Routine(syntax.Name.Text, syntax.Name.Span);
    }

    public PouSyntax Syntax { get; }

    public Scope Scope { get; }

    public Routine Routine { get; }

    public bool IsProgram => Syntax.Keyword.Is("PROGRAM") || IsLadder;

    /// <summary>Whether it is the main ladder or instruction list of a file, and has no name of its own.</summary>
    public bool IsLadder => Syntax.Keyword.Is(PouSyntax.Ladder);

    public bool IsSubroutine => Syntax.Keyword.Is(PouSyntax.Subroutine);

    public bool IsFunction => Syntax.Keyword.Is("FUNCTION") || IsSubroutine;

    public bool IsBlock => Syntax.Keyword.Is("FUNCTION_BLOCK");

    public bool IsTest => Syntax.Keyword.Is("TEST");

    /// <summary>Whether its body has been bound, or is waiting for that.</summary>
    public bool IsWanted { get; set; }

    /// <summary>The hidden instance for each call of a timer by its type's name, and a block's bits of memory, by where each stands.</summary>
    public Dictionary<int, Declaration> ImpliedInstances { get; } = [];

    /// <summary>Gives pointers their initial addresses, when the body first runs.</summary>
    public List<StatementSyntax> Prologue { get; } = [];

    /// <summary>The ENO that its body uses without declaring it.</summary>
    public Declaration? ImpliedEno { get; set; }

    /// <summary>A function block's type, once it is laid out.</summary>
    public DataType? Type { get; set; }
}

/// <summary>The variables and enumerated values of one POU, or the global ones. Names match in any letter case.</summary>
internal sealed class Scope(Declarations home, Scope? outer = null, Pou? owner = null)
{
    private readonly Dictionary<string, List<TypeDeclaration>> _values = new(StringComparer.OrdinalIgnoreCase);

    public Declarations Home => home;

    public Pou? Owner => owner;

    /// <summary>The elements that it can name. A ladder has some of its own.</summary>
    public IReadOnlyList<ElementArea> Areas { get; init; } = outer?.Areas ?? home.Checker.Elements.Profile.Areas;

    /// <summary>Finds the functions that it alone has.</summary>
    public Func<string, StandardFunction?>? Functions { get; init; }

    public OrderedDictionary<string, Declaration> Declarations { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<TypeSyntax, TypeDeclaration> Enumerations { get; } = new(ReferenceEqualityComparer.Instance);

    public IEnumerable<string> VisibleNames => Declarations.Keys.Concat(_values.Keys).Concat(outer?.VisibleNames ?? []);

    public Declaration? Find(string name) => Declarations.GetValueOrDefault(name) ?? (_values.ContainsKey(name) ? null : outer?.Find(name));

    /// <summary>The nearest enumerations that have a value of this name.</summary>
    public IReadOnlyList<TypeDeclaration> FindValue(string name) =>
        _values.GetValueOrDefault(name)
        ?? outer?.FindValue(name)
        ?? (StandardLibrary.MayDeclare(name) ? home.Standard.Globals._values.GetValueOrDefault(name) : null)
        ?? [];

    /// <summary>Declares the values of the enumerations that are written out in a declaration.</summary>
    public void AddEnumerations(VariableSyntax declaration)
    {
        switch (declaration.Type)
        {
            case ArrayTypeSyntax array:
                AddEnumerations(declaration with { Type = array.Element });
                break;
            case PointerTypeSyntax { Target: { } target }:
                AddEnumerations(declaration with { Type = target });
                break;
            case StructTypeSyntax structure:
                structure.Members.ToList().ForEach(AddEnumerations);
                break;
            case EnumTypeSyntax enumeration when Enumerations.TryAdd(enumeration, new TypeDeclaration(declaration, this)):
                foreach (string name in enumeration.Values.Select(value => value.Name.Text).Distinct(StringComparer.OrdinalIgnoreCase))
                {
                    _values.TryAdd(name, []);
                    _values[name].Add(Enumerations[enumeration]);
                }

                break;
        }
    }
}
