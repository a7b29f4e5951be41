using System.CommandLine;
using System.Globalization;
using System.Text;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class PlotCommand
{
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
        var command = new Command("plot", "Draw a cam as SVG") { project, cam, speed, output };
        command.SetAction(parsed =>
        {
            string path = parsed.GetValue(output) ?? OutputFile.StandardOutput;
            OutputFile.CheckName(path, ".svg");
            var (svg, summary) = DrawCam(parsed.GetRequiredValue(project), parsed.GetValue(cam), SpeedOf(parsed.GetValue(speed)), streams);
            OutputFile.Write(path, Encoding.UTF8.GetBytes(svg), summary, streams);
        });
        return command;
    }

    private static double? SpeedOf(string? text) =>
        text == null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double speed) && speed is >= 1e-12 and <= 1e12 ? speed
        : throw new CommandException(ExitCode.WrongUsage, $"--master-speed takes a number from 1e-12 to 1e12, not '{text}'");

    private static (string Svg, string Summary) DrawCam(string project, string? name, double? speed, Streams streams)
    {
        var cams = CamPlot.All(Projects.Compile(project, streams, mayBeLibrary: true));
        string known = cams.Count == 0 ? "its plc.toml has no [[cam]]" : $"it has {string.Join(", ", cams.Select(cam => cam.Name))}";
        var plot = cams.FirstOrDefault(cam => cam.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new CommandException(
                ExitCode.WrongUsage,
                name == null ? $"name one of the project's cams with --cam; {known}" : $"the project has no cam '{name}'; {known}"
            );
        return plot.Points > 0
            ? (plot.Svg(speed), $"the cam {plot.Name}, with {plot.Points} points")
            : throw new CommandException(
                ExitCode.BadFiles,
                $"plc.toml gives the cam {plot.Name} no points, so only the running program knows it"
            );
    }
}
