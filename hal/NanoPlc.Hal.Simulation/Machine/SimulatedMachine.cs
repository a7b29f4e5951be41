using System;
using System.Collections;

namespace NanoPlc.Hal.Simulation;

/// <param name="output">The point that it switches on.</param>
/// <param name="timeNs">On the board's clock.</param>
public delegate void MatchHandler(int output, long timeNs);

/// <summary>
/// Fast channels on simulated terminals, and the shafts that they move and measure. Nothing runs in the background: before
/// anything is read or changed, all that has happened since is played in the order of time.
/// </summary>
public sealed class SimulatedMachine(IClock clock, SimulatedIo terminals) : IFastIo, IDigitalIo, ISimulatedInputs, ISingleInputs
{
    /// <summary>After so many events in one catching up, everything goes the rest of its way in one stride.</summary>
    public const int MostEvents = 1_000_000;

    internal readonly SimulatedIo Terminals = terminals;

    /// <summary>The time up to which it has been played.</summary>
    internal long NowNs = clock.NowMicroseconds() * 1000;

    internal bool IsPlaying;

    private readonly int[] _outputs = new int[(terminals.OutputCount + 31) >> 5];
    private readonly int[] _shown = new int[(terminals.OutputCount + 31) >> 5];
    private readonly ArrayList _shafts = new();
    private readonly ArrayList _servos = new();
    private object[] _ports = new object[0];
    private Listener?[] _listeners = new Listener[0];
    private Mover[] _movers = new Mover[0];

    /// <summary>Called when a compare switches its output on. It may read the machine, but not change it.</summary>
    public MatchHandler? Matched { get; set; }

    public int InputCount => Terminals.InputCount;

    public int OutputCount => Terminals.OutputCount;

    /// <summary>The shaft of the train whose first output this is. It may be asked for before that is open.</summary>
    public Shaft Stepper(int output) => ShaftAt(output, FastChannel.None);

    /// <summary>The shaft without a motor that settings put behind the counter whose first input this is.</summary>
    public Shaft Wheel(int input) => ShaftAt(FastChannel.None, input);

    /// <summary>A new shaft without a motor, which moves by its rate.</summary>
    public Shaft AddShaft() => Add(new Shaft(this, FastChannel.None, FastChannel.None));

    /// <summary>The drive of one of the axes that are on a bus, counted from 0 in the order of the settings.</summary>
    public SimulatedServo Servo(int number)
    {
        while (_servos.Count <= number)
        {
            _servos.Add(new SimulatedServo(AddShaft()));
        }

        return (SimulatedServo)_servos[number];
    }

    /// <summary>Catches up, and then lets no time pass until <see cref="Release"/>, so that several changes are one.</summary>
    public void Hold()
    {
        CatchUp();
        IsPlaying = true;
    }

    public void Release() => IsPlaying = false;

    public string? Lacks(FastChannel[] channels)
    {
        var isTaken = new bool[OutputCount];
        foreach (FastChannel channel in channels)
        {
            bool isInput = channel.Kind is FastKind.Counter or FastKind.Latch;
            foreach (int point in new[] { channel.First, channel.Second })
            {
                if (point >= (isInput ? InputCount : OutputCount))
                {
                    return (isInput ? "input " : "output ") + point.ToString();
                }

                if (!isInput && point != FastChannel.None)
                {
                    if (isTaken[point])
                    {
                        return "a second channel on output " + point.ToString();
                    }

                    isTaken[point] = true;
                }
            }
        }

        return null;
    }

    public object[] Open(FastChannel[] channels)
    {
        CatchUp();
        _listeners = new Listener[InputCount];
        _ports = new object[channels.Length];
        for (int i = 0; i < channels.Length; i++)
        {
            _ports[i] = PortOf(channels[i]);
        }

        // Counters are put first, so that a latch on a counter's own input has the count of that edge.
        foreach (object port in _ports)
        {
            if (port is SimulatedCounter counter)
            {
                Listen(counter.Channel.First, counter, null);
                Listen(counter.Channel.Second, counter, null);
            }
        }

        ListMovers();
        foreach (Shaft shaft in _shafts)
        {
            shaft.Rewire();
        }

        ShowOutputs();
        var ports = new object[_ports.Length];
        Array.Copy(_ports, ports, ports.Length);
        return ports;
    }

    public bool ReadInputs(int[] levels)
    {
        CatchUp();
        return Terminals.ReadInputs(levels);
    }

    public bool ReadInput(int point)
    {
        CatchUp();
        return Terminals.GetInput(point);
    }

    public bool GetOutput(int point)
    {
        CatchUp();
        return Terminals.GetOutput(point);
    }

    /// <summary>Operates an input by hand. A switch on it takes over again at its own next edge.</summary>
    public void SetInput(int point, bool level)
    {
        CatchUp();
        Drive(point, level);
        ShowOutputs();
    }

