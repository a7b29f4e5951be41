using System.CommandLine;
using System.Globalization;
using Command = System.CommandLine.Command;

namespace NanoPlc.Cli;

internal static class ClockCommand
{
    private const string Form = "yyyy-MM-dd'T'HH:mm:ss";

    public static Command Create(Streams streams)
    {
        var set = new Option<string>("--set") { HelpName = "TIME", Description = "'now', or such as 2030-01-31T08:00:00Z" }.Offers(() =>
            ["now"]
        );
        var command = new Command("clock", "Show or set a board's date and time, in UTC") { set };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            string? text = parsed.GetValue(set);
            DateTimeOffset? given = text == null || text.Equals("now", StringComparison.OrdinalIgnoreCase) ? null : Parse(text);
            using var client = targets.Read(parsed).Connect();
            var time = client.Clock(text == null ? null : given ?? DateTimeOffset.UtcNow);
            streams.Out.WriteLine(time.ToString($"{Form}'Z'", CultureInfo.InvariantCulture));
        });
        return command;
    }

    public static DateTimeOffset Parse(string text) =>
        text.Equals("now", StringComparison.OrdinalIgnoreCase) ? DateTimeOffset.UtcNow
        : DateTimeOffset.TryParseExact(text, $"{Form}K", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
        && time.ToUnixTimeSeconds() is >= Board.EarliestSecond and <= Board.LatestSecond
            ? time
        : throw new FormatException($"'{text}' is not 'now', or a time from 2000 to 2099 such as 2030-01-31T08:00:00Z");
}
