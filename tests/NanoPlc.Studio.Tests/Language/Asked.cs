using NanoPlc.Language;

namespace NanoPlc.Tests;

/// <summary>A small project, and a place in it that "|" marks.</summary>
internal sealed record Asked(Compilation Build, string File, int Offset)
{
    public const string Settings = """
        [[axis]]
        name = "Feed"
        drive = "virtual"
        [[axis]]
        name = "Lift"
        drive = "virtual"
        [[group]]
        name = "Table"
        axes = ["Feed", "Lift"]
        """;

    public const string Table = """
        Element,Name,Type,Initial,Comment
        X0,Start,,,green button
        X1,,,,red button
        D0,Level,,250,in mm
        """;

    public const string Types = """
        TYPE Mode : (Idle, Filling := 5); END_TYPE
        TYPE Door : (Shut, Idle); END_TYPE
        TYPE Batch : STRUCT
            weight : REAL;  // in kg
            mode : Mode;
        END_STRUCT; END_TYPE
        VAR_GLOBAL batches : ARRAY[1..3] OF Batch; END_VAR
        VAR_GLOBAL CONSTANT Last : INT := 3; END_VAR

        // Counts pulses,
        // and never resets
        FUNCTION_BLOCK Tally
        VAR_INPUT pulse : BOOL; END_VAR
        VAR_OUTPUT count : DINT; (* so far *) END_VAR
        VAR edge : R_TRIG; END_VAR
        edge(CLK := pulse);
        count := count + TO_DINT(edge.Q);
        END_FUNCTION_BLOCK

        FUNCTION Twice : INT
        VAR_INPUT n : INT; END_VAR
        Twice := n * 2;
        END_FUNCTION
        """;

    public LanguageService Service { get; } = LanguageService.Of(Build);

    public LiveService Live => field ??= LiveServiceOf(Build);

    public List<string> Suggested => [.. Suggestions.Select(item => item.Insert)];

    public IReadOnlyList<Suggestion> Suggestions => Service.Complete(File, Offset).Items;

    public Explanation? Hover => Service.Explain(File, Offset);

    /// <summary>As "file:line:column".</summary>
    public string? Definition => Service.Definition(File, Offset) is { } span ? PlaceOf(span) : null;

    public List<string> References => [.. Service.References(File, Offset).Select(PlaceOf)];

    /// <summary>The body starts on line 3 of main.st.</summary>
    public static Asked InBody(string body) =>
        In(
            "main.st",
            "PROGRAM Main\n"
                + "VAR delay : TON; state : Mode; gate : Door; tallies : ARRAY[0..1] OF Tally; i : INT; p : POINTER TO Batch; move : MC_MoveAbsolute; END_VAR\n"
                + $"{body}\nEND_PROGRAM\n"
        );

    public static Asked In(string name, string text, params (string Name, string Text)[] others)
    {
        (string Name, string Text)[] files =
        [
            (name, text.Replace("|", null)),
            .. others,
            ("plc.toml", Settings),
            ("elements.csv", Table),
            ("types.st", Types),
        ];
        var sources = files.DistinctBy(file => file.Name).Select(file => SourceFile.OfText(file.Name, file.Text));
        return new Asked(Compilation.OfFiles([.. sources], mayBeLibrary: true), name, text.IndexOf('|'));
    }

    public static LiveService LiveServiceOf(Compilation build)
    {
        Assert.False(build.HasErrors, string.Join('\n', build.Diagnostics));
        return new LiveService(build, OnlineNames.Of(build)!);
    }

    private static string PlaceOf(SourceSpan span) => $"{span.File.Name}:{span.Line}:{span.Column}";
}
