namespace NanoPlc.Tests;

/// <summary>A bus whose cycle is the scan.</summary>
public sealed class CyclicBusTests
{
    private static readonly byte[] Image = NotingBus.Using(Sources.St("n : INT;", "n := n + 1;", "[plc]\nperiod = \"1ms\""));

    private readonly NotingBus _bus = new(1000) { BeatUs = 300 };

    [Fact]
    public void Scans_fall_on_its_beat_and_follow_it_while_modules_see_whole_periods()
    {
        using var plc = new TestPlc(_bus.Describe).Start(Image);
        foreach (int driftUs in (int[])[0, 2, -1, 0, 0])
        {
            _bus.BeatUs += driftUs;
            plc.Advance(plc.Board.Plc.DueUs - plc.NowUs);
            plc.Poll();
        }

        Assert.Equal([300, 1300, 2302, 3301, 4301], _bus.BegunUs);
        Assert.Equal([0, 1000, 2000, 3000, 4000], _bus.GridsUs.Select(gridUs => gridUs - _bus.GridsUs[0]));
        Assert.Equal(["begin", "sense", "act", "end", "begin"], _bus.Calls[..5]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_deadline_lies_after_its_next_poll(bool isStopped)
    {
        using var plc = new TestPlc(_bus.Describe).Start(Image);
        if (isStopped)
        {
            plc.Client.Stop();
        }

        _bus.DueUs = 120;
        Assert.Equal((120, 120, 120), (plc.Poll(), plc.Board.Plc.DueUs, _bus.DeadlineUs));
        plc.Start(Sources.Ladder("LD X0 / OUT Y0"));
        Assert.Equal(10_000, plc.Poll());
    }
}
