using System.Collections;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>
/// Decides which task or interrupt routine runs next. They nest on one thread: each breaks in at a safe point of what has a
/// lower priority, and ends before that goes on.
/// </summary>
internal sealed class TaskSet
{
    public const int MostTasks = 64;
    public const int QueueSize = 8;

    /// <summary>The task of the motion cycle, if there is one.</summary>
    public readonly ScheduledTask? Cycle;

    private const int EdgeLookUs = 1000;
    private const int MostEventsWaiting = 100;

    private readonly Plc _plc;
    private readonly IClock _clock;
    private readonly LoadedProgram _program;
    private readonly int[] _ints;
    private readonly ScheduledTask[] _tasks;
    private readonly ScheduledTask?[] _queue = new ScheduledTask[QueueSize];
    private readonly bool _startsArmed;
    private ScheduledTask? _running;
    private int[]? _scan;
    private int _queued;
    private long _lookedUs;
    private bool _isArmed;
    private bool _isHeld;
    private bool _isScanStart;

    public TaskSet(Plc plc, LoadedProgram program, int[] routines)
    {
        _plc = plc;
        _clock = plc.Board.Clock;
        _program = program;
        _ints = program.Cells.Ints;
        int[] words = program.Image.Rows(SectionKind.Tasks, 1);
        ProgramImage.Require(words.Length > 0, SectionKind.Tasks);
        _startsArmed = words[0] != 0;
        var tasks = new ArrayList();
        for (int at = 1; at < words.Length;)
        {
            var task = new ScheduledTask(words, at, routines, program);
            tasks.Add(task);
            ProgramImage.Require(tasks.Count <= MostTasks, SectionKind.Tasks);
            at += task.Size;
        }

        _tasks = new ScheduledTask[tasks.Count];
        for (int i = 0; i < _tasks.Length; i++)
        {
            _tasks[i] = (ScheduledTask)tasks[i];
        }

        Cycle = _tasks.Length > 0 && _tasks[0].Kind == TaskKind.Motion ? _tasks[0] : null;
    }

    /// <summary>When there is next something to run or to look at between scans.</summary>
    public long DueUs()
    {
        long dueUs = Next() == null ? long.MaxValue : _lookedUs;
        foreach (ScheduledTask task in _tasks)
        {
            long taskUs =
                task.WatchesCell ? _lookedUs + EdgeLookUs
                : task.Kind == TaskKind.EachScan ? long.MaxValue
                : task.DueUs;
            dueUs = taskUs < dueUs ? taskUs : dueUs;
        }

        return dueUs;
    }

    /// <summary>Begins afresh. The level that an edge finds now is no edge.</summary>
    public void Start(long nowUs)
    {
        _running = null;
        _queued = 0;
        _isHeld = false;
        _isScanStart = false;
        _isArmed = _startsArmed;
        _lookedUs = nowUs;
        foreach (ScheduledTask task in _tasks)
        {
            task.Reset();
            task.DueUs = task.Kind == TaskKind.Timed ? nowUs + task.IntervalUs : nowUs;
            task.Level = task.WatchesCell ? LevelOf(task, _clock.NowMicroseconds()) : 0;
        }
    }

    /// <summary>Goes on from the tasks of the program before, with their beat and their queue.</summary>
    public void TakeOver(TaskSet before, ChangePlan plan)
    {
        _lookedUs = before._lookedUs;
        _isArmed |= before._isArmed;
        _isHeld = before._isHeld && !_startsArmed;
        foreach (ScheduledTask old in before._tasks)
        {
            if (Successor(old) is { } task)
            {
                task.IsWaiting = old.IsWaiting;
                task.DueUs = task.Parameter == old.Parameter ? old.DueUs : task.DueUs;
                task.Level = task.WatchesCell && plan.Follow(isReal: false, old.Parameter) == task.Parameter ? old.Level : task.Level;
            }
        }

        for (int i = 0; i < before._queued; i++)
        {
            if (Successor(before._queue[i]!) is { } task)
            {
                _queue[_queued++] = task;
            }
        }
    }

