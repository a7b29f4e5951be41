namespace NanoPlc.Compiler;

/// <summary>Elements have no type of their own, and so take that of the pin that they are given to.</summary>
internal sealed class PinOperands(LadderOperands operands)
{
    public Expr For(Operand operand, DataType? pin)
    {
        var type = pin?.Plain();
        if (operand.IsError || type is ErrorType)
        {
            return ErrorExpr.Instance;
        }

        if (type is PointerType pointer)
        {
            return
                pointer.Target?.Plain() is ScalarType target
                && operand.Slice is { } elements
                && elements.First.Area.IsBit != (target == ScalarType.Bool)
                ? operands.Error(
                    operand.Span,
                    $"this pin is a pointer to {target}, and cannot point to {(elements.First.Area.IsBit ? "bits" : "registers")}"
                )
                : operands.Address(operand);
        }

        if (type is ArrayType or RecordType or StringType && operand is { Slice: { IsElement: true } slice, Index: null })
        {
            return Laid(operand, slice.First, pin!);
        }

        var scalar = type as ScalarType ?? operand.Value.Type as ScalarType;
        bool isLoose = operand.Slice != null || operand.Index != null || (type != null && operand.Value.Type is PointerType);
        return scalar == null || !(isLoose || (operand.Value is Constant bits && type != null && bits.IsPatternFor(scalar))) ? operand.Value
            : scalar == ScalarType.Bool ? operands.Bit(operand)
            : operand.Value is Constant ? operands.Source(operand, scalar.IsUntyped ? ScalarType.DInt : scalar)
            : operands.As(operand, scalar);
    }

    private Place Laid(Operand operand, Element first, DataType type)
    {
        var at = new LocationSyntax(new Token(TokenKind.Name, first.ToString(), operand.Span), null);
        if (new LocationBinder(operands.Checker, at, operands.Expressions.Scope.Areas).Bind(type) is not { } location)
        {
            return ErrorExpr.Instance;
        }

        operands.Expressions.Use(new ElementRun(location.First, location.Count), operand.Span);
        return location.Place;
    }
}
