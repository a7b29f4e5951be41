using System.Globalization;
using NanoPlc.CanOpen;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of one <c>[[node]]</c>.</summary>
internal sealed class NodeTableReader(SettingTable table, Settings settings, DiagnosticBag diagnostics)
{
    private const int UsualHeartbeatMs = 100;
    private const int BeatsInTimeout = 3;

    private static readonly string[] IdentityKeys = ["device-type", "vendor", "product", "revision", "serial"];
    private static readonly string[] LinkKeys = ["variable", "type", "pdo", "stop", "on-loss"];

    private readonly NodeSettings _node = new(table);

    /// <param name="masterHeartbeatMs">The PLC's own; 0 for none.</param>
    public NodeSettings Read(int masterHeartbeatMs)
    {
        _node.Name = table["name"] == null ? null : table.Name("Rack")?.Text;
        _node.File = table.Read("eds", null, settings.DeviceFiles.Open);
        _node.Id = table.Read(
            "id",
            _node.File is { IsConfiguration: true, Info.NodeId: { } given } ? given : 0,
            CanOpenSettings.NodeNumber
        );
        if (_node.Id == 0 && table.IsSound)
        {
            table.Error("id", "say which number this node has on the bus, as in id = 2");
        }

        _node.Reset =
            table.Read("reset", 0, value => Choice(value, ["communication", "node"])) == 0
                ? NmtCommand.ResetCommunication
                : NmtCommand.ResetNode;
        _node.IsRequired = table.Read<bool?>("required", null, value => Flag(value));
        _node.Status = table.Read("status", null, Variable);
        _node.Online = table.Read("online", null, Variable);
        _node.Type = table.Read<int?>("transmission", null, value => PdoParameters.TypeOf(value, isSent: false));
        _node.SdoTimeoutMs = table.Read("sdo-timeout", 500, value => Milliseconds(value, 1, MasterFormat.LongestMs));
        _node.BootMs = table.Read("boot-time", 2000, value => Milliseconds(value, 0, MasterFormat.LongestMs));
        ReadWatch(masterHeartbeatMs);
        ReadIdentity();
        ReadPdoKeys();
        ReadLinks("inputs", isToDevice: false);
        ReadLinks("outputs", isToDevice: true);
        foreach (var write in table.Read("writes", [], value => value.Items ?? throw BadWrite()))
        {
            Try(write.Span, () => _node.Writes.Add(WriteOf(write)));
        }

        return _node;
    }

    private static FormatException BadWrite() => new("this is a list of objects with their values, as in [[\"0x6083\", 1000, \"UDINT\"]]");

    private static TomlValue Variable(TomlValue value) =>
        value.Text != null ? value : throw new FormatException("this is the name of a variable or an element, in quotes");

    private static DeviceDataType TypeOf(TomlValue value) => ObjectValues.TypeNamed(value.Text ?? value.Span.Text);

    // Without the file that was named, every object would be reported too.
    private void Try(SourceSpan span, Action read)
    {
        try
        {
            if (_node.File != null || table["eds"] == null)
            {
                read();
            }
        }
        catch (FormatException failure)
        {
            diagnostics.Add(Problem.BadSetting, span, failure.Message);
        }
    }

    private void ReadWatch(int masterHeartbeatMs)
    {
        int Period(TomlValue value) => Milliseconds(value, 1, ushort.MaxValue);
        bool hasHeartbeat = _node.Has(new(ObjectIndex.ProducerHeartbeat));

        // One that cannot watch the master's heartbeat notices a cut wire only if it is guarded.
        bool needsGuard =
            !hasHeartbeat || (!_node.Has(new(ObjectIndex.ConsumerHeartbeat, 1)) && _node.Has(new(ObjectIndex.LifeTimeFactor)));
        _node.GuardMs = table.Read("guard", !needsGuard || table["heartbeat"] != null ? 0 : UsualHeartbeatMs, Period);
        _node.HeartbeatMs = table.Read("heartbeat", _node.GuardMs == 0 ? UsualHeartbeatMs : 0, Period);
        if (table["heartbeat"] != null && (table["guard"] != null || !hasHeartbeat))
        {
            table.Error(
                "heartbeat",
                hasHeartbeat
                    ? "a node has a heartbeat or is guarded, but not both"
                    : "by its device file this node has no heartbeat; use guard"
            );
        }

        int beatMs = Math.Max(_node.GuardMs, _node.HeartbeatMs);
        _node.TimeoutMs = table.Read("timeout", BeatsInTimeout * beatMs, value => Milliseconds(value, beatMs + 1, MasterFormat.LongestMs));

        // A scan may hold the master's frames up until the watchdog ends it.
        int signMs = _node.GuardMs == 0 ? masterHeartbeatMs : _node.GuardMs;
        int usualMs = signMs == 0 ? 0 : Math.Min((BeatsInTimeout * signMs) + settings.WatchdogMs, ushort.MaxValue);
        _node.MasterTimeoutMs = table.Read("master-timeout", usualMs, value => CanOpenSettings.Period(value) switch
            {
                0 => 0,
                _ when signMs == 0 => throw new FormatException("this needs the PLC's own heartbeat, under [canopen]"),
                _ when !_node.CanWatchMaster => throw new FormatException("by its device file this node cannot watch the master"),
                var time => time > signMs
                    ? time
                    : throw new FormatException($"this must be more than the {signMs}ms between the master's signs of life"),
            });
    }

