using NanoPlc.FastIo;

namespace NanoPlc.Compiler;

/// <summary>The counters and PWM outputs, and the fast channels of all modules.</summary>
internal sealed class FastIoPlan : ModulePlan
{
    public List<CounterSettings> Counters { get; } = [];

    public List<PwmSettings> Pwms { get; } = [];

    /// <summary>The DHSCI of each element that has one.</summary>
    public Dictionary<Element, SourceSpan> RungInterrupts { get; } = [];

    /// <summary>A number for each PWM instruction, by which its output knows who has asked for it.</summary>
    public Dictionary<SourceSpan, int> PwmRungs { get; } = [];

    public override bool RunsInTests => true;

    public override IEnumerable<string> Tables => ["counter", "pwm"];

    public override IEnumerable<VariableSyntax> Globals =>
        [
            .. Counters.Select(counter => Global(counter.Name, "COUNTER_REF", counter.IsRetained)),
            .. Pwms.Select(pwm => Global(pwm.Name, "PWM_REF", isRetained: false)),
        ];

    public CounterSettings? CounterNamed(string name) =>
        Counters.Find(counter => counter.Name.Text.Equals(name, StringComparison.OrdinalIgnoreCase));

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var table in tables)
        {
            if (table.Kind == "counter" && new CounterReader(table, settings).Read() is { } counter)
            {
                Counters.Add(counter);
                if (Counters.Count == FastIoSettings.MostCounters + 1)
                {
                    table.Error("name", $"a project has at most {FastIoSettings.MostCounters} counters");
                }
            }
            else if (table.Kind == "pwm" && PwmSettings.Read(table, settings) is { } pwm)
            {
                Pwms.Add(pwm);
            }
        }
    }

    public override IEnumerable<Section> Sections(ModuleContext context) => new FastIoSection(this, context).Write();
}
