namespace NanoPlc.Tests;

/// <summary>The worked examples of the TS600 and Xinje XDH manuals. Xinje's speeds are for a cam period of one second.</summary>
public class ManualCamTests
{
    [Fact]
    public void Straight_segments_give_the_positions_between_their_points()
    {
        using var rig = new CamRig("points = [[0, 0], [80, 30], [160, 50], [240, 20], [360, 0]]");
        Assert.All([(40, 15), (120, 40), (200, 35), (300, 10)], pair => Assert.Equal(pair.Item2, rig.Look(pair.Item1).Position, 1e-12));
        rig.Expect("C.Number=1 C.Points=5 C.MasterLength=360.0 C.Rise=0.0 look.Segment=3");
    }

    [Theory]
    [InlineData("adaptive-cubic")]
    [InlineData("adaptive-quintic")]
    public void An_adaptive_point_has_the_speed_of_the_following_chord(string law)
    {
        using var rig = new CamRig($"law = '{law}'\npoints = [[0, 0], [1000, 200], [2000, 800], [5000, 1000]]");
        Assert.All([(0, 0), (1000, 3000), (2000, 333.33), (5000, 0.0)], pair =>
            Assert.Equal(pair.Item2, rig.Look(pair.Item1, 5000).Velocity, 0.005)
        );
        Assert.Equal(3000, rig.Before(1000, 5000).Velocity, 1e-6);
    }

    [Fact]
    public void A_line_has_the_speed_of_its_chord()
    {
        using var rig = new CamRig("points = [[0, 0], [100000, 200000], [200000, 0]]");
        Assert.Equal((400000, -400000), (rig.Look(99999, 200000).Velocity, rig.Look(200000, 200000).Velocity));
    }

    [Fact]
    public void Quintics_end_with_the_printed_jerks()
    {
        using var rig = new CamRig(string.Empty, "g:GenerateCamTable");
        foreach (var (index, (slave, slope)) in new[] { (0, 0), (200, 0), (100, -1), (0, -1), (200, 0.5), (250, 0.5) }.Index())
        {
            rig.Put(index, $"Master={100 * index} Slave={slave} Law=mcLawQuintic Slope={CamRig.Text(slope)} HasSlope=1 HasCurvature=1");
        }

        rig.Run("g", "Count=6");
        Assert.All([(100, 1500000), (200, -300000), (400, 1575000)], pair =>
            Assert.Equal(pair.Item2, rig.Before(pair.Item1, 500).Jerk, 1e-3)
        );
    }

    [Theory]
    [InlineData("generate = 'eccentric'\nmaster-length = 200\nrise = 200\nradius = 50\nangle = 30", null)]
    [InlineData("", "MasterLength=200 Rise=200 Radius=50 Angle=30")]
    public void An_eccentric_cam_has_the_printed_points(string settings, string? inputs)
    {
        using var rig = Generated(settings, "EccentricCam", inputs);
        var (first, second, last) = (rig.Before(25, 200), rig.Before(175, 200), rig.Look(200, 200));
        (double Printed, double Found)[] figures =
        [
            (26.18, first.Position),
            (230.939, first.Velocity),
            (615.84, first.Acceleration),
            (9853.397, first.Jerk),
            (173.82, second.Position),
            (230.941, second.Velocity),
            (-615.849, second.Acceleration),
            (-13489.6, second.Jerk),
            (199.999, last.Velocity),
            (3199.93, last.Jerk),
        ];
        Assert.All(figures, figure => Assert.Equal(1, figure.Found / figure.Printed, 3e-5));
        Assert.Equal(175, rig["C.SyncStart"], 1e-12);
        Assert.Equal(25, rig["C.SyncEnd"], 1e-12);
    }

    [Fact]
    public void The_plain_quintic_of_the_non_reversing_example_reverses()
    {
        using var rig = new CamRig("points = [[0, 0, 'line', 1.5, 0], [200, 40, 'quintic', 0.5, 0]]");
        Assert.Equal(-8400, rig.Look(200, 200).Jerk, 1e-6);
        rig.Run("bounds", "MasterVelocity=200");
        Assert.Equal(-109.35, rig["bounds.MinVelocity"], 0.005);
        Assert.Equal(60.31, rig["bounds.MaxPosition"], 0.005);
    }

