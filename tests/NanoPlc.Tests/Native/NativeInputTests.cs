using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>The interop assembly's counters, latches and compares.</summary>
public sealed class NativeInputTests
{
    private const int A = 32;
    private const int B = 33;
    private const int Mark = 25;
    private const int Cutter = 18;

    [CFact]
    public void Quadrature_is_counted_once_twice_and_four_times_over_many_overflows_and_chatter()
    {
        foreach (bool isInverted in new[] { false, true })
        {
            using var chip = new ModelEsp32();
            var shaft = new Shaft(chip, isInverted);
            var counters = chip.Open(
                isInverted ? 1 : 0,
                Counter(PulseMode.QuadratureX1),
                Counter(PulseMode.QuadratureX2),
                Counter(PulseMode.QuadratureX4)
            );
            var random = new Random(1);

            // It trembles at the hardware's limits, and is not read for a long way.
            foreach (int place in new[] { 32_767, 70_000, 0, -32_767, -66_000 })
            {
                for (int i = 0; i < 20; i++)
                {
                    shaft.TurnTo(place + random.Next(-5, 6), gapNs: 500);

                    // A changes between phases 0 and 1, while B is off, and between 2 and 3.
                    Assert.Equal(
                        [(long)Math.Ceiling(shaft.Place / 4.0), (long)Math.Ceiling(shaft.Place / 2.0), shaft.Place],
                        counters.Select(counter => ((ICount)counter).Read())
                    );
                }
            }

            Assert.Equal((0, 0), (chip.Describe(A).EdgeInterrupts - shaft.EarlyEdges, chip.Describe(B).EdgeInterrupts - shaft.EarlyEdges));
        }
    }

    [CFact]
    public void Pulses_are_counted_alone_with_a_direction_and_on_two_lines()
    {
        using var chip = new ModelEsp32();
        var counters = chip.Open(0, Counter(PulseMode.Single), Counter(PulseMode.PulseDirection), Counter(PulseMode.UpDown));
        var random = new Random(2);
        var (a, b, single, directed, twoLines) = (false, false, 0L, 0L, 0L);
        for (int i = 0; i < 2000; i++)
        {
            if (random.Next(4) == 0)
            {
                chip.Change(B, b = !b);
                twoLines -= b ? 1 : 0;
            }
            else
            {
                chip.Change(A, a = !a);
                (single, twoLines) = a ? (single + 1, twoLines + 1) : (single, twoLines);
                directed += a ? (b ? 1 : -1) : 0;
            }

            Assert.Equal([single, directed, twoLines], counters.Select(counter => ((ICount)counter).Read()));
        }
    }

    [CFact]
    public void Inputs_keep_their_pull_and_nothing_stays_taken_whichever_driver_call_fails()
    {
        FastChannel[] channels = [Counter(PulseMode.QuadratureX4), Latch(0), Compare()];
        int failures = 0;
        for (bool hasFailed = true; hasFailed; failures++)
        {
            using var chip = new ModelEsp32();
            chip.FailAfter(failures);
            hasFailed = Record.Exception(() => chip.Open(4, channels)) is InvalidOperationException;
            chip.FailAfter(-1);
            chip.Chip.Close();
            Assert.Equal(0, chip.Describe(0).Held);

            var counter = (ICount)chip.Open(4, channels)[0];
            new Shaft(chip).TurnTo(9, 1000);
            Assert.Equal((9, Pull.Down, Pull.Down), (counter.Read(), chip.Describe(A).Pull, chip.Describe(B).Pull));
            chip.Chip.Close();
            Assert.Equal(Pull.Down, chip.Describe(A).Pull);
        }

        Assert.InRange(failures, 10, 20);
    }

