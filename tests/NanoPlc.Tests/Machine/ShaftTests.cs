using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using static NanoPlc.Tests.Machine.Bench;

namespace NanoPlc.Tests.Machine;

public sealed class ShaftTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_switch_is_operated_between_its_ends(bool isInverted)
    {
        var bench = new Bench(TrainOf());
        bench.Machine.Stepper(0).AddSwitch(4, 10, 20, isInverted: isInverted).AddSwitch(5, -Shaft.Far, -3);
        foreach (int place in (int[])[0, 9, 10, 20, 21, 900, 20, 10, 9, -2, -3, -900, 30])
        {
            bench.Move(place);
            Assert.Equal((place is >= 10 and <= 20 != isInverted, place <= -3), (bench.Machine.ReadInput(4), bench.Machine.ReadInput(5)));
        }
    }

    [Fact]
    public void An_index_narrower_than_a_step_is_latched_to_the_encoders_count_both_ways()
    {
        var bench = new Bench(TrainOf(), CounterOf(), LatchOf(4, 1));
        bench.Machine.Stepper(0).AddEncoder(0, 20).AddSwitch(4, 50.25, 50.5, repeat: 200);
        bench.Move(300);
        Assert.Equal([1005, 1010, 5005, 5010], bench.Edges().Select(edge => edge.Count));
        bench.Move(-200);
        Assert.Equal([5010, 5005, 1010, 1005, -2990, -2995], bench.Edges().Select(edge => edge.Count));
    }

    [Fact]
    public void Backlash_is_lost_at_each_reversal()
    {
        var bench = new Bench(TrainOf());
        var shaft = bench.Machine.Stepper(0).SetBacklash(2.5);
        foreach (var (motor, load) in ((int, double)[])[(10, 10), (8, 10), (7, 9.5), (0, 2.5), (2, 2.5), (1, 2.5), (10, 10)])
        {
            bench.Move(motor);
            Assert.Equal(load, shaft.Position);
        }
    }

    [Fact]
    public void Steps_are_lost_at_an_end_stop_in_a_stall_and_by_slip()
    {
        var bench = new Bench(TrainOf(), CounterOf());
        var shaft = bench.Machine.Stepper(0).SetEndStops(0, 100).AddEncoder(0);
        shaft.Position = 40;
        bench.Move(90);
        Assert.Equal((100.0, 60), (shaft.Position, bench.Counted));
        bench.Move(80);
        shaft.IsStalled = true;
        bench.Move(50);
        shaft.IsStalled = false;
        bench.Move(45);
        shaft.Slip(-6);
        Assert.Equal((79.0, 39, 45), (shaft.Position, bench.Counted, bench.Train.Read()));
    }

    [Fact]
    public void A_turning_shaft_stands_at_an_end_stop_and_in_a_stall()
    {
        var bench = new Bench(CounterOf());
        var shaft = bench.Machine.AddShaft().SetEndStops(-5, 30).AddEncoder(0);
        shaft.Rate = 1000;
        bench.Wait(50_000);
        shaft.Rate = -1000;
        bench.Wait(10_000);
        shaft.IsStalled = true;
        bench.Wait(10_000);
        shaft.IsStalled = false;
        bench.Wait(3000);
        Assert.Equal((17.0, 17), (shaft.Position, bench.Counted));
    }

    [Fact]
    public void A_shaft_keeps_its_place_and_its_encoder_when_channels_are_opened_anew()
    {
        var bench = new Bench(TrainOf(), CounterOf());
        var shaft = bench.Machine.Stepper(0).AddEncoder(0);
        bench.Move(33);
        bench.Open(CounterOf(PulseMode.QuadratureX2), TrainOf());
        bench.Move(-5);
        Assert.Equal((28.0, -5), (shaft.Position, bench.Counted));
    }

    [Fact]
    public void Once_open_the_machine_allocates_nothing()
    {
        var bench = new Bench(
            TrainOf(),
            CounterOf(),
            LatchOf(4, 1),
            new()
            {
                Kind = FastKind.Compare,
                Source = 1,
                First = 3,
                TimeUs = 5,
            }
        );
        bench.Machine.Stepper(0).AddEncoder(0, 4).AddSwitch(4, 0, 3, repeat: 70);
        bench.Machine.AddShaft().AddSwitch(5, 0, 1, repeat: 2).Rate = 5000;
        var (train, latch, compare) = (bench.Train, bench.Port<ILatch>(), bench.Port<ICompare>());
        int[] levels = [0];
        void Scan(int from, int to)
        {
            for (int scan = from; scan < to; scan++)
            {
                bench.Machine.ReadInputs(levels);
                latch.Take(out _, out _);
                compare.Add(-1, 100);
                train.Append(Fixed(100 * scan), 1000);
                bench.Machine.WriteOutputs(levels);
                bench.Wait(1000);
            }
        }

        Scan(0, 2);
        Assert.Equal((0, 1900), (Allocated.By(() => Scan(2, 20)), train.Read()));
    }
}
