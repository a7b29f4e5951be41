using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>The interop assembly's pulse trains, as a drive on their pins would see them.</summary>
public sealed class NativeTrainTests
{
    private const long One = 1 << PulseTrains.FractionBits;
    private const long Ms = 1_000_000;
    private const int LeadUs = 5000;
    private const int StandNs = 5000;

    private static readonly PulseMode[] Modes = [PulseMode.PulseDirection, PulseMode.UpDown, PulseMode.QuadratureX4];

    [CFact]
    public void Each_step_comes_when_the_line_crosses_the_middle_between_two_counts()
    {
        foreach (var mode in Modes)
        {
            using var chip = new ModelEsp32();
            var train = (IPulseTrain)chip.Open(0, Train(mode, 20_000))[0];
            var random = new Random((int)mode);
            long startNs = chip.NowNs + (LeadUs * 1000L);
            List<(double Ns, int Direction)> expected = [];
            long position = 0;
            for (int i = 0; i < 200; i++)
            {
                // A rest before each reversal leaves the direction its time.
                int durationUs = random.Next(500, 3000);
                long distance = i % 10 == 0 ? 0 : random.NextInt64(durationUs * One / 50) * (i / 10 % 3 == 1 ? -1 : 1);
                Assert.True(train.Append(position + distance, durationUs));
                double from = (double)position / One;
                double to = (double)(position += distance) / One;
                int direction = Math.Sign(distance);
                for (double count = Math.Floor(from + 0.5); count != Math.Floor(to + 0.5); count += direction)
                {
                    expected.Add((startNs + ((count + (direction * 0.5) - from) / (to - from) * durationUs * 1000), direction));
                }

                startNs += durationUs * 1000L;
                chip.Pass(startNs - (LeadUs * 1000L) - chip.NowNs);
            }

            chip.Pass(20 * Ms);
            var steps = Seen(chip, mode).Steps;
            Assert.Equal(expected.Select(step => step.Direction), steps.Select(step => step.Direction));
            Assert.All(expected.Zip(steps), pair => Assert.InRange(pair.Second.Ns - pair.First.Ns, 0, 8000));
            Assert.InRange(steps.Count, 2000, 4000);
        }
    }

    [CFact]
    public void Counts_and_least_times_hold_through_stops_dry_queues_reversals_and_late_interrupts()
    {
        for (int seed = 0; seed < 24; seed++)
        {
            using var chip = new ModelEsp32();
            var random = new Random(seed);
            bool isInverted = seed % 2 == 1;
            chip.Lateness(500, seed % 4 < 2 ? 3000 : 40_000);
            var ports = chip.Open(isInverted ? 1 : 0, [.. Modes.Select((mode, i) => Train(mode, 25_000, 2 * i))]);
            var targets = new long[Modes.Length];
            for (int round = 0; round < 150; round++)
            {
                int durationUs = random.Next(1, 2000);
                for (int i = 0; i < Modes.Length; i++)
                {
                    var train = (IPulseTrain)ports[i];
                    targets[i] += random.NextInt64(-durationUs * One / 40, durationUs * One / 40);
                    if (random.Next(30) == 0)
                    {
                        train.Stop();
                    }
                    else if (train.Append(targets[i], durationUs))
                    {
                        continue;
                    }

                    long stoppedAt = train.Read();
                    chip.Pass(200_000);
                    Assert.Equal((stoppedAt, stoppedAt), (train.Read(), Seen(chip, Modes[i], 2 * i, isInverted).Count));
                    targets[i] = stoppedAt * One;
                }

                chip.Pass(random.Next(25) == 0 ? 8 * Ms : durationUs * 1000L);
            }

            chip.Pass(200 * Ms);
            for (int i = 0; i < Modes.Length; i++)
            {
                var wave = Seen(chip, Modes[i], 2 * i, isInverted);
                long nearest = (long)Math.Floor(((double)targets[i] / One) + 0.5);
                Assert.Equal((nearest, nearest), (wave.Count, ((IPulseTrain)ports[i]).Read()));

                // A quarter of the 40 us of a pulse at full speed.
                Assert.InRange(wave.ShortestLevelNs, 10_000, 100_000);
                Assert.InRange(Math.Min(wave.ShortestSetUpNs, wave.ShortestHoldNs), StandNs, 100_000);
            }
        }
    }