    [CFact]
    public void Latches_that_share_an_input_note_their_counts_and_the_time_also_while_the_flash_is_written()
    {
        using var chip = new ModelEsp32();
        var train = new FastChannel
        {
            Kind = FastKind.Train,
            First = Cutter,
            MaxHertz = 1000,
            TimeUs = 100,
        };
        var ports = chip.Open(0, Counter(PulseMode.QuadratureX4), train, Latch(0), Latch(1), Latch(FastChannel.None));
        var shaft = new Shaft(chip);
        ((IPulseTrain)ports[1]).Append(3 << PulseTrains.FractionBits, 3000);
        chip.WriteFlash(true);
        List<(Edge, long, long)> expected = [];
        foreach (var (place, isOn) in new[] { (400, true), (-7, false) })
        {
            shaft.TurnTo(place, 10_000);
            expected.Add((isOn ? Edge.Rising : Edge.Falling, place, chip.NowNs / 1000));
            chip.Change(Mark, isOn);
            chip.Pass(10_000);
        }

        shaft.TurnTo(50, 10_000);
        chip.WriteFlash(false);
        foreach (var (edge, place, timeUs) in expected)
        {
            foreach (var (port, count) in new[] { (ports[2], place), (ports[3], 3), (ports[4], 0) })
            {
                Assert.Equal((edge, count), (((ILatch)port).Take(out long taken, out long takenUs), taken));
                Assert.InRange(takenUs - timeUs, 1, 8);
            }
        }

        Assert.Empty(Drain((ILatch)ports[2]));
    }

    [CFact]
    public void A_latch_opens_while_another_input_is_changing()
    {
        using var chip = new ModelEsp32();
        for (int i = 0; i < 40; i++)
        {
            chip.Change(A, i % 2 == 0, i * 5000);
        }

        var latch = (ILatch)chip.Open(0, Latch(FastChannel.None))[0];
        chip.Pass(200_000);
        chip.Change(Mark, true);
        chip.Pass(10_000);
        Assert.Equal([Edge.Rising], Drain(latch));
    }

    [CFact]
    public void A_pulse_of_any_width_is_one_rise_and_one_fall()
    {
        using var chip = new ModelEsp32();
        var latch = (ILatch)chip.Open(0, Latch(FastChannel.None))[0];
        for (int widthNs = 100; widthNs < 8000; widthNs += 10)
        {
            chip.Pass(50_000);
            chip.Change(Mark, true);
            chip.Change(Mark, false, widthNs);
            chip.Pass(50_000);
            Assert.Equal([Edge.Rising, Edge.Falling], Drain(latch));
        }
    }

    [CFact]
    public void A_full_latch_says_so_once_and_costs_no_more_interrupts_until_it_is_emptied()
    {
        using var chip = new ModelEsp32();
        var ports = chip.Open(0, Latch(FastChannel.None), Latch(FastChannel.None));
        for (int i = 0; i < 1001; i++)
        {
            chip.Change(Mark, i % 2 == 0);
            chip.Pass(30_000);
        }

        Assert.Equal(17, chip.Describe(Mark).EdgeInterrupts);
        Edge[] full = [.. Enumerable.Range(0, 16).Select(i => i % 2 == 0 ? Edge.Rising : Edge.Falling), Edge.Lost];
        Assert.Equal(full, Drain((ILatch)ports[0]));

        chip.Change(Mark, false);
        Assert.Equal(full, Drain((ILatch)ports[1]).Take(17));
        chip.Pass(30_000);
        Assert.Equal([Edge.Falling], Drain((ILatch)ports[0]));
    }

