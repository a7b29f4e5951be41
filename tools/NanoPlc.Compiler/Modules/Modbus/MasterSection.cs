using NanoPlc.Modbus;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Checks the slaves and polls of the settings, and writes the master's section.</summary>
internal sealed class MasterSection(ModbusPlan plan, ModuleContext context)
{
    private const int DefaultCycleMs = 100;
    private const int Held = -1;

    private readonly Settings _settings = context.Settings;
    private readonly List<MapRun> _runs = [];
    private readonly Dictionary<(int Space, int Index, int Mask), string> _filled = [];
    private readonly HashSet<DeviceSettings> _withTerminals = [];

    public static bool IsRead(Function? function) => function <= Function.ReadInputRegisters;

    public IEnumerable<Section> Sections()
    {
        var lines = _settings
            .Serial.Values.Where(port => port.Protocol is SerialProtocol.ModbusRtuMaster or SerialProtocol.ModbusAsciiMaster)
            .ToList();
        bool takesRequests = context.Operations.ContainsKey(MasterModule.Submit);
        if (lines.Count + plan.Devices.Count + plan.Polls.Count == 0 && !takesRequests)
        {
            return [];
        }

        var hosts = plan.Devices.Values.Select(device => device.Host).OfType<(int Address, int Port)>().Distinct().ToList();
        List<int[]> buses =
        [
            .. lines.Select(line =>
                (int[])[MasterModule.SerialBus, line.Number, .. line.FormatWords, line.Protocol == SerialProtocol.ModbusAsciiMaster ? 1 : 0]
            ),
            .. hosts.Select(host => new[] { MasterModule.TcpBus, host.Address, host.Port }),
            .. takesRequests
                ?
                [
                    [MasterModule.BlockBus],
                ]
                : Array.Empty<int[]>(),
        ];
        var polls = plan.Polls.Values.SelectMany(PollWords).ToList();
        var devices = plan
            .Devices.Values.SelectMany(device =>
                DeviceWords(device, device.Host is { } host ? lines.Count + hosts.IndexOf(host) : LineOf(device, lines))
            )
            .ToList();
        if (
            buses.Count > MasterModule.MostBuses
            || plan.Devices.Count > MasterModule.MostDevices
            || plan.Polls.Count > MasterModule.MostPolls
        )
        {
            context.Error(
                plan.Polls.Values.LastOrDefault()?.Span ?? plan.Devices.Values.Last().Span,
                $"a master has up to {MasterModule.MostBuses} ports and hosts, {MasterModule.MostDevices} slaves and {MasterModule.MostPolls} polls"
            );
        }

        return
        [
            ModuleContext.Section(
                MasterModule.ModuleName,
                [
                    takesRequests ? 1 : 0,
                    buses.Count,
                    .. buses.SelectMany(bus => bus),
                    plan.Devices.Count,
                    .. devices,
                    plan.Polls.Count,
                    .. polls,
                    .. MapRun.Words(_runs),
                ]
            ),
        ];
    }

    private int LineOf(DeviceSettings device, List<SerialSettings> lines)
    {
        int line = lines.FindIndex(known => known.Number == device.Serial?.Number);
        if (line < 0)
        {
            context.Error(
                device.Serial?.Span ?? device.Span,
                device.Serial is var (number, _)
                    ? $"COM{number} is no master; under [serial.COM{number}], write protocol = \"modbus-rtu-master\""
                    : $"say where {device.Name} is, as in port = \"COM1\" or host = \"192.168.1.20\""
            );
        }

        return line;
    }

    private int[] DeviceWords(DeviceSettings device, int bus)
    {
        bool isRequired = device.IsRequired ?? _withTerminals.Contains(device);
        if (device.Enable is { } enable && _withTerminals.Contains(device))
        {
            context.Error(enable.Span, $"{device.Name} has inputs or outputs, which would stay as they are while it is not polled");
        }

        return
        [
            bus,
            device.Unit ?? 1,
            device.TimeoutMs ?? (device.Host == null ? 200 : 1000),
            device.Retries,
            isRequired ? 1 : 0,
            context.CellOf(device.Status, ScalarType.Int),
            context.CellOf(device.Online, ScalarType.Bool),
            context.CellOf(device.Enable, ScalarType.Bool),
        ];
    }