    public void WriteOutputs(int[] levels)
    {
        Array.Copy(levels, _outputs, _outputs.Length);
        CatchUp();
        ShowOutputs();
    }

    /// <summary>Brings the terminals up to the clock, for whoever looks at them directly.</summary>
    public void CatchUp()
    {
        long nowNs = clock.NowMicroseconds() * 1000;
        if (IsPlaying || nowNs <= NowNs)
        {
            return;
        }

        IsPlaying = true;
        try
        {
            Play(nowNs);
        }
        finally
        {
            IsPlaying = false;
        }

        if (_ports.Length > 0)
        {
            ShowOutputs();
        }
    }

    /// <summary>Sets an input at the machine's time, and tells the channels on it.</summary>
    internal void Drive(int point, bool level)
    {
        if (Terminals.GetInput(point) == level)
        {
            return;
        }

        Terminals.SetInput(point, level);
        for (Listener? listener = point < _listeners.Length ? _listeners[point] : null; listener != null; listener = listener.Next)
        {
            listener.Counter?.Hear(point == listener.Counter.Channel.First, level);
            listener.Latch?.Hear(level);
        }
    }

    internal SimulatedCounter? CounterOn(int input)
    {
        foreach (object port in _ports)
        {
            if (port is SimulatedCounter counter && counter.Channel.First == input)
            {
                return counter;
            }
        }

        return null;
    }

    internal void ShowOutputs()
    {
        Array.Copy(_outputs, _shown, _shown.Length);
        foreach (object port in _ports)
        {
            (port as IDrivesOutputs)?.Show();
        }

        Terminals.WriteOutputs(_shown);
    }

    internal void ShowOutput(int point, bool level)
    {
        if (point != FastChannel.None)
        {
            int bit = 1 << (point & 31);
            _shown[point >> 5] = level ? _shown[point >> 5] | bit : _shown[point >> 5] & ~bit;
        }
    }

    private void Play(long untilNs)
    {
        for (int events = 0; events < MostEvents; events++)
        {
            Mover? first = null;
            long firstNs = untilNs + 1;
            foreach (Mover mover in _movers)
            {
                if (mover.DueNs < firstNs)
                {
                    first = mover;
                    firstNs = mover.DueNs;
                }
            }

            if (first == null)
            {
                break;
            }

            NowNs = firstNs < NowNs ? NowNs : firstNs;
            first.Fire();
        }

        NowNs = untilNs;
        foreach (Mover mover in _movers)
        {
            mover.Leap();
        }
    }

    private object PortOf(FastChannel channel)
    {
        bool hasSource = channel.Kind is FastKind.Latch or FastKind.Compare && channel.Source != FastChannel.None;
        object? source = hasSource ? _ports[channel.Source] : null;
        switch (channel.Kind)
        {
            case FastKind.Counter:
                return new SimulatedCounter(this, channel);
            case FastKind.Train:
                return new SimulatedTrain(this, channel, Stepper(channel.First));
            case FastKind.Pwm:
                return new SimulatedPwm(this, channel);
            case FastKind.Latch:
                var latch = new SimulatedLatch(this, source as ICounted);
                Listen(channel.First, null, latch);
                return latch;
            default:
                var counter = (SimulatedCounter)source!;
                counter.Compare = new SimulatedCompare(this, channel, counter);
                return counter.Compare;
        }
    }

    private void Listen(int point, SimulatedCounter? counter, SimulatedLatch? latch)
    {
        if (point != FastChannel.None)
        {
            _listeners[point] = new Listener(counter, latch, _listeners[point]);
        }
    }

    private Shaft ShaftAt(int output, int input)
    {
        foreach (Shaft shaft in _shafts)
        {
            if (shaft.Output == output && shaft.Input == input)
            {
                return shaft;
            }
        }

        return Add(new Shaft(this, output, input));
    }

    private Shaft Add(Shaft shaft)
    {
        _shafts.Add(shaft);
        ListMovers();
        return shaft;
    }

    private void ListMovers()
    {
        var movers = (ArrayList)_shafts.Clone();
        foreach (object port in _ports)
        {
            if (port is Mover)
            {
                movers.Add(port);
            }
        }

        _movers = new Mover[movers.Count];
        for (int i = 0; i < _movers.Length; i++)
        {
            _movers[i] = (Mover)movers[i];
        }
    }

    /// <summary>A link in the chain of the channels on one input.</summary>
    private sealed class Listener(SimulatedCounter? counter, SimulatedLatch? latch, Listener? next)
    {
        public readonly SimulatedCounter? Counter = counter;
        public readonly SimulatedLatch? Latch = latch;
        public readonly Listener? Next = next;
    }
}
