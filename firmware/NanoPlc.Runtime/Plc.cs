using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>The PLC and its states. A board calls <see cref="PowerUp"/> once and <see cref="Poll"/> for ever.</summary>
public sealed class Plc
{
    public readonly Board Board;
    public readonly ScanStatistics Statistics = new();
    public readonly FaultLog Faults;
    public readonly PortStatus Ports = new();
    public readonly Forces Forces;
    public readonly Debugger Debugger;

    /// <summary>Called after each complete scan, once the outputs are written. It must not allocate.</summary>
    public ProgramHandler? Scanned;

    /// <summary>When the latest scan began.</summary>
    public long ScanStartUs;

    internal readonly ProgramStore Store;
    internal readonly Scanner Scanner;
    internal readonly Retainer Retainer;
    internal readonly StoredRecipes Recipes;
    internal readonly Chores Chores;

    private const int IdlePeriodUs = 10_000;
    private const int PowerGoodUs = 1_000_000;

    private readonly IClock _clock;
    private readonly Terminals _terminals;
    private readonly ModuleSet _modules;
    private LoadedProgram? _program;
    private PlcState _state;
    private long _powerFailedUs;
    private bool _isConnected;
    private bool _hasRun;

    public Plc(Board board)
    {
        Board = board;
        Chores = new Chores(this);
        Faults = new FaultLog(new FaultHistory(board, Chores));
        Forces = new Forces(this);
        Debugger = new Debugger(this);
        Store = new ProgramStore(board.Storage);
        Scanner = new Scanner(this);
        Retainer = new Retainer(this);
        Recipes = new StoredRecipes(this);
        _clock = board.Clock;
        _terminals = new Terminals(board.Io);
        board.Modules = board.MakeModules?.Invoke(this) ?? board.Modules;
        _modules = new ModuleSet(board.Modules, Scanner);
    }

    /// <summary>When the next scan or task, or a cyclic bus, is due. A board may sleep until then.</summary>
    public long DueUs => Scanner.Bus != null && Scanner.Bus.DueUs is var busUs && busUs < Scanner.DueUs ? busUs : Scanner.DueUs;

    /// <summary>A module gives it as it is configured for a program that has a <see cref="LoadedProgram.MotionCycleUs"/>.</summary>
    public IMotionCycle? Cycle
    {
        get => Scanner.Cycle;
        set => Scanner.Cycle = value;
    }

    /// <summary>Whether the program has a motion cycle or a cyclic bus, for which microseconds count.</summary>
    public bool KeepsBeat => Scanner.Cycle != null || Scanner.Bus != null;

    /// <summary>Whether a board may finish its saves in the background. That of a start must be done before anything moves.</summary>
    public bool MayDeferSaves => KeepsBeat && (_state != PlcState.Run || Statistics.Scans > 0);

    public PlcState State => _state;

    public LoadedProgram? Program => _program;

    /// <summary>The image that ran before the present one, if it is still stored whole.</summary>
    public StoredImage? Previous => Store.Previous();

    private bool AllowsRun => Board.Wiring is not { AllowsRun: false };

    /// <summary>Switches the outputs off, then starts the stored program if there is one.</summary>
    public void PowerUp()
    {
        Scanner.DueUs = _clock.NowMicroseconds();
        FaultCode failure = FaultCode.None;
        try
        {
            _terminals.Flush();
        }
        catch (Exception thrown)
        {
            failure = CodeOf(thrown, FaultCode.DriverFailed);
        }

        Faults.History.Load();
        if (failure != FaultCode.None)
        {
            // The program is still loaded, so that a start can follow the repair.
            Trip(failure);
        }

        try
        {
            StoredImage? stored = Store.Open();
            if (stored != null)
            {
                Install(Prepare(stored.Load(Board.ProgramBytes), stored));
            }
        }
        catch (Exception)
        {
            Trip(FaultCode.StoredProgramUnusable);
        }

        try
        {
            Board.BeforeFirstStart?.Invoke(this);
            if (_state == PlcState.Stop && _program != null && AllowsRun)
            {
                Start();
            }
        }
        catch (Exception)
        {
            Trip(FaultCode.FirmwareFailed);
        }
    }

