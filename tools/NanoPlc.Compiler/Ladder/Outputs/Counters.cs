namespace NanoPlc.Compiler;

/// <summary>One instruction that runs a C element.</summary>
internal sealed class Counters(LadderOperands operands, Instruction instruction)
{
    private readonly SourceSpan _span = instruction.Span;

    public LadderAction Lower(Operand? read = null)
    {
        if (Counter(read ?? operands.Read(instruction.Operands[0])) is not var (contact, value))
        {
            return LadderAction.None;
        }

        if (operands.Settings.Module<FastIoPlan>().Counters.Find(counter => counter.Element == contact.Element) is { } fast)
        {
            return instruction.Is("OUT")
                ? new FastRungs(operands, instruction).Count(contact, value)
                : operands.Refuse(
                    instruction.Operands[0],
                    $"{contact.Element} shows the high-speed counter '{fast.Name.Text}'; run it with HCNT or OUT"
                );
        }

        var preset = operands.Source(operands.Read(instruction.Operands[1]), value.Scalar);
        var reached = new Assign(_span, contact, Apply(">=", value, preset));
        IReadOnlyList<Stmt> count = instruction.Mnemonic!.Definition.Name switch
        {
            "CTR" =>
            [
                new If(_span, Apply(">=", value, preset), [new Assign(_span, value, new Constant(value.Scalar, 1))], [Step(value, 1)]),
                reached,
            ],
            "CTUD" =>
            [
                new If(_span, operands.Bit(operands.Read(instruction.Operands[2])), [StepWithin(value, -1)], [StepWithin(value, 1)]),
                reached,
            ],
            "OUT" when operands.Profile.DirectionOf(contact.Element) is { } relay => Ring(contact, value, preset, relay),

            // As on an FX, a 16-bit counter stops at its preset.
            _ =>
            [
                value.Scalar.Bits == 16 ? new If(_span, Apply("<", value, preset), [StepWithin(value, 1)]) : StepWithin(value, 1),
                reached,
            ],
        };
        return LadderAction.When(count).Behind(operands.Checks).OnRisingEdge(_span, operands.Expressions.Memory(_span, restsOn: true));
    }

    /// <summary>Null after an error.</summary>
    public (ElementPlace Contact, ElementPlace Value)? Counter(Operand counter)
    {
        if (
            counter is { Value: ElementPlace contact, Index: null }
            && Profile.IsCounter(contact.Element)
            && operands.ValueOf(counter) is { } value
        )
        {
            operands.Checker.References.Mark(counter.Span, Access.Write);
            operands.Expressions.Use(value);
            return (contact, value);
        }

        if (!counter.IsError)
        {
            operands.Error(counter.Span, $"{instruction.Name} needs a counter such as C0, with no index");
        }

        return null;
    }

    /// <summary>Counts, but not past the limits of the value's type.</summary>
    public Stmt StepWithin(Place value, int step) =>
        new If(_span, Apply("<>", value, new Constant(value.Scalar, step > 0 ? value.Scalar.Max : value.Scalar.Min)), [Step(value, step)]);

    private Assign Step(Place value, int step) =>
        new(_span, value, Build.Wrap(Apply("+", value, new Constant(value.Scalar, step)), value.Scalar));

    // The contact changes only as the count crosses the preset, so the wrap from one limit to the other leaves it alone.
    private Stmt[] Ring(Place contact, Place value, Expr preset, Element relay)
    {
        If AtPreset(Constant state) => new(_span, Apply("=", value, preset), [new Assign(_span, contact, state)]);
        var down = operands.Expressions.Use(new ElementPlace(relay, relay.Type));
        return [new If(_span, down, [AtPreset(Constant.False), Step(value, -1)], [Step(value, 1), AtPreset(Constant.True)])];
    }

    private Expr Apply(string symbol, Expr a, Expr b) => operands.Checker.Operators.Binary(symbol, a, b, _span);
}
