using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Makes expressions from operands whose types are already right, and folds the constant ones.</summary>
internal static partial class Build
{
    public static Expr Now => new Operation(Op.Now, ScalarType.Time, [], fitsType: true) { Numbers = [0] };

    public static Constant Number(int number) => new(ScalarType.DInt, number);

    public static Expr Apply(Op op, ScalarType type, params Expr[] operands)
    {
        bool fits = op switch
        {
            Op.Wrap8 or Op.Wrap16 or Op.Add16 or Op.Subtract16 => true,
            Op.And or Op.Or or Op.Xor or Op.Min or Op.Max or Op.Modulo or Op.ModuloUnsigned => operands.All(operand => operand.FitsType),
            _ => false,
        };
        return Fold(new Operation(op, type, operands, fits));
    }

    /// <summary>The sum of two DINTs.</summary>
    public static Expr Sum(Expr a, Expr b) =>
        a is Constant { IsZero: true } ? b
        : b is Constant { IsZero: true } ? a
        : Apply(Op.Add, ScalarType.DInt, a, b);

    public static Expr Ask(RuntimeService service, ScalarType type, Expr? argument = null) =>
        new Operation(Op.Ask, type, [argument ?? Build.Number(0)], fitsType: true) { Numbers = [(int)service] };

    public static Expr Bit(Expr word, int bit) =>
        word.Scalar.IsWide
            ? Bit(Apply(bit < 32 ? Op.LowHalf : Op.HighHalf, ScalarType.DInt, word), bit & 31)
            : Fold(new Operation(Op.TestBits, ScalarType.Bool, [word], fitsType: true) { Numbers = [1 << bit] });

    public static Expr Not(Expr condition) =>
        condition is Operation { Op: Op.Not } inverse ? inverse.Operands[0] : Apply(Op.Not, ScalarType.Bool, condition);

    public static Expr Choose(Expr condition, Expr whenTrue, Expr whenFalse) =>
        condition is Constant known ? (known.IsZero ? whenFalse : whenTrue) : new Choice(condition, whenTrue, whenFalse);

    /// <summary>The second is evaluated only if the first holds.</summary>
    public static Expr Both(Expr first, Expr second) => Choose(first, second, Constant.False);

    public static Expr Let(Expr value, Func<Expr, Expr> body)
    {
        if (value is Constant or Held)
        {
            return body(value);
        }

        var held = new Held(value);
        return new Let(held, body(held));
    }

    /// <summary>Evaluates operands once and in order, for statements that use them. What is not elementary is held by its address.</summary>
    public static IEnumerable<Stmt> Hold(SourceSpan span, Expr[] operands, Func<Expr[], IEnumerable<Stmt>> body)
    {
        Held?[] held =
        [
            .. operands.Select(operand =>
                operand is Constant or Held or TextConstant
                    ? null
                    : new Held(operand.Type is ScalarType ? operand : new AddressOf((Place)operand))
            ),
        ];
        Expr[] steady =
        [
            .. operands.Select(
                (operand, i) =>
                    held[i] is not { } value ? operand
                    : operand.Type is ScalarType ? value
                    : new AddressedPlace(operand.Declared, value)
            ),
        ];
        return held.OfType<Held>().Reverse().Aggregate(body(steady), (inner, value) => [new Hold(span, value, [.. inner])]);
    }

    /// <summary>Calls a function. A result that is not elementary stays where the function has left it.</summary>
    public static Expr Call(FunctionCall call, SourceSpan span) =>
        call.Type is ScalarType or ErrorType
            ? call
            : new Computed([new Evaluate(span, call)], new VariablePlace(call.Function.Result!), Effects.Calls);

    /// <summary>Whether signed instructions could be wrong for these operands.</summary>
    public static bool NeedsUnsigned(params Expr[] operands) =>
        operands.All(operand => operand.ComputesUnsigned) && operands.Any(operand => operand.Scalar.Bits >= 32 || !operand.FitsType);

    /// <summary>Runs a constant operation on the VM itself, so that folding cannot change a result.</summary>
    public static Expr Fold(Operation operation)
    {
        if (operation.Effects != Effects.None || !operation.Operands.All(operand => operand is Constant))
        {
            return operation;
        }

        var values = operation.Operands.Select(operand => ((Constant)operand).Value).ToArray();
        if (operation.Swapped)
        {
            Array.Reverse(values);
        }

        // Two cells for the result and for each operand, as any may be wide.
        int[] ints = [0, 0, .. values.SelectMany(value => new[] { value.Bits, value.HighBits })];
        float[] reals = [.. ints.Select(BitConverter.Int32BitsToSingle)];
        int[] code =
        [
            (int)operation.Op,
            .. Enumerable.Range(0, values.Length + 1).Select(i => 2 * i),
            .. operation.Numbers,
            (int)Op.Return,
        ];
        Interpreter.Run(code, ints, reals, new int[Registers.Size]);
        var type = operation.Scalar;
        return new Constant(
            type,
            type.IsReal ? RealBits.Of(reals[0])
                : type.IsWide ? type.Wrap(((long)ints[1] << 32) | (uint)ints[0])
                : operation.ComputesUnsigned ? (uint)ints[0]
                : ints[0]
        );
    }
}
