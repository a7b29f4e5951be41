using System.Globalization;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>PLCs and played nodes on one virtual bus and one clock. Frames are written as candump does: 601#4000100000000000, 701#R1.</summary>
internal sealed class CanRig
{
    private readonly List<Action> _players = [];
    private readonly Dictionary<TestPlc, VirtualCanController> _controllers = [];

    public CanRig()
    {
        Bus = new VirtualCanBus(Clock) { Tap = (frame, _, endUs) => Traffic.Add((endUs, Text(frame))) };
    }

    public VirtualClock Clock { get; } = new();

    public VirtualCanBus Bus { get; }

    /// <summary>Every frame that has arrived, and when.</summary>
    public List<(long Us, string Frame)> Traffic { get; } = [];

    public int BitRate { get; init; } = 500_000;

    /// <summary>How often everybody has a turn.</summary>
    public int StepUs { get; set; } = 250;

    public static CanFrame Frame(string text)
    {
        string[] parts = text.Replace(" ", string.Empty, StringComparison.Ordinal).Split('#');
        bool isRemote = parts[1].StartsWith('R');
        byte[] data = isRemote ? [] : Convert.FromHexString(parts[1]);
        return new CanFrame
        {
            Id = int.Parse(parts[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture),
            IsExtended = parts[0].Length > 3,
            IsRemote = isRemote,
            Length = isRemote ? int.Parse("0" + parts[1][1..], CultureInfo.InvariantCulture) : data.Length,
            Data = BitConverter.ToInt64([.. data, .. new byte[8]]),
        };
    }

    public static string Text(CanFrame frame) =>
        (frame.IsExtended ? $"{frame.Id:X8}#" : $"{frame.Id:X3}#")
        + (frame.IsRemote ? $"R{frame.Length}" : Convert.ToHexString(BitConverter.GetBytes(frame.Data), 0, frame.Length));

    /// <summary>What a port has received and not yet given out.</summary>
    public static List<string> Drain(ICanPort port)
    {
        List<string> frames = [];
        for (var frame = new CanFrame(); port.Receive(frame);)
        {
            frames.Add(Text(frame));
        }

        return frames;
    }

    /// <summary>A standard board on the bus, which runs the image if there is one.</summary>
    public TestPlc Plc(byte[]? image = null, Action<Board>? adjust = null)
    {
        var controller = Bus.Join();
        var plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.WithMachine(clock, io, new MemoryStorage());
                board.Can = controller;
                adjust?.Invoke(board);
                return board;
            },
            clock: Clock
        );
        _controllers[plc] = controller;
        Play(() => plc.Board.Plc.Poll());
        return image == null ? plc : plc.Start(image);
    }

    public VirtualCanController ControllerOf(TestPlc plc) => _controllers[plc];

    /// <summary>An open port. With an answer, it sends what that makes of each frame that it hears.</summary>
    public VirtualCanController Node(Func<string, IEnumerable<string>>? answer = null)
    {
        var node = Bus.Join();
        node.Open(BitRate);
        if (answer != null)
        {
            Play(() => Drain(node).SelectMany(answer).ToList().ForEach(reply => node.Send(Frame(reply))));
        }

        return node;
    }

    /// <summary>Gives something else a turn in every step.</summary>
    public void Play(Action step) => _players.Add(step);

    public void Run(double milliseconds)
    {
        for (long endUs = Clock.NowMicroseconds() + (long)(milliseconds * 1000); Clock.NowMicroseconds() < endUs;)
        {
            _players.ForEach(step => step());
            Clock.Advance(Math.Min(StepUs, endUs - Clock.NowMicroseconds()));
        }

        Bus.Settle();
    }

    /// <summary>Fails if it does not come true in time. It looks once a millisecond.</summary>
    public void RunUntil(Func<bool> condition, int milliseconds = 5000)
    {
        for (int left = milliseconds; !condition(); left--)
        {
            Assert.True(
                left > 0,
                $"not within {milliseconds} ms; the last frames: {string.Join(' ', Traffic.TakeLast(12).Select(seen => seen.Frame))}"
            );
            Run(1);
        }
    }
}
