using NanoPlc.FastIo;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Plant;
using NanoPlc.Replay;

namespace NanoPlc.Tests.Machine;

/// <summary>The simulate keys of counters. The period is 10 ms, and scan n begins at n periods.</summary>
public sealed class PlantTests
{
    // 20 counts a millimetre.
    private const string Line = """
        [[counter]]
        name = "Line"
        a = "X0"
        b = "X1"
        counts-per-turn = 4000
        travel-per-turn = 200

        """;

    private const string Globals = "VAR_GLOBAL steel, fine : LREAL; speed : REAL; whole : DINT; jam : BOOL; END_VAR\n";

    [Theory]
    [InlineData("", 1000)]
    [InlineData("invert = true\n", -1000)]
    public void A_line_runs_at_its_rate_from_its_start_also_in_stop(string invert, long count)
    {
        using var plc = TestPlc.Running(Image(invert + "simulate = { rate = 500, start = 7.5, position = 'steel' }"));
        plc.Scan(5);
        plc.Expect("steel=27.5");
        plc.Client.Stop();
        plc.Scan(5);
        plc.Poll();
        plc.Expect("steel=57.5");
        Assert.Equal(count, Counted(plc));
    }

    [Theory]
    [InlineData("speed")]
    [InlineData("fine")]
    [InlineData("whole")]
    [InlineData("D10")]
    public void A_variable_sets_the_rate_and_another_stalls_it(string variable)
    {
        using var plc = TestPlc.Running(Image($"simulate = {{ rate = '{variable}', stall = 'jam', position = 'steel' }}"));
        plc.Scan(3);
        plc.Set($"{variable}=-200");
        plc.Scan(10);
        plc.Set("jam=1");
        plc.Scan(4);
        plc.Set($"jam=0 {variable}=100");
        plc.Scan(6);
        plc.Expect("steel=-15.0");
        Assert.Equal(-280, Counted(plc));
    }

    [Theory]
    [InlineData("0.0 / fine", 0)]
    [InlineData("1.0E300", 1e12 / 20 * 30 / 1000)]
    public void A_rate_that_is_no_number_or_absurd_does_no_harm(string rate, double position)
    {
        using var plc = TestPlc.Running(Image("simulate = { rate = 'fine', position = 'steel' }", $"fine := {rate};"));
        plc.Scan(3);
        Assert.Equal(PlcState.Run, plc.Status.State);
        Assert.Equal(position, plc.Machine.Wheel(0).Position / 20);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("invert = true\n", -1)]
    public void Marks_and_the_index_are_latched_where_they_are(string invert, int sign)
    {
        string keys = """
            index = "X2"
            probes = ["X3"]
            simulate.rate = 1000
            simulate.index.at = 33.3
            simulate.marks.X3 = { at = 12.35, width = 5, repeat = 150, invert = true }
            """;
        using var plc = TestPlc.Running(Image(invert + keys));
        var (index, mark) = (Open(plc).EdgesOf(1), Open(plc).EdgesOf(2));
        plc.Expect("X2=0 X3=1");
        plc.Scan(30);
        Assert.Equal([(Edge.Rising, 666), (Edge.Falling, 667), (Edge.Rising, 4666), (Edge.Falling, 4667)], Edges(index, sign));
        Assert.Equal([(Edge.Falling, 247), (Edge.Rising, 347), (Edge.Falling, 3247), (Edge.Rising, 3347)], Edges(mark, sign));
    }

    [Fact]
    public void A_switch_that_is_on_at_the_start_is_so_in_the_first_scan_despite_a_filter()
    {
        string keys = "simulate = { rate = 0, marks.X4 = { at = -1, width = 2 } }\n[input.X4]\nfilter = '50ms'";
        using var plc = TestPlc.Running(Image(keys, "Y0 := X4;"));
        plc.Scan();
        plc.Expect("Y0=1");
    }

