using NanoPlc.FastIo;

namespace NanoPlc.Tests;

public sealed class CountingTests
{
    [Theory]
    [InlineData("single", "a+ a- a+ a- a+", 3)]
    [InlineData("pulse-direction", "b+ a+ a- a+ a- b- a+", 1)]
    [InlineData("cw-ccw", "a+ a- b+ b- b+ b- b+", -2)]
    [InlineData("quadrature-x1", "a+ b+ a- b- a+ b+ a- b-", 2)]
    [InlineData("quadrature-x2", "a+ b+ a- b- a+ b+ a- b-", 4)]
    [InlineData("quadrature-x4", "b+ a+ b- a- b+ a+ b- a-", -8)]
    public void Each_mode_counts_its_edges(string mode, string edges, int count)
    {
        string settings = $"[[counter]]\nname = \"L\"\nmode = \"{mode}\"\na = \"X0\"\n{(mode == "single" ? "" : "b = \"X1\"")}";
        using var plc = TestPlc.Running(Sources.St("", ";", settings));
        plc.Scan();

        foreach (string edge in edges.Split(' '))
        {
            plc.Set($"X{edge[0] - 'a'}={(edge[1] == '+' ? 1 : 0)}");
        }

        plc.Scan();
        plc.Expect($"L.Count={count} L.Counting=1");
    }

    [Theory]
    [InlineData("1us", 50_000)]
    [InlineData("100us", 500)]
    [InlineData("1ms", 50)]
    public void The_clock_is_counted_in_its_time_base(string timeBase, int count)
    {
        using var plc = TestPlc.Running(Sources.St("", ";", $"[[counter]]\nname = \"L\"\nmode = \"time\"\ntime-base = \"{timeBase}\""));

        plc.Scan(6);

        plc.Expect($"L.Count={count}");
    }

    [Fact]
    public void Gearing_gives_positions_in_units()
    {
        using var rig = CounterRig.St("counts-per-turn = 2000 / travel-per-turn = 5 / gear = [2, 1] / invert = true");

        rig.Move(1000).Scan("L.Count=-1000 L.Position=-1.25");
    }

    [Fact]
    public void A_ring_wraps_both_ways() =>
        CounterRig.St("ring = 360").Move(725).Scan("L.Count=5").Move(-6).Scan("L.Count=359").Move(1).Scan("L.Count=0").Dispose();

    [Fact]
    public void A_range_holds_at_its_limits_and_counts_back_from_them()
    {
        using var rig = CounterRig.St("range = [-10, 100]");

        rig.Move(100).Scan("L.Count=100 L.Overflow=0").Move(30).Scan("L.Count=100 L.Overflow=1").Scan("L.Overflow=1");
        rig.Move(-1).Scan("L.Count=99 L.Overflow=0").Move(-200).Scan("L.Count=-10 L.Underflow=1").Move(3).Scan("L.Count=-7 L.Underflow=0");
    }

    [Fact]
    public void HC_Counter_holds_the_count_and_takes_Invert_as_Enable_rises()
    {
        using var rig = CounterRig.St("", "c : HC_Counter;", "c(Counter := L, Enable := M0, Invert := M1);");

        rig.Move(5).Scan("L.Count=0 L.Counting=0 c.Valid=0").Set("M0=1").Scan("c.Valid=1 c.Busy=1 L.Counting=1");
        rig.Move(7).Set("M1=1").Scan("c.Position=7.0").Move(1).Set("M0=0").Scan("L.Count=8 c.Valid=0 c.Busy=0");
        rig.Move(50).Set("M0=1").Scan("L.Count=8").Move(3).Scan("c.Position=5.0");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-7)]
    [InlineData(333)]
    [InlineData(-20_000)]
    public void The_rate_is_steady_from_one_count_a_second_up_and_ends_at_rest(int rate)
    {
        using var rig = CounterRig.St("counts-per-turn = 100");
        rig.Shaft.Rate = rate;
        rig.Plc.Scan(Math.Abs(rate) > 100 ? 30 : 300);

        for (int i = 0; i < 12; i++)
        {
            rig.Plc.Scan(9);

            // The times of the counts are known to one scan in a gate of ten.
            var values = rig.Plc.Read(["L.Frequency", "L.Velocity"]).Select(value => double.Parse($"{value}", null)).ToList();
            Assert.InRange(values[0] / Math.Abs(rate), 0.9, 1.1);
            Assert.InRange(values[1] * 100 / rate, 0.9, 1.1);
        }

        rig.Shaft.Rate = 0;
        rig.Plc.Scan(202);
        rig.Plc.Expect("L.Frequency=0.0 L.Velocity=0.0");
    }

    [Fact]
    public void A_tachometer_never_claims_more_than_the_wait_for_a_count_allows()
    {
        var tachometer = new Tachometer(10_000);
        tachometer.Reset(0, 0);

        Assert.Equal(-5000, tachometer.Update(-50, 10_000));
        Assert.Equal(-10, tachometer.Update(-50, 110_000));
        Assert.Equal(0, tachometer.Update(-50, 2_010_000));
    }

    [Theory]
    [InlineData("retain = true", 42)]
    [InlineData("", 2)]
    public void Only_a_retained_count_outlasts_a_stop_and_a_power_cut(string keys, int count)
    {
        using var rig = CounterRig.St(keys);
        rig.Move(40).Scan();

        rig.Plc.Client.Stop();
        rig.Move(9).Plc.PowerCycle();

        rig.Scan().Move(2).Scan($"L.Count={count}");
    }
}
