namespace NanoPlc.Compiler;

/// <summary>Modbus in both roles.</summary>
internal sealed class ModbusPlan : ModulePlan
{
    public SlaveSettings Slave { get; } = new();

    public OrderedDictionary<string, DeviceSettings> Devices { get; } = new(StringComparer.OrdinalIgnoreCase);

    public OrderedDictionary<string, PollSettings> Polls { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The slave's map, once the sections are made.</summary>
    public IReadOnlyList<ModbusAddress> Addresses { get; private set; } = [];

    /// <summary>An input that a poll writes to a slave is still the board's own, and so is an output that one reads into.</summary>
    public override IEnumerable<string> RemoteTerminals(TerminalNames terminals) =>
        Polls
            .Values.SelectMany(poll => poll.Values.Select(value => (poll.Function, Name: value.Text!.Trim())))
            .Where(use => MasterSection.IsRead(use.Function) ? terminals.IsInput(use.Name) : terminals.IsOutput(use.Name))
            .Select(use => use.Name);

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings)
    {
        TomlValue?[] names =
        [
            .. Slave.Entries.SelectMany(entry => entry.Names),
            .. Devices.Values.SelectMany(device => new[] { device.Status, device.Online, device.Enable }),
            .. Polls.Values.SelectMany(poll => poll.Values.Append(poll.Trigger)),
        ];
        return names.OfType<TomlValue>().Select(name => (name.Text!, name.Span));
    }

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        var slave = new SlaveSection(Slave, context);
        List<Section> sections = [.. slave.Sections(), .. new MasterSection(this, context).Sections()];
        Addresses = slave.Addresses;
        return sections;
    }
}
