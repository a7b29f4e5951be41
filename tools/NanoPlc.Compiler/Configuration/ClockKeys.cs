using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>How local time follows from UTC.</summary>
/// <param name="OffsetSeconds">In winter.</param>
/// <param name="SummerRule">0 for none, 1 for the EU's, 2 for that of the USA.</param>
internal readonly record struct TimeZoneRule(int OffsetSeconds, int SummerRule);

internal static partial class ClockKeys
{
    public static IEnumerable<SettingKey> All =>
        [
            new("clock.offset", (settings, value, _) => settings.Zone = settings.Zone with { OffsetSeconds = Offset(value) }),
            new("clock.summer-time", (settings, value, _) =>
                settings.Zone = settings.Zone with { SummerRule = SettingValues.Choice(value, ["none", "eu", "us"]) }
            ),
        ];

    private static int Offset(TomlValue value)
    {
        var match = Form().Match(value.Text ?? string.Empty);
        int Part(int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
        return match.Success
            ? (match.Groups[1].Value == "-" ? -60 : 60) * ((Part(2) * 60) + Part(3))
            : throw new FormatException("this is what winter time is ahead of UTC, as in \"+01:00\" or \"-05:00\"");
    }

    [GeneratedRegex(@"^([+-])(0[0-9]|1[0-4]):([0-5][0-9])\z")]
    private static partial Regex Form();
}
