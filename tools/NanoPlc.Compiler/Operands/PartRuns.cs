namespace NanoPlc.Compiler;

/// <summary>Runs of the bits or the bytes that words hold.</summary>
internal sealed class PartRuns(LadderOperands operands)
{
    private readonly SourceSpan _span = operands.Checks.Span;

    /// <summary>Bit elements, or else the bits of one word.</summary>
    public Place Bits(Operand operand, Expr count)
    {
        if (operand.HoldsBits && operands.ValueOf(operand) == null)
        {
            return operands.Runs.Of(operand, ScalarType.Bool, count);
        }

        var word = operands.Source(operand, ScalarType.Int);
        if (word.IsError || operands.Within(count, 0, Layout.RegisterBits, operand.Span, "a word has 16 bits, and more are needed").IsError)
        {
            return ErrorExpr.Instance;
        }

        return new RunPlace(
            ScalarType.Bool,
            at => Field(word, at, ScalarType.Bool, Build.Number(1)),
            Build.Number(Layout.RegisterBits),
            Build.Number(0)
        )
        {
            IsWord = true,
            ReadOnlyBecause = word is not Place place
                ? "it is a constant"
                : place.ReadOnlyBecause ?? (place.Declared.Range() == null ? null : "it could leave its subrange"),
        };
    }

    /// <summary>Low byte first, or only the low bytes while <paramref name="spread"/> is on.</summary>
    public Place Bytes(Operand operand, Expr count, Expr spread)
    {
        if (operand.DeclaredItem is ScalarType { Bits: 8 })
        {
            return operands.Runs.Of(operand, ScalarType.Byte, count);
        }

        var packed = Apply(Op.ShiftRight, Build.Sum(count, Build.Number(1)), Build.Number(1));
        int? most = count is Constant { Number: var known } && spread is not Constant ? (int)known : null;
        return Of(operands.Runs.Of(operand, ScalarType.Int, Build.Choose(spread, count, packed), most), spread);
    }

    /// <summary>As many as there are, up to a limit.</summary>
    public Place Text(Operand operand, int most) => Of(operands.Runs.Of(operand, ScalarType.Int, null, most / 2), Constant.False);

    private static Expr Apply(Op op, Expr a, Expr b) => Build.Apply(op, ScalarType.DInt, a, b);

    private Place Of(Place registers, Expr spread)
    {
        if (registers is not RunPlace words)
        {
            return registers;
        }

        // A byte that has a register to itself clears the other half.
        var (pairs, mask) = (
            Build.Choose(spread, Build.Number(0), Build.Number(1)),
            Build.Choose(spread, Build.Number(0xFFFF), Build.Number(0xFF))
        );
        Place Byte(Expr at) =>
            Field(
                words.At(Apply(Op.ShiftRight, at, pairs)),
                Apply(Op.ShiftLeft, Apply(Op.And, at, pairs), Build.Number(3)),
                ScalarType.Byte,
                mask
            );
        return new RunPlace(ScalarType.Byte, Byte, Apply(Op.ShiftLeft, words.Room, pairs), words.Start)
        {
            ReadOnlyBecause = words.ReadOnlyBecause,
        };
    }

    private AssembledPlace Field(Expr word, Expr shift, ScalarType type, Expr mask)
    {
        var kept = Apply(Op.And, word, Apply(Op.Xor, Apply(Op.ShiftLeft, mask, shift), Build.Number(-1)));
        var bits = Apply(Op.ShiftRight, word, shift);
        return new(type, type == ScalarType.Bool ? Build.Bit(bits, 0) : Build.Wrap(bits, type), value =>
            [new Assign(_span, (Place)word, Build.Wrap(Apply(Op.Or, kept, Apply(Op.ShiftLeft, value, shift)), word.Scalar))]
        );
    }
}
