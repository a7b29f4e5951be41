using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Modules;
using NanoPlc.Plant;
using NanoPlc.Runtime;

namespace NanoPlc.Replay;

/// <summary>The firmware on simulated ports, set up alike on .NET and on nanoCLR.</summary>
public sealed class TestBoard
{
    public const int Points = 64;
    public const int MessageBytes = 4096;

    public readonly Plc Plc;
    public readonly LinkServer Link;

    private readonly MemoryLine _line = new(4 * Frame.MaxWireSize(MessageBytes));

    /// <summary>Powers the board up.</summary>
    public TestBoard(Board board)
    {
        Plc = new Plc(board);
        Link = new LinkServer(Plc, MessageBytes);
        Link.Listen(_line, 1);
        Plc.PowerUp();
    }

    public static Board Describe(IClock clock, IDigitalIo io, IStorage storage) =>
        new("test", clock, io, storage)
        {
            ProgramBytes = 2 * 1024 * 1024,
            Calendar = new ClockCalendar(clock, ClockCalendar.VirtualStart),
            ImageBytes = 1024 * 1024,
            WordsPerVirtualMillisecond = 10_000,
        };

    /// <summary>The standard board, which also has a simulated machine and the modules that work it.</summary>
    public static Board WithMachine(IClock clock, SimulatedIo io, IStorage storage, IEthernetController? ethernet = null)
    {
        var machine = new SimulatedMachine(clock, io);
        Board board = Describe(clock, machine, storage);
        board.FastIo = machine;
        ICanController alone = board.Can = new VirtualCanBus(clock).Join();
        board.MakeModules = plc =>
            StandardModules.Join(
                StandardModules.OfMachine(plc, ethernet),
                [new PlantModule(plc, machine) { PlaysServos = board.Can == alone && ethernet == null }]
            );
        return board;
    }

    /// <summary>Sends bytes, lets the link finish, and returns the size of what came back.</summary>
    public int Exchange(byte[] request, int offset, int count, byte[] answer)
    {
        _line.Send(request, offset, count);
        while (Link.Poll(long.MaxValue))
        { }

        return _line.Receive(answer, 0, answer.Length);
    }
}
