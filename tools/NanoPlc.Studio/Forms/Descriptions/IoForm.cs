using NanoPlc.Device;
using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The terminals, and the pins behind them.</summary>
internal static class IoForm
{
    public static FormPage[] Pages => [Inputs, Outputs, Analog, Expanders, Board];

    private static FormPart NoBoard =>
        Note(_ => "Pins depend on the board. Choose one under \"Board\" to assign them.").When(scope => !HasBoard(scope));

    private static FormPage Inputs =>
        new(
            "Inputs",
            NoBoard,
            Terminals(
                "input",
                "Inputs",
                profile => profile.Inputs,
                Pin("pin", "Pin", "A pin of the board, or of an expander.", PinRole.Input),
                Pull("pull").Default(scope => scope.Root["inputs.pull"] ?? UsualPull(scope)),
                Invert("invert", "It is on while the pin is low.").Default(scope => scope.Root["inputs.invert"] ?? UsualInversion(scope)),
                Time("filter", "Filter", "How long a new level must last.").Default(scope => scope.Root["inputs.filter"] ?? "0ms"),
                Choice(
                        "simulate",
                        "Simulated as",
                        "What the simulator wires to it.",
                        "switch|Switch",
                        "button|Button",
                        "nc-switch|NC switch",
                        "nc-button|NC button"
                    )
                    .Default("switch")
            ),
            Group(
                "For all inputs",
                Time("inputs.filter", "Filter", "How long a new level must last, up to 60s.").Default("0ms"),
                Pull("inputs.pull").Default(UsualPull),
                Invert("inputs.invert", "An input is on while its pin is low.").Default(UsualInversion)
            )
        );

    private static FormPage Outputs =>
        new(
            "Outputs",
            NoBoard,
            Terminals(
                "output",
                "Outputs",
                profile => profile.Outputs,
                Pin("pin", "Pin", "A pin of the board, or of an expander.", PinRole.Output),
                Invert("invert", "The pin is low while it is on.").Default(scope => scope.Root["outputs.invert"] ?? "false"),
                Choice("safe", "Safe state", "What it does in STOP and FAULT.", "off|Off", "on|On", "hold|Hold")
                    .Default(scope => scope.Root["outputs.safe"] ?? "off")
            ),
            Group(
                "For all outputs",
                Choice("outputs.safe", "Safe state", "What an output does in STOP and FAULT.", "off|Off", "hold|Hold").Default("off"),
                Invert("outputs.invert", "A pin is low while its output is on.").Default("false")
            )
        );

    private static FormPage Analog =>
        new(
            "Analog channels",
            NoBoard,
            new FormGrid(
                "analog-input",
                "Analog inputs",
                "Each fills its register with 0 to 4095 before every scan.",
                Pin("pin", "Pin", "One that has a converter.", PinRole.AnalogInput)
            )
            {
                Name = Register,
                Applies = HasBoard,
            },
            new FormGrid(
                "analog-output",
                "Analog outputs",
                "PWM: 0 to 10000 in the register is 0 to 100%. They are 0 in STOP and FAULT.",
                Pin("pin", "Pin", "One that has PWM.", PinRole.AnalogOutput),
                Frequency("frequency", "Frequency", "From 200Hz to 40kHz.").Default("1kHz")
            )
            {
                Name = Register,
                Applies = HasBoard,
            }
        );

    private static FormPage Expanders =>
        new(
            "Expanders and FRAM",
            NoBoard,
            new FormGrid(
                FormRenaming.Expanders,
                "Expanders",
                "Their pins are then offered for inputs and outputs.",
                Choice(
                    "chip",
                    "Chip",
                    "A PCF8574 has 8 pins, and an MCP23017 has 16.",
                    "pcf8574|PCF8574",
                    "pcf8574a|PCF8574A",
                    "mcp23017|MCP23017"
                ),
                Number("address", "Address", "Its 7 bits, as in 0x20.")
            )
            {
                Name = Text(string.Empty, "Name", "Its pins go by it, as in relays.P0."),
                Needs = 2,
                Applies = HasBoard,
            },
            Group(
                "I2C bus",
                Pin("i2c.sda", "Data (SDA)", "It is taken only if there is an expander or a FRAM.", PinRole.I2cData),
                Pin("i2c.scl", "Clock (SCL)", "The same.", PinRole.I2cClock),
                Choice("i2c.speed", "Speed", "A PCF8574 takes only 100kHz.", "100kHz", "400kHz").Default("100kHz").When(HasBoard)
            ),
            Group(
                    "FRAM for retained values",
                    Choice(
                            "fram.size",
                            "Size",
                            "A chip's name counts kilobits: an MB85RC256V has 32KB.",
                            "4KB",
                            "8KB",
                            "16KB",
                            "32KB",
                            "64KB"
                        )
                        .Empty("None"),
                    Number("fram.address", "Address", "From 0x50 to 0x57.").Default("0x50").When(scope => scope.Has("fram.size"))
                )
                .When(HasBoard)
        );

