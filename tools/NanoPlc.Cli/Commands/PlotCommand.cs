using System.CommandLine;
using System.Globalization;
using System.Text;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class PlotCommand
{
    private const int MostScans = 1_000_000;

    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var cam = new Option<string>("--cam")
        {
            HelpName = "NAME",
            Description = "Draw this [[cam]] with its speed, acceleration and jerk",
        };
        var speed = new Option<string>("--master-speed")
        {
            HelpName = "SPEED",
            Description = "Give them by time, with the master at so many units a second; else they are by the master",
        };
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE.svg",
            Description = "The file to write; else the SVG goes to standard output",
        };
        var group = new Option<string>("--group")
        {
            HelpName = "NAME",
            Description = "Run the program on a virtual clock, and draw the path of this [[group]] with its speed",
        };
        var script = new ScanScript(needsScans: false);
        var command = new Command("plot", "Draw a cam, or the path of a group, as SVG")
        {
            project,
            cam,
            speed,
            group,
            script.Scans,
            script.Set,
            output,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetValue(output) ?? OutputFile.StandardOutput;
            OutputFile.CheckName(path, ".svg");
            bool IsGiven(params Option[] options) => options.Any(option => parsed.GetResult(option) is { Implicit: false });
            bool isPath = IsGiven(group, script.Scans, script.Set);
            if (isPath && IsGiven(cam, speed))
            {
                throw new CommandException(
                    ExitCode.WrongUsage,
                    "--cam and --master-speed are for a cam, and --group, --scans and --set for a path"
                );
            }

            var (svg, summary) = isPath
                ? DrawPath(parsed.GetRequiredValue(project), parsed.GetValue(group), script, parsed, streams)
                : DrawCam(
                    Projects.At(parsed.GetRequiredValue(project), parsed),
                    parsed.GetValue(cam),
                    SpeedOf(parsed.GetValue(speed)),
                    streams
                );
            OutputFile.Write(path, Encoding.UTF8.GetBytes(svg), summary, streams);
        });
        return command;
    }

    private static double? SpeedOf(string? text) =>
        text == null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double speed) && speed is >= 1e-12 and <= 1e12 ? speed
        : throw new CommandException(ExitCode.WrongUsage, $"--master-speed takes a number from 1e-12 to 1e12, not '{text}'");

    private static (string Svg, string Summary) DrawPath(
        string project,
        string? name,
        ScanScript script,
        ParseResult parsed,
        Streams streams
    )
    {
        if (parsed.GetValue(script.Scans) is not (> 0 and <= MostScans))
        {
            throw new CommandException(ExitCode.WrongUsage, $"say how long the program is to run with --scans, from 1 to {MostScans}");
        }

        var compilation = Projects.Compile(Projects.At(project, parsed), streams, mayBeLibrary: false);
        var groups = PathPlot.All(compilation);
        string known =
            groups.Count == 0 ? "its plc.toml has no [[group]]" : $"it has {string.Join(", ", groups.Select(group => group.Name))}";
        var plot = groups.FirstOrDefault(group =>
            name == null ? groups.Count == 1 : group.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new CommandException(
                ExitCode.WrongUsage,
                name == null ? $"name one of the project's groups with --group; {known}" : $"the project has no group '{name}'; {known}"
            );
        using var plc = new VirtualPlc(compilation.Image!);
        var watched = plot.Watched.Select(plc.Program.Names.ResolveValue).ToList();
        void Sample()
        {
            var values = plc.Program.Read(watched);
            plot.Add(watched.Select(location => location.Type.IsFloat ? values[location].LongReal : (double)values[location].Number));
        }

        Sample();
        script.Play(plc, project, parsed, streams, _ => Sample());
        if (plot.Length == 0)
        {
            var refused = plc.Program.Names.ResolveValue($"{plot.Name}.CommandErrorID");
            streams.Error.WriteLine(
                $"nanoplc: warning: {plot.Name} has not moved, and its CommandErrorID is {plc.Program.Read([refused])[refused].Number}; --set operates inputs"
            );
        }

        return (plot.Svg(plc.PeriodUs / 1e6), FormattableString.Invariant($"the path of {plot.Name}, {plot.Length:G6} long"));
    }

    private static (string Svg, string Summary) DrawCam(ProjectPath project, string? name, double? speed, Streams streams)
    {
        var cams = CamPlot.All(Projects.Compile(project, streams, mayBeLibrary: true));
        string known = cams.Count == 0 ? "its plc.toml has no [[cam]]" : $"it has {string.Join(", ", cams.Select(cam => cam.Name))}";
        var plot = cams.FirstOrDefault(cam => cam.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new CommandException(
                ExitCode.WrongUsage,
                name == null
                    ? $"name one of the project's cams with --cam, or a group with --group; {known}"
                    : $"the project has no cam '{name}'; {known}"
            );
        return plot.Points > 0
            ? (plot.Svg(speed), $"the cam {plot.Name}, with {plot.Points} points")
            : throw new CommandException(
                ExitCode.BadFiles,
                $"plc.toml gives the cam {plot.Name} no points, so only the running program knows it"
            );
    }
}
