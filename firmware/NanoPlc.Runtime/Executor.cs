using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Runs the main routine, and the tasks that break into it, in slices under the watchdog.</summary>
internal sealed class Executor(Plc plc, LoadedProgram program, int[] code, int entry, int watchdogMs)
{
    /// <summary>The outcome of a run that has reached a breakpoint.</summary>
    public const FaultCode Paused = (FaultCode)(-1);

    /// <summary>That of a run in which a module has halted the PLC.</summary>
    public const FaultCode Halted = (FaultCode)(-2);

    /// <summary>A code word of the instruction at which the last run faulted or paused.</summary>
    public int Position;

    /// <summary>The registers of a run that has paused.</summary>
    public int[]? Held;

    /// <summary>What a run that completes will return.</summary>
    public FaultCode Outcome;
    public readonly int Entry = entry;
    public readonly int[] Main = new int[Registers.Size];

    // Logging an event, or a service, takes about as long as this many words of code.
    private const int ExitCost = 100;

    // A look at the tasks takes too long for a slow core to have one more often, also for a motion cycle.
    private const int LeastPatience = 500;

    private readonly int[] _ints = program.Cells.Ints;
    private readonly float[] _reals = program.Cells.Reals;
    private readonly IClock _clock = plc.Board.Clock;
    private readonly CoreLoop? _native = plc.Board.NativeCore;
    private readonly int _slice = plc.Board.WordsPerSlice;
    private readonly int _patience =
        program.MotionCycleUs == 0 || plc.Board.WordsPerSlice / 16 < LeastPatience
            ? plc.Board.WordsPerSlice / 2
            : plc.Board.WordsPerSlice / 16;
    private readonly long _watchdogUs = watchdogMs * 1000L;
    private readonly long _wordLimit =
        plc.Board.WordsPerVirtualMillisecond == 0 ? long.MaxValue : (long)watchdogMs * plc.Board.WordsPerVirtualMillisecond;

    /// <summary>Runs until all that has begun has ended.</summary>
    public FaultCode Run(int[] registers, long startUs)
    {
        long words = 0;
        while (true)
        {
            registers[Registers.Budget] = _slice;
            Exit exit = _native == null ? Interpreter.Run(code, _ints, _reals, registers) : (Exit)_native(code, _ints, _reals, registers);
            words += (long)_slice - registers[Registers.Budget];

            // Also after the last slice: a scan that was too long must not reach the outputs.
            long nowUs = _clock.NowMicroseconds();
            if (words > _wordLimit || nowUs - startUs > _watchdogUs)
            {
                Position = registers[Registers.Pc] - (exit is Exit.DivisionByZero or Exit.Reported or Exit.SafePoint ? 1 : 0);
                return FaultOf(exit) == FaultCode.None || plc.Debugger.IsOn ? FaultCode.Watchdog : FaultOf(exit);
            }

            if (exit == Exit.Done && registers == Main)
            {
                return Outcome;
            }

            Position = registers[Registers.Pc];
            if (plc.Debugger.IsOn && plc.Debugger.Catches(ref exit, Position))
            {
                Held = registers;
                return Paused;
            }

            FaultCode fault = FaultOf(exit);
            if (fault != FaultCode.None)
            {
                return fault;
            }

            words += exit == Exit.BudgetSpent ? 0 : ExitCost;
            int[]? next = exit == Exit.Done ? program.Tasks!.Leave() : Serve(exit, registers, nowUs);
            if (next == null)
            {
                return Outcome;
            }

            registers = next;
        }
    }

    private static FaultCode FaultOf(Exit exit) =>
        exit switch
        {
            Exit.SubscriptOutOfRange => FaultCode.SubscriptOutOfRange,
            Exit.AddressOutOfRange => FaultCode.AddressOutOfRange,
            Exit.BadPointer => FaultCode.BadPointer,
            Exit.ValueOutOfRange => FaultCode.ValueOutOfRange,
            _ => FaultCode.None,
        };

    private int[]? Serve(Exit exit, int[] registers, long nowUs)
    {
        if (exit == Exit.SafePoint)
        {
            registers[Registers.Patience] = _patience;
            return program.Tasks == null ? registers : program.Tasks.BreakIn(registers, nowUs, isScanStart: false);
        }

        if (exit == Exit.Service)
        {
            return Serve(registers, Position);
        }

        if (exit != Exit.BudgetSpent)
        {
            Position--;
            FaultCode cause =
                exit == Exit.DivisionByZero ? FaultCode.DivisionByZero
                : code[Position] == (int)LadderError.BadIndex ? FaultCode.BadIndex
                : FaultCode.BadOperand;
            plc.Faults.Add(cause, Position, plc.Statistics.Scans);
            program.System.FlagError(cause);
        }

        return registers;
    }

    // Ask and Tell have the same length. The opcode is not looked at, as a breakpoint may be lying on it.
    private int[]? Serve(int[] registers, int pc)
    {
        registers[Registers.Pc] = pc + 4;
        int number = code[pc + 3];
        int second = _ints[code[pc + 2]];
        if (number < (int)RuntimeService.RunTasks)
        {
            _ints[code[pc + 1]] = Services.Ask(plc, program, (RuntimeService)number, second);
        }
        else if (number == (int)RuntimeService.RunTasks && program.Tasks != null && registers == Main)
        {
            return program.Tasks.BreakIn(registers, plc.ScanStartUs, isScanStart: true);
        }
        else
        {
            Services.Tell(plc, program, (RuntimeService)number, _ints[code[pc + 1]], second);
        }

        return registers;
    }
}
