using NanoPlc.Hal;

namespace NanoPlc.Tests;

public sealed class NativePwmTests
{
    private const int Pin = 18;
    private const long Ms = 1_000_000;

    [CFact]
    public void A_long_period_changes_at_its_end_and_goes_off_at_once()
    {
        using var chip = new ModelEsp32();
        var pwm = Open(chip, 20_000);
        long startNs = chip.NowNs;
        foreach (var (period, width, wait) in new[] { (1000, 300, 1100), (500, 100, 1500), (500, 500, 1000) })
        {
            Assert.True(pwm.Set(period * Ms, width * Ms));
            chip.Pass(wait * Ms);
        }

        Assert.True(pwm.Set(500 * Ms, 0));
        chip.Pass(2000 * Ms);
        var wave = chip.Edges();
        var changes = wave.Zip(wave.Skip(1)).Where(pair => pair.First.Level != pair.Second.Level).Select(pair => pair.Second.Ns - startNs);
        Assert.Equal([0, 300, 1000, 1300, 2000, 2100, 2500, 2600, 3000, 3600], changes.Select(ns => ns / Ms));
        Assert.All(changes, ns => Assert.InRange(ns % Ms, 0, 15_000));
    }

    [CFact]
    public void It_stays_off_when_it_is_switched_off_just_as_a_period_begins()
    {
        using var chip = new ModelEsp32();
        var pwm = Open(chip, 20_000);
        for (int lateNs = -1000; lateNs < 5000; lateNs += 20)
        {
            Assert.True(pwm.Set(2 * Ms, Ms));
            chip.Pass((2 * Ms) + lateNs);
            pwm.Set(0, 0);
            chip.Pass(10 * Ms);
            Assert.False(chip.Edges()[^1].Level);
        }
    }

    // The steps are the largest power of two that 80 MHz gives the highest frequency, up to 65,536.
    [CFact]
    public void Short_periods_come_from_a_modulator_over_the_whole_range()
    {
        foreach (var (most, steps) in new[] { (200_000, 256), (156_250, 512), (39_062, 2048), (20_000, 2048), (1100, 65_536) })
        {
            using var chip = new ModelEsp32();
            var pwm = Open(chip, most, option: 1);
            Assert.True(pwm.Set(1_000_000_000 / most, long.MaxValue));
            Assert.Equal((steps, steps), (chip.Describe(Pin).Pwm.Steps, chip.Describe(Pin).Pwm.Duty));
            Assert.True(pwm.Set(960_000, 240_000));
            Assert.Equal(((1042, steps, steps / 4), true), (chip.Describe(Pin).Pwm, chip.Describe(Pin).IsPwmInverted));

            Assert.False(pwm.Set((1_000_000_000 / most) - 1, 1000));
            Assert.Equal((0, true), (chip.Describe(Pin).Pwm.Hertz, chip.Edges()[^1].Level));
        }
    }

    [CFact]
    public void It_passes_between_the_modulator_and_the_timer_and_is_off_once_closed()
    {
        using var chip = new ModelEsp32();
        var pwm = Open(chip, 20_000);
        for (int i = 0; i < 3; i++)
        {
            Assert.True(pwm.Set(i == 0 ? long.MaxValue : 2 * Ms, i == 0 ? long.MaxValue : Ms));
            chip.Pass(Ms / 2);
            Assert.Equal((0, true), (chip.Describe(Pin).Pwm.Hertz, chip.Edges()[^1].Level));
            Assert.True(pwm.Set(100_000, 50_000));
            Assert.Equal((10_000, 2048, 1024), chip.Describe(Pin).Pwm);
        }

        chip.Chip.Close();
        Assert.Equal((0, false), (chip.Describe(Pin).Pwm.Hertz, chip.Edges()[^1].Level));
    }

    private static IPwm Open(ModelEsp32 chip, int maxHertz, int option = 0) =>
        (IPwm)
            chip.Open(
                option,
                new FastChannel
                {
                    Kind = FastKind.Pwm,
                    First = Pin,
                    MaxHertz = maxHertz,
                }
            )[0];
}
