namespace NanoPlc.Studio;

/// <summary>Looks at some rungs in a PLC once, and notes the names that it has asked for, which are those to poll.</summary>
/// <param name="ladder">What is drawn, and what the PLC has.</param>
/// <param name="symbols">Of the PLC's program.</param>
/// <param name="names">Of the project.</param>
/// <param name="read">The last values that were polled.</param>
/// <param name="isForced">Whether a name is forced.</param>
internal sealed class LadderMonitor(
    RunningLadder ladder,
    RunningSymbols symbols,
    LadderNames names,
    Func<string, PlcValue?> read,
    Func<string, bool> isForced
)
{
    private readonly Dictionary<LadderUnit, (OperandValues Values, PowerFlow Power, bool IsSupposed)> _units = [];
    private readonly Dictionary<string, PlcValue?> _asked = [];

    public IEnumerable<string> Asked => _asked.Keys;

    /// <summary>Whether the PLC is running, and not paused.</summary>
    public bool IsScanned { get; init; }

    /// <summary>The instance that the user has picked for each unit, by the unit's name.</summary>
    public IReadOnlyDictionary<string, string> Chosen { get; init; } = new Dictionary<string, string>();

    /// <summary>The programs or instances through which a unit can be watched.</summary>
    public IReadOnlyList<string> InstancesOf(LadderUnit unit) =>
        unit.IsBlock ? symbols.Names.InstancesOf(unit.Name)
        : unit.IsProgram ? [.. names.InstancesOf(unit).Select(instance => instance.Name)]
        : [];

    public string? InstanceOf(LadderUnit unit) =>
        InstancesOf(unit) is var all && Chosen.GetValueOrDefault(unit.Name) is { } chosen && all.Contains(chosen) ? chosen
        : all.Count > 0 ? all[0]
        : null;

    /// <summary>Whether a unit runs only when something calls or triggers it.</summary>
    public bool IsSupposed(LadderUnit unit) =>
        !unit.IsProgram || !names.InstancesOf(unit).Contains((InstanceOf(unit) ?? string.Empty, true));

    public LiveRung Of(RungPlan plan)
    {
        if (ladder.TwinOf(plan.Rung) is not { } twin)
        {
            return LiveRung.Absent;
        }

        if (!_units.TryGetValue(twin.Unit, out var unit))
        {
            var values = new OperandValues(symbols, twin.Unit, InstanceOf(twin.Unit), names, Read);
            var power = new PowerFlow(values, operand => values.NameOf(operand, null) is { } name && isForced(name));
            _units[twin.Unit] = unit = (values, power, IsSupposed(twin.Unit));
        }

        return LiveRung.Of(plan, twin, unit.Values, unit.Power, IsScanned, isForced) with
        {
            IsSupposed = unit.IsSupposed,
        };
    }

    // A name keeps its value for the whole look, even if a poll comes in meanwhile.
    private PlcValue? Read(string name) => _asked.TryGetValue(name, out var value) ? value : _asked[name] = read(name);
}