    [Theory]
    [InlineData("generate = 'non-reversing'\nmaster-length = 200\nrise = 40\nstart-slope = 1.5\nend-slope = 0.5\nleast-slope = 0.1", null)]
    [InlineData("", "MasterLength=200 Rise=40 StartSlope=1.5 EndSlope=0.5 LeastSlope=0.1")]
    public void A_non_reversing_cam_keeps_its_ends_and_its_floor(string settings, string? inputs)
    {
        using var rig = Generated(settings, "NonReversingCam", inputs);
        Assert.Equal((0, 300), (rig.Look(0, 200).Position, rig["look.Velocity"]));
        Assert.Equal((40, 100), (rig.Look(200, 200).Position, rig["look.Velocity"]));
        rig.Run("bounds", "MasterVelocity=200");
        Assert.Equal(20, rig["bounds.MinVelocity"], 1e-9);
        Assert.Equal(40, rig["bounds.MaxPosition"], 1e-9);
    }

    [Theory]
    [InlineData(
        "generate = 'trapezoid'\nmaster-length = 100\nrise = 100\naccel-share = 0.1\ndecel-share = 0.2\nstart-slope = 0.3\nend-slope = 0.5",
        null
    )]
    [InlineData("", "MasterLength=100 Rise=100 AccelShare=0.1 DecelShare=0.2 StartSlope=0.3 EndSlope=0.5")]
    public void A_trapezoid_cam_ramps_for_its_shares(string settings, string? inputs)
    {
        using var rig = Generated(settings, "TrapezoidCam", inputs);
        Assert.All([(0, 30), (5, 70), (10, 110), (80, 110), (90, 80), (100, 50)], pair =>
            Assert.Equal(pair.Item2, rig.Look(pair.Item1, 100).Velocity, 1e-9)
        );
        Assert.Equal(100, rig["look.Position"], 1e-12);
    }

    [Fact]
    public void A_flying_shear_returns_in_what_its_zones_leave()
    {
        const string Inputs = "CutLength=1000 WaitDistance=50 AccelDistance=100 SyncDistance=300 DecelDistance=100";
        using var rig = Generated(string.Empty, "FlyingShearCam", Inputs);
        rig.Expect(
            "g.ReturnDistance=450.0 g.SyncStart=150.0 g.SyncEnd=450.0 g.Stroke=400.0 C.SyncStart=150.0 C.MasterLength=1000.0 C.Rise=0.0"
        );
        Assert.All([150, 300, 449.99], master => Assert.Equal((master - 100, 500), (rig.Look(master, 500).Position, rig["look.Velocity"])));
        rig.Run("bounds", "MasterVelocity=500");
        Assert.Equal(500, rig["bounds.MaxVelocity"], 1e-9);
        Assert.Equal(-1.875 * 400 / 450 * 500, rig["bounds.MinVelocity"], 1e-9);
        Assert.Equal(0, rig["bounds.VelocityJump"], 1e-9);
    }

    [Theory]
    [InlineData("generate = 'rotary-knife'\ncut-length = 500\ndiameter = 100\nsync-angle = 30", null)]
    [InlineData("", "CutLength=500 Diameter=100 SyncAngle=30")]
    public void A_rotary_knife_is_synchronous_for_its_angle(string settings, string? inputs)
    {
        using var rig = Generated(settings, "RotaryKnifeCam", inputs);
        Assert.Equal(1, rig.Look(26.17).Velocity);
        Assert.Equal(26.180, rig["C.SyncEnd"] - rig["C.SyncStart"], 0.0005);
        Assert.Equal(100 * Math.PI, rig["C.Rise"], 1e-12);
    }

    private static CamRig Generated(string settings, string block, string? inputs)
    {
        var rig = new CamRig(settings, $"g:{block}", name: block);
        return inputs == null ? rig : rig.Run("g", inputs);
    }
}
