namespace NanoPlc.Tests;

public sealed class GantryTests
{
    private const string Blocks =
        "pair:Gantry vel:MoveVelocity@M rel:MoveRelative@M halt:Halt@M own:MoveRelative stop:Stop now:ImmediateStop nowM:ImmediateStop@M free:GearOut";

    private const string Move = "Distance=10 Velocity=50 Acceleration=1000";

    [Theory]
    [InlineData("M1=1", 101, 118)]
    [InlineData("M2=1", 0, 101)]
    [InlineData("stop.Execute=1 stop.Deceleration=5000", 117, 118)]
    public void Both_sides_take_one_ramp_whichever_fails(string cause, int slaveError, int masterError)
    {
        using var rig = Steppers("limit-positive = 'M1'\nstop-deceleration = 2000", "limit-positive = 'M2'\nstop-deceleration = 400");
        rig.Cruise(100).Do(cause);
        Assert.All(Skews(rig, 50), skew => Assert.Equal(0, skew));
        rig.Expect($"S.ErrorID={slaveError} M.ErrorID={masterError} M.Velocity=0 pair.InGear=1").Do("stop.Execute=0");
        rig.Run("rM").Run("rS").Run("rel", "Distance=-10 Velocity=50 Acceleration=1000").Scan(5);
        Assert.Equal(rig["SteelM"], rig["SteelS"]);
    }

    [Theory]
    [InlineData("pS.Enable=0")]
    [InlineData("pM.Enable=0")]
    [InlineData("now.Execute=1")]
    [InlineData("nowM.Execute=1")]
    [InlineData("M1=1")]
    [InlineData("M2=1")]
    public void A_stepper_that_is_cut_off_cuts_the_other_in_the_same_scan(string cause)
    {
        using var rig = Steppers("alarm = 'M1'", "alarm = 'M2'\nstop-deceleration = 400");
        rig.Cruise(100).Do(cause);
        Assert.All(Skews(rig, 20), skew => Assert.Equal(0, skew));
        rig.Expect("M.Velocity=0 S.Velocity=0");
    }

    [Fact]
    public void The_master_cannot_move_alone_and_the_pair_forms_again_by_itself()
    {
        using var rig = Steppers();
        rig.Do("pS.Enable=0").Scan().Expect("pair.InGear=0 pair.Busy=1 M.State=mcStandstill");
        rig.Start("rel", Move).Scan(5).Expect("rel.ErrorID=118 M.Position=0 SteelM=0");
        rig.Do("pS.Enable=1").Run("rM").Run("rel").Scan(5).Expect("pair.InGear=1 SteelM=10 SteelS=10");
    }

    [Fact]
    public void The_slave_takes_no_command_of_its_own()
    {
        using var rig = Steppers();
        rig.Start("own", Move).Start("free").Expect("own.ErrorID=19 free.ErrorID=19 pair.InGear=1");
        rig.Do("pS.Enable=0 own.Execute=0").Do("pS.Enable=1 own.Execute=1").Scan(5).Expect("S.ErrorID=122 SteelS=0");
    }

    [Fact]
    public void Steppers_with_unequal_leads_are_no_pair()
    {
        using var rig = new CouplingRig(Blocks, "pulse = 'Y0'\ndirection = 'Y1'\nlead = '30ms'", "pulse = 'Y2'\ndirection = 'Y3'");
        rig.Do("pair.Enable=1").Expect("pair.InGear=0 pair.ErrorID=10");
    }

    [Fact]
    public void They_part_only_at_rest()
    {
        using var rig = Steppers();
        rig.Cruise(50).Do("pair.Enable=0").Scan(10).Expect("pair.Busy=1 pair.InGear=1");
        rig.Run("halt", "Deceleration=500").Scan(3).Expect("pair.Busy=0 pair.InGear=0 S.State=mcStandstill");
        Assert.Equal(rig.Master + 10, rig.Run("own", Move).Slave, 1e-9);
        rig.Cruise(50).Do("pair.Enable=1").Expect("pair.Error=1 pair.ErrorID=6");
    }

    [Fact]
    public void A_jam_of_one_side_stops_both_by_the_skew()
    {
        const string Counter = "[[counter]]\nname = 'C'\na = 'X0'\nb = 'X1'\ncounts-per-turn = 100";
        using var rig = Steppers("counter = 'C'\nsimulate.stall = 'JamS'", $"stop-deceleration = 1000\n{Counter}", "pair.MaxSkew=2");
        rig.Cruise(20).Scan(30).Expect("S.ErrorID=0").Do("JamS=1").Scan(30).Expect("S.ErrorID=121 M.ErrorID=118 M.Velocity=0");
        Assert.InRange(rig["SteelM"] - rig["SteelS"], 2, 3.2);
    }

    [Theory]
    [InlineData("pS.Enable=0")]
    [InlineData("pM.Enable=0")]
    public void A_servo_keeps_up_with_one_that_runs_out(string cause)
    {
        static string Servo(int node, string steel) =>
            $"drive = 'canopen'\nnode = {node}\ncounts-per-turn = 1000\nmax-velocity = 200\nmax-acceleration = 1000\nstop-deceleration = 5000\nsimulate.position = '{steel}'\n";
        using var rig = new CouplingRig(
            Blocks,
            Servo(2, "SteelS"),
            Servo(3, "SteelM") + "[canopen]\nrole = 'master'\n[[node]]\nid = 2\n[[node]]\nid = 3\n"
        );
        rig.Do("pair.Enable=1").Until("pair.InGear").Until("pM.Status").Cruise(100).Scan(10);
        double from = rig["SteelM"];
        rig.Do(cause);
        Assert.All(Skews(rig, 200), skew => Assert.InRange(skew, -2, 2));
        Assert.InRange(rig["SteelM"] - from, 2, 100);
        Assert.Equal(rig["SteelM"], rig.Expect("M.Velocity=0 S.Velocity=0")["SteelS"], 0.05);
    }

    private static CouplingRig Steppers(string slave = "", string master = "", string inputs = "")
    {
        var rig = new CouplingRig(
            Blocks,
            $"pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 100\nsimulate.position = 'SteelS'\n{slave}",
            $"pulse = 'Y2'\ndirection = 'Y3'\ncounts-per-turn = 100\nsimulate.position = 'SteelM'\n{master}"
        );
        return rig.Do($"pair.Enable=1 {inputs}").Expect("pair.InGear=1");
    }

    private static List<double> Skews(CouplingRig rig, int scans) =>
        [.. Enumerable.Range(0, scans).Select(_ => rig.Scan()["SteelM"] - rig["SteelS"])];
}
