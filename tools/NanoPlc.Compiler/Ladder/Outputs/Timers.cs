namespace NanoPlc.Compiler;

/// <summary>One instruction that runs a T element.</summary>
internal sealed class Timers(LadderOperands operands, Flow flow, Instruction instruction)
{
    private readonly SourceSpan _span = instruction.Span;

    public LadderAction Lower(Operand? read = null)
    {
        var timer = read ?? operands.Read(instruction.Operands[0]);
        if (timer is not { Element: { } element, Index: null } || !Profile.IsTimer(element) || operands.ValueOf(timer) is not { } value)
        {
            return timer.IsError
                ? LadderAction.None
                : operands.Refuse(timer.Span, $"{instruction.Name} needs a timer such as T0, with no index");
        }

        var group = operands.Profile.GroupOf(element);
        var op = instruction.Mnemonic!.Definition.Name switch
        {
            "TONR" => Op.RetentiveDelay,
            "TOF" => Op.OffDelay,
            "TMON" => Op.Monostable,
            "OUT" when group.IsRetentive => Op.RetentiveDelay,
            _ => Op.OnDelay,
        };
        if (op is Op.OffDelay or Op.Monostable && flow.Steps.IsInStep)
        {
            operands.Checker.Diagnostics.Add(
                Problem.StalledTimer,
                _span,
                $"{element} stops, and may stay on, when its step is left; put this rung after RET, with the step's relay as a contact"
            );
        }

        var preset = Preset(element, group.Milliseconds, operands.Read(instruction.Operands[1]));
        var contact = (ElementPlace)flow.Driven((Place)timer.Value, timer.Span);
        operands.Checker.References.Mark(timer.Span, Access.Write);
        operands.Expressions.Use(value);
        Stmt Run(Expr rung, Expr limit) =>
            new RunTimer(_span, op, rung, limit, value, contact, operands.Checker.Elements.StateOf(element), group.Milliseconds);

        // An on delay must stop with its rung, even while its preset is out of reach.
        var action =
            operands.Checks.IsEmpty || op is Op.OffDelay or Op.Monostable
                ? LadderAction.Following(rung => Run(rung, preset)).Behind(operands.Checks)
                : new LadderAction(operands.Checks.Around([Run(Constant.True, preset)]), [Run(Constant.False, Build.Number(0))]);
        if (flow.Pauses?.Before(element, _span) is { } pause)
        {
            action = new LadderAction([pause, .. action.On], [pause, .. action.Off]);
        }

        return instruction.Is("ANS") ? WithAlarm(action, contact) : action;
    }

    private LadderAction WithAlarm(LadderAction timer, Place contact)
    {
        operands.Checks.Begin(_span);
        var alarm = operands.Coil(operands.Read(instruction.Operands[2]));
        return new LadderAction(
            [.. timer.On, new If(_span, contact, operands.Checks.Around([new Assign(_span, alarm, Constant.True)]))],
            timer.Off
        );
    }

    private Expr Preset(Element timer, int timeBase, Operand preset)
    {
        if (preset.Value is Constant duration && duration.Type == ScalarType.Time)
        {
            if (duration.Number % timeBase != 0)
            {
                return operands.Error(preset.Span, $"{timer} counts in steps of {timeBase} ms");
            }

            preset = preset with { Value = new Constant(ScalarType.AnyInt, duration.Number / timeBase) };
        }

        return preset.Value is Constant { Scalar.IsInteger: true, Number: var steps } && (steps < 0 || steps > short.MaxValue)
            ? operands.Error(preset.Span, $"a preset is 0 to 32767 steps, of {timeBase} ms for {timer}")
            : operands.Source(preset, ScalarType.Int);
    }
}
