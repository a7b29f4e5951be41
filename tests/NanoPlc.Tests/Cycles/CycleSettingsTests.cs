using static NanoPlc.Tests.CycleRig;

namespace NanoPlc.Tests;

/// <summary>What the compiler and the command line make of <c>[motion]</c>.</summary>
public sealed class CycleSettingsTests
{
    private const string Axis = "[[axis]]\nname = 'A'\n";
    private const string Count = "Fast: n := n + 1;";

    [Theory]
    [InlineData("motion.cycle = '100us'", "from 125us to 100ms")]
    [InlineData("motion.cycle = 1", "a duration goes in quotes")]
    [InlineData("motion.cycle = '3ms'", "(10ms) must be a multiple of the cycle")]
    [InlineData("motion.cycle = '20ms'", "(10ms) must be a multiple of the cycle")]
    [InlineData("motion.program = 'Fast'", "say how often it runs")]
    [InlineData(Cycle + "motion.program = 'Fasst'", "'Fasst' is not a program or a ladder")]
    [InlineData(WithFast + "interrupt.fast.every = '1ms'", "an interrupt already runs 'Fast'")]
    [InlineData(
        Cycle + "canopen.role = 'master'\n[[node]]\nname = 'd'\nid = 2\n" + Axis + "drive = 'canopen'\nnode = 'd'",
        "goes with the SYNC"
    )]
    public void A_bad_setting_is_named(string settings, string message) =>
        Assert.Contains(message, Assert.Single(Errors(Files(settings, "n : DINT;", Count))), StringComparison.Ordinal);

    [Theory]
    [InlineData("Position", Cycle)]
    [InlineData("Velocity", WithFast)]
    public void A_cyclic_setpoint_outside_the_cycles_program_is_an_error(string kind, string settings)
    {
        string error = Assert.Single(Errors(Files(settings + Axis, $"n : DINT; c : MC_Cyclic{kind};", Count, "Main: c(Axis := A);")));
        Assert.StartsWith("Main.st:2:", error, StringComparison.Ordinal);
        Assert.Contains($"MC_Cyclic{kind} gives a setpoint for each motion cycle", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Tasks_do_not_shrink_the_period_off_the_cycle_and_cannot_share_its_program()
    {
        static (string, string)[] Project(string program) =>
            [
                .. Files("motion = { cycle = '2ms', program = 'Fast' }", "n, slow : DINT;", Count, "Other: slow := slow + 1;\nBURN;"),
                (
                    "plant.st",
                    $"CONFIGURATION c RESOURCE r ON PLC TASK t(INTERVAL := T#25ms, PRIORITY := 0); PROGRAM p WITH t : {program}; END_RESOURCE END_CONFIGURATION"
                ),
            ];
        using var rig = new CycleRig(Sources.Image(Project("Other")));
        rig.Set("Load=8000").Run(100_000).Expect("n=50 slow=4");
        Assert.Equal((10_000, 0), (rig.Plc.Status.Period, rig.Figures.Missed));
        Assert.Contains(Errors(Project("Fast")), error =>
            error.Contains("the configuration already runs 'Fast'", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("10ms", 120)]
    [InlineData("0ms", 3)]
    public void Run_gives_each_scan_its_cycles(string period, int cycles)
    {
        using var folder = Folder($"{WithFast}plc.period = '{period}'", "n, missed : DINT;", Count, "Main: missed := SYS_CYCLES_MISSED;");
        var json = Nanoplc.Run("run", folder.Path, "--scans", "3", "--print", "n", "--print", "missed", "--json").Json;
        Assert.Equal((cycles, 0), ((int)json["n"]!, (int)json["missed"]!));
    }

    [Theory]
    [InlineData("")]
    [InlineData(Cycle)]
    public void A_simulated_EtherCAT_drive_ends_a_move_at_the_same_place(string cycle)
    {
        const string Bus = "[ethercat]\n[[slave]]\nname = 'Servo'\nsii = 'servo.bin'\n" + BusRig.Axis + "simulate.position = 'Steel'";
        const string Main =
            "Main: power(Axis := A, Enable := TRUE); move(Axis := A, Execute := power.Status, Distance := 12.345, Velocity := 100);";
        using var folder = Folder(cycle + Bus, "Steel : LREAL; power : MC_Power; move : MC_MoveRelative;", Main);
        File.WriteAllBytes(folder["servo.bin"], [.. new Slaves.DriveSlave().Eeprom]);
        var json = Nanoplc.Run("run", folder.Path, "--scans", "60", "--print", "Steel", "--print", "move.Done", "--json").Json;
        Assert.True((bool)json["move.Done"]!);
        Assert.Equal(12.345, (double)json["Steel"]!, 1e-9);
    }

    [Fact]
    public void A_PLC_test_homes_a_stepper_to_within_a_cycle()
    {
        const string Stepper =
            "home = { method = 19, switch = 'X2', velocity = 100, creep = 20, acceleration = 5000 }\nsimulate.home = [7.77, 50]";
        const string Main = "Main: power(Axis := A, Enable := TRUE); home(Axis := A, Execute := power.Status);";
        using var folder = Folder(
            WithFast + Axis + AxisRig.Stepper + Stepper,
            "n : DINT; Steel : LREAL; power : MC_Power; home : MC_Home;",
            Count,
            Main
        );
        folder.Write(
            "checks.st",
            "TEST homes\nWAIT_SCANS(2); ASSERT_EQUAL(n, 41);\nWAIT_UNTIL(home.Done, T#5s); ASSERT_NEAR(Steel, 7.77, 0.021);\nEND_TEST"
        );
        var run = Nanoplc.Run("test", folder.Path);
        Assert.True(run.Code == 0, run.Out + run.Error);
    }

    [Fact]
    public void An_export_keeps_the_cycles_program_out_of_the_scan_and_says_so()
    {
        using var folder = Folder(WithFast, "n : DINT;", Count, "Main: D0 := 1;");
        using var elsewhere = new TempFolder();
        var export = Nanoplc.Run("export", folder.Path, "-o", elsewhere["plant.xml"]).Succeeded();
        Assert.Contains("PLCopen XML has no motion cycle", export.Error, StringComparison.Ordinal);
        string xml = File.ReadAllText(elsewhere["plant.xml"]);
        Assert.Contains("Main_instance", xml, StringComparison.Ordinal);
        Assert.DoesNotContain("Fast_instance", xml, StringComparison.Ordinal);
    }

    internal static TempFolder Folder(string settings, string globals, params string[] programs)
    {
        var folder = new TempFolder();
        Array.ForEach(Files(settings, globals, programs), file => folder.Write(file.Item1, file.Item2));
        return folder;
    }

    private static List<string> Errors((string, string)[] files) =>
        [
            .. Sources
                .Compile(files)
                .Diagnostics.Select(diagnostic => $"{diagnostic}")
                .Where(text => text.Contains(" error ", StringComparison.Ordinal)),
        ];
}