    /// <summary>Moves every beat on by the time that a debugger has held the program.</summary>
    public void Delay(long pauseUs)
    {
        foreach (ScheduledTask task in _tasks)
        {
            task.DueUs += pauseUs;
        }
    }

    public void Enable()
    {
        _isArmed = true;
        _isHeld = false;
    }

    public void Disable() => _isHeld = true;

    /// <summary>Lets in what is due. Returns the registers to go on with, or null between scans if nothing is.</summary>
    /// <param name="current">Those that have reached a safe point; null between scans.</param>
    /// <param name="nowUs">The time.</param>
    /// <param name="isScanStart">Whether this is the place in the scan at which its tasks run.</param>
    public int[]? BreakIn(int[]? current, long nowUs, bool isScanStart)
    {
        if (_running == null)
        {
            _scan = current;
            _isScanStart = isScanStart;
        }

        Look(nowUs, isScanStart);
        return Switch(nowUs);
    }

    /// <summary>Ends the task that is running. Returns the registers to go on with, or null if all is done.</summary>
    public int[]? Leave()
    {
        ScheduledTask task = _running!;
        if (Cycle != null && !TellCycle(task, begins: false, 0))
        {
            return null;
        }

        task.ReturnInputs(_program.Inputs);
        _plc.Forces.Apply();
        if (task.HasOutputs && _program.Executor.Outcome == FaultCode.None)
        {
            task.Publish(_program.Outputs);
        }

        // While it still counts as running, so that one which outlasts its interval leaves time for the rest.
        long nowUs = _clock.NowMicroseconds();
        Look(nowUs, isScanStart: false);
        task.IsRunning = false;
        _running = task.Below;
        return Switch(nowUs);
    }

    /// <summary>Notes what has become due.</summary>
    public void Look(long nowUs, bool isScanStart)
    {
        _lookedUs = nowUs;
        foreach (ScheduledTask task in _tasks)
        {
            bool isEnabled = (_isArmed || !task.IsInterrupt) && (task.EnableCell < 0 || _ints[task.EnableCell] != 0);
            if (task.Kind == TaskKind.Counted)
            {
                // They wait in their cell and join the queue one by one, so a full queue loses none.
                _plc.CallModule(ModuleCalls.CountEvents, task.Parameter);
                int events = _ints[task.Parameter];
                int waiting = isEnabled ? events - task.Level : 0;
                if (waiting > MostEventsWaiting)
                {
                    Lose(task, waiting - MostEventsWaiting);
                    waiting = MostEventsWaiting;
                }

                if (waiting > 0 && !task.IsWaiting && _queued < QueueSize)
                {
                    task.IsWaiting = Enqueue(task);
                    waiting--;
                }

                task.Level = waiting > 0 ? events - waiting : events;
            }
            else if (task.WatchesCell)
            {
                int level = LevelOf(task, nowUs);
                if (isEnabled && level != task.Level && (level != 0) == (task.Kind == TaskKind.Rising))
                {
                    Enqueue(task);
                }

                task.Level = level;
            }
            else if (task.Kind == TaskKind.EachScan)
            {
                task.IsWaiting |= isScanStart;
            }
            else if (!isEnabled)
            {
                task.DueUs = nowUs + task.IntervalUs;
            }
            else if (nowUs >= task.DueUs)
            {
                Release(task, nowUs);
            }
        }
    }

    private ScheduledTask? Successor(ScheduledTask old)
    {
        foreach (ScheduledTask task in _tasks)
        {
            if (task.Key == old.Key && task.Kind == old.Kind)
            {
                return task;
            }
        }

        return null;
    }

    private int LevelOf(ScheduledTask task, long nowUs) =>
        task.Kind == TaskKind.Counted ? _ints[task.Parameter]
        : task.TriggerRow < 0 || _plc.Forces.Holds(task.Parameter) ? (_ints[task.Parameter] == 0 ? 0 : 1)
        : _program.Inputs.Sample(task.TriggerRow, (int)(nowUs / 1000));

