using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Reads the kinds of value that settings have. One that does not fit is a <see cref="FormatException"/>.</summary>
internal static partial class SettingValues
{
    public static int Choice(TomlValue value, string[] choices)
    {
        int index = Array.FindIndex(choices, choice => choice.Equals(value.Text, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? index
            : throw new FormatException(
                $"{value.Span.Text} is not supported here; use {string.Join(" or ", choices.Select(choice => $"\"{choice}\""))}"
            );
    }

    public static bool Flag(TomlValue value) => value.Flag ?? throw new FormatException("this is true or false, with no quotes");

    public static int Whole(TomlValue value, int min, int max, string expected) =>
        value.Number >= min && value.Number <= max
            ? (int)value.Number
            : throw new FormatException($"this must be {expected}, with no quotes");

    public static int Unsigned(TomlValue value) =>
        value.Number is >= 0 and <= uint.MaxValue and var number
            ? (int)number
            : throw new FormatException("this must be a number of 32 bits, with no quotes");

    public static TomlValue Name(TomlValue value) =>
        value.Text is { Length: > 0 } ? value : throw new FormatException("this is a name in quotes");

    public static IReadOnlyList<TomlValue> Names(TomlValue value) =>
        (value.Items ?? [value]) is { Count: > 0 } names && names.All(name => name.Text is { Length: > 0 })
            ? names
            : throw new FormatException(
                "this is a variable, an element or a range in quotes, as in \"Speed\" or \"D100-D109\", or a list of them"
            );

    public static double Real(TomlValue value) =>
        value.Real is { } real and >= -1e15 and <= 1e15
            ? real
            : throw new FormatException("this must be a number up to 1e15, with no quotes");

    public static double Positive(TomlValue value) =>
        Real(value) is var real and > 0 ? real : throw new FormatException("this must be above 0");

    public static double NotNegative(TomlValue value) =>
        Real(value) is var real and >= 0 ? real : throw new FormatException("this must not be negative");

    public static (double Low, double High) Range(TomlValue value) =>
        value.Items is [var low, var high] && Real(low) < Real(high)
            ? (Real(low), Real(high))
            : throw new FormatException("this is the lowest and the highest, as in [0, 500]");

    /// <summary>The point of an input or an output.</summary>
    public static int Point(TomlValue value, ElementArea area, Profile profile) =>
        value.Text is { } name && Element.Parse(name, profile.Areas) is { } element && element.Area == area
            ? element.Index
            : throw new FormatException(
                $"this must be an {(area == profile.Inputs ? "input" : "output")}, as in \"{new Element(area, 0)}\""
            );

    public static int Microseconds(TomlValue value, int min, int max)
    {
        decimal duration = Duration(value) * 1000;
        return duration >= min && duration <= max && decimal.IsInteger(duration)
            ? (int)duration
            : throw new FormatException($"this must be a whole number of microseconds from {min}us to {max / 1000m}ms");
    }

    /// <summary>In milliseconds.</summary>
    public static decimal Duration(TomlValue value)
    {
        string text = value.Text ?? throw new FormatException("a duration goes in quotes with its unit, as in \"10ms\"");
        return TimeLiteral.ParseDuration(text.StartsWith("T#", StringComparison.OrdinalIgnoreCase) ? text[2..] : text);
    }

    public static int Milliseconds(TomlValue value, int min, int max)
    {
        decimal duration = Duration(value);
        return duration >= min && duration <= max && decimal.IsInteger(duration)
            ? (int)duration
            : throw new FormatException($"this must be a whole number of milliseconds from {min}ms to {max / 1000}s");
    }

    public static int Hertz(TomlValue value)
    {
        var match = Frequency().Match(value.Text ?? string.Empty);
        return match.Success
            ? (int)(decimal.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) * (match.Groups["kilo"].Success ? 1000 : 1))
            : throw new FormatException("a frequency goes in quotes with its unit, as in \"500Hz\" or \"100kHz\"");
    }

    [GeneratedRegex(@"^(?<number>[0-9]{1,6}(\.[0-9]{1,3})?) *(?<kilo>k)?Hz\z", RegexOptions.IgnoreCase)]
    private static partial Regex Frequency();
}
