using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public class CamEditTests
{
    private const string Three = "points = [[0, 0], [100, 10], [200, 30]]\n";
    private const string Editors =
        "g:GenerateCamTable w:WriteCamPoints n:InsertCamPoints d:DeleteCamPoints t:TranslateCamPoints r:ReadCamPoints";
    private const string Large = "max-points = 1000 # and as many in P\n";

    private const string Parabola =
        "IF i < 1000 THEN FOR i := i TO i + 249 DO P[i].Master := i; P[i].Slave := i * i; P[i].Law := mcLawQuintic; END_FOR; END_IF; P[999].Slope := 1998; P[999].Curvature := 2; P[0].Curvature := 2;";

    [Fact]
    public void Points_are_written_inserted_moved_deleted_and_read()
    {
        using var rig = new CamRig(Three, Editors);
        rig.Put(0, "Master=120 Slave=12 Law=mcLawCubic Slope=0.5").Run("w", "Index=1");
        rig.Put(0, "Master=130 Slave=13 Law=mcLawCycloid Slope=0").Put(1, "Master=140 Slave=14").Run("n", "Index=2 Count=2");
        rig.Put(0, "Master=300 Slave=50 Law=mcLawLine").Run("n", "Index=5 Count=1").Expect("C.Points=6 C.MasterLength=300.0 C.Rise=50.0");
        rig.Run("t", "Index=3 Count=3 MasterDistance=5 SlaveDistance=-1").Run("d", "Index=4").Run("r", "Count=5");
        Assert.Equal(
            [(0, 0), (120, 12), (130, 13), (145, 13), (305, 49)],
            Enumerable.Range(0, 5).Select(i => (rig[$"P[{i}].Master"], rig[$"P[{i}].Slave"]))
        );
        rig.Expect("P[1].HasSlope=1 P[1].Slope=0.5 P[1].Law=mcLawCubic P[2].Law=mcLawCycloid P[2].HasSlope=0");
        Assert.Equal(31, rig.Look(225).Position, 1e-12);
        rig.Run("d", "Index=0 Count=2").Expect("C.Points=3 C.MasterStart=130.0 C.Rise=36.0").Do("d.Execute=0").Expect("d.Done=0");
    }

    [Fact]
    public void A_bad_edit_names_its_point_and_leaves_the_table_as_it_was()
    {
        using var rig = new CamRig($"{Three}max-points = 4", $"{Editors} f:FlyingShearCam k:RotaryKnifeCam s:SaveCamTable");
        (string, AxisError)[] points =
        [
            ("Master=0", AxisError.CamNotRising),
            ("Master=NaN", AxisError.BadCamPoint),
            ("Slave=1E13", AxisError.BadCamPoint),
            ("Slope=NaN", AxisError.BadCamPoint),
            ("Law=mcLawDwell", AxisError.DwellMoves),
            ("Law=mcLawTrapezoid", AxisError.BadCamPoint),
            ("Law=mcLawEccentricIn Shape1=90", AxisError.BadCamPoint),
            ("Law=mcLawNonReversing Slope=-1", AxisError.CamReverses),
        ];
        foreach (var (members, error) in points)
        {
            rig.Put(0, "Master=50 Slave=1 Law=mcLawLine Slope=0 Shape1=0")
                .Put(0, members)
                .Run("w", "Index=1", error)
                .Expect("w.ErrorPoint=1");
        }

        rig.Run("w", "Index=3", AxisError.NoSuchCamPoint).Run("r", "Index=-1", AxisError.NoSuchCamPoint);
        rig.Run("n", "Index=1 Count=2", AxisError.CamPointCount)
            .Run("d", "Count=2", AxisError.CamPointCount)
            .Run("g", "Count=0", AxisError.CamPointCount);
        rig.Run("t", "Index=1 MasterDistance=100", AxisError.CamNotRising).Expect("t.ErrorPoint=2");
        rig.Run("f", "CutLength=30 AccelDistance=10 SyncDistance=10 DecelDistance=10", AxisError.CamZonesTooLong);
        rig.Run("f", "CutLength=50", AxisError.CamPointCount).Run("f", "SyncDistance=NaN", AxisError.BadInput);
        rig.Run("k", "CutLength=20 Diameter=100 SyncAngle=30", AxisError.CamZonesTooLong).Run("k", "Blades=0", AxisError.BadInput);
        rig.Run("s", error: AxisError.CamNotRetained).Run("bounds", "MasterVelocity=NaN", AxisError.BadInput);
        Assert.Equal(20, rig.Look(150).Position);
        rig.Do("look.MasterPosition=200.5").Expect($"C.Points=3 look.Valid=0 look.ErrorID={(int)AxisError.OutsideCam}");
    }

    [Fact]
    public void A_pointer_must_lead_to_enough_points_and_a_table_must_be_one_of_the_settings()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                ("plc.toml", $"[[cam]]\nname = 'C'\n{Three}[[cam]]\nname = 'Empty'"),
                (
                    "main.st",
                    """
                    PROGRAM Main
                    VAR
                        few, none, other, one : MC_WriteCamPoints; fixed : MC_ReadCamPoints; stray, blank : MC_GetCamBounds;
                        point : MC_CAM_POINT := (Master := 250); reals : ARRAY[1..20] OF LREAL; own : MC_CAM_REF;
                    END_VAR
                    VAR CONSTANT same : MC_CAM_POINT := (Master := 1); END_VAR
                    few(CamTable := C, Execute := TRUE, Points := ADR(point), Count := 2);
                    none(CamTable := C, Execute := TRUE);
                    other(CamTable := C, Execute := TRUE, Points := ADR(reals));
                    one(CamTable := C, Execute := TRUE, Points := ADR(point), Index := 2);
                    fixed(CamTable := C, Execute := TRUE, Points := ADR(same));
                    stray(CamTable := own, Execute := TRUE);
                    blank(CamTable := Empty, Execute := TRUE);
                    END_PROGRAM
                    """
                )
            )
        );
        plc.Scan(5);
        plc.Expect(
            "few.ErrorID=15 none.ErrorID=15 other.ErrorID=15 fixed.ErrorID=15 stray.ErrorID=40 blank.ErrorID=41 one.Done=1 C.MasterLength=250.0"
        );
    }

    [Fact]
    public void A_version_in_use_never_changes_and_an_edit_waits_with_the_inputs_of_its_edge()
    {
        using var rig = new CamRig(Three, "t:TranslateCamPoints");
        var first = rig.Table.Newest;
        first.Users++;
        rig.Run("t", "Index=2 SlaveDistance=1").Run("t");
        var second = rig.Table.Newest;
        second.Users++;
        rig.Start("t").Do("t.SlaveDistance=500 t.Execute=0").Run("bounds").Expect("t.Busy=1 bounds.MaxPosition=32.0");
        Assert.Equal((30, 32), (first.Slaves[2], second.Slaves[2]));

        first.Users--;
        rig.Plc.Scan();
        rig.Expect("t.Done=1 C.Rise=33.0").Do("i=0").Expect("t.Done=0");
        Assert.Equal((first, 32), (rig.Table.Newest, second.Slaves[2]));

        rig.Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.Expect("C.Rise=30.0");
        Assert.Equal((0, 0), (first.Users, second.Users));
    }

    [Fact]
    public void A_program_computes_a_thousand_points_which_take_over_at_once_after_many_scans_and_an_online_change()
    {
        using var rig = new CamRig(Three + Large, "g:GenerateCamTable", Parabola);
        rig.Plc.Scan(4);
        rig.Start("g", "Count=1000").Plc.Scan(20);
        rig.Plc.Change(CamRig.Image(Three + Large, "g:GenerateCamTable", Parabola, "Added : ARRAY[1..7] OF DINT;"));
        Assert.Equal(20, rig.Look(150).Position);
        rig.Expect("g.Busy=1 C.Points=3");
        Assert.InRange(rig.Wait("g"), 200, 300);
        rig.Expect("g.Done=1 C.Points=1000");
        Assert.Equal(500.5 * 500.5, rig.Look(500.5).Position, 1e-8);
        Assert.Equal(2, rig["look.Acceleration"], 1e-7);
        Assert.Equal(Math.Sqrt(777777), Assert.Single(rig.MastersAt(777777)), 1e-9);
        Assert.Throws<PlcException>(() =>
            rig.Plc.Change(CamRig.Image($"points = [[0, 0], [1, 1]]\n{Large}", "g:GenerateCamTable", Parabola))
        );
    }

    [Fact]
    public void A_block_that_is_no_longer_called_makes_way_and_begins_again_later()
    {
        using var rig = new CamRig(
            Three + Large,
            "t:TranslateCamPoints g:GenerateCamTable",
            $"{Parabola} IF M0 THEN t(CamTable := C); RETURN; END_IF;"
        );
        rig.Plc.Scan(4);
        rig.Start("g", "Count=1000").Expect("g.Busy=1");
        rig.Do("M0=1").Run("t", "Index=2 SlaveDistance=1").Expect("C.Rise=31.0");
        rig.Do("M0=0").Wait("g");
        rig.Expect("g.Done=1 C.Rise=998001.0");
    }

    [Fact]
    public void A_block_that_is_called_seldom_gets_on_while_no_other_waits()
    {
        using var rig = new CamRig(Three, "f:FlyingShearCam", "IF M0 THEN RETURN; END_IF;");
        rig.Start("f", "CutLength=1000 WaitDistance=50 AccelDistance=100 SyncDistance=300 DecelDistance=100").Expect("f.Busy=1");
        for (int call = 0; call < 2; call++)
        {
            rig.Do("M0=1").Plc.Advance(3_000_000);
            rig.Do("M0=1").Do("M0=0");
        }

        rig.Expect("f.Done=1 C.MasterLength=1000.0");
    }

    [Fact]
    public void Two_edits_at_once_both_count_and_a_stop_in_the_middle_of_one_leaves_no_trace()
    {
        using var rig = new CamRig(Three + Large, "g:GenerateCamTable t:TranslateCamPoints", Parabola);
        rig.Plc.Scan(4);
        rig.Start("g", "Count=100").Start("t", "Index=99 SlaveDistance=5").Expect("g.Busy=1 t.Busy=1 C.Rise=30.0").Wait("t");
        rig.Expect("g.Done=1 t.Done=1 C.Points=100 C.Rise=9806.0").Start("g", "Count=1000").Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.Run("t", "Index=2 SlaveDistance=1").Expect("g.Busy=0 C.Points=3 C.Rise=31.0");
    }

    [Fact]
    public void A_periodic_table_is_looked_up_in_any_period()
    {
        using var rig = new CamRig($"{Three}periodic = true");
        Assert.Equal((110, -10), (rig.Look(750).Position, rig.Look(-50).Position));
    }

    [Fact]
    public void Absurd_inputs_give_an_error_or_a_table_whose_every_value_is_finite()
    {
        var random = new Random(16);
        string[] values = ["0", "1", "-1", "0.5", "30", "400", "1E12", "-1E12", "1E-9", "1E-300", "1E300", "NaN"];
        (string Block, string Inputs)[] generators =
        [
            ("f", "CutLength WaitDistance AccelDistance SyncDistance DecelDistance Ratio"),
            ("k", "CutLength Diameter SyncAngle"),
            ("e", "MasterLength Rise Radius Angle"),
            ("t", "MasterLength Rise StartSlope EndSlope AccelShare DecelShare"),
            ("n", "MasterLength Rise StartSlope EndSlope LeastSlope"),
        ];
        using var rig = new CamRig(Three, "f:FlyingShearCam k:RotaryKnifeCam e:EccentricCam t:TrapezoidCam n:NonReversingCam");
        int made = 0;
        for (int round = 0; round < 500; round++)
        {
            var (block, inputs) = random.Pick(generators);
            string Value(int at) =>
                random.Next(3) == 0 ? random.Pick(values)
                : at == 0 ? "400"
                : "0.5";
            rig.Start(block, string.Join(' ', inputs.Split(' ').Select((input, at) => $"{input}={Value(at)}"))).Wait(block);
            if (rig.Plc.Number($"{block}.Done") == 1)
            {
                made++;
                rig.Run("bounds");
                Assert.True(
                    double.IsFinite(rig["bounds.MinAcceleration"] + rig["bounds.MaxPosition"] + rig.Look(0).Jerk),
                    $"round {round}"
                );
            }
        }

        Assert.InRange(made, 100, 450);
    }

    [Fact]
    public void Tables_that_outgrow_the_memory_of_the_board_are_refused()
    {
        string cams =
            "max-points = 2000\n" + string.Concat(Enumerable.Range(0, 11).Select(n => $"[[cam]]\nname = 'Cam{n}'\nmax-points = 2000\n"));
        using var plc = TestPlc.Running(CamRig.Image(cams));
        var refusal = Assert.Throws<PlcException>(() => plc.Start(CamRig.Image(cams, "d:DeleteCamPoints")));
        Assert.Contains("more memory", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void No_block_allocates()
    {
        string[] blocks = ["g", "w", "n", "d", "t", "r", "f", "k", "bounds", "inverse"];
        string body =
            "FOR i := 0 TO 9 DO P[i].Master := 10 * i; P[i].Slave := i * i; P[i].Law := mcLawCubic; END_FOR; P[3].Law := mcLawCycloid; look.Enable := TRUE;"
            + "g.Count := 10; inverse.SlavePosition := 5; f.CutLength := 99; f.AccelDistance := 9; f.SyncDistance := 9; f.DecelDistance := 9;"
            + "k.CutLength := 900; k.Diameter := 9; k.SyncAngle := 9; d.Index := 1; n.Index := 0; t.MasterDistance := -1;"
            + string.Concat(
                blocks.Select(
                    (block, at) =>
                        $"{block}.Execute := NOT {block}.Done AND NOT {block}.Error; IF NOT {block}.Execute THEN D{at} := D{at} + 1; END_IF;"
                )
            );
        var clock = new VirtualClock();
        var board = TestBoard.WithMachine(clock, new SimulatedIo(8, 8), new MemoryStorage());
        using var plc = new TestPlc((_, _) => board).Start(CamRig.Image(Three, $"{Editors} f:FlyingShearCam k:RotaryKnifeCam", body));
        void Run()
        {
            for (int i = 0; i < 300; i++)
            {
                plc.Board.Plc.Poll();
                clock.Advance(10_000);
            }
        }

        Run();
        Assert.Equal(0, Allocated.By(Run));
        Assert.All(Enumerable.Range(0, blocks.Length), at => Assert.True(plc.Number($"D{at}") > 5, blocks[at]));
    }

    [Fact]
    public void Any_word_of_the_section_is_refused_or_runs_without_an_exception()
    {
        const string Points =
            "points = [[0, 0, 'line', 1], [9, 5, 'quintic', 0, 1], { master = 20, slave = 9, law = 'trapezoid' }]\nretain = true";
        byte[] image = CamRig.Image(
            Points,
            "t:TranslateCamPoints s:SaveCamTable",
            "t.Execute := TRUE; s.Execute := TRUE; bounds.Execute := TRUE; look.Enable := TRUE;"
        );
        var others = new ImageFile(image).Sections.Where(section => !CamRig.IsOfCams(section)).ToList();
        int[] words = CamRig.SectionOf(image);
        using var plc = new TestPlc(name: null);
        int refused = 0;
        var damages = Enumerable
            .Range(CamRig.NameWords, words.Length - CamRig.NameWords)
            .SelectMany(at =>
                new[] { -1, 0, 2, 0x7FF00000, int.MaxValue }.Select(value => (int[])[.. words[..at], value, .. words[(at + 1)..]])
            );
        foreach (
            int[] damaged in damages.Concat(
                Enumerable.Range(CamRig.NameWords, words.Length - CamRig.NameWords).Select(length => words[..length])
            )
        )
        {
            try
            {
                plc.Start(ImageWriter.Write([.. others, Section.OfWords(SectionKind.Module, damaged)]));
            }
            catch (PlcException)
            {
                refused++;
                continue;
            }

            plc.Scan(4);
            Assert.Equal(PlcState.Run, plc.Status.State);
        }

        Assert.InRange(refused, words.Length, 5 * words.Length);
    }
}
