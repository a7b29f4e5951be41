using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests.Machine;

/// <summary>The simulate keys of axes. Most tests play the train themselves, so that no motion block takes part.</summary>
public sealed class PlantAxisTests
{
    // 100 steps a millimetre.
    private const string Feed = """
        [[axis]]
        name = "Feed"
        pulse = "Y0"
        direction = "Y1"
        counts-per-turn = 500
        travel-per-turn = 5
        lead = "1ms"

        """;

    // 400 counts a millimetre.
    private const string Scale = """

        [[counter]]
        name = "Scale"
        a = "X0"
        b = "X1"
        counts-per-turn = 4000
        travel-per-turn = 10

        """;

    private const string Main = "VAR_GLOBAL steel, web : LREAL; END_VAR PROGRAM Main steel := steel; web := web; END_PROGRAM";

    [Theory]
    [InlineData("", 1)]
    [InlineData("invert = true\n", -1)]
    public void Switches_are_where_the_settings_put_them(string invert, int sign)
    {
        string keys = """
            limit-negative = "NOT X2"
            limit-positive = "X3"
            index = "X5"
            home = { method = 19, velocity = 10, switch = "X4" }
            [axis.simulate]
            start = 20
            limit-negative = -1.1
            limit-positive = 50.07
            home = [0.07, 2]
            index = { at = 1, width = 0.1 }
            """;
        using var plc = Running(Feed + invert + keys);
        plc.Expect("X2=1 X3=0 X4=0 X5=0");
        (int Hundredths, string Levels)[] places =
        [
            (-950, "0000"),
            (-110, "0000"),
            (-109, "1000"),
            (6, "1000"),
            (7, "1010"),
            (100, "1011"),
            (110, "1011"),
            (111, "1010"),
            (200, "1010"),
            (201, "1000"),
            (605, "1001"),
            (5006, "1000"),
            (5007, "1100"),
            (9000, "1100"),
        ];
        foreach (var (hundredths, levels) in places)
        {
            Move(plc, sign * (hundredths - 2000));
            Assert.Equal(
                (hundredths, levels),
                (hundredths, string.Concat(Enumerable.Range(2, 4).Select(x => plc.Machine.ReadInput(x) ? 1 : 0)))
            );
        }
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("invert = true\n", -1)]
    public void The_encoder_and_the_true_position_are_behind_backlash_and_end_stops(string invert, int sign)
    {
        string keys = "counter = 'Scale'\nsimulate = { start = 10, backlash = 0.25, end-stops = [4, 13], position = 'steel' }";
        using var plc = Running(Feed + invert + keys + Scale);
        Move(plc, sign * 200);
        Assert.Equal(800, PortOf(plc, FastKind.Counter).Read());
        Move(plc, sign * 100);
        Assert.Equal(500, PortOf(plc, FastKind.Counter).Read());
        Move(plc, sign * 900);
        Assert.Equal(1200, PortOf(plc, FastKind.Counter).Read());
        plc.Scan();
        plc.Expect("steel=13.0");
    }

    [Theory]
    [InlineData("counter = 'Scale'", "", 800)]
    [InlineData("counter = 'Scale'", "invert = true", -800)]
    [InlineData("", "simulate.follows = 'feed'", 800)]
    [InlineData("", "simulate = { follows = 'Feed', ratio = -0.75 }", -600)]
    [InlineData("", "", 0)]
    public void A_counter_measures_the_axis_that_it_is_on(string axisKeys, string counterKeys, long count)
    {
        using var plc = Running(Feed + axisKeys + Scale + counterKeys);
        Move(plc, 200);
        Assert.Equal(count, PortOf(plc, FastKind.Counter).Read());
    }

    [Fact]
    public void An_index_of_the_encoder_comes_once_in_each_of_its_turns()
    {
        using var plc = Running(Feed + "counter = 'Scale'\nsimulate.index.at = 1" + Scale + "index = 'X5'");
        foreach (int steps in (int[])[100, 600, 1100])
        {
            Move(plc, steps);
            Assert.Equal(steps != 600, plc.Machine.ReadInput(5));
        }
    }

