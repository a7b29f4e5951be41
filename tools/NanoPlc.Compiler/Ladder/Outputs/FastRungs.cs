namespace NanoPlc.Compiler;

/// <summary>One instruction on the C element of a high-speed counter, or on a PWM output.</summary>
internal sealed class FastRungs(LadderOperands operands, Instruction instruction)
{
    private readonly FastIoPlan _plan = operands.Settings.Module<FastIoPlan>();
    private readonly List<(string Name, Expr Value)> _names = [];

    private bool HasError => _names.Exists(name => name.Value.IsError);

    public LadderAction Lower()
    {
        string name = instruction.Mnemonic!.Definition.Name;
        if (name == "PWM")
        {
            return Pwm();
        }

        var operand = Operand(
            name == "HCNT" ? 0
            : name == "DHSZ" ? 2
            : 1
        );
        if (new Counters(operands, instruction).Counter(operand) is not var (contact, value))
        {
            return LadderAction.None;
        }

        if (UnitOf(contact) < 0)
        {
            return operands.Refuse(
                operand.Span,
                $"{instruction.Name} needs a [[counter]] in plc.toml with element = \"{contact.Element}\""
            );
        }

        operands.Checker.References.Mark(operand.Span, name == "HCNT" ? Access.Write : Access.Read);
        return name switch
        {
            "HCNT" => Count(contact, value),
            "DHSZ" => new AppliedInstruction(operands, instruction with { Mnemonic = Mnemonic.BySpelling["DZCP"] }).Lower(),
            "DHSCI" => Interrupt(contact),
            _ => Switch(contact, name == "DHSCS"),
        };
    }

    /// <summary>HCNT, or OUT. The direction relay of its element turns a counter that has no input for that.</summary>
    public LadderAction Count(ElementPlace contact, ElementPlace value)
    {
        var relay = _plan.Counters[UnitOf(contact)].IsOneWay ? operands.Profile.DirectionOf(contact.Element) : null;
        Name(contact, preset: 1);
        _names.Add(("value", value));
        _names.Add(("down", relay is { } down ? operands.Expressions.Use(new ElementPlace(down, down.Type)) : Constant.False));
        if (HasError)
        {
            return LadderAction.None;
        }

        var span = instruction.Span;
        var wasOn = operands.Expressions.Memory(span, restsOn: false);
        return new(
            [new Assign(span, wasOn, Constant.True), .. operands.Checks.Around(Part(instruction.Is("OUT") ? "__HCNT_OUT" : "__HCNT"))],
            [
                new If(span, wasOn, [.. operands.Checks.Around(Part("__HCNT_LAST")), new Assign(span, wasOn, Constant.False)]),
                .. Part("__HOLD"),
            ]
        );
    }

    private Operand Operand(int index) => operands.Read(instruction.Operands[index]);

    private int UnitOf(ElementPlace contact) => _plan.Counters.FindIndex(counter => counter.Element == contact.Element);

    private void Name(ElementPlace contact, int preset) =>
        _names.AddRange([
            ("unit", Build.Number(UnitOf(contact))),
            ("contact", new ElementPlace(contact.Element, contact.Element.Type)),
            ("preset", Number(Operand(preset), ScalarType.DInt)),
        ]);

    private Expr Number(Operand operand, ScalarType width) =>
        operands.Source(operand, width) is { IsError: false } value ? Build.Convert(value, ScalarType.DInt) : ErrorExpr.Instance;

    private LadderAction Switch(ElementPlace contact, bool sets)
    {
        Name(contact, preset: 0);
        var target = Operand(2);
        if (!sets && target.Index == null && target.Element == contact.Element)
        {
            operands.Checker.References.Mark(target.Span, Access.Write);
            return Action("__DHSCR_SELF");
        }

        _names.AddRange([("target", operands.Coil(target)), ("state", sets ? Constant.True : Constant.False)]);
        return Action("__DHSC");
    }

    private LadderAction Interrupt(ElementPlace contact)
    {
        if (!_plan.RungInterrupts.TryAdd(contact.Element, instruction.Span) && _plan.RungInterrupts[contact.Element] != instruction.Span)
        {
            return operands.Refuse(
                instruction.Span,
                $"a counter has one compare, and {contact.Element} has its DHSCI at {_plan.RungInterrupts[contact.Element]}; give that its value in a register"
            );
        }

        Name(contact, preset: 0);
        return Action("__DHSCI", "__DHSCI_OFF");
    }

    private LadderAction Pwm()
    {
        var output = Operand(2);
        int unit = _plan.Pwms.FindIndex(pwm =>
            output is { Index: null, Element: { } element } && element == new Element(operands.Profile.Outputs, pwm.Output)
        );
        if (unit < 0)
        {
            return output.IsError ? LadderAction.None : operands.Refuse(output.Span, "this must be the output of a [[pwm]] in plc.toml");
        }

        _plan.PwmRungs.TryAdd(instruction.Span, _plan.PwmRungs.Count);
        _names.AddRange([
            ("unit", Build.Number(unit)),
            ("rung", Build.Number(_plan.PwmRungs[instruction.Span])),
            ("high", Time(Operand(0), least: 0)),
            ("period", Time(Operand(1), least: 1)),
            ("wasOn", operands.Expressions.Memory(instruction.Span, restsOn: true)),
        ]);
        return Action("__PWM", "__PWM_OFF");
    }

    // The module judges one that is not a constant, as it must then switch off.
    private Expr Time(Operand time, int least) =>
        Number(time, time.Value is Constant or { Type: ScalarType { Bits: 32 } } ? ScalarType.DInt : ScalarType.Int) switch
        {
            Constant constant => operands.Within(constant, least, int.MaxValue, time.Span),
            var value => value,
        };

    private LadderAction Action(string on, string? off = null) =>
        HasError ? LadderAction.None : new(operands.Checks.Around(Part(on)), off == null ? [] : Part(off));

    private IReadOnlyList<Stmt> Part(string name) => Expansion.Part(operands, instruction, name, _names);
}
