using NanoPlc.Groups;

namespace NanoPlc.Compiler;

/// <summary>The groups of a project. It comes after the plan of the axes.</summary>
internal sealed class GroupsPlan : ModulePlan
{
    public List<GroupPlan> Groups { get; } = [];

    public override bool RunsInTests => true;

    public override IEnumerable<string> Tables => ["group"];

    public override IEnumerable<VariableSyntax> Globals => Groups.Select(group => Global(group.Name, "AXES_GROUP_REF"));

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var table in tables.Where(table => table.Kind == "group"))
        {
            var name = table.Name("Table");
            var group = new GroupPlan(table, name ?? default, settings);
            if (Groups.Count == GroupsFormat.MostGroups)
            {
                table.Error("name", $"a project has at most {GroupsFormat.MostGroups} groups");
            }
            else if (name != null)
            {
                Groups.Add(group);
            }
        }
    }

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        var called = context.Operations.Keys.Where(operation => Enum.IsDefined((GroupOperation)operation)).ToList();
        int[] header = [GroupsFormat.Version, called.DefaultIfEmpty().Max(), Groups.Count];
        return Groups.Count + called.Count == 0
            ? []
            : [ModuleContext.Section(GroupsModule.ModuleName, [.. header, .. Groups.SelectMany(group => group.Words(context))])];
    }
}
