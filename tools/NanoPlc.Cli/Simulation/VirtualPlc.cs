using NanoPlc.Boards.Simulator;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Cli;

/// <summary>The firmware on a virtual clock, with a program started and waiting before its scan 0.</summary>
internal sealed class VirtualPlc : IDisposable
{
    // A free scan takes no virtual time, so its timers would never run out.
    private const int FreeScanUs = 1000;

    private readonly VirtualClock _clock = new();
    private readonly SimulatorBoard _board;
    private readonly bool _scansFreely;

    public VirtualPlc(byte[] image, DateTimeOffset? date = null)
    {
        _board = new SimulatorBoard(_clock, new MemoryStorage());
        SimulatedWiring.Attach(_board);
        _board.PowerUp();
        Client = new PlcClient(new SimulatorTransport(_board));
        Client.Download(image);
        if (date != null)
        {
            Client.Clock(date);
        }

        Client.Start();
        var status = Client.Status();
        Program = Client.Program(status);

        // Beside a motion cycle, a free scan goes with each of those.
        PeriodUs = status.Period == 0 ? status.Cycle?.Period ?? FreeScanUs : status.Period;
        _scansFreely = status is { Period: 0, Cycle: null };
    }

    public PlcClient Client { get; }

    public OnlineProgram Program { get; }

    public int PeriodUs { get; }

    /// <summary>Runs the next scan, and gives the state that the PLC is then in.</summary>
    public PlcState Scan()
    {
        long endUs = _clock.NowMicroseconds() + PeriodUs;
        _board.Poll();

        // The tasks and interrupts up to the next scan. A free scan leaves no time between.
        while (!_scansFreely && _board.State == PlcState.Run && _board.DueUs < endUs)
        {
            _clock.Advance(Math.Max(_board.DueUs - _clock.NowMicroseconds(), 1));
            _board.Poll();
        }

        _clock.Advance(endUs - _clock.NowMicroseconds());
        return _board.State;
    }

    public void Dispose() => Client.Dispose();
}
