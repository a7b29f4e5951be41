using System.Text;
using System.Xml.Linq;

namespace NanoPlc.Tests;

public class CamFileTests
{
    private const string FromFile = "[[cam]]\nname = 'C'\nfile = 'cams/lift.csv'";

    [Theory]
    [InlineData("0,0\n80.5,-30.25,cycloid\n1160,50")]
    [InlineData("Master,Slave,Law\r\ndeg,[mm],\r\n0,0,\r\n80.5,-30.25,Cycloid\r\n1160,50,\r\n,,\r\n")]
    [InlineData("sep=;\nLift cam;;\n\nMaster (°);Slave [mm];Curve type\n0;0\n80,5;-30,25;CYCLOID\n1,16E+03;50,00")]
    [InlineData("law\tslave\t#note\tmaster\n\t0\tstart\t0\ncycloid\t−30.25\t\t80.5\n\t50\t1,5\t1160")]
    [InlineData("# by hand\n\"0\",\"0\"\n\"80,5\",\"-30,25\",\"cycloid\"\n 1160 , 50 ")]
    [InlineData("Lift, second version\n#,Phase,Shift,Type\n1,0,0\n2,80.5,-30.25,cycloid\n3,1160,50")]
    [InlineData("M-Pos,S-Pos,PU-Speed,Type\n0,0,,Line\n80.5,-30.25,,Cycloid\n1160,50,,Line")]
    public void A_file_gives_the_same_table_however_it_was_saved(string text)
    {
        int[] inline = SectionOf(
            Compile("[[cam]]\nname = 'C'\npoints = [[0, 0], [80.5, -30.25, 'cycloid'], { master = 1160, slave = 50 }]", [])
        );
        Assert.All([Encoding.UTF8, Encoding.Unicode], encoding =>
            Assert.Equal(inline, SectionOf(Compile(FromFile, [.. encoding.GetPreamble(), .. encoding.GetBytes(text)])))
        );
    }

