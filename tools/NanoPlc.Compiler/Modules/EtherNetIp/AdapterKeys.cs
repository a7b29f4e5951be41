using System.Globalization;
using NanoPlc.EtherNetIp;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys under <c>[ethernet-ip]</c>.</summary>
internal static class AdapterKeys
{
    public const string Table = "ethernet-ip";

    public static IEnumerable<SettingKey> All =>
        [
            Key("vendor-id", (adapter, value, _) => adapter.VendorId = Word(value)),
            Key("device-type", (adapter, value, _) => adapter.DeviceType = Word(value)),
            Key("product-code", (adapter, value, _) => adapter.ProductCode = Word(value)),
            Key("revision", (adapter, value, _) => adapter.Revision = RevisionOf(value)),
            Key("serial-number", (adapter, value, _) => adapter.SerialNumber = Unsigned(value)),
            Key("device-name", (adapter, value, _) => adapter.DeviceName = DeviceNameOf(value)),
            Key("clients", (adapter, value, _) =>
                adapter.Clients = Whole(value, 1, AdapterFormat.MostClients, $"from 1 to {AdapterFormat.MostClients}")
            ),
            Key("inactivity", (adapter, value, _) => adapter.InactivitySeconds = SecondsOf(value)),
            Key("min-rpi", (adapter, value, _) =>
                adapter.ShortestRpiUs = 1000 * Milliseconds(value, AdapterFormat.ShortestRpiUs / 1000, AdapterFormat.LongestRpiUs / 1000)
            ),
            Key("refusal", (adapter, value, _) => adapter.Refusal = Name(value)),
            Key("tags", (adapter, value, _) => adapter.Tags = NamesOrNone(value)),
            Key("writable", (adapter, value, _) => adapter.Writable = NamesOrNone(value)),
            Key("aliases.*", AddAlias),
            .. AssemblyKeys(isSent: false),
            .. AssemblyKeys(isSent: true),
            ConnectionKey("state", (connection, value) => connection.State = Name(value)),
            ConnectionKey("online", (connection, value) => connection.Online = Name(value)),
        ];

    private static IEnumerable<SettingKey> AssemblyKeys(bool isSent)
    {
        SettingKey Own(string ending, Action<AssemblySettings, TomlValue> apply) =>
            ConnectionKey(AssemblySettings.KeyOf(isSent) + ending, (connection, value) =>
                apply(isSent ? connection.Sent : connection.Received, value)
            );

        const int Most = AdapterFormat.MostAssemblyBytes;
        yield return Own(string.Empty, (assembly, value) => assembly.Names = NamesOrNone(value));
        yield return Own("-instance", (assembly, value) => assembly.Instance = (InstanceOf(value), value.Span));
        yield return Own("-size", (assembly, value) =>
            assembly.Size = (Whole(value, 0, Most, $"a number of bytes up to {Most}"), value.Span)
        );
        yield return Key($"{AssemblySettings.SafeTableOf(isSent)}.*", (adapter, value, subject) =>
            adapter.Safes.Add((isSent, subject.Key.Name, subject.Key.Span, value))
        );
    }

    private static SettingKey Key(string name, Action<AdapterSettings, TomlValue, Subject> apply) =>
        new($"{Table}.{name}", (settings, value, subject) =>
        {
            var adapter = settings.Module<AdapterPlan>().Adapter;
            adapter.Span ??= subject.Span;
            apply(adapter, value, subject);
        })
        { Sample = "NAME" };

    private static SettingKey ConnectionKey(string name, Action<ScannerSettings, TomlValue> apply) =>
        Key($"connection.*.{name}", (adapter, value, subject) =>
        {
            if (
                adapter.Connections.Find(known => known.Name.Equals(subject.Name, StringComparison.OrdinalIgnoreCase)) is not { } connection
            )
            {
                adapter.Connections.Add(connection = new ScannerSettings(subject.Name, subject.Span));
            }

            apply(connection, value);
        });

    private static void AddAlias(AdapterSettings adapter, TomlValue value, Subject subject)
    {
        _ = Names(value);
        adapter.Aliases.Add((subject.Key.Name, subject.Key.Span, value));
    }

    private static IReadOnlyList<TomlValue> NamesOrNone(TomlValue value) => value.Items is [] ? [] : Names(value);

    private static int Word(TomlValue value) => Whole(value, 0, ushort.MaxValue, "from 0 to 65535");

    private static int InstanceOf(TomlValue value) =>
        Whole(value, 2, ushort.MaxValue, "from 2 to 65535")
            is var number
                and not (AdapterFormat.InputOnlyInstance or AdapterFormat.ListenOnlyInstance)
            ? number
            : throw new FormatException("198 and 199 are the heartbeats of input-only and listen-only connections");

    private static int SecondsOf(TomlValue value) =>
        "off".Equals(value.Text, StringComparison.OrdinalIgnoreCase) ? 0
        : Duration(value) / 1000 is >= 1 and <= AdapterFormat.MostInactivitySeconds and var seconds && decimal.IsInteger(seconds)
            ? (int)seconds
        : throw new FormatException("this must be a whole number of seconds from 1s to 1h, or \"off\"");

    private static (int, int) RevisionOf(TomlValue value) =>
        value.Text?.Split('.') is [var first, var second]
        && byte.TryParse(first, NumberStyles.None, null, out byte major)
        && byte.TryParse(second, NumberStyles.None, null, out byte minor)
        && major is > 0 and <= AdapterFormat.MostRevision
        && minor > 0
            ? (major, minor)
            : throw new FormatException("this is in quotes, from \"1.1\" to \"127.255\", and neither part is 0");

    private static string DeviceNameOf(TomlValue value) =>
        value.Text is { Length: > 0 and <= AdapterFormat.MostNameBytes } text && text.All(letter => letter is >= ' ' and <= '~')
            ? text
            : throw new FormatException($"this is up to {AdapterFormat.MostNameBytes} ASCII characters in quotes");
}
