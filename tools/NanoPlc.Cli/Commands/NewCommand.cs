using System.CommandLine;

namespace NanoPlc.Cli;

internal static class NewCommand
{
    private const string Settings = """
        [plc]
        profile = "ts600"
        period = "10ms"       # "0ms" scans freely
        watchdog = "200ms"

        # What "nanoplc sim" wires to the inputs.
        [input.X0]
        simulate = "button"

        [input.X1]
        simulate = "button"

        """;

    private const string StructuredText = """
        // X0 starts a motor and X1 stops it. A lamp blinks while it runs.
        PROGRAM Main
        VAR
            Start AT X0 : BOOL;
            Stop AT X1 : BOOL;
            Motor AT Y0 : BOOL;
            Lamp AT Y1 : BOOL;
            blink : TON;
        END_VAR

        Motor := (Start OR Motor) AND NOT Stop;

        blink(IN := Motor AND NOT blink.Q, PT := T#1s);
        Lamp := Motor AND blink.ET < T#500ms;
        END_PROGRAM

        """;

    private const string Ladder = """
        // X0 starts a motor and X1 stops it.
        LD X0
        OR Y0
        ANI X1
        OUT Y0

        // A lamp blinks while it runs. SM12 is the 1 s clock.
        LD Y0
        AND SM12
        OUT Y1

        """;

    private const string Tests = """
        // "nanoplc test" runs this.
        TEST 'the motor runs from start to stop'
        X0 := TRUE;
        WAIT(T#100ms);
        X0 := FALSE;
        WAIT(T#5s);
        ASSERT(Y0);
        X1 := TRUE;
        WAIT_SCANS(1);
        ASSERT(NOT Y0);
        END_TEST

        """;

    public static Command Create(Streams streams)
    {
        var folder = new Argument<string>("FOLDER") { Description = "Where to put the project" };
        var ladder = new Option<bool>("--ladder") { Description = "Start with a ladder instead of Structured Text" };
        var command = new Command("new", "Start a project with a small working program") { folder, ladder };
        command.SetAction(parsed => Write(parsed.GetRequiredValue(folder), parsed.GetValue(ladder), streams));
        return command;
    }

    private static void Write(string folder, bool ladder, Streams streams)
    {
        if (folder.Length == 0)
        {
            throw new CommandException(ExitCode.WrongUsage, "the folder needs a name");
        }

        static bool IsProjectFile(string path) => Path.GetExtension(path).ToUpperInvariant() is ".ST" or ".IL" || Projects.IsSettings(path);
        if (Directory.CreateDirectory(folder).EnumerateFiles().Select(file => file.Name).FirstOrDefault(IsProjectFile) is { } existing)
        {
            throw new CommandException(ExitCode.BadFiles, $"{Path.Combine(folder, existing)} is already there; nothing was written");
        }

        File.WriteAllText(Path.Combine(folder, "plc.toml"), Settings);
        File.WriteAllText(Path.Combine(folder, ladder ? "main.il" : "main.st"), ladder ? Ladder : StructuredText);
        File.WriteAllText(Path.Combine(folder, "tests.st"), Tests);
        streams.Error.WriteLine($"Created {folder}. Try it with: nanoplc studio {ShellWords.Quoted(folder, OperatingSystem.IsWindows())}");
    }
}
