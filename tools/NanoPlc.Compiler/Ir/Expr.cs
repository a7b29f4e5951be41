namespace NanoPlc.Compiler;

[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>It can fault, log an event or remember an edge, so it may not be skipped.</summary>
    Observable = 1,

    /// <summary>It can change any variable.</summary>
    Calls = 3,
}

/// <summary>A typed expression. Narrow integers are computed in 32 bits, so a value may lie outside its type until it is stored.</summary>
internal abstract class Expr(DataType type, params ReadOnlySpan<Expr> parts)
{
    /// <summary>With its enumeration or subrange.</summary>
    public DataType Declared { get; } = type;

    public DataType Type { get; } = type.Plain();

    public ScalarType Scalar => (ScalarType)Type;

    public bool IsError => Type is ErrorType;

    public bool IsReal => Type == ScalarType.Real;

    public Effects Effects { get; protected init; } = EffectsOf(parts);

    public int Depth { get; } = DepthOf(parts) + 1;

    public bool FitsType { get; protected init; } = true;

    /// <summary>Whether a value of a narrow unsigned type stems from a subtraction, and so is taken as signed.</summary>
    public bool MayBeNegative { get; protected init; }

    /// <summary>Whether a value of a narrow unsigned type stems from a product, and so may need all 32 bits.</summary>
    public bool MayBeHuge { get; protected init; }

    public bool ComputesUnsigned => Type is ScalarType { Bits: > 1 } scalar && scalar.Min == 0 && (scalar.Bits >= 32 || !MayBeNegative);

    private static Effects EffectsOf(ReadOnlySpan<Expr> parts)
    {
        var all = Effects.None;
        foreach (var part in parts)
        {
            all |= part.Effects;
        }

        return all;
    }

    private static int DepthOf(ReadOnlySpan<Expr> parts)
    {
        int deepest = 0;
        foreach (var part in parts)
        {
            deepest = Math.Max(deepest, part.Depth);
        }

        return deepest;
    }
}

internal sealed class ErrorExpr() : Place(ErrorType.Instance)
{
    public static ErrorExpr Instance { get; } = new();
}

internal sealed class Constant : Expr
{
    public Constant(PlcValue value, DataType? declared = null)
        : base(declared ?? value.Type)
    {
        Value = value;
        FitsType = value.Type.Holds(value.Number);
        MayBeNegative = value.Number < 0;
    }

    public Constant(ScalarType type, Int128 number)
        : this(new PlcValue(type, number)) { }

    public static Constant False { get; } = new(ScalarType.Bool, 0);

    public static Constant True { get; } = new(ScalarType.Bool, 1);

    public PlcValue Value { get; }

    public Int128 Number => Value.Number;

    public bool IsZero => Scalar.IsFloat ? Value.LongReal == 0 : Number == 0;

    /// <summary>Whether this is NOT of a bare number, whose leading ones go as far as the type that it meets.</summary>
    public bool IsComplement { get; init; }

    /// <summary>Whether this is a bare number written in base 2, 8 or 16.</summary>
    public bool IsBased { get; init; }

    /// <summary>Whether this can stand for the bits of a register, as 16#FFFF does for -1.</summary>
    public bool IsPatternFor(ScalarType type) => IsBased && type.IsInteger && Number >> type.Bits == 0;
}

/// <summary>One instruction that computes a value from operands, which are evaluated in order.</summary>
internal sealed class Operation : Expr
{
    public Operation(Op op, ScalarType type, Expr[] operands, bool fitsType)
        : base(type, operands)
    {
        Op = op;
        Operands = operands;
        FitsType = fitsType || type.Bits is 1 or >= 32;
        MayBeNegative = !FitsType && (op == Op.Subtract || operands.Any(operand => operand.MayBeNegative));
        MayBeHuge =
            !FitsType
            && ComputesUnsigned
            && (operands.Any(operand => operand.MayBeHuge) || (op == Op.Multiply && IsHugeProduct(operands[0], operands[1])));
        bool divides = Instructions.Divides(op) && operands[1] is not Constant { IsZero: false };
        if (divides || op is Op.Rising or Op.Falling or Op.Index or Op.Peek or Op.Locate or Op.Now)
        {
            Effects |= Effects.Observable;
        }
    }

    public Op Op { get; }

