using System.Xml.Linq;
using NanoPlc.Generate;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class ExportTests
{
    private static readonly string[] Inputs = ["X0", "X1", "X2", "X3"];
    private static readonly string[] Results =
    [
        "M0",
        "M1",
        "M2",
        "Y0",
        "Y1",
        "S0",
        "D0",
        "D1",
        "R0",
        "D2",
        "D3",
        "D4",
        "D5",
        "Z0",
        "S20",
        "S21",
        "SM18",
        "SM20",
        "SM23",
    ];
    private static readonly (string, string) Settings = (
        "plc.toml",
        $"plc.reserve = [{string.Join(", ", Inputs.Concat(Results).Select(name => $"'{name}'"))}]"
    );

    [Theory]
    [MemberData(nameof(ConformanceTests.Programs), MemberType = typeof(ConformanceTests))]
    public void A_conformance_program_meets_its_expectations_after_an_export(string name)
    {
        var program = new ConformanceProgram(Repository.PathOf($"tests/conformance/{name}"));
        var settings = program.Files.Single(file => file.Name == "plc.toml");
        string xml = Exported.Of(Compilation.OfFiles(program.Files));
        using var plc = new TestPlc(name: null).Start(Compilation.OfFiles([ConformanceProgram.Source("plc.xml", xml), settings]).Checked());
        for (int scan = 0; scan < program.Scans; scan++)
        {
            program.Directives["set"].Where(set => set.First == scan).ToList().ForEach(set => plc.Set(set.Text));
            plc.Scan();
            foreach (var expect in program.Directives["expect"].Where(expect => scan >= expect.First && scan <= expect.Last))
            {
                plc.Expect(expect.Text, $"line {expect.Line}, scan {scan}:");
            }
        }

        Assert.Equal(program.Logged.Select(fault => fault.Text).Order(), plc.Status.Log.Select(fault => fault.Code.ToString()).Order());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void Random_ladders_are_drawn_and_behave_the_same(int firstSeed)
    {
        for (int seed = firstSeed; seed < firstSeed + 100; seed++)
        {
            string xml = Alike(seed, ("main.il", string.Join('\n', RandomListings.Listing(new Random(seed)))));
            Assert.Contains("<LD>", xml, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Random_ladders_with_flow_calls_and_indexes_behave_the_same()
    {
        var exports = Enumerable
            .Range(0, 100)
            .Select(seed => Alike(seed, ("main.il", new RandomFlow(new Random(seed)).Listing())))
            .ToList();

        // Both ways of writing a ladder have had their share.
        Assert.InRange(exports.Count(xml => xml.Contains("stored as a listing", StringComparison.Ordinal)), 20, 80);
        Assert.Contains(exports, xml => xml.Contains("<jump ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("LD X0 / MOV R0 V0 / LD X1 / ADD V0 1 D0", "local elements")]
    [InlineData("LD X0 / CJ P1 / LD SM0 / OUT T200 K9 / P1 / LD T200 / OUT Y0", "timer that pauses")]
    [InlineData("LD SM0 / MOV R0 Z0 / RST SM23 / LD X0 / LD X1 / AND> D0Z0 0 / ANB / OUT Y0", "index")]
    [InlineData("LD X0 / CJ P1 / OUT Y0 / P1", "middle of a rung")]
    [InlineData("LD X0 / MC N0 / LD X1 / OUT Y0 // Lamp / MCR N0", "MC")]
    public void What_LD_would_run_differently_stays_a_listing(string listing, string what)
    {
        var ladder = ("main.il", listing.Replace(" / ", "\n", StringComparison.Ordinal));
        Assert.DoesNotContain("<LD>", Alike(1, ladder), StringComparison.Ordinal);
        var warning = Assert.Single(PlcOpenExport.Of(Sources.Compile(ladder), "test", DateTime.UnixEpoch).Diagnostics);
        Assert.Contains(what, warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_files_keep_their_own_subroutine_P0() =>
        Alike(1, ("a.il", "LD X0\nCALL P0\nFEND\nP0\nLD SM0\nINC D0\nSRET"), ("b.il", "LD X1\nCALL K0\nFEND\nP0\nLD SM0\nDEC D1\nSRET"));

    [Fact]
    public void A_table_keeps_its_names_values_and_comments()
    {
        const string Table =
            "Element;Name;Type;Initial;Comment\nX0;Start;;;Green button\nD0;;;7;\nD1.3;;;TRUE;\nD2;Gain;REAL;1,5;\nD4;Steps;ARRAY[0..1] OF INT;[3, 4];";
        string xml = Alike(1, ("main.il", "LD Start\nINC D0\nRADD Gain Gain Gain"), ("elements.csv", Table));
        Assert.Contains("Green button", xml, StringComparison.Ordinal);
    }

    [Fact]
    public void The_elements_of_one_profile_are_not_read_as_those_of_another()
    {
        string xml = Exported.Of(Sources.Compile(("main.il", "LD M8000\nOUT Y0"), ("plc.toml", "plc.profile = 'fx3u'")));
        var error = Assert.Single(Sources.Compile(("plc.xml", xml)).Diagnostics, found => found.Span.Length > 0);
        Assert.Equal((Problem.BadSetting, "fx3u"), (error.Problem, error.Span.Text));
    }

    [Fact]
    public void Random_charts_behave_the_same()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Assert.Contains("<SFC>", Alike(seed, ("main.st", Chart(new Random(seed)))), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_ladder_of_contacts_and_coils_needs_nothing_of_ours()
    {
        var compilation = Sources.Compile(("main.il", "// Holds itself\nLDP X0\nOR Y0\nANI X1\nOUT Y0\nSET M0"));
        var drawing = XDocument.Parse(Exported.Of(compilation)).Descendants().Single(tag => tag.Name.LocalName == "LD");

        Assert.Empty(PlcOpenExport.Of(compilation, "test", DateTime.UnixEpoch).Diagnostics);
        Assert.Equal(
            ["comment Holds itself", "leftPowerRail ", "contact X0", "contact Y0", "contact X1", "coil Y0", "coil M0", "rightPowerRail "],
            drawing.Elements().Select(tag => $"{tag.Name.LocalName} {tag.Value}")
        );
    }

    [Fact]
    public void Tasks_ladders_C_and_awkward_text_behave_the_same() =>
        Alike(
            1,
            ("2 belts.il", "LD X0\nOUT T0 K1\nLD T0\nOUT Y0\nLD X1\nOUT C0 K2\nLD X2\nRST C0\nLD C0\nOUT Y1"),
            ("twice.c", "int Twice(int n) { int a[2] = {0, 1}; return a[a[1]]>0 && n < 1000 ? 2 * n : 1; }"),
            (
                "main.st",
                "PROGRAM Main VAR a : ARRAY[0..1] OF INT; END_VAR (* \u0001 *) M0 := a[a[0]]>0 & LEN('<&]]>') = 5; a[0] := BOOL_TO_INT(X3); D0 := DINT_TO_INT(Twice(D0 + 1)); END_PROGRAM"
            )
        );

    [Fact]
    public void Without_our_additions_a_move_a_sum_and_a_comparison_are_still_those_of_IEC()
    {
        using var plc = Xml.Run(WithoutAdditions("LD X0\nMOV K5 D0\nADD D0 2 D1\nLD> D1 6\nAND X1\nOUT Y0"));
        plc.Steps("X1=1 -> D0=0 D1=0 Y0=0", "X0=1 -> D0=5 D1=7 Y0=1");
    }

    [Theory]
    [InlineData("MAX D0 D5 3", "LADDER_MAX")]
    [InlineData("TON T0 5", "LADDER_TON")]
    [InlineData("DADD D0 D2 D4", "LADDER_DADD")]
    [InlineData("BK+ D0 D2 D4 2", "LADDER_BK_ADD")]
    [InlineData("BKCMP> D0 D2 M0 2", "LADDER_BKCMP_GT")]
    [InlineData("ANDD>= D0 D2\nOUT Y0", "LADDER_D_GE")]
    public void No_other_instruction_passes_for_one_of_IEC(string instruction, string type) =>
        Assert.Contains(Sources.Compile(("plc.xml", WithoutAdditions($"LD X0\n{instruction}"))).Diagnostics, found =>
            found.IsError && found.Span.Text == type
        );

    [Theory]
    [InlineData("5", "6")]
    [InlineData("D0", "D1")]
    public void An_operand_that_was_changed_only_in_the_drawing_is_an_error(string before, string after)
    {
        string xml = Exported
            .Of(Sources.Compile(("main.il", "LD X0\nMOV 5 D0")))
            .Replace($"<expression>{before}<", $"<expression>{after}<", StringComparison.Ordinal);
        var error = Assert.Single(Sources.Compile(("plc.xml", xml)).Diagnostics);
        Assert.Equal((Problem.BadDrawing, after), (error.Problem, error.Span.Text));
    }

    [Fact]
    public void The_command_writes_a_file_that_runs_and_never_one_of_the_sources()
    {
        using var folder = new TempFolder();
        folder.Write("belt/plc.toml", string.Empty);
        folder.Write("belt/main.il", "LD X0\nOUT Y0");

        Nanoplc.Run("export", folder["belt"], "-o", folder["belt.xml"]).Succeeded();
        Assert.True((bool)Nanoplc.Run("run", folder["belt.xml"], "--scans", "1", "--set", "X0=1", "--print", "Y0", "--json").Json["Y0"]!);
        Assert.StartsWith("<?xml", Nanoplc.Run("export", folder["belt"]).Succeeded().Out, StringComparison.Ordinal);
        Nanoplc.Run("export", folder["belt"], "-o", folder["belt/copy.xml"]).Failed(2, "outside the project");
        Nanoplc.Run("export", folder["belt.xml"], "-o", folder["belt.xml"]).Failed(2, "outside the project");
        Nanoplc.Run("export", folder["belt"], "-o", folder["main.il"]).Failed(2, "end it in .xml");
    }

    private static string WithoutAdditions(string listing)
    {
        var project = XDocument.Parse(Exported.Of(Sources.Compile(("main.il", listing))));
        project.Descendants().Where(tag => tag.Name.LocalName == "addData").Remove();
        return project.ToString();
    }

    /// <summary>Runs sources beside their export, and the export of that, on random inputs.</summary>
    [Fact]
    public void What_is_retained_and_what_is_an_interrupt_outlast_an_export()
    {
        const string Source = """
            PROGRAM Main VAR kept : INT; END_VAR VAR NON_RETAIN lost : INT; END_VAR kept := kept + 1; lost := lost + 1; END_PROGRAM
            CONFIGURATION c RESOURCE r ON PLC TASK t(INTERVAL := T#10ms, PRIORITY := 0); PROGRAM RETAIN p WITH t : Main; END_RESOURCE END_CONFIGURATION
            """;
        using var plc = new TestPlc(name: null).Start(Sources.Image(("plc.xml", Exported.Of(Sources.Compile(("main.st", Source))))));
        plc.Scan(3);
        plc.Client.Stop();
        plc.Client.Start();
        plc.Scan(2);
        plc.Expect("p.kept=5 p.lost=2");

        var every = ("plc.toml", "interrupt.Tick.every = '50ms'");
        var project = Sources.Compile(("main.st", "PROGRAM Main EI(); END_PROGRAM PROGRAM Tick D0 := D0 + 1; END_PROGRAM"), every);
        Assert.Contains(PlcOpenExport.Of(project, "test", DateTime.UnixEpoch).Diagnostics, found => found.Problem == Problem.LeftOut);
        using var ticking = new TestPlc(name: null).Start(Sources.Image(("plc.xml", Exported.Of(project)), every));
        ticking.Scan(13);
        ticking.Expect("D0=2");
    }

    private static string Alike(int seed, params (string Name, string Text)[] files)
    {
        var original = Sources.Compile([.. files, Settings]);
        string xml = Exported.Of(original);
        var imported = Sources.Compile(("plc.xml", xml), Settings);
        Assert.Subset(
            original.Diagnostics.Select(found => found.Problem).ToHashSet(),
            imported.Diagnostics.Select(found => found.Problem).ToHashSet()
        );
        byte[][] images = [original.Image!, imported.Checked(), Sources.Image(("plc.xml", Exported.Of(imported)), Settings)];
        var traces = images
            .Select(image =>
            {
                var random = new Random(seed);

                // On a board of its own, no scan is repeated on the native core, which is slow where an index reserves all registers.
                using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, new MemoryStorage())).Start(image);
                return Enumerable
                    .Range(0, 25)
                    .Select(_ =>
                    {
                        plc.Set([.. Inputs.Select(name => (name, random.Next(2))), ("R0", random.Next(-2, 3))]);
                        plc.Scan();
                        return string.Join(' ', plc.Read(Results).Select(value => value.Number));
                    })
                    .ToList();
            })
            .ToList();
        Assert.True(traces.TrueForAll(traces[0].SequenceEqual), $"seed {seed}:\n{files[0].Text}");
        return xml;
    }

    private static string Chart(Random random)
    {
        string[] steps = ["Idle", "Fill", "Heat", "Drain", "Rinse"];
        string[] actions = ["Grow", "Shrink"];
        string Some() => $"({string.Join(", ", Enumerable.Range(0, random.Pick(1, 1, 2)).Select(_ => random.Pick(steps)).Distinct())})";
        string Use() =>
            $"{random.Pick([.. actions, "Y0", "Y1", "M0"])}({random.Pick("N", "S", "R", "P", "P0", "P1", "L, T#20ms", "D, T#20ms", "SD, T#30ms", "DS, T#10ms", "SL, T#30ms")});";
        string Condition() =>
            random.Pick($":= {random.Pick(Inputs)};", $":= {random.Pick(steps)}.T > T#10ms;", $":\nLD {random.Pick(Inputs)}\nANDN X0\n");
        return $"""
            PROGRAM Main
            {string.Concat(steps.Select(step => $"{(step == "Idle" ? "INITIAL_" : null)}STEP {step}: {Use()} {Use()} END_STEP\n"))}
            {string.Concat(
                Enumerable.Range(0, 9).Select(_ =>
                    $"TRANSITION {random.Pick("", "", "(PRIORITY := 1)")} FROM {Some()} TO {Some()} {Condition()} END_TRANSITION\n"
                )
            )}
            ACTION Grow: D0 := D0 * 3 + 1; END_ACTION
            ACTION Shrink:
            LD D0
            DIV 2
            ST D0
            END_ACTION
            END_PROGRAM
            """;
    }
}
