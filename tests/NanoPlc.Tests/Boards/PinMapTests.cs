namespace NanoPlc.Tests;

/// <summary>What the compiler says about pins. The facts are those of the chips' datasheets.</summary>
public sealed class PinMapTests
{
    private const string Pcf = "expander.e = { chip = 'pcf8574', address = 0x20 }\n";
    private const string Mcp = "expander.e = { chip = 'mcp23017', address = 0x20 }\n";

    [Theory]
    [InlineData("esp32", "output.Y0.pin = 'GPIO25'\ninput.X0.pin = 25", "GPIO25 is used twice")]
    [InlineData("esp32", "output.Y0.pin = 'gpio32'", "GPIO32 is used twice: by X0 (by default on esp32) and by Y0")]
    [InlineData("esp32", "heartbeat.pin = 'GPIO17'", "by serial.COM0.tx (by default on esp32) and by heartbeat")]
    [InlineData("esp32", Pcf + "output.Y0.pin = 'GPIO21'", "by i2c.sda")]
    [InlineData("esp32", Pcf + "input.X0.pin = 'e.P1'\ninput.X1.pin = 'E.1'", "e.P1 is used twice")]
    [InlineData("esp32", "output.Y0.pin = 'GPIO34'", "GPIO34 can only be an input")]
    [InlineData("esp32", "analog-output.D0.pin = 'GPIO39'", "GPIO39 can only be an input")]
    [InlineData("esp32", "input.X0.pin = 'GPIO6'", "GPIO6 belongs to the flash chip")]
    [InlineData("esp32", "output.Y0.pin = 'GPIO11'", "GPIO11 belongs to the flash chip")]
    [InlineData("esp32", "output.Y0.pin = 'GPIO1'", "carries the USB port")]
    [InlineData("esp32", "output.Y0.pin = 'GPIO20'", "has no pin 'GPIO20'")]
    [InlineData("esp32", "input.X0 = { pin = 'GPIO35', pull = 'up' }", "has no pull-up resistor")]
    [InlineData("esp32", "analog-input.D0.pin = 'GPIO25'", "cannot be an analog input")]
    [InlineData("esp32", "analog-output.D0 = { pin = 'GPIO25', frequency = '50Hz' }", "from \"200Hz\"")]
    [InlineData("esp32", "output.Y0.pin = 'relay.P0'", "there is no [expander.relay]")]
    [InlineData("esp32", Pcf + "output.Y0.pin = 'e.P8'", "P0 to P7")]
    [InlineData("esp32", Pcf + "heartbeat.pin = 'e.P0'", "the board's own pins")]
    [InlineData("esp32", Mcp + "input.X0.pin = 'e.GPA7'", "can only be an output")]
    [InlineData("esp32", "expander.e = { chip = 'mcp23017', address = 0x40 }", "7-bit address")]
    [InlineData("esp32", "i2c.speed = '400kHz'\n" + Pcf, "only 100kHz")]
    [InlineData("esp32", "[fram]", "it needs a size")]
    [InlineData("esp32", "fram.size = '256KB'", "counts kilobits")]
    [InlineData("esp32", "fram = { address = 0xA0, size = '8KB' }", "0x50 to 0x57")]
    [InlineData("esp32", Pcf + "fram = { address = 0x20, size = '8KB' }", "already the address of e")]
    [InlineData("esp32", "fram.size = '8KB'\noutput.Y0.pin = 'GPIO21'", "by i2c.sda")]
    [InlineData("stm32f769", "fram.size = '8KB'", "the address of the EEPROM")]
    [InlineData("esp32", "update.sd-card = true\noutput.Y0.pin = 'GPIO14'", "by the SD card and by Y0")]
    [InlineData("stm32f769", "update.sd-card = true", "has no SD slot")]
    [InlineData("esp32-wifi", "output.Y0.pin = 'GPIO16'", "belongs to the PSRAM")]
    [InlineData("esp32-ethernet", "output.Y0.pin = 'GPIO19'", "belongs to the Ethernet chip")]
    [InlineData("stm32f769", "serial.COM0.driver-enable = 'D7'", "no pin can")]
    [InlineData("raspberry-pi", "analog-input.D0.pin = 'GPIO18'", "no pin can")]
    [InlineData("esp32", "[heartbeat]", "heartbeat has no pin")]
    [InlineData("esp32", "output.Y0 = 'GPIO25'", "as in output.Y0.pin")]
    public void Refuses(string board, string settings, string message)
    {
        var compilation = Compile(board, settings);
        var error = Assert.Single(compilation.Diagnostics, diagnostic => diagnostic.IsError);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(("plc.toml", null), (error.Span.File.Name, compilation.Image));
        Assert.InRange(error.Span.Line, 2, 4);
    }

