using NanoPlc.Device;

namespace NanoPlc.Studio;

/// <summary>The pins of the project's board and of its expanders: which can do a job, and which have one.</summary>
internal sealed class FormPins
{
    private readonly FormProject _project;
    private readonly Dictionary<string, string> _defaults = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Pin> _pins = [];
    private readonly ILookup<string, string> _users;

    public FormPins(FormProject project)
    {
        _project = project;
        var own = project.Settings?.Pins ?? new PinSettings();
        if (project.Board is { } board)
        {
            Defaults = DefaultPins.Of(board);
            _defaults = Defaults.Signals.Values.ToDictionary(
                signal => signal.Label,
                signal => Spelt(signal.Pin!.Text!),
                _defaults.Comparer
            );
            _pins.AddRange(
                board
                    .Pins.Where(pin => board.WhyReserved(pin) == null)
                    .Select(pin => new Pin(board.NameOf(pin), pin, board.AbilitiesOf(pin)))
            );
            _pins.AddRange(own.Expanders.Values.SelectMany(new PinFinder(board, own).PinsOf));
        }

        var set = own
            .Signals.Values.Where(signal => signal.Pin != null)
            .Select(signal => (signal.Label, Pin: Spelt(signal.Pin!.Text!)))
            .ToList();
        var usual = _defaults
            .Where(use =>
                !set.Exists(other => other.Label == use.Key)
                && (project.Terminals.IsUsed(use.Key) || use.Key.Contains("COM0", StringComparison.Ordinal))
            )
            .Select(use => (Label: use.Key, Pin: use.Value));
        _users = set.Concat(usual).ToLookup(use => use.Pin, use => use.Label, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The board's; none without one.</summary>
    public PinSettings Defaults { get; } = new();

    public IEnumerable<FormChoice> All => _pins.Select(pin => new FormChoice(pin.Name, pin.Name));

    public string? DefaultOf(PinRole role, FormScope scope) => _defaults.GetValueOrDefault(LabelOf(role, scope));

    public IEnumerable<FormChoice> For(PinRole role, FormScope scope)
    {
        if (_project.Board is not { } board)
        {
            return [];
        }

        var (advice, label) = (new PinAdvice(board), LabelOf(role, scope));
        var able = _pins
            .Where(pin => advice.Objection(pin, role, label) == null)
            .Select(pin => new FormChoice(
                pin.Name,
                _users[pin.Name].FirstOrDefault(user => user != label) is { } other ? $"{pin.Name} (used by {other})" : pin.Name
            ));
        return role is >= PinRole.RunSwitch and <= PinRole.Heartbeat ? able.Prepend(new FormChoice("none", "None")) : able;
    }

    private string LabelOf(PinRole role, FormScope scope) => PinKeys.LabelOf(role) ?? $"{_project.Terminals.Parse(scope.Name)}";

    private string Spelt(string pin) => _project.Board is { } board && board.Find(pin) is { } number ? board.NameOf(number) : pin;
}
