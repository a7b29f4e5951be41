using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

public sealed class BoardCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void Boards_lists_them_all_and_the_pins_of_one()
    {
        Assert.Equal(
            ["Board", "esp32", "esp32-ethernet", "esp32-motion", "esp32-wifi", "raspberry-pi", "stm32f769"],
            Nanoplc.Run("boards").Succeeded().Out.TrimEnd().Split('\n').Select(line => line.Split(' ')[0])
        );
        Assert.Matches(@"\nGPIO6 +belongs to the flash chip\n", Nanoplc.Run("boards", "ESP32").Out);
        var pin = Nanoplc.Run("boards", "esp32", "--json").Json["pins"]!.AsArray().Single(pin => (string?)pin!["name"] == "GPIO34")!;
        Assert.Equal("""["in","analog-in","rx"]""", pin["can"]!.ToJsonString());
        Nanoplc.Run("boards", "esp8266").Failed(2, "the boards are esp32,");
    }

    [Fact]
    public void Build_reports_memory_against_the_budget_and_refuses_beyond_it()
    {
        Nanoplc Build(int cells) =>
            Nanoplc.Run(
                "build",
                _folder.Write("main.st", Sources.Program($"a : ARRAY[1..{cells}] OF DINT;", "a[1] := 1;")),
                "--board",
                "esp32",
                "-o",
                _folder["a.nplc"]
            );
        int Memory(int cells) =>
            int.Parse(Regex.Match(Build(cells).Succeeded().Out, @"Memory +(\d+) of 12288 bytes").Groups[1].Value, null);

        Assert.Equal(4 * 1000, Memory(2000) - Memory(1000));
        Build(12_288 / 4).Failed(1, "and esp32 gives it 12288");
    }

    [Theory]
    [InlineData(
        "esp32 --port COM9 --erase --firmware 1.17.0.9",
        "nanoff --update --target ESP32_REV0 --fwversion 1.17.0.9 --serialport COM9 --masserase\nnanoff --nanodevice --deploy --serialport COM9 --image app.bin\n"
    )]
    [InlineData(
        "esp32 --port COM9",
        "nanoff --update --target ESP32_REV0 --serialport COM9 --nobackupconfig\nnanoff --nanodevice --deploy --serialport COM9 --image app.bin\n"
    )]
    [InlineData("esp32-wifi --keep-firmware", "nanoff --nanodevice --deploy --serialport PORT --image app.bin\n")]
    [InlineData(
        "stm32f769",
        "nanoff --update --target ST_STM32F769I_DISCOVERY --jtag\nnanoff --target ST_STM32F769I_DISCOVERY --deploy --image app.bin --address 0x080C0000 --jtag --reset\n"
    )]
    public void A_dry_run_prints_the_commands_and_what_is_missing(string options, string commands)
    {
        var run = Nanoplc.Run(["flash", .. options.Split(' '), "--image", "app.bin", "--nanoff", _folder["none"], "--dry-run"]).Succeeded();
        Assert.Equal(commands, run.Out);
        Assert.All(["dotnet tool install -g nanoff", "app.bin is missing"], lack =>
            Assert.Contains(lack, run.Error, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("raspberry-pi", 2, "is not flashed")]
    [InlineData("esp32", 2, "--port is missing")]
    [InlineData("esp32 --port nowhere", 3, "there is no serial port nowhere")]
    [InlineData("stm32f769 --port COM3", 2, "ST-LINK")]
    [InlineData("esp32 --keep-firmware --erase", 2, "neither")]
    public void Flash_refuses(string options, int code, string message) =>
        Nanoplc.Run(["flash", .. options.Split(' '), "--nanoff", _folder["none"]]).Failed(code, message);

    [LinuxFact]
    public void Flash_hands_nanoff_each_word_as_it_is_and_stops_at_a_failure()
    {
        string script = _folder.Write(
            "script",
            "#!/bin/sh\ncd \"${0%/*}\"; printf '%s|' \"$@\" >> calls; echo >> calls; echo working; ! test -e fail\n"
        );

        // A file that is open for writing cannot be run, and a process that another test is starting would hold ours open.
        string tool = _folder["nanoff"];
        using var install = new Outsider("install", "-m", "500", script, tool);
        Assert.Empty(install.Output());
        string image = _folder.Write("my $app; x.bin", "NFMRK1");
        Nanoplc Flash(string file) => Nanoplc.Run("flash", "stm32f769", "--image", file, "--nanoff", tool);

        Flash(_folder.Write("blink.nplc", "NPLC")).Failed(3, "not a nanoFramework application");
        var run = Flash(image).Succeeded();
        Assert.Contains($"--image '{image}' ", run.Error, StringComparison.Ordinal);
        Assert.Contains($"|--image|{image}|--address|", File.ReadAllLines(_folder["calls"])[1], StringComparison.Ordinal);

        _folder.Write("fail", string.Empty);
        Flash(image).Failed(3, "nanoFramework was not flashed");
        Assert.Equal(3, File.ReadAllLines(_folder["calls"]).Length);
    }

    [Fact]
    public void The_blink_example_blinks()
    {
        var lamp = Nanoplc
            .Run("run", Repository.PathOf("examples/blink"), "--scans", "160", "--print", "Y0", "--every", "--json")
            .Succeeded()
            .Out.Split('\n');
        Assert.Equal(
            [true, false, true, false],
            new[] { 25, 75, 125, 159 }.Select(scan => lamp[scan].Contains("true", StringComparison.Ordinal))
        );
    }

    public void Dispose() => _folder.Dispose();
}
