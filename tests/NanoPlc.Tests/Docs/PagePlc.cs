using NanoPlc.Boards.Simulator;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests.Docs;

/// <summary>
/// Stands for <c>nanoplc sim</c>: the same board on a virtual clock. It has no real sockets, so it reaches no host that a
/// program names, and a busy computer changes nothing that it answers.
/// </summary>
internal sealed class PagePlc
{
    // Time enough for a machine to come to rest, as it has by the time a reader has typed the next command.
    private const int TypingUs = 10_000_000;
    private const int RequestUs = 100_000;
    private const int MostRequests = 300;

    private readonly VirtualClock _clock = new();
    private readonly SimulatorBoard _board;
    private readonly byte[] _answer = new byte[1 << 17];

    public PagePlc()
    {
        _board = new SimulatorBoard(_clock, new MemoryStorage());
        SimulatedWiring.Attach(_board);
        _board.PowerUp();
    }

    /// <summary>Serves the PLC on loopback for as long as a command runs, and gives that its target.</summary>
    public Nanoplc Serve(Func<string, Nanoplc> command)
    {
        Pass(TypingUs);
        int requests = 0;
        void Answered()
        {
            Assert.True(++requests < MostRequests, "a command does not end by itself");
            Pass(RequestUs);
        }

        return ServedPlc.Run(Exchange, Answered, command);
    }

    private byte[] Exchange(byte[] request)
    {
        const int MostSteps = 1000;
        _board.Send(request, request.Length);

        // There is no answer to the first part of a long request.
        return _answer[..Enumerable.Range(0, MostSteps).Select(_ => _board.Receive(_answer)).FirstOrDefault(count => count > 0)];
    }

    private void Pass(int microseconds)
    {
        const int IdleUs = 1000;
        long endUs = _clock.NowMicroseconds() + microseconds;
        while (_clock.NowMicroseconds() < endUs)
        {
            _board.Poll();
            long dueInUs = Math.Min(_board.DueUs, endUs) - _clock.NowMicroseconds();
            _clock.Advance(dueInUs > 0 ? dueInUs : IdleUs);
        }
    }
}
