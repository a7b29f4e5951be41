using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>The scan: what goes before and after the program, and when the next is due.</summary>
internal sealed class Scanner(Plc plc)
{
    /// <summary>When a scan or a task is next due.</summary>
    public long DueUs;

    /// <summary>How far communication may go past that; below 0 if a bus needs a poll sooner.</summary>
    public long GraceUs;
    public long ScanDueUs;

    /// <summary>What the program's clock is ahead of the board's. It stands still for a debugger and for retained timers.</summary>
    public int TimeOffsetMs;

    /// <summary>False for a program with no retained cells, no tasks and no module in its scans, while nothing is forced or debugged.</summary>
    public bool NeedsCare;

    /// <summary>Those in use that have a part in every scan.</summary>
    public IWorksInScans[] Modules = new IWorksInScans[0];
    public ICyclicBus? Bus;
    public IMotionCycle? Cycle;

    /// <summary>Takes the debugger's pauses and the shifts of the beat out of the time that modules act by.</summary>
    public long GridOffsetUs;

    private const int PausedLookUs = 10_000;

    private readonly IClock _clock = plc.Board.Clock;
    private readonly IWiring? _wiring = plc.Board.Wiring;
    private readonly ScanStatistics _statistics = plc.Statistics;
    private long _pausedAtUs;

    /// <summary>The program's clock when it last began to run.</summary>
    public int LastTimeMs { get; set; }

    public void Start(LoadedProgram program, long nowUs, bool keepsTime)
    {
        DueUs = ScanDueUs = nowUs;
        TimeOffsetMs = keepsTime ? LastTimeMs - (int)(nowUs / 1000) : 0;
        LastTimeMs = (int)(nowUs / 1000) + TimeOffsetMs;
        GridOffsetUs = TimeOffsetMs * 1000L;
        program.Executor.Outcome = FaultCode.None;
        program.Executor.Held = null;
        program.Executor.Main[Registers.Depth] = 0;
        program.Tasks?.Start(nowUs);
        Review(program);
    }

    /// <summary>Keeps the beat through an online change. A task that is new begins with the next scan.</summary>
    public void TakeOver(LoadedProgram before, LoadedProgram next, ChangePlan plan)
    {
        GraceUs = next.PeriodUs == 0 ? GraceUs : 0;
        next.Tasks?.Start(ScanDueUs);
        if (before.Tasks != null)
        {
            next.Tasks?.TakeOver(before.Tasks, plan);
        }

        LastTimeMs = (int)(_clock.NowMicroseconds() / 1000) + TimeOffsetMs;
        Review(next);
        Plan(next);
    }

    /// <summary>Call it when any reason for <see cref="NeedsCare"/> has changed.</summary>
    public void Review(LoadedProgram program) =>
        NeedsCare =
            program.Tasks != null
            || program.Retained.ConcernScans
            || plc.Forces.Count > 0
            || plc.Debugger.IsOn
            || Modules.Length > 0
            || Bus != null;

    /// <summary>Runs what is due, and returns the reason if the PLC must halt.</summary>
    public FaultCode Run(LoadedProgram program, long startUs)
    {
        if (NeedsCare && (startUs < ScanDueUs || program.Executor.Held != null))
        {
            return RunBetweenScans(program, startUs);
        }

        plc.ScanStartUs = startUs;
        int nowMs = (int)(startUs / 1000);
        program.Inputs.Refresh(nowMs);
        if (program.System.AreRead)
        {
            program.System.BeforeScan(startUs);
        }

        Executor executor = program.Executor;
        int[] registers = executor.Main;
        registers[Registers.Pc] = executor.Entry;
        registers[Registers.Now] = nowMs + TimeOffsetMs;
        FaultCode fault = NeedsCare ? RunWithCare(program, registers, startUs) : executor.Run(registers, startUs);
        return fault == FaultCode.None ? Finish(program, startUs) : Unfinished(fault);
    }

    /// <summary>Lets a paused program go on at the next poll. Its time has stood still.</summary>
    public void Resume(LoadedProgram program)
    {
        long nowUs = _clock.NowMicroseconds();
        long pauseUs = (nowUs - _pausedAtUs) / 1000 * 1000;
        TimeOffsetMs -= (int)(pauseUs / 1000);
        plc.ScanStartUs += pauseUs;
        program.System.Delay(pauseUs);
        if (Cycle == null)
        {
            PutOff(program, pauseUs);
        }
        else
        {
            // Less than a millisecond may be several cycles.
            PutOff(program, nowUs - _pausedAtUs);
            KeepBeat(program);
        }

        DueUs = nowUs;
    }

    /// <summary>Finds what is due next, on the beat of the bus if there is one.</summary>
    public void Plan(LoadedProgram program)
    {
        if (Bus != null)
        {
            KeepBeat(program);
        }

        DueUs = program.Tasks != null && program.Tasks.DueUs() is var tasksUs && tasksUs < ScanDueUs ? tasksUs : ScanDueUs;
    }

    /// <summary>Moves the next cycle onto the beat of the bus, and the scans and tasks with it.</summary>
    public void KeepBeat(LoadedProgram program)
    {
        if (Bus != null)
        {
            PutOff(program, Bus.OffBeatUs(Cycle == null ? ScanDueUs : program.Tasks!.Cycle!.DueUs));
        }
    }

    private void PutOff(LoadedProgram program, long byUs)
    {
        ScanDueUs += byUs;
        GridOffsetUs -= byUs;
        program.Tasks?.Delay(byUs);
    }

