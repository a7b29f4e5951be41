namespace NanoPlc.Compiler;

/// <summary>What a name of C stands for.</summary>
internal abstract class CSymbol(CToken name, CType type)
{
    public CToken Name => name;

    public CType Type => type;

    /// <summary>What the project calls a function or a variable that this file defines for it.</summary>
    public string? LinkName { get; set; }
}

/// <summary>A typedef, or the tag of an enumeration.</summary>
internal sealed class CAlias(CToken name, CType type) : CSymbol(name, type);

internal sealed class CNamedConstant(CToken name, Constant value) : CSymbol(name, new CNumber(value.Scalar))
{
    public Constant Value => value;
}

internal sealed class CFunction(CToken name, CSignature type) : CSymbol(name, type)
{
    public CSignature Signature => (CSignature)Type;

    public bool IsStatic { get; init; }

    /// <summary>Null if this is only a prototype.</summary>
    public CDeclaration? Definition { get; init; }
}

internal sealed class CVariable(CToken name, CType type) : CSymbol(name, type)
{
    /// <summary>Null for one of the project's globals, which is looked up when it is used.</summary>
    public Variable? Own { get; set; }

    public bool IsExtern { get; init; }

    public List<(int Offset, Constant Value)> Initial { get; } = [];

    /// <summary>The value of a const number, if it is known.</summary>
    public Constant? Known { get; set; }

    /// <summary>Gives a lasting pointer its initial address, which no image can hold. A function that uses it starts with this.</summary>
    public Func<CContext, Stmt>? Setup { get; set; }
}

/// <summary>The names of a block or a file. Letter case counts.</summary>
internal sealed class CScope(CScope? outer)
{
    /// <summary>What every file knows, and may declare otherwise.</summary>
    public static CScope Standard { get; } = MakeStandard();

    public OrderedDictionary<string, CSymbol> Symbols { get; } = [];

    /// <summary>The scope of the file that this one is in.</summary>
    public CScope File => outer == null || outer == Standard ? this : outer.File;

    /// <summary>Of a file, the names that something with a syntax error may have declared. Using one is no further error.</summary>
    public HashSet<string>? SkippedNames { get; init; }

    public IEnumerable<string> VisibleNames => Symbols.Keys.Concat(outer?.VisibleNames ?? []);

    public static bool IsStandardType(string name) => Standard.Find(name) is CAlias;

    public CSymbol? Find(string name) => Symbols.GetValueOrDefault(name) ?? outer?.Find(name);

    private static CScope MakeStandard()
    {
        var scope = new CScope(null);
        void Add(CSymbol symbol) => scope.Symbols.Add(symbol.Name.Text, symbol);
        static CToken Named(string name) => new(CTokenKind.Name, name, default);
        void Alias(CType type, params string[] names) => Array.ForEach(names, name => Add(new CAlias(Named(name), type)));

        foreach (var scalar in ScalarType.All.Where(type => type.IsInteger).DistinctBy(type => (type.Min, type.Max)))
        {
            var (type, prefix, bits) = (new CNumber(scalar), scalar.IsUnsigned ? "uint" : "int", scalar.Bits);
            Alias(type, $"{prefix}{bits}_t", $"{prefix}_least{bits}_t");
            Alias(bits < 32 ? (scalar.IsUnsigned ? CType.Unsigned : CType.Int) : type, $"{prefix}_fast{bits}_t");
            Alias(type, $"_INT{bits}{(scalar.IsUnsigned ? 'U' : 'S')}");
            Alias(new CPointer(type), $"_PINT{bits}{(scalar.IsUnsigned ? 'U' : 'S')}");
        }

        Alias(CType.Bool, "bool");
        Alias(CType.Unsigned, "size_t");
        Alias(CType.Int, "ptrdiff_t");
        Alias(CType.Float, "_FP32");
        Alias(new CPointer(CType.Float), "_PFP32", "_PFP32S");
        Alias(CType.Bits, "BIT");
        Add(new CNamedConstant(Named("false"), Build.Number(0)));
        Add(new CNamedConstant(Named("true"), Build.Number(1)));
        Add(new CNamedConstant(Named("__infinity"), new Constant(PlcValue.Of(float.PositiveInfinity))));
        Add(new CNamedConstant(Named("__nan"), new Constant(ScalarType.Real, RealBits.Of(float.NaN))));
        return scope;
    }
}