    public IReadOnlyList<Expr> Operands { get; }

    public IReadOnlyList<int> Numbers { get; init; } = [];

    /// <summary>Whether the instruction takes its two operands the other way round, which makes "less" into "greater".</summary>
    public bool Swapped { get; init; }

    /// <summary>Where to report an event, if not at the statement.</summary>
    public SourceSpan? Span { get; init; }

    private static bool IsHugeProduct(Expr a, Expr b)
    {
        static Int128 Largest(Expr factor) =>
            factor is Constant constant ? constant.Number
            : factor.FitsType ? factor.Scalar.Max
            : int.MaxValue;
        return Largest(a) * Largest(b) > int.MaxValue;
    }
}

/// <summary>The same bits as another type.</summary>
internal sealed class Retyped : Expr
{
    public Retyped(Expr operand, ScalarType type)
        : base(type, operand)
    {
        Operand = operand;
        FitsType = type.Bits >= 32 || (operand.FitsType && type.Holds(operand.Scalar));
        MayBeNegative = !FitsType && operand.MayBeNegative;
        MayBeHuge = !FitsType && operand.MayBeHuge;
    }

    public Expr Operand { get; }
}

/// <summary>Evaluates the condition, and then just one of the two values.</summary>
internal sealed class Choice : Expr
{
    public Choice(Expr condition, Expr whenTrue, Expr whenFalse)
        : base(whenTrue.Declared == whenFalse.Declared ? whenTrue.Declared : whenTrue.Type, condition, whenTrue, whenFalse)
    {
        Condition = condition;
        WhenTrue = whenTrue;
        WhenFalse = whenFalse;
        FitsType = whenTrue.FitsType && whenFalse.FitsType;
        MayBeNegative = whenTrue.MayBeNegative || whenFalse.MayBeNegative;
        MayBeHuge = !MayBeNegative && (whenTrue.MayBeHuge || whenFalse.MayBeHuge);
    }

    public Expr Condition { get; }

    public Expr WhenTrue { get; }

    public Expr WhenFalse { get; }
}

/// <summary>Evaluates a value once, for a body that uses it any number of times.</summary>
internal sealed class Let : Expr
{
    public Let(Held held, Expr body)
        : base(body.Declared, held.Source, body)
    {
        Held = held;
        Body = body;
        FitsType = body.FitsType;
        MayBeNegative = body.MayBeNegative;
        MayBeHuge = body.MayBeHuge;
    }

    public Held Held { get; }

    public Expr Body { get; }
}

/// <summary>The value that a <see cref="Let"/> or a <see cref="Hold"/> has evaluated.</summary>
internal sealed class Held : Expr
{
    public Held(Expr source)
        : base(source.Declared)
    {
        Source = source;
        FitsType = source.FitsType;
        MayBeNegative = source.MayBeNegative;
        MayBeHuge = source.MayBeHuge;
    }

    public Expr Source { get; }
}

/// <summary>The number of a place's first cell.</summary>
internal sealed class AddressOf(Place place) : Expr(ScalarType.DInt, place)
{
    public Place Place => place;
}

/// <summary>The address of the table that says which cell holds each byte of a type.</summary>
internal sealed class ShapeOf(DataType described) : Expr(ScalarType.DInt)
{
    public DataType Described => described;
}

/// <summary>What a call comes to that has no result and no routine of its own.</summary>
internal sealed class Procedure(IReadOnlyList<Stmt> statements) : Expr(ScalarType.Bool)
{
    public IReadOnlyList<Stmt> Statements => statements;
}

/// <summary>Calls a function. An argument for a reference is a place.</summary>
internal sealed class FunctionCall : Expr
{
    public FunctionCall(Routine function, IReadOnlyList<(Variable Parameter, Expr Value)> arguments, IReadOnlyList<Stmt> outputs)
        : base(function.Result?.Declared ?? ScalarType.Bool)
    {
        Function = function;
        Arguments = arguments;
        Outputs = outputs;
        Effects = Effects.Calls;
    }

    public Routine Function { get; }

    public IReadOnlyList<(Variable Parameter, Expr Value)> Arguments { get; }

    /// <summary>The assignments that hand the outputs over.</summary>
    public IReadOnlyList<Stmt> Outputs { get; }
}
