using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using NanoPlc.Cli;
using NanoPlc.Hal.Desktop;

namespace NanoPlc.Tests;

/// <summary>What differs between Linux, Windows and macOS, as far as one of them can check it for all.</summary>
public sealed class SystemTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("COM3", "COM3")]
    [InlineData("com10", "COM10")]
    [InlineData("COM3:", "COM3")]
    [InlineData(@"\\.\COM10", "COM10")]
    [InlineData(@"\\?\COM256", "COM256")]
    [InlineData(@"\.\COM10", "COM10")]
    [InlineData("//./COM10", "COM10")]
    [InlineData("//COM3", "COM3")]
    [InlineData("COM", "COM")]
    [InlineData(@"C:\COM3", @"C:\COM3")]
    public void A_port_of_Windows_has_one_name_and_any_other_is_a_path(string typed, string onWindows)
    {
        Assert.Equal(onWindows, SerialNames.Plain(typed, isWindows: true));
        Assert.Equal(typed, SerialNames.Plain(typed, isWindows: false));
    }

    [Fact]
    public void The_PLCs_ports_and_those_of_Windows_may_have_the_same_names()
    {
        Assert.Equal(
            new Dictionary<int, string>
            {
                [1] = "COM4",
                [0] = "COM1",
                [2] = "COM10",
            },
            SerialPaths.Parse(["COM1=COM4", "com0=com1", @"COM2=\\.\COM10"], isWindows: true)
        );
        var failure = Assert.Throws<FormatException>(() => SerialPaths.Parse(["COM1=COM4", @"COM2=\\.\com4"], isWindows: true));
        Assert.EndsWith("COM4 is given twice", failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("COM10 COM3 COM1 COM3", "COM1 COM3 COM10")]
    [InlineData("/dev/tty.usbserial-0001 /dev/cu.usbserial-0001", "/dev/cu.usbserial-0001")]
    [InlineData("/dev/ttyUSB10 /dev/ttyUSB2 /dev/ttyACM0", "/dev/ttyACM0 /dev/ttyUSB2 /dev/ttyUSB10")]
    public void Each_port_is_offered_once_and_in_order(string listed, string offered) =>
        Assert.Equal(offered.Split(' '), SerialNames.Offered(listed.Split(' ')));

    [Theory]
    [InlineData("status --target serial:COM250")]
    [InlineData("sim --port 0 --serial COM1=COM250")]
    [InlineData("sim --port 0 --can slcan:COM250@115200")]
    public void A_missing_port_is_named_with_those_that_there_are(string line) =>
        Nanoplc.Run(line.Split(' ')).Failed(3, "there is no serial port COM250, and this computer has ");

    [Fact]
    public void A_port_that_is_denied_gets_its_systems_remedy()
    {
        var denial = new UnauthorizedAccessException("Access to the port is denied.", new IOException("Permission denied", 13));
        Assert.Equal("another program has it open", SerialLine.CauseOf(denial, isWindows: true));
        Assert.Equal("Permission denied; join the group that owns it, such as dialout", SerialLine.CauseOf(denial, isWindows: false));
    }

    [LinuxFact]
    public void A_serial_link_that_may_be_missing_is_taken_once_it_is_there()
    {
        using var line = new SerialLine(_folder["adapter"], Target.DefaultBaud, mustExist: false);
        Assert.Null(line.Accept());
        using var terminal = new PseudoTerminal();
        File.CreateSymbolicLink(_folder["adapter"], terminal.Path);
        SimProcess.Until(() => line.Accept() != null, "the port is found");
    }

    [Fact]
    public void Any_port_is_one_that_is_free_for_UDP_too()
    {
        var any = new IPEndPoint(IPAddress.Loopback, 0);
        var taken = new IPEndPoint(IPAddress.Loopback, FreePort.Next());
        using var other = new UdpPort(taken);
        Assert.Throws<SocketException>(() => new LinkPorts(taken));

        Queue<IPEndPoint> choices = new([taken]);
        using var ports = new LinkPorts(() => new TcpPort(choices.TryDequeue(out var first) ? first : any), tries: 20);
        Assert.NotEqual(taken, ports.Tcp.Address);
    }

    [Theory]
    [InlineData(@"C:\plc\saw", @"C:\plc\saw", @"'C:\plc\saw'")]
    [InlineData(@"my saw\", @"""my saw\\""", @"'my saw\'")]
    [InlineData("it's $5", "\"it's $5\"", @"'it'\''s $5'")]
    [InlineData("", "\"\"", "''")]
    public void A_word_is_quoted_for_its_systems_shell(string word, string onWindows, string elsewhere) =>
        Assert.Equal((onWindows, elsewhere), (ShellWords.Quoted(word, isWindows: true), ShellWords.Quoted(word, isWindows: false)));

    [Theory]
    [InlineData(@".\my saw""", @".\my saw")]
    [InlineData("size=5\"", "size=5\"")]
    public void Only_a_folder_loses_the_quote_that_Windows_has_left_on_it(string given, string meant) =>
        Assert.Equal(meant, ShellWords.Mended(given, path => path == @".\my saw"));

    [Theory]
    [InlineData("DISPLAY", true)]
    [InlineData("WAYLAND_DISPLAY", true)]
    [InlineData("BROWSER", true)]
    [InlineData("SSH_TTY", false)]
    public void A_browser_needs_a_desktop(string variable, bool hasOne) =>
        Assert.Equal(hasOne, Browser.HasDesktop(name => name == variable ? "x" : string.Empty));

    [Fact]
    public void A_file_that_is_held_for_a_moment_is_replaced_and_one_that_stays_held_is_not()
    {
        int held = 2;
        void Replace() => _ = held-- > 0 ? throw new UnauthorizedAccessException() : 0;
        WholeFile.Persist(Replace, tries: 3);
        Assert.Equal(-1, held);

        held = 3;
        Assert.Throws<UnauthorizedAccessException>(() => WholeFile.Persist(Replace, tries: 3));
    }

    [Fact]
    public void Names_that_differ_only_in_case_are_not_uploaded_to_a_disk_that_ignores_it()
    {
        var project = new UploadedProject(
            SourceArchive.Of([new SourceFile("Feed.st", "Feed.st", [.. "// one"u8]), new SourceFile("feed.st", "feed.st", [.. "// two"u8])])
        );
        var failure = Assert.Throws<CommandException>(() => new UploadFolder(_folder["copy"]) { IgnoresCase = true }.Fill(project));
        Assert.Contains("Feed.st and feed.st, which are one file", failure.Message, StringComparison.Ordinal);
        Assert.False(Directory.Exists(_folder["copy"]));
    }

    [Theory]
    [InlineData("saw.v2", "saw.v2")]
    [InlineData("saw.v2/", "saw.v2")]
    [InlineData("saw.v2/plc.toml", "saw.v2")]
    [InlineData("saw.v2/main.il", "main")]
    public void A_project_is_named_after_its_folder(string path, string name)
    {
        Nanoplc.Run("new", _folder["saw.v2"], "--ladder").Succeeded();
        Assert.Equal(name, Projects.NameOf(_folder[path]));
    }

    [Fact]
    public void Its_settings_stand_for_the_whole_project()
    {
        Nanoplc.Run("new", _folder["saw"], "--ladder").Succeeded();
        string settings = _folder["saw/plc.toml"];
        var quiet = new Streams(TextWriter.Null, TextWriter.Null);
        var board = BoardDefinition.Parse("esp32");

        Assert.Equal(
            Compilation.OfPath(_folder["saw"], board: board).Image,
            Projects.Adapt(settings, Projects.Load(settings, quiet), board, quiet)
        );
        Nanoplc.Run("elements", settings, "--export", _folder["saw/elements.csv"]).Failed(2, "would be a source of the project");
    }

    [LinuxFact]
    public async Task An_image_goes_into_a_pipe_and_does_not_replace_it()
    {
        string source = _folder.Write("main.il", "LD X0\nOUT Y0");
        using var maker = new Outsider("mkfifo", _folder["pipe"]);
        maker.Output();
        using var reader = new Outsider("sh", "-c", "cat \"$0\" >\"$0.copy\" && test -p \"$0\"", _folder["pipe"]);
        Nanoplc.Run("build", source, "-o", _folder["pipe"]).Succeeded();
        reader.Output();
        Assert.Equal(Compilation.OfPath(source).Image, await File.ReadAllBytesAsync(_folder["pipe.copy"]));
    }

    [LinuxFact]
    public void The_panel_heeds_NO_COLOR_and_a_hang_up_saves_what_is_retained()
    {
        _folder.Write("count/plc.toml", $"{SimProcess.Patient}\nretain.interval = '1h'");
        _folder.Write("count/main.st", "PROGRAM Main VAR RETAIN n : INT; END_VAR n := SEL(X0, 1234, 4711); END_PROGRAM");
        using var terminal = new PseudoTerminal();
        string screen = string.Empty;
        terminal.Pump(bytes => screen += Encoding.Latin1.GetString(bytes));
        string[] script =
        [
            "-c",
            "exec \"$@\" <\"$0\" >\"$0\" 2>&1",
            terminal.Path,
            "env",
            "--default-signal=HUP",
            "NO_COLOR=1",
            "TERM=xterm",
        ];
        using var sim = Process.Start(
            "sh",
            [.. script, SimProcess.Host, SimProcess.Assembly, "sim", _folder["count"], "--port", "0", "--state", _folder["flash"]]
        );
        try
        {
            SimProcess.Until(() => screen.Contains("1234", StringComparison.Ordinal), "the panel shows the first value");
            terminal.Write("0"u8.ToArray());
            SimProcess.Until(() => screen.Contains("4711", StringComparison.Ordinal), "the panel shows the second");
            Assert.DoesNotMatch(@"\e\[([0-9]+;)*([349]|10)[0-8][;m]", screen);
            using var hangUp = new Outsider("sh", "-c", $"kill -HUP {sim.Id}");
            SimProcess.Until(() => sim.HasExited, "it ends");
            Assert.Equal(0, sim.ExitCode);
        }
        finally
        {
            sim.Kill();
        }

        var saves = Directory.GetFiles(_folder["flash"], "retain*").Select(File.ReadAllBytes);
        Assert.Contains(saves, save => save.AsSpan().IndexOf(BitConverter.GetBytes((short)4711)) >= 0);
    }
}
