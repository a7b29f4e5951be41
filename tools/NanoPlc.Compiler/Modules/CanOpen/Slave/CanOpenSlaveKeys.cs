using System.Globalization;
using NanoPlc.CanOpen;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys under <c>[canopen]</c> that only a slave has.</summary>
internal static class CanOpenSlaveKeys
{
    /// <summary>In the order of <see cref="ObjectRole"/>.</summary>
    public static readonly string[] Tables = ["sent", "received", "parameters"];

    /// <summary>Likewise.</summary>
    public static readonly string[] SafeTables = ["stop", "on-loss"];

    private static readonly string[] IdentityKeys = ["vendor-id", "product-code", "revision", "serial-number"];

    public static IEnumerable<SettingKey> All =>
        [
            Key("device-name", (slave, value, _) => slave.DeviceName = DeviceNameOf(value)),
            Key("device-type", (slave, value, _) => slave.DeviceType = Unsigned(value)),
            .. IdentityKeys.Select((key, at) => Key(key, (slave, value, _) => slave.Identity[at] = Unsigned(value))),
            Key("master", (slave, value, _) => slave.Master = (CanOpenSettings.NodeNumber(value), value.Span)),
            Key("master-timeout", (slave, value, _) => slave.MasterTimeout = (Milliseconds(value, 1, ushort.MaxValue), value.Span)),
            Key("guard-time", (slave, value, _) => slave.GuardTime = (Milliseconds(value, 1, ushort.MaxValue), value.Span)),
            Key("life-time-factor", (slave, value, _) => slave.LifeFactor = Whole(value, 0, byte.MaxValue, "from 0 to 255")),
            Key("state", (slave, value, _) => slave.State = Name(value)),
            Key("online", (slave, value, _) => slave.Online = Name(value)),
            .. Tables.Select(
                (table, role) =>
                    Key($"{table}.*", (slave, value, subject) =>
                        slave.Objects.Add(
                            new(IndexIn(subject.Key.Name), (ObjectRole)role, Names(value), value.Items != null, subject.Key.Span)
                        )
                    ) with
                    {
                        Sample = "0x2000",
                    }
            ),
            .. SafeTables.Select(
                (table, role) =>
                    Key($"{table}.*", (slave, value, subject) =>
                        slave.Safes.Add(((ObjectRole)role, subject.Key.Name, subject.Key.Span, value))
                    )
            ),
            .. Enumerable.Range(0, SlaveFormat.MostPdos).SelectMany(number => PdoKeys(false, number).Concat(PdoKeys(true, number))),
        ];

    private static IEnumerable<SettingKey> PdoKeys(bool isSent, int number)
    {
        SettingKey Pdo(string key, Action<SlavePdoSettings, TomlValue> apply) =>
            Key($"{SlavePdoSettings.NameOf(isSent, number)}.{key}", (slave, value, subject) =>
            {
                if (slave.Pdos.Find(known => (known.IsSent, known.Number) == (isSent, number)) is not { } pdo)
                {
                    slave.Pdos.Add(pdo = new SlavePdoSettings(isSent, number, subject.Span));
                }

                apply(pdo, value);
            });

        yield return Pdo("values", (pdo, value) => pdo.Values = value.Items is [] ? [] : Names(value));
        yield return Pdo("cob-id", (pdo, value) => pdo.Parameters = pdo.Parameters with { Identifier = PdoParameters.IdentifierOf(value) });
        yield return Pdo("transmission", (pdo, value) =>
            pdo.Parameters = pdo.Parameters with { Type = PdoParameters.TypeOf(value, isSent) }
        );
        yield return Pdo(isSent ? "event-timer" : "timeout", (pdo, value) =>
            pdo.Parameters = pdo.Parameters with { EventMs = CanOpenSettings.Period(value) }
        );
        if (isSent)
        {
            yield return Pdo("inhibit", (pdo, value) =>
                pdo.Parameters = pdo.Parameters with { InhibitTime = PdoParameters.InhibitTimeOf(value) }
            );
        }
    }

    private static SettingKey Key(string name, Action<CanOpenSlaveSettings, TomlValue, Subject> apply) =>
        CanOpenSettings.Key(name, (settings, value, subject) =>
        {
            var slave = settings.Module<CanOpenSlavePlan>().Slave;
            slave.FirstKey ??= (name.Split('.')[0], subject.Key.Span);
            apply(slave, value, subject);
        });

    private static string DeviceNameOf(TomlValue value) =>
        value.Text is { Length: > 0 and <= 64 } text
        && text == text.Trim()
        && text.All(letter => letter is >= ' ' and <= '~' and not (';' or '%'))
            ? text
            : throw new FormatException("this is up to 64 ASCII characters in quotes, without ';' and '%' or spaces at its ends");

    private static int IndexIn(string key) =>
        key is ['0', 'x' or 'X', .. var digits]
        && int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int index)
        && index is >= SlaveFormat.FirstIndex and <= SlaveFormat.LastIndex
            ? index
            : throw new FormatException($"'{key}' is not an index from 0x{SlaveFormat.FirstIndex:X} to 0x{SlaveFormat.LastIndex:X}");
}
