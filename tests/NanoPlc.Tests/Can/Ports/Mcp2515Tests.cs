using NanoPlc.Hal;

namespace NanoPlc.Tests;

public sealed class Mcp2515Tests : IDisposable
{
    private readonly Mcp2515Model _model = new();

    private Mcp2515 Chip => field ??= new Mcp2515(_model, Mcp2515Timing.For(16_000_000, 500_000));

    public void Dispose() => _model.Dispose();

    [Theory]
    [InlineData(8, 10, 87.5)]
    [InlineData(8, 20, 85)]
    [InlineData(8, 50, 87.5)]
    [InlineData(8, 100, 85)]
    [InlineData(8, 125, 87.5)]
    [InlineData(8, 250, 87.5)]
    [InlineData(8, 500, 75)]
    [InlineData(16, 10, 87.5)]
    [InlineData(16, 20, 87.5)]
    [InlineData(16, 50, 87.5)]
    [InlineData(16, 100, 87.5)]
    [InlineData(16, 125, 87.5)]
    [InlineData(16, 250, 87.5)]
    [InlineData(16, 500, 87.5)]
    [InlineData(16, 800, 80)]
    [InlineData(16, 1000, 75)]
    public void The_timing_makes_the_rate_exactly_and_keeps_the_data_sheets_rules(int megahertz, int kilobits, double samplePercent)
    {
        Assert.Equal(CanState.Active, new Mcp2515(_model, Mcp2515Timing.For(megahertz * 1_000_000, kilobits * 1000)).State);
        var (prescaler, propagation, phase1, phase2, jump) = _model.Timing;
        int quanta = 1 + propagation + phase1 + phase2;
        Assert.Equal(megahertz * 1000, kilobits * prescaler * quanta);
        Assert.Equal(samplePercent, 100.0 * (quanta - phase2) / quanta);
        Assert.True(phase2 >= 2 && phase2 > jump && propagation + phase1 >= phase2 && _model.IsOnBus);
    }

    [Theory]
    [InlineData(8_000_000, 800_000)]
    [InlineData(8_000_000, 1_000_000)]
    [InlineData(16_000_000, 5_000)]
    [InlineData(16_000_000, 0)]
    [InlineData(0, 500_000)]
    public void Some_rates_cannot_be_made(int hertz, int bitRate) => Assert.Equal(Mcp2515Timing.None, Mcp2515Timing.For(hertz, bitRate));

    [Theory]
    [MemberData(nameof(VirtualCanBusTests.Frames), MemberType = typeof(VirtualCanBusTests))]
    public void Every_kind_of_frame_passes_both_ways(string frame)
    {
        Assert.True(Chip.Send(CanRig.Frame(frame)));
        Assert.Equal(frame, _model.Transmit());
        _model.Hear(frame);
        _model.Hear(frame);
        Assert.Equal([frame, frame], CanRig.Drain(Chip));
    }

    [Fact]
    public void Frames_leave_in_order_whenever_the_bus_takes_them()
    {
        var random = new Random(1);
        List<string?> left = [];
        _model.Deselected = () => left.Add(random.Next(4) == 0 ? _model.Transmit() : null);
        var frames = Enumerable.Range(0, 500).Select(number => $"{random.Next(0x800):X3}#{number:X4}").ToList();
        frames.ForEach(frame => Assert.Contains(true, Enumerable.Range(0, 100).Select(_ => Chip.Send(CanRig.Frame(frame)))));
        Chip.Close();
        Assert.Equal(frames, left.OfType<string>());
        Assert.False(_model.IsOnBus);
    }

    [Fact]
    public void Frames_that_come_between_any_two_transfers_keep_their_order()
    {
        var random = new Random(2);
        var chip = Chip;
        int count = 0;
        _model.Deselected = () =>
        {
            if (count < 2000 && random.Next(3) == 0)
            {
                _model.Hear($"123#{count++:X4}");
            }
        };
        List<string> heard = [];
        while (count < 2000)
        {
            heard.AddRange(CanRig.Drain(chip));
        }

        int swaps = heard.Zip(heard.Skip(1)).Count(pair => string.CompareOrdinal(pair.First, pair.Second) > 0);
        Assert.Equal((0, heard.Count), (swaps, heard.Distinct().Count()));
        Assert.InRange(heard.Count, 1500, 2000);
    }

    [Fact]
    public void A_third_frame_is_an_overrun_unless_a_send_has_made_room()
    {
        var chip = Chip;
        Array.ForEach(["001#", "002#", "003#"], _model.Hear);
        chip.Send(CanRig.Frame("100#"));
        Array.ForEach(["004#", "005#"], _model.Hear);
        Assert.Equal((CanState.Active, CanState.Active, 1), (chip.State, chip.State, chip.Overruns));
        Assert.Equal(["001#", "002#", "004#", "005#"], CanRig.Drain(chip));
    }

    [Fact]
    public void It_stays_off_after_bus_off_and_joins_again_without_its_old_frames()
    {
        Chip.Send(CanRig.Frame("100#01"));
        _model.ErrorFlags = 0x15;
        Assert.Equal(CanState.Passive, Chip.State);
        _model.ErrorFlags = 0x35;
        Assert.Equal((CanState.BusOff, CanState.BusOff, false), (Chip.State, Chip.State, _model.IsOnBus));
        Assert.False(Chip.Send(CanRig.Frame("100#02")));
        Chip.Restart();
        Chip.Send(CanRig.Frame("100#03"));
        Assert.Equal((CanState.Active, "100#03", null), (Chip.State, _model.Transmit(), _model.Transmit()));
    }

    [Theory]
    [InlineData((byte)0x00)]
    [InlineData((byte)0xFF)]
    public void A_chip_that_is_gone_gives_no_frames_and_is_missing(byte level)
    {
        var chip = Chip;
        _model.StuckAt = level;
        Assert.Empty(CanRig.Drain(chip));
        Assert.Equal(CanState.Missing, chip.State);
        Assert.Throws<InvalidOperationException>(() => new Mcp2515(_model, Mcp2515Timing.For(8_000_000, 125_000)));
    }

    [Fact]
    public void A_chip_that_has_been_reset_is_missing()
    {
        var chip = Chip;
        _model.Reset();
        Assert.Equal(CanState.Missing, chip.State);
    }
}
