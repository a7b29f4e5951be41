using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>Opens a program's fast channels, and runs its counters and PWM outputs. A board lists it before the modules that use the others.</summary>
public sealed class FastIoModule(Plc plc) : IModule, IChangesOnline, IWorksInScans, ICalledByPrograms
{
    public const string ModuleName = "fast-io";

    private readonly IClock _clock = plc.Board.Clock;
    private FastIoSettings? _settings;
    private Counter[] _counters = null!;
    private PwmOutput[] _pwms = null!;

    // Null for a program that only has channels for other modules.
    private Dispatcher? _dispatcher;
    private bool _isRunning;

    public string Name => ModuleName;

    /// <summary>Those of the program that was checked last, which may never be installed.</summary>
    public Channels? Checked { get; private set; }

    /// <summary>Those of the present program.</summary>
    public Channels? Open { get; private set; }

    public void Check(int[] settings, PlcMemory memory)
    {
        Channels channels = new FastIoSettings(settings, memory.Ints.Length).Channels;
        string? lack =
            channels.Wanted.Length == 0 ? null
            : plc.Board.FastIo is { } io ? io.Lacks(channels.Wanted)
            : "counters and pulse outputs";
        Checked = lack == null ? channels : throw new RefusedException(Refusal.NoSuchResource, 0, lack);
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        bool wasOpen = Open != null;
        Open = null;
        _dispatcher = null;
        _counters = null!;
        _pwms = null!;
        _isRunning = false;
        _settings = settings == null ? null : new FastIoSettings(settings, memory.Ints.Length);
        Channels? channels = _settings?.Channels;
        if (plc.Board.FastIo is { } io && (wasOpen || channels != null))
        {
            (channels ?? new Channels([0])).Open(io);
        }

        Open = channels;
        if (_settings != null)
        {
            Build(_settings);
            Place(_settings, memory.Ints);
        }
    }

    public void Start()
    {
        _isRunning = _dispatcher != null;
        foreach (Counter counter in _counters)
        {
            counter.Start();
        }
    }

    public void Sense(long nowUs)
    {
        foreach (Counter counter in _counters)
        {
            counter.Sense(nowUs);
        }
    }

    public void Act(long gridUs)
    {
        foreach (Counter counter in _counters)
        {
            counter.Act(gridUs);
        }

        foreach (PwmOutput pwm in _pwms)
        {
            pwm.Act();
        }
    }

    /// <summary>Keeps the board's queues of compares filled.</summary>
    public void Poll(long deadlineUs)
    {
        foreach (Counter counter in _counters)
        {
            if (counter.Comparator.Job.IsArmed && counter.Comparator.HasPort)
            {
                counter.Look(_clock);
            }
        }
    }

    public void Stop()
    {
        _isRunning = false;

        // A driver that fails must not leave the other outputs running.
        Exception? failure = null;
        for (int i = 0; i < _pwms.Length + _counters.Length; i++)
        {
            try
            {
                if (i < _pwms.Length)
                {
                    _pwms[i].Stop();
                }
                else
                {
                    _counters[i - _pwms.Length].Stop();
                }
            }
            catch (Exception thrown)
            {
                failure = thrown;
            }
        }

        if (failure != null)
        {
            throw failure;
        }
    }

    // A debugger may step through a program whose outputs it has cut off, and nothing is to start then.
    public bool Call(int operation, int[] cells, int at)
    {
        if (operation <= ModuleCalls.ShowEvent)
        {
            return _isRunning && Look(operation, at);
        }

        bool isOwn = operation >= FastIoCalls.First && operation <= FastIoCalls.Last;
        if (_isRunning && isOwn)
        {
            _dispatcher!.Call(operation, cells, at);
        }

        return isOwn;
    }

    public bool CanChange(int[] settings) => _settings!.IsLike(new FastIoSettings(settings, int.MaxValue));

    public void Change(int[] settings, PlcMemory memory)
    {
        FastIoSettings next = _settings = new FastIoSettings(settings, memory.Ints.Length);
        Place(next, memory.Ints);

        // What no block of the new program could undo is undone now.
        foreach (Counter counter in _counters)
        {
            counter.Comparator.MayBeOrphaned = counter.Comparator.Job.IsArmed;
            if (counter.Comparator.Job.IsArmed && !next.Calls(counter.Comparator.Job.Operation))
            {
                counter.Comparator.Disarm();
            }

            if (!next.Calls(FastIoCalls.Preset))
            {
                counter.Edges.DisarmPresets();
            }

            counter.Edges.Index.Job.IsArmed &= next.Calls(FastIoCalls.IndexCorrect);
            if (!next.Calls(FastIoCalls.Counter) && !next.Calls(FastIoCalls.RungCount))
            {
                counter.Steer(1);
            }
        }
    }

    // For the runtime, whose interrupt watches the first cell of a counter.
    private bool Look(int operation, int cell)
    {
        foreach (Counter counter in _counters)
        {
            if (counter.Cell != cell)
            {
                continue;
            }

            if (operation == ModuleCalls.CountEvents)
            {
                counter.Look(_clock);
            }
            else
            {
                counter.Refresh(_clock.NowMicroseconds());
            }

            return true;
        }

        return false;
    }

    private void Build(FastIoSettings settings)
    {
        int[] words = settings.Words;
        _counters = new Counter[settings.Counters];
        _pwms = new PwmOutput[settings.Pwms];
        for (int i = 0; i < _counters.Length; i++)
        {
            _counters[i] = new Counter(words, settings.RowOfCounter(i), Open!);
        }

        for (int i = 0; i < _pwms.Length; i++)
        {
            int channel = words[settings.RowOfPwm(i) + 1];
            _pwms[i] = new PwmOutput((IPwm)Open!.PortOf(channel), Open.Wanted[channel].MaxHertz, words[settings.RowOfPwm(i) + 2]);
        }

        _dispatcher = _counters.Length + _pwms.Length == 0 ? null : new Dispatcher(_counters, _pwms);
    }

    private void Place(FastIoSettings settings, int[] cells)
    {
        for (int i = 0; i < _counters.Length; i++)
        {
            _counters[i].Place(settings.Words, settings.RowOfCounter(i), cells);
            if (settings.Calls(FastIoCalls.ArrayCompare))
            {
                _counters[i].Comparator.Targets.MakeTable();
            }
        }

        for (int i = 0; i < _pwms.Length; i++)
        {
            _pwms[i].Place(settings.Words[settings.RowOfPwm(i)], cells);
        }
    }
}