    [Fact]
    public void A_shaft_goes_to_its_start_only_when_a_download_brings_another()
    {
        static byte[] From(int start, string body = ";") =>
            Image($"simulate = {{ rate = 'speed', start = {start}, position = 'steel' }}", body);
        using var plc = TestPlc.Running(From(5));
        plc.Set("speed=100");
        plc.Scan(10);
        plc.Change(From(6, "whole := whole + 1;"));
        plc.Scan(10);
        plc.Set("speed=0");
        plc.Scan();
        plc.Expect("steel=25.0");
        Assert.Equal(400, Counted(plc));
        foreach (
            var step in (Action[])
                [
                    () =>
                    {
                        plc.Client.Stop();
                        plc.Client.Start();
                    },
                    plc.PowerCycle,
                    () => plc.Start(From(6)),
                ]
        )
        {
            step();
            plc.Scan();
            plc.Expect("steel=25.0");
        }

        plc.Start(From(-3)).Scan();
        plc.Expect("steel=-3.0");
    }

    [Fact]
    public void A_simulation_can_begin_and_end_in_an_online_change()
    {
        using var plc = TestPlc.Running(Image(string.Empty));
        plc.Change(Image("simulate.rate = 100"));
        plc.Scan(10);
        plc.Change(Image(string.Empty));
        plc.Scan(10);
        Assert.Equal(200, Counted(plc));
    }

