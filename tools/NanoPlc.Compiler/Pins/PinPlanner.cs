using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>
/// Lays plc.toml over a board's defaults, and makes the image's pin table. A default counts only where the program needs
/// it, so a pin that nothing uses is never touched.
/// </summary>
internal sealed class PinPlanner(
    BoardDefinition board,
    PinSettings user,
    IReadOnlyDictionary<int, SerialSettings> ports,
    DiagnosticBag diagnostics
)
{
    private const int IdlesOnHigh = (int)Pull.Up << Abilities.PullShift;
    private const int IdlesOnLow = ((int)Pull.Down << Abilities.PullShift) | Abilities.Inverted;

    private readonly PinSettings _defaults = DefaultPins.Of(board);
    private readonly PinFinder _finder = new(board, user);
    private readonly PinAdvice _advice = new(board);
    private readonly Dictionary<Pin, (string Label, SourceSpan Span, bool IsDefault)> _taken = [];
    private readonly HashSet<Pin> _checked = [];
    private readonly List<int[]> _rows = [];

    /// <summary>Null for an element that needs no pin.</summary>
    public static PinRole? RoleOf(Element element) =>
        element.Area.Prefix switch
        {
            "X" => PinRole.Input,
            "Y" => PinRole.Output,
            "AI" => PinRole.AnalogInput,
            "AQ" => PinRole.AnalogOutput,
            _ => null,
        };

    /// <param name="terminals">Each input and output that has a cell, and where it is first named.</param>
    /// <param name="cells">The cell of each element.</param>
    /// <param name="project">The place for what has none of its own.</param>
    public int[] Plan(
        IEnumerable<(PinRole Role, Element Element, SourceSpan Span)> terminals,
        IReadOnlyDictionary<Element, int> cells,
        SourceSpan project
    )
    {
        _checked.UnionWith(user.Checked.Select(name => Find(name.Text!, name.Span)).OfType<Pin>());
        PlanLink(project);
        PlanPorts();
        PlanBus();
        PlanExpanders();
        PlanFram();
        PlanCard();
        PlanCan();
        PlanEthernet();
        foreach (var (role, element, span) in terminals)
        {
            // An analog channel with settings is placed below, by its cell.
            if (!element.Area.IsBit && user.Signals.ContainsKey((role, element)))
            {
                continue;
            }

            if (element.Area.IsBit && element.Index >= PinTable.Points)
            {
                diagnostics.Add(Problem.NoPin, span, $"a board's terminals end at {element with { Index = PinTable.Points - 1 }}");
                continue;
            }

            Place(role, element, element.Index, span);
        }

        foreach (var ((role, element), signal) in user.Signals)
        {
            if (
                role
                is PinRole.AnalogInput
                    or PinRole.AnalogOutput
                    or PinRole.RunSwitch
                    or PinRole.RunLed
                    or PinRole.ErrorLed
                    or PinRole.Heartbeat
            )
            {
                Place(role, element, element == null ? 0 : cells[element.Value], signal.Span);
            }
        }

        PlanDefaultLeds(project);
        CheckCounts(project);
        return
        [
            board.Name.Length,
            .. board.Name.Select(letter => (int)letter),
            .. _rows.OrderBy(row => (row[0], row[1])).SelectMany(row => row),
        ];
    }

    private void PlanLink(SourceSpan project)
    {
        var asked = user.Signals.Where(signal => signal.Key.Role is >= PinRole.LinkTransmit and <= PinRole.LinkDriverEnable).ToList();
        if (!_defaults.Signals.ContainsKey((PinRole.LinkTransmit, null)))
        {
            asked.ForEach(signal =>
                diagnostics.Add(
                    Problem.BadSetting,
                    signal.Value.Span,
                    $"on {board.Name} the serial link is set on the soft PLC's command line"
                )
            );
            return;
        }

        Place(PinRole.LinkTransmit, null, 0, project);
        Place(PinRole.LinkReceive, null, 0, project);
        if (user.Signals.TryGetValue((PinRole.LinkDriverEnable, null), out var enable))
        {
            Place(PinRole.LinkDriverEnable, null, 0, enable.Span);
        }
    }

    private void PlanPorts()
    {
        bool hasPins = _defaults.Signals.ContainsKey((PinRole.PortTransmit, null));
        var asked = user.Signals.FirstOrDefault(signal => signal.Key.Role is >= PinRole.PortTransmit and <= PinRole.PortDriverEnable).Value;
        if (asked != null && !(hasPins && ports.ContainsKey(Abilities.Port)))
        {
            diagnostics.Add(
                Problem.BadSetting,
                asked.Span,
                hasPins
                    ? "say what COM1 speaks, as in protocol = \"modbus-rtu-slave\""
                    : $"on {board.Name} a serial port has no pins to set; the soft PLC takes --serial COM1=PATH"
            );
        }

        foreach (var port in ports.Values.Where(_ => hasPins))
        {
            if (port.Number != Abilities.Port)
            {
                diagnostics.Add(Problem.BadSetting, port.Span, $"{board.Name} has no COM{port.Number}; its port for programs is COM1");
                continue;
            }

            if (board.PortNeedsEightBits && SerialFormat.At(port.FormatWords, 0).DataBits != 8)
            {
                diagnostics.Add(Problem.BadSetting, port.Span, $"on {board.Name} COM1 needs 8 data bits, as in format = \"8E1\"");
            }

            Place(PinRole.PortTransmit, null, port.Number, port.Span);
            Place(PinRole.PortReceive, null, port.Number, port.Span);
            if (user.Signals.TryGetValue((PinRole.PortDriverEnable, null), out var enable))
            {
                Place(PinRole.PortDriverEnable, null, port.Number, enable.Span);
            }
        }
    }

    private void PlanBus()
    {
        if ((user.Expanders.Values.FirstOrDefault()?.Span ?? user.Fram?.Span) is { } firstChip)
        {
            Place(PinRole.I2cData, null, 0, firstChip);
            Place(PinRole.I2cClock, null, 0, firstChip);
        }
    }

    private void PlanFram()
    {
        if (user.Fram is not { Address: var address } fram)
        {
            return;
        }

        string? objection =
            user.Expanders.Values.FirstOrDefault(other => other.Address == address) is { } expander
                ? $"0x{address:X2} is already the address of {expander.Name}"
            : !Fram.AnswersAt(address) ? $"0x{address:X2} is not its 7-bit address: that is 0x50 to 0x57"
            : address == board.EepromAddress
                ? $"0x{address:X2} is the address of the EEPROM that keeps the program on {board.Name}; wire the FRAM for another, and set address"
            : fram.Bytes == null ? "it needs a size, as in size = \"32KB\""
            : null;
        if (objection == null)
        {
            _rows.Add([(int)PinRole.Fram, 0, address, 0, fram.Bytes!.Value]);
        }
        else
        {
            diagnostics.Add(Problem.BadSetting, fram.Span, $"fram: {objection}");
        }
    }

    private void PlanCard()
    {
        if (user.CardUpdate is not { } span)
        {
            return;
        }

        if (board.CardPins is [])
        {
            diagnostics.Add(Problem.BadSetting, span, $"{board.Name} has no SD slot for this; docs/updates.md says how it is updated");
        }

        foreach (var (line, pin) in board.CardPins.Select(number => _finder.Find(board.NameOf(number))!).Index())
        {
            if (Take(pin, PinRole.Card, "the SD card", span, isDefault: false))
            {
                _rows.Add([(int)PinRole.Card, line, 0, pin.Number, 0]);
            }
        }
    }

    private void PlanCan()
    {
        if (
            user.Signals.FirstOrDefault(signal => signal.Key.Role is >= PinRole.CanClock and <= PinRole.CanSelect).Value
            is not { Span: var span }
        )
        {
            return;
        }

        PinRole[] lines = [PinRole.CanClock, PinRole.CanOut, PinRole.CanIn, PinRole.CanSelect];
        string? objection =
            board.Can == CanHardware.System ? $"on {board.Name} CAN has no pins to set; the soft PLC takes --can socketcan:can0"
            : board.Can == null ? $"{board.Name} has no room for CAN"
            : user.Signals.GetValueOrDefault((PinRole.CanClock, null))?.Rate == null
                ? "say what the MCP2515's crystal is marked with: crystal = \"8MHz\" or \"16MHz\""
            : !lines.All(HasPin) ? $"on {board.Name} the MCP2515 needs the pins sck, mosi, miso and cs under [can]"
            : null;
        if (objection == null)
        {
            Array.ForEach(lines, role => Place(role, null, 0, span));
        }
        else
        {
            diagnostics.Add(Problem.BadSetting, span, objection);
        }
    }

    private void PlanEthernet()
    {
        if (user.Signals.FirstOrDefault(signal => signal.Key.Role >= PinRole.EthernetClock).Value is not { Span: var span })
        {
            return;
        }

        PinRole[] lines = [PinRole.EthernetClock, PinRole.EthernetOut, PinRole.EthernetIn];
        bool sharesLines = user.Signals.ContainsKey((PinRole.CanClock, null));
        PinRole[] own = [.. sharesLines ? [] : lines, PinRole.EthernetSelect];
        string? objection =
            board.EtherCat == EthernetHardware.System ? $"on {board.Name} EtherCAT has no pins to set; the soft PLC takes --ethercat eth0"
            : board.EtherCat == null ? $"{board.Name} has no room for EtherCAT"
            : sharesLines && lines.Any(role => user.Signals.ContainsKey((role, null)))
                ? "a W5500 shares sck, mosi and miso with the MCP2515; under [ethercat] give only cs"
            : !own.All(HasPin) ? $"on {board.Name} the W5500 needs the pins sck, mosi, miso and cs under [ethercat]"
            : null;
        if (objection == null)
        {
            Array.ForEach(own, role => Place(role, null, 0, span));
        }
        else
        {
            diagnostics.Add(Problem.BadSetting, span, objection);
        }
    }

    private bool HasPin(PinRole role) =>
        user.Signals.GetValueOrDefault((role, null))?.Pin != null || _defaults.Signals.ContainsKey((role, null));

    private void PlanExpanders()
    {
        bool isFast = user.Signals.GetValueOrDefault((PinRole.I2cClock, null))?.Rate > 100_000;
        foreach (var expander in user.Expanders.Values)
        {
            string? objection =
                expander is not { Chip: { } chip, Address: { } address }
                    ? "it needs a chip and an address, as in chip = \"pcf8574\" and address = 0x20"
                : !Abilities.AnswersAt(chip, address)
                    ? $"0x{address:X2} is not its 7-bit address: that is 0x20 to 0x27, or 0x38 to 0x3F for a PCF8574A"
                : user.Expanders.Values.First(other => other.Address == address) is var first && first != expander
                    ? $"0x{address:X2} is already the address of {first.Name}"
                : chip == ExpanderChip.Pcf8574 && isFast ? "a PCF8574 takes a bus speed of only 100kHz"
                : null;
            if (objection == null)
            {
                _rows.Add([(int)PinRole.Expander, expander.Address!.Value, expander.Address.Value, 0, (int)expander.Chip!]);
            }
            else
            {
                diagnostics.Add(Problem.BadSetting, expander.Span, $"expander {expander.Name}: {objection}");
            }
        }
    }

    // An LED that nobody asked for gives way to whatever wants its pin.
    private void PlanDefaultLeds(SourceSpan project)
    {
        foreach (var ((role, _), led) in _defaults.Signals.Where(signal => signal.Key.Role is PinRole.RunLed or PinRole.ErrorLed))
        {
            if (!user.Signals.ContainsKey((role, null)) && !_taken.ContainsKey(_finder.Find(led.Pin!.Text!)!))
            {
                Place(role, null, 0, project);
            }
        }
    }

    private void CheckCounts(SourceSpan project)
    {
        if (
            user.Signals.Where(signal => signal.Key.Role == PinRole.AnalogOutput).Skip(Analog.MaxOutputs).FirstOrDefault().Value is
            { } extra
        )
        {
            diagnostics.Add(Problem.Limit, extra.Span, $"a board has at most {Analog.MaxOutputs} analog outputs");
        }

        if (_rows.Count > PinTable.MaxRows)
        {
            diagnostics.Add(Problem.Limit, project, $"a board has at most {PinTable.MaxRows} pins and expanders");
        }
    }

    private void Place(PinRole role, Element? element, int index, SourceSpan use)
    {
        var own = user.Signals.GetValueOrDefault((role, element));
        var preset = _defaults
            .Signals.FirstOrDefault(signal => signal.Key.Role == role && signal.Key.Element?.Index == element?.Index)
            .Value;
        string label = element?.ToString() ?? PinKeys.LabelOf(role)!;
        string? name = (own?.Pin ?? preset?.Pin)?.Text;
        var span = own?.Pin?.Span ?? use;
        bool isOptional = role is (>= PinRole.RunSwitch and <= PinRole.Heartbeat) or PinRole.LinkDriverEnable or PinRole.PortDriverEnable;
        if (isOptional && "none".Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        if (name == null)
        {
            string table = role switch
            {
                PinRole.Input => $"input.{label}",
                PinRole.Output => $"output.{label}",
                PinRole.AnalogInput => $"analog-input.{label}",
                PinRole.AnalogOutput => $"analog-output.{label}",
                _ => label,
            };
            diagnostics.Add(Problem.NoPin, span, $"{label} has no pin on {board.Name}: in plc.toml, set pin under [{table}]");
            return;
        }

        if (Find(name, span) is not { } pin || !Take(pin, role, label, span, isDefault: own?.Pin == null))
        {
            return;
        }

        int option = OptionOf(role, own, pin, span);
        _rows.Add([(int)role, index, pin.Address, pin.Number, option]);
        bool isInverted = role == PinRole.Output && option == Abilities.Inverted;
        if ((own?.Pin != null || isInverted) && _advice.Cautions(pin, role, isInverted).ToList() is [_, ..] cautions)
        {
            Warn(pin, span, string.Join(", and ", cautions));
        }

        if (role is PinRole.Input or PinRole.RunSwitch && option is IdlesOnHigh or IdlesOnLow)
        {
            Warn(
                pin,
                span,
                $"is pulled {(option == IdlesOnLow ? "down and inverted" : "up and not inverted")}, so a broken wire turns {label} {(role == PinRole.Input ? "on" : "to RUN")}"
            );
        }
    }

    private Pin? Find(string name, SourceSpan span)
    {
        try
        {
            return _finder.Find(name);
        }
        catch (FormatException failure)
        {
            diagnostics.Add(Problem.BadPin, span, failure.Message);
            return null;
        }
    }

    private bool Take(Pin pin, PinRole role, string label, SourceSpan span, bool isDefault)
    {
        if (_advice.Objection(pin, role, label) is { } objection)
        {
            diagnostics.Add(Problem.BadPin, span, objection);
            return false;
        }

        if (_taken.TryAdd(pin, (label, span, isDefault)))
        {
            return true;
        }

        string Described(string user, bool byDefault) => byDefault ? $"{user} (by default on {board.Name})" : user;
        var first = _taken[pin];
        diagnostics.Add(
            Problem.PinUsedTwice,
            isDefault && !first.IsDefault ? first.Span : span,
            $"{pin.Name} is used twice: by {Described(first.Label, first.IsDefault)} and by {Described(label, isDefault)}"
        );
        return false;
    }

    private int OptionOf(PinRole role, SignalSettings? own, Pin pin, SourceSpan span)
    {
        static int Of(bool? isInverted) => isInverted == true ? Abilities.Inverted : 0;

        return role switch
        {
            PinRole.Input => Of(own?.Invert ?? user.InvertsInputs ?? _defaults.InvertsInputs)
                | PullOf(own?.Pull, user.InputPull ?? _defaults.InputPull, pin, span),
            PinRole.RunSwitch => Of(own?.Invert ?? true) | PullOf(own?.Pull, Pull.Up, pin, span),
            PinRole.Output => Of(own?.Invert ?? user.InvertsOutputs ?? _defaults.InvertsOutputs),
            PinRole.RunLed or PinRole.ErrorLed or PinRole.Heartbeat => Of(own?.Invert),
            PinRole.AnalogOutput => own?.Rate ?? 1000,
            PinRole.I2cClock => own?.Rate ?? 100_000,
            PinRole.CanClock => own!.Rate!.Value,
            PinRole.LinkTransmit => own?.Rate ?? Abilities.DefaultBaud,
            _ => 0,
        };
    }

    private int PullOf(Pull? asked, Pull? inherited, Pin pin, SourceSpan span)
    {
        var pull = asked ?? inherited ?? Pull.None;
        int option = (int)pull << Abilities.PullShift;
        if (pin.Abilities.HasFlag(Abilities.NeededFor(PinRole.Input, option)))
        {
            return option;
        }

        string lack = $"has no pull-{(pull == Pull.Up ? "up" : "down")} resistor: fit one outside, and set pull = \"none\"";
        if (asked == null)
        {
            Warn(pin, span, lack);
        }
        else
        {
            diagnostics.Add(Problem.BadPin, span, $"{pin.Name} {lack}");
        }

        return 0;
    }

    private void Warn(Pin pin, SourceSpan span, string caution)
    {
        if (!_checked.Contains(pin))
        {
            diagnostics.Add(
                Problem.DelicatePin,
                span,
                $"{pin.Name} {caution}. If the wiring allows for that, list it in checked-pins under [plc]"
            );
        }
    }
}