    [Theory]
    [InlineData("0,0\n5,1\n5,2", 3, "must rise")]
    [InlineData("0,0\n5,1O", 2, "must be a number")]
    [InlineData("0,0\n#REF!,1\n6,1", 2, "must be a number")]
    [InlineData("0,O\n5,1\n6,1", 1, "neither a point")]
    [InlineData("0,0\n5,\n6,1", 2, "needs its master and its slave")]
    [InlineData("0,0\n5,1,cycliod", 2, "'cycloid'")]
    [InlineData("master,slave\n0,0\n5,5,1", 3, "no heading")]
    [InlineData("0,0\n\"1,250\",1", 2, "thousands or decimals")]
    [InlineData("0;0\n1.250;1,5", 2, "both commas and dots")]
    [InlineData("0,0\n1,1\n2,\"1", 3, "not closed")]
    [InlineData("0,\n5,1\n6,1", 1, "neither a point")]
    [InlineData(",0\n5,1\n6,1", 1, "neither a point")]
    [InlineData("0,0,line\n5;1\n6;1", 1, "neither a point")]
    [InlineData("0,0,cycloid\n5,1,harmonic\n6,0,", 1, "that of the first is not used")]
    [InlineData("M-Pos,S-Pos,PU-Speed,Type\n0,0,0,Line\n90,30,0.5,Spline\n360,0,0,Spline", 3, "quintic")]
    public void A_slip_in_a_file_is_shown_at_its_line(string text, int line, string message)
    {
        var only = Assert.Single(Compile(FromFile, Encoding.UTF8.GetBytes(text)).Diagnostics);
        Assert.Equal(("cams/lift.csv", line), (only.Span.File.Name, only.Span.Line));
        Assert.Contains(message, only.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("points = ¦[[0, 0]]", "from 2 to 1000")]
    [InlineData("points = [[0, 0], ¦5]", "a point is")]
    [InlineData("points = [[0, 0], ¦[1, 1, 'dwell']]", "height")]
    [InlineData("points = [[0, 0], [1, ¦nan]]", "up to 1e12")]
    [InlineData("points = [[0, 0], { master = 1, slave = 1, angle = ¦30 }]", "does not take")]
    [InlineData("points = [[0, 0], [1, 1, ¦'eccentric-in']]", "needs the angle")]
    [InlineData("points = [[0, 0], [1, 1], [2, 1]]\nmax-points = ¦2", "from 3 to 2000")]
    [InlineData("points = [[0, 0], [1, 1]]\nfile = ¦'a.csv'", "only one of")]
    [InlineData("file = ¦'a.csv'", "there is no file a.csv")]
    [InlineData("generate = ¦'rotary-knife'\ncut-length = 5", "needs diameter, sync-angle")]
    [InlineData("generate = ¦'rotary-knife'\ncut-length = 5\ndiameter = 100\nsync-angle = 30", "no room")]
    [InlineData("generate = ¦'saw'\ncut-length = 5", "flying-shear")]
    [InlineData("points = [[0, 0], { master = 1, formula = ¦'x + 1' }]", "starts at 1")]
    [InlineData("points = [[0, 0], { master = 1, slave = 2, formula = ¦'x' }]", "ends at 1")]
    [InlineData("points = [[0, 0], { master = 1, formula = ¦'SQRT(x)' }]", "no finite")]
    [InlineData("points = [[0, 0], { master = 1, formula = ¦'ABS(x - 0.3) - 0.3' }]", "not smooth enough where the master is 0.3")]
    [InlineData("points = [[0, 0], { master = 1, formula = ¦'D0 * x' }]", "cannot have 'D0'")]
    [InlineData("points = [[0, 0, 'line', 0], { master = 1, formula = ¦'x' }]", "starts with the slope 1")]
    [InlineData("points = [[0, 1], { master = 1, formula = ¦'EXP(-x**2)' }]", "add brackets")]
    [InlineData("points = [[0, 0], { master = 1, formula = ¦'(x)**2**(3)' }]", "add brackets")]
    public void A_slip_in_the_settings_is_shown_at_its_place(string marked, string message) =>
        Marked.AssertOnly("plc.toml", $"[[cam]]\nname = 'C'\n{marked}", Problem.BadSetting, message);

    [Fact]
    public void A_thousand_points_fit_and_one_more_does_not()
    {
        byte[] Rows(int count) => Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, count).Select(i => $"{i},{2 * i}\n")));
        using var plc = TestPlc.Running(Compile($"{FromFile}\nlaw = 'spline'\nmax-points = 1200", Rows(1000)).Checked());
        plc.Expect("C.Points=1000 C.MaxPoints=1200 C.Rise=1998.0");
        Assert.Contains("has more", Assert.Single(Compile(FromFile, Rows(1001)).Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_formula_is_followed_with_its_derivatives()
    {
        (string Text, Func<double, double> Slave)[] formulas =
        [
            ("35 * x**4 - 84 * x**5 + 70 * x**6 - 20 * x**7", x =>
                (35 * Math.Pow(x, 4)) - (84 * Math.Pow(x, 5)) + (70 * Math.Pow(x, 6)) - (20 * Math.Pow(x, 7))
            ),
            ("EXP(-(x**2)) - 1 + (-x)**2 + (x**2)**2", x => Math.Exp(-x * x) - 1 + (x * x) + Math.Pow(x, 4)),
            ("sin(16 * PI * x) * EXP(-master / 40)", x => Math.Sin(16 * Math.PI * x) * Math.Exp(-x)),
            ("LN(1 + x) + LOG(1 + x) + TAN(x) - ATAN(x) + EXPT(2, x) - COS(x)", x =>
                Math.Log(1 + x) + Math.Log10(1 + x) + Math.Tan(x) - Math.Atan(x) + Math.Pow(2, x) - Math.Cos(x)
            ),
            ("ASIN(x / 2) - 2 * ACOS(x / 2) + PI + SQRT(1 + x) - ABS(-1)", x => (3 * Math.Asin(x / 2)) + Math.Sqrt(1 + x) - 1),
        ];
        foreach (var (text, slave) in formulas)
        {
            var cam = CamRig.Compiled($"points = [[-5, 0], [0, 0], {{ master = 40, formula = '{text}' }}]");
            for (double x = 0.001; x < 1; x += 0.0137)
            {
                Assert.Equal(slave(x), CamRig.At(cam, 40 * x).Position, 3e-7);
                Assert.Equal((slave(x + 1e-6) - slave(x - 1e-6)) / 80e-6, CamRig.At(cam, 40 * x).Slope, 1e-5);
            }
        }
    }

    [Fact]
    public void Two_formulas_whose_curvatures_differ_where_they_meet_are_both_followed()
    {
        var cam = CamRig.Compiled("points = [[0, 0], { master = 1, formula = 'x * x' }, { master = 2, formula = '2 - (1 - x)**2' }]");
        Assert.All([0.5, 1.0001, 1.01, 1.3], master =>
            Assert.Equal(master < 1 ? master * master : 2 - Math.Pow(2 - master, 2), CamRig.At(cam, master).Position, 2e-7)
        );
    }

    [Theory]
    [InlineData("cams/lift.csv")]
    [InlineData("../shared/lift.txt")]
    public void The_file_comes_back_in_an_upload_that_builds_the_same_image(string path)
    {
        using var folder = new TempFolder();
        folder.Write("project/plc.toml", $"[[cam]]\nname = 'C'\nfile = '{path}'");
        folder.Write("project/main.il", "NOP");
        folder.Write($"project/{path}", "0;0\r\n1,5;2\r\n");
        byte[] image = Compilation.OfPath(folder["project"]).Checked();
        foreach (var (name, bytes) in new UploadedProject(new ImageFile(image).Sources).Files)
        {
            File.WriteAllBytes(folder.Write($"far/back/{name}", string.Empty), bytes);
        }

        Assert.Equal(image, Compilation.OfPath(folder["far/back"]).Checked());
    }

    [Fact]
    public void The_plot_shows_the_cam_and_its_three_derivatives()
    {
        using var folder = new TempFolder();
        folder.Write("plc.toml", "[[cam]]\nname = 'Lift'\npoints = [[0, 0], [100, 10, 'cycloid']]\n[[cam]]\nname = 'Later'");
        Nanoplc.Run("plot", folder.Path, "--cam", "LIFT", "--master-speed", "100", "-o", folder["lift.svg"]).Succeeded();
        var panels = XDocument.Load(folder["lift.svg"]).Root!.Elements().Where(element => element.Name.LocalName == "g").ToList();
        Assert.Equal(
            ["Position: 0 to 10", "Speed, per s: 0 to 20", "Acceleration, per s²: -62.83 to 62.83", "Jerk, per s³: -394.8 to 394.8"],
            panels.Select(panel => panel.Elements().Single(element => (string?)element.Attribute("fill") == "black").Value)
        );

        // The acceleration is highest, so nearest the top, a quarter of the way along.
        var curve = panels[2]
            .Elements()
            .Last()
            .Attribute("d")!
            .Value.Split('M', 'L')[1..]
            .Select(point => Array.ConvertAll(point.Split(' '), System.Xml.XmlConvert.ToDouble))
            .ToList();
        Assert.Equal(0.25, (curve.MinBy(point => point[1])![0] - curve[0][0]) / (curve[^1][0] - curve[0][0]), 0.005);

        Nanoplc.Run("plot", folder.Path, "--cam", "Lyft").Failed(2, "it has Lift, Later");
        Nanoplc.Run("plot", folder.Path, "--cam", "Later").Failed(1, "no points");
        Nanoplc.Run("plot", folder.Path, "--cam", "Lift", "--master-speed", "0").Failed(2, "--master-speed");
        Nanoplc.Run("plot", folder.Path, "--cam", "Lift", "-o", folder["plc.toml"]).Failed(2, ".svg");
    }

    private static Compilation Compile(string settings, byte[] file) =>
        Compilation.OfFiles([
            new("plc.toml", "plc.toml", Encoding.UTF8.GetBytes(settings)),
            new("main.il", "main.il", "NOP"u8.ToArray()),
            new("cams/lift.csv", "cams/lift.csv", file),
        ]);

    private static int[] SectionOf(Compilation compilation)
    {
        Assert.Empty(compilation.Diagnostics);
        return CamRig.SectionOf(compilation.Image!);
    }
}