    [CFact]
    public void A_compare_switches_its_output_within_35us_of_each_match_for_its_width()
    {
        using var chip = new ModelEsp32();
        var compare = (ICompare)chip.Open(0, Counter(PulseMode.QuadratureX4), Compare())[1];
        var shaft = new Shaft(chip);
        compare.Restart(0, drivesOutput: true);
        Assert.True(compare.Add(-1, 40_000) && compare.Add(5000, 1000) && compare.Add(2000, -1) && compare.Add(-1, -1));
        List<long> reachedNs = [];
        foreach (var (place, beyond) in new[] { (40_000, 40_300), (41_000, 41_200), (39_000, 38_000) })
        {
            shaft.TurnTo(place, 1000);
            reachedNs.Add(chip.NowNs);
            shaft.TurnTo(beyond, 1000);
        }

        var edges = chip.Edges().Skip(1).ToList();
        Assert.Equal([true, false, true, false, true, false], edges.Select(edge => edge.Level));
        Assert.All(edges.Chunk(2).Zip(reachedNs), match =>
        {
            Assert.InRange(match.First[0].Ns - match.Second, -1000, 35_000);
            Assert.InRange(match.First[1].Ns - match.First[0].Ns, 100_000, 108_000);
        });

        // Far from any match the timer has little to do: two looks in 5 ms.
        long alarms = chip.Describe(0).Alarms;
        chip.Pass(1_000_000_000);
        Assert.InRange(chip.Describe(0).Alarms - alarms, 200, 410);
        Assert.Equal(3, compare.Matches);
    }

    [CFact]
    public void A_compare_matches_at_once_holds_16_entries_and_stops_with_its_output_off()
    {
        using var chip = new ModelEsp32();
        var compare = (ICompare)chip.Open(0, Counter(PulseMode.QuadratureX4), Compare())[1];
        compare.Restart(-10, drivesOutput: false);
        Assert.True(compare.Add(-1, 4) && compare.Add(-1, 6) && compare.Add(long.MaxValue, 1));
        Assert.Equal((2, false), (compare.Matches, chip.Edges()[^1].Level));

        compare.Restart(long.MinValue, drivesOutput: false);
        Assert.Equal(16, Enumerable.Range(0, 20).Count(_ => compare.Add(-1, -1)));
        compare.Restart(3, drivesOutput: true);
        Assert.True(compare.Add(3, -1) && compare.Add(-1, 1));
        Assert.True(chip.Edges()[^1].Level);
        compare.Stop();
        new Shaft(chip).TurnTo(5, 100_000);
        Assert.Equal((3, false), (compare.Matches, chip.Edges()[^1].Level));
    }

    private static FastChannel Counter(PulseMode mode) =>
        new()
        {
            Kind = FastKind.Counter,
            Mode = mode,
            First = A,
            Second = mode == PulseMode.Single ? FastChannel.None : B,
            TimeNs = 200,
        };

    private static FastChannel Latch(int source) =>
        new()
        {
            Kind = FastKind.Latch,
            First = Mark,
            Source = source,
        };

    private static FastChannel Compare() =>
        new()
        {
            Kind = FastKind.Compare,
            First = Cutter,
            Source = 0,
            TimeUs = 100,
        };

    private static List<Edge> Drain(ILatch latch) =>
        [.. Enumerable.Range(0, 100).Select(_ => latch.Take(out long _, out long _)).TakeWhile(edge => edge != Edge.None)];

    /// <summary>An encoder, from a place where both its lines are off.</summary>
    private sealed class Shaft
    {
        private readonly ModelEsp32 _chip;
        private readonly bool _isInverted;

        public Shaft(ModelEsp32 chip, bool isInverted = false)
        {
            (_chip, _isInverted) = (chip, isInverted);
            chip.Change(A, isInverted);
            chip.Change(B, isInverted);
            chip.Pass(10_000);
        }

        public long Place { get; private set; }

        /// <summary>Those that each line had in going off.</summary>
        public int EarlyEdges => _isInverted ? 1 : 0;

        public void TurnTo(long place, long gapNs)
        {
            while (Place != place)
            {
                Place += Math.Sign(place - Place);
                _chip.Pass(gapNs);
                _chip.Change(A, (Place & 3) is 1 or 2 != _isInverted);
                _chip.Change(B, (Place & 3) >= 2 != _isInverted);
            }
        }
    }
}
