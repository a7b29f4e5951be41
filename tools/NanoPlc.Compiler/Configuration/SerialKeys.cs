using System.Text.RegularExpressions;
using NanoPlc.Hal;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

internal enum SerialProtocol
{
    ModbusRtuSlave,
    ModbusAsciiSlave,
    ModbusRtuMaster,
    ModbusAsciiMaster,
    Freeport,
    NetworkShare,
}

/// <summary>One <c>[serial.COMn]</c>, from COM1 on.</summary>
internal sealed class SerialSettings(int number, SourceSpan span)
{
    public int Number => number;

    public SourceSpan Span => span;

    public SerialProtocol? Protocol { get; set; }

    public int Baud { get; set; } = 19_200;

    public (int DataBits, SerialParity Parity, int StopBits)? Form { get; set; }

    /// <summary>The PLC's own, as a slave or a station.</summary>
    public (int Number, SourceSpan Span)? Address { get; set; }

    /// <summary>As <see cref="SerialFormat.At"/> reads them.</summary>
    public int[] FormatWords
    {
        get
        {
            var (dataBits, parity, stopBits) = Form
                ?? (Protocol is SerialProtocol.ModbusAsciiSlave or SerialProtocol.ModbusAsciiMaster ? 7 : 8, SerialParity.Even, 1);
            return [Baud, dataBits, (int)parity, stopBits];
        }
    }
}

internal static partial class SerialKeys
{
    private static readonly string[] Protocols =
    [
        "modbus-rtu-slave",
        "modbus-ascii-slave",
        "modbus-rtu-master",
        "modbus-ascii-master",
        "freeport",
        "n:n",
    ];

    public static IEnumerable<SettingKey> All =>
        [
            .. Each("protocol", (_, port, value) => port.Protocol = (SerialProtocol)Choice(value, Protocols)),
            .. Each("baud", (_, port, value) =>
                port.Baud = Whole(
                    value,
                    SerialFormat.MinBaud,
                    SerialFormat.MaxBaud,
                    $"a whole number from {SerialFormat.MinBaud} to {SerialFormat.MaxBaud}"
                )
            ),
            .. Each("format", (_, port, value) => port.Form = FormOf(value, port.Protocol)),
            .. Each("address", (_, port, value) => port.Address = (Whole(value, 0, 247, "a whole number up to 247"), value.Span)),
        ];

    /// <summary>One key under each of the ports.</summary>
    public static IEnumerable<SettingKey> Each(string key, Action<Settings, SerialSettings, TomlValue> apply) =>
        Enumerable
            .Range(1, SerialPorts.Last)
            .Select(number => new SettingKey($"serial.COM{number}.{key}", (settings, value, port) =>
            {
                settings.Serial.TryAdd(number, new SerialSettings(number, port.Span));
                apply(settings, settings.Serial[number], value);
            }));

    public static void Check(Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var port in settings.Serial.Values.Where(port => port.Protocol == null && diagnostics.ErrorCount == 0))
        {
            diagnostics.Add(Problem.BadSetting, port.Span, $"say what COM{port.Number} speaks, as in protocol = \"{Protocols[0]}\"");
        }
    }

    private static (int, SerialParity, int) FormOf(TomlValue value, SerialProtocol? protocol)
    {
        if (value.Text is not [var data, var parity, var stop] || !Form().IsMatch(value.Text))
        {
            throw new FormatException("this is the data bits, the parity and the stop bits, as in \"8N1\", \"8E1\" or \"7O2\"");
        }

        return
            data == '8' || protocol is not (SerialProtocol.ModbusRtuSlave or SerialProtocol.ModbusRtuMaster or SerialProtocol.NetworkShare)
            ? (data - '0', (SerialParity)"NOE".IndexOf(parity, StringComparison.OrdinalIgnoreCase), stop - '0')
            : throw new FormatException("this protocol needs 8 data bits");
    }

    [GeneratedRegex("^[78][NOE][12]", RegexOptions.IgnoreCase)]
    private static partial Regex Form();
}
