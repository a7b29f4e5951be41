using NanoPlc.Groups;
using NanoPlc.Motion;
using NanoPlc.Paths;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>One <c>[[group]]</c>.</summary>
internal sealed class GroupPlan
{
    private const int UsualLookAhead = 32;
    private const int UsualRowsPerScan = 4;

    private static readonly string[] KinematicsNames = ["cartesian", "xyzc", "polar"];
    private static readonly string[] PolarKeys = ["polar.centre", "polar.offset", "polar.least-radius"];

    private readonly SettingTable _table;
    private readonly Settings _settings;
    private readonly List<AxisPlan> _all;
    private readonly List<AxisPlan> _axes = [];
    private readonly double[] _values = new double[(int)GroupValue.Count];
    private readonly double[] _tools;

    public GroupPlan(SettingTable table, Token name, Settings settings)
    {
        (_table, Name, _settings, _all) = (table, name, settings, settings.Module<MotionPlan>().Axes);
        int listed = ReadAxes();
        int least = Math.Max(listed, 1);
        int size = Count(GroupValue.Size, "size", least, least, Kinematics.MostAxes);
        Count(GroupValue.LookAhead, "look-ahead", UsualLookAhead, GroupsFormat.LeastLookAhead, GroupsFormat.MostLookAhead);
        Count(GroupValue.RowsPerScan, "rows-per-scan", UsualRowsPerScan, 1, GroupsFormat.MostLookAhead);
        ReadKinematics(size);
        _tools = table.Read("tools", [], Tools);
    }

    public Token Name { get; }

    public IEnumerable<string> AxisNames => _axes.Select(axis => axis.Name.Text);

    public double this[GroupValue which] => _values[(int)which];

    public IEnumerable<int> Words(ModuleContext context) =>
        [
            context.Resolve($"{Name.Text}.Position[0]", Name.Span) is [var first, ..] ? first.Index : 0,
            _axes.Count,
            .. _axes.Select(axis => _all.IndexOf(axis)),
            _values.Length,
            .. _values.SelectMany(ModuleContext.Words),
            _tools.Length,
            .. _tools.SelectMany(ModuleContext.Words),
        ];

    private static double[] Tools(TomlValue value) =>
        value.Items is { Count: <= GroupsFormat.Tools } tools
        && tools.All(tool => tool.Items is { Count: > 0 and <= GroupsFormat.ToolSize })
            ? [.. tools.SelectMany(tool => tool.Items!.Select(Length).Concat(new double[GroupsFormat.ToolSize - tool.Items!.Count]))]
            : throw new FormatException($"this is a list of up to {GroupsFormat.Tools} offsets in X, Y, Z and C, as in [[20, 30, 40]]");

    private static double Length(TomlValue value) =>
        Math.Abs(Real(value)) <= GroupsFormat.Largest ? Real(value) : throw new FormatException("this must be a number up to 1e12");

    private static double Extent(TomlValue value) => Math.Min(Positive(value), Length(value));

    private int Count(GroupValue which, string key, int usual, int least, int most) =>
        (int)(_values[(int)which] = _table.Read(key, usual, value => Whole(value, least, most, $"a number from {least} to {most}")));

    private int ReadAxes()
    {
        var names = _table["axes"]?.Items;
        if (_table["axes"] == null && _table["size"] != null)
        {
            return 0;
        }

        if (names is not { Count: > 0 and <= Kinematics.MostAxes } || names.Any(name => name.Text == null))
        {
            _table.Error("axes", $"a group needs a list of 1 to {Kinematics.MostAxes} axes, as in axes = [\"Feed\", \"Lift\"]");
            return 0;
        }

        foreach (string name in names.Select(name => name.Text!))
        {
            var axis = _all.Find(known => known.Name.Text.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (Objection(axis, name) is { } objection)
            {
                _table.Error("axes", objection);
            }
            else
            {
                _axes.Add(axis!);
            }
        }

        return names.Count;
    }

    private string? Objection(AxisPlan? axis, string name) =>
        axis switch
        {
            null => $"'{name}' is not an [[axis]]{Spelling.Hint(name, _all.Select(known => known.Name.Text))}",
            _ when _axes.Contains(axis) => $"'{name}' is in this group twice",
            { Drive: DriveKind.Encoder } => $"'{name}' is an encoder, and cannot be moved",
            { Drive: DriveKind.Pulse, Table.IsSound: true, Outputs.Direction: null } => $"'{name}' has no direction output",
            _ when axis[AxisValue.PlansInDrive] != 0 => $"the drive of '{name}' plans its own moves; a group needs mode = \"cyclic\"",
            _ when axis.Train >= 0 && _axes.Find(other => other.Train >= 0 && LeadOf(other) != LeadOf(axis)) is { } other =>
                $"'{name}' and '{other.Name.Text}' need the same lead, or one would lag and bend the path",
            _ => null,
        };

    private int LeadOf(AxisPlan axis) => _settings.Channels.All[axis.Train].Channel.TimeUs;

    private void ReadKinematics(int size)
    {
        var kind = (KinematicsKind)_table.Read("kinematics", 0, value => Choice(value, KinematicsNames));
        int turning = kind == KinematicsKind.Xyzc ? 1 : 0;
        int least = kind == KinematicsKind.Cartesian ? 1 : 2;
        if (size - turning < least && _table.IsSound)
        {
            _table.Error("kinematics", $"this needs {(turning == 0 ? "a slide and a turntable" : "X, Y and C at least")}");
        }

        int most = Math.Clamp(size - turning, least, 3);
        int linear = Count(GroupValue.LinearAxes, "linear-axes", most, least, most);
        _values[(int)GroupValue.Kinematics] = (int)kind;
        var rotary = _axes.ElementAtOrDefault(kind == KinematicsKind.Polar ? 1 : linear);
        double modulo = rotary == null ? 0 : Math.Min(rotary[AxisValue.ModuloHigh] - rotary[AxisValue.ModuloLow], GroupsFormat.Largest);
        _values[(int)GroupValue.UnitsPerTurn] = _table.Read("units-per-turn", modulo == 0 ? 360 : modulo, Extent);
        (_values[(int)GroupValue.CentreX], _values[(int)GroupValue.CentreY]) = _table.Read("polar.centre", (0.0, 0.0), value =>
            value.Items is [var x, var y] ? (Length(x), Length(y)) : throw new FormatException("this is X and Y, as in [100, 50]")
        );
        _values[(int)GroupValue.SlideOffset] = _table.Read("polar.offset", 0, Length);
        _values[(int)GroupValue.LeastRadius] = _table.Read("polar.least-radius", new Kinematics().LeastRadius, Extent);
        _table.Refuse(kind == KinematicsKind.Polar ? [] : PolarKeys, "this is for kinematics = \"polar\"");
        _table.Refuse(kind == KinematicsKind.Cartesian ? ["units-per-turn"] : [], "this is for kinematics = \"xyzc\" or \"polar\"");
    }
}
