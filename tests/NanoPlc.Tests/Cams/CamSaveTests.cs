namespace NanoPlc.Tests;

public class CamSaveTests
{
    private const string Three = "points = [[0, 0], [100, 10], [200, 30]]\n";
    private const string Retained = $"{Three}retain = true\n[retain]\ninterval = '10m'";
    private const string Editors = "t:TranslateCamPoints s:SaveCamTable";

    [Fact]
    public void A_saved_table_outlasts_a_power_cut_and_a_download_but_not_a_new_table_in_the_settings()
    {
        const string Settings = "retain = true\n[retain]\ninterval = '10m'";
        const string Blocks = "n:InsertCamPoints s:SaveCamTable";
        using var rig = new CamRig(Three + Settings, Blocks);
        foreach (int point in new[] { 3, 4 })
        {
            rig.Put(0, $"Master={100 * point} Slave={20 * point} Law=mcLawTrapezoid Slope=0.25 Shape1=0.5 Shape2=0.25");
            rig.Run("n", $"Index={point}").Expect("C.Saved=0").Run("s").Expect("C.Saved=1");
        }

        rig.Plc.PowerCycle();
        rig.Expect("C.Saved=1 C.Points=5");
        Assert.Equal((80, 0.25), (rig.Look(400).Position, rig["look.Velocity"]));

        rig.Put(0, "Master=500").Run("n", "Index=5");
        rig.Plc.Start(CamRig.Image($"{Three}max-points = 5\n{Settings}", Blocks, globals: "Added : DINT;"));
        rig.Expect("C.Saved=1 C.Points=5 C.MaxPoints=5");
        Assert.Empty(rig.Plc.Status.Log);
        rig.Plc.Start(CamRig.Image($"points = [[0, 0], [100, 11], [200, 30]]\n{Settings}", Blocks));
        rig.Expect("C.Saved=0 C.Points=3");
        Assert.Equal(FaultCode.SavedCamDropped, Assert.Single(rig.Plc.Status.Log).Code);
        rig.Plc.Start(CamRig.Image(Three + Settings, Blocks));
        rig.Expect("C.Saved=0 C.Points=3");
    }

    [Fact]
    public void The_stored_form_stays_as_it_is_and_a_damaged_one_gives_way_to_the_settings()
    {
        using var rig = new CamRig($"{Three}retain = true", "s:SaveCamTable");
        int[] Words(params double[] reals) => [.. System.Runtime.InteropServices.MemoryMarshal.Cast<double, int>(reals.AsSpan())];
        int[] stored = [0, 3, .. Words(0, 0), 0, .. Words(0, 0), 0, .. Words(100, 10), 0, .. Words(200, 30)];
        rig.Run("s").Expect("__C_saved[0]=1");
        Assert.Equal(stored, Enumerable.Range(2, stored.Length).Select(i => (int)rig.Plc.Number($"__C_saved[{i}]")));
        foreach (var (word, value) in new[] { (0, 2), (2, 2), (3, 17), (3, 1), (8, -1), (13, 63), (15, int.MaxValue), (20, 0) })
        {
            rig.Run("s").Plc.Client.Stop();
            rig.Plc.Set($"__C_saved[{word}]={value}");
            rig.Plc.Client.Start();
            rig.Expect("C.Saved=0 C.Points=3 C.Rise=30.0");
        }
    }

    [Fact]
    public void A_table_that_less_room_has_cut_short_does_not_come_back_with_more()
    {
        // Room for two points is 34 words. This takes 35, so it loses the upper half of its last slave.
        static string Settings(int room) => $"max-points = {room}\nretain = true";
        const string Blocks = "g:GenerateCamTable s:SaveCamTable";
        using var rig = new CamRig(Settings(5), Blocks, "FOR i := 0 TO 4 DO P[i].Master := i; P[i].Slave := i; END_FOR; P[0].Slope := 1;");
        rig.Run("g", "Count=5").Run("s").Expect("C.Rise=4.0");
        rig.Plc.Start(CamRig.Image(Settings(2), Blocks)).Scan();
        Assert.Equal(FaultCode.SavedCamDropped, Assert.Single(rig.Plc.Status.Log).Code);
        rig.Plc.Start(CamRig.Image(Settings(5), Blocks));
        rig.Expect("C.Saved=0 C.Points=0");
    }

    [Fact]
    public void Saves_that_keep_coming_do_not_keep_the_retained_values_from_a_slow_storage()
    {
        using var plc = OnSlowFlash("s.Execute := NOT s.Execute;");
        plc.Scan(200);
        plc.PowerCycle();
        plc.Expect("C.Saved=1");
    }

    [Fact]
    public void A_snapshot_that_began_before_the_save_does_not_make_it_done()
    {
        using var plc = OnSlowFlash("t.Index := 2; t.SlaveDistance := 1; s.Execute := t.Done;");
        plc.Scan(3);
        plc.Set("t.Execute=1");
        CutPowerAtDone(plc);
    }

    [Fact]
    public void A_save_in_a_scan_that_the_debugger_holds_is_stored_after_that_scan()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                ("plc.toml", $"[[cam]]\nname = 'C'\n{Retained}"),
                (
                    "main.st",
                    """
                    PROGRAM Main
                    VAR t : MC_TranslateCamPoints; s : MC_SaveCamTable; END_VAR
                    t(CamTable := C, Execute := TRUE, Index := 2, SlaveDistance := 1);
                    s(CamTable := C, Execute := t.Done);
                    IF C.Saved THEN
                        D0 := 1;
                    END_IF;
                    END_PROGRAM
                    """
                )
            )
        );
        var debugger = new PlcDebugger(plc.Client);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.st:6"));
        plc.Scan(10);
        plc.Expect("C.Saved=1 D0=0");
        debugger.SetBreakpoints([]);
        debugger.Continue();
        CutPowerAtDone(plc);
    }

    // A snapshot takes about 30 scans there, and the first begins at the start.
    private static TestPlc OnSlowFlash(string body) =>
        new Flash { WriteUs = 6000 }
            .Plc(hasMachine: true)
            .Start(CamRig.Image(Retained, Editors, body));

    private static void CutPowerAtDone(TestPlc plc)
    {
        for (int scans = 0; plc.Number("s.Done") == 0; scans++)
        {
            Assert.True(scans < 300, "the save stays Busy");
            plc.Scan();
        }

        plc.PowerCycle();
        plc.Expect("C.Saved=1 C.Rise=31.0");
    }
}
