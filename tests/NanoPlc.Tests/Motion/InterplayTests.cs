namespace NanoPlc.Tests;

/// <summary>What one block does to the command of another, or to its own once that runs.</summary>
public sealed class InterplayTests
{
    private const string Limits = "max-velocity = 40\nmax-acceleration = 400\n";

    [Fact]
    public void Inputs_count_only_while_ContinuousUpdate_stays_on()
    {
        using var rig = new AxisRig(Limits, "m:MoveAbsolute");
        rig.Start("m", "ContinuousUpdate=1 Position=10 Velocity=20")
            .Do("m.Position=12")
            .Do("m.ContinuousUpdate=0 m.Position=30")
            .Until("m.Done");
        rig.Expect("A.Position=12");
    }

    [Fact]
    public void The_current_direction_of_a_buffered_velocity_is_that_of_the_move_before()
    {
        using var rig = new AxisRig(Limits, "m:MoveRelative v:MoveVelocity");
        rig.Do("m.Distance=-5 m.Velocity=20 m.Execute=1 v.Velocity=10 v.Direction=3 v.BufferMode=4 v.Execute=1");
        Assert.All(rig.Until("v.InVelocity", "A.Velocity"), velocity => Assert.InRange(velocity, -20, -4));
        rig.Scan(5).Expect("A.Velocity=-10");
    }

    [Fact]
    public void InVelocity_stays_on_through_a_change_that_leaves_the_velocity_alone()
    {
        using var rig = new AxisRig(Limits, "set:SetPosition v:MoveVelocity");
        rig.Start("v", "Velocity=10").Until("v.InVelocity");
        Assert.Equal(0.2, rig.Start("set").Expect("v.InVelocity=1").Scan().Expect("v.InVelocity=1").Position, 1e-9);
    }

    [Fact]
    public void An_end_velocity_of_zero_is_still_reached_after_an_override()
    {
        using var rig = new AxisRig(Limits, "o:SetOverride c:MoveContinuousRelative m:MoveRelative");
        rig.Start("c", "Distance=1 Velocity=10").Until("c.InEndVelocity");
        rig.Do("o.Enable=1 o.VelFactor=0.5").Scan(2).Expect("c.InEndVelocity=1").Run("m", "Distance=1 Velocity=10 BufferMode=1");
    }

    [Theory]
    [InlineData("1E-12")]
    [InlineData("1E-40")]
    [InlineData("1E-300")]
    public void An_override_that_fades_away_pauses_a_move(string factor)
    {
        using var rig = new AxisRig(Limits, "o:SetOverride m:MoveRelative");
        rig.Start("m", "Distance=10 Velocity=10 Jerk=5000").Scan(10).Do($"o.Enable=1 o.VelFactor={factor}").Scan(20).Expect("m.Busy=1");
        rig.Do("o.VelFactor=1").Until("m.Done");
        rig.Expect("A.Position=10");
    }

    [Fact]
    public void What_is_superimposed_on_an_axis_that_brakes_gets_only_the_speed_that_is_left()
    {
        using var rig = new AxisRig("max-velocity = 40", "v:MoveVelocity s:MoveSuperimposed");
        rig.Start("v", "ContinuousUpdate=1 Velocity=30 Acceleration=1000 Deceleration=10").Scan(10).Do("v.Jerk=-1").Expect("v.ErrorID=2");
        rig.Start("s", "Distance=10 VelocityDiff=40 Acceleration=1000");
        Assert.InRange(rig.Until("s.Done", "A.Velocity").Max(), 39, 40);
    }

    [Fact]
    public void A_gentle_jerk_does_not_let_a_superimposed_move_run_away()
    {
        using var rig = new AxisRig(Limits, "s:MoveSuperimposed h:HaltSuperimposed");
        rig.Start("s", "Distance=20 VelocityDiff=20").Start("h", "Jerk=100");
        Assert.InRange(rig.Until("h.Done", "A.Velocity").Max(), 0, 20);
    }

    [Fact]
    public void A_profile_must_fit_beside_what_is_superimposed()
    {
        using var rig = new AxisRig(Limits, "s:MoveSuperimposed p:PositionProfile");
        rig.Do("Points[1].DeltaTime=T#1s Points[1].Position=20").Start("s", "Distance=100 VelocityDiff=30").Scan(20);

        // The peak of the cubic is one and a half times its mean.
        rig.Start("p", "Count=1 IsAbsolute=0 BufferMode=1").Expect("p.ErrorID=16");
        rig.Start("p", "PositionScale=0.3").Expect("p.Active=1");
    }

    [Fact]
    public void A_retained_block_does_not_stay_Busy_after_a_start()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                (
                    "main.st",
                    "PROGRAM Main VAR p : MC_Power; go : BOOL; END_VAR VAR RETAIN m : MC_MoveRelative; t : MC_TouchProbe; END_VAR\n"
                        + "p(Axis := A, Enable := TRUE); m(Axis := A, Execute := go, Distance := 10, Velocity := 1); t(Axis := A, Execute := go); END_PROGRAM"
                ),
                ("plc.toml", $"[[axis]]\nname = 'A'\nprobes = ['X3']\n{Limits}")
            )
        );
        plc.Set("go=1");
        plc.Scan(3);
        plc.Expect("m.Busy=1 t.Busy=1");
        plc.Client.Stop();
        plc.Client.Start();
        plc.Scan(3);
        plc.Expect("m.Busy=0 m.Active=0 t.Busy=0");
    }

    [Fact]
    public void A_homed_encoder_still_shows_its_velocity()
    {
        const string Encoder = "[[axis]]\nname = 'B'\ncounter = 'E'\n[[counter]]\nname = 'E'\na = 'X4'\nb = 'X5'";
        using var plc = TestPlc.Running(
            Sources.Image(("main.st", Sources.Program("h : MC_Home;", "h(Axis := B, Execute := TRUE);")), ("plc.toml", Encoder))
        );
        plc.Scan(3);
        foreach (string edge in new[] { "X4=1", "X5=1", "X4=0", "X5=0", "X4=1" })
        {
            plc.Set(edge);
            plc.Scan();
        }

        Assert.Equal(100, Math.Abs(plc.Read(["B.Velocity"])[0].LongReal), 1e-6);
    }
}
