using NanoPlc.FastIo;

namespace NanoPlc.Compiler;

/// <summary>The counters and PWM outputs, and the fast channels of all modules.</summary>
internal sealed class FastIoPlan : ModulePlan
{
    public List<CounterSettings> Counters { get; } = [];

    public override bool RunsInTests => true;

    public override IEnumerable<Section> Sections(ModuleContext context) =>
        context.Settings.Channels.All.Count == 0 ? [] : [ModuleContext.Section(FastIoModule.ModuleName, context.Settings.Channels.Words)];
}
