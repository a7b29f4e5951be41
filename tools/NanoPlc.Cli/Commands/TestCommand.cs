using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal sealed class TestCommand
{
    private const int DefaultScans = 10_000_000;

    private readonly Argument<string> _project = Projects.Argument(orImage: false);
    private readonly Option<string> _junit = new("--junit") { HelpName = "FILE.xml", Description = "Also write the results as JUnit XML" };
    private readonly Option<string> _filter = new("--filter")
    {
        HelpName = "TEXT",
        Description = "Run only the tests whose name has this in it",
    };
    private readonly Option<int?> _mostScans = new Option<int?>("--max-scans")
    {
        HelpName = "N",
        Description = $"Fail a test that has not ended after so many scans; else {DefaultScans}",
    }.Within(1, int.MaxValue);

    public static Command Create(Streams streams)
    {
        var test = new TestCommand();
        var command = new Command("test", "Run a project's TESTs on a virtual clock")
        {
            test._project,
            test._junit,
            test._filter,
            test._mostScans,
        };
        command.SetAction(parsed => test.Execute(parsed, streams));
        return command;
    }

    private static void Print(TestResult result, Streams streams)
    {
        streams.Out.WriteLine($"{(result.Failure == null ? "ok  " : "FAIL")} {SourceSpan.Printable(result.Test.Name)}");
        foreach (string line in result.Failure?.Details.Prepend(result.Failure.Heading) ?? [])
        {
            streams.Out.WriteLine(line);
        }

        foreach (string logged in result.Events)
        {
            streams.Error.WriteLine(logged);
        }
    }

    private void Execute(ParseResult parsed, Streams streams)
    {
        (string path, string filter, string? report) = (
            parsed.GetRequiredValue(_project),
            parsed.GetValue(_filter) ?? string.Empty,
            parsed.GetValue(_junit)
        );
        if (report != null && !report.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException(ExitCode.WrongUsage, $"'{report}' is no name for a report; end it in .xml");
        }

        // An earlier report must not outlive a run that fails to compile.
        if (File.Exists(report))
        {
            File.Delete(report);
        }

        var compilation = Projects.Reported(Compilation.ForTests(Projects.At(path, parsed)), streams, []);
        var chosen = compilation.Tests.Index().Where(test => test.Item.Name.Contains(filter, StringComparison.OrdinalIgnoreCase)).ToList();
        if (chosen.Count == 0)
        {
            // A CI job that finds nothing to run must not be green.
            throw new CommandException(
                ExitCode.BadFiles,
                compilation.Tests.Count == 0
                    ? "the project has no tests; write TEST 'name' ... END_TEST in a .st file"
                    : $"no test has '{filter}' in its name"
            );
        }

        var runner = new TestRunner(
            compilation.Image!,
            compilation.HasTasks,
            Projects.FolderOf(path),
            parsed.GetValue(_mostScans) ?? DefaultScans
        );
        List<TestResult> results = [];
        foreach (var (number, test) in chosen)
        {
            results.Add(runner.Run(test, number));
            Print(results[^1], streams);
        }

        if (report != null)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(report)) ?? ".");
            JUnitReport.Of(results).Save(report);
        }

        int failed = results.Count(result => result.Failure != null);
        streams.Out.WriteLine($"{results.Count - failed} passed, {failed} failed");
        if (failed > 0)
        {
            throw new CommandException(ExitCode.BadFiles, string.Empty);
        }
    }
}
