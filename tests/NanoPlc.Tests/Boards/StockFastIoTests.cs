using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>Counters, bursts and PWM on an ESP32's stock drivers, and what becomes of their pins.</summary>
public sealed class StockFastIoTests
{
    private const long One = 1 << PulseTrains.FractionBits;
    private const int X0 = 32;
    private const int X1 = 33;
    private const int Y0 = 18;
    private const int Y1 = 19;
    private const string Counter = "[[counter]]\nname = 'Wheel'\na = 'X0'\n";
    private const string Pwm = "[[pwm]]\nname = 'Fan'\noutput = 'Y0'\n";
    private const string Axis =
        "[[axis]]\nname = 'Feed'\npulse = 'Y0'\ndirection = 'Y1'\nmax-frequency = '10kHz'\ndirection-setup = '200us'\n";

    [Fact]
    public void A_counter_takes_the_edges_that_turn_its_terminals_on_and_they_stay_inputs_with_their_pulls()
    {
        var board = new DeskFastIo().Start("input.X1 = { invert = false, pull = 'down' }\n" + Counter + "b = 'X1'\nmode = 'cw-ccw'");
        board.Chip.Pulses.Feed(X0, rising: 99_999, falling: 100_000);
        board.Chip.Pulses.Feed(X1, rising: 30, falling: 29);
        Assert.Equal(100_000 - 30, board.Port<ICount>().Read());
        Assert.Equal((true, false), (board.Chip.Sense(X0), board.Chip.Sense(X1)));

        board.Chip.Levels[X0] = false;
        Assert.Equal(1, board.Desk.Pass(30).Read("M0"));
    }

    [Fact]
    public void A_read_that_misses_an_overflow_is_not_believed()
    {
        var board = new DeskFastIo().Start(Counter);
        board.Chip.Pulses.Feed(X0, 32_760, 32_760);
        Assert.Equal(32_760, board.Port<ICount>().Read());
        board.Chip.Pulses.Feed(X0, 7, 7);
        board.Chip.Pulses.Races = 1;
        Assert.Equal(32_767, board.Port<ICount>().Read());
    }

    [Fact]
    public void Downloads_use_a_pins_unit_again_and_a_ninth_pin_is_refused_until_a_reset()
    {
        var board = new DeskFastIo();
        foreach (int pin in new[] { 32, 32, 33, 25, 26, 27, 13, 18, 19, 32, 33 })
        {
            board.Chip.Pulses.Feed(pin, 3, 3);
            board.Start($"input.X0.pin = {pin}\n{Counter}").Chip.Pulses.Feed(pin, pin, pin);
            Assert.Equal(pin, board.Port<ICount>().Read());
        }

        string ninth = $"input.X0.pin = 23\n{Counter}";
        Assert.Contains("since the last reset", Assert.Throws<PlcException>(() => board.Start(ninth)).Message, StringComparison.Ordinal);
        Assert.Equal(PlcState.Run, new DeskFastIo(board.Chip).Start(ninth).Desk.Plc.State);
    }

    [Theory]
    [InlineData(PulseMode.PulseDirection, "mode = 'pulse-direction'", false)]
    [InlineData(PulseMode.PulseDirection, "[output.Y1]\ninvert = true", true)]
    [InlineData(PulseMode.UpDown, "mode = 'cw-ccw'", false)]
    public void Bursts_are_exact_and_keep_the_least_times_through_late_scans_reversals_and_stops(
        PulseMode mode,
        string more,
        bool isInverted
    )
    {
        var board = new DeskFastIo().Start(Axis + more);
        var train = board.Port<IPulseTrain>();
        var random = new Random(3);
        Waveform Seen() => new(board.Chip.Pulses.Levels, mode, (Y0, false), (Y1, isInverted));
        long target = 0;
        long dueUs = board.Desk.NowUs;
        for (int scan = 0; scan < 610; scan++)
        {
            dueUs += 10_000;
            board.Chip.VirtualUs = Math.Max(board.Desk.NowUs, dueUs + random.Next(random.Next(12) == 0 ? 15_000 : 400));
            target += scan >= 600 ? 0 : random.NextInt64(100 * One) * (scan / 7 % 3 == 0 ? -1 : 1);
            Assert.True(train.Append(target, 10_000));
            if (scan % 97 == 96)
            {
                train.Stop();
                Assert.Equal(Seen().Count, train.Read());
                target = train.Read() * One;
            }
        }

        var wave = Seen();
        long nearest = (long)Math.Floor(((double)target / One) + 0.5);
        Assert.Equal((nearest, nearest), (wave.Count, train.Read()));

        // 4/3 of 10 kHz is a pulse in 75 us.
        Assert.Equal(37_000, wave.ShortestLevelNs);
        Assert.Equal(75_000, wave.Steps.Zip(wave.Steps.Skip(1)).Min(pair => pair.Second.Ns - pair.First.Ns));
        Assert.InRange(Math.Min(wave.ShortestSetUpNs, wave.ShortestHoldNs), 200_000, 10_000_000);
        Assert.InRange(board.Chip.Pulses.LongestWaitUs, 0, 1000);
    }

