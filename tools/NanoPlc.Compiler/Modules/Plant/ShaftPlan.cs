using NanoPlc.Plant;

namespace NanoPlc.Compiler;

/// <summary>One simulated shaft. An axis and the counters on it all add to it.</summary>
/// <param name="first">The row of a stepper, a wheel or a servo.</param>
internal sealed class ShaftPlan(PlantEntry first)
{
    /// <summary>The keys that it can have only once, and where they are.</summary>
    public Dictionary<string, SourceSpan> Keys { get; } = [];

    public List<PlantEntry> Fittings { get; } = [];

    public double Start { get; set; }

    /// <summary>The axis, if its motor is a drive's on a bus.</summary>
    public AxisPlan? Servo { get; set; }

    public bool HasMotor => first.Kind != PlantKind.Wheel;

    public bool IsServo => first.Kind == PlantKind.Servo;

    public bool Moves => HasMotor || Fittings.Exists(entry => entry.Kind is PlantKind.Rate or PlantKind.VariableRate);

    /// <summary>None if it would change nothing.</summary>
    public IEnumerable<PlantEntry> Entries =>
        Moves && Keys.Count + Fittings.Count > 0 ? [first with { X = Start }, .. Fittings, .. PlantServoRows.LateRowsOf(Servo)] : [];
}
