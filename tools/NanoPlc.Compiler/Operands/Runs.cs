namespace NanoPlc.Compiler;

/// <summary>Takes an operand as the first of several values: elements with their neighbours, or the rest of an array.</summary>
internal sealed class Runs(ExpressionBinder expressions, Checks checks)
{
    private readonly Checker _checker = expressions.Declarations.Checker;

    /// <summary>A run of at least so many values, or an error. With no count, the instruction checks as it goes.</summary>
    /// <remarks>With a <paramref name="most"/>, just so many elements are reserved for it.</remarks>
    public Place Of(Operand operand, ScalarType item, Expr? count, int? most = null)
    {
        if (operand.IsError || count is ErrorExpr)
        {
            return ErrorExpr.Instance;
        }

        int? known = count is Constant number ? (int)Int128.Clamp(number.Number, 1, int.MaxValue / 64) : null;
        var run = operand.Slice is { } slice ? OnElements(operand, slice, item, known ?? most) : InVariable(operand, item);
        if (run is not RunPlace found)
        {
            return run;
        }

        if (known != null && found.Room is Constant room)
        {
            return known <= room.Number
                ? found
                : Error(
                    operand,
                    $"{known} values are needed from here on, and there {(room.Number == 1 ? "is only one" : $"are only {room.Number}")}"
                );
        }

        checks.Require(Checks.AtMost(count ?? Build.Number(1), found.Room), LadderError.BadIndex);
        return found;
    }

    private static Expr Plus(Expr start, Expr index, int stride) =>
        Build.Sum(
            start,
            stride == 1 ? Build.Retype(index, ScalarType.DInt) : Build.Apply(Op.Multiply, ScalarType.DInt, index, Build.Number(stride))
        );

    private static Expr Minus(Expr a, Expr b) => b is Constant { IsZero: true } ? a : Build.Apply(Op.Subtract, ScalarType.DInt, a, b);

    private Place OnElements(Operand operand, Slice slice, ScalarType item, int? count)
    {
        var first = item != ScalarType.Bool && slice.IsElement ? slice.First.ValueIn(expressions.Scope.Areas) ?? slice.First : slice.First;
        bool isGroup = first.Area.IsBit && !slice.IsElement;
        bool suits =
            isGroup ? item.IsInteger && slice.Bits <= item.Bits
            : first.Area.Pairs ? item.Bits is 16 or 32 && (slice.IsElement || slice.Type == item)
            : item.Bits == first.Type.Bits && !item.IsReal;
        if (!suits)
        {
            return Error(operand, $"{item} is needed here, but '{operand.Span.Text}' is {operand.Value.Type}");
        }

        int stride = isGroup ? slice.Bits : item.Bits / first.Type.Bits;
        int left = (first.Index < first.Area.WideFrom ? first.Area.WideFrom.Value : first.Area.Size) - first.Index;
        bool isOpen = count == null || operand.Index != null;
        if (isOpen && Profile.IsSpecial(first))
        {
            return Error(operand, "special elements need a constant count");
        }

        var named = new ElementRun(first, Math.Min((count ?? 1) * stride, left));
        expressions.Use(named, operand.Span, isOpen);
        Expr start = new AddressOf(new ElementPlace(first, first.Type));
        Expr room = Build.Number(named.Count);
        if (isOpen)
        {
            // Keeps the sums below from wrapping.
            var index = checks.Steady(operand.Index ?? Build.Number(0));
            if (operand.Index != null)
            {
                checks.Require(Checks.AtMost(new ReachOf(first, isEnd: false), index), LadderError.BadIndex);
            }

            (start, room) = (checks.Steady(Build.Sum(start, index)), Minus(new ReachOf(first, isEnd: true), index));
        }

        var slices = new Slices(checks.Span);
        Place Cell(Expr at, int part = 0) =>
            !isOpen && at is Constant { Number: var fixedAt } && fixedAt >= 0 && (fixedAt * stride) + part < named.Count
                ? new ElementPlace(first.Offset((int)(fixedAt * stride) + part), first.Type)
                : new AddressedPlace(first.Type, Build.Sum(Plus(start, at, stride), Build.Number(part)));
        Place Item(Expr at) =>
            isGroup ? slices.Group(Plus(start, at, stride), slice.Bits, item)
            : stride == 1 ? slices.As(Cell(at), item)
            : Cell(at) is ElementPlace low && Cell(at, 1) is ElementPlace ? new ElementPlace(low.Element, item)
            : slices.Pair(Cell(at), Cell(at, 1), item);
        return new RunPlace(item, Item, stride == 1 ? room : Build.Apply(Op.Divide, ScalarType.DInt, room, Build.Number(stride)), start)
        {
            Cells = isGroup ? null : (first.Type, stride),
            Stride = stride,
            ReadOnlyBecause = _checker.Elements.WhyReadOnly(named, operand.Span),
        };
    }

