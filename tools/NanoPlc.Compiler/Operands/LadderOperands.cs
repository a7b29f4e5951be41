namespace NanoPlc.Compiler;

/// <summary>Gives the operands of ladder instructions the widths that their forms ask for.</summary>
internal sealed class LadderOperands(ExpressionBinder expressions)
{
    private readonly Checker _checker = expressions.Declarations.Checker;

    public ExpressionBinder Expressions => expressions;

    public Checker Checker => _checker;

    public Settings Settings => expressions.Declarations.Settings;

    public Profile Profile => _checker.Elements.Profile;

    /// <summary>Those of the instruction that is being lowered.</summary>
    public Checks Checks { get; } = new();

    public Runs Runs => field ??= new Runs(expressions, Checks);

    public Place Flag(Flag flag) => expressions.Use(_checker.Elements.PlaceOf(flag));

    public Operand Read(SourceSpan span) => new OperandReader(expressions, Checks).Read(span);

    public Expr Bit(Operand operand) =>
        operand.Value is Place { Type: PointerType } ? Word(operand, ScalarType.Bool, isTarget: false)
        : !operand.IsError && operand.Value.Type != ScalarType.Bool
            ? Error(operand.Span, $"a bit is needed here, but '{operand.Span.Text}' is {operand.Value.Type}")
        : operand.Index != null ? First(operand, ScalarType.Bool)
        : operand.Value;

    public Place Coil(Operand operand) => _checker.Writable(Bit(operand), operand.Span);

    /// <summary>The current value of a timer or counter, if the operand is the contact of one.</summary>
    public ElementPlace? ValueOf(Operand contact) =>
        contact.Element is { Area.IsBit: true } element && element.ValueIn(Profile.Areas) is { } value
            ? new ElementPlace(value, value.Type)
            : null;

    /// <summary>
    /// The operands of an instruction, to be read in its form's <paramref name="width"/>. Registers are signed, variables
    /// keep their type, and a constant takes the type of an unsigned variable beside it, or else <paramref name="constantType"/>.
    /// </summary>
    public Expr[] Sources(IReadOnlyList<Operand> operands, ScalarType width, ScalarType? constantType = null)
    {
        Expr[] values = [.. operands.Select(operand => operand.Value is Place ? Word(operand, width, isTarget: false) : operand.Value)];
        if (values.FirstOrDefault(value => value is not Constant) is { } peer)
        {
            constantType = peer.Type is ScalarType { IsUnsigned: true } own && own.Bits == width.Bits ? own : width;
        }

        return
        [
            .. values.Select(
                (value, i) =>
                    value is Constant ? Fit(operands[i], constantType ?? width)
                    : value.Type is ScalarType { IsTemporal: true } ? Build.Retype(value, width)
                    : value
            ),
        ];
    }

    public Expr Source(Operand operand, ScalarType width) => Sources([operand], width, width)[0];

    /// <summary>An operand to be written in a form's width.</summary>
    public Place Target(Operand operand, ScalarType width) =>
        _checker.Writable(operand.Value is Place ? Word(operand, width, isTarget: true) : operand.Value, operand.Span);

    /// <summary>A result as its target takes it: wrapped, or checked against a subrange.</summary>
    public Expr Stored(Expr value, Place target, SourceSpan span) =>
        target.IsError || value.IsError ? ErrorExpr.Instance
        : target.Declared.Range() != null ? _checker.Conversions.ForStore(value, target, span)
        : Build.Convert(value, target.Scalar);

    public ErrorExpr Error(SourceSpan span, string message) => _checker.Error(Problem.BadOperand, span, message);

    public LadderAction Refuse(SourceSpan span, string message)
    {
        Error(span, message);
        return LadderAction.None;
    }

    /// <summary>Elements, or what a pointer points to, as a type.</summary>
    public Place As(Operand operand, ScalarType type) => Word(operand, type, isTarget: false);

    /// <summary>An integer as a steady DINT. Outside a range, a constant is an error, and anything else skips the instruction.</summary>
    public Expr Within(Expr value, int low, int high, SourceSpan span, string? otherwise = null)
    {
        if (value is Constant { Number: var number })
        {
            return number >= low && number <= high
                ? Build.Number((int)number)
                : Error(span, otherwise ?? $"this must be {low} {(high == int.MaxValue ? "or more" : $"to {high}")}");
        }

        if (!value.IsError)
        {
            value = Checks.Steady(Build.Retype(Build.Saturated(value), ScalarType.DInt));
            Checks.Require(
                Build.Both(Checks.AtMost(Build.Number(low), value), Checks.AtMost(value, Build.Number(high))),
                LadderError.BadOperand
            );
        }

        return value;
    }

    private Expr Fit(Operand operand, ScalarType type)
    {
        var constant = (Constant)operand.Value;
        if ((constant.Scalar.IsFloat && !type.IsReal) || (operand.Index != null && type.IsReal))
        {
            return Misfit(operand, type);
        }

        var value =
            constant.IsPatternFor(type) || (constant.Scalar.IsTemporal && type is { Bits: 32, IsReal: false })
                ? Build.Wrap(constant, type)
                : _checker.Conversions.ForStore(constant, type, operand.Span);
        return operand.Index == null || value.IsError
            ? value
            : Build.Wrap(Build.Apply(Op.Add, ScalarType.DInt, value, operand.Index), type);
    }

    private Place First(Operand operand, ScalarType type) =>
        Runs.Of(operand, type, Build.Number(1)) is RunPlace run ? run.At(Build.Number(0)) : ErrorExpr.Instance;

    private Place Word(Operand operand, ScalarType width, bool isTarget)
    {
        var span = operand.Span;
        if (
            operand.Index != null
            || (operand.Slice is { First.Area.IsBit: true, IsElement: false } group && group.Bits <= width.Bits && !width.IsReal)
        )
        {
            return First(operand, width);
        }

        if (operand.Slice is { IsElement: true, First: var element })
        {
            // On an FX, each Z has a V as its high word.
            return element.Area.Prefix == "Z" && width.Bits == 32 && Profile.AreaOf("V") is { } high
                ? new Slices(span).Pair(
                    (Place)operand.Value,
                    expressions.Use(new ElementPlace(element with { Area = high }, element.Type)),
                    width
                )
                : expressions.Use(_checker.Elements.View(ValueOf(operand)?.Element ?? element, width, span), span);
        }

        var place = (Place)operand.Value;
        if (place.Type is PointerType pointer)
        {
            place = pointer.Target is ErrorType ? ErrorExpr.Instance : Pointers.Target(place, pointer.Target ?? width);
        }

        bool suits =
            place.Type is ScalarType own
            && own.IsFloat == width.IsFloat
            && (own.Bits == 1) == (width.Bits == 1)
            && (isTarget ? own.Bits == width.Bits || (own.Bits == 8 && width.Bits == 16 && operand.Slice != null) : own.Bits <= width.Bits);
        return suits || place.IsError ? place : Misfit(operand with { Value = place }, width);
    }

    private ErrorExpr Misfit(Operand operand, ScalarType width)
    {
        var value = operand.Value;
        string hint =
            value.IsReal || value.Type == ScalarType.AnyReal ? "; instructions for REAL have the prefix R"
            : value.Type is ScalarType { IsInteger: true, Bits: 32 } && width.Bits == 16 ? "; instructions for 32 bits have the prefix D"
            : string.Empty;
        return Error(operand.Span, $"{width} is needed here, but '{operand.Span.Text}' is {value.Type}{hint}");
    }
}
