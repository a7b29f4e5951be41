using NanoPlc.Coupling;

namespace NanoPlc.Compiler;

/// <summary>Gears and cams need no settings, only their module.</summary>
internal sealed class CouplingPlan : ModulePlan
{
    public override bool RunsInTests => true;

    public override IEnumerable<Section> Sections(ModuleContext context) =>
        context.Operations.Keys.Where(operation => Enum.IsDefined((CouplingOperation)operation)).ToList() is [_, ..] called
            ? [ModuleContext.Section(CouplingModule.ModuleName, [CouplingModule.Version, called.Max()])]
            : [];
}
