using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class StorageTests
{
    private static readonly byte[][] Images =
    [
        .. Enumerable.Range(0, 3).Select(output => Stripped(Sources.Ladder($"LD SM0 / OUT Y{output}"))),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Power_loss_at_any_byte_of_a_download_leaves_all_of_the_old_or_all_of_the_new(int earlierDownloads)
    {
        int? old = earlierDownloads == 0 ? null : earlierDownloads - 1;
        List<int?> outcomes = [];
        for (bool wasCut = true; wasCut;)
        {
            var flash = new Flash();
            using var plc = flash.Plc();
            Array.ForEach(Images[..earlierDownloads], image => plc.Start(image));
            flash.StepsLeft = outcomes.Count;
            bool accepted = Record.Exception(() => plc.Client.Download(Images[earlierDownloads])) == null;
            wasCut = flash.StepsLeft < 0;

            flash.StepsLeft = int.MaxValue;
            outcomes.Add(AfterPowerUp(plc));
            Assert.True(outcomes[^1] == earlierDownloads || !accepted, "an accepted download was lost");

            plc.Start(Images[2]);
            Assert.Equal(2, AfterPowerUp(plc));
        }

        Assert.True(outcomes.Count > Images[0].Length);
        Assert.Equal([old, earlierDownloads], outcomes.Where((outcome, i) => i == 0 || outcome != outcomes[i - 1]));
    }

    [Theory]
    [InlineData("current.a")]
    [InlineData("current.b")]
    [InlineData("program.a")]
    public void Damage_to_a_spare_file_loses_nothing(string name)
    {
        var flash = new Flash();
        using var plc = flash.Plc().Start(Images[0]).Start(Images[1]);
        flash.Damage(name);
        Assert.Equal(1, AfterPowerUp(plc));
    }

    [Theory]
    [InlineData("program.b")]
    [InlineData("current.a", "current.b")]
    public void A_damaged_program_is_a_fault_and_never_brings_the_older_one_back(params string[] names)
    {
        var flash = new Flash();
        using var plc = flash.Plc().Start(Images[0]).Start(Images[1]);
        Array.ForEach(names, flash.Damage);
        plc.PowerCycle();
        plc.Scan();
        Assert.Equal((PlcState.Fault, FaultCode.StoredProgramUnusable, false), (plc.Status.State, plc.Status.Cause, plc.Status.HasProgram));

        plc.Start(Images[2]);
        Assert.Equal(2, AfterPowerUp(plc));
    }

    [Fact]
    public void Power_up_mends_a_record_copy_that_a_cut_left_stale()
    {
        var flash = new Flash();
        using var plc = flash.Plc().Start(Images[0]);
        Dictionary<string, byte[]> before = new() { ["current.a"] = flash["current.a"], ["current.b"] = flash["current.b"] };
        plc.Start(Images[1]);
        foreach (var (stale, other) in new[] { ("current.a", "current.b"), ("current.b", "current.a") })
        {
            flash.Create(stale);
            flash.Append(stale, before[stale], 0, before[stale].Length);
            Assert.Equal(1, AfterPowerUp(plc));
            flash.Damage(other);
            Assert.Equal(1, AfterPowerUp(plc));
        }
    }

    [Fact]
    public void A_failed_read_at_power_up_does_not_let_a_download_overwrite_the_stored_program()
    {
        var flash = new Flash();
        using var plc = flash.Plc().Start(Images[0]);
        flash.IsUnreadable = true;
        plc.PowerCycle();
        flash.IsUnreadable = false;
        Assert.Throws<PlcException>(() => plc.Client.Download(Images[1][..^1]));
        Assert.Equal(0, AfterPowerUp(plc));
    }

    [Fact]
    public void Failing_storage_refuses_the_download_while_the_old_program_runs_on()
    {
        var flash = new Flash();
        using var plc = flash.Plc().Start(Images[0]);
        flash.StepsLeft = Images[1].Length + 5;
        Assert.Equal(Refusal.StorageFailed, Assert.Throws<PlcException>(() => plc.Client.Download(Images[1])).Reason);
        plc.Scan();
        Assert.True(plc.Io.GetOutput(0));
    }

    [Fact]
    public void An_image_beyond_the_slot_is_refused_at_once()
    {
        using var plc = new TestPlc((clock, io) => new Board("small", clock, io, new MemoryStorage()) { ImageBytes = 100 });
        Assert.Contains(
            "100 bytes",
            Assert.Throws<PlcException>(() => plc.Client.Download(Images[0], progress: _ => Assert.Fail("data was sent"))).Message,
            StringComparison.Ordinal
        );
    }

    private static byte[] Stripped(byte[] image) =>
        ImageWriter.Write([.. new ImageFile(image).Sections.Where(section => section.Required)]);

    /// <summary>Which of the programs runs, by the output that it drives.</summary>
    private static int? AfterPowerUp(TestPlc plc)
    {
        plc.PowerCycle();
        plc.Scan();
        Assert.NotEqual(PlcState.Fault, plc.Status.State);
        return Enumerable.Range(0, 3).Where(plc.Io.GetOutput).Select(output => (int?)output).SingleOrDefault();
    }
}
