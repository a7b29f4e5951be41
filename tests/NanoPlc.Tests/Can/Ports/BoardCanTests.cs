using NanoPlc.Can;
using NanoPlc.Hal.Nano.Spi;

namespace NanoPlc.Tests;

/// <summary>An MCP2515 on the boards, on the doubles.</summary>
public sealed class BoardCanTests
{
    private const string Pins = "can = { crystal = '8MHz', sck = 'GPIO32', mosi = 'GPIO33', miso = 'GPIO34', cs = 'GPIO13' }\n";

    private static readonly int[] ClockOutAndIn = [0x10102, 0x10100, 0x10101];

    [Theory]
    [InlineData("esp32", "", "esp32 has no room for CAN")]
    [InlineData("esp32-wifi", "", "CAN needs an MCP2515")]
    [InlineData("esp32-wifi", "can.crystal = '8MHz'", "needs the pins sck, mosi, miso and cs")]
    [InlineData(
        "esp32-wifi",
        "can = { crystal = '8MHz', sck = 'GPIO34', mosi = 'GPIO33', miso = 'GPIO35', cs = 'GPIO13' }",
        "GPIO34 can only be an input"
    )]
    [InlineData(
        "esp32-wifi",
        "can = { crystal = '8MHz', sck = 'GPIO33', mosi = 'GPIO33', miso = 'GPIO35', cs = 'GPIO13' }",
        "by can.sck and by can.mosi"
    )]
    [InlineData("stm32f769", "can.cs = 'D2'", "crystal is marked with")]
    [InlineData("stm32f769", "can = { crystal = '8MHz', sck = 'D2' }", "on stm32f769 D13 can")]
    [InlineData("stm32f769", "can = { crystal = '8MHz', bit-rate = 1000000 }", "cannot make 1000000 bit/s")]
    [InlineData("raspberry-pi", "can.crystal = '8MHz'", "--can socketcan:can0")]
    [InlineData("raspberry-pi", "can.bit-rate = 500", "must be one of 10000,")]
    public void The_compiler_refuses(string board, string settings, string message) =>
        Assert.Contains(message, Assert.Single(Compile(board, settings).Diagnostics).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("esp32-wifi", Pins, 1, 13)]
    [InlineData("esp32-ethernet", Pins, 1, 13)]
    [InlineData("stm32f769", "can.crystal = '16MHz'", 2, 11)]
    public void A_boards_own_firmware_echoes_a_frame(string name, string settings, int bus, int selectPin)
    {
        using var model = new Mcp2515Model();
        using var board = new RunningBoard(name, wire: chip => chip.SpiChips[selectPin] = model);
        board.Serial.Download(Compile(name, settings).Checked());
        board.Serial.Start();
        SimProcess.Until(() => board.Serial.Status().Scans > 0, "the receiver is enabled");
        model.Hear("123#0102");
        SimProcess.Until(() => model.Transmit() == "123#0102", "the echo leaves");
        Assert.Equal((bus, 5_000_000), board.Chip.Spi[selectPin]);
    }

    [Fact]
    public void The_chip_moves_with_a_download_and_not_with_an_online_change()
    {
        CanModule? can = null;
        using var board = new DeskEsp32(
            powerUp: false,
            modules: plc => [can = new CanModule(plc), new RawCanModule(plc, can)],
            board: "esp32-wifi"
        );
        using Mcp2515Model first = new(),
            second = new();
        (board.Chip.SpiChips[13], board.Chip.SpiChips[27]) = (first, second);
        CanPins.Attach(board.Controller, board.Hardware, board.Collector);
        board.Controller.PowerUp();
        byte[] image = Compile("esp32-wifi", Pins).Checked();
        byte[] moved = Compile("esp32-wifi", Pins.Replace("GPIO13", "GPIO27", StringComparison.Ordinal)).Checked();
        board.Start(image);
        Assert.Equal([32, 33, 34], ClockOutAndIn.Select(board.Chip.PinOf));
        board.Client.Stop();
        board.Pauses.Clear();
        Assert.DoesNotContain(board.Pass(50).Pauses, pause => pause.Slept);
        board.Client.Start();

        var refusal = Record.Exception(() =>
            board.Client.Download(moved, new OnlineChange(new ImageFile(image), new ImageFile(moved)), null)
        );
        Assert.Contains("'can' cannot change online", refusal.Message, StringComparison.Ordinal);
        Assert.Equal((true, false), (first.IsOnBus, second.IsOnBus));
        board.Start(moved);
        Assert.Equal((false, true, 0), (first.IsOnBus, second.IsOnBus, board.Plc.Faults.Count));

        board.Start(Sources.Ladder("LD SM0 / OUT Y0", "plc.board = 'esp32-wifi'\noutput.Y0.pin = 'GPIO27'"));
        Assert.Equal((false, 0, true), (second.IsOnBus, board.Chip.Spi.Count, board.Chip.Driven(27)));
    }

    private static Compilation Compile(string board, string settings) =>
        Sources.Compile(
            ("main.st", Sources.Program(RawCanTests.EchoVariables, RawCanTests.Echo)),
            ("plc.toml", $"plc.board = '{board}'\n{SimProcess.Patient}\n{settings}")
        );
}
