using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>Axes through stops, power cuts, online changes and images that cannot be trusted.</summary>
public sealed class AxisLifeTests
{
    private const string Blocks = "h:Home m:MoveAbsolute";
    private const string Move = "Velocity=50 Acceleration=500";
    private const string Retained = AxisRig.Stepper + "retain = true\nhome.method = 37";

    [Fact]
    public void A_start_forgets_a_position_that_is_not_retained()
    {
        using var rig = new AxisRig(AxisRig.Stepper, Blocks);
        rig.Run("h").Run("m", $"Position=5 {Move}").Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.Scan().Expect("A.Position=0 A.Homed=0 A.State=mcDisabled Steel=5");
    }

    [Fact]
    public void A_retained_axis_is_still_homed_after_a_stop_at_rest_and_a_power_cut()
    {
        using var rig = new AxisRig(Retained, Blocks);
        rig.Run("h", "Position=100").Run("m", $"Position=105 {Move}").Plc.Client.Stop();
        rig.Plc.PowerCycle();
        rig.Do("power.Enable=1").Expect("A.Position=105 A.Homed=1").Run("m", $"Position=107 {Move}").Expect("Steel=7");
    }

    [Fact]
    public void The_power_fail_warning_keeps_it_homed_too()
    {
        using var rig = new AxisRig(Retained + "\n[retain]\npower-fail = 'X7'", Blocks);
        rig.Run("h").Run("m", $"Position=5 {Move}").Do("X7=1").Plc.Set("X7=0");
        rig.Plc.PowerCycle();
        rig.Scan().Expect("A.Position=5 A.Homed=1");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_is_not_homed_after_a_cut_with_no_warning_or_a_stop_in_mid_move(bool stops)
    {
        using var rig = new AxisRig(Retained, Blocks);
        rig.Run("h").Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.Do("power.Enable=1").Expect("A.Homed=1").Start("m", $"Position=50 {Move}").Scan(20);
        if (stops)
        {
            rig.Plc.Client.Stop();
        }

        rig.Plc.PowerCycle();
        rig.Do("power.Enable=1").Expect("A.Homed=0").Start("m", Move).Expect("m.ErrorID=7");
    }

    [Fact]
    public void A_move_goes_on_through_online_changes_that_move_every_cell()
    {
        using var rig = new AxisRig(Retained, Blocks);
        rig.Run("h").Start("m", $"Position=20 {Move}");
        foreach (string others in new[] { "one:Halt", "one:Halt b:PositionProfile", "" })
        {
            rig.Scan(10).Plc.Change(AxisRig.Image(Retained, $"{others} {Blocks}", others.Length > 0 ? "D7 := D9;" : string.Empty));
            rig.Scan().Expect("m.Active=1 A.Velocity=50 A.Homed=1");
        }

        rig.Until("m.Done");
        rig.Expect("Steel=20");
        Assert.Contains(
            "motion",
            Assert.Throws<PlcException>(() => rig.Plc.Change(AxisRig.Image(Retained + "\nmax-jerk = 5", Blocks))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_free_scan_and_missed_scans_keep_the_time_of_a_move()
    {
        using var free = new AxisRig("[plc]\nperiod = '0ms'", "v:MoveVelocity");
        using var late = new AxisRig("", "v:MoveVelocity");
        foreach (var (rig, stepUs) in new[] { (free, 250), (late, 50_000) })
        {
            double from = Pass(rig.Start("v", "Velocity=10 Acceleration=1E9"), stepUs);
            Assert.Equal(10, Pass(rig, stepUs) - from, 1e-6);
        }
    }

    [Fact]
    public void Any_word_of_the_section_may_be_wrong_with_no_fault()
    {
        const string Rich =
            AxisRig.Stepper
            + "retain = true\nbacklash = 0.1\npitch = [[0, 0], [9, 10]]\nprobes = ['X3']\nenable = 'Y2'\nsoft-limits = [-5, 50]";
        byte[] image = AxisRig.Image(
            Rich,
            Blocks,
            "power.Enable := TRUE; h.Execute := power.Status; m.Execute := h.Done; m.Position := 3; m.Velocity := 90; m.Acceleration := 900;"
        );
        var sections = new ImageFile(image).Sections.ToList();
        int at = sections.FindIndex(section => new ImageFile(ImageWriter.Write([section])).HasModule(MotionModule.ModuleName));
        int[] sound = new ImageFile(ImageWriter.Write([sections[at]])).Words(SectionKind.Module);
        using var plc = new TestPlc(name: null);
        int ran = 0;
        foreach (
            var (index, wrong) in sound
                .Index()
                .Skip(7)
                .SelectMany(word => new[] { -1, 3, 0x4010_0000, int.MaxValue, int.MinValue }.Select(wrong => (word.Index, wrong)))
        )
        {
            int[] words = [.. sound];
            words[index] = wrong;
            var refusal = Record.Exception(() =>
                plc.Start(ImageWriter.Write([.. sections[..at], Section.OfWords(SectionKind.Module, words), .. sections[(at + 1)..]]))
            );
            Assert.True(refusal is null or PlcException, $"{index} = {wrong}: {refusal}");
            plc.Scan(refusal == null ? 15 : 0);
            ran += refusal == null ? 1 : 0;
            Assert.True(plc.Board.Plc.Faults.Cause is not (FaultCode.ModuleFailed or FaultCode.DriverFailed), $"{index} = {wrong}");
        }

        Assert.InRange(ran, 50, 450);
    }

    private static double Pass(AxisRig rig, int stepUs)
    {
        for (int us = 0; us < 1_000_000; us += stepUs)
        {
            rig.Plc.Poll();
            rig.Plc.Advance(stepUs);
        }

        return rig.Position;
    }
}
