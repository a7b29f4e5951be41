using System.Globalization;
using NanoPlc.Device;
using NanoPlc.Hal;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys of plc.toml that choose a board and its pins.</summary>
internal static class PinKeys
{
    public static IEnumerable<SettingKey> All =>
        [
            new("plc.board", (settings, value, _) => settings.Board = BoardDefinition.Parse(value.Text ?? value.Span.Text)),
            new("plc.checked-pins", (settings, value, _) =>
                settings.Pins.Checked.AddRange(
                    (value.Items ?? throw new FormatException("this must be a list, as in [\"GPIO15\"]")).Select(PinName)
                )
            ),
            new("inputs.invert", (settings, value, _) => settings.Pins.InvertsInputs = Flag(value)),
            new("inputs.pull", (settings, value, _) => settings.Pins.InputPull = PullOf(value)),
            new("outputs.invert", (settings, value, _) => settings.Pins.InvertsOutputs = Flag(value)),
            .. Input("input.*", PinRole.Input),
            .. Output("output.*", PinRole.Output),
            Pin("analog-input.*.pin", PinRole.AnalogInput),
            Pin("analog-output.*.pin", PinRole.AnalogOutput),
            Of("analog-output.*.frequency", PinRole.AnalogOutput, (signal, value) => signal.Rate = PwmHertz(value)),
            .. Input("run-switch", PinRole.RunSwitch),
            .. Output("run-led", PinRole.RunLed),
            .. Output("error-led", PinRole.ErrorLed),
            .. Output("heartbeat", PinRole.Heartbeat),
            Pin("i2c.sda", PinRole.I2cData),
            Pin("i2c.scl", PinRole.I2cClock),
            Of("i2c.speed", PinRole.I2cClock, (signal, value) => signal.Rate = BusHertz(value)),
            new("expander.*.chip", (settings, value, subject) =>
                settings.Pins.Expander(subject).Chip =
                    Choice(value, ["pcf8574", "pcf8574a", "mcp23017"]) == 2 ? ExpanderChip.Mcp23017 : ExpanderChip.Pcf8574
            ),
            new("expander.*.address", (settings, value, subject) =>
                settings.Pins.Expander(subject).Address = Whole(value, 0, 255, "an address such as 0x20")
            ),
            new("fram.address", (settings, value, _) => settings.Pins.Fram!.Address = Whole(value, 0, 255, "an address such as 0x50")),
            new("fram.size", (settings, value, _) => settings.Pins.Fram!.Bytes = FramBytes(value)),
            new("update.sd-card", (settings, value, _) => settings.Pins.CardUpdate = Flag(value) ? value.Span : null),
            Pin("serial.COM0.tx", PinRole.LinkTransmit),
            Pin("serial.COM0.rx", PinRole.LinkReceive),
            Pin("serial.COM0.driver-enable", PinRole.LinkDriverEnable),
            Pin("serial.COM1.tx", PinRole.PortTransmit),
            Pin("serial.COM1.rx", PinRole.PortReceive),
            Pin("serial.COM1.driver-enable", PinRole.PortDriverEnable),
            Pin("can.sck", PinRole.CanClock),
            Pin("can.mosi", PinRole.CanOut),
            Pin("can.miso", PinRole.CanIn),
            Pin("can.cs", PinRole.CanSelect),
            Pin("ethercat.sck", PinRole.EthernetClock),
            Pin("ethercat.mosi", PinRole.EthernetOut),
            Pin("ethercat.miso", PinRole.EthernetIn),
            Pin("ethercat.cs", PinRole.EthernetSelect),
            Of("can.crystal", PinRole.CanClock, (signal, value) => signal.Rate = 8_000_000 << Choice(value, ["8MHz", "16MHz"])),
            Of("serial.COM0.baud", PinRole.LinkTransmit, (signal, value) =>
                signal.Rate = Whole(
                    value,
                    Abilities.MinBaud,
                    Abilities.MaxBaud,
                    $"a whole number from {Abilities.MinBaud} to {Abilities.MaxBaud}"
                )
            ),
        ];

