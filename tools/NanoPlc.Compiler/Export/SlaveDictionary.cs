using NanoPlc.CanOpen;
using NanoPlc.Runtime;
using static NanoPlc.Compiler.DeviceAccess;

namespace NanoPlc.Compiler;

/// <summary>The objects that the firmware's ObjectDictionary serves, with their values after a reset.</summary>
internal sealed class SlaveDictionary(SlaveLayout layout)
{
    private const string Highest = "Highest sub-index supported";

    private static readonly DeviceDataType U8 = DeviceDataType.Named("UNSIGNED8")!;
    private static readonly DeviceDataType U16 = DeviceDataType.Named("UNSIGNED16")!;
    private static readonly DeviceDataType U32 = DeviceDataType.Named("UNSIGNED32")!;
    private static readonly DeviceDataType Text = DeviceDataType.Named("VISIBLE_STRING")!;
    private static readonly string[] IdentityNames = ["Vendor-ID", "Product code", "Revision number", "Serial number"];

    /// <summary>By index.</summary>
    public IEnumerable<DeviceObject> Objects =>
        [
            Variable(ObjectIndex.DeviceType, "Device type", U32, ReadOnly, Hex(layout.Slave.DeviceType)),
            Variable(ObjectIndex.ErrorRegister, "Error register", U8, ReadOnly, "0"),
            Group(
                ObjectIndex.ErrorHistory,
                "Pre-defined error field",
                [
                    Entry(0, "Number of errors", U8, ReadWrite, "0"),
                    .. Enumerable
                        .Range(1, SlaveFormat.HistoryLength)
                        .Select(sub => Entry(sub, $"Standard error field {sub}", U32, ReadOnly, null)),
                ]
            ),
            Variable(ObjectIndex.SyncId, "COB-ID SYNC", U32, ReadWrite, Hex(CobId.Sync)),
            Variable(ObjectIndex.DeviceName, "Manufacturer device name", Text, DeviceAccess.Constant, layout.Slave.DeviceName),
            Variable(ObjectIndex.SoftwareVersion, "Manufacturer software version", Text, DeviceAccess.Constant, FirmwareVersion.Text),
            Variable(ObjectIndex.GuardTime, "Guard time", U16, ReadWrite, $"{layout.Slave.GuardMs}"),
            Variable(ObjectIndex.LifeTimeFactor, "Life time factor", U8, ReadWrite, $"{layout.Slave.Factor}"),
            Variable(ObjectIndex.EmergencyId, "COB-ID EMCY", U32, ReadWrite, PlusNode(CobId.Emergency)),
            Counted(
                ObjectIndex.ConsumerHeartbeat,
                "Consumer heartbeat time",
                [Entry(1, "Consumer heartbeat time 1", U32, ReadWrite, Hex(layout.Slave.Consumer))]
            ),
            Variable(ObjectIndex.ProducerHeartbeat, "Producer heartbeat time", U16, ReadWrite, $"{layout.HeartbeatMs}"),
            Counted(
                ObjectIndex.Identity,
                "Identity object",
                [.. IdentityNames.Select((name, at) => Entry(at + 1, name, U32, ReadOnly, Hex(layout.Slave.Identity[at])))]
            ),
            Counted(
                ObjectIndex.SdoServer,
                "SDO server parameter",
                [
                    Entry(1, "COB-ID client to server", U32, ReadOnly, PlusNode(CobId.SdoRequest)),
                    Entry(2, "COB-ID server to client", U32, ReadOnly, PlusNode(CobId.SdoResponse)),
                ]
            ),
            .. layout.Received.Select((pdo, at) => Parameters(ObjectIndex.ReceiveParameters + at, $"RPDO{at + 1}", pdo)),
            .. layout.Received.Select((pdo, at) => Mapping(ObjectIndex.ReceiveMapping + at, $"RPDO{at + 1}", pdo)),
            .. layout.Sent.Select((pdo, at) => Parameters(ObjectIndex.TransmitParameters + at, $"TPDO{at + 1}", pdo)),
            .. layout.Sent.Select((pdo, at) => Mapping(ObjectIndex.TransmitMapping + at, $"TPDO{at + 1}", pdo)),
            .. layout.Values.GroupBy(value => value.Index).Select(values => Application([.. values])),
        ];

