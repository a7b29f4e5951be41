using System.CommandLine;
using Spectre.Console;

namespace NanoPlc.Cli;

internal sealed class WatchCommand(Streams streams)
{
    private readonly Argument<string[]> _names = ValueCommands.Names();
    private readonly Option<string> _interval = new("--interval")
    {
        HelpName = "TIME",
        Description = "The time between two readings, such as 50ms; else 200ms",
    };
    private readonly Option<int?> _count = new Option<int?>("--count")
    {
        HelpName = "N",
        Description = "End after this many readings; else at Ctrl+C",
    }.Within(1, int.MaxValue);
    private readonly Option<bool> _json = CommonOptions.Json();

    public static Command Create(Streams streams)
    {
        var watch = new WatchCommand(streams);
        var command = new Command("watch", "Show values live: as a table on a terminal, else a line for each change")
        {
            watch._names,
            watch._interval,
            watch._count,
            watch._json,
        };
        var targets = new TargetOptions(command);
        command.SetAction(parsed => watch.Execute(parsed, targets.Read(parsed)));
        return command;
    }

    private static Table Draw(PlcStatus status, ValuePrinter printer)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns(StatusPrinter.NameOf(status.State), $"scan {status.Scans}");
        foreach (var (name, value) in printer.Read())
        {
            table.AddRow(new Text(SourceSpan.Printable(name)), new Text(value));
        }

        return table;
    }

    private void Execute(ParseResult parsed, Target target)
    {
        decimal milliseconds = TimeLiteral.ParseDuration(parsed.GetValue(_interval) ?? "200ms");
        if (milliseconds is < 1 or > 86_400_000)
        {
            throw new FormatException("--interval is from 1ms to 1d");
        }

        using var client = target.Connect();
        using var interruption = new Interruption();
        bool json = parsed.GetValue(_json);
        void Repeat(Action<PlcStatus, ValuePrinter> show)
        {
            long left = parsed.GetValue(_count) ?? long.MaxValue;
            do
            {
                try
                {
                    // The names are looked up each time, as a download may have moved them.
                    var status = client.Status();
                    show(status, new ValuePrinter(client.Program(status), parsed.GetRequiredValue(_names), json));
                }
                catch (PlcException failure) when (failure.Reason == Vm.Refusal.ProgramChanged)
                {
                    left++;
                }
            } while (--left > 0 && interruption.Sleep(TimeSpan.FromMilliseconds((double)milliseconds)));
        }

        if (streams.OutIsTerminal && !json)
        {
            Streams
                .Screen(streams.Out)
                .Live(Text.Empty)
                .Start(live => Repeat((status, printer) => live.UpdateTarget(Draw(status, printer))));
            return;
        }

        string? shown = null;
        Repeat(
            (_, printer) =>
            {
                string line = printer.OneLine(string.Empty);
                if (line != shown)
                {
                    streams.Out.WriteLine(shown = line);
                }
            }
        );
    }
}
