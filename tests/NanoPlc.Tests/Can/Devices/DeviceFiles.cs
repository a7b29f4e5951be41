using System.Text;

namespace NanoPlc.Tests;

internal static class DeviceFiles
{
    public static DeviceFile Of(string text, string name = "a.eds") => new(new SourceFile(name, name, Encoding.UTF8.GetBytes(text)));

    /// <summary>The path of a file in the canopen folder of NANOPLC_SAMPLES; null if that is not set.</summary>
    public static string? Sample(string name) =>
        Environment.GetEnvironmentVariable("NANOPLC_SAMPLES") is { Length: > 0 } folder ? Path.Combine(folder, "canopen", name) : null;
}
