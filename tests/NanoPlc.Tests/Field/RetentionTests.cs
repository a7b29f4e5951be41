using static NanoPlc.Tests.RetainingPrograms;

namespace NanoPlc.Tests;

/// <summary>Which values are retained.</summary>
public sealed class RetentionTests
{
    private readonly Flash _flash = new();

    [Fact]
    public void Retained_values_outlast_a_stop_and_a_power_cut_and_the_rest_do_not()
    {
        using var plc = TestPlc.Running(InStep);
        plc.Scan(7);
        plc.Client.Stop();
        plc.Client.Start();
        plc.Expect("n=7 D1000=7 plain=0");
        plc.Scan(3);
        plc.Client.Stop();
        plc.PowerCycle();
        plc.Expect("n=10 table[20]=200 r=10.0 wide=-10 D1000=10 plain=0");
    }

    [Fact]
    public void A_write_in_STOP_is_saved()
    {
        using var plc = TestPlc.Running(InStep);
        plc.Client.Stop();
        plc.Set("n=77");
        plc.Scan(11);
        plc.PowerCycle();
        plc.Expect("n=77");
    }

    [Fact]
    public void Values_follow_their_name_and_type_across_a_download()
    {
        const string Types = "TYPE Part : STRUCT {0} count : INT; mass : REAL; END_STRUCT; Mode : ({1}Idle, Busy); END_TYPE\n";
        byte[] Program(string member, string value, string variables) =>
            Sources.Image(
                (
                    "main.st",
                    Types.Replace("{0}", member, StringComparison.Ordinal).Replace("{1}", value, StringComparison.Ordinal)
                        + $"PROGRAM Main VAR RETAIN {variables} END_VAR END_PROGRAM"
                )
            );

        using var plc = TestPlc.Running(
            Program("", "", "same : INT := 1; retyped : INT; old : INT; p : Part; m : Mode; list : ARRAY[1..3] OF REAL; s : STRING[8];")
        );
        plc.Set("same=11 retyped=12 old=13 p.count=14 p.mass=1.5 m=Busy list[1]=0.5 list[3]=2.5 s='abc'");
        byte[] next = Program(
            "added : BOOL;",
            "Broken, ",
            "s : STRING[8]; fresh : INT := 5; list : ARRAY[2..5] OF REAL; p : Part; m : Mode; retyped : DINT := 6; SAME : INT := 2;"
        );
        Assert.Equal(
            [
                "Main.m has another type",
                "Main.old is no longer retained",
                "Main.retyped has another type",
                "Main.same keeps its retained value",
            ],
            RetainedChanges.Of(plc.Program.Image.Symbols, new ImageFile(next).Symbols).Select(warning => warning.Split(',')[0]).Order()
        );
        plc.Start(next);
        plc.Expect("same=11 retyped=6 fresh=5 p.count=14 p.mass=1.5 p.added=0 m=Broken list[2]=0.0 list[3]=2.5 list[4]=0.0 s='abc'");
    }

