using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Overwrites opcodes with a number that is none, at which either core returns. So debugging costs a scan nothing.</summary>
internal sealed class Traps
{
    private const int Trap = 0x7FFF;

    private readonly int[] _code;

    // One bit a word. A trap on an operand would undo what the verifier has proved.
    private readonly int[] _starts;

    // Pairs of word and opcode.
    private readonly int[] _laid = new int[Debugger.MostBreakpoints * 4];
    private int _length;

    public Traps(ProgramImage image)
    {
        _code = image.Rows(SectionKind.Code, 1);
        _starts = image.InstructionStarts;
    }

    public bool IsInstruction(int word) => word >= 0 && word < _code.Length && ((_starts[word >> 5] >> (word & 31)) & 1) != 0;

    public bool IsAt(int word) => _code[word] == Trap;

    public void Lay(int[] words)
    {
        foreach (int word in words)
        {
            Lay(word);
        }
    }

    /// <summary>Lays one wherever the next instruction can lead. None may be lying.</summary>
    public void LayAfter(int[] registers)
    {
        int pc = registers[Registers.Pc];
        int depth = registers[Registers.Depth];
        string operands = OperandTable.Of(_code[pc])!;
        if ((Op)_code[pc] == Op.Return)
        {
            Lay(depth == 0 ? -1 : registers[Registers.ReturnStack + depth - 1]);
            return;
        }

        Lay(pc + 1 + operands.Length);
        for (int i = 0; i < operands.Length; i++)
        {
            bool isTarget = (OperandKind)operands[i] is OperandKind.Forward or OperandKind.Backward or OperandKind.Routine;
            Lay(isTarget && _code[pc + 1 + i] != pc ? _code[pc + 1 + i] : -1);
        }
    }

    public void Lift()
    {
        for (; _length > 0; _length -= 2)
        {
            _code[_laid[_length - 2]] = _laid[_length - 1];
        }
    }

    private void Lay(int word)
    {
        if (IsInstruction(word) && !IsAt(word))
        {
            _laid[_length++] = word;
            _laid[_length++] = _code[word];
            _code[word] = Trap;
        }
    }
}