    private static FormPage Board =>
        new(
            "Board",
            Group(
                "Board",
                PlcForm.Board,
                Text("plc.checked-pins", "Checked pins", "You have dealt with their warnings, so they get none.")
                    .List()
                    .OfPins()
                    .Offer(scope => scope.Project.Pins.All)
                    .Empty("None")
                    .When(HasBoard)
            ),
            Signal(
                "RUN switch",
                "run-switch",
                PinRole.RunSwitch,
                "Closed to GND is RUN, so a broken wire stops.",
                Pull("run-switch.pull").Default("up")
            ),
            Signal("RUN LED", "run-led", PinRole.RunLed, "It is on in RUN."),
            Signal("Error LED", "error-led", PinRole.ErrorLed, "It is on in FAULT."),
            Signal("Heartbeat", "heartbeat", PinRole.Heartbeat, "It changes about every 100 ms, for an external watchdog."),
            Group(
                    "Serial link (COM0)",
                    Pin("serial.COM0.tx", "Transmit", "A change takes effect at the next power-up.", PinRole.LinkTransmit),
                    Pin("serial.COM0.rx", "Receive", "The same.", PinRole.LinkReceive),
                    Pin("serial.COM0.driver-enable", "Driver enable", "It makes the link half-duplex RS485.", PinRole.LinkDriverEnable)
                        .Empty("None"),
                    Number("serial.COM0.baud", "Baud rate", "From 1200 to 921600.").Default($"{Abilities.DefaultBaud}")
                )
                .When(scope => scope.Project.Pins.DefaultOf(PinRole.LinkTransmit, scope) != null)
        );

    private static FormField Register => Text(string.Empty, "Register", "Any register, as in D100.");

    private static bool HasBoard(FormScope scope) => scope.Project.Board != null;

    private static string? UsualPull(FormScope scope) => scope.Project.Pins.Defaults.InputPull?.ToString().ToLowerInvariant();

    private static string UsualInversion(FormScope scope) => scope.Project.Pins.Defaults.InvertsInputs == true ? "true" : "false";

    private static FormField Pull(string key) =>
        Choice(key, "Pull resistor", "What holds an open pin.", "up|Up", "down|Down", "none|None").When(HasBoard);

    private static FormField Invert(string key, string help) => Flag(key, "Inverted", help).When(HasBoard);

    private static FormGrid Terminals(string key, string title, Func<Profile, ElementArea> area, params FormField[] columns) =>
        new(key, title, "Those that the project uses. A grey value is the default.", columns)
        {
            Name = Text(string.Empty, "Terminal", "One that the program does not use yet.")
                .Offer(scope =>
                    scope
                        .Project.Terminals.Choices(area(scope.Project.Profile))
                        .Where(choice => !scope.Project.Terminals.IsUsed(choice.Value))
                ),
            Needs = 0,
            Rows = (scope, written) => scope.Project.Terminals.Rows(area(scope.Project.Profile), written),
            Caption = row => row.Project.Terminals.CaptionOf(row.Name),
        };

    private static FormGroup Signal(string title, string table, PinRole role, string help, params FormField[] more)
    {
        FormField[] details =
        [
            Invert($"{table}.invert", "It counts as on while the pin is low.").Default(role == PinRole.RunSwitch ? "true" : "false"),
            .. more,
        ];
        bool HasPin(FormScope scope) => (scope[$"{table}.pin"] ?? scope.Project.Pins.DefaultOf(role, scope)) != null;
        return Group(title, [Pin($"{table}.pin", "Pin", help, role).Empty("None"), .. details.Select(detail => detail.When(HasPin))]);
    }
}
