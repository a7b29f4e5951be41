using System.IO.Ports;
using System.Text.RegularExpressions;

namespace NanoPlc.Hal.Desktop;

/// <summary>What each system calls its serial ports.</summary>
public static partial class SerialNames
{
    /// <summary>Those of this computer.</summary>
    public static IReadOnlyList<string> Present() => Offered(SerialPort.GetPortNames());

    /// <summary>The end of a message about a port that is not there.</summary>
    public static string Listing() =>
        Present() is [_, ..] names ? $"this computer has {string.Join(", ", names)}" : "this computer has none; is it plugged in?";

    /// <summary>The one spelling that .NET opens: on Windows COM10, also for com10, COM10: and \\.\COM10.</summary>
    public static string Plain(string name) => Plain(name, OperatingSystem.IsWindows());

    public static bool Exists(string name) =>
        OperatingSystem.IsWindows() ? SerialPort.GetPortNames().Contains(Plain(name), StringComparer.OrdinalIgnoreCase) : Path.Exists(name);

    internal static string Plain(string name, bool isWindows) =>
        isWindows && WindowsPort().Match(name) is { Success: true } port ? $"COM{port.Groups["number"].Value}" : name;

    // macOS lists each port twice, and /dev/tty.* is the one for incoming calls. Windows may list one twice as it is.
    internal static List<string> Offered(IEnumerable<string> names) =>
        [
            .. names
                .Where(name => !name.StartsWith("/dev/tty.", StringComparison.Ordinal))
                .Distinct()
                .OrderBy(name => Number().Replace(name, digits => digits.Value.PadLeft(5, '0')), StringComparer.Ordinal),
        ];

    // Shells eat or turn backslashes, and "serial://COM3" leaves two slashes.
    [GeneratedRegex(@"^([\\/]+([.?][\\/]+)?)?COM0*(?<number>[0-9]+):?\z", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsPort();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
