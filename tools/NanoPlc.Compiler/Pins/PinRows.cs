using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>The rows of the pin table. It gives each signal its pin, if the pin suits it and nothing else has it.</summary>
internal sealed class PinRows(BoardDefinition board, PinSettings user, DiagnosticBag diagnostics)
{
    private const int IdlesOnHigh = (int)Pull.Up << Abilities.PullShift;
    private const int IdlesOnLow = ((int)Pull.Down << Abilities.PullShift) | Abilities.Inverted;

    private readonly PinFinder _finder = new(board, user);
    private readonly PinAdvice _advice = new(board);
    private readonly Dictionary<Pin, (string Label, SourceSpan Span, bool IsDefault)> _taken = [];
    private readonly HashSet<Pin> _checked = [];
    private readonly List<int[]> _rows = [];

    public PinSettings Defaults { get; } = DefaultPins.Of(board);

    public int Count => _rows.Count;

    public IEnumerable<int> Words => _rows.OrderBy(row => (row[0], row[1])).SelectMany(row => row);

    /// <summary>No warning is given for these pins, whose wiring the user has checked.</summary>
    public void Excuse(IEnumerable<TomlValue> names) => _checked.UnionWith(names.Select(name => Find(name.Text!, name.Span)).OfType<Pin>());

    public bool IsTaken(string name) => _taken.ContainsKey(_finder.Find(name)!);

    public void Add(PinRole role, int index, int address, int number, int option) => _rows.Add([(int)role, index, address, number, option]);

    /// <summary>Takes a pin that the board has wired for the role.</summary>
    public void PlaceFixed(PinRole role, int index, int number, string label, SourceSpan use)
    {
        if (_finder.Find(board.NameOf(number)) is { } pin && Take(pin, role, label, use, isDefault: false))
        {
            Add(role, index, 0, pin.Number, 0);
        }
    }

    /// <summary>Takes the pin that plc.toml names, or else the board's default.</summary>
    public void Place(PinRole role, Element? element, int index, SourceSpan use)
    {
        var own = user.Signals.GetValueOrDefault((role, element));
        var preset = Defaults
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
        Add(role, index, pin.Address, pin.Number, option);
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
            PinRole.Input => Of(own?.Invert ?? user.InvertsInputs ?? Defaults.InvertsInputs)
                | PullOf(own?.Pull, user.InputPull ?? Defaults.InputPull, pin, span),
            PinRole.RunSwitch => Of(own?.Invert ?? true) | PullOf(own?.Pull, Pull.Up, pin, span),
            PinRole.Output => Of(own?.Invert ?? user.InvertsOutputs ?? Defaults.InvertsOutputs),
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
