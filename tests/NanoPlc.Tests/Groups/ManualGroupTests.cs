namespace NanoPlc.Tests;

/// <summary>The vendors' worked examples of interpolation, with figures that were worked out apart from this program.</summary>
public sealed class ManualGroupTests
{
    private const string Arc = "l:MoveLinearAbsolute c:MoveCircularAbsolute place:GroupSetPosition";
    private const string Fast = "Velocity=200000 Acceleration=2E6";

    [Fact]
    public void The_long_clockwise_arc_of_radius_100_sweeps_270_degrees()
    {
        using var rig = new GroupRig(Arc);
        rig.Run("place", "Position=[100,-100]").Start("c", $"CircMode=mcRadius AuxPoint=[-100] PathChoice=mcClockwise {GroupRig.Pace}");
        var track = rig.Until("c.Done");
        track.KeepsRadius(100, [0, -100], 1e-6);
        Assert.Equal(471.239, track.Length + Track.Distance(track[0], [100, -100]), 0.005);
        Assert.True(track.Nearest(0, -200) < 0.01 && track.Nearest(-100, -100) < 0.01);
        rig.Expect("G.Position=[0,0]");
    }

    [Theory]
    [InlineData(0, 60000)]
    [InlineData(1, 80000)]
    public void An_offset_is_added_to_one_move_or_to_all(int keep, double next)
    {
        const string Pace = "Acceleration=250000 Jerk=5E6";
        using var rig = new GroupRig("l:MoveLinearAbsolute s:GroupSuperimposed clear:GroupClearOffset");
        rig.Start("l", $"Position=[50000] Velocity=50000 {Pace}").Scan(20);
        rig.Run("s", $"Distance=[20000] VelocityDiff=50000 {Pace} Keep={keep}").Await("l.Done").IsAt(70000, 0);
        rig.Run("l", "Position=[60000]").IsAt(next, 0).Expect($"G.Offset[0]={next - 60000}");
        rig.Run("clear").IsAt(next, 0).Run("l").IsAt(60000, 0);
    }

    [Fact]
    public void A_line_and_then_an_arc_through_three_points()
    {
        using var rig = new GroupRig(Arc);
        var line = rig.Start("l", $"Position=[100000,150000] {Fast}").Until("l.Done");
        Assert.Equal(180277.56, line.Length + Track.Distance(line[0], [0, 0]), 0.01);
        Assert.InRange(line.Nearest(83514.476, 125271.71), 0, 0.01);
        var arc = rig.Start("c", $"AuxPoint=[150000,130000] EndPoint=[200000,0] {Fast}").Until("c.Done");
        arc.KeepsRadius(122927.446, [80454.545, 28636.364], 0.002);
        Assert.Equal(202367.12, arc.Length + Track.Distance(arc[0], line[^1]), 3.0);
        rig.Expect("G.Position=[200000,0]");
    }

    [Fact]
    public void An_arc_through_three_points_takes_the_time_of_its_s_curve()
    {
        using var rig = new GroupRig(Arc);
        var arc = rig.Start("c", "AuxPoint=[50000,25000] EndPoint=[100000,0] Velocity=20000 Acceleration=100000 Jerk=200000")
            .Until("c.Done");
        arc.KeepsRadius(62500, [50000, -37500], 1e-5);
        Assert.Equal(115911.90, arc.Length, 0.2);
        Assert.InRange(arc.Seconds, 6.428051, 6.428051 + (2 * GroupRig.Period));
    }

    [Fact]
    public void Arcs_in_space_by_their_centre_and_by_their_radius()
    {
        const string Pace = "Velocity=4000 Acceleration=1E5";
        using var rig = new GroupRig(Arc, GroupRig.Plain(3));
        rig.Run("place", "Position=[1000,0,0]");
        var arc = rig.Start("c", $"CircMode=mcCenter AuxPoint=[2000,1000,1000] EndPoint=[3000,0,0] PathChoice=mcLongPath {Pace}")
            .Until("c.Done");
        arc.KeepsRadius(1732.051, [2000, 1000, 1000], 0.001);
        Assert.Equal(8750.712, arc.Length + Track.Distance(arc[0], [1000, 0, 0]), 0.3);

        rig.IsAt(3000, 0, 0).Run("place", "Position=[0,0,0]");
        arc = rig.Start("c", "CircMode=mcRadius AuxPoint=[0,600,800] EndPoint=[1000,0,0] PathChoice=mcShortPath").Until("c.Done");
        arc.KeepsRadius(1000, [500, 692.820, -519.615], 0.001);
        Assert.Equal(1000 * Math.PI / 3, arc.Length + Track.Distance(arc[0], [0, 0, 0]), 0.1);
    }

