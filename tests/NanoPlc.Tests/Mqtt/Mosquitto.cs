using System.Collections.Concurrent;
using System.Diagnostics;

namespace NanoPlc.Tests;

/// <summary>The system's Mosquitto on loopback, with its own clients. The PLC has one listener and the test another.</summary>
internal sealed class Mosquitto : IDisposable
{
    private const string Loopback = "127.0.0.1";

    private readonly TempFolder _folder = new();
    private readonly List<Process> _listeners = [];
    private readonly string _testPort = $"{FreePort.Next()}";
    private Process? _broker;

    public int Port { get; } = FreePort.Next();

    public string Write(string name, string text) => _folder.Write(name, text);

    public string Passwords(string user, string password)
    {
        Run("mosquitto_passwd", "-c", "-b", _folder["passwords"], user, password);
        return $"password_file {_folder["passwords"]}";
    }

    /// <summary>Starts it with these settings for the PLC's listener.</summary>
    public Mosquitto Start(string settings = "allow_anonymous true")
    {
        string file = Write(
            "mosquitto.conf",
            $"user {Environment.UserName}\nper_listener_settings true\nlog_dest stderr\nlistener {Port} {Loopback}\n{settings}\nlistener {_testPort} {Loopback}\nallow_anonymous true\n"
        );
        var log = new ConcurrentQueue<string>();
        _broker = Launch(File.Exists("/usr/sbin/mosquitto") ? "/usr/sbin/mosquitto" : "mosquitto", log, "-c", file);
        SimProcess.Until(
            () => _broker.HasExited || log.Any(line => line.EndsWith(" running", StringComparison.Ordinal)),
            "the broker runs"
        );
        Assert.False(_broker.HasExited, string.Join('\n', log));
        return this;
    }

    /// <summary>Kills it, and with it all that it has retained.</summary>
    public void Stop()
    {
        foreach (var process in _listeners.Append(_broker).OfType<Process>())
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _listeners.Clear();
        _broker = null;
    }

    /// <summary>Every message from now on and every retained one, as its topic, a space and its payload.</summary>
    public ConcurrentQueue<string> Listen()
    {
        var lines = new ConcurrentQueue<string>();
        Publish("test", "ready", retain: true);
        _listeners.Add(Launch("mosquitto_sub", lines, "-h", Loopback, "-p", _testPort, "-v", "-t", "#"));
        SimProcess.Until(() => lines.Contains("test ready"), "the listener has subscribed");
        return lines;
    }

    public void Publish(string topic, string payload, bool retain = false) =>
        Run(
            "mosquitto_pub",
            ["-h", Loopback, "-p", _testPort, "-q", "1", "-t", topic, "-m", payload, .. retain ? ["-r"] : Array.Empty<string>()]
        );

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }

    private static void Run(string program, params string[] arguments)
    {
        var lines = new ConcurrentQueue<string>();
        using var process = Launch(program, lines, arguments);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, string.Join('\n', lines));
    }

    private static Process Launch(string program, ConcurrentQueue<string> lines, params string[] arguments)
    {
        var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? string.Empty);
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? string.Empty);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        return process;
    }
}
