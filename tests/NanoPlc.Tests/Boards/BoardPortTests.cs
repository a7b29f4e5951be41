using NanoPlc.Device;
using NanoPlc.Hal;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Nano;

namespace NanoPlc.Tests;

/// <summary>COM1 of a microcontroller, on the doubles. The test plays the module.</summary>
public sealed class BoardPortTests
{
    private const string Slave = "[serial.COM1]\nprotocol = 'modbus-rtu-slave'\n";

    private static readonly SerialFormat Usual = new(19_200, 8, SerialParity.Even, 1);
    private static readonly int[] Com3Functions = [0x30300, 0x30301, 0x30302];

    [Theory]
    [InlineData("esp32", Slave + "tx = 'GPIO34'", "GPIO34 can only be an input")]
    [InlineData("esp32", Slave + "rx = 'GPIO16'", "used twice: by serial.COM0.rx (by default on esp32) and by serial.COM1.rx")]
    [InlineData("esp32", "output.Y0.pin = 'GPIO5'\n" + Slave, "by serial.COM1.tx (by default on esp32) and by Y0")]
    [InlineData("esp32", "serial.COM1.tx = 'GPIO27'", "say what COM1 speaks")]
    [InlineData("esp32", "serial.COM2.protocol = 'freeport'", "esp32 has no COM2")]
    [InlineData("stm32f769", Slave + "tx = 'D2'", "on stm32f769 PC12 can")]
    [InlineData("stm32f769", "serial.COM0.tx = 'PC12'", "on stm32f769 D1 can")]
    [InlineData("stm32f769", Slave + "driver-enable = 'D7'", "no pin can")]
    [InlineData("stm32f769", "serial.COM1.protocol = 'modbus-ascii-slave'", "needs 8 data bits")]
    [InlineData("raspberry-pi", Slave + "tx = 'GPIO4'", "--serial COM1=PATH")]
    public void The_compiler_refuses(string board, string settings, string message)
    {
        var compilation = Sources.Compile(("a.il", "LD M0\nOUT Y0"), ("plc.toml", $"plc.board = '{board}'\n{settings}"));
        var error = Assert.Single(compilation.Diagnostics, diagnostic => diagnostic.IsError);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal("plc.toml", error.Span.File.Name);
    }

    [Fact]
    public void The_default_pins_suit_every_board_and_are_taken_only_when_used() => Assert.All(BoardDefinition.All, board =>
        {
            int PortRows(string settings)
            {
                var compilation = Sources.Compile(("a.il", "LD X0\nOUT Y0"), ("plc.toml", $"plc.board = '{board.Name}'\n{settings}"));
                Assert.Empty(compilation.Diagnostics);
                return new ImageFile(compilation.Image!).PinRows.Count(row => row[0] >= (int)PinRole.PortTransmit);
            }

            Assert.Equal((0, board.Name == "raspberry-pi" ? 0 : 2), (PortRows(string.Empty), PortRows(Slave)));
        });

    [Theory]
    [InlineData(8)]
    [InlineData(SerialPorts.LongestFrame)]
    public void A_frame_leaves_whole_without_holding_the_scan(int bytes)
    {
        using var board = new DeskEsp32().Start(Image(Slave + "driver-enable = 'GPIO27'"));
        var port = board.Plc.Board.Serial!.Open(1, Usual);
        var uart = board.Chip.SecondUart;
        Assert.Equal([5, 35, 27], Com3Functions.Select(board.Chip.PinOf));
        Assert.Equal(((19_200, true), "19200 8E1"), (uart.Opened, uart.Format));

        SendsWhole(port, board.Chip, bytes);
        port.Change(new SerialFormat(9600, 7, SerialParity.Odd, 2));
        Assert.Equal((0, 0, "19200 8E1"), (port.Write([1], 0, 1), port.Read(new byte[1], 0, 1), uart.Format));

        // 11 bits at 19200 baud are 573 us.
        board.Chip.VirtualUs += (bytes - 1) * 573;
        Assert.True(port.IsSending);
        board.Chip.VirtualUs += 3 * 573;
        SimProcess.Until(() => !port.IsSending, "the frame has left");
        uart.Deliver([7, 8]);
        Assert.Equal((2, "9600 7O2"), (port.Read(new byte[9], 0, 9), uart.Format));
        port.Close();
        Assert.Null(board.Plc.Board.Serial.Opened(1));
    }

