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
    private readonly PinRows _rows = new(board, user, diagnostics);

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
        _rows.Excuse(user.Checked);
        PlanLink(project);
        PlanPorts();
        new ChipPins(board, user, _rows, diagnostics).Plan();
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

            _rows.Place(role, element, element.Index, span);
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
                _rows.Place(role, element, element == null ? 0 : cells[element.Value], signal.Span);
            }
        }

        PlanDefaultLeds(project);
        CheckCounts(project);
        return [board.Name.Length, .. board.Name.Select(letter => (int)letter), .. _rows.Words];
    }

    private void PlanLink(SourceSpan project)
    {
        var asked = user.Signals.Where(signal => signal.Key.Role is >= PinRole.LinkTransmit and <= PinRole.LinkDriverEnable).ToList();
        if (!_rows.Defaults.Signals.ContainsKey((PinRole.LinkTransmit, null)))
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

        _rows.Place(PinRole.LinkTransmit, null, 0, project);
        _rows.Place(PinRole.LinkReceive, null, 0, project);
        if (user.Signals.TryGetValue((PinRole.LinkDriverEnable, null), out var enable))
        {
            _rows.Place(PinRole.LinkDriverEnable, null, 0, enable.Span);
        }
    }

    private void PlanPorts()
    {
        bool hasPins = _rows.Defaults.Signals.ContainsKey((PinRole.PortTransmit, null));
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

            _rows.Place(PinRole.PortTransmit, null, port.Number, port.Span);
            _rows.Place(PinRole.PortReceive, null, port.Number, port.Span);
            if (user.Signals.TryGetValue((PinRole.PortDriverEnable, null), out var enable))
            {
                _rows.Place(PinRole.PortDriverEnable, null, port.Number, enable.Span);
            }
        }
    }

    // An LED that nobody asked for gives way to whatever wants its pin.
    private void PlanDefaultLeds(SourceSpan project)
    {
        foreach (var ((role, _), led) in _rows.Defaults.Signals.Where(signal => signal.Key.Role is PinRole.RunLed or PinRole.ErrorLed))
        {
            if (!user.Signals.ContainsKey((role, null)) && !_rows.IsTaken(led.Pin!.Text!))
            {
                _rows.Place(role, null, 0, project);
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
}
