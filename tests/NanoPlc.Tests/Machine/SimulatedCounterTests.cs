using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using static NanoPlc.Tests.Machine.Bench;

namespace NanoPlc.Tests.Machine;

public sealed class SimulatedCounterTests
{
    public static TheoryData<PulseMode> Modes => [.. Enum.GetValues<PulseMode>()];

    // A capital switches the first or the second input on, and a small letter off.
    [Theory]
    [InlineData(PulseMode.Single, "AaAaA", 3)]
    [InlineData(PulseMode.PulseDirection, "BAaAaAabAa", 2)]
    [InlineData(PulseMode.UpDown, "AaBbBbBb", -2)]
    [InlineData(PulseMode.QuadratureX1, "ABabABab", 2)]
    [InlineData(PulseMode.QuadratureX1, "BAbaBAba", -2)]
    [InlineData(PulseMode.QuadratureX1, "AaAaAaBAaAa", 0)]
    [InlineData(PulseMode.QuadratureX2, "ABabABab", 4)]
    [InlineData(PulseMode.QuadratureX2, "BAbaBbBb", -2)]
    [InlineData(PulseMode.QuadratureX4, "ABabAB", 6)]
    [InlineData(PulseMode.QuadratureX4, "BAbaB", -5)]
    public void Inputs_operated_by_hand_are_counted(PulseMode mode, string edges, long count)
    {
        var bench = new Bench(CounterOf(mode, filterNs: 1000));
        foreach (char edge in edges)
        {
            bench.Machine.SetInput(char.ToUpperInvariant(edge) - 'A', char.IsUpper(edge));
        }

        Assert.Equal(count, bench.Counted);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_turning_shaft_is_counted_both_ways(PulseMode mode)
    {
        var bench = new Bench(CounterOf(mode));
        var shaft = bench.Machine.AddShaft().AddEncoder(0, 2.5);
        shaft.Rate = 4000;
        bench.Wait(49);
        Assert.Equal(0, bench.Counted);
        bench.Wait(2);
        Assert.Equal(1, bench.Counted);
        bench.Wait(99_949);
        Assert.Equal(1000, bench.Counted);
        shaft.Rate = -1000;
        bench.Wait(1_000_000);
        Assert.Equal((mode == PulseMode.Single ? 3500 : -1500, -600.0), (bench.Counted, shaft.Position));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_year_at_an_absurd_rate_loses_no_count(PulseMode mode)
    {
        var bench = new Bench(CounterOf(mode));
        bench.Machine.AddShaft().AddEncoder(0).Rate = -1 << 24;
        bench.Wait(1_000_000L << 25);
        Assert.Equal(mode == PulseMode.Single ? 1L << 49 : -1L << 49, bench.Counted);
    }

    // At 100,000 counts a second a level lasts 5 us on one wire, and 20 us in quadrature x4.
    [Theory]
    [InlineData(PulseMode.Single, 5000, 1000)]
    [InlineData(PulseMode.Single, 5001, 0)]
    [InlineData(PulseMode.QuadratureX4, 20_000, 1000)]
    [InlineData(PulseMode.QuadratureX4, 20_001, 0)]
    public void Pulses_shorter_than_the_filter_are_not_counted(PulseMode mode, int filterNs, long count)
    {
        var bench = new Bench(CounterOf(mode, filterNs));
        bench.Machine.AddShaft().AddEncoder(0).Rate = 100_000;
        bench.Wait(10_000);
        Assert.Equal(count, bench.Counted);
    }

    [Fact]
    public void A_latch_on_the_counters_own_input_has_each_edge_with_its_count()
    {
        var bench = new Bench(CounterOf(PulseMode.Single), LatchOf(0, 0));
        bench.Machine.AddShaft().AddEncoder(0).Rate = 1000;
        bench.Wait(1700);
        Assert.Equal([(Edge.Rising, 1, 500), (Edge.Falling, 1, 1000), (Edge.Rising, 2, 1500)], bench.Edges());
    }

    [Fact]
    public void A_latch_has_the_count_of_one_source_at_the_mark_of_another()
    {
        var bench = new Bench(TrainOf(), LatchOf(5, 0));
        bench.Machine.AddShaft().AddSwitch(5, 10, 12, repeat: 25).Rate = 10_000;
        bench.Move(500, 5000);
        Assert.Equal(
            [(Edge.Rising, 100, 1000), (Edge.Falling, 120, 1200), (Edge.Rising, 350, 3500), (Edge.Falling, 370, 3700)],
            bench.Edges()
        );
    }

    [Fact]
    public void A_full_latch_notes_nothing_until_its_loss_is_taken()
    {
        var bench = new Bench(LatchOf(5, FastChannel.None));
        for (int edge = 0; edge < 9; edge++)
        {
            bench.Machine.SetInput(5, edge % 2 == 0);
            bench.Wait(1);
        }

        Assert.Equal(Edge.Rising, bench.Port<ILatch>().Take(out _, out _));
        bench.Machine.SetInput(5, false);
        var edges = bench.Edges();
        Assert.Equal([1, 2, 3, 4, 5, 6, 7], edges.SkipLast(1).Select(edge => edge.Us));
        Assert.Equal(Edge.Lost, edges[^1].Edge);
        bench.Machine.SetInput(5, true);
        Assert.Equal([(Edge.Rising, 0, 9)], bench.Edges());
    }

    [Fact]
    public void Matches_come_in_turn_each_measured_from_the_last_and_pulse_the_output()
    {
        var bench = new Bench(
            CounterOf(),
            new()
            {
                Kind = FastKind.Compare,
                Source = 0,
                First = 3,
                TimeUs = 200,
            }
        );
        var compare = bench.Port<ICompare>();
        List<long> timesUs = [];
        bench.Machine.Matched = (_, timeNs) => timesUs.Add(timeNs / 1000);
        var shaft = bench.Machine.AddShaft().AddEncoder(0);
        compare.Restart(0, drivesOutput: true);
        Assert.True(compare.Add(-1, 10) && compare.Add(50, 5) && compare.Add(7, -1));
        shaft.Rate = 1000;
        bench.Wait(9499);
        Assert.False(bench.Machine.GetOutput(3));
        bench.Wait(200);
        bench.Machine.WriteOutputs([0b10000]);
        Assert.True(bench.Machine.GetOutput(3) && bench.Machine.GetOutput(4));
        bench.Wait(2);
        Assert.False(bench.Machine.GetOutput(3));
        bench.Wait(20_000 - 9701);
        shaft.Rate = -1000;
        bench.Wait(11_600);
        Assert.Equal(3, compare.Matches);
        Assert.Equal([9500, 14_500, 31_500], timesUs);
        Assert.True(bench.Machine.GetOutput(3));
        compare.Stop();
        Assert.False(bench.Machine.GetOutput(3));
    }

    [Fact]
    public void A_match_may_come_at_once_and_a_queue_holds_sixteen()
    {
        var bench = new Bench(
            CounterOf(),
            new()
            {
                Kind = FastKind.Compare,
                Source = 0,
                First = 3,
                TimeUs = 200,
            }
        );
        var compare = bench.Port<ICompare>();
        compare.Restart(-9, drivesOutput: false);
        Assert.Equal(2 + 16, Enumerable.Range(0, 30).Count(_ => compare.Add(-1, 4)));
        Assert.Equal((2, false), (compare.Matches, bench.Machine.GetOutput(3)));
    }

    [Fact]
    public void A_pwm_changes_with_its_next_period_and_is_off_if_it_is_too_fast()
    {
        var bench = new Bench(
            new FastChannel
            {
                Kind = FastKind.Pwm,
                First = 2,
                MaxHertz = 500_000,
            }
        );
        var pwm = bench.Port<IPwm>();
        string Levels(int count) =>
            string.Concat(
                Enumerable
                    .Range(0, count)
                    .Select(_ =>
                    {
                        bool level = bench.Machine.GetOutput(2);
                        bench.Wait(1);
                        return level ? '#' : '.';
                    })
            );

        Assert.True(pwm.Set(5000, 2000));
        Assert.Equal("##...#", Levels(6));
        Assert.True(pwm.Set(4000, 3000));
        Assert.Equal("#...###.#", Levels(9));
        Assert.True(pwm.Set(4000, 0));
        Assert.Equal("##.....", Levels(7));
        Assert.True(pwm.Set(2000, 2000));
        Assert.Equal("###", Levels(3));
        Assert.False(pwm.Set(1999, 1000));
        Assert.Equal("...", Levels(3));
    }

    [Fact]
    public void Terminals_that_it_has_not_or_that_are_taken_are_lacking()
    {
        var machine = new SimulatedMachine(new VirtualClock(), new SimulatedIo(4, 2));
        Assert.Null(machine.Lacks([TrainOf(), CounterOf(), LatchOf(3, 0)]));
        Assert.Equal("input 4", machine.Lacks([LatchOf(4, -1)]));
        Assert.Equal("output 2", machine.Lacks([new() { Kind = FastKind.Pwm, First = 2 }]));
        Assert.Equal("a second channel on output 0", machine.Lacks([TrainOf(), TrainOf()]));
    }
}
