using System.Text;
using NanoPlc.EtherCat;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Nano.Spi;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>A W5500 on the boards, on the doubles.</summary>
public sealed class BoardEtherCatTests
{
    private const string Pins = "sck = 'GPIO32'\nmosi = 'GPIO33'\nmiso = 'GPIO34'\ncs = 'GPIO13'\n";
    private const string Can = "[can]\ncrystal = '8MHz'\nsck = 'GPIO32'\nmosi = 'GPIO33'\nmiso = 'GPIO34'\ncs = 'GPIO27'\n";

    [Theory]
    [InlineData("esp32", "", "esp32 has no room for EtherCAT")]
    [InlineData("esp32-wifi", "", "EtherCAT needs a W5500")]
    [InlineData("esp32-wifi", "cs = 'GPIO13'", "needs the pins sck, mosi, miso and cs")]
    [InlineData("esp32-wifi", Pins + Can, "give only cs")]
    [InlineData("esp32-wifi", "cs = 'GPIO27'\n" + Can, "by can.cs and by ethercat.cs")]
    [InlineData("stm32f769", "cs = 'D10'\nsck = 'D2'", "on stm32f769 D13 can")]
    [InlineData("raspberry-pi", "cs = 'GPIO8'", "--ethercat eth0")]
    public void The_compiler_refuses(string board, string keys, string message) =>
        Assert.Contains(message, Assert.Single(Compile(board, keys).Diagnostics).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("esp32-wifi", "cs = 'GPIO13'\n" + Can, 1, 13, 5_000_000)]
    [InlineData("esp32-ethernet", Pins, 1, 13, 16_000_000)]
    [InlineData("stm32f769", "cs = 'D10'", 2, 11, 16_000_000)]
    public void A_boards_own_firmware_brings_a_slave_to_Op(string name, string keys, int bus, int selectPin, int hertz)
    {
        var segment = new Segment(new SystemClock(), BusRig.Inputs());
        using var model = new W5500Model { Wire = segment };
        using var board = new RunningBoard(name, wire: chip => chip.SpiChips[selectPin] = model);
        board.Serial.Download(Compile(name, keys).Checked());
        board.Serial.Start();
        SimProcess.Until(() => board.Serial.EtherCatSlaves().Slaves is [{ Status: 0 }], "the slave is in Op");
        Assert.Equal(((bus, hertz), 0), (board.Chip.Spi[selectPin], segment.MalformedFrames));
    }

    [Fact]
    public void The_chip_moves_with_a_download_and_not_with_an_online_change()
    {
        var ethernet = new Later();
        using var board = new DeskEsp32(powerUp: false, modules: plc => [new EtherCatMaster(plc, ethernet)], board: "esp32-wifi");
        using W5500Model first = new(),
            second = new();
        (board.Chip.SpiChips[13], board.Chip.SpiChips[27]) = (first, second);
        board.Controller.Lend(ethernet.Pins = new EthernetPins(board.Hardware, board.Collector));
        board.Controller.PowerUp();
        byte[] image = Compile("esp32-wifi", Pins).Checked();
        byte[] moved = Compile("esp32-wifi", Pins.Replace("GPIO13", "GPIO27", StringComparison.Ordinal)).Checked();
        board.Start(image);
        board.Pass(50);
        var refusal = Record.Exception(() =>
            board.Client.Download(moved, new OnlineChange(new ImageFile(image), new ImageFile(moved)), null)
        );
        Assert.Contains("'ethercat' cannot change online", refusal.Message, StringComparison.Ordinal);
        Assert.Equal((true, false), (first.Frames.Count > 0, second.Frames.Count > 0));

        // The master looks at its port once a second.
        board.Start(moved).Pass(1100);
        Assert.Equal((27, true), (Assert.Single(board.Chip.Spi.Keys), second.Frames.Count > 0));
        board.Start(Sources.Ladder("LD SM0 / OUT Y0", "plc.board = 'esp32-wifi'\noutput.Y0.pin = 'GPIO27'"));
        Assert.Equal((0, true), (board.Chip.Spi.Count, board.Chip.Driven(27)));
    }

    private static Compilation Compile(string board, string keys)
    {
        static SourceFile Named(string name, string text) => new(name, name, Encoding.UTF8.GetBytes(text));
        string slave = "[[slave]]\nsii = 'inputs.bin'\nrequired = false";
        return Compilation.OfFiles([
            Named("main.st", Sources.Program(string.Empty, string.Empty)),
            Named("plc.toml", $"plc.board = '{board}'\n{SimProcess.Patient}\n{slave}\n[ethercat]\ntimeout = '1s'\n{keys}"),
            new("inputs.bin", "inputs.bin", EepromBuilder.DigitalInputs().Build()),
        ]);
    }

    // The rig makes its modules before it gives out its hardware.
    private sealed class Later : IEthernetController
    {
        public EthernetPins? Pins { get; set; }

        public IEthernetPort Open(int etherType) => Pins!.Open(etherType);
    }
}