    private FaultCode RunBetweenScans(LoadedProgram program, long nowUs)
    {
        Executor executor = program.Executor;
        if (plc.Debugger.IsPaused)
        {
            DueUs = nowUs + PausedLookUs;
            return FaultCode.None;
        }

        bool isScan = executor.Held != null && plc.Debugger.HoldsScan;
        int[]? registers = executor.Held ?? program.Tasks?.BreakIn(null, nowUs, isScanStart: false);
        executor.Held = null;
        FaultCode fault = registers == null ? FaultCode.None : RunWithCare(program, registers, nowUs, isScan, beginsScan: false);
        if (fault != FaultCode.None)
        {
            return Unfinished(fault);
        }

        if (isScan)
        {
            return Finish(program, plc.ScanStartUs);
        }

        Plan(program);
        return FaultCode.None;
    }

    private FaultCode RunWithCare(LoadedProgram program, int[] registers, long startUs, bool isScan = true, bool beginsScan = true)
    {
        RetainedValues retained = program.Retained;
        plc.Forces.Apply();
        if (retained.IsPowerFailing)
        {
            program.Executor.Position = FaultLog.NoPosition;
            return FaultCode.PowerFailing;
        }

        StableCopy stable = retained.Stable;
        stable.Take();
        stable.IsTorn = true;
        FaultCode fault;
        if (!isScan || program.Outputs.IsCutOff)
        {
            fault = program.Executor.Run(registers, startUs);
        }
        else if (Bus != null)
        {
            fault = RunOnBus(program, registers, startUs, beginsScan);
        }
        else
        {
            IWorksInScans[] modules = Modules;
            for (int i = beginsScan ? 0 : modules.Length; i < modules.Length; i++)
            {
                modules[i].Sense(startUs);
            }

            fault = program.Executor.Run(registers, startUs);
            for (int i = 0; i < modules.Length && fault == FaultCode.None; i++)
            {
                modules[i].Act((program.PeriodUs == 0 ? plc.ScanStartUs : ScanDueUs) + GridOffsetUs);
            }
        }

        if (fault == FaultCode.None || fault == FaultCode.StoppedByProgram)
        {
            stable.IsTorn = false;
            plc.Debugger.Settle();
            plc.Forces.Apply();
            long nowUs = _clock.NowMicroseconds();
            LastTimeMs = (int)(nowUs / 1000) + TimeOffsetMs;
            program.Tasks?.Look(nowUs, isScanStart: false);
        }
        else if (fault == Executor.Paused)
        {
            plc.Debugger.HoldsScan = isScan;
        }

        return fault;
    }

    // A bus brings inputs and takes outputs, so forces are applied at each step. It may also halt the PLC at any.
    private FaultCode RunOnBus(LoadedProgram program, int[] registers, long startUs, bool beginsScan)
    {
        Executor executor = program.Executor;
        ICyclicBus? enclosing = Cycle == null ? Bus : null;
        if (beginsScan)
        {
            enclosing?.BeginCycle(startUs);
            plc.Forces.Apply();
            for (int i = 0; i < Modules.Length && executor.Outcome == FaultCode.None; i++)
            {
                Modules[i].Sense(startUs);
            }

            plc.Forces.Apply();
        }

        FaultCode fault = executor.Outcome == Executor.Halted ? Executor.Halted : executor.Run(registers, startUs);
        for (int i = 0; i < Modules.Length && fault == FaultCode.None; i++)
        {
            plc.Forces.Apply();
            Modules[i].Act((program.PeriodUs == 0 ? plc.ScanStartUs : ScanDueUs) + GridOffsetUs);
            fault = executor.Outcome;
        }

        if (fault == FaultCode.None)
        {
            enclosing?.EndCycle();
            fault = executor.Outcome;
        }

        return fault;
    }

    private FaultCode Unfinished(FaultCode fault)
    {
        if (fault != Executor.Paused)
        {
            return fault == Executor.Halted ? FaultCode.None : fault;
        }

        _pausedAtUs = _clock.NowMicroseconds();
        DueUs = _pausedAtUs + PausedLookUs;
        GraceUs = 0;
        plc.Pause();
        return FaultCode.None;
    }

    private FaultCode Finish(LoadedProgram program, long startUs)
    {
        if (!program.Outputs.IsCutOff)
        {
            program.Outputs.Publish();
            _wiring?.Publish();
        }

        plc.Scanned?.Invoke(program);
        long endUs = _clock.NowMicroseconds();
        _statistics.Add((int)(endUs - startUs));
        int periodUs = program.PeriodUs;
        long dueUs = ScanDueUs + periodUs;
        if (periodUs == 0)
        {
            // The next scan is due at once, but communication that is waiting may take a fifth of the time.
            dueUs = endUs;
            GraceUs = (endUs - startUs) / 4;
        }
        else if (endUs >= dueUs)
        {
            // Stay on the grid, and do not make up what was missed.
            _statistics.Overruns++;
            dueUs += (((endUs - dueUs) / periodUs) + 1) * periodUs;
        }

        ScanDueUs = dueUs;
        DueUs = dueUs;
        if (NeedsCare)
        {
            if (periodUs == 0 && Cycle != null)
            {
                AwaitCycle(program.Tasks!.Cycle!);
            }

            Plan(program);
        }

        return FaultCode.None;
    }

    // Beside a motion cycle a free scan begins with one of those, so that communication has its share and delays none.
    private void AwaitCycle(ScheduledTask cycle)
    {
        long waitUs = ScanDueUs + GraceUs - cycle.DueUs;
        ScanDueUs = cycle.DueUs + (waitUs <= 0 ? 0 : (waitUs + cycle.IntervalUs - 1) / cycle.IntervalUs * cycle.IntervalUs);
        GraceUs = 0;
    }
}