    [Theory]
    [InlineData("", "[analog-input.AI3] [analog-output.AQ0]")]
    [InlineData("analog-input.AI3.pin = 'GPIO34'", "[analog-output.AQ0]")]
    [InlineData("analog-input.AI3.pin = 'GPIO34'\nanalog-output.AQ0.pin = 'GPIO18'", "")]
    public void An_analog_address_needs_a_pin_as_a_terminal_does(string settings, string asked)
    {
        var found = Sources.Compile(("a.il", "LD SM0\nMOV %IW3 %QW0"), ("plc.toml", $"plc.board = 'esp32'\n{settings}")).Diagnostics;
        Assert.Equal(asked, string.Join(' ', found.Select(diagnostic => diagnostic.Message.Split(' ')[^1])));
    }

    [Theory]
    [InlineData("input.X0.pin = 'GPIO0'", "GPIO0", "strapping pin")]
    [InlineData("input.X0.pin = 'GPIO12'", "GPIO12", "strapping pin")]
    [InlineData("output.Y0.pin = 'GPIO2'", "GPIO2", "strapping pin")]
    [InlineData("output.Y0.pin = 'GPIO14'", "GPIO14", "pulses while the ESP32 boots")]
    [InlineData("input.X0.pin = 'GPIO34'", "GPIO34", "no pull-up")]
    [InlineData(Pcf + "output.Y0.pin = 'e.P0'", "e.P0", "high at power-up")]
    [InlineData("output.Y0 = { pin = 'GPIO14', invert = true }", "GPIO14", "pulses while the ESP32 boots")]
    [InlineData("output.Y0 = { pin = 'GPIO4', invert = true }", "GPIO4", "pulled low")]
    [InlineData("inputs.pull = 'down'", "GPIO32", "a broken wire turns X0 on")]
    [InlineData("run-switch = { pin = 'GPIO25', invert = false }", "GPIO25", "a broken wire turns run-switch to RUN")]
    public void Warns_until_the_pin_is_listed_as_checked(string settings, string pin, string message)
    {
        var warning = Assert.Single(Compile("esp32", settings).Diagnostics);
        Assert.Equal(Problem.DelicatePin, warning.Problem);
        Assert.Contains(message, warning.Message, StringComparison.Ordinal);
        Assert.Empty(Compile("esp32", $"plc.checked-pins = ['{pin}']\n{settings}").Diagnostics);
    }

    [Fact]
    public void A_terminal_with_no_pin_is_reported_where_the_program_uses_it()
    {
        var error = Assert.Single(Compile("esp32", string.Empty, "LD X0\nOUT Y0\nOUT Y17").Diagnostics);
        Assert.Equal((Problem.NoPin, "main.il", 3, 5), (error.Problem, error.Span.File.Name, error.Span.Line, error.Span.Column));
    }

    [Fact]
    public void No_default_output_is_high_at_reset_and_all_defaults_fit_together()
    {
        foreach (var board in BoardDefinition.All)
        {
            var terminals = DefaultPins
                .UsesOn(board)
                .SelectMany(uses => uses.Where(use => use[0] is 'X' or 'Y').Select(use => (Name: use, Pin: uses.Key)))
                .ToList();
            Assert.Empty(terminals.SelectMany(terminal => board.CautionsOf(terminal.Pin, terminal.Name[0] == 'Y' ? true : null)));
            string ladder = string.Concat(
                terminals.Select(terminal => terminal.Name[0] == 'X' ? $"LD {terminal.Name}\nSET M0\n" : $"LD M0\nOUT {terminal.Name}\n")
            );
            Assert.Empty(Compile(board.Name, string.Empty, ladder).Diagnostics);
        }
    }

    [Fact]
    public void The_simulator_runs_a_board_s_image_and_ignores_its_pins()
    {
        using var plc = TestPlc.Running(Compile("esp32", "outputs.invert = true").Checked());
        plc.Set("X0=1");
        plc.Scan(3);
        Assert.True(plc.Io.GetOutput(0));
    }

    private static Compilation Compile(string board, string settings, string ladder = "LD X0\nOUT Y0") =>
        Sources.Compile(("main.il", ladder), ("plc.toml", $"plc.board = '{board}'\n{settings}"));
}