    /// <summary>Scans if a scan is due, then gives the modules their turn. Returns the time by which communication should end.</summary>
    public long Poll()
    {
        long nowUs = _clock.NowMicroseconds();
        Scanner scanner = Scanner;
        FaultCode failure = FaultCode.DriverFailed;
        try
        {
            if (nowUs >= scanner.DueUs)
            {
                FaultCode outcome = _state == PlcState.Run ? scanner.Run(_program!, nowUs) : Idle(nowUs);
                if (outcome != FaultCode.None)
                {
                    End(outcome, nowUs);
                }
            }

            if (_modules.AreInUse)
            {
                failure = FaultCode.ModuleFailed;
                if (scanner.Bus == null)
                {
                    _modules.Poll(scanner.DueUs + scanner.GraceUs);
                }
                else
                {
                    _modules.Poll(DueUs);
                    scanner.GraceUs = DueUs - scanner.DueUs;
                }
            }

            if (nowUs >= Chores.DueUs)
            {
                failure = FaultCode.FirmwareFailed;
                Chores.Work();
            }
        }
        catch (Exception thrown)
        {
            Trip(CodeOf(thrown, failure));
        }

        return scanner.DueUs + scanner.GraceUs;
    }

    /// <summary>Goes to RUN, from initial values for all that is not retained. A running PLC just runs on.</summary>
    public void Start()
    {
        if (_state == PlcState.Run)
        {
            return;
        }

        var program = _program ?? throw new RefusedException(Refusal.NoProgram);
        if ((!_isConnected && !Connect(program)) || (!Retainer.IsReady && !Restore(program)))
        {
            return;
        }

        if (!AllowsRun)
        {
            throw new RefusedException(Refusal.SwitchAtStop);
        }

        program.Reset(keepsRetained: true);
        program.Outputs.IsCutOff = false;
        Statistics.Reset();
        Faults.Acknowledge();
        Retainer.Start();
        long nowUs = _clock.NowMicroseconds();
        Scanner.Start(program, nowUs, program.Retained.Has(RetainOptions.KeepsTime) && (Retainer.HasRestored || _hasRun));
        program.System.Start(nowUs, !_hasRun);
        _state = PlcState.Run;
        try
        {
            _modules.Start();

            // One that has tripped the PLC has not kept those after it from starting.
            if (_state == PlcState.Run)
            {
                Scanner.Plan(program);
            }
            else if (!_modules.Stop())
            {
                Worsen(FaultCode.ModuleFailed);
            }
        }
        catch (Exception)
        {
            Trip(FaultCode.ModuleFailed);
        }
    }

    /// <summary>Goes to STOP, from RUN or from FAULT.</summary>
    public void Stop() => Halt(PlcState.Stop, saves: true);

    /// <summary>For a board whose firmware ends, after a stop. The modules take leave of their peers, which may take seconds.</summary>
    public void CloseModules() => _modules.Forget();

    /// <summary>For a module that starts, and must not act on retained values that a power cut would bring back. False on failure.</summary>
    public bool SaveRetained() => Retainer.SaveNow();

    /// <summary>The same in short steps between the scans to come. Gives a ticket for <see cref="HasSavedRetained"/>.</summary>
    public int SaveRetainedSoon() => Retainer.Hurry();

    public bool HasSavedRetained(int ticket) => Retainer.HasServed(ticket);

    /// <summary>Goes to FAULT, for a cause that has no place in the program.</summary>
    public void Trip(FaultCode fault) => Fail(fault, FaultLog.NoPosition);

    /// <summary>The stored image with this id: the present one, or the one before.</summary>
    public IImageSource ImageNamed(int id) =>
        _program != null && id == _program.Image.Id ? _program.Source
        : Previous is { } previous && id == previous.Id ? previous
        : throw new RefusedException(_program == null ? Refusal.NoProgram : Refusal.ProgramChanged);

    /// <summary>Gives the retained values their initial ones. With <paramref name="all"/>, the programs, recipes and log go too.</summary>
    public void Erase(bool all)
    {
        if (_state == PlcState.Run)
        {
            throw new RefusedException(Refusal.StillRunning);
        }

        LoadedProgram? program = _program;
        try
        {
            if (all)
            {
                Store.Erase();
                Unload();
                Recipes.Erase();
                Faults.History.Clear();
            }

            Retainer.Clear(program?.Retained);
        }
        catch (Exception)
        {
            throw new RefusedException(Refusal.StorageFailed);
        }

        if (_program != null)
        {
            _program.Reset(keepsRetained: false);
            Restore(_program);
            Stop();
        }
    }

    /// <summary>Checks an image against this board and sizes everything for it. The running program is not touched.</summary>
    internal LoadedProgram Prepare(ProgramImage image, IImageSource source)
    {
        MakeRoom();
        var program = new LoadedProgram(image, source, this, _terminals);
        Board.Wiring?.Check(program);
        _modules.Check(image, program.Memory);
        return program;
    }

    internal void CallModule(int operation, int at) => _modules.Call(operation, _program!.Cells.Ints, at);