    [CFact]
    public void The_highest_rate_is_kept_without_a_gap_while_the_flash_is_written()
    {
        using var chip = new ModelEsp32();
        var train = (IPulseTrain)chip.Open(0, Train(PulseMode.Single, 70_000))[0];
        for (int i = 1; i <= PulseTrains.Segments; i++)
        {
            Assert.True(train.Append(i * 700 * One, 10_000));
        }

        chip.WriteFlash(true);
        chip.Pass(405 * Ms + 10_000);
        var steps = Seen(chip, PulseMode.Single).Steps;
        Assert.Equal(28_000, steps.Count);
        Assert.All(steps.Zip(steps.Skip(1)), pair => Assert.InRange(pair.Second.Ns - pair.First.Ns, 14_286 - 4000, 14_286 + 4000));
    }

    [CFact]
    public void A_queue_that_is_dry_or_full_refuses_and_then_starts_from_the_count()
    {
        using var chip = new ModelEsp32();
        var train = (IPulseTrain)chip.Open(0, Train(PulseMode.PulseDirection, 20_000))[0];
        Assert.True(train.Append(10 * One, 1000));
        chip.Pass(7 * Ms);
        Assert.False(train.Append(20 * One, 1000));
        chip.Pass(7 * Ms);
        Assert.Equal([false, false], Seen(chip, PulseMode.PulseDirection).IsOn);

        Assert.All(Enumerable.Range(11, PulseTrains.Segments), count => Assert.True(train.Append(count * One, 1000)));
        Assert.False(train.Append(0, 1000));
        foreach (var (target, durationUs) in new[] { (long.MaxValue, 1000), (long.MinValue, 1000), (One << 40, 1000), (One, 0) })
        {
            Assert.False(train.Append(target, durationUs));
        }

        Assert.True(train.Append(7 * One, 1000));
        chip.Pass(100 * Ms);
        var wave = Seen(chip, PulseMode.PulseDirection);
        Assert.Equal((13, 7), (wave.Steps.Count, wave.Count));
    }

    [CFact]
    public void Closing_ends_the_pulse_under_way_and_then_switches_every_line_off()
    {
        using var chip = new ModelEsp32();
        var train = (IPulseTrain)chip.Open(0, Train(PulseMode.PulseDirection, 100))[0];
        train.Append(2 * One, 40_000);

        // The first step is a quarter of the way through.
        chip.Pass((15 * Ms) + 20_000);
        Assert.Equal([true, true], Seen(chip, PulseMode.PulseDirection).IsOn);
        chip.Chip.Close();
        chip.Pass(100 * Ms);
        var wave = Seen(chip, PulseMode.PulseDirection);
        Assert.Equal((1, false, false), (wave.Count, wave.IsOn[0], wave.IsOn[1]));
        Assert.InRange(wave.ShortestLevelNs, 100_000, 105_000);
        Assert.InRange(wave.ShortestHoldNs, StandNs, 2 * StandNs);
    }

    [CFact]
    public void Closing_takes_quadrature_lines_off_as_steps_that_keep_their_least_times()
    {
        for (int count = 1; count <= 3; count++)
        {
            using var chip = new ModelEsp32();
            var train = (IPulseTrain)chip.Open(0, Train(PulseMode.QuadratureX4, 10_000))[0];
            train.Append(count * One, count * 100);

            // The last step is half a count before the end.
            chip.Pass((LeadUs + (count * 100) - 40) * 1000L);
            Assert.Equal(count, train.Read());
            chip.Chip.Close();
            var wave = Seen(chip, PulseMode.QuadratureX4);
            Assert.Equal([false, false], wave.IsOn);

            // Half of the 100 us of a count at full speed.
            Assert.All(wave.Steps.Zip(wave.Steps.Skip(1)), pair => Assert.InRange(pair.Second.Ns - pair.First.Ns, 50_000, 110_000));
        }
    }

    [CFact]
    public void A_torn_reading_of_the_timer_does_not_hurry_a_move()
    {
        using var chip = new ModelEsp32();
        var train = (IPulseTrain)chip.Open(0, Train(PulseMode.PulseDirection, 20_000))[0];
        chip.TearTimer();
        Assert.True(train.Append(10 * One, 10_000));
        long startNs = chip.NowNs + (LeadUs * 1000L);
        chip.Pass(20 * Ms);
        Assert.Equal(Enumerable.Range(0, 10), Seen(chip, PulseMode.PulseDirection).Steps.Select(step => (int)((step.Ns - startNs) / Ms)));
    }

    private static FastChannel Train(PulseMode mode, int maxHertz, int pin = 0) =>
        new()
        {
            Kind = FastKind.Train,
            Mode = mode,
            First = pin,
            Second = mode == PulseMode.Single ? FastChannel.None : pin + 1,
            TimeNs = StandNs,
            TimeUs = LeadUs,
            MaxHertz = maxHertz,
        };

    private static Waveform Seen(ModelEsp32 chip, PulseMode mode, int pin = 0, bool isInverted = false) =>
        new(chip.Edges(), mode, (pin, isInverted), (pin + 1, isInverted));
}