    [Theory]
    [InlineData("mcClockwise", 1)]
    [InlineData("mcCounterClockwise", -1)]
    public void A_helix_of_three_turns_ends_above_its_start(string choice, int setsOutInY)
    {
        using var rig = new GroupRig(Arc, GroupRig.Plain(3));
        rig.Start(
            "c",
            $"CircMode=mcCenter AuxPoint=[65536,10000] EndPoint=[131072,0,131072] Turns=3 Pitch=100000 PathChoice={choice} {Fast}"
        );
        var helix = rig.Until("c.Done");
        helix.KeepsRadius(66294.55, [65536, 10000], 0.01);
        Assert.Equal(1285129.25, helix.Length + Track.Distance(helix[0], [0, 0, 0]), 50.0);
        Assert.Equal(setsOutInY, Math.Sign(helix[1][1]));
        rig.IsAt(0, 0, 300000);
    }

    [Fact]
    public void A_whole_ellipse_and_a_cubic_curve()
    {
        using var rig = new GroupRig("e:MoveEllipse b:MoveBezier");
        var ellipse = rig.Start("e", "Center=[0,4] SemiAxis=[0,4] SecondRadius=3 Velocity=10 Acceleration=200").Until("e.Done");
        Assert.All(ellipse, point => Assert.Equal(1, Math.Pow(point[0] / 3, 2) + Math.Pow((point[1] - 4) / 4, 2), 1e-4));
        Assert.Equal(22.10349, ellipse.Length + Track.Distance(ellipse[0], [0, 0]), 0.005);
        Assert.True(ellipse.First(point => point[0] != 0)[0] < 0, "clockwise from the bottom is to the left");

        rig.Start("b", "FirstPoint=[1000,-15000] SecondPoint=[20000,-17000] EndPoint=[24000,10000] Velocity=20000 Acceleration=2E5");
        Assert.InRange(rig.Until("b.Done").Nearest(10875, -10750), 0, 1);
        rig.IsAt(24000, 10000);
    }

    [Fact]
    public void A_tool_is_offset_from_the_flange_and_turns_with_it()
    {
        const string Blocks = "l:MoveLinearAbsolute place:GroupSetPosition pick:GroupSelectTool put:GroupWriteTool get:GroupReadTool";
        using var rig = new GroupRig(Blocks, GroupRig.Plain(4), "kinematics = 'xyzc'\ntools = [[20, 30, 40], [20, 10]]");
        rig.Run("place", "Position=[100,200,300,0] CoordSystem=mcACS").Run("pick", "Tool=1").IsAt(120, 230, 340, 0);
        rig.Run("place", "Position=[100,200,300,90]").IsAt(70, 220, 340, 90);

        rig.Run("put", "Tool=9 Offset=[100,2000,30,15]").Do("get.Tool=9 get.Enable=1").Expect("get.Valid=1 get.Offset=[100,2000,30,15,0]");
        rig.Run("place", "Position=[30000,70000,5000,90]").Run("pick", "Tool=9").IsAt(28000, 70100, 5030, 105).Expect("G.Tool=9");

        rig.Run("place", "Position=[0,0,0,0]").Run("pick", "Tool=2").IsAt(20, 10, 0, 0);
        rig.Start("l", $"Position=[20,10,0,90] {GroupRig.Pace}")
            .Until("l.Done", "AxisA.Position", "AxisB.Position")
            .KeepsRadius(Math.Sqrt(500), [20, 10], 1e-6);
        rig.HasJoints(30, -10, 0, 90).IsAt(20, 10, 0, 90);
    }
}
