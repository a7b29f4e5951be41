using System.Text.RegularExpressions;
using NanoPlc.CanOpen;
using NanoPlc.Device;
using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The CAN port, and the PLC as a CANopen slave or master.</summary>
internal static partial class CanOpenForm
{
    private const int OfferedPdos = 8;

    public static FormPage[] Pages => [Bus, Objects, Pdos, Identity, Nodes];

    private static FormPage Bus =>
        new(
            "Bus",
            Note(scope => scope.Project.Build.BusLoad is { } load ? $"Estimated bus load: {load}." : null),
            Group(
                "CANopen",
                Choice(
                        "canopen.role",
                        "This PLC is",
                        "A master starts and watches nodes. A slave is one.",
                        "master|A master",
                        "slave|A slave"
                    )
                    .Empty("Not on CANopen"),
                Number("canopen.node", "Node number", "The PLC's own, from 1 to 127.")
                    .Default(scope => IsMaster(scope) ? "127" : null)
                    .When(HasRole),
                Time("canopen.heartbeat", "Heartbeat", "The PLC's own sign of life, or off.")
                    .Default(scope => IsMaster(scope) && scope.Has("node") ? "100ms" : "off")
                    .When(HasRole),
                Time("canopen.sync", "SYNC", "A multiple of the scan's period, or off.").Empty("Each scan").When(IsMaster)
            ),
            Group(
                    "Watching the master",
                    Number(
                            "canopen.master",
                            "Master's number",
                            "Without this, guarding or an RPDO's time-out, a silent master is not noticed."
                        )
                        .Empty("None"),
                    Time("canopen.master-timeout", "Master's time-out", "The longest pause of its heartbeat.")
                        .When(scope => scope.Has("canopen.master")),
                    Time("canopen.guard-time", "Guard time", "For node guarding, in the place of a heartbeat.").Empty("None"),
                    Number("canopen.life-time-factor", "Life time factor", "So many guard times may pass.")
                        .Default("3")
                        .When(scope => scope.Has("canopen.guard-time")),
                    Variable("canopen.state", "State", "An INT: 0 booting, 4 stopped, 5 operational, 127 pre-operational.").Empty("None"),
                    Variable("canopen.online", "Online", "A BOOL: it is operational, and no RPDO has timed out.").Empty("None")
                )
                .When(IsSlave),
            Group(
                "CAN port",
                Number("can.bit-rate", "Bit rate", "The same for all on the bus.")
                    .Offer(_ => CanPlan.BitRates.Select(rate => new FormChoice($"{rate}", $"{rate / 1000} kbit/s")))
                    .Closed()
                    .Default("500000")
            ),
            Group(
                    "MCP2515",
                    Choice("can.crystal", "Crystal", "As it is marked. 800 and 1000 kbit/s need 16MHz.", "8MHz", "16MHz"),
                    Pin("can.sck", "SCK", "The SPI clock.", PinRole.CanClock),
                    Pin("can.mosi", "MOSI", "The line to the chip.", PinRole.CanOut),
                    Pin("can.miso", "MISO", "The line from the chip.", PinRole.CanIn),
                    Pin("can.cs", "CS", "Its chip select.", PinRole.CanSelect)
                )
                .When(scope => scope.Project.Board?.Can == CanHardware.Mcp2515)
        );

    private static FormPage Objects =>
        new(
            "Objects",
            Note(_ => "With no objects or PDO values of your own, the slave has the profile's 16 words each way."),
            ObjectTable("received", "Received", "A master writes them, by SDO or RPDO."),
            ObjectTable("sent", "Sent", "A master reads them, by SDO or TPDO."),
            ObjectTable("parameters", "Parameters", "Read and written by SDO. They keep their values."),
            SafeTable("on-loss", "Received values on loss", "While the master or the bus is away. The default is 0."),
            SafeTable("stop", "Sent values in STOP", "While the PLC is not running. The default is 0, or an output's safe state.")
        )
        {
            Applies = IsSlave,
        };

    private static FormPage Pdos =>
        new(
            "PDOs",
            SlavePdos('r', "Received PDOs", Time("timeout", "Time-out", "Its longest pause, once it has come.").Empty("None")),
            SlavePdos('t', "Sent PDOs", Inhibit, EventTimer)
        )
        {
            Applies = IsSlave,
        };

    private static FormPage Identity =>
        new(
            "Identity",
            Group(
                "What the PLC tells a master",
                Text("canopen.device-name", "Device name", "Object 0x1008: up to 64 ASCII characters."),
                Number("canopen.device-type", "Device type", "Object 0x1000.").Default("0"),
                Number("canopen.vendor-id", "Vendor", "Object 0x1018, sub-index 1.").Default("0"),
                Number("canopen.product-code", "Product code", "Sub-index 2.").Default("0"),
                Number("canopen.revision", "Revision", "Sub-index 3.").Default("0"),
                Number("canopen.serial-number", "Serial number", "Sub-index 4.").Default("0")
            )
        )
        {
            Applies = IsSlave,
        };

