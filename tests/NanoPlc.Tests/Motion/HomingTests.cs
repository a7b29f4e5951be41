namespace NanoPlc.Tests;

public sealed class HomingTests
{
    private const string Machine = """
        limit-negative = 'X0'
        limit-positive = 'X1'
        index = 'X3'
        max-acceleration = 400
        simulate.limit-negative = -20
        simulate.limit-positive = 20
        simulate.index = { at = 1, repeat = 3 }
        home.switch = 'X2'
        home.velocity = 20
        home.creep = 2

        """;

    // From the drawings of CiA 402, with an index at 1 + 3n: the home switch, the edge that counts, and the index that it leads to.
    public static TheoryData<int, string, double, double> Methods =>
        new()
        {
            { 1, "[-6, 6]", -20, -17 },
            { 2, "[-6, 6]", 20, 19 },
            { 3, "[6, 99]", 6, 4 },
            { 4, "[6, 99]", 6, 7 },
            { 5, "[-99, 6]", 6, 7 },
            { 6, "[-99, 6]", 6, 4 },
            { 7, "[-6, 6]", -6, -8 },
            { 8, "[-6, 6]", -6, -5 },
            { 9, "[-6, 6]", 6, 4 },
            { 10, "[-6, 6]", 6, 7 },
            { 11, "[-6, 6]", 6, 7 },
            { 12, "[-6, 6]", 6, 4 },
            { 13, "[-6, 6]", -6, -5 },
            { 14, "[-6, 6]", -6, -8 },
        };

    [Theory]
    [MemberData(nameof(Methods))]
    public void Each_method_finds_its_reference_from_anywhere(int method, string home, double edge, double index)
    {
        foreach (int start in new[] { -21, -12, 0, 12, 21 })
        {
            // The index is a step wide. A switch is seen up to a period late, at the creep speed.
            Assert.Equal(index, Homed(method, home, start), 0.0101);
            Assert.Equal(edge, Homed(method + 16, home, start), 0.0301);
        }
    }

    [Theory]
    [InlineData(33, 1)]
    [InlineData(34, 4)]
    [InlineData(35, 2)]
    [InlineData(37, 2)]
    public void The_others_take_the_next_index_or_the_place_where_it_stands(int method, double reference) =>
        Assert.Equal(reference, Homed(method, "[-6, 6]", start: 2), 0.0101);

    [Theory]
    [InlineData(23, 6)]
    [InlineData(24, 6)]
    [InlineData(25, 6.3)]
    [InlineData(26, 6.3)]
    public void A_switch_that_is_shorter_than_the_braking_distance_is_found_too(int method, double edge) =>
        Assert.Equal(edge, Homed(method, "[6, 6.3]", start: 0), 0.0301);

    [Theory]
    [InlineData("home.method = 24\nsimulate.home = [50, 60]")]
    [InlineData("home.method = 19\nsimulate.home = [50, 60]")]
    [InlineData("home.method = 24\nsimulate.home = [-15, -10]\nhome.timeout = '500ms'")]
    public void With_no_switch_in_reach_it_ends_in_ErrorStop(string keys)
    {
        using var rig = new AxisRig(AxisRig.Stepper + Machine + keys, "h:Home");
        rig.Start("h").Until("h.Error");
        Assert.InRange(rig.Scan(20).Expect("h.ErrorID=109 A.State=mcErrorStop A.Homed=0 A.Velocity=0")["Steel"], -21.2, 21.2);
    }

    [Fact]
    public void Absolute_moves_and_soft_limits_wait_for_it()
    {
        using var rig = new AxisRig(
            $"{AxisRig.Stepper}{Machine}home.method = 17\nsoft-limits = [0, 5]",
            "h:Home one:MoveAbsolute r:MoveRelative"
        );
        rig.Start("one", "Position=1 Velocity=10").Expect("one.ErrorID=7").Run("r", "Distance=-3 Velocity=10");
        rig.Start("h").Start("one", "Position=2 BufferMode=mcBuffered").Until("one.Done");
        Assert.Equal(-18, rig.Expect("h.Done=1 A.Homed=1")["Steel"], 0.0301);
        rig.Start("r").Expect("r.ErrorID=8");
    }

    [Fact]
    public void A_stop_leaves_it_unhomed()
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}{Machine}home.method = 34", "h:Home s:Stop");
        rig.Run("h").Start("h").Scan(2).Run("s").Expect("h.CommandAborted=1 A.Homed=0");
    }

    private static double Homed(int method, string home, int start)
    {
        using var rig = new AxisRig(
            $"{AxisRig.Stepper}{Machine}home.method = {method}\nsimulate.home = {home}\nsimulate.start = {start}",
            "h:Home"
        );
        rig.Start("h", "Position=100.5");
        while (rig.Plc.Number("h.Busy") != 0)
        {
            rig.Scan(50);
        }

        rig.Plc.Expect("h.Done=1 A.Homed=1 A.Position=100.5 A.State=mcStandstill", $"method {method} from {start}:");
        Assert.Equal(100.5, rig["A.ActualPosition"], 1e-9);
        return rig["Steel"];
    }
}
