using System.CommandLine;
using System.Text;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>Draws ladders, or lists who reads and writes what.</summary>
internal static class ShowCommand
{
    private const int PageWidth = 100;

    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var names = new Argument<string[]>("NAME")
        {
            Description = "Only these files, programs or subroutines; with --xref, only these elements or variables",
        };
        var svg = new Option<string>("--svg") { HelpName = "FILE.svg", Description = "Write a picture; - is the standard output" };
        var width = new Option<int?>("--width")
        {
            HelpName = "N",
            Description = $"Fold rungs at N characters; else at the terminal's edge, or at {PageWidth}",
        };
        var xref = new Option<bool>("--xref") { Description = "List who reads and writes each element and variable" };
        var json = new Option<bool>("--json") { Description = "With --xref: one JSON object a line" };
        var command = new Command("show", "Draw a project's ladders, or list its cross-reference")
        {
            project,
            names,
            svg,
            width.Within(LadderDrawing.LeastWidth, LadderDrawing.MostWidth),
            xref,
            json,
        };
        command.SetAction(parsed =>
        {
            var (path, wanted) = (Projects.At(parsed.GetRequiredValue(project), parsed), parsed.GetValue(names) ?? []);
            if (parsed.GetValue(xref) ? parsed.GetValue(svg) != null || parsed.GetValue(width) != null : parsed.GetValue(json))
            {
                throw new CommandException(ExitCode.WrongUsage, "--svg and --width are for a drawing, and --json is for --xref");
            }

            if (parsed.GetValue(xref))
            {
                var reference = new CrossReference(Projects.Compile(path, streams, mayBeLibrary: true));
                UsagePrinter.Write(reference, wanted, parsed.GetValue(json), streams);
            }
            else
            {
                Draw(path, wanted, parsed.GetValue(svg), parsed.GetValue(width), streams);
            }
        });
        return command;
    }

    // A drawing helps to find an error, so it comes first and the errors after it.
    private static void Draw(ProjectPath path, string[] wanted, string? svg, int? width, Streams streams)
    {
        OutputFile.CheckName(svg ?? OutputFile.StandardOutput, ".svg");
        var compilation = Compilation.OfPath(path, mayBeLibrary: true);
        var all = Sheet.Of(compilation);
        var ladders = all.Where(sheet => sheet.Rungs != null).ToList();
        var chosen = ladders.FindAll(sheet => wanted.Length == 0 || wanted.Any(sheet.IsCalled));
        string? unknown = wanted.FirstOrDefault(name => !ladders.Exists(sheet => sheet.IsCalled(name)));
        if (chosen.Count > 0 && unknown == null)
        {
            Write(
                new LadderDrawing(compilation, chosen, width ?? (svg == null ? WidthOf(streams) : PageWidth)),
                chosen.Count,
                svg,
                streams
            );
        }

        Projects.Reported(compilation, streams, []);
        if (ladders.Count == 0)
        {
            throw new CommandException(ExitCode.BadFiles, $"{path} has no ladder to draw; --xref lists the variables of any language");
        }

        if (unknown != null)
        {
            string cause = all.Any(sheet => sheet.IsCalled(unknown)) ? $"'{unknown}' is not a ladder" : $"no ladder is called '{unknown}'";
            throw new CommandException(
                ExitCode.WrongUsage,
                $"{cause}; the ladders are {string.Join(", ", ladders.Take(20).Select(sheet => sheet.Name))}"
            );
        }
    }

    private static void Write(LadderDrawing drawing, int count, string? svg, Streams streams)
    {
        if (svg != null)
        {
            OutputFile.Write(svg, Encoding.UTF8.GetBytes(drawing.Svg()), count == 1 ? "1 ladder" : $"{count} ladders", streams);
            return;
        }

        bool hasColour = streams.OutIsTerminal && Streams.AllowsColour;
        foreach (string line in drawing.Lines(hasColour ? Coloured : null))
        {
            streams.Out.WriteLine(line);
        }
    }

    private static int WidthOf(Streams streams) =>
        streams.OutIsTerminal ? Math.Min(Streams.Screen(streams.Out).Profile.Width - 1, 132) : PageWidth;

    private static string Coloured(string text, TextStyle style) =>
        style switch
        {
            TextStyle.Name => $"\e[36m{text}\e[0m",
            TextStyle.Comment => $"\e[32m{text}\e[0m",
            TextStyle.Mnemonic or TextStyle.Title => $"\e[1m{text}\e[0m",
            _ => text,
        };
}
