namespace NanoPlc.Compiler;

/// <summary>ZRST and ZSET, in a ladder and in Structured Text.</summary>
internal sealed class Zones(ExpressionBinder expressions, SourceSpan span)
{
    private readonly Checker _checker = expressions.Declarations.Checker;

    public static StandardFunction[] Functions { get; } =
    [
        new("ZRST", "Address Number", "Clears Number elements, or values of an array, from Address on", call => InText(call, sets: false)),
        new("ZSET", "Address Number", "Turns Number bits on", call => InText(call, sets: true)),
    ];

    /// <summary>Resets a timer or a counter.</summary>
    public List<Stmt> Clear(Element contact)
    {
        var value = contact.ValueIn(expressions.Scope.Areas)!.Value;
        List<Place> parts =
        [
            expressions.Use(new ElementPlace(contact, contact.Type)),
            expressions.Use(new ElementPlace(value, value.Type)),
        ];
        if (Profile.IsTimer(contact))
        {
            parts.Add(_checker.Elements.StateCell(contact, LadderTimer.Phase, span));
        }

        return [.. parts.Select(part => new Assign(span, part, new Constant(part.Scalar, 0)))];
    }

    /// <summary>The second operand is a count or, if it may be and is of the first one's kind, the last of the zone.</summary>
    public IReadOnlyList<Stmt> Fill(LadderOperands operands, Operand first, Operand second, bool sets, bool mayBeLast)
    {
        var count = (mayBeLast ? UpTo(operands, first, second) : null) ?? Count(operands, second);
        if (first.IsError || count.IsError)
        {
            return [];
        }

        if (operands.ValueOf(first) != null)
        {
            return Contacts(operands, first, count, sets);
        }

        var item = first.Slice?.Type ?? first.DeclaredItem as ScalarType;
        if (item == null || (sets && item != ScalarType.Bool))
        {
            return operands
                .Refuse(
                    first.Span,
                    $"{(sets ? "bits" : "elements or an array of numbers")} are needed here, but this is {first.Value.Type}"
                )
                .On;
        }

        return _checker.Writable(operands.Runs.Of(first, item, count), first.Span) is RunPlace run
            ? new RunStatements(operands.Checks).Fill(run, new Constant(item, sets ? 1 : 0), count)
            : [];
    }

    private static Procedure InText(StandardCall call, bool sets)
    {
        var operands = new LadderOperands(call.Expressions);
        operands.Checks.Begin(call.Span);
        var (first, second) = (new Operand(call.Spans[0], call[0]), new Operand(call.Spans[1], call[1]));
        return first.Value.Effects == Effects.Calls
            ? new Procedure(operands.Refuse(first.Span, "this address cannot contain a call").On)
            : new Procedure(
                operands.Checks.Around(new Zones(call.Expressions, call.Span).Fill(operands, first, second, sets, mayBeLast: false))
            );
    }

    private static Expr Count(LadderOperands operands, Operand count) =>
        operands.Within(
            count.Value.Type is ScalarType { IsInteger: true } && count.Index == null
                ? count.Value
                : operands.Source(count, ScalarType.Int),
            0,
            int.MaxValue,
            count.Span
        );

    private Expr? UpTo(LadderOperands operands, Operand first, Operand last)
    {
        Expr? distance = null;
        if (first.Slice is { } from && last.Slice is { } to && from.First.Area == to.First.Area)
        {
            distance =
                first.Index != null || last.Index != null || !from.IsElement || !to.IsElement
                    ? operands.Error(first.Span, "a zone from one element to another takes no index or group; give a count")
                    : Build.Number(to.First.Index - from.First.Index);
        }
        else if (
            first.Value is Place { Origin: (_, [var low]) }
            && last.Value is Place { Origin: (_, [var high]) }
            && ArrayName(first).Equals(ArrayName(last), StringComparison.OrdinalIgnoreCase)
        )
        {
            distance = Build.Apply(Op.Subtract, ScalarType.DInt, high.Value, low.Value);
        }

        if (distance != null)
        {
            _checker.References.Mark(last.Span, Access.Write);
        }

        return distance is null or ErrorExpr ? distance
            : distance is Constant { Number: var back } && back < 0
                ? operands.Error(last.Span, $"the zone's last comes before its first, {first.Span.Text}")
            : operands.Within(Build.Sum(distance, Build.Number(1)), 1, int.MaxValue, last.Span);
    }

    private static string ArrayName(Operand element) => element.Span.Text[..Math.Max(element.Span.Text.LastIndexOf('['), 0)];

    private IReadOnlyList<Stmt> Contacts(LadderOperands operands, Operand first, Expr count, bool sets)
    {
        var contact = first.Element!.Value;
        if (sets || first.Index != null || count is not Constant { Number: var number } || number > contact.Area.Size - contact.Index)
        {
            return operands.Refuse(first.Span, "timers and counters can only be cleared, in a constant zone of those that exist").On;
        }

        _checker.Expansions.Spend((int)number, span);
        expressions.Use(new ElementRun(contact, (int)number), first.Span);
        _checker.References.Mark(first.Span, Access.Write);
        return [.. Enumerable.Range(0, (int)number).SelectMany(offset => Clear(contact.Offset(offset)))];
    }
}