    [Fact]
    public void The_STM32_sends_from_a_thread_and_keeps_to_eight_bits()
    {
        var chip = new FakeChip("ST_STM32F769I_DISCOVERY") { VirtualUs = 0 };
        chip.Enter();
        var type = typeof(Boards.Stm32F769.Program).Assembly.GetType("NanoPlc.Boards.Stm32F769.DiscoveryHardware")!;
        var hardware = (IHardware)Activator.CreateInstance(type, new NanoScheduler(1000), new Esp32Clock())!;
        var seven = new SerialFormat(9600, 7, SerialParity.Even, 1);
        Assert.Throws<NotSupportedException>(() => hardware.OpenPort(44, 50, -1, seven));
        var port = hardware.OpenPort(44, 50, -1, Usual);
        port.Change(seven);
        Assert.Same(Usual, port.Format);
        SendsWhole(port, chip, 8);
        port.Close();
        Assert.Empty(chip.Stalls);
    }

    [Fact]
    public void An_open_port_follows_its_pins_and_gives_way_to_an_output()
    {
        using var board = new DeskEsp32().Start(Image(Slave));
        var ports = board.Plc.Board.Serial!;
        var port = ports.Open(1, Usual);
        Assert.Throws<InvalidOperationException>(() => ports.Open(1, Usual));

        board.Start(Image(Slave + "tx = 'GPIO27'"));
        Assert.Equal((1, 1, 27), (port.Write([5], 0, 1), board.Chip.SecondUart.Sent, board.Chip.PinOf(Com3Functions[0])));

        board.Start(Image("output.Y0.pin = 'GPIO27'"));
        Assert.Equal((1, 1, null), (port.Write([5], 0, 1), board.Chip.SecondUart.Sent, board.Chip.SecondUart.Opened));
        Assert.Equal((PlcState.Run, true), (board.Plc.State, board.Chip.Driven(27)));
        port.Close();
        Assert.Throws<InvalidOperationException>(() => ports.Open(1, Usual));
    }

    [Fact]
    public void A_Modbus_slave_answers_on_it_and_the_next_program_gets_its_pin()
    {
        // Function 8 returns its request.
        byte[] echo = Convert.FromHexString("010800001234ED7C");
        using var board = new DeskEsp32(modules: plc => [new Modbus.SlaveModule(plc, null)]);
        board.Start(DeskEsp32.Image("LD SM0 / OUT Y0", Slave + "address = 1")).Chip.SecondUart.Deliver(echo);
        var answer = new byte[20];
        Assert.Equal(echo, answer[..board.Pass(100).Chip.SecondUart.Fetch(answer)]);

        board.Start(DeskEsp32.Image("LD SM0 / OUT Y0", "output.Y0.pin = 'GPIO5'"));
        Assert.Equal((true, null, null), (board.Chip.Driven(5), board.Chip.SecondUart.Opened, board.Plc.Board.Serial!.Opened(1)));
    }

    [Fact]
    public void The_firmware_checks_a_port_s_rows_for_itself()
    {
        using var board = new DeskEsp32();
        Refusal Of(byte[] image) => Assert.Throws<PlcException>(() => board.Client.Download(image)).Reason;
        Assert.Equal(Refusal.PinCarriesLink, Of(Image("serial.COM0.tx = 'GPIO27'\n" + Slave + "tx = 'GPIO17'")));

        byte[] sound = Image(Slave);
        var others = new ImageFile(sound).PinRows.Where(row => row[0] < (int)PinRole.PortTransmit).SelectMany(row => row).ToList();
        byte[] With(params int[] rows) => sound.With(SectionKind.Pins, [5, .. "esp32".Select(letter => (int)letter), .. others, .. rows]);
        board.Client.Download(With(17, 1, 0, 5, 0, 18, 1, 0, 35, 0));
        Assert.Equal(Refusal.UnsuitablePin, Of(With(17, 1, 0, 34, 0, 18, 1, 0, 35, 0)));
        Assert.Equal(Refusal.UnsuitablePin, Of(With(17, 1, 0, 18, 0, 18, 1, 0, 35, 0)));
        Assert.All([With(17, 1, 0, 5, 0), With(19, 1, 0, 5, 0), With(17, 2, 0, 5, 0, 18, 2, 0, 35, 0)], image =>
            Assert.NotEqual(Refusal.None, Of(image))
        );
    }

    private static void SendsWhole(ISerialPort port, FakeChip chip, int bytes)
    {
        byte[] frame = [.. Enumerable.Range(0, bytes).Select(value => (byte)value)];
        Assert.Equal(bytes, port.Write([0xEE, .. frame], 1, bytes));
        SimProcess.Until(() => chip.SecondUart.Sent == bytes, "the driver has the frame");
        var sent = new byte[bytes];
        chip.SecondUart.Fetch(sent);
        Assert.Equal(frame, sent);
    }

    // Without the module that the protocol asks for.
    private static byte[] Image(string settings) =>
        ImageWriter.Write([
            .. new ImageFile(DeskEsp32.Image("LD SM0 / OUT Y0", settings)).Sections.Where(section => section.Kind != SectionKind.Module),
        ]);
}
