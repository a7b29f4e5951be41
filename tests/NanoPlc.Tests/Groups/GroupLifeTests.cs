using NanoPlc.Groups;
using static NanoPlc.Tests.GroupRig;

namespace NanoPlc.Tests;

/// <summary>Groups through stops, late scans, online changes and images that cannot be trusted.</summary>
public sealed class GroupLifeTests
{
    private const string Blocks = "p:MovePath m:MoveLinearAbsolute";

    // A path of every kind of row, again and again.
    private const string Endless = """
        pA.Enable := TRUE; pB.Enable := TRUE; pC.Enable := TRUE; enable.Execute := TRUE;
        Rows[0].Kind := mcRowLinear; Rows[0].Position := [4, 1];
        Rows[1].Kind := mcRowSignal;
        Rows[2].Kind := mcRowCircular; Rows[2].AuxPoint := [5, 2]; Rows[2].Position := [4, 3];
        Rows[3].Kind := mcRowBezier; Rows[3].Degree := 2; Rows[3].AuxPoint := [2, 4]; Rows[3].Position := [1, 2];
        Rows[4].Kind := mcRowDwell; Rows[4].Dwell := T#10ms;
        Rows[5].Kind := mcRowDirect;
        p.Velocity := 200; p.Acceleration := 20000; p.Tolerance := 0.1; p.Execute := NOT p.Done;
        n := n + TO_DINT(p.Done);
        """;

    [Fact]
    public void A_stop_ends_the_motion_and_a_start_finds_the_group_as_the_settings_have_it()
    {
        using var rig = new GroupRig($"{Blocks} out:RemoveAxisFromGroup o:GroupSetOverride", [Stepper(0), Stepper(1)]);
        rig.Run("out", "IdentInGroup=1").Do("o.Enable=1 o.VelFactor=0.5").Start("m", $"Position=[100] {Pace}").Scan(20).Plc.Client.Stop();
        rig.Scan().Expect("G.State=mcGroupDisabled G.Velocity=0 G.Queued=0 AxisA.Velocity=0").Plc.Client.Start();
        rig.Scan()
            .Expect("G.Axes=[1,2] G.Position=[0,0]")
            .PowerUp()
            .Start("m", $"Position=[30,40] {Pace}")
            .Scan(20)
            .Expect("G.Velocity=100");
    }

    [Fact]
    public void A_path_goes_on_through_online_changes_that_move_every_cell()
    {
        using var rig = new GroupRig(Blocks).Rows([.. Enumerable.Repeat("Linear Relative=1 Position=[3,4]", 16)]);
        rig.Start("p", $"{Pace} Written=12");
        foreach (string others in new[] { "one:GroupHalt", "one:GroupHalt two:MoveBezier", "" })
        {
            rig.Scan(12).Plc.Change(Image($"{others} {Blocks}", body: others.Length > 0 ? "D7 := D9;" : string.Empty));
            rig.Scan().Expect("p.Active=1 G.Velocity=100");
        }

        rig.Do("p.Written=-1").Await("p.Done").IsAt(48, 64);
        var refusal = Assert.Throws<PlcException>(() => rig.Plc.Change(Image(Blocks, group: "look-ahead = 8")));
        Assert.Contains("groups", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Late_scans_are_made_up_on_the_path()
    {
        using var rig = new GroupRig(Blocks);
        double[] from = rig.Start("m", $"Position=[300,400] {Pace}").Scan(20).Point;
        rig.Plc.Advance(40_000);
        rig.Scan(2).IsAt(from[0] + (6 * 0.6), from[1] + (6 * 0.8));
    }

    [Fact]
    public void A_scan_so_late_that_the_pulses_run_out_stops_the_whole_group()
    {
        using var rig = new GroupRig(Blocks, [Stepper(0), ""]);
        rig.Start("m", $"Position=[300,400] {Pace}").Scan(20).Plc.Advance(100_000);
        rig.Scan(20).Expect("m.ErrorID=107 G.FailedAxis=1 AxisB.ErrorID=118 AxisB.Velocity=0");
    }

    [Fact]
    public void A_free_scan_runs_a_path_too()
    {
        using var rig = new GroupRig(Blocks, Plain(3), "[plc]\nperiod = '0ms'", Endless);
        for (int scan = 0; scan < 2000; scan++)
        {
            rig.Plc.Poll();
            rig.Plc.Advance(250);
        }

        Assert.InRange(rig.Plc.Number("n"), 1, 10);
    }

    [Fact]
    public void Nothing_is_allocated_in_a_scan()
    {
        var clock = new Hal.Simulation.VirtualClock();
        using var plc = new TestPlc((time, io) => Replay.TestBoard.WithMachine(time, io, new Hal.Simulation.MemoryStorage()), clock: clock);
        plc.Start(Image(Blocks, Plain(3), "kinematics = 'xyzc'", Endless));
        void Run()
        {
            for (int scan = 0; scan < 200; scan++)
            {
                plc.Board.Plc.Poll();
                clock.Advance(10_000);
            }
        }

        Run();
        long paths = plc.Number("n");
        Assert.Equal(0, Allocated.By(Run));
        Assert.InRange(plc.Number("n"), paths + 3, 100);
    }

    [Fact]
    public void Any_word_of_the_section_may_be_wrong_with_no_fault()
    {
        var sections = new ImageFile(Image(Blocks, Plain(3), "kinematics = 'xyzc'\ntools = [[1, 2]]", Endless)).Sections.ToList();
        int at = sections.FindIndex(section => new ImageFile(ImageWriter.Write([section])).HasModule(GroupsModule.ModuleName));
        int[] sound = new ImageFile(ImageWriter.Write([sections[at]])).Words(SectionKind.Module);
        int[] wrongs = [-1, 0, 5, 0x4000_0000, int.MaxValue];
        int first = GroupsModule.ModuleName.Length + 1;
        var damaged = Enumerable
            .Range(first, sound.Length - first)
            .SelectMany(index =>
                wrongs.Select(int[] (wrong) => [.. sound[..index], wrong, .. sound[(index + 1)..]]).Append(sound[..index])
            );
        using var plc = new TestPlc(name: null);
        int ran = 0;
        foreach (int[] words in damaged)
        {
            var refusal = Record.Exception(() =>
                plc.Start(ImageWriter.Write([.. sections[..at], Section.OfWords(SectionKind.Module, words), .. sections[(at + 1)..]]))
            );
            Assert.True(refusal is null or PlcException, $"{string.Join(' ', words)}: {refusal}");
            plc.Scan(refusal == null ? 10 : 0);
            ran += refusal == null ? 1 : 0;
            Assert.True(plc.Board.Plc.Faults.Cause is not (FaultCode.ModuleFailed or FaultCode.DriverFailed), string.Join(' ', words));
        }

        Assert.InRange(ran, 50, 180);
    }
}
