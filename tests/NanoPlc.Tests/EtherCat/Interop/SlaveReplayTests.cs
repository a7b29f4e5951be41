using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;
using Command = NanoPlc.Slaves.Command;

namespace NanoPlc.Tests.EtherCatInterop;

/// <summary>The simulated slaves are sent what real ones were sent, and must answer as those did.</summary>
public sealed class SlaveReplayTests
{
    [SampleTheory]
    [InlineData(Capture.Soem)]
    [InlineData(Capture.Clocks)]
    [InlineData(Capture.Configure)]
    [InlineData(Capture.Upload)]
    public void Working_counters_and_data_are_those_of_the_real_slaves(string name)
    {
        var capture = new Capture(name);
        var clock = new VirtualClock();
        var simulated = capture.Play(new Segment(clock, capture.Rebuild()), clock);
        Assert.True(simulated.Count > 250);
        Assert.Equal(WithoutWaits([.. capture.Answers]), WithoutWaits(simulated));
    }

    [SampleFact]
    public void TwinCat_watches_slaves_that_are_in_preop_already()
    {
        var capture = new Capture(Capture.TwinCat);
        var before = new SlaveModels.HandMaster([.. new Capture(Capture.Soem).Rebuild()]);
        before.Write(0x10, "E903");
        before.Write(0x10, "EA03", position: 1);
        before.Send(Command.Bwr, 0, 0x120, "0200");
        before.Segment.Writes.Clear();

        // The capture ends before the last answer.
        Assert.Equal(capture.Answers.Select(Lasting), capture.Play(before.Segment, before.Clock).SkipLast(1).Select(Lasting));
        Assert.Equal([0x0300], before.Segment.Writes.Select(write => write.Address).Distinct());
    }

    /// <summary>Of a row of polls only the last is kept.</summary>
    private static IEnumerable<string> WithoutWaits(List<SeenDatagram> all) =>
        all.Where(
                (seen, at) =>
                    seen is not { Command: Command.Fprd, Register: 0x0130 or 0x0502 or 0x080D }
                    || all.ElementAtOrDefault(at + 1) is not { Command: Command.Fprd } next
                    || (next.Slave, next.Register) != (seen.Slave, seen.Register)
            )
            .Select(Lasting);

    /// <summary>The datagram without what depends on the moment or on the type of chip.</summary>
    private static string Lasting(SeenDatagram seen)
    {
        byte[] data = seen.Command is Command.Bwr or Command.Apwr or Command.Fpwr or Command.Lrw
            ? seen.Data
            : seen.Register switch
            {
                0x0000 or 0x0007 or (>= 0x0900 and <= 0x092C) => [],
                0x0008 => [(byte)(seen.Data[0] & 0x0C)],
                0x0110 => [(byte)(seen.Data[0] & ~2), seen.Data[1]],
                0x0502 => [(byte)(seen.Data[0] & ~0x10), seen.Data[1]],
                0x0805 or 0x080D => [(byte)(seen.Data[0] & 8)],
                >= 0x1000 => seen.Data[..Math.Min(seen.Data.Length, 6 + seen.Data[0])],
                _ => seen.Data,
            };
        return (seen with { Data = data }).ToString();
    }
}
