namespace NanoPlc.Compiler;

/// <summary>Binds a list such as [x, 2.5] that is stored in an array.</summary>
internal static class ListValues
{
    public const int MostItems = 64;

    public static Expr Bind(ExpressionBinder expressions, ListSyntax list, DataType? wanted)
    {
        var checker = expressions.Declarations.Checker;
        if (wanted?.Plain() is not ArrayType { Dimensions.Count: 1, Count: <= MostItems } array || array.Element.Plain() is not ScalarType)
        {
            return wanted is ErrorType
                ? ErrorExpr.Instance
                : checker.Error(
                    Problem.TypeMismatch,
                    list.Span,
                    $"a list can only be stored in an array of up to {MostItems} plain values"
                );
        }

        if (list.Items.Count > array.Count)
        {
            return checker.Error(Problem.OutOfRange, list.Items[array.Count].Value!.Span, $"the array has only {array.Count} elements");
        }

        List<Expr> items = [.. list.Items.Select(item => expressions.BindAs(item.Value!, array.Element))];
        return items.Exists(item => item.IsError) ? ErrorExpr.Instance : ArrayValues.Filled(wanted, items, list.Span);
    }
}