    [Fact]
    public void Scans_on_time_give_even_pulses_and_a_count_of_those_that_are_out_and_a_scan_later_than_the_lead_ends_them()
    {
        var board = new DeskFastIo().Start(Axis);
        var train = board.Port<IPulseTrain>();
        long startUs = board.Desk.NowUs;
        for (int scan = 0; scan < 20; scan++)
        {
            board.Chip.VirtualUs = startUs + (scan * 10_000);
            Assert.True(train.Append((scan + 1) * 50 * One, 10_000));
            board.Chip.VirtualUs += 4100;
            Assert.Equal((scan * 50) + 21, train.Read());
        }

        board.Chip.VirtualUs = startUs + 200_000 + 20_100;
        Assert.False(train.Append(1050 * One, 10_000));
        var wave = new Waveform(board.Chip.Pulses.Levels, PulseMode.PulseDirection, (Y0, false), (Y1, false));
        Assert.Equal((1000, 1000, false), (wave.Count, train.Read(), wave.IsOn[1]));

        // The first two bursts make up for the wait for the direction.
        Assert.All(wave.Steps.Skip(100).Zip(wave.Steps.Skip(101)), pair =>
            Assert.InRange(pair.Second.Ns - pair.First.Ns, 190_000, 260_000)
        );
    }

    [Fact]
    public void PWM_follows_its_period_and_width_and_is_off_for_what_it_cannot_make_and_in_STOP()
    {
        var board = new DeskFastIo().Start(Pwm);
        var pwm = board.Port<IPwm>();
        foreach (
            var (periodNs, widthNs, can, made) in new[]
            {
                (1_000_000L, 250_000L, true, (1000, 2500)),
                (50_000, 60_000, true, (20_000, 10_000)),
                (49_999, 1000, false, (20_000, 0)),
                (5_000_000, 1500, true, (200, 3)),
                (5_000_001, 1500, false, (200, 0)),
                (500_000, 100_000, true, (2000, 2000)),
            }
        )
        {
            Assert.Equal((can, made), (pwm.Set(periodNs, widthNs), board.Chip.Pwm[Y0]));
        }

        board.Desk.Client.Stop();
        Assert.Equal((2000, 0), board.Chip.Pwm[Y0]);
    }

    [Fact]
    public void A_fast_output_is_off_from_reset_deaf_to_the_image_and_an_ordinary_one_again_in_the_next_program()
    {
        const string Analog = "analog-output.D0.pin = 'GPIO25'\n";
        var board = new DeskFastIo(new DeskFastIo().Start(Analog + Pwm).Chip);
        Assert.Equal((Y0, false), board.Chip.Writes.First());
        board.Port<IPwm>().Set(1_000_000, 500_000);
        board.Desk.Plc.Board.Io.WriteOutputs([-1, 0, 0, 0, 0, 0, 0, 0]);
        Assert.DoesNotContain(true, board.Chip.WritesTo(Y0));

        board.Start(Analog, "LD SM0 / OUT Y0 / MOV K5000 D0");
        Assert.Equal((true, false), (board.Chip.Driven(Y0), board.Chip.Pwm.ContainsKey(Y0)));
        Assert.Equal((1000, 5000), board.Chip.Pwm[25]);
    }

    [Fact]
    public void An_online_change_keeps_the_channels_and_may_not_move_their_pins()
    {
        var board = new DeskFastIo().Start(Counter + Pwm);
        var client = board.Desk.Client;
        void Change(string pins)
        {
            byte[] next = DeskFastIo.Image(pins + Counter + Pwm, "LD X0 / OUT M0 / LD X3 / OUT Y3");
            client.Download(next, new OnlineChange(client.Program().Image, new ImageFile(next)), null);
        }

        board.Chip.Pulses.Feed(X0, 9, 9);
        foreach (string pins in new[] { "input.X0.pin = 27\n", "input.X0.pull = 'none'\n", "output.Y0.pin = 23\n" })
        {
            Assert.Contains(
                "'fast-io' cannot change online",
                Assert.Throws<PlcException>(() => Change(pins)).Message,
                StringComparison.Ordinal
            );
        }

        Change(string.Empty);
        board.Desk.Plc.Board.Io.WriteOutputs([-1, 0, 0, 0, 0, 0, 0, 0]);
        Assert.Equal((PlcState.Run, 9), (board.Desk.Plc.State, board.Port<ICount>().Read()));
        Assert.DoesNotContain(true, board.Chip.WritesTo(Y0));
    }
}
