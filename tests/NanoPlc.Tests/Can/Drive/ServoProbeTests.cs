using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>The touch probes of a drive. The first sees a mark from 10.123 to 12.345, and again every 20.</summary>
public sealed class ServoProbeTests
{
    public static TheoryData<string, int> Kinds =>
        new()
        {
            { "single", 250 },
            { "single", 4000 },
            { "continuous", 1000 },
            { "continuous", 4000 },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Either_edge_is_exact_both_ways_and_an_old_count_is_never_taken_again(string mode, int cycleUs)
    {
        var rig = Rig($"probes = ['drive both']\nprobe-mode = '{mode}'", cycleUs).Start("vel", "Velocity=100");
        Assert.Equal(10.123, Probed(rig, "TriggerEdge=0"), 1e-9);
        Assert.Equal(30.123, Probed(rig, string.Empty), 1e-9);
        Assert.Equal(52.345, Probed(rig.Wait(50), "TriggerEdge=1"), 1e-9);
        rig.Run("abs", "Position=60 Velocity=100").Start("probe").Wait(100).Expect("probe.Busy=1");

        // The same count as before, and then the same again.
        for (int pass = 0; pass < 2; pass++)
        {
            rig.Start("probe", "TriggerEdge=2").Run("abs", "Position=45").Expect("probe.Done=1").Run("abs", "Position=60");
            Assert.Equal(52.345, rig["probe.RecordedPosition"], 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void An_edge_that_is_still_on_its_way_when_the_block_starts_again_does_not_count(string mode, int cycleUs)
    {
        var rig = Rig($"probes = ['drive']\nprobe-mode = '{mode}'", cycleUs)
            .Start("probe")
            .Do("probe.Execute=0")
            .Start("vel", "Velocity=100");
        while (rig.Steel < 10.123)
        {
            rig.Cycles(1);
        }

        Assert.Equal(30.123, Probed(rig, string.Empty), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_window_skips_edges_and_the_count_may_wrap(string mode, int cycleUs)
    {
        const int Count = int.MaxValue - 50_200;
        var rig = Rig($"probes = ['drive', 'drive index']\nprobe-mode = '{mode}'", cycleUs, Count).Start("vel", "Velocity=100");
        string window = $"WindowOnly=1 FirstPosition={(Count / 1000) + 45} LastPosition={(Count / 1000) + 90}";
        Assert.Equal((Count / 1000.0) + 50.123, Probed(rig, window), 1e-6);
        Assert.Equal((Count / 1000.0) + 70.123, Probed(rig, string.Empty), 1e-6);
        rig.Motor.IndexEvery = 25_000;
        Assert.Equal((Count / 1000.0) + 75, rig.Run("other", "TriggerInput=1")["other.RecordedPosition"], 1e-6);
    }

    [Fact]
    public void A_feed_ends_past_its_mark_on_an_inverted_axis_in_the_simulator()
    {
        var rig = ModeRig.Of("invert = true\nprobes = ['X0', 'drive']\nsimulate.probe1 = { at = 7.5, width = 1 }", 1000);
        Assert.Equal(-17.5, rig.Run("feed", "Distance=50 FeedDistance=10 Velocity=100 TriggerInput=1").Steel, 1e-9);
    }

    [Fact]
    public void An_abort_switches_it_off_and_a_lost_drive_or_an_edge_that_is_not_mapped_is_an_error()
    {
        var rig = Rig("probes = ['drive']", 1000).Start("probe").Wait(10);
        Assert.Equal(0x11, rig.Model.ProbeFunction);
        Assert.Equal(0, rig.Run("abort").Wait(10).Expect("probe.CommandAborted=1").Model.ProbeFunction);
        rig.Start("probe", "TriggerEdge=1").Expect("probe.ErrorID=2");
        rig.Start("probe", "TriggerEdge=0").Wait(10).Showing(ServoCell.Online, 0, 1).Expect("probe.ErrorID=13");
        Assert.Equal(10.123, Probed(rig.Run("reset").Start("vel", "Velocity=100"), string.Empty), 1e-9);
    }

    [Fact]
    public void The_switches_of_an_inverted_drive_are_the_signals_of_its_axis()
    {
        const string Keys =
            "invert = true\nlimit-negative = 'drive'\nlimit-positive = 'drive'\nhome.switch = 'drive'\nsimulate = { limit-negative = -5, home = [2, 4] }";
        var rig = ModeRig.Of(Keys, 1000).Run("abs", "Position=3 Velocity=50").Expect("A.HomeSwitch=1 A.LimitNegative=0");
        rig.Start("vel", "Velocity=-50").Until("vel.Error").Expect("A.ErrorID=100 A.HomeSwitch=0 A.LimitNegative=1 A.LimitPositive=0");
    }

    private static ModeRig Rig(string keys, int cycleUs, int count = 0) => ModeRig.Of(keys, cycleUs, model =>
        {
            (model.FirstProbe.From, model.FirstProbe.To, model.FirstProbe.Every) = (10_123, 12_345, 20_000);
            model.PowerUp(count);
        });

    private static double Probed(ModeRig rig, string inputs) => rig.Run("probe", inputs)["probe.RecordedPosition"];
}
