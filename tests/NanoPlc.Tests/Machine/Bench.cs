using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests.Machine;

/// <summary>A simulated machine with open channels, and no PLC.</summary>
internal sealed class Bench
{
    private readonly VirtualClock _clock = new();
    private object[] _ports;

    public Bench(params FastChannel[] channels)
    {
        Machine = new SimulatedMachine(_clock, new SimulatedIo(16, 16));
        _ports = Machine.Open(channels);
    }

    public SimulatedMachine Machine { get; }

    public IPulseTrain Train => Port<IPulseTrain>();

    public long Counted => _ports.OfType<ICount>().First(port => port is not IPulseTrain).Read();

    /// <summary>On Y0 and Y1.</summary>
    public static FastChannel TrainOf(int leadUs = 0, PulseMode mode = PulseMode.PulseDirection, int setUpNs = 0) =>
        new()
        {
            Kind = FastKind.Train,
            Mode = mode,
            First = 0,
            Second = mode == PulseMode.Single ? -1 : 1,
            TimeUs = leadUs,
            TimeNs = setUpNs,
            MaxHertz = 200_000,
        };

    /// <summary>On X0 and X1.</summary>
    public static FastChannel CounterOf(PulseMode mode = PulseMode.QuadratureX4, int filterNs = 0) =>
        new()
        {
            Kind = FastKind.Counter,
            Mode = mode,
            First = 0,
            Second = mode == PulseMode.Single ? -1 : 1,
            TimeNs = filterNs,
        };

    public static FastChannel LatchOf(int input, int source) =>
        new()
        {
            Kind = FastKind.Latch,
            First = input,
            Source = source,
        };

    public static long Fixed(double counts) => (long)(counts * (1 << PulseTrains.FractionBits));

    public T Port<T>() => _ports.OfType<T>().First();

    public void Open(params FastChannel[] channels) => _ports = Machine.Open(channels);

    public void Wait(long microseconds) => _clock.Advance(microseconds);

    /// <summary>Plays one segment to its end.</summary>
    public void Move(double target, int durationUs = 1000)
    {
        Assert.True(Train.Append(Fixed(target), durationUs));
        Wait(durationUs);
    }

    public List<(Edge Edge, long Count, long Us)> Edges()
    {
        List<(Edge, long, long)> edges = [];
        while (Port<ILatch>().Take(out long count, out long timeUs) is var edge and not Edge.None)
        {
            edges.Add((edge, count, timeUs));
        }

        return edges;
    }

    /// <summary>A list that gets each pulse on Y0 as the machine catches up.</summary>
    public List<(long Pulses, long Ns)> Pulses()
    {
        List<(long, long)> pulses = [];
        Machine.Stepper(0).Pulsed = (count, timeNs) => pulses.Add((count, timeNs));
        return pulses;
    }
}
