namespace NanoPlc.Compiler;

/// <summary>An instruction before it is encoded. A jump's target is not among its operands.</summary>
internal sealed class Step(Op op, int[] operands, SourceSpan? span)
{
    public Op Op => Opcode.Op;

    public Opcode Opcode { get; private set; } = Opcode.Of(op);

    public int[] Operands { get; private set; } = operands;

    public SourceSpan? Span { get; set; } = span;

    public Step? Target { get; set; }

    /// <summary>Its place in the listing.</summary>
    public int Number { get; set; }

    public bool IsTarget { get; set; }

    public bool IsRemoved { get; set; }

    public bool FallsThrough => Op is not (Op.Return or Op.Jump or Op.Loop);

    public bool IsCopy => Op is Op.Move or Op.MoveReal;

    /// <summary>Whether it may write cells that it does not name.</summary>
    public bool WritesAnywhere => Target == null && !Opcode.Operands.AsSpan().ContainsAny('I', 'R', 'm');

    /// <summary>The cell that gets its result, if that is all that it writes.</summary>
    public Cell? Result => Opcode.Operands is ['I' or 'R', ..] && !Opcode.Operands.AsSpan(1).ContainsAny('I', 'R', 'm') ? CellAt(0) : null;

    public Cell? CellAt(int operand) =>
        Opcode.KindOf(operand) switch
        {
            OperandKind.Int or OperandKind.IntResult or OperandKind.Modified => new Cell(Operands[operand], IsReal: false),
            OperandKind.Real or OperandKind.RealResult => new Cell(Operands[operand], IsReal: true),
            _ => null,
        };

    public bool Reads(int operand) => Opcode.KindOf(operand) is OperandKind.Int or OperandKind.Real or OperandKind.Modified;

    public bool Writes(int operand) => Opcode.KindOf(operand) is OperandKind.IntResult or OperandKind.RealResult or OperandKind.Modified;

    public bool Writes(Cell cell)
    {
        for (int i = 0; i < Operands.Length; i++)
        {
            if (Operands[i] == cell.Number && Writes(i) && CellAt(i) == cell)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Makes it another instruction, with the same target if it has one.</summary>
    public void Become(Op other, params int[] otherOperands) => (Opcode, Operands) = (Opcode.Of(other), otherOperands);
}
