using System.Globalization;

namespace NanoPlc.Studio;

internal static class TimeText
{
    /// <summary>To the microsecond, which is how the PLC stamps its samples.</summary>
    public static string Of(double milliseconds) =>
        Math.Abs(milliseconds) < 1000
            ? string.Create(CultureInfo.InvariantCulture, $"{Math.Round(milliseconds, 3) + 0.0:0.###} ms")
            : string.Create(CultureInfo.InvariantCulture, $"{milliseconds / 1000:0.######} s");
}
