using System.Diagnostics;

namespace NanoPlc.Tests;

internal static class CommandProcess
{
    /// <summary>Starts nanoplc, with all three streams piped.</summary>
    public static Process Start(params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "nanoplc.dll"), .. arguments])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
}
