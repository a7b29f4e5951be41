using NanoPlc.Device;
using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The EtherCAT master and its slaves.</summary>
internal static class EtherCatForm
{
    public static FormPage[] Pages => [Bus, Slaves];

    private static FormPage Bus =>
        new(
            "Bus",
            Note(scope =>
                scope.Has("slave")
                    ? (scope.Project.Build.WireTime is { } wire ? $"By an estimate, {wire}." : null)
                    : "Add the slaves in their order on the bus, or let 'nanoplc ethercat scan' list them. Their ESI files go in the project's folder."
            ),
            Group(
                "Timing",
                MotionForm.Cycle,
                Time("ethercat.sync-offset", "SYNC0 offset", "How long after a cycle is due SYNC0 comes.", "us").Empty("¾ of the cycle"),
                Time("ethercat.timeout", "Time-out", "For a frame to come back.").Empty("Three cycles; 5ms at least"),
                Number("ethercat.tolerate", "Tolerated cycles", "So many bad ones in a row are no failure, up to 100.").Default("0"),
                Time("ethercat.boot-time", "Boot time", "How long slaves may stay away after a download or power-up.", "s").Default("10s")
            ),
            Group(
                    "W5500",
                    Pin("ethercat.sck", "SCK", "The SPI clock. Beside an MCP2515, give only CS.", PinRole.EthernetClock),
                    Pin("ethercat.mosi", "MOSI", "The line to the chip.", PinRole.EthernetOut),
                    Pin("ethercat.miso", "MISO", "The line from the chip.", PinRole.EthernetIn),
                    Pin("ethercat.cs", "CS", "Its chip select.", PinRole.EthernetSelect)
                )
                .When(scope => scope.Project.Board?.EtherCat == EthernetHardware.W5500)
        );

    private static FormPage Slaves =>
        new(
            "Slaves, in bus order",
            Group(
                "Slave",
                Name("For messages, axes and the blocks."),
                Text("esi", "ESI file", "The maker's XML file, in the project's folder.")
                    .Offer(scope =>
                        scope
                            .Project.Files(name => name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
                            .Where(file => !IsSource(scope, file.Value))
                    )
                    .Closed()
                    .Empty("None")
                    .When(scope => HasEsi(scope) || !scope.Has("sii")),
                Text("sii", "EEPROM image", "In the place of an ESI file, as a bus scan saves it.")
                    .Offer(scope => scope.Project.Files(ProjectFolder.IsSlaveImage))
                    .Empty("None")
                    .When(scope => !HasEsi(scope)),
                Text("type", "Device", "Which of the file's devices it is.")
                    .Offer(scope => Choices((FormDevices.EsiOf(scope)?.Devices ?? []).Select(device => device.Type).Distinct()))
                    .Closed()
                    .Empty("The file's only one")
                    .When(HasEsi),
                Number("modules", "Modules", "Types or idents from the first slot on, with \"\" for an empty one.")
                    .List()
                    .Offer(scope =>
                        (FormDevices.EsiOf(scope)?.Modules ?? [])
                            .DistinctBy(module => module.Type)
                            .Select(module => new FormChoice(module.Type, module.Name))
                    )
                    .Empty("The file's")
                    .When(HasEsi),
                Flag("enabled", "Enabled", "If not, it is not on the bus.").Default("true"),
                Number("alias", "Alias", "It is found by this. Without one, it follows the slave before it.").Empty("None")
            ),
            Note(scope =>
                FormDevices.DescriptionOf(scope) is { } slave
                    ? $"{$"{slave.VendorName} {slave.Name}".Trim()}: product 0x{slave.ProductCode:X8}, revision 0x{slave.Revision:X8}."
                    : null
            ),
            Group(
                "All its channels",
                Variables("inputs", "Inputs", "They go to its inputs in their order, as in X100-X107.")
                    .Empty("None")
                    .When(scope => !scope.HasTable("inputs")),
                Variables("outputs", "Outputs", "The same for its outputs.").Empty("None").When(scope => !scope.HasTable("outputs"))
            ),
            Links(isToDevice: false),
            Links(isToDevice: true),
            Group(
                "When it fails",
                DeviceParts.RequiredUnlessDrive,
                Flag("stops-axes", "Stops all axes", "Its failure also stops the axes of other slaves.").Default("true"),
                DeviceParts.Status,
                DeviceParts.Online,
                Time("watchdog", "Watchdog", "After this long without outputs it makes them safe; or off.").Empty("From the PLC's")
            ),
            DeviceParts.Writes(FormDevices.SlaveObjects),
            Group(
                "Process data and clock",
                Number("sync", "Synchronisation", "A mode of its file, dc, off, or an AssignActivate such as 0x300.")
                    .Offer(scope => Choices((FormDevices.DescriptionOf(scope)?.DcModes ?? []).Select(mode => mode.Name).Append("off")))
                    .Empty("Clocks for a drive"),
                Time("sync-shift", "SYNC0 shift", "Added to the mode's own, as in -20us.", "us").Default("0us"),
                PdoList(isToDevice: true, "RxPDOs"),
                PdoList(isToDevice: false, "TxPDOs"),
                Flag("complete-access", "Complete access", "Try No if it refuses SafeOp with sound PDOs.").Empty("The file's"),
                Time("sdo-timeout", "SDO time-out", "For each answer of its mailbox.").Empty("The file's, or 2s")
            ),
            Group(
                "Identity",
                Number("vendor", "Vendor", "What it must answer.").Empty("The file's"),
                Number("product", "Product code", "The same. It also picks a device of the file.").Empty("The file's"),
                DeviceParts.Identity("revision", "Revision"),
                Number("revision-mask", "Revision mask", "The bits of the revision that are compared.").Empty("The file's"),
                DeviceParts.Identity("serial", "Serial number").Default("any")
            )
        )
        {
            List = new("slave", "slave", new FormTemplate("Slave"))
            {
                IsOrdered = true,
                WhyFixed = NumberedDrive,
                Summary = scope => scope.Is("enabled", "false") ? "off" : scope["type"],
            },
        };

    // A slave's number is its place among those that are enabled.
    private static string? NumberedDrive(FormScope root) =>
        root.Project.Toml.ListAt(TomlPath.Root["axis"]).FirstOrDefault(axis => root.Project.Toml[axis.Path["slave"]]?.Value?.Number != null)
            is { } found
            ? $"{root.Project.Toml.TextAt(found.Path["name"]) ?? "an axis"} has its slave by number, and could get another drive; under Axes, choose that slave by its name first"
            : null;

    private static bool HasEsi(FormScope scope) => scope.Has("esi");

    private static bool IsSource(FormScope scope, string name) =>
        scope.Project.Build.Project?.Model.Files.Exists(source => source.File.Name == name) == true;

    private static FormPart Links(bool isToDevice) =>
        DeviceParts
            .Links(
                isToDevice,
                scope => FormDevices.SlaveEntries(scope, isToDevice),
                Flag("cycle", "Each cycle", "It is exchanged in every motion cycle, and not once a scan.").Default("false")
            )
            .When(scope => scope[isToDevice ? "outputs" : "inputs"] == null);

    private static FormField PdoList(bool isToDevice, string label) =>
        Number(PdoListReader.KeyOf(isToDevice), label, "Those to assign, by index or name.")
            .List()
            .Offer(scope => FormDevices.PdosOf(scope, isToDevice).Select(pdo => new FormChoice($"{pdo}", pdo.Name)))
            .Empty("Chosen to suit");
}
