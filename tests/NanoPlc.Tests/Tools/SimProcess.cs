using System.Diagnostics;

namespace NanoPlc.Tests;

/// <summary>A real <c>nanoplc sim</c> on a loopback port of its own. Disposing kills it, as a power cut would.</summary>
internal sealed class SimProcess : IDisposable
{
    // A busy test machine must not trip the watchdog.
    public const string Patient = "plc.watchdog = '60s'";

    private readonly Process _process;

    public SimProcess(params string[] arguments)
        : this(network: null, arguments) { }

    /// <summary>Its link is inside the network too, where <see cref="Run"/> does not reach.</summary>
    public SimProcess(NetworkNamespace? network, params string[] arguments)
    {
        string[] line = [Host, Assembly, "sim", "--port", "0", "--no-realtime", .. arguments];
        line = network?.Command(line) ?? line;
        _process = Process.Start(new ProcessStartInfo(line[0], line[1..]) { RedirectStandardOutput = true, RedirectStandardInput = true })!;
        string ready = _process.StandardOutput.ReadLine() ?? Ending();
        Assert.StartsWith("ready tcp://127.0.0.1:", ready, StringComparison.Ordinal);
        Target = ready.Split(' ')[1];
        ModbusPort = ready.Contains(" modbus ", StringComparison.Ordinal) ? new Uri(ready.Split(' ')[3]).Port : 0;
    }

    public static string Host => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string Assembly => Path.Combine(AppContext.BaseDirectory, "nanoplc.dll");

    public string Target { get; }

    /// <summary>0 without <c>--modbus-port</c>.</summary>
    public int ModbusPort { get; }

    /// <summary>Waits for something that must happen; the limit only keeps a failure from hanging.</summary>
    public static void Until(Func<bool> happened, string what) =>
        Assert.True(SpinWait.SpinUntil(happened, TimeSpan.FromSeconds(60)), $"never happened: {what}");

    public Nanoplc Run(params string[] arguments) => Nanoplc.Run([.. arguments, "--target", Target]);

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private string Ending()
    {
        _process.WaitForExit();
        return $"it has ended with code {_process.ExitCode}";
    }
}
