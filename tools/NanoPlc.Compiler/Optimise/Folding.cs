namespace NanoPlc.Compiler;

/// <summary>Works out what constant operands decide. The binder has folded what it could; propagation uncovers more.</summary>
internal sealed class Folding(MemoryPlan memory)
{
    public void Fold(Step step)
    {
        int? At(int operand) => memory.ConstantIn(step.Operands[operand]);
        switch (step.Op)
        {
            case Op.Add or Op.Or or Op.Xor when At(1) == 0:
            case Op.Multiply when At(1) == 1:
            case Op.And when At(1) == -1:
                step.Become(Op.Move, step.Operands[0], step.Operands[2]);
                break;
            case Op.Add or Op.Subtract or Op.Or or Op.Xor or Op.ShiftLeft or Op.ShiftRight when At(2) == 0:
            case Op.Multiply or Op.Divide or Op.DivideUnsigned when At(2) == 1:
            case Op.And when At(2) == -1:
                step.Become(Op.Move, step.Operands[0], step.Operands[1]);
                break;
            case Op.Multiply or Op.And when At(1) == 0 || At(2) == 0:
                step.Become(Op.Move, step.Operands[0], memory.CellOf(0));
                break;
            default:
                // An instruction that reaches a cell by its address has a number among its operands.
                bool isPure = !step.IsCopy && (step.Result != null || step.Opcode.Operands is [_, .., 'f']);
                if (isPure && ReadsOnlyConstants(step))
                {
                    Evaluate(step);
                }

                break;
        }
    }

    private bool ReadsOnlyConstants(Step step)
    {
        for (int i = 0; i < step.Operands.Length; i++)
        {
            if (!step.Writes(i) && !(step.Reads(i) && memory.ConstantIn(step.Operands[i]) != null))
            {
                return false;
            }
        }

        return true;
    }

    // On the VM itself, so that folding cannot change a result. Cell n stands for operand n.
    private void Evaluate(Step step)
    {
        int[] ints = [.. step.Operands.Select((operand, i) => step.Reads(i) ? memory.ConstantIn(operand)!.Value : 0)];
        float[] reals = [.. ints.Select(RealBits.ToReal)];
        int[] instruction = [(int)step.Op, .. Enumerable.Range(0, ints.Length)];
        int taken = instruction.Length + 2;
        int[] code = [.. instruction, .. step.Target == null ? [] : new[] { taken }, (int)Op.Return, (int)Op.Return];
        var registers = new int[Registers.Size];
        if (Interpreter.Run(code, ints, reals, registers) != Exit.Done)
        {
            return;
        }

        if (step.Result is { } result)
        {
            int cell = result.IsReal ? memory.CellOf(new Constant(ScalarType.Real, RealBits.Of(reals[0]))) : memory.CellOf(ints[0]);
            step.Become(result.IsReal ? Op.MoveReal : Op.Move, result.Number, cell);
        }
        else
        {
            step.Become(Op.Jump);
            step.IsRemoved = registers[Registers.Pc] != taken;
        }
    }
}
