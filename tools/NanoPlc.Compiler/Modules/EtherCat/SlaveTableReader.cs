using NanoPlc.EtherCat;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of one <c>[[slave]]</c>.</summary>
internal sealed class SlaveTableReader(SettingTable table, int number, Settings settings, DiagnosticBag diagnostics)
{
    private readonly EtherCatSlave _slave = new(table, number);

    public EtherCatSlave Read()
    {
        _slave.Name = table["name"] == null ? null : table.Name("Rack");
        _slave.IsEnabled = table.Read("enabled", true, SettingValues.Flag);
        _slave.Alias = table.Read("alias", 0, value => Whole(value, 1, ushort.MaxValue, "a number from 1 to 65535"));
        _slave.IsRequired = table.Read<bool?>("required", null, value => Flag(value));
        _slave.StopsAxes = table.Read("stops-axes", true, SettingValues.Flag);
        _slave.Status = table.Read("status", null, DeviceKeys.Variable);
        _slave.Online = table.Read("online", null, DeviceKeys.Variable);
        _slave.WatchdogMs = table.Read<int?>("watchdog", null, value => IsOff(value) ? 0 : Milliseconds(value, 1, BusFormat.LongestMs));
        _slave.SyncShiftNs = table.Read("sync-shift", 0, ShiftOf);
        _slave.Description = new SlaveIdentityReader(table, settings.DeviceFiles.Slaves).Read();
        _slave.Sync = table.Read("sync", null, value => _slave.Description == null ? null : ModeOf(value));

        var keys = new DeviceKeys(table, diagnostics, isReadable: _slave.Description != null);
        foreach (bool isToDevice in (bool[])[false, true])
        {
            new PdoListReader(_slave, isToDevice, keys).Read();
            ReadLinks(keys, isToDevice);
        }

        keys.ReadWrites(items => _slave.Writes.Add(WriteOf(items)));
        return _slave;
    }

    private static bool IsOff(TomlValue value) => "off".Equals(value.Text, StringComparison.OrdinalIgnoreCase);

    private static int ShiftOf(TomlValue value) =>
        value.Text is ['-', .. var rest]
            ? -1000 * Microseconds(value with { Text = rest }, 0, BusFormat.LongestCycleUs)
            : 1000 * Microseconds(value, 0, BusFormat.LongestCycleUs);

    private DcMode ModeOf(TomlValue value)
    {
        var modes = _slave.Description!.DcModes;
        if (value.Number != null)
        {
            int activation = Whole(value, 0, ushort.MaxValue, "an AssignActivate of 16 bits, such as 0x300");
            return modes.FirstOrDefault(mode => mode.AssignActivate == activation) ?? new DcMode(value.Span.Text, activation);
        }

        bool Is(string name) => name.Length > 0 && name.Equals(value.Text?.Trim(), StringComparison.OrdinalIgnoreCase);
        return IsOff(value)
            ? modes.FirstOrDefault(mode => mode.AssignActivate == 0) ?? new DcMode("off", 0)
            : modes.FirstOrDefault(mode => Is(mode.Name))
                ?? modes.FirstOrDefault(mode => Is(mode.Description))
                ?? (Is("dc") ? _slave.ClockMode : null)
                ?? throw new FormatException(
                    $"by its file {_slave} has no such mode; use {string.Join(", ", modes.Take(8).Select(mode => mode.Name).Concat(_slave.ClockMode == null ? [] : ["dc"]).Append("off").Select(name => $"\"{name}\""))} or an AssignActivate such as 0x300"
                );
    }

    private void ReadLinks(DeviceKeys keys, bool isToDevice)
    {
        if (table[isToDevice ? "outputs" : "inputs"] is { } all)
        {
            keys.Try(all.Span, () =>
                _slave.Links.Add(
                    new(new ObjectLink(new NodeObject(0, 0), isToDevice, Names(all), all.Span), false, new ChannelPattern("*"))
                )
            );
        }

        NodeObject Find(string name, DeviceDataType? type) =>
            ChannelPattern.IsOne(name) ? new NodeObject(0, 0, type) : new SlaveNames(_slave).ForPdo(name, type, isToDevice);
        foreach (var (name, link, cycle) in keys.ReadLinks(isToDevice, "cycle", Find))
        {
            _slave.Links.Add(
                new SlaveLink(link, table.Read(cycle, false, SettingValues.Flag), ChannelPattern.IsOne(name) ? new(name) : null)
            );
        }
    }

    private SlaveStep WriteOf(IReadOnlyList<TomlValue> items)
    {
        bool isComplete = items is [_, _, var type] && "COMPLETE".Equals(type.Text, StringComparison.OrdinalIgnoreCase);
        var (found, bytes) = DeviceKeys.WriteOf(
            isComplete ? [items[0], items[1], items[2] with { Text = "BYTES" }] : items,
            isComplete ? WholeObject : new SlaveNames(_slave).ForSdo,
            0,
            BusFormat.MostStepBytes
        );
        return !_slave.Description!.HasCoe ? throw new FormatException($"{_slave} has no CoE, so nothing can be written to it")
            : StartPlan.LaysOutPdos(found.Index)
                ? throw new FormatException($"{found} would move the process data; use rxpdos or txpdos for that")
            : SlaveStep.Download(found.Index, found.Sub, bytes, isComplete ? DownloadOptions.CompleteAccess : DownloadOptions.None);
    }

    private NodeObject WholeObject(string name, DeviceDataType? type) =>
        _slave.Description is { IsFromEeprom: false, HasCompleteAccess: false }
            ? throw new FormatException($"by its file {_slave} has no complete access")
        : DeviceFile.AddressOf(name) is var (index, sub) && sub <= 1 ? new NodeObject(index, sub, type)
        : throw new FormatException("a complete access goes by index, and starts at sub-index 0 or 1, as in \"0x8000:0\"");
}
