using NanoPlc.EtherNetIp;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>An adapter at 192.168.1.10/24 on a network in memory, with a scan every 10 ms and a poll every millisecond.</summary>
internal sealed class AdapterRig : IInterfaces
{
    public const string Head = "[ethernet-ip]\nvendor-id = 0x1234\nproduct-code = 7\nrevision = '2.5'\n";

    public AdapterRig(byte[] image, bool isTapped = true, Action<Board>? fit = null)
    {
        Host = Network.Join(Facts.Address);
        Tap = new SocketTap(Host, Clock);
        Plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.Describe(clock, io, new MemoryStorage());
                board.Sockets = isTapped ? Tap : Host;
                board.LongStepUs = Board.LongStepOnComputerUs;
                board.MakeModules = plc => [new EtherNetIpAdapter(plc, this)];
                fit?.Invoke(board);
                return board;
            },
            clock: Clock
        ).Start(image);
        Wait(1);
    }

    public AdapterRig(string variables, string body, string settings)
        : this(Sources.St(variables, body, Head + settings)) { }

    public VirtualClock Clock { get; } = new();

    public MemoryNetwork Network { get; } = new();

    public MemorySockets Host { get; }

    public SocketTap Tap { get; }

    public TestPlc Plc { get; }

    public InterfaceFacts Facts { get; } =
        new()
        {
            Address = MemoryNetwork.Address(192, 168, 1, 10),
            Mask = MemoryNetwork.Address(255, 255, 255, 0),
            Gateway = MemoryNetwork.Address(192, 168, 1, 1),
            Mac = [2, 0, 0xA1, 0xB2, 0xC3, 0xD4],
            Megabits = 100,
            SendsMulticast = true,
        };

    public IEnumerable<FaultCode> Events => Enumerable.Range(0, Plc.Board.Plc.Faults.Count).Select(at => Plc.Board.Plc.Faults.CodeAt(at));

    public InterfaceFacts? Towards(int peer) => Facts;

    public void Wait(int milliseconds)
    {
        for (int i = 0; i < milliseconds; i++)
        {
            Plc.Poll();
            Plc.Advance(1000);
        }
    }

    /// <summary>A new host, which has registered a session unless it is told not to.</summary>
    public PlayedScanner Scanner(int host = 20, bool registers = true, int subnet = 1)
    {
        var scanner = new PlayedScanner(this, Network.Join(MemoryNetwork.Address(192, 168, subnet, host)));
        if (registers)
        {
            scanner.Register();
        }

        return scanner;
    }
}
