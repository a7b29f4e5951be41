namespace NanoPlc.Compiler;

/// <summary>Collects a routine's instructions, then encodes them as their opcodes declare and records where each came from.</summary>
internal sealed class CodeBuffer(MemoryPlan memory)
{
    private readonly List<Step> _steps = [];
    private readonly List<(Step Jump, Label Label)> _jumps = [];

    public List<int> Words { get; } = [];

    public List<(int Word, SourceSpan? Span)> Positions { get; } = [];

    /// <summary>The source of the instructions that are emitted next.</summary>
    public SourceSpan? Span { get; set; }

    /// <summary>Takes the place of any other source.</summary>
    public SourceSpan? PinnedSpan { get; set; }

    /// <summary>The words so far, where a call counts as its routine does.</summary>
    public long Weight { get; private set; }

    public void Emit(Op op, params ReadOnlySpan<int> operands) => EmitAt(null, op, operands);

    public void EmitAt(SourceSpan? span, Op op, params ReadOnlySpan<int> operands)
    {
        _steps.Add(new Step(op, [.. operands], PinnedSpan ?? span ?? Span));
        Weight += op == Op.Call ? operands[1] : 1 + operands.Length;
    }

    /// <summary>Emits an instruction whose last operand is a label.</summary>
    public void Jump(Op op, Label target, params ReadOnlySpan<int> operands)
    {
        Emit(op, operands);
        _jumps.Add((_steps[^1], target));
    }

    public Label Mark(Label? label = null)
    {
        label ??= new Label();
        (label.Step, label.Weight) = (_steps.Count, Weight);
        return label;
    }

    /// <summary>Ends the routine, and hands its instructions over.</summary>
    public Listing Finish()
    {
        Emit(Op.Return);
        _jumps.ForEach(pair => pair.Jump.Target = _steps[pair.Label.Step!.Value]);
        var listing = new Listing([.. _steps]);
        _steps.Clear();
        _jumps.Clear();
        return listing;
    }

    /// <summary>Appends a routine to the words, and returns where it lies.</summary>
    public (int Start, int Length) Encode(Listing listing)
    {
        int start = Words.Count;
        var places = new int[listing.Steps.Count];
        for (int i = 1; i < places.Length; i++)
        {
            places[i] = places[i - 1] + 1 + listing.Steps[i - 1].Opcode.Operands.Length;
        }

        foreach (var step in listing.Steps)
        {
            if (step.Operands.Length + (step.Target == null ? 0 : 1) != step.Opcode.Operands.Length)
            {
                throw new InvalidOperationException($"{step.Op} was given {step.Operands.Length} operands");
            }

            if (Positions.Count == 0 || Positions[^1].Span != step.Span)
            {
                Positions.Add((Words.Count, step.Span));
            }

            Words.Add((int)step.Op);
            for (int i = 0; i < step.Operands.Length; i++)
            {
                Words.Add(step.CellAt(i) == null ? step.Operands[i] : memory.Placed(step.Operands[i]));
            }

            if (step.Target != null)
            {
                Words.Add(start + places[step.Target.Number]);
            }
        }

        return (start, Words.Count - start);
    }
}
