namespace NanoPlc.Compiler;

/// <summary>Finds what each output instruction does.</summary>
internal sealed class Outputs(LadderOperands operands, Flow flow)
{
    public LadderAction Lower(Instruction instruction)
    {
        if (!operands.Begin(instruction))
        {
            return LadderAction.None;
        }

        var mnemonic = instruction.Mnemonic!;
        var action = mnemonic.Definition.Family switch
        {
            Family.Coils => new Coils(operands, flow, instruction).Lower(),
            Family.Timers => new Timers(operands, flow, instruction).Lower(),
            Family.Counters => new Counters(operands, instruction).Lower(),
            Family.FastIo => new FastRungs(operands, instruction).Lower(),
            Family.Pulses => new PulseRungs(operands, instruction).Lower(),
            Family.Words => new WordInstruction(operands, instruction).Lower(),
            Family.Calls => new LadderCall(operands, instruction).Lower(),
            Family.Applied => new AppliedInstruction(operands, instruction).Lower(),
            _ => flow.Lower(instruction),
        };
        return mnemonic.IsPulse
            ? action.OnRisingEdge(instruction.Span, operands.Expressions.Memory(instruction.Span, restsOn: true))
            : action;
    }
}
