using System.Globalization;
using System.Text.RegularExpressions;
using NanoPlc.Modbus;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys under <c>[modbus]</c>.</summary>
internal static partial class ModbusKeys
{
    public static readonly string[] Tables = ["coils", "discrete-inputs", "holding-registers", "input-registers"];

    private const int StandardPort = 502;
    private const int LongestCycleMs = 24 * 3600 * 1000;

    private static readonly (string Name, Function Function)[] Functions =
    [
        ("read-coils", Function.ReadCoils),
        ("read-discrete-inputs", Function.ReadDiscreteInputs),
        ("read-holding-registers", Function.ReadHoldingRegisters),
        ("read-input-registers", Function.ReadInputRegisters),
        ("write-coil", Function.WriteCoil),
        ("write-register", Function.WriteRegister),
        ("write-coils", Function.WriteCoils),
        ("write-registers", Function.WriteRegisters),
    ];

    public static IEnumerable<SettingKey> All =>
        [
            Slave("port", (slave, value) =>
                slave.Port = (Whole(value, 1, ushort.MaxValue, $"a TCP port, such as {StandardPort}"), value.Span)
            ),
            Slave("clients", (slave, value) =>
                slave.Clients = Whole(value, 1, SlaveModule.MostClients, $"from 1 to {SlaveModule.MostClients}")
            ),
            Slave("word-order", (slave, value) => slave.IsLowWordFirst = IsLowFirst(value)),
            Slave("profile-map", (slave, value) => slave.ProfileMap = (Flag(value), value.Span)),
            Slave("fault-log", (slave, value) =>
                slave.FaultLog = (
                    value.Flag == false ? null : Whole(value, 0, MapRow.Addresses - FaultRegisters.Count, "its first address, or false"),
                    value.Span
                )
            ),
            Slave("writable", (slave, value) => slave.Writable = value.Items is [] ? [] : Names(value)),
            .. Enum.GetValues<Table>()
                .Select(table => new SettingKey($"modbus.{Tables[(int)table]}.*", (settings, value, subject) =>
                    settings.Module<ModbusPlan>().Slave.Entries.Add((table, AddressIn(subject.Key.Name), Names(value), subject.Key.Span))
                )),
            Device("port", (device, value) => device.Serial = (Choice(value, ["COM1", "COM2", "COM3"]) + 1, value.Span)),
            Device("host", (device, value) =>
                device.Host = device.Serial == null ? Host(value) : throw new FormatException("a slave has a port or a host, not both")
            ),
            Device("unit", (device, value) =>
                device.Unit = Whole(
                    value,
                    0,
                    device.Serial == null ? byte.MaxValue : Adu.LastUnit,
                    "the slave's address: up to 247 on a serial line, and to 255 on TCP"
                )
            ),
            Device("timeout", (device, value) => device.TimeoutMs = Milliseconds(value, 1, MasterModule.LongestTimeoutMs)),
            Device("retries", (device, value) =>
                device.Retries = Whole(value, 0, MasterModule.MostRetries, $"from 0 to {MasterModule.MostRetries}")
            ),
            Device("required", (device, value) => device.IsRequired = Flag(value)),
            Device("word-order", (device, value) => device.IsLowWordFirst = IsLowFirst(value)),
            Device("status", (device, value) => device.Status = Name(value)),
            Device("online", (device, value) => device.Online = Name(value)),
            Device("enable", (device, value) => device.Enable = Name(value)),
            Poll("slave", (poll, value) => poll.Slave = Name(value)),
            Poll("function", (poll, value) => poll.Function = FunctionOf(value)),
            Poll("address", (poll, value) =>
                poll.Address = Whole(value, 0, ushort.MaxValue, "an address from 0 to 65535, as it is sent: 40001 is holding register 0")
            ),
            Poll("values", (poll, value) => poll.Values = Names(value)),
            Poll("every", (poll, value) => poll.EveryMs = Milliseconds(value, 0, LongestCycleMs)),
            Poll("trigger", (poll, value) =>
                poll.Trigger = poll.EveryMs == null ? Name(value) : throw new FormatException("a poll has every or a trigger, not both")
            ),
            Poll("on-loss", (poll, value) => poll.OnLoss = (Choice(value, ["hold", "zero"]) == 1, value.Span)),
            Poll("stop", (poll, value) => poll.Stop = value),
        ];

    private static SettingKey Slave(string key, Action<SlaveSettings, TomlValue> apply) =>
        new($"modbus.{key}", (settings, value, _) => apply(settings.Module<ModbusPlan>().Slave, value));

    private static SettingKey Device(string key, Action<DeviceSettings, TomlValue> apply) =>
        new($"modbus.slave.*.{key}", (settings, value, subject) =>
        {
            var devices = settings.Module<ModbusPlan>().Devices;
            devices.TryAdd(subject.Name, new DeviceSettings(subject.Name, subject.Span));
            apply(devices[subject.Name], value);
        });

    private static SettingKey Poll(string key, Action<PollSettings, TomlValue> apply) =>
        new($"modbus.poll.*.{key}", (settings, value, subject) =>
        {
            var polls = settings.Module<ModbusPlan>().Polls;
            polls.TryAdd(subject.Name, new PollSettings(subject.Name, subject.Span));
            apply(polls[subject.Name], value);
        });

    private static bool IsLowFirst(TomlValue value) => Choice(value, ["high-first", "low-first"]) == 1;

    private static Function FunctionOf(TomlValue value) =>
        Array.Find(Functions, known => (int)known.Function == value.Number) is { Name: not null } numbered
            ? numbered.Function
            : Functions[Choice(value, [.. Functions.Select(known => known.Name)])].Function;

    private static int AddressIn(string key) =>
        key is ['0', 'x' or 'X', .. var digits]
            ? ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out ushort hex)
                ? hex
                : throw NoAddress(key)
            : ushort.TryParse(key, NumberStyles.None, null, out ushort number)
                ? number
                : throw NoAddress(key);

    private static FormatException NoAddress(string key) =>
        new($"'{key}' is not an address from 0 to 65535; write it as it is sent, so 0 for 40001");

    // .NET would also take "10.1" and octal numbers, which nobody means.
    private static (int, int) Host(TomlValue value)
    {
        var match = HostForm().Match(value.Text ?? string.Empty);
        int[] parts = [.. match.Groups["part"].Captures.Select(part => int.Parse(part.Value, CultureInfo.InvariantCulture))];
        int port = match.Groups["port"].Success ? int.Parse(match.Groups["port"].Value, CultureInfo.InvariantCulture) : StandardPort;
        return match.Success && parts.Max() <= byte.MaxValue && port is > 0 and <= ushort.MaxValue
            ? (parts.Aggregate((address, part) => (address << 8) | part), port)
            : throw new FormatException(
                "this is an IPv4 address, with a port unless that is 502, as in \"192.168.1.20\" or \"192.168.1.20:1502\""
            );
    }

    [GeneratedRegex(@"^(?:(?<part>[0-9]{1,3})\.){3}(?<part>[0-9]{1,3})(?::(?<port>[0-9]{1,5}))?\z")]
    private static partial Regex HostForm();
}
