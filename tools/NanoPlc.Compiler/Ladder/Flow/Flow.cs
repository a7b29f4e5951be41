namespace NanoPlc.Compiler;

/// <summary>Which rungs of a ladder run, and which have power: labels, jumps, loops, master control and steps.</summary>
internal sealed class Flow
{
    private const int MasterLevels = 8;

    private readonly LadderOperands _operands;
    private readonly List<Stmt> _body;
    private readonly Regions _regions;
    private readonly JumpTargets _jumps;

    public Flow(LadderOperands operands, IReadOnlyList<Instruction> instructions, List<Stmt> body)
    {
        (_operands, _body) = (operands, body);
        _regions = new Regions(operands.Checker);
        _jumps = new JumpTargets(operands.Checker, _regions, instructions);
        Steps = new StepLadder(operands, _regions, body);
        Pauses = instructions.Any(instruction => instruction.Is("CJ") || instruction.Is("CRET"))
            ? new TimerPauses(operands.Checker, operands.Expressions.Routine)
            : null;
    }

    public StepLadder Steps { get; }

    /// <summary>Null if no rung can be jumped over.</summary>
    public TimerPauses? Pauses { get; }

    /// <summary>Whether the rungs here have power; null if they always have.</summary>
    public Expr? Rail => _regions.Rail;

    /// <summary>Notes a coil, and warns if it is the second of its kind.</summary>
    public Place Driven(Place coil, SourceSpan span)
    {
        _operands.Checker.DoubleCoils.Add(coil, span, _regions.Innermost<StepLadder.Step>()?.Span);
        return coil;
    }

    /// <summary>The instructions that have a rung.</summary>
    public LadderAction Lower(Instruction instruction) =>
        instruction.Is("MC")
            ? MasterControl(instruction)
            : LadderAction.When(new GoTo(instruction.Span, instruction.Is("CJ") ? _jumps.To(instruction.Operands[0]) : _jumps.End));

    /// <summary>The instructions that stand between rungs.</summary>
    public void Between(Instruction instruction)
    {
        var span = instruction.Span;
        switch (instruction.Mnemonic!.Definition.Name)
        {
            case "LBL":
                _body.Add(new Mark(span, _jumps.Place(instruction.Operands[0])));
                break;
            case "MCR":
                EndMasterControl(instruction);
                break;
            case "NEXT" when _regions.Close<Repeat>(instruction, "FOR") is { } loop:
                _body.Add(new Assign(span, loop.Left, Build.Sum(loop.Left, Build.Number(-1))));
                _body.Add(new If(span, Checks.AtMost(Build.Number(1), loop.Left), [new GoTo(span, loop.Top)]));
                _body.Add(new Mark(span, loop.Exit));
                break;
            case "RET":
                Steps.End(instruction);
                break;
            case "FEND":
                _regions.CloseAll();
                _body.Add(new GoTo(span, _jumps.End));
                break;
            case "SRET":
                _operands.Checker.Error(
                    Problem.BadRung,
                    span,
                    "this SRET closes no subroutine: one starts with SBR, or with a label after FEND"
                );
                break;
        }
    }

    /// <summary>With a condition, the loop is skipped while that is off.</summary>
    public void For(Instruction instruction, Expr? condition)
    {
        var span = instruction.Span;
        var loop = new Repeat(span, new VariablePlace(new Variable("passes left", ScalarType.DInt)), new Label(), new Label());
        if (_operands.Begin(instruction))
        {
            var passes = _operands.Source(_operands.Read(instruction.Operands[0]), ScalarType.Int);
            var start = _operands.Checks.Around([new Assign(span, loop.Left, passes), new GoTo(span, loop.Top)]);
            _body.AddRange(condition == null ? start : [new If(span, condition, start)]);
        }

        _body.AddRange([new GoTo(span, loop.Exit), new Mark(span, loop.Top)]);
        _regions.Open(loop);
    }

    public void Finish(SourceSpan span)
    {
        _regions.CloseAll();
        _jumps.Check();
        _body.InsertRange(0, Pauses?.Start(span) ?? []);
        _body.Add(new Mark(span, _jumps.End));
    }

    private LadderAction MasterControl(Instruction instruction)
    {
        var span = instruction.Span;
        int level = Level(instruction.Operands[0]) ?? MasterLevels;
        if (_regions.Innermost<Master>() is { } outer && outer.Level >= level && outer.Level < MasterLevels)
        {
            _operands.Error(instruction.Operands[0], $"N{outer.Level} is still open: end it with MCR, or take a higher level");
        }

        var rail = new VariablePlace(new Variable("master control", ScalarType.Bool));
        var shown = instruction.Operands is [_, var bit]
            ? _operands.Checks.Around([new Assign(span, Driven(_operands.Coil(_operands.Read(bit)), bit), rail)])
            : [];
        _regions.Open(new Master(span, level) { Rail = rail });
        return LadderAction.Always(rung => [new Assign(span, rail, rung), .. shown]);
    }

    private void EndMasterControl(Instruction instruction)
    {
        int? level = Level(instruction.Operands[0]);
        Master? closed;
        do
        {
            closed = _regions.Close<Master>(instruction, level == null ? "MC" : $"MC N{level}");
        } while (closed?.Level > level && closed.Level < MasterLevels);

        if (closed?.Level < level)
        {
            _operands.Error(instruction.Operands[0], $"the master control that is open here is N{closed.Level}");
        }
    }

    private int? Level(SourceSpan level)
    {
        if (level.Text is ([>= '0' and <= '7'] or ['N' or 'n' or 'K' or 'k', >= '0' and <= '7']) and [.., var digit])
        {
            return digit - '0';
        }

        _operands.Error(level, "a level is N0 to N7");
        return null;
    }

    private sealed class Master(SourceSpan span, int level) : Region(span, "MC", "MCR")
    {
        public int Level => level;
    }

    private sealed class Repeat(SourceSpan span, Place left, Label top, Label exit) : Region(span, "FOR", "NEXT")
    {
        public Place Left => left;

        public Label Top => top;

        public Label Exit => exit;
    }
}