    [Fact]
    public void RETAIN_works_in_blocks_statics_instances_and_on_elements()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                (
                    "main.st",
                    """
                    FUNCTION_BLOCK Meter VAR RETAIN total : INT; END_VAR VAR trip : INT; END_VAR VAR NON_RETAIN never : INT; END_VAR
                    total := total + 1; trip := trip + 1; never := never + 1; END_FUNCTION_BLOCK
                    FUNCTION Ticket : INT VAR_STAT RETAIN last : INT; END_VAR last := last + 1; Ticket := last; END_FUNCTION
                    VAR_GLOBAL RETAIN low AT D5 : INT; END_VAR VAR_GLOBAL NON_RETAIN high AT D1001 : INT; END_VAR
                    PROGRAM P VAR some : ARRAY[1..2] OF Meter; t : INT; END_VAR VAR RETAIN whole : Meter; END_VAR
                    some[2](); whole(); t := Ticket(); low := low + 1; high := high + 1; D1002 := D1002 + 1; END_PROGRAM
                    PROGRAM Q VAR n : INT; END_VAR n := n + 1; END_PROGRAM
                    CONFIGURATION C PROGRAM p1 : P; PROGRAM RETAIN kept : Q; PROGRAM lost : Q; END_CONFIGURATION
                    """
                )
            )
        );
        plc.Scan(4);
        plc.Client.Stop();
        plc.PowerCycle();
        plc.Scan();
        plc.Expect("some[2].total=5 some[2].trip=1 whole.total=5 whole.trip=5 whole.never=1 t=5 low=5 high=1 D1002=5 kept.n=5 lost.n=1");
    }

    [Theory]
    [InlineData("", "D999=1 D1000=3 M999=1 M1000=1")]
    [InlineData("retain.elements = ['D999', 'M0-M999']", "D999=3 D1000=1 M999=1 M1000=1")]
    [InlineData("plc.profile = 'sh'", "D999=1 D1000=1 M999=1 M1000=1")]
    public void The_profile_or_the_project_says_which_elements_are_retained(string settings, string expected)
    {
        using var plc = TestPlc.Running(Sources.Ladder("LD SM0 / INC D999 / INC D1000 / ALT M999 / ALT M1000", settings));
        plc.Scan(2);
        plc.Client.Stop();
        plc.PowerCycle();
        plc.Scan();
        plc.Expect(expected);
    }

    [Fact]
    public void A_large_board_retains_elements_that_the_program_does_not_use()
    {
        using var plc = _flash.Plc(isLarge: true).Start(Sources.Ladder("LD SM0 / INC D0", Often));
        plc.Set("D999=1 D1000=2 D1001=3 D32767=4 M5000=1");
        plc.Scan(11);
        plc.PowerCycle();
        plc.Expect("D999=0 D1000=2 D1001=3 D32767=4 M5000=1");
        plc.Start(Sources.Ladder("LD SM0 / INC D1001", Often));
        plc.Scan();
        plc.Start(Sources.Ladder("LD SM0 / INC D0", Often));
        plc.Expect("D1000=2 D1001=4");
    }

    [Fact]
    public void A_retained_timer_stands_still_while_the_PLC_is_off()
    {
        using var plc = TestPlc.Running(Retaining("t : TON;", "t(IN := TRUE, PT := T#1s);"));
        plc.Advance(5_000_000);
        plc.Scan(31);
        plc.Client.Stop();
        plc.Advance(60_000_000);
        plc.PowerCycle();
        plc.Scan(11);
        plc.Expect("t.ET=T#400ms t.Q=0");
    }

    [Fact]
    public void Clearing_brings_the_initial_values_back_for_good()
    {
        using var plc = _flash.Plc().Start(Retaining("n : INT := 5;", "n := n + 1;"));
        plc.Scan(30);
        Assert.Equal(Refusal.StillRunning, Assert.Throws<PlcException>(() => plc.Client.Erase(Link.Erasure.RetainedValues)).Reason);
        plc.Client.Stop();
        plc.Client.Erase(Link.Erasure.RetainedValues);
        plc.Expect("n=5");
        _flash.Damage("retain.a");
        plc.PowerCycle();
        plc.Expect("n=5");
    }

    [Fact]
    public void SYS_RESTORED_is_on_only_if_the_values_are_not_the_initial_ones()
    {
        static byte[] Keeping(string name) => Retaining($"{name} : INT;", $"{name} := {name} + 1; M0 := SYS_RESTORED;");
        using var plc = TestPlc.Running(Keeping("n"));
        void After(Action action, string expected)
        {
            plc.Client.Stop();
            action();
            plc.Client.Start();
            plc.Scan();
            plc.Expect(expected);
        }

        plc.Scan();
        plc.Expect("n=1 M0=0");
        After(() => { }, "n=2 M0=1");
        After(plc.PowerCycle, "n=3 M0=1");
        After(() => plc.Client.Erase(Link.Erasure.RetainedValues), "n=1 M0=0");
        After(() => plc.Start(Keeping("other")), "other=1 M0=0");
    }

    [Fact]
    public void Unused_elements_are_saved_once_a_change_retains_them_and_go_once_a_program_does_not()
    {
        static byte[] Keeping(string elements) => Sources.Ladder("LD SM0 / INC D0", $"{Often}\nretain.elements = [{elements}]");
        using var plc = _flash.Plc(isLarge: true).Start(Keeping(string.Empty));
        plc.Set("D5=50");
        plc.Change(Keeping("'D5'"));
        plc.Client.Stop();
        plc.PowerCycle();
        plc.Expect("D5=50");

        plc.Start(Keeping(string.Empty)).Scan();
        plc.Start(Keeping("'D5'")).Expect("D5=0");
    }
}
