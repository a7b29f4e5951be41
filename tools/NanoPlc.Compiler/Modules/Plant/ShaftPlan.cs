using NanoPlc.Plant;

namespace NanoPlc.Compiler;

/// <summary>One simulated shaft. An axis and the counters on it all add to it.</summary>
/// <param name="kind">A stepper or a wheel.</param>
/// <param name="point">Its train's first output, or its counter's first input.</param>
internal sealed class ShaftPlan(PlantKind kind, int point)
{
    /// <summary>The keys that it can have only once, and where they are.</summary>
    public Dictionary<string, SourceSpan> Keys { get; } = [];

    public List<PlantEntry> Fittings { get; } = [];

    public double Start { get; set; }

    public bool HasMotor => kind == PlantKind.Stepper;

    public bool Moves => HasMotor || Fittings.Exists(entry => entry.Kind is PlantKind.Rate or PlantKind.VariableRate);

    /// <summary>None if it would change nothing.</summary>
    public IEnumerable<PlantEntry> Entries =>
        Moves && Keys.Count + Fittings.Count > 0 ? [new PlantEntry(kind, point, X: Start), .. Fittings] : [];
}
