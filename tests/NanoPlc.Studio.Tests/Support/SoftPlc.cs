using System.Net;
using NanoPlc.Boards.Simulator;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>A PLC on a loopback port, which the studio must take for a real one.</summary>
internal sealed class SoftPlc : IDisposable
{
    private readonly SimulatorBoard _board = new(new SystemClock(), new MemoryStorage()) { IsIsolated = true };
    private readonly CancellationTokenSource _end = new();
    private readonly TcpPort _port = new(new IPEndPoint(IPAddress.Loopback, 0));
    private readonly Thread _loop;

    public SoftPlc()
    {
        _board.PowerUp();
        Client = new PlcClient(new SimulatorTransport(_board));
        _board.Listen(_port, 4);
        _loop = new Thread(() => _board.Run(_end.Token)) { IsBackground = true };
        _loop.Start();
    }

    /// <summary>On a line of its own.</summary>
    public PlcClient Client { get; }

    public string Target => $"tcp://{_port.Address}";

    public void Run(string ladder)
    {
        using var project = TestProject.Of(("main.il", ladder));
        Client.Download(Compilation.OfPath(project.Path).Image!);
        Client.Start();
    }

    public string Read(string name) => Client.Program().Read(name).ToString();

    public void Dispose()
    {
        _end.Cancel();
        _loop.Join();
        _port.Dispose();
        _end.Dispose();
    }
}