    // It keeps to its grid, and what it has missed is not made up.
    private void Release(ScheduledTask task, long nowUs)
    {
        long intervalUs = task.IntervalUs;
        long missed = (nowUs - task.DueUs) / intervalUs;
        task.DueUs += (missed + 1) * intervalUs;
        if (task.IsWaiting || task.IsRunning)
        {
            missed++;
        }
        else
        {
            task.IsWaiting = !task.IsInterrupt || Enqueue(task);
        }

        if (missed > 0)
        {
            Lose(task, missed);
        }
    }

    private bool Enqueue(ScheduledTask task)
    {
        if (_queued == QueueSize)
        {
            Lose(task, 1);
            return false;
        }

        _queue[_queued++] = task;
        return true;
    }

    private void Lose(ScheduledTask task, long count)
    {
        if (!task.IsInterrupt)
        {
            _plc.Statistics.TaskRunsMissed += task == Cycle ? 0 : count;
            return;
        }

        _plc.Statistics.InterruptsLost += count;
        _plc.Faults.Add(FaultCode.InterruptLost, task.Entry, _plc.Statistics.Scans);
    }

    private ScheduledTask? Next()
    {
        ScheduledTask? best = null;
        int priority = _running == null ? int.MaxValue : _running.Priority;
        for (int i = 0; i < _queued && !_isHeld; i++)
        {
            if (_queue[i]!.Priority < priority)
            {
                best = _queue[i];
                priority = best!.Priority;
            }
        }

        // DI keeps a task from breaking in, but not from its turn at the start of a scan.
        int admitted =
            !_isHeld || (_isScanStart && _running == null) ? _tasks.Length
            : Cycle == null ? 0
            : 1;
        for (int i = 0; i < admitted; i++)
        {
            if (_tasks[i].IsWaiting && _tasks[i].Priority < priority && !_tasks[i].IsInterrupt)
            {
                best = _tasks[i];
                priority = best.Priority;
            }
        }

        return best;
    }

    private int[]? Switch(long nowUs)
    {
        ScheduledTask? task = Next();
        if (task == null)
        {
            _isScanStart &= _running != null;
            return _running == null ? _scan : _running.State;
        }

        if (task.IsInterrupt)
        {
            Dequeue(task);
        }

        if (task.Kind == TaskKind.Counted)
        {
            _plc.CallModule(ModuleCalls.ShowEvent, task.Parameter);
        }

        // A task that is due with the scan sees that scan's time and inputs.
        bool joinsScan = _isScanStart && _running == null && !task.IsInterrupt && task.DueUs - task.IntervalUs <= _plc.ScanStartUs;
        joinsScan |= task.Kind == TaskKind.EachScan;
        int nowMs = (int)(nowUs / 1000);
        if (!joinsScan)
        {
            task.TakeInputs(_program.Inputs, nowMs);
            _plc.Forces.Apply();
        }

        task.IsWaiting = false;
        task.IsRunning = true;
        task.Below = _running;
        _running = task;
        task.State[Registers.Pc] = task.Entry;
        task.State[Registers.Depth] = 0;
        task.State[Registers.Now] = joinsScan && _scan != null ? _scan[Registers.Now] : nowMs + _plc.Scanner.TimeOffsetMs;
        return Cycle == null || TellCycle(task, begins: true, nowUs) ? task.State : null;
    }

    /// <summary>False if a module has halted the PLC, so that nothing may run on.</summary>
    private bool TellCycle(ScheduledTask task, bool begins, long nowUs)
    {
        Scanner scanner = _plc.Scanner;
        long dueUs = task.DueUs - task.IntervalUs;
        if (task != Cycle)
        {
            scanner.Cycle?.Nest(begins);
        }
        else if (begins)
        {
            scanner.Cycle?.Begin(scanner.Bus, dueUs + scanner.GridOffsetUs, (int)(nowUs - dueUs));
        }
        else
        {
            // One that was only late may be followed at once.
            task.IsRunning = scanner.Cycle == null || !scanner.Cycle.Finish(scanner.Bus);
            scanner.KeepBeat(_program);
        }

        return _plc.State == PlcState.Run;
    }

    private void Dequeue(ScheduledTask task)
    {
        int at = 0;
        while (_queue[at] != task)
        {
            at++;
        }

        for (_queued--; at < _queued; at++)
        {
            _queue[at] = _queue[at + 1];
        }
    }
}
