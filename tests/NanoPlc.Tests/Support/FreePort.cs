using System.Net.NetworkInformation;

namespace NanoPlc.Tests;

/// <summary>Loopback ports for servers that must be told their number. Any other server asks the system for port 0.</summary>
internal static class FreePort
{
    // Below those that systems hand out, which any socket could get before the server starts, or while it restarts.
    private const int First = 10_000;
    private const int Count = 20_000;
    private const int ForEachRun = 100;

    // Two test runs on one computer start at different places.
    private static int _last = Environment.ProcessId % (Count / ForEachRun) * ForEachRun;

    /// <summary>One that is free for TCP and UDP, and that no other test gets.</summary>
    public static int Next()
    {
        // Binding one to try it would not do: a process that another test is starting holds a copy of each socket for a moment.
        var system = IPGlobalProperties.GetIPGlobalProperties();
        var taken = system.GetActiveTcpListeners().Concat(system.GetActiveUdpListeners()).Select(end => end.Port).ToHashSet();
        return Enumerable
            .Range(0, Count)
            .Select(_ => First + (Interlocked.Increment(ref _last) % Count))
            .First(port => !taken.Contains(port));
    }
}
