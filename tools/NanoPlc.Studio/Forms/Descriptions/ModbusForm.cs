using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The PLC as a Modbus slave, and as a master.</summary>
internal static class ModbusForm
{
    private static readonly string[] Functions =
    [
        "read-coils|01 Read coils",
        "read-discrete-inputs|02 Read discrete inputs",
        "read-holding-registers|03 Read holding registers",
        "read-input-registers|04 Read input registers",
        "write-coil|05 Write one coil",
        "write-register|06 Write one register",
        "write-coils|15 Write coils",
        "write-registers|16 Write registers",
    ];

    public static FormPage[] Pages => [Slave, Map, Devices, Polls];

    private static FormPage Slave =>
        new(
            "This PLC as a slave",
            Note(_ => "Modbus has no passwords: whoever reaches the port can write all that is writable."),
            Group(
                "Modbus TCP",
                Number("modbus.port", "TCP port", "502 is the usual one. Without it, no socket is opened.").Offer("502").Empty("Off"),
                Number("modbus.clients", "Clients", "Served in turn, up to 32.").Empty("4, or 16 on Linux")
            ),
            Group(
                "On TCP and on serial ports",
                Variable("modbus.writable", "Writable", "All else is read-only. [] allows no write.").List().Empty("All that can be"),
                WordOrder("modbus.word-order"),
                Flag("modbus.profile-map", "The profile's map", "The elements where the profile's vendor puts them.")
                    .Default(scope => ModbusKeys.Tables.Any(table => scope.Project.NamesIn($"modbus.{table}").Any()) ? "false" : "true"),
                Number("modbus.fault-log", "Fault log", "The first of its 136 registers, or false for none.")
                    .Default($"0x{SlaveSettings.DefaultFaultLog:X}")
            )
        );

    private static FormPage Map =>
        new(
            "Its own map",
            Note(_ => "Addresses are as they are sent, from 0: a panel's 40001 is holding register 0."),
            Table("holding-registers", "Holding registers", "Read and written. 32 bits take two registers."),
            Table("input-registers", "Input registers", "Only read."),
            Table("coils", "Coils", "Bits that are read and written."),
            Table("discrete-inputs", "Discrete inputs", "Bits that are only read.")
        );

    private static FormPage Devices =>
        new(
            "Polled slaves",
            Group(
                "Slave",
                Text(string.Empty, "Name", "Its polls go by it."),
                Text("port", "Serial port", "One whose protocol is a master's. Choose None for Modbus TCP.")
                    .Offer(scope => Choices(SerialForm.Masters(scope)))
                    .Closed()
                    .Empty("None")
                    .When(scope => scope.Has("port") || !scope.Has("host")),
                Text("host", "Host", "For Modbus TCP: an IPv4 address, with :port unless that is 502.").When(scope => !scope.Has("port")),
                Number("unit", "Unit", "Its address. On a serial line, 0 broadcasts writes.").Default("1"),
                WordOrder("word-order")
            ),
            Group(
                "When it does not answer",
                Time("timeout", "Time-out", "How long it may think. The time on the wire is added.")
                    .Default(scope => scope.Has("host") ? "1s" : "200ms"),
                Number("retries", "Retries", "Further tries after silence or a wrong answer.").Default("2"),
                DeviceParts.Required,
                DeviceParts.Status,
                DeviceParts.Online,
                Variable("enable", "Enable", "A BOOL without which it is not polled.").Empty("Always")
            )
        )
        {
            List = new("modbus.slave", "slave", new FormTemplate("Slave", NewDevice))
            {
                IsKeyed = true,
                Summary = scope => scope["port"] ?? scope["host"],
            },
        };

    private static FormPage Polls =>
        new(
            "Polls",
            Group(
                "Request",
                Text(string.Empty, "Name", "For messages."),
                Text("slave", "Slave", "One of the polled slaves.").Naming("modbus.slave").Closed(),
                Choice("function", "Function", "What it reads or writes.", Functions),
                Number("address", "Address", "As it is sent, so 0 for 40001."),
                Variables("values", "Values", "Names and ranges, parted by commas. They give the count.")
            ),
            Group(
                "When",
                Time("every", "Every", "With 0, as often as the line allows.")
                    .Empty("100ms; 0 for terminals")
                    .When(scope => scope.Has("every") || !scope.Has("trigger")),
                Variable("trigger", "Trigger", "A BOOL. Each rising edge sends the request once.")
                    .Empty("None")
                    .When(scope => !scope.Has("every")),
                Choice("on-loss", "On loss", "What the values become when the read fails.", "hold|Hold", "zero|Zero")
                    .Empty("Hold; zero for inputs")
                    .When(scope => !Writes(scope) && !scope.Has("trigger")),
                Number("stop", "In STOP", "Sent while the PLC is not running: a number, one for each address, or none.")
                    .OneOrMore()
                    .Empty("0 for coils, else none")
                    .When(scope => Writes(scope) && !scope.Has("trigger"))
            )
        )
        {
            List = new("modbus.poll", "poll", new FormTemplate("Poll", NewPoll)) { IsKeyed = true, Summary = scope => scope["slave"] },
        };

    private static bool Writes(FormScope poll) =>
        poll.Is(
            "function",
            "write-coil",
            "write-register",
            "write-coils",
            "write-registers",
            "5",
            "6",
            "15",
            "16",
            "0x05",
            "0x06",
            "0x0F",
            "0x10"
        );

    private static FormField WordOrder(string key) =>
        Choice(key, "Word order", "Of values with 32 or 64 bits.", "high-first|High word first", "low-first|Low word first")
            .Default("high-first");

    private static FormGrid Table(string key, string title, string help) =>
        new($"modbus.{key}", title, help, Variables(string.Empty, "Values", "Names and ranges, which lie one after another."))
        {
            Name = Text(string.Empty, "Address", "From 0, or as in 0x10."),
        };

    private static IEnumerable<(string, string)> NewDevice(FormScope scope) =>
        [.. SerialForm.Masters(scope).Take(1).Select(port => ("port", TomlLiteral.Text(port))), ("unit", "1")];

    private static IEnumerable<(string, string)> NewPoll(FormScope scope) =>
        [
            .. scope.Project.NamesIn("modbus.slave").TakeLast(1).Select(slave => ("slave", TomlLiteral.Text(slave))),
            ("function", TomlLiteral.Text("read-holding-registers")),
            ("address", "0"),
        ];
}
