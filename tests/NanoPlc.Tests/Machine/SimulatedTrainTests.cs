using NanoPlc.Hal;
using static NanoPlc.Tests.Machine.Bench;

namespace NanoPlc.Tests.Machine;

public sealed class SimulatedTrainTests
{
    [Fact]
    public void Pulses_come_after_the_lead_where_the_middles_are_crossed()
    {
        var bench = new Bench(TrainOf(leadUs: 2000));
        var pulses = bench.Pulses();
        Assert.True(bench.Train.Append(Fixed(4), 1000));
        Assert.True(bench.Train.Append(Fixed(2), 1000));
        bench.Wait(2374);
        Assert.Equal(1, bench.Train.Read());
        bench.Wait(1);
        Assert.Equal(2, bench.Train.Read());
        bench.Wait(9000);
        Assert.Equal(2, bench.Train.Read());
        Assert.Equal([(1, 2_125_000), (1, 2_375_000), (1, 2_625_000), (1, 2_875_000), (-1, 3_250_000), (-1, 3_750_000)], pulses);
        Assert.Equal((4, 2), (bench.Machine.Stepper(0).PulsesUp, bench.Machine.Stepper(0).PulsesDown));
    }

    [Fact]
    public void Fractions_carry_from_one_segment_to_the_next()
    {
        var bench = new Bench(TrainOf());
        var pulses = bench.Pulses();
        for (int segment = 1; segment <= 8; segment++)
        {
            bench.Move(segment * 0.375);
        }

        Assert.Equal(3, bench.Train.Read());
        Assert.Equal([1_333_333, 4_000_000, 6_666_667], pulses.Select(pulse => pulse.Ns));
    }

    [Fact]
    public void A_queue_that_has_run_dry_refuses_one_segment_and_then_starts_afresh()
    {
        var bench = new Bench(TrainOf(leadUs: 500));
        bench.Move(10.25);
        bench.Wait(501);
        Assert.False(bench.Train.Append(Fixed(20), 1000));
        var pulses = bench.Pulses();
        bench.Move(11);
        bench.Wait(500);
        Assert.Equal(11, bench.Train.Read());
        Assert.Equal([(1, 2_501_000)], pulses);
    }

    [Fact]
    public void A_full_queue_stops_the_train()
    {
        var bench = new Bench(TrainOf());
        Assert.All(Enumerable.Range(1, PulseTrains.Segments), segment => Assert.True(bench.Train.Append(Fixed(10 * segment), 1000)));
        bench.Wait(1000);
        Assert.True(bench.Train.Append(Fixed(410), 1000));
        Assert.False(bench.Train.Append(Fixed(420), 1000));
        bench.Wait(100_000);
        Assert.Equal(10, bench.Train.Read());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_pulse_follows_a_stop_or_the_opening_of_other_channels(bool reopens)
    {
        var bench = new Bench(TrainOf());
        bench.Train.Append(Fixed(-100), 1000);
        bench.Wait(300);
        if (reopens)
        {
            bench.Open(TrainOf());
        }
        else
        {
            bench.Train.Stop();
        }

        bench.Wait(5000);
        Assert.Equal((reopens ? 0 : -30, -30.0), (bench.Train.Read(), bench.Machine.Stepper(0).Position));
    }

    [Fact]
    public void A_reversal_waits_for_the_direction_to_stand_after_one_pulse_and_before_the_next()
    {
        var bench = new Bench(TrainOf(setUpNs: 20_000));
        var pulses = bench.Pulses();
        bench.Move(1, 10);
        Assert.True(bench.Machine.GetOutput(1));
        bench.Move(0, 10);
        bench.Wait(100);
        Assert.False(bench.Machine.GetOutput(1));
        Assert.Equal([(1, 5000), (-1, 45_000)], pulses);
    }

    [Fact]
    public void A_motor_without_a_direction_turns_one_way()
    {
        var bench = new Bench(TrainOf(mode: PulseMode.Single));
        bench.Move(-7);
        Assert.Equal((-7, 7.0), (bench.Train.Read(), bench.Machine.Stepper(0).Position));
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(int.MaxValue)]
    public void An_absurd_segment_takes_bounded_work_and_loses_no_count(int durationUs)
    {
        var bench = new Bench(TrainOf(), CounterOf());
        long calls = 0;
        bench.Machine.Stepper(0).AddEncoder(0, 2).Pulsed = (_, _) => calls++;
        bench.Move(1e12, durationUs);
        Assert.Equal((1_000_000_000_000, 2_000_000_000_000), (bench.Train.Read(), bench.Counted));
        Assert.InRange(calls, 1, Hal.Simulation.SimulatedMachine.MostEvents + 1);
    }

    [Fact]
    public void Random_segments_give_the_pulses_of_their_rounded_ends()
    {
        var random = new Random(9);
        var bench = new Bench(TrainOf(), CounterOf(PulseMode.QuadratureX1));
        var shaft = bench.Machine.Stepper(0).AddEncoder(0, -3);
        long target = 0,
            up = 0,
            down = 0,
            count = 0;
        for (int segment = 0; segment < 2000; segment++)
        {
            target += random.Next(-1 << random.Next(22), 1 << 20);
            long next = (long)Math.Floor((target / 65536.0) + 0.5);
            (up, down, count) = (up + Math.Max(next - count, 0), down + Math.Max(count - next, 0), next);
            bench.Move(target / 65536.0, random.Next(1, 3000));
            Assert.Equal((count, up, down, -3 * count), (bench.Train.Read(), shaft.PulsesUp, shaft.PulsesDown, bench.Counted));
        }
    }
}
