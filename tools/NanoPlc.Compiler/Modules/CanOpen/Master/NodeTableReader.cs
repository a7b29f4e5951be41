using NanoPlc.CanOpen;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of one <c>[[node]]</c>.</summary>
internal sealed class NodeTableReader(SettingTable table, Settings settings, DiagnosticBag diagnostics)
{
    private const int UsualHeartbeatMs = 100;
    private const int BeatsInTimeout = 3;

    private static readonly string[] IdentityKeys = ["device-type", "vendor", "product", "revision", "serial"];

    private readonly NodeSettings _node = new(table);

    private DeviceKeys Keys => new(table, diagnostics, isReadable: _node.File != null || table["eds"] == null);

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
        _node.Status = table.Read("status", null, DeviceKeys.Variable);
        _node.Online = table.Read("online", null, DeviceKeys.Variable);
        _node.Type = table.Read<int?>("transmission", null, value => PdoParameters.TypeOf(value, isSent: false));
        _node.SdoTimeoutMs = table.Read("sdo-timeout", 500, value => Milliseconds(value, 1, MasterFormat.LongestMs));
        _node.BootMs = table.Read("boot-time", 2000, value => Milliseconds(value, 0, MasterFormat.LongestMs));
        ReadWatch(masterHeartbeatMs);
        ReadIdentity();
        ReadPdoKeys();
        ReadLinks(isToDevice: false);
        ReadLinks(isToDevice: true);
        Keys.ReadWrites(items => _node.Writes.Add(WriteOf(items)));
        return _node;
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
            long? wanted = table.Read(key, described == 0 ? null : described, DeviceKeys.Identity);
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

    private NodeObject Find(string name, DeviceDataType? type) => NodeObject.Named(name, _node.File, type);

    private void ReadLinks(bool isToDevice)
    {
        foreach (var (_, link, own) in Keys.ReadLinks(isToDevice, "pdo", Find))
        {
            _node.Links.Add(
                link with
                {
                    Pdo = table.Read<int?>(own, null, value => Whole(value, 1, DevicePdo.Most, "the number of a PDO, from 1 on")),
                }
            );
        }
    }

    private NodeStep WriteOf(IReadOnlyList<TomlValue> items)
    {
        var (found, bytes) = DeviceKeys.WriteOf(items, Find, _node.Id, MasterFormat.MostBytes);
        return new NodeStep(BootStep.Write, found.Address, bytes);
    }
}