    [Fact]
    public void An_encoder_axis_and_its_counter_have_one_shaft()
    {
        string axis = "[[axis]]\nname = 'Master'\ncounter = 'Scale'\nsimulate = { rate = 50, position = 'steel' }";
        using var plc = Running(axis + Scale + "simulate = { start = 3, position = 'web' }");
        plc.Scan(11);
        plc.Expect("steel=8.0 web=8.0");
    }

    [Fact]
    public void A_plc_test_homes_an_axis_and_finds_the_steel_where_it_was_sent()
    {
        using var folder = new TempFolder();
        folder.Write(
            "plc.toml",
            Feed
                + """
                limit-negative = "NOT X2"
                index = "X5"
                home = { method = 1, velocity = 20, creep = 5 }
                simulate = { start = 30, limit-negative = 0, index.at = 2.5, position = "steel", stall = "jam" }
                """
        );
        folder.Write(
            "main.st",
            """
            VAR_GLOBAL steel : LREAL; jam : BOOL; END_VAR
            PROGRAM Main VAR power : MC_Power; home : MC_Home; move : MC_MoveAbsolute; go : BOOL; target : LREAL; END_VAR
            power(Axis := Feed, Enable := TRUE);
            home(Axis := Feed, Execute := power.Status);
            move(Axis := Feed, Execute := go, Position := target, Velocity := 100.0, Acceleration := 1000.0, Deceleration := 1000.0);
            END_PROGRAM
            TEST 'it'
            ASSERT(X2); ASSERT_EQUAL(steel, 30.0);
            WAIT_UNTIL(Main.home.Done, T#10s);
            Main.target := 40.0; Main.go := TRUE; WAIT_UNTIL(Main.move.Done, T#2s); WAIT_SCANS(2);
            ASSERT_EQUAL(steel, 42.5);
            Main.go := FALSE; jam := TRUE; WAIT_SCANS(1);
            Main.target := 50.0; Main.go := TRUE; WAIT_UNTIL(Main.move.Done, T#2s);
            ASSERT_EQUAL(steel, 42.5);
            END_TEST
            """
        );
        Assert.Equal("ok   it\n1 passed, 0 failed\n", Nanoplc.Run("test", folder.Path).Out);
    }

    [Theory]
    [InlineData("simulate.rate = ¦5", "a motor moves this shaft")]
    [InlineData("simulate.limit-positive = ¦5", "as in limit-positive = \"X2\"")]
    [InlineData("simulate.backlash = ¦-1", "must not be negative")]
    [InlineData("simulate = { start = ¦-1, end-stops = [0, 9] }", "between the end stops")]
    [InlineData("counter = 'Scale'\nsimulate.start = 1" + Scale + "simulate.start = ¦2", "this shaft already has that")]
    [InlineData("counter = 'Scale'" + Scale + "simulate.follows = ¦'Feed'", "follows that already")]
    [InlineData(Scale + "simulate.follows = ¦'Fed'", "Feed")]
    [InlineData(Scale + "simulate = { follows = 'Feed', ratio = ¦0 }", "must not be 0")]
    [InlineData("[[axis]]\nname = 'Ghost'\nsimulate.start = ¦1", "has no terminals")]
    [InlineData("[[axis]]\nname = 'Bare'\npulse = 'Y2'\nindex = 'X5'\nsimulate.index.at = ¦1", "say how often it comes")]
    public void Mistakes_are_named(string keys, string message) =>
        Marked.AssertOnly("plc.toml", Feed + keys, Problem.BadSetting, message, "main.st", Main);

    private static TestPlc Running(string settings) => TestPlc.Running(Sources.Image(("main.st", Main), ("plc.toml", settings)));

    private static ICount PortOf(TestPlc plc, FastKind kind)
    {
        var channels = plc.Board.Plc.Board.Modules.OfType<NanoPlc.FastIo.FastIoModule>().Single().Open!;
        return (ICount)channels.PortOf(Array.FindIndex(channels.Wanted, channel => channel.Kind == kind));
    }

    private static void Move(TestPlc plc, long count)
    {
        SimulatedMachine machine = plc.Machine;
        var train = (IPulseTrain)PortOf(plc, FastKind.Train);
        train.Stop();
        Assert.True(train.Append(Bench.Fixed(count), 100_000));
        plc.Advance(101_000);
        machine.CatchUp();
    }
}