    private static FormPage Nodes =>
        new(
            "Nodes",
            Group(
                "Node",
                Name("For messages, and for the axis whose drive it is."),
                Number("id", "Node number", "From 1 to 127."),
                Text("eds", "Device file", "An EDS or a DCF in the project's folder. Without one, objects go by index.")
                    .Offer(scope => scope.Project.Files(DeviceFile.HasExtension))
                    .Closed()
                    .Empty("None")
            ),
            Note(scope =>
                FormDevices.FileOf(scope) is { Info: var info } file
                    ? $"{$"{info.VendorName} {info.ProductName}".Trim()}: {file.Objects.Count} objects."
                    : null
            ),
            NodeLinks(isToDevice: false),
            NodeLinks(isToDevice: true),
            Group(
                "When it fails",
                DeviceParts.RequiredUnlessDrive,
                DeviceParts.Status,
                DeviceParts.Online,
                Time("heartbeat", "Heartbeat", "How often it gives a sign of life.")
                    .Empty("100ms, if it has one")
                    .When(scope => scope.Has("heartbeat") || !scope.Has("guard")),
                Time("guard", "Guard time", "How often it is asked for one, if it has no heartbeat.")
                    .When(scope => !scope.Has("heartbeat")),
                Time("timeout", "Time-out", "After this it is lost.").Empty("Three of those"),
                Time("master-timeout", "Master's time-out", "After this it takes the PLC as lost; or off.").Empty("Three, and the watchdog")
            ),
            DeviceParts.Writes(scope => FormDevices.NodeObjects(scope, entry => entry.IsWritable)),
            Group(
                "Its start",
                Choice(
                        "reset",
                        "Reset",
                        "What is reset before it is configured.",
                        "communication|Its communication",
                        "node|Its application too"
                    )
                    .Default("communication"),
                Time("boot-time", "Boot time", "How long it may stay silent after a download or power-up.").Default("2s"),
                Time("sdo-timeout", "SDO time-out", "For each answer in its configuration.").Default("500ms"),
                Transmission("For all its PDOs: sync, event, or the standard's number.").Empty("sync; event with no SYNC")
            ),
            new FormGrid(
                string.Empty,
                "Single PDOs",
                "Only for those that differ. An RPDO is one that the node receives.",
                Transmission(),
                Identifier,
                Inhibit,
                EventTimer
            )
            {
                Name = PdoName("rt", OfferedPdos),
                Needs = 0,
                Rows = (_, written) => written.Where(key => PdoKey().IsMatch(key)),
            },
            Group(
                "Identity",
                DeviceParts.Identity("device-type", "Device type"),
                DeviceParts.Identity("vendor", "Vendor"),
                DeviceParts.Identity("product", "Product code"),
                DeviceParts.Identity("revision", "Revision"),
                DeviceParts.Identity("serial", "Serial number").Default("any")
            )
        )
        {
            List = new("node", "node", new FormTemplate("Node", NewNode)) { Summary = scope => scope["id"] },
            Applies = IsMaster,
        };

    private static FormField Identifier => Number("cob-id", "COB-ID", "11 bits. A PDO beyond the fourth needs one.").Empty("Predefined");

    private static FormField Inhibit => Time("inhibit", "Inhibit time", "For an event: the least time between two.").Empty("None");

    private static FormField EventTimer => Time("event-timer", "Event timer", "For an event: the most time between two.").Empty("None");

    private static bool HasRole(FormScope scope) => scope.Root.Has("canopen.role");

    private static bool IsMaster(FormScope scope) => scope.Root.Is("canopen.role", "master");

    private static bool IsSlave(FormScope scope) => scope.Root.Is("canopen.role", "slave");

    private static FormField Transmission(string help = "sync, event, or the standard's number.") =>
        Number("transmission", "Transmission", help).Offer("sync", "event");

    private static FormField PdoName(string directions, int count) =>
        Text(string.Empty, "PDO", "Which one.")
            .Offer(_ =>
                directions
                    .SelectMany(way => Enumerable.Range(1, count).Select(number => $"{way}pdo{number}"))
                    .Select(key => new FormChoice(key, key.ToUpperInvariant()))
            )
            .Closed();

    private static FormGrid ObjectTable(string key, string title, string help) =>
        new(
            $"canopen.{key}",
            title,
            help,
            Variables(string.Empty, "Values", "One alone has sub-index 0. Several, or one in [brackets], count from 1.")
        )
        {
            Name = Text(string.Empty, "Index", "From 0x2000 to 0xAFFF."),
        };

    private static FormGrid SafeTable(string key, string title, string help) =>
        new($"canopen.{key}", title, help, Number(string.Empty, "Value", "A number, true, false, a literal, or hold.").Offer("hold"))
        {
            Name = Variable(string.Empty, "Variable", "One that an object or a PDO has."),
        };

    private static FormGrid SlavePdos(char way, string title, params FormField[] times) =>
        new(
            "canopen",
            title,
            "Up to 64 bits each.",
            [Variables("values", "Values", "Names and ranges, parted by commas."), Transmission().Default("event"), Identifier, .. times]
        )
        {
            Name = PdoName($"{way}", SlaveFormat.MostPdos),
            Rows = (_, written) => written.Where(key => PdoKey().IsMatch(key) && char.ToLowerInvariant(key[0]) == way),
        };

    private static FormGrid NodeLinks(bool isToDevice) =>
        DeviceParts.Links(
            isToDevice,
            scope => FormDevices.NodeObjects(scope, entry => entry.CanMap(isToDevice)),
            Number("pdo", "PDO", "Its number, from 1. Without one, the first with room.").Empty("Any")
        );

    private static IEnumerable<(string, string)> NewNode(FormScope scope)
    {
        var taken = (
            scope.Project.Settings?.Module<CanOpenMasterPlan>() is { } plan ? plan.Nodes.Select(node => node.Id).Append(plan.OwnId) : []
        )
            .Select(id => $"{id}")
            .Concat(scope.Project.Toml.ListAt(scope.Path.Parent).Select(node => scope.Project.Toml.TextAt(node.Path["id"])))
            .ToHashSet();
        return Enumerable.Range(1, CobId.LastNode).Select(id => $"{id}").Where(id => !taken.Contains(id)).Take(1).Select(id => ("id", id));
    }

    [GeneratedRegex(@"^[rt]pdo[0-9]+\z", RegexOptions.IgnoreCase)]
    private static partial Regex PdoKey();
}
