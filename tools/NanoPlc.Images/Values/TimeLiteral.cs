using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Images;

/// <summary>Reads and writes the literals of TIME, DATE, TOD and DT.</summary>
public static partial class TimeLiteral
{
    private const long Day = 86_400_000;

    private static readonly (string Name, long Milliseconds)[] Units =
    [
        ("d", Day),
        ("h", 3_600_000),
        ("m", 60_000),
        ("s", 1000),
        ("ms", 1),
    ];

    /// <summary>The milliseconds of a duration such as <c>1m30s</c>, <c>0.5s</c> or <c>250us</c>.</summary>
    public static decimal ParseDuration(string text)
    {
        var match = Duration()
            .Match(text.Length > Literal.MaxLength ? string.Empty : text.Replace("_", string.Empty, StringComparison.Ordinal));
        if (!match.Success)
        {
            throw new FormatException($"'{text}' is not a duration such as 1m30s or 250ms");
        }

        decimal total = 0;
        decimal previousUnit = decimal.MaxValue;
        foreach (var (number, name) in match.Groups["number"].Captures.Zip(match.Groups["unit"].Captures))
        {
            decimal unit = name.Value.ToLowerInvariant() switch
            {
                "us" => 0.001m,
                var other => Array.Find(Units, known => known.Name == other).Milliseconds,
            };
            if (unit >= previousUnit)
            {
                throw new FormatException($"the units in '{text}' must go from the largest to the smallest");
            }

            total += decimal.Parse(number.Value, CultureInfo.InvariantCulture) * unit;
            previousUnit = unit;
        }

        return text.StartsWith('-') ? -total : total;
    }

    /// <param name="type">What the prefix says.</param>
    /// <param name="text">The whole literal.</param>
    internal static PlcValue Read(ScalarType type, string text)
    {
        string body = text[(text.IndexOf('#', StringComparison.Ordinal) + 1)..];
        bool isInSeconds = type == ScalarType.Date || type == ScalarType.DateAndTime;
        decimal count = (type == ScalarType.Time ? ParseDuration(body) : Moment(type, body)) / (isInSeconds ? 1000 : 1);
        if (count != decimal.Truncate(count))
        {
            throw new FormatException($"{text} is not a whole number of {(isInSeconds ? "seconds" : "milliseconds")}");
        }

        return type.Holds((Int128)count)
            ? new PlcValue(type, (Int128)count)
            : throw new FormatException(
                $"{text} does not fit {type}, which goes from {Write(type, (long)type.Min)} and ends at {Write(type, (long)type.Max)}"
            );
    }

    internal static string Write(ScalarType type, long count)
    {
        if (type == ScalarType.Time)
        {
            return $"T#{DurationText(count)}";
        }

        if (type == ScalarType.TimeOfDay)
        {
            return $"TOD#{count / 3_600_000:D2}:{count / 60_000 % 60:D2}:{count / 1000 % 60:D2}{(count % 1000 == 0 ? null : $".{count % 1000:D3}")}";
        }

        string format = type == ScalarType.Date ? "'D#'yyyy-MM-dd" : "'DT#'yyyy-MM-dd-HH:mm:ss";
        return DateTime.UnixEpoch.AddSeconds(count).ToString(format, CultureInfo.InvariantCulture);
    }

    private static decimal Moment(ScalarType type, string text)
    {
        var match = Calendar().Match(text);
        int Part(string name) => int.TryParse(match.Groups[name].Value, CultureInfo.InvariantCulture, out int part) ? part : 0;
        (bool hasDate, bool hasTime) = (match.Groups["year"].Success, match.Groups["hour"].Success);
        decimal seconds = decimal.TryParse(match.Groups["second"].Value, CultureInfo.InvariantCulture, out decimal given) ? given : 0;
        bool isSound =
            hasDate == (type != ScalarType.TimeOfDay)
            && hasTime == (type != ScalarType.Date)
            && Part("hour") < 24
            && Part("minute") < 60
            && seconds < 60;
        var date = DateOnly.FromDateTime(DateTime.UnixEpoch);
        int epoch = date.DayNumber;
        string day = $"{Part("year"):D4}-{Part("month")}-{Part("day")}";
        if (!isSound || (hasDate && !DateOnly.TryParseExact(day, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out date)))
        {
            throw new FormatException(
                $"'{text}' is not a {type} such as {Write(type, type == ScalarType.TimeOfDay ? 52_200_000 : 1_709_217_000)}"
            );
        }

        return ((date.DayNumber - epoch) * Day) + (((((Part("hour") * 60) + Part("minute")) * 60) + seconds) * 1000);
    }

    private static string DurationText(long milliseconds)
    {
        var text = new StringBuilder(milliseconds < 0 ? "-" : string.Empty);
        long rest = Math.Abs(milliseconds);
        foreach (var (name, unit) in Units)
        {
            if (rest >= unit)
            {
                text.Append(rest / unit).Append(name);
            }

            rest %= unit;
        }

        return milliseconds == 0 ? "0ms" : text.ToString();
    }

    [GeneratedRegex(@"^[+-]?(?:(?<number>[0-9]{1,15}(?:\.[0-9]{1,9})?) ?(?<unit>ms|us|d|h|m|s))+\z", RegexOptions.IgnoreCase)]
    private static partial Regex Duration();

    [GeneratedRegex(
        @"^(?:(?<year>[0-9]{4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})(?:-(?=.)|\z))?(?:(?<hour>[0-9]{1,2}):(?<minute>[0-9]{1,2})(?::(?<second>[0-9]{1,2}(?:\.[0-9]{1,9})?))?)?\z"
    )]
    private static partial Regex Calendar();
}