    private static string Hex(int value) => $"0x{value:X8}";

    private static string PlusNode(int value) => $"$NODEID+0x{value:X}";

    private static DeviceEntry Entry(int sub, string name, DeviceDataType type, DeviceAccess access, string? value) =>
        new(0, sub, name, type, access) { Default = value == null ? null : new DeviceValue(type, value) };

    private static DeviceObject Variable(int index, string name, DeviceDataType type, DeviceAccess access, string value) =>
        new(index, name, [Entry(0, name, type, access, value) with { Index = index }]);

    private static DeviceObject Group(int index, string name, IEnumerable<DeviceEntry> entries) =>
        new(index, name, [.. entries.Select(entry => entry with { Index = index, Parent = name })]);

    private static DeviceObject Counted(int index, string name, IReadOnlyList<DeviceEntry> entries) =>
        Group(index, name, [Entry(0, Highest, U8, DeviceAccess.Constant, $"{entries[^1].Sub}"), .. entries]);

    private static DeviceObject Mapping(int index, string name, SlavePdo pdo) =>
        Group(
            index,
            $"{name} mapping parameter",
            [
                Entry(0, "Number of mapped objects", U8, ReadWrite, $"{pdo.Values.Count}"),
                .. Enumerable
                    .Range(0, pdo.Room)
                    .Select(at =>
                        Entry(at + 1, $"Mapped object {at + 1}", U32, ReadWrite, Hex(pdo.Values.ElementAtOrDefault(at)?.MappingEntry ?? 0))
                    ),
            ]
        );

    private static DeviceObject Application(IReadOnlyList<Exposed> values)
    {
        var (index, role) = (values[0].Index, values[0].Role);
        var access = role switch
        {
            ObjectRole.Sent => ReadOnly,
            ObjectRole.Received => ReadWriteOutput,
            _ => ReadWrite,
        };
        DeviceEntry EntryOf(Exposed value) =>
            new(index, value.Sub, value.Location.Name, value.Type, access)
            {
                IsMappable = value.IsMappable,
                Low = value.Value?.Limits is var (least, _) ? new DeviceValue(value.Type, FormattableString.Invariant($"{least}")) : null,
                High = value.Value?.Limits is var (_, most) ? new DeviceValue(value.Type, FormattableString.Invariant($"{most}")) : null,
            };
        return values[0].Sub == 0
            ? new(index, values[0].Location.Name, [EntryOf(values[0])])
            : Counted(index, $"{(role == ObjectRole.Parameter ? "Parameters" : role)} {index:X4}", [.. values.Select(EntryOf)]);
    }

    private DeviceObject Parameters(int index, string name, SlavePdo pdo)
    {
        var own = pdo.Parameters;
        DeviceEntry[] entries =
        [
            Entry(
                PdoParameter.CobId,
                "COB-ID",
                U32,
                ReadWrite,
                pdo.IsPredefined ? PlusNode(own.Identifier - layout.Node) : Hex(own.Identifier)
            ),
            Entry(PdoParameter.Type, "Transmission type", U8, ReadWrite, $"{own.Type}"),
            Entry(PdoParameter.InhibitTime, "Inhibit time", U16, ReadWrite, $"{own.InhibitTime}"),
            Entry(PdoParameter.EventTimer, "Event timer", U16, ReadWrite, $"{own.EventMs}"),
            Entry(PdoParameter.SyncStart, "SYNC start value", U8, ReadWrite, $"{own.SyncStart}"),
        ];
        bool isSent = index >= ObjectIndex.TransmitParameters;
        return Counted(
            index,
            $"{name} communication parameter",
            [.. entries.Where(entry => isSent || entry.Sub is not (PdoParameter.InhibitTime or PdoParameter.SyncStart))]
        );
    }
}