    internal bool MakeRoom() => Board.Scheduler == null || Board.Scheduler.MakeRoom();

    internal void Install(LoadedProgram program)
    {
        // The download has saved the retained values.
        Retainer.Forget();
        Stop();

        // Outputs that could not be made safe fail again as they are connected, if the new program has them.
        bool hasStuckModule = Faults.Cause == FaultCode.ModuleFailed;
        _state = PlcState.Stop;
        _program = program;
        Statistics.Reset();
        Faults.Acknowledge();
        Faults.Begin(program.Image.Id);
        _isConnected = false;
        MakeRoom();
        if (Connect(program))
        {
            Restore(program);
        }

        if (hasStuckModule)
        {
            Trip(FaultCode.ModuleFailed);
        }
    }

    /// <exception cref="RefusedException">The program cannot take over from the running one.</exception>
    internal void CheckChange(LoadedProgram next, ChangePlan plan)
    {
        Refusal refusal =
            _state != PlcState.Run ? Refusal.NotRunning
            : plan.ImageId != _program!.Image.Id ? Refusal.ProgramChanged
            : Debugger.IsOn ? Refusal.Debugging
            : !next.Elements.HasAreasOf(_program.Elements) ? Refusal.OtherProfile
            : Refusal.None;
        if (refusal != Refusal.None)
        {
            throw new RefusedException(refusal);
        }

        if (next.MotionCycleUs != _program!.MotionCycleUs)
        {
            throw new RefusedException(Refusal.ModuleCannotChange, 0, "motion");
        }

        plan.Check(_program.Cells, next.Cells);
        _modules.CheckChange(next.Image);
        Board.Wiring?.CheckChange();
        if (!Forces.Survive(plan))
        {
            throw new RefusedException(Refusal.ForceWouldEnd);
        }
    }

    /// <summary>Swaps the program between two scans, after <see cref="CheckChange"/>.</summary>
    internal void Change(LoadedProgram next, ChangePlan plan)
    {
        LoadedProgram before = _program!;
        if (Recipes.IsWaiting)
        {
            Recipes.Serve(before.Recipe);
        }

        next.TakeOver(before, plan);
        Forces.Move(plan);
        _program = next;
        Statistics.OnlineChanges++;
        Faults.Begin(next.Image.Id);
        FaultCode failure = FaultCode.DriverFailed;
        try
        {
            Board.Connecting?.Invoke(next);
            Board.Wiring?.Connect(next, Faults);
            next.Outputs.TakeOver();
            next.Inputs.TakeOver(before.Inputs);
            Forces.Apply();
            Scanner.TakeOver(before, next, plan);
            failure = FaultCode.RetainUnreadable;
            Retainer.TakeOver(next.Retained);
            Chores.Wake();
            failure = FaultCode.ModuleFailed;
            _modules.Change(next.Image, next.Memory);
        }
        catch (Exception thrown)
        {
            if (failure == FaultCode.DriverFailed)
            {
                Retainer.SaveNow();
                Retainer.Forget();
            }

            Trip(CodeOf(thrown, failure));
        }
    }

    /// <summary>The program has reached a breakpoint.</summary>
    internal void Pause()
    {
        OutputImage outputs = _program!.Outputs;
        if (Debugger.KeepsOutputs || outputs.IsCutOff)
        {
            return;
        }

        outputs.IsCutOff = true;
        MakeSafe();
        if (!_modules.Stop())
        {
            Trip(FaultCode.ModuleFailed);
        }
    }

    internal void FailToRetain()
    {
        if (_program!.Retained.Has(RetainOptions.RunsOnAfterFailure) && _state == PlcState.Run)
        {
            Faults.Add(FaultCode.RetainSkipped, FaultLog.NoPosition, Statistics.Scans);
        }
        else
        {
            Trip(FaultCode.RetainFailed);
        }
    }

    private static FaultCode CodeOf(Exception thrown, FaultCode otherwise) =>
        thrown is ExpanderException ? FaultCode.ExpanderLost : otherwise;

    /// <summary>Hands the terminals and the modules to a program. It does not run until this has succeeded.</summary>
    private bool Connect(LoadedProgram program)
    {
        FaultCode failure = FaultCode.DriverFailed;
        try
        {
            Board.Connecting?.Invoke(program);
            Board.Wiring?.Connect(program, Faults);
            program.Outputs.Adopt();
            program.Inputs.Adopt();
            failure = FaultCode.ModuleFailed;
            _modules.Configure(program.Image, program.Memory);
            if (_modules.AreInUse && _terminals.Simulated != null)
            {
                // A simulated machine has only now closed its switches.
                program.Inputs.Adopt();
            }

            _isConnected = true;
        }
        catch (Exception thrown)
        {
            Trip(CodeOf(thrown, failure));
        }

        return _isConnected;
    }

