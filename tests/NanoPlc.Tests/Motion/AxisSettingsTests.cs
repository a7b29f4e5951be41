namespace NanoPlc.Tests;

public sealed class AxisSettingsTests
{
    private const string Pulse = "pulse = 'Y0' / direction = 'Y1' / ";

    [Fact]
    public void Neither_the_link_nor_a_bus_writes_the_members_of_an_axis()
    {
        const string Axis = "[[axis]]\nname = 'A'\ndrive = 'virtual'\nmax-velocity = 1\nmax-acceleration = 1\n";
        using var plc = TestPlc.Running(Sources.St("n : INT;", "n := A.Number;", Axis));
        Assert.Throws<FormatException>(() => plc.Set("A.Number=2"));

        var tags = Sources.Compile(
            ("main.st", Sources.Program("n : INT;", "n := 1;")),
            ("plc.toml", $"ethernet-ip.writable = ['A.Number']\n{Axis}")
        );
        Assert.Contains("kept by the PLC", tags.Diagnostics.Single(diagnostic => diagnostic.IsError).Message, StringComparison.Ordinal);
    }

    // The last line is the one at fault.
    [Theory]
    [InlineData("max-velocty = 5", "the nearest known one is 'max-velocity'")]
    [InlineData("home = 5", "it is a table, as in home.")]
    [InlineData("max-velocity = '5'", "must be a number")]
    [InlineData("max-velocity = nan", "must be a number")]
    [InlineData("max-jerk = 0", "above 0")]
    [InlineData("drive = 'steam'", "use \"virtual\" or \"pulse\"")]
    [InlineData("drive = 'pulse'", "say which outputs")]
    [InlineData("drive = 'encoder'", "say which [[counter]]")]
    [InlineData("drive = 'virtual' / pulse = 'Y0'", "has no use for this")]
    [InlineData("pulse = 'X0'", "must be an output")]
    [InlineData("pulse = 'Y0' / direction = 'Y0'", "another output")]
    [InlineData("pulse = 'Y0' / invert = true", "needs a second output")]
    [InlineData(Pulse + "counts-per-turn = 1000 / max-velocity = 201", "takes 201000 Hz, and max-frequency is 200000 Hz")]
    [InlineData(Pulse + "backlash = 1 / max-velocity = 150000", "takes 300000 Hz")]
    [InlineData(Pulse + "lead = '1s'", "to 320ms")]
    [InlineData(Pulse + "following-error = 1", "both pulses and a counter")]
    [InlineData("counter = 'Nothing'", "must name a [[counter]]")]
    [InlineData("soft-limits = [5, 1]", "the lowest and the highest")]
    [InlineData("modulo = 360 / soft-limits = [0, 1]", "a modulo axis has no ends")]
    [InlineData("pitch = [[0, 0], [1, 2], [2, 2]]", "row 3")]
    [InlineData("home.method = 15", "a method of CiA 402")]
    [InlineData("home.velocity = 1 / home.method = 17", "needs limit-negative")]
    [InlineData("home.velocity = 1 / home.switch = 'X0' / home.method = 8", "24 is the same with none")]
    [InlineData("home.switch = 'X0'", "say how it homes")]
    [InlineData("enable = 'NOT Y2'", "on while the drive is")]
    [InlineData(Pulse + "enable = 'Y0'", "already driven")]
    [InlineData("enable = 'Y8'", "Y8")]
    [InlineData(Pulse + "probes = ['K2X0']", "one BOOL")]
    [InlineData("alarm = 'D0'", "one BOOL")]
    [InlineData("probes = ['X0', 'X1', 'X2']", "one or two inputs")]
    [InlineData("[[axis]] / name = 'a'", "already declared")]
    [InlineData("[[axis]] / name = 'Feed rolls'", "a name that a variable could have")]
    [InlineData("[[axis]]", "needs a name")]
    public void A_bad_key_is_one_error_at_its_line(string keys, string message)
    {
        string[] lines = ["[[axis]]", "name = 'A'", .. keys.Split(" / ")];
        var error = Assert.Single(Compile(string.Join('\n', lines), "D0 := 1;").Diagnostics);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(("plc.toml", lines.Length), (error.Span.File.Name, error.Span.Line));
    }

    [Theory]
    [InlineData("[axis]\nname = 'A'", "D0 := 1;", "double brackets")]
    [InlineData("[[axes]]\nname = 'A'", "D0 := 1;", "'axis'")]
    [InlineData("[[axis]]\nname = 'A'", "A.Position := 1;", "Position")]
    [InlineData("[[axis]]\nname = 'A'\npulse = 'Y0'", "Y0 := TRUE;", "Y0")]
    public void So_is_a_wrong_table_or_a_write_to_what_the_axis_owns(string settings, string body, string message) =>
        Assert.Contains(message, Compile(settings, body).Diagnostics.First(found => found.IsError).Message, StringComparison.Ordinal);

    [Fact]
    public void Letter_case_and_the_form_of_inner_tables_change_nothing()
    {
        static IEnumerable<byte> Words(string settings) =>
            new ImageFile(Compile(settings, "D0 := 1;").Checked())
                .Sections.Where(section => section.Kind == SectionKind.Module)
                .SelectMany(section => section.Content);

        Assert.Equal(
            Words("[[axis]]\nname = 'A'\npulse = 'Y0'\ndirection = 'Y1'\nhome = { method = 19, switch = 'NOT X2', velocity = 5.0 }"),
            Words(
                "[[AXIS]]\r\nName = 'A'\r\nDRIVE = 'Pulse'\r\nPulse = 'y0'\r\ndirection = 'y1'\r\n[AXIS.Home]\r\nMethod = 19\r\nswitch = 'not x2'\r\nvelocity = 5"
            )
        );
    }

    [Fact]
    public void A_project_may_have_its_own_names_of_the_library()
    {
        const string Source =
            "TYPE MC_DIRECTION : (mcLeft, mcAborting); END_TYPE PROGRAM Main VAR d : MC_DIRECTION := mcAborting; mcBuffered : INT := 7; END_VAR D0 := d + mcBuffered; END_PROGRAM";
        using var plc = TestPlc.Running(Sources.Image(("main.st", Source)));
        plc.Scan();
        plc.Expect("D0=8");
    }

    private static Compilation Compile(string settings, string body) =>
        Sources.Compile(("main.st", $"PROGRAM Main {body} END_PROGRAM"), ("plc.toml", settings));
}
