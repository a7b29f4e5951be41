using System.Globalization;

namespace NanoPlc.Hal.Desktop;

/// <summary>A computer's way onto a CAN bus.</summary>
public interface IDesktopCan : ICanController, IDisposable
{
    const string OptionHelp = "The CAN port: slcan:PATH or slcan:PATH@BAUD for a serial adapter, or socketcan:can0 on Linux";

    /// <summary>Takes the value of the option <c>--can</c>. One that need not exist may be plugged in later.</summary>
    /// <exception cref="FormatException">It is malformed.</exception>
    /// <exception cref="IOException">It must exist, and cannot be opened.</exception>
    static IDesktopCan Named(string text, bool mustExist)
    {
        const int UsualBaud = 115_200;
        string[] parts = text.Split(':', 2);
        return (parts[0].ToUpperInvariant(), parts.ElementAtOrDefault(1)?.Split('@')) switch
        {
            ("SLCAN", [{ Length: > 0 } path]) => new SlcanAdapter(path, UsualBaud, mustExist),
            ("SLCAN", [{ Length: > 0 } path, var speed])
                when int.TryParse(speed, NumberStyles.None, CultureInfo.InvariantCulture, out int baud) && baud > 0 => new SlcanAdapter(
                path,
                baud,
                mustExist
            ),
            ("SOCKETCAN", [{ Length: > 0 } name]) => OperatingSystem.IsLinux()
                ? new SocketCan(name, mustExist)
                : throw new FormatException($"'{text}': only Linux has SocketCAN"),
            _ => throw new FormatException($"'{text}': write --can slcan:PATH, slcan:PATH@BAUD or socketcan:NAME"),
        };
    }
}
