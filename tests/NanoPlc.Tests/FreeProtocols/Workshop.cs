using System.Text;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;
using NanoPlc.Streaming;

namespace NanoPlc.Tests;

/// <summary>PLCs on one virtual clock, one network and one RS485 pair, with the peers that a test plays.</summary>
internal sealed class Workshop
{
    public const int PlcAddress = unchecked((int)0xC0A8_010A);
    public const int PeerAddress = unchecked((int)0xC0A8_010C);

    private const int StepUs = 250;

    private readonly MemoryNetwork _network = new();

    public Workshop()
    {
        Bus = new SerialBus(Clock);
        Host = _network.Join(PlcAddress);
        Peer = _network.Join(PeerAddress);
    }

    public static SerialFormat Usual => new(19_200, 8, SerialParity.Even, 1);

    public VirtualClock Clock { get; } = new();

    public SerialBus Bus { get; }

    public MemorySockets Host { get; }

    public MemorySockets Peer { get; }

    /// <summary>Those that have power.</summary>
    public List<TestPlc> Plcs { get; } = [];

    public long NowUs => Clock.NowMicroseconds();

    public TestPlc Add(byte[] image, Action<MemorySerialPorts>? wire = null)
    {
        var ports = new MemorySerialPorts(Clock);
        ports.Wire(1, Bus);
        wire?.Invoke(ports);
        var plc = new TestPlc(
            (_, io) =>
            {
                var board = TestBoard.Describe(Clock, io, new MemoryStorage());
                board.Serial = ports;
                board.Sockets = Host;
                board.MakeModules = plc => [new SocketModule(plc), new FreeportModule(plc), new ShareModule(plc)];
                return board;
            }
        ).Start(image);
        Plcs.Add(plc);
        return plc;
    }

    public void Run(int milliseconds, Action? eachStep = null)
    {
        for (int step = 0; step < milliseconds * (1000 / StepUs); step++)
        {
            foreach (var plc in Plcs)
            {
                plc.Board.Plc.Poll();
            }

            eachStep?.Invoke();
            Clock.Advance(StepUs);
        }
    }

    /// <summary>Writes values, lets time pass, and checks others.</summary>
    public void Play(TestPlc plc, string assignments, int milliseconds, string expectations)
    {
        if (assignments.Length > 0)
        {
            plc.Set(assignments);
        }

        Run(milliseconds);
        plc.Expect(expectations);
    }
}

internal static class Peers
{
    public static void Say(this IConnection peer, string text) => peer.Say(Encoding.Latin1.GetBytes(text));

    public static void Say(this IConnection peer, byte[] bytes) => Assert.Equal(bytes.Length, peer.Write(bytes, 0, bytes.Length));

    public static byte[] Heard(this IConnection peer)
    {
        var buffer = new byte[16_384];
        return buffer[..Math.Max(peer.Read(buffer, 0, buffer.Length), 0)];
    }

    public static string HeardText(this IConnection peer) => Encoding.Latin1.GetString(peer.Heard());

    public static bool IsClosed(this IConnection peer) => peer.Read(new byte[1], 0, 1) < 0;
}