    private void ReadIdentity()
    {
        foreach (var (sub, key) in IdentityKeys.Index())
        {
            long? described = sub switch
            {
                0 => _node.DefaultOf(new(ObjectIndex.DeviceType)),
                <= 3 when _node.File?.Find(ObjectIndex.Identity, sub) != null => _node.File.IdentityOf(sub),
                _ => null,
            };
            long? wanted = table.Read(key, described == 0 ? null : described, value => "any".Equals(
                    value.Text,
                    StringComparison.OrdinalIgnoreCase
                )
                    ? null
                : value.Number is >= 0 and <= uint.MaxValue ? value.Number
                : throw new FormatException("this is a number of 32 bits, such as 0x191, or \"any\""));
            if (wanted != null || sub == 0)
            {
                var kind =
                    wanted == null ? BootStep.Probe
                    : key == "revision" ? BootStep.ExpectRevision
                    : BootStep.Expect;
                _node.Identity.Add(new NodeStep(kind, sub == 0 ? ObjectIndex.DeviceType : ObjectIndex.Identity, sub, 4, wanted ?? 0));
            }
        }
    }

    private void ReadPdoKeys()
    {
        foreach (
            var name in Enumerable
                .Range(1, DevicePdo.Most)
                .SelectMany(number => new DevicePdoName[] { new(true, number), new(false, number) })
        )
        {
            if (table.KeysUnder($"{name}").FirstOrDefault() is { } first)
            {
                _node.Pdos[name] = new PdoKeys(
                    table.SpanOf(Known(first) ?? "id"),
                    table.Read<int?>($"{name}.transmission", null, value => PdoParameters.TypeOf(value, isSent: !name.IsToDevice)),
                    table.Read<int?>($"{name}.cob-id", null, value => PdoParameters.IdentifierOf(value)),
                    table.Read<int?>($"{name}.inhibit", null, value => PdoParameters.InhibitTimeOf(value)),
                    table.Read<int?>($"{name}.event-timer", null, value => CanOpenSettings.Period(value))
                );
            }
        }

        // To ask for a key's place would make it a known one.
        static string? Known(string key) =>
            key.Split('.')[1].ToLowerInvariant() is "transmission" or "cob-id" or "inhibit" or "event-timer" ? key : null;
    }

    // An object's name may have dots of its own, so only the last part of a key can be one of ours.
    private void ReadLinks(string list, bool isToDevice)
    {
        var keys = table.KeysUnder(list).ToList();
        string OwnerOf(string key) => key[..key.LastIndexOf('.')];
        bool IsDetail(string key) =>
            OwnerOf(key).Length > list.Length
            && (
                keys.Contains($"{OwnerOf(key)}.variable", StringComparer.OrdinalIgnoreCase)
                || LinkKeys.Contains(key[(key.LastIndexOf('.') + 1)..])
            );
        foreach (string key in keys.Select(key => IsDetail(key) ? OwnerOf(key) : key).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var names = table[$"{key}.variable"] ?? table[key];
            var type = table.Read($"{key}.type", null, TypeOf);
            int? pdo = table.Read<int?>($"{key}.pdo", null, value => Whole(value, 1, DevicePdo.Most, "the number of a PDO, from 1 on"));
            var safe = table[$"{key}.{(isToDevice ? "stop" : "on-loss")}"];
            var span = names?.Span ?? table.SpanOf(keys.First(own => own.StartsWith(key + ".", StringComparison.OrdinalIgnoreCase)));
            Try(span, () =>
            {
                var found = NodeObject.Named(key[(list.Length + 1)..], _node.File, type);
                List<TomlValue> variables =
                    names == null || names.Items is []
                        ? throw new FormatException($"say what {found} goes with, as in variable = \"Speed\"")
                        : [.. (names.Items ?? [names]).Select(Variable)];
                _node.Links.Add(new ObjectLink(found, isToDevice, variables, span) { Safe = safe, Pdo = pdo });
            });
        }
    }

    private NodeStep WriteOf(TomlValue write)
    {
        if (write.Items is not ([{ Text: { } name }, var value, ..] and { Count: <= 3 } items))
        {
            throw BadWrite();
        }

        var found = NodeObject.Named(name, _node.File, items is [_, _, var named] ? TypeOf(named) : null);
        var type = found.Type
            ?? throw new FormatException(
                $"with no device file this needs the object's type, as in [\"{name}\", {value.Span.Text}, \"UINT\"]"
            );
        bool isNumber = type.Kind is not (DeviceDataKind.Text or DeviceDataKind.Bytes);
        byte[] bytes = ObjectValues.Encode(
            value switch
            {
                { Text: { } text } => text,
                { Flag: { } flag } when type.Kind == DeviceDataKind.Boolean => flag ? "1" : "0",
                { Number: { } number } when isNumber => number.ToString(CultureInfo.InvariantCulture),
                { Real: { } real } when type.Kind == DeviceDataKind.Real => real.ToString(CultureInfo.InvariantCulture),
                _ => throw new FormatException($"{value.Span.Text} is no {type.Name}"),
            },
            type
        );
        found.CheckWrite(bytes, _node.Id);
        return bytes.Length <= MasterFormat.MostBytes
            ? new NodeStep(BootStep.Write, found.Address, bytes)
            : throw new FormatException($"a value has at most {MasterFormat.MostBytes} bytes");
    }
}