    private int[] PollWords(PollSettings poll, int number)
    {
        if (poll is not { Slave: { } slave, Function: { } function, Address: { } address, Values: [_, ..] })
        {
            context.Error(poll.Span, $"{poll.Name} needs a slave, a function, an address and values");
            return [];
        }

        if (!plan.Devices.TryGetValue(slave.Text!, out var device))
        {
            context.Error(slave.Span, $"there is no [modbus.slave.{slave.Text}]{Spelling.Hint(slave.Text!, plan.Devices.Keys)}");
            return [];
        }

        bool areBits = function is Function.ReadCoils or Function.ReadDiscreteInputs or Function.WriteCoil or Function.WriteCoils;
        int errors = context.Diagnostics.ErrorCount;
        var terminals = Map(poll, number, areBits, device);
        int count = terminals.Count;
        bool hasTerminals = terminals.Exists(terminal => terminal != null);
        _withTerminals.UnionWith(hasTerminals ? [device] : []);
        string? objection =
            errors != context.Diagnostics.ErrorCount ? null
            : count > Adu.MostOf(function)
                ? $"takes {count} {(areBits ? "bits" : "registers")}, and this function carries {Adu.MostOf(function)}"
            : count == 0 || address + count > MapRow.Addresses ? "has no values, or ends beyond address 65535"
            : IsRead(function) && device is { Unit: 0, Host: null } ? "reads from unit 0, which is for broadcasts"
            : hasTerminals && poll.Trigger != null ? "has inputs or outputs, so it must be cyclic"
            : poll.Stop != null && (IsRead(function) || poll.Trigger != null) ? "has stop values, which are for cyclic writes"
            : poll.OnLoss != null && (!IsRead(function) || poll.Trigger != null) ? "has on-loss, which is for cyclic reads"
            : null;
        if (objection != null)
        {
            context.Error(poll.Span, $"{poll.Name} {objection}");
        }

        int[] stops = IsRead(function) || poll.Trigger != null ? [] : StopValues(poll, terminals, areBits);
        return
        [
            areBits ? (count + 7) / 8 : count * 2,
            plan.Devices.IndexOf(device.Name),
            (int)function,
            address,
            count,
            poll.EveryMs ?? (hasTerminals ? 0 : DefaultCycleMs),
            context.CellOf(poll.Trigger, ScalarType.Bool),
            poll.OnLoss?.Zeroes ?? (hasTerminals && IsRead(function)) ? 1 : 0,
            stops.Length,
            .. stops,
        ];
    }

    /// <summary>Adds a poll's rows, and returns for each of its addresses the remote terminal that lies there, if any.</summary>
    private List<Element?> Map(PollSettings poll, int number, bool areBits, DeviceSettings device)
    {
        bool isRead = IsRead(poll.Function);
        List<Element?> terminals = [];
        foreach (var (value, name) in poll.Values.SelectMany(name => context.Resolve(name.Text!, name.Span).Select(value => (value, name))))
        {
            var element = _settings.Profile.ElementAt(value);
            bool isRemote =
                element != null && (isRead ? _settings.Terminals.IsInput(name.Text!) : _settings.Terminals.IsOutput(name.Text!));
            var runs = MapRun.Of(value, areBits, device.IsLowWordFirst);
            string? objection =
                runs == null ? MapRun.WhyNot(value, areBits)
                : !isRead ? null
                : value.IsReadOnly ? $"{value.Name} cannot be written"
                : element is { } input && _settings.Profile.IsInput(input) && !isRemote
                    ? $"to make a slave's value the input {input}, name that and not a variable on it"
                : poll.Trigger == null
                && runs.Select(run => (run.Space, run.Index, run.Kind == MapKind.BitOfWord ? run.Max : -1))
                    .FirstOrDefault(place => !_filled.TryAdd(place, poll.Name))
                    is (_, _, not 0) twice
                    ? $"{value.Name} is already filled by {_filled[twice]}"
                : null;
            objection ??= isRemote && context.HasPin(value) ? $"{value.Name} has a pin, so it cannot also be on a slave" : null;
            if (objection != null || terminals.Count > Adu.MostReadBits * 2)
            {
                context.Error(name.Span, objection ?? $"{poll.Name} has far more values than a request carries");
                break;
            }

            // By cell, which a remote terminal has and a board's own would not let a module write.
            foreach (var run in runs!)
            {
                var placed =
                    run.Space < Space.Elements ? run : run with { Space = Space.Ints, Index = context.CellOf(run.Space, run.Index) };
                _runs.Add(placed with { Table = number, Address = terminals.Count });
                terminals.AddRange(Enumerable.Repeat(isRemote ? element : null, run.Count));
            }
        }

        return terminals;
    }

    // Coils and analog outputs go off unless told otherwise. Other registers may be settings, to which 0 is no safer.
    private int[] StopValues(PollSettings poll, List<Element?> terminals, bool areBits)
    {
        int SafeValue(Element? terminal) =>
            terminal is not { } output ? (areBits ? 0 : Held)
            : output.Area != _settings.Profile.Outputs ? 0
            : _settings.SafeStates.GetValueOrDefault(output.Index, _settings.SafeState) is var safe && safe == SafeState.Hold ? Held
            : (int)safe;

        int[] values = [.. terminals.Select(SafeValue)];
        if (poll.Stop is { } stop)
        {
            var (min, max) = areBits ? (0, 1) : (short.MinValue, (int)ushort.MaxValue);
            var items = stop.Items ?? [.. terminals.Select(_ => stop)];
            if ("none".Equals(stop.Text, StringComparison.OrdinalIgnoreCase))
            {
                return [];
            }

            if (items.Count != terminals.Count || items.Any(item => !(item.Number >= min && item.Number <= max)))
            {
                context.Error(stop.Span, $"this is \"none\", a number from {min} to {max}, or a list of {terminals.Count} of them");
                return [];
            }

            values = [.. items.Select(item => (int)item.Number!.Value & ushort.MaxValue)];
        }

        return !terminals.Exists(terminal => terminal != null) && values.All(value => value == Held) ? []
            : values.Distinct().Count() == 1 ? [values[0]]
            : values;
    }
}