    private Place InVariable(Operand operand, ScalarType item)
    {
        if (operand.Value is PackedPlace { Registers: null } || operand.Value.Type is PointerType)
        {
            return Error(operand, "an instruction that takes several values cannot reach them through a pointer");
        }

        if (
            operand.Value is not Place place
            || operand.DeclaredItem is not ScalarType own
            || own.Bits != item.Bits
            || own.IsFloat != item.IsFloat
        )
        {
            return Error(
                operand,
                $"elements or an array of {item} are needed here, but '{operand.Span.Text}' is {(operand.Value is Constant ? "a constant" : operand.Value.Type)}"
            );
        }

        var slices = new Slices(checks.Span);
        if ((place.Type is ArrayType ? (place, null) : place.Origin) is not var (whole, given))
        {
            return new RunPlace(item, _ => slices.As(place, item), Build.Number(1), Build.Number(0))
            {
                ReadOnlyBecause = place.ReadOnlyBecause,
            };
        }

        if (whole is PackedPlace && item == ScalarType.Bool)
        {
            return Error(operand, "an instruction that takes several bits cannot take them from an array on registers");
        }

        // The last subscript moves.
        var array = (ArrayType)whole.Type;
        var subscripts = given ?? [.. array.Dimensions.Select(range => ((Expr)Build.Number(range.Low), operand.Span))];
        var first = Build.Retype(subscripts[^1].Value, ScalarType.DInt);
        Place Element(Expr at) =>
            Parts.Element(
                whole,
                [
                    .. subscripts.SkipLast(1),
                    (at is Constant && first is Constant ? checks.Steady(Plus(first, at, 1)) : Plus(first, at, 1), operand.Span),
                ]
            );
        var start = whole is PackedPlace packed
            ? Build.Sum(
                packed.Registers is { } registers ? new AddressOf(new ElementPlace(registers.First, ScalarType.Int)) : Build.Number(0),
                Build.Apply(
                    Op.ShiftRight,
                    ScalarType.DInt,
                    Build.Sum(packed.Offset, Parts.Distance(array, subscripts, packed.Layout)),
                    Build.Number(packed.Registers == null ? 0 : 4)
                )
            )
            : new AddressOf(Element(Build.Number(0)));
        return new RunPlace(
            item,
            at => slices.As(Element(at), item),
            Build.Sum(Minus(Build.Number(array.Dimensions[^1].High), first), Build.Number(1)),
            start
        )
        {
            Stride = whole is PackedPlace ? Math.Max(item.Bits / Layout.RegisterBits, 1) : 1,
            Cells = whole is PackedPlace || own.IsReal ? null : (own, 1),
            ReadOnlyBecause = place.ReadOnlyBecause ?? (array.Element.Range() == null ? null : "it could leave its subrange"),
        };
    }

    private ErrorExpr Error(Operand operand, string message) => _checker.Error(Problem.BadOperand, operand.Span, message);
}
