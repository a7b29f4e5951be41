using NanoPlc.Device;
using NanoPlc.Hal;
using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The serial ports for programs.</summary>
internal static class SerialForm
{
    public static FormPage[] Pages => [new("Serial ports", [.. Enumerable.Range(1, SerialPorts.Last).SelectMany(Port)])];

    public static IEnumerable<string> Masters(FormScope scope) =>
        Enumerable
            .Range(1, SerialPorts.Last)
            .Select(number => $"COM{number}")
            .Where(port => scope.Root.Is($"serial.{port}.protocol", "modbus-rtu-master", "modbus-ascii-master"));

    private static FormPart[] Port(int number)
    {
        string table = $"serial.COM{number}";
        bool IsUsed(FormScope scope) => scope.Has($"{table}.protocol");
        Func<FormScope, bool> Speaks(params string[] protocols) => scope => scope.Is($"{table}.protocol", protocols);

        // A microcontroller has one port, on pins. Linux has devices.
        bool HasPins(FormScope scope) => scope.Project.Pins.DefaultOf(PinRole.PortTransmit, scope) != null;
        FormField[] pins =
        [
            Pin($"{table}.tx", "Transmit", "It is taken only while the port has a protocol.", PinRole.PortTransmit),
            Pin($"{table}.rx", "Receive", "The same.", PinRole.PortReceive),
            Pin($"{table}.driver-enable", "Driver enable", "For RS485. Fit a pull-down to it.", PinRole.PortDriverEnable).Empty("None"),
        ];
        return
        [
            Group(
                    $"COM{number}",
                    [
                        Choice(
                                $"{table}.protocol",
                                "Protocol",
                                "A slave answers panels. A master polls other devices.",
                                "modbus-rtu-slave|Modbus RTU slave",
                                "modbus-ascii-slave|Modbus ASCII slave",
                                "modbus-rtu-master|Modbus RTU master",
                                "modbus-ascii-master|Modbus ASCII master",
                                "freeport|Freeport",
                                "n:n|N:N"
                            )
                            .Empty("Not used"),
                        Number($"{table}.baud", "Baud rate", "The same for all on the line.")
                            .Offer("9600", "19200", "38400", "57600", "115200")
                            .Default("19200")
                            .When(IsUsed),
                        Text($"{table}.format", "Format", "Data bits, parity and stop bits.")
                            .Offer("8E1", "8N1", "8O1", "8N2")
                            .Default(scope => Speaks("modbus-ascii-slave", "modbus-ascii-master")(scope) ? "7E1" : "8E1")
                            .When(IsUsed),
                        Number($"{table}.address", "Address", "The PLC's own, from 1 to 247.")
                            .Default("1")
                            .When(Speaks("modbus-rtu-slave", "modbus-ascii-slave")),
                        Number($"{table}.address", "Station", "From 0, the master, to 31.").When(Speaks("n:n")),
                        .. pins.Where(_ => number == Abilities.Port).Select(pin => pin.When(IsUsed).When(HasPins)),
                    ]
                )
                .When(scope => number == Abilities.Port || !HasPins(scope)),
            Group(
                    $"N:N on COM{number}",
                    Number($"{table}.mode", "Mode", "It lays out the shared areas. Give every station the same.").Default("3"),
                    Number($"{table}.stations", "Stations", "Those that are polled.").Empty("All of the mode"),
                    Time($"{table}.timeout", "Time-out", "Longer than any station's longest scan.").Default("30ms"),
                    Time($"{table}.lost-after", "Lost after", "No station counts as lost after a shorter silence.").Default("500ms"),
                    Choice($"{table}.on-loss", "On loss", "What becomes of a lost station's area.", "zero|Zero", "hold|Hold")
                        .Default("zero"),
                    Variable($"{table}.present", "Present", "A relay for each station that answers, as in M100-M107.").Empty("None"),
                    Variable($"{table}.running", "Running", "The same for each that is in RUN.").Empty("None"),
                    Variable($"{table}.errors", "Errors", "An INT that counts bursts of damaged bytes.").Empty("None")
                )
                .When(Speaks("n:n")),
        ];
    }
}
