namespace NanoPlc.Vm;

/// <summary>
/// Proves what the interpreter takes on trust: every opcode is known, every cell exists, every jump lands on an
/// instruction of its own routine, only loop instructions go back, and calls neither recurse nor nest too deeply.
/// </summary>
internal sealed class Verifier
{
    private const int InstructionsPerStep = 16;
    private const int FirstOrder = 64;

    private readonly ProgramImage _image;
    private readonly int[] _code;
    private readonly int[] _routines;
    private readonly int _intCount;
    private readonly int _realCount;
    private readonly byte[] _depths;

    // One bit a word. Up to the instruction at hand it marks the starts; beyond it, the places that jumps aim at.
    private readonly int[] _marks;
    private int _routine;
    private int _pc;

    public Verifier(ProgramImage image, MemoryBudget budget)
    {
        int[] sizes = image.Record(SectionKind.Memory, 2);
        _intCount = sizes[0];
        _realCount = sizes[1];
        ProgramImage.Require(_intCount >= 0 && _realCount >= 0, SectionKind.Memory);
        budget.Take(_intCount);
        budget.Take(_realCount);
        int[] retain = image.Has(SectionKind.Retain) ? image.Rows(SectionKind.Retain, 1) : new int[0];
        budget.Take(retain.Length == 0 ? 0 : retain[0]);
        _image = image;

        _code = image.Rows(SectionKind.Code, 1);
        _routines = image.Rows(SectionKind.Routines, 1);
        ProgramImage.Require(_routines.Length > 0 && _routines[0] == 0, SectionKind.Routines);
        _depths = new byte[_routines.Length];
        _marks = image.InstructionStarts = new int[(_code.Length >> 5) + 1];
    }

    /// <summary>Checks a few instructions, and returns true once all have passed.</summary>
    public bool Step()
    {
        for (int i = 0; i < InstructionsPerStep && _routine < _routines.Length; i++)
        {
            CheckInstruction();
        }

        return _routine == _routines.Length;
    }

    private void CheckInstruction()
    {
        int end = EndOf(_routine);
        ProgramImage.Require(end > _pc && end <= _code.Length, SectionKind.Routines);

        string operands = OperandTable.Of(_code[_pc]) ?? throw new RefusedException(Refusal.UnknownOpcode, _pc);
        int next = _pc + 1 + operands.Length;
        Require(next < end || (next == end && (Op)_code[_pc] == Op.Return), Refusal.BadJump);

        Mark(_pc);
        for (int at = _pc + 1; at < next; at++)
        {
            Require(!IsMarked(at), Refusal.BadJump);
            CheckOperand((OperandKind)operands[at - _pc - 1], at, next, end);
        }

        _pc = next;
        if (next == end)
        {
            _routine++;
        }
    }

    private void CheckOperand(OperandKind kind, int at, int next, int end)
    {
        int value = _code[at];
        switch (kind)
        {
            case OperandKind.Int or OperandKind.IntResult or OperandKind.Modified:
                Require(value >= 0 && value < _intCount, Refusal.BadOperand);
                break;
            case OperandKind.Wide or OperandKind.WideResult:
                Require(value >= 0 && value < _intCount - 1, Refusal.BadOperand);
                break;
            case OperandKind.TimerState:
                Require(value >= 0 && value <= _intCount - LadderTimer.StateSize, Refusal.BadOperand);
                break;
            case OperandKind.Real or OperandKind.RealResult:
                Require(value >= 0 && value < _realCount, Refusal.BadOperand);
                break;
            case OperandKind.IntOffset or OperandKind.RealOffset:
                int cells = kind == OperandKind.IntOffset ? _intCount : _realCount;
                Require((long)_code[at - 2] + value >= 0 && (long)_code[at - 1] + value < cells, Refusal.BadOperand);
                break;
            case OperandKind.Count:
                Require(value > 0, Refusal.BadOperand);
                break;
            case OperandKind.Question:
                Require(value > 0 && value < FirstOrder, Refusal.BadOperand);
                _image.HighestQuestion = value > _image.HighestQuestion ? value : _image.HighestQuestion;
                break;
            case OperandKind.Order:
                Require(value >= FirstOrder, Refusal.BadOperand);
                _image.HighestOrder = value > _image.HighestOrder ? value : _image.HighestOrder;
                break;
            case OperandKind.Forward:
                Require(value >= next && value < end, Refusal.BadJump);
                Mark(value);
                break;
            case OperandKind.Backward:
                Require(value >= _routines[_routine] && value <= _pc && IsMarked(value), Refusal.BadJump);
                break;
            case OperandKind.Routine:
                int depth = _depths[EarlierRoutineAt(value)] + 1;
                Require(depth <= Registers.MaxCallDepth, Refusal.CallsTooDeep);
                if (depth > _depths[_routine])
                {
                    _depths[_routine] = (byte)depth;
                }

                break;
            case OperandKind.RoutineLength:
                Require(value == EndOf(EarlierRoutineAt(_code[at - 1])) - _code[at - 1], Refusal.BadCall);
                break;
        }
    }

    private int EarlierRoutineAt(int start)
    {
        int low = 0;
        int high = _routine - 1;
        while (low <= high)
        {
            int middle = (low + high) >> 1;
            if (_routines[middle] == start)
            {
                return middle;
            }

            if (_routines[middle] < start)
            {
                low = middle + 1;
            }
            else
            {
                high = middle - 1;
            }
        }

        throw new RefusedException(Refusal.BadCall, _pc);
    }

    private int EndOf(int routine) => routine + 1 < _routines.Length ? _routines[routine + 1] : _code.Length;

    private void Mark(int word) => _marks[word >> 5] |= 1 << (word & 31);

    private bool IsMarked(int word) => ((_marks[word >> 5] >> (word & 31)) & 1) != 0;

    private void Require(bool sound, Refusal reason)
    {
        if (!sound)
        {
            throw new RefusedException(reason, _pc);
        }
    }
}