    [Fact]
    public void A_board_without_the_module_runs_the_program()
    {
        using var plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.WithMachine(clock, io, new MemoryStorage());
                board.MakeModules = own => Modules.StandardModules.OfMachine(own, null);
                return board;
            }
        ).Start(Image("simulate = { rate = 100, position = 'steel' }"));
        plc.Scan(10);
        plc.Expect("steel=0.0");
        Assert.Equal((PlcState.Run, 0), (plc.Status.State, Counted(plc)));
    }

    [Fact]
    public void A_plc_test_drives_a_line_and_sees_its_marks()
    {
        using var folder = new TempFolder();
        folder.Write("plc.toml", Line + "simulate = { rate = 'speed', position = 'steel', marks.X4 = { at = 9.5, width = 2 } }");
        folder.Write("main.st", Globals + Sources.Program(string.Empty, "Y0 := X4; Y1 := X5;"));
        folder.Write(
            "test.st",
            """
            TEST 'it'
            speed := 100.0; X5 := TRUE;
            WAIT_UNTIL(Y0, T#1s); ASSERT_EQUAL(steel, 10.0); ASSERT(Y1);
            WAIT_UNTIL(NOT Y0, T#1s); ASSERT_EQUAL(steel, 12.0);
            X4 := TRUE; WAIT_SCANS(5); ASSERT(Y0, 'a hand has not held the switch');
            END_TEST
            """
        );
        Assert.Equal("ok   it\n1 passed, 0 failed\n", Nanoplc.Run("test", folder.Path).Succeeded().Out);
    }

    [Fact]
    public void What_a_plc_test_writes_to_an_input_is_counted_and_latched()
    {
        using var folder = new TempFolder();
        folder.Write("plc.toml", Line + "mode = 'pulse-direction'\nprobes = ['X3']");
        folder.Write(
            "test.st",
            """
            TEST 'it' VAR i : INT; END_VAR
            FOR i := 1 TO 5 DO X1 := i <> 4; X0 := TRUE; X3 := i = 3; WAIT_SCANS(1); X0 := FALSE; WAIT_SCANS(1); END_FOR;
            ASSERT(NOT X0);
            END_TEST
            """
        );
        using var plc = TestPlc.Running(Compilation.ForTests(folder.Path).Checked());
        plc.Scan(12);
        Assert.Equal(3, Counted(plc));
        Assert.Equal([(Edge.Rising, 3), (Edge.Falling, 2)], Edges(Open(plc).EdgesOf(1), 1));
    }

    [Theory]
    [InlineData("simulate.start = ¦5", "nothing moves this counter")]
    [InlineData("simulate.rate = ¦'5mm/s'", "units a second with no quotes")]
    [InlineData("simulate.rate = ¦1e15", "more than 1e15 counts")]
    [InlineData("simulate.rate = ¦'jam'", "must be one variable of type INT or DINT or REAL or LREAL")]
    [InlineData("simulate = { rate = 1, position = ¦'speed' }", "must be one variable of type LREAL")]
    [InlineData("simulate = { rate = 1, stall = ¦true }", "the name of a variable")]
    [InlineData("simulate = { rate = 1, backlash = ¦1 }", "only a shaft with a motor")]
    [InlineData("simulate = { rate = 1, end-stops = ¦[1, 2] }", "must lie between the end stops")]
    [InlineData("simulate = { rate = 1, index.at = ¦1 }", "this needs an input to work, as in index = \"X2\"")]
    [InlineData("simulate = { rate = 1, marks.Y1.at = ¦1 }", "'Y1' is no input")]
    [InlineData("simulate = { rate = 1, marks.X1.at = ¦1 }", "X1 is already simulated")]
    [InlineData("simulate = { rate = 1, marks.X4.width = ¦1 }", "say where it begins")]
    [InlineData("simulate = { rate = 1, marks.X4 = { at = ¦1, width = 2, repeat = 2 } }", "less than its repeat")]
    [InlineData("simulate.follows = ¦'Feed'", "must name an axis with a pulse output")]
    [InlineData("simulate = { rate = 1, ratio = ¦2 }", "this needs an axis")]
    [InlineData("[[counter]]\nname = 'Clock'\nmode = 'time'\nsimulate.rate = ¦1", "has no terminals")]
    public void Mistakes_are_named(string keys, string message) => Refused(keys, Problem.BadSetting, message);

    [Theory]
    [InlineData("simulate.¦rte = 1", "the nearest known one is 'simulate.rate'")]
    [InlineData("simulate = { rate = 1, ¦index = 5 }", "it is a table, as in simulate.index.")]
    [InlineData("simulate = { rate = 1, marks.¦X4 = 5 }", "it is a table, as in simulate.marks.X4.")]
    public void Unknown_keys_get_a_hint(string keys, string message) => Refused(keys, Problem.UnknownKey, message);

    [Theory]
    [InlineData(PlantKind.Encoder, 0, 0, 0, 0, 0)]
    [InlineData(PlantKind.Rate, 0, 0, double.NaN, 0, 0)]
    [InlineData(PlantKind.Switch, 4, 0, 0, 2, 2)]
    [InlineData(PlantKind.Switch, 4, 0, 1, 0, 0)]
    [InlineData(PlantKind.Switch, TestBoard.Points, 0, 0, 1, 0)]
    [InlineData(PlantKind.Stepper, TestBoard.Points, 0, 0, 0, 0)]
    [InlineData(PlantKind.Position, int.MaxValue, 0, 1, 0, 0)]
    [InlineData(PlantKind.Position, 0, 0, 0, 0, 0)]
    [InlineData(PlantKind.VariableRate, 1 << 20, 1, 1, 0, 0)]
    [InlineData(PlantKind.Stall, -1, 0, 0, 0, 0)]
    [InlineData(PlantKind.Hand, 0, TestBoard.Points, 0, 0, 0)]
    [InlineData((PlantKind)99, 0, 0, 0, 0, 0)]
    public void An_unsound_row_is_refused(PlantKind kind, int a, int b, double x, double y, double z)
    {
        using var plc = TestPlc.Running(Image(string.Empty));
        var module = plc.Board.Plc.Board.Modules.OfType<PlantModule>().Single();
        int[] shaft = [(int)PlantKind.Wheel, .. new int[8]];
        int[] row = [(int)kind, a, b, .. System.Runtime.InteropServices.MemoryMarshal.Cast<double, int>([x, y, z])];
        module.Check(shaft, plc.Board.Plc.Program!.Memory);
        Assert.Throws<RefusedException>(() => module.Check([.. shaft, .. row], plc.Board.Plc.Program!.Memory));
    }

    private static void Refused(string keys, Problem problem, string message) =>
        Marked.AssertOnly("plc.toml", Line + keys, problem, message, "main.st", Program("steel := fine + speed + whole; Y0 := jam;"));

    private static string Program(string body) => Globals + Sources.Program(string.Empty, body);

    private static byte[] Image(string keys, string body = ";") => Sources.Image(("main.st", Program(body)), ("plc.toml", Line + keys));

    private static Channels Open(TestPlc plc) => plc.Board.Plc.Board.Modules.OfType<FastIoModule>().Single().Open!;

    private static long Counted(TestPlc plc) => ((ICount)Open(plc).PortOf(0)).Read();

    private static List<(Edge, double)> Edges(EdgeLog log, int sign)
    {
        List<(Edge, double)> edges = [];
        for (int cursor = 0; log.Next(ref cursor, out double count, out _) is var edge and not Edge.None;)
        {
            edges.Add((edge, sign * count));
        }

        return edges;
    }
}
