using System.Diagnostics;
using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

/// <summary>Sources that would take all time or memory, if the compiler did not stop at the limits in docs/limits.md.</summary>
public sealed class OversizeInputTests
{
    private const int NearlyAFile = (16 << 20) - 4096;
    private const int HeapBytes = 384 << 20;

    // Each of these fills more than the heap without its limit.
    private static readonly Dictionary<string, Func<(string Name, string Text)>> Floods = new()
    {
        ["at most 2097152 tokens"] = () => ("a.st", "PROGRAM P D0 := " + new string('(', NearlyAFile)),
        ["at most 250000 ladder instructions"] = () => ("a.il", Times(1_500_000, _ => "LD X0\n")),
        ["make more than 1048576 tokens"] = () =>
            ("a.c", $"#define a0 1\n{Times(60, i => $"#define a{i + 1} a{i}+a{i}\n")}int f() {{ return a60; }}"),
        ["at most 1000000 elements"] = () => ("a.xml", Project(Times(NearlyAFile / 4, _ => "<a/>"))),
        ["the same large ones too often"] = () =>
            ("a.xml", Project(MainPou("a", St(Times(1000, _ => "x();")), Named("action", ("x", St(Times(20_000, _ => "a:=NOT a;"))))))),
    };

    private static readonly Dictionary<string, Func<(string Name, string Text)>> Products = new()
    {
        ["would hold more than 8388608 values"] = () =>
            Source(
                "FUNCTION_BLOCK F0 END_FUNCTION_BLOCK "
                    + Times(60, i => $"FUNCTION_BLOCK F{i + 1} VAR a, b : F{i}; END_VAR END_FUNCTION_BLOCK "),
                "a : F60;",
                "a();"
            ),
        ["at most 250000 members"] = () =>
            Source(string.Empty, $"a : {Times(60, _ => "STRUCT a, b : ")}INT;{Times(60, _ => "END_STRUCT;")}", ";"),
        ["at most 100 dimensions"] = () => Source(string.Empty, $"a : ARRAY[0..0{Times(100, _ => ", 0..0")}] OF INT;", ";"),
        ["at most 500000 inputs"] = () =>
            Source(
                $"FUNCTION F VAR_INPUT {Times(1000, i => $"m{i} : INT;")} END_VAR END_FUNCTION",
                string.Empty,
                Times(501, _ => "F(m0 := 1);")
            ),
        ["at most 50000 actions"] = () => Source(string.Empty, "a : BOOL;", $"INITIAL_STEP s: {Times(50_001, _ => "a;")} END_STEP"),
        ["joins at most 1000 steps"] = () =>
            Source(
                string.Empty,
                "a : BOOL;",
                $"INITIAL_STEP s: END_STEP TRANSITION FROM ({Times(1000, _ => "s, ")}s) TO s := a; END_TRANSITION"
            ),
        ["make more than 1048576 tokens"] = () => ("a.c", $"#define a x {Times(2000, _ => "## ")}y\n{Times(2000, _ => "a ")}"),
        ["counts as ten"] = () => ("a.c", $"int a; int *p[] = {{ {Times(50_001, _ => "&a, ")} }}; void f() {{ p[0]; }}"),
        ["200000 members in all"] = () =>
            Source(
                $"TYPE S : STRUCT {Times(9600, i => $"m{i} : INT;")} END_STRUCT; END_TYPE",
                "a : S; p : POINTER TO S;",
                Times(21, _ => "a := p^;")
            ),
        ["too often"] = () =>
            (
                "a.xml",
                Project(
                    MainPou("a", Fbd([In(1, "a" + Times(900, _ => " OR a")), .. Enumerable.Range(2, 500).Select(id => Out(id, "1", "a"))]))
                )
            ),
    };

    public static TheoryData<string> FloodRefusals => [.. Floods.Keys];

    public static TheoryData<string> ProductRefusals => [.. Products.Keys];

    [Theory]
    [MemberData(nameof(FloodRefusals))]
    public async Task The_command_refuses_a_flood_within_a_small_heap(string refusal)
    {
        using var folder = new TempFolder();
        var (name, text) = Floods[refusal]();
        var start = new ProcessStartInfo(SimProcess.Host, [SimProcess.Assembly, "check", folder.Write(name, text)])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{HeapBytes:X}" },
        };
        using var command = Process.Start(start)!;
        string error = await command.StandardError.ReadToEndAsync();
        await command.WaitForExitAsync();
        new Nanoplc(command.ExitCode, string.Empty, error).Failed(1, refusal);
    }

    [Theory]
    [MemberData(nameof(ProductRefusals))]
    public void A_short_source_cannot_multiply_itself(string refusal) =>
        Assert.Contains(Sources.Compile(Products[refusal]()).Diagnostics, found =>
            found.Problem == Problem.Limit && found.Message.Contains(refusal, StringComparison.Ordinal)
        );

    [Fact]
    public void A_message_quotes_only_the_start_of_an_endless_token_of_C()
    {
        var error = Assert.Single(Sources.Compile(("a.c", $"void f() {{ 1 '{new string('x', 100_000)}'; }}")).Diagnostics);
        Assert.InRange(error.Message.Length, 1, 300);
    }

    private static (string, string) Source(string declarations, string variables, string body) =>
        ("a.st", declarations + "\n" + Sources.Program(variables, body));

    private static string Times(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));
}
