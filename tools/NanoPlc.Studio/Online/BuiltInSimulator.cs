using NanoPlc.Boards.Simulator;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Studio;

/// <summary>The soft PLC within the studio. It has no port, socket or file, and so can move nothing.</summary>
internal sealed class BuiltInSimulator : IDisposable
{
    private readonly CancellationTokenSource _end = new();
    private readonly SimulatorBoard _board = new(new SystemClock(), new MemoryStorage()) { IsIsolated = true };
    private readonly Thread _scanning;

    public BuiltInSimulator()
    {
        SimulatedWiring.Attach(_board);
        _board.PowerUp();
        _scanning = new Thread(() => _board.Run(_end.Token))
        {
            Name = "scan",
            IsBackground = true,
            Priority = ThreadPriority.Highest,
        };
        _scanning.Start();
        _ = Task.Run(SimulatorBoard.WarmUp);
    }

    public PlcClient Connect() => new(new SimulatorTransport(_board));

    public void Dispose()
    {
        _end.Cancel();
        _scanning.Join();
        _end.Dispose();
    }
}
