using System.Text;
using NanoPlc.Boards.Simulator;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>A running PLC with a period of 10 ms, whose time passes only when a test says so. It is also a clock that shows that time.</summary>
internal sealed class SteppedPlc : TimeProvider
{
    private const int PeriodMs = 10;

    private readonly VirtualClock _clock = new();
    private readonly SimulatorBoard _board;

    public SteppedPlc(string source, string settings = "")
    {
        _board = new SimulatorBoard(_clock, new MemoryStorage()) { IsIsolated = true };
        _board.PowerUp();
        Client = new PlcClient(new SimulatorTransport(_board));
        Client.Download(Image(source, settings));
        Client.Start();
        Pass(PeriodMs);
    }

    public PlcClient Client { get; }

    public override long TimestampFrequency => 1_000_000;

    public static byte[] Image(string source, string settings = "")
    {
        static SourceFile Named(string name, string text) => new(name, name, Encoding.UTF8.GetBytes(text));
        var build = Compilation.OfFiles([Named("main.st", source), Named("plc.toml", settings)]);
        Assert.False(build.HasErrors, string.Join('\n', build.Diagnostics));
        return build.Image!;
    }

    public override long GetTimestamp() => _clock.NowMicroseconds();

    public void Pass(int milliseconds)
    {
        for (int passed = 0; passed < milliseconds; passed += PeriodMs)
        {
            _clock.Advance(PeriodMs * 1000);
            _board.Poll();
        }
    }

    public PlcValue Read(string name) => Client.Program().Read(name);

    public void Write(string name, string literal)
    {
        var location = Client.Program().Names.ResolveValue(name);
        Client.Program().Write([(location, location.Parse(literal))]);
    }
}
