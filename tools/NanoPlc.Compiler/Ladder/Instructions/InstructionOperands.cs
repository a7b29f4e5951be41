namespace NanoPlc.Compiler;

/// <summary>What the operands of a ladder need beyond those that Structured Text shares with it.</summary>
internal static class InstructionOperands
{
    /// <summary>Starts on an instruction. False, and an error, unless it has as many operands as it takes.</summary>
    public static bool Begin(this LadderOperands operands, Instruction instruction)
    {
        operands.Checks.Begin(instruction.Span);
        var definition = instruction.Mnemonic!.Definition;
        int count = instruction.Operands.Count;
        if (count >= definition.FewestOperands && count <= definition.MostOperands)
        {
            return true;
        }

        var span = count > definition.MostOperands ? instruction.Operands[definition.MostOperands] : instruction.Span;
        operands.Error(
            span,
            $"{instruction.Name} takes {(definition.MostOperands == 0 ? "no operand" : $"the operands: {definition.Operands}")}"
        );
        return false;
    }

    /// <summary>A pointer as it is, or else one to the operand.</summary>
    public static Expr Address(this LadderOperands operands, Operand operand) =>
        operand.IsError || operand.Value.Type is PointerType ? operand.Value
        : operand.Index != null ? operands.Error(operand.Span, "nothing can point to an element with an index")
        : StandardFunctions
            .Named("ADR")!
            .Bind(new StandardCall(operands.Expressions, [operand.Value], [operand.Span], operand.Span, null))!;
}
