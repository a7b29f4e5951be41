using NanoPlc.Motion;

namespace NanoPlc.Compiler;

/// <summary>The axes of a project. It comes after the plan of the counters, which they may use.</summary>
internal sealed class MotionPlan : ModulePlan
{
    private const int RetainedReals = 4;

    public List<AxisPlan> Axes { get; } = [];

    public override bool RunsInTests => true;

    public override IEnumerable<string> Tables => ["axis"];

    public override IEnumerable<VariableSyntax> Globals => Axes.SelectMany(GlobalsOf);

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var table in tables.Where(table => table.Kind == "axis"))
        {
            var name = table.Name("Feed");
            var axis = new AxisPlan(table, name ?? default, settings.Profile);
            new AxisReader(axis, settings).Read();
            if (Axes.Count == MotionFormat.MostAxes)
            {
                table.Error("name", $"a project has at most {MotionFormat.MostAxes} axes");
            }
            else if (name != null)
            {
                Axes.Add(axis);
            }
        }
    }

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) =>
        Axes.SelectMany(axis => axis.Signals.Values.Where(signal => !signal.Name.Text!.StartsWith(axis.Servo, StringComparison.Ordinal)))
            .Select(signal => (signal.Name.Text!, signal.Name.Span));

    public override void Foresee(ModuleContext context) =>
        Axes.ForEach(axis => axis.Modes?.Finish(context.Operations.ContainsKey((int)MotionOperation.TorqueControl)));

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        var called = context.Operations.Keys.Where(operation => Enum.IsDefined((MotionOperation)operation)).ToList();
        bool hasTables = called.Exists(operation =>
            (MotionOperation)operation is MotionOperation.PositionProfile or MotionOperation.PulseTable
        );
        int[] header = [MotionFormat.Version, called.DefaultIfEmpty().Max(), hasTables ? MotionFormat.TableRows : 0, Axes.Count];
        return Axes.Count + called.Count + context.Settings.MotionCycle.Us == 0
            ? []
            : [ModuleContext.Section(MotionModule.ModuleName, [.. header, .. Axes.SelectMany(axis => axis.Words(context))])];
    }

    private static IEnumerable<VariableSyntax> GlobalsOf(AxisPlan axis)
    {
        yield return Global(axis.Name, "AXIS_REF");
        if (axis.Drive == DriveKind.Servo)
        {
            yield return Global(axis.Name with { Text = axis.Servo }, "__SERVO");
        }

        if (axis.IsRetained)
        {
            var type = new SuppliedTypeSyntax(axis.Name.Span, ArrayType.Of(RetainedReals, ScalarType.LReal));
            yield return Global(axis.Name with { Text = axis.Store }, type, isRetained: true);
        }
    }
}
