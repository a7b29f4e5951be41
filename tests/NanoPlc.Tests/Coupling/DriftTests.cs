using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>Long runs, which the program itself judges in every scan. They also show that a coupled scan allocates nothing.</summary>
public sealed class DriftTests
{
    private const string Web = "[[axis]]\nname = 'Web'\n";

    private const string Variables =
        "pw, ps : MC_Power; run : MC_MoveVelocity; table : MC_CamTableSelect; cam : MC_CamIn; gear : MC_GearIn; slip, miss : LREAL; seen, last, scan : DINT;";

    // The web's speed swings between 6 and 9 m/s, so that the scans fall anywhere in a cut.
    private const string Running = """
        pw(Axis := Web, Enable := TRUE);
        ps(Axis := Tool, Enable := TRUE);
        scan := scan + 1;
        run(Axis := Web, Execute := TRUE, ContinuousUpdate := TRUE, Velocity := SEL(scan MOD 1000 < 500, 6000.0, 9000.0), Acceleration := 777);
        """;

    private const string Camming = """
        table(Master := Web, Slave := Tool, CamTable := Cut, Execute := TRUE, Periodic := TRUE);
        cam(Master := Web, Slave := Tool, CamTableID := table.CamTableID, Execute := TRUE);
        """;

    [Fact]
    public void A_flying_shear_keeps_the_webs_speed_and_its_cut_length_for_100000_cuts()
    {
        // In step, the carriage has lost the wait and half of the ramp.
        const string Judge = """
            IF cam.Phase >= 80.0 AND cam.Phase <= 230.0 THEN
                slip := MAX(slip, ABS(Tool.Velocity - Web.Velocity));
                miss := MAX(miss, ABS(Web.Position - Tool.Position - (cam.Periods * 812.3 + 50.0)));
                seen := seen + TO_DINT(cam.Periods + 1 <> last);
                last := cam.Periods + 1;
            END_IF;
            """;
        const string Shear =
            "generate = 'flying-shear'\ncut-length = 812.3\nwait-distance = 20\naccel-distance = 60\nsync-distance = 150\ndecel-distance = 60";
        using var plc = Run($"{Camming}\n{Judge}", $"[[axis]]\nname = 'Tool'\n[[cam]]\nname = 'Cut'\n{Shear}", 1_100_000);
        AssertJudged(plc, 100_000);
    }

    [Fact]
    public void A_rotary_knife_does_the_same_on_a_modulo_axis()
    {
        // The blade's way round is pi * 100, of which it has made one for each cut.
        const string Judge = """
            IF cam.Phase >= Cut.SyncStart AND cam.Phase <= Cut.SyncEnd THEN
                IF last = 0 THEN lag := Web.Position - cam.Periods * 500.0 - Tool.Position; END_IF;
                slip := MAX(slip, ABS(Tool.Velocity - Web.Velocity));
                miss := MAX(miss, ABS(Web.Position - cam.Periods * 500.0 - Tool.Position - lag));
                seen := seen + TO_DINT(cam.Periods + 1 <> last);
                last := cam.Periods + 1;
            END_IF;
            """;
        const string Knife = "generate = 'rotary-knife'\ncut-length = 500\ndiameter = 100\nsync-angle = 120";
        using var plc = Run(
            $"{Camming}\n{Judge}",
            $"[[axis]]\nname = 'Tool'\nmodulo = {Math.PI * 100:R}\n[[cam]]\nname = 'Cut'\n{Knife}",
            700_000,
            "lag : LREAL;"
        );
        AssertJudged(plc, 100_000);
    }

    [Fact]
    public void A_gear_of_7_to_13_is_still_in_step_after_millions_of_turns()
    {
        // The slave makes 37 turns while the master goes 13.
        const string Judge = """
            gear(Master := Web, Slave := Tool, Execute := TRUE, RatioNumerator := 7, RatioDenominator := 13);
            turns := Web.Position * 37.0 / 13.0 - Tool.Position * 37.0 / 7.0;
            slip := MAX(slip, ABS(13.0 * Tool.Velocity - 7.0 * Web.Velocity));
            miss := MAX(miss, ABS(turns - TO_LREAL(TO_DINT(turns))));
            seen := TO_DINT(turns);
            """;
        using var plc = Run(Judge, $"[[axis]]\nname = 'Tool'\nmodulo = {7 / 37.0:R}", 200_000, "turns : LREAL;");
        AssertJudged(plc, 40_000_000);
    }

    private static void AssertJudged(TestPlc plc, int least)
    {
        Assert.InRange(plc.Number("seen"), least, 2 * least);
        Assert.InRange(plc.Read(["slip"])[0].LongReal, 0, 1e-9);
        Assert.InRange(plc.Read(["miss"])[0].LongReal, 0, 1e-6);
    }

    private static TestPlc Run(string body, string settings, int scans, string more = "")
    {
        var clock = new VirtualClock();
        byte[] image = Sources.Image(("main.st", Sources.Program(Variables + more, $"{Running}\n{body}")), ("plc.toml", Web + settings));
        var plc = new TestPlc((given, io) => TestBoard.WithMachine(given, io, new MemoryStorage()), clock: clock).Start(image);
        void Scan(int count)
        {
            for (int scan = 0; scan < count; scan++, clock.Advance(10_000))
            {
                plc.Board.Plc.Poll();
            }
        }

        Scan(2000);
        Assert.Equal(0, Allocated.By(() => Scan(scans)));
        return plc;
    }
}