    private bool Restore(LoadedProgram program)
    {
        FaultCode fault = Retainer.Restore(program.Retained);
        Scanner.LastTimeMs = Retainer.HasRestored ? Retainer.TimeMs : Scanner.LastTimeMs;
        Chores.Wake();
        if (fault != FaultCode.None)
        {
            Trip(fault);
        }

        return fault == FaultCode.None;
    }

    private void Unload()
    {
        Retainer.Forget();
        _program = null;
        _modules.Forget();
        Statistics.Reset();
        Stop();
        Faults.Begin(0);
        _terminals.ClearOutputs();
        _terminals.Flush();
    }

    private FaultCode Idle(long nowUs)
    {
        Scanner.DueUs = nowUs + IdlePeriodUs;

        // Tries again if the driver failed to set the safe states.
        Board.Wiring?.MakeSafe();
        _terminals.Flush();
        if (_program == null)
        {
            return FaultCode.None;
        }

        _program.Inputs.Refresh((int)(nowUs / 1000));
        if (_isConnected && _program.Retained.IsPowerFailing)
        {
            bool isNew = nowUs - _powerFailedUs > PowerGoodUs;
            _powerFailedUs = nowUs;
            return !isNew || Retainer.SaveNow() ? FaultCode.None : FaultCode.RetainFailed;
        }

        // A dip that the board has outlasted ends as a power cut would have.
        if (Faults.Cause == FaultCode.PowerFailing && Faults.HasOneCause && nowUs - _powerFailedUs > PowerGoodUs && AllowsRun)
        {
            Start();
        }

        return FaultCode.None;
    }

    private void End(FaultCode outcome, long nowUs)
    {
        if (outcome == FaultCode.StoppedByProgram)
        {
            // A task between two scans is not one itself.
            Statistics.Scans += nowUs >= Scanner.ScanDueUs ? 1 : 0;
            Stop();

            // The scan is complete, so what it has asked for still counts.
            if (Recipes.IsWaiting)
            {
                Recipes.Serve(_program!.Recipe);
            }

            return;
        }

        _powerFailedUs = outcome == FaultCode.PowerFailing ? nowUs : _powerFailedUs;
        Fail(outcome, _state == PlcState.Run ? _program!.Executor.Position : FaultLog.NoPosition);
    }

    private void Fail(FaultCode fault, int position)
    {
        // The inputs may have gone unread, so a start must take them afresh.
        _isConnected &= fault != FaultCode.DriverFailed && fault != FaultCode.ExpanderLost;

        // A fault that keeps coming must not keep writing to the flash.
        bool isNew = _state != PlcState.Fault;
        Faults.AddFault(fault, position, Statistics.Scans);
        Halt(PlcState.Fault, isNew);
    }

    private void MakeSafe()
    {
        try
        {
            _program?.Outputs.MakeSafe(keepsCells: _state == PlcState.Run);
        }
        finally
        {
            Board.Wiring?.MakeSafe();
        }
    }

    private void Halt(PlcState state, bool saves)
    {
        bool modulesRun = _state == PlcState.Run && !_program!.Outputs.IsCutOff;
        bool hasFailedToRetain = state == PlcState.Fault && Faults.Cause == FaultCode.RetainFailed;
        _hasRun |= Statistics.Scans > 0;
        _state = state;
        if (_program != null)
        {
            _program.Executor.Outcome = Executor.Halted;
        }

        Scanner.GraceUs = 0;
        Scanner.DueUs = _clock.NowMicroseconds();
        if (state == PlcState.Stop)
        {
            Faults.Acknowledge();
        }

        Forces.Clear();
        Debugger.Clear();
        try
        {
            _program?.Inputs.Restore();
            MakeSafe();
        }
        catch (Exception thrown)
        {
            Worsen(CodeOf(thrown, FaultCode.DriverFailed));
        }

        if (modulesRun && !_modules.Stop())
        {
            Worsen(FaultCode.ModuleFailed);
        }

        if (saves && !hasFailedToRetain && !Retainer.SaveNow())
        {
            Worsen(FaultCode.RetainFailed);
        }

        if (saves)
        {
            Faults.History.Save();
        }
    }

    private void Worsen(FaultCode fault)
    {
        Faults.AddFault(fault, FaultLog.NoPosition, Statistics.Scans);
        _state = PlcState.Fault;
    }
}
