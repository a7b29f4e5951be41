using System.CommandLine;

namespace NanoPlc.Cli;

internal sealed class RunCommand
{
    private readonly Argument<string> _project = Projects.Argument(orImage: true);
    private readonly ScanScript _script = new(needsScans: true);
    private readonly Option<string[]> _print = new("--print")
    {
        HelpName = "NAME",
        Description = "What to print; else the outputs and the elementary variables",
    };
    private readonly Option<string> _date = new("--date")
    {
        HelpName = "TIME",
        Description = "The calendar at scan 0; else 2030-01-01T00:00:00Z",
    };
    private readonly Option<bool> _every = new("--every") { Description = "Print after each scan, and not only after the last" };
    private readonly Option<bool> _json = CommonOptions.Json();

    public static Command Create(Streams streams)
    {
        var run = new RunCommand();
        var command = new Command("run", "Run the firmware on a virtual clock, as fast as it goes")
        {
            run._project,
            run._script.Scans,
            run._script.Set,
            run._print,
            run._date,
            run._every,
            run._json,
        };
        command.SetAction(parsed => run.Execute(parsed, streams));
        return command;
    }

    private void Execute(ParseResult parsed, Streams streams)
    {
        string path = parsed.GetRequiredValue(_project);
        bool every = parsed.GetValue(_every);
        using var plc = new VirtualPlc(
            Projects.Load(Projects.At(path, parsed), streams),
            parsed.GetValue(_date) is { } date ? ClockCommand.Parse(date) : null
        );
        var program = plc.Program;

        var names = parsed.GetValue(_print) is { Length: > 0 } given ? given : new Overview(program.Image).DefaultNames;
        var printer = new ValuePrinter(program, names, parsed.GetValue(_json));
        _script.Play(plc, path, parsed, streams, scan =>
        {
            if (every)
            {
                streams.Out.WriteLine(printer.OneLine($"scan {scan}: "));
            }
        });

        if (!every)
        {
            printer.WriteAll(streams.Out);
        }
    }
}