    /// <summary>How messages name a signal that is no element.</summary>
    public static string? LabelOf(PinRole role) =>
        role switch
        {
            PinRole.RunSwitch => "run-switch",
            PinRole.RunLed => "run-led",
            PinRole.ErrorLed => "error-led",
            PinRole.Heartbeat => "heartbeat",
            PinRole.I2cData => "i2c.sda",
            PinRole.I2cClock => "i2c.scl",
            PinRole.LinkTransmit => "serial.COM0.tx",
            PinRole.LinkReceive => "serial.COM0.rx",
            PinRole.LinkDriverEnable => "serial.COM0.driver-enable",
            PinRole.PortTransmit => "serial.COM1.tx",
            PinRole.PortReceive => "serial.COM1.rx",
            PinRole.PortDriverEnable => "serial.COM1.driver-enable",
            PinRole.CanClock => "can.sck",
            PinRole.CanOut => "can.mosi",
            PinRole.CanIn => "can.miso",
            PinRole.CanSelect => "can.cs",
            PinRole.EthernetClock => "ethercat.sck",
            PinRole.EthernetOut => "ethercat.mosi",
            PinRole.EthernetIn => "ethercat.miso",
            PinRole.EthernetSelect => "ethercat.cs",
            _ => null,
        };

    /// <summary>An empty [run-switch] or [heartbeat] asks for one, and so needs its pin. An empty [fram] needs its size.</summary>
    public static void Mention(TomlEntry entry, PinSettings settings)
    {
        var (table, span) = entry.Path[0];
        if (table.Equals("fram", StringComparison.OrdinalIgnoreCase))
        {
            settings.Fram ??= new(span);
        }

        foreach (
            var role in new[] { PinRole.RunSwitch, PinRole.Heartbeat }.Where(role =>
                table.Equals(LabelOf(role), StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            settings.Signal(role, new Subject(table, span), LabelOf(role));
        }
    }

    private static SettingKey[] Input(string table, PinRole role) =>
        [.. Output(table, role), Of($"{table}.pull", role, (signal, value) => signal.Pull = PullOf(value))];

    private static SettingKey[] Output(string table, PinRole role) =>
        [Pin($"{table}.pin", role), Of($"{table}.invert", role, (signal, value) => signal.Invert = Flag(value))];

    private static SettingKey Pin(string name, PinRole role) => Of(name, role, (signal, value) => signal.Pin = PinName(value));

    private static SettingKey Of(string name, PinRole role, Action<SignalSettings, TomlValue> apply) =>
        new(name, (settings, value, subject) => apply(settings.Pins.Signal(role, subject, LabelOf(role)), value));

    private static TomlValue PinName(TomlValue value) =>
        value with
        {
            Text = value.Text?.Trim()
                ?? value.Number?.ToString(CultureInfo.InvariantCulture)
                ?? throw new FormatException("a pin is a name in quotes, as in \"GPIO18\""),
        };

    private static Pull PullOf(TomlValue value) => (Pull)Choice(value, ["none", "up", "down"]);

    private static int FramBytes(TomlValue value) =>
        value.Text?.Trim() is [.. var digits, 'k' or 'K', 'B']
        && byte.TryParse(digits, NumberStyles.AllowTrailingWhite, CultureInfo.InvariantCulture, out byte kilobytes)
        && Fram.IsSize(kilobytes * 1024)
            ? kilobytes * 1024
            : throw new FormatException(
                "the size is \"4KB\", \"8KB\", \"16KB\", \"32KB\" or \"64KB\"; a chip's name counts kilobits, so an MB85RC256 has \"32KB\""
            );

    private static int BusHertz(TomlValue value) =>
        Hertz(value) is (100_000 or 400_000) and var hertz ? hertz : throw new FormatException("the speed is \"100kHz\" or \"400kHz\"");

    private static int PwmHertz(TomlValue value) =>
        Hertz(value) is >= Analog.MinHertz and <= Analog.MaxHertz and var hertz
            ? hertz
            : throw new FormatException($"the frequency is from \"{Analog.MinHertz}Hz\" to \"{Analog.MaxHertz / 1000}kHz\"");
}
