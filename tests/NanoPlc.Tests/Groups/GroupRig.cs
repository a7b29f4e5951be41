using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>A PLC with the group G of AxisA, AxisB and so on, and some blocks, whose inputs a test writes over the link.</summary>
internal sealed partial class GroupRig : IDisposable
{
    public const double Period = 0.01;
    public const string Pace = "Velocity=100 Acceleration=1000";

    private readonly string[] _axes;

    /// <param name="blocks">Such as "m:MoveLinearAbsolute". One that takes an axis names it, as in "s:Stop:A".</param>
    /// <param name="axes">The keys of each axis; two plain ones if there are none.</param>
    /// <param name="group">More keys of the group, and any tables after them.</param>
    /// <param name="body">Runs before the blocks.</param>
    /// <param name="name">That of the recording.</param>
    public GroupRig(string blocks, string[]? axes = null, string group = "", string body = "", [CallerMemberName] string name = "")
    {
        _axes = Names(axes);
        Plc = TestPlc.Running(Image(blocks, axes, group, body), name);
        PowerUp();
    }

    public TestPlc Plc { get; }

    /// <summary>The tool's.</summary>
    public double[] Point => Reals(_axes.Select((_, i) => $"G.Position[{i}]"));

    public double[] Joints => Reals(_axes.Select(axis => $"Axis{axis}.Position"));

    public double this[string name] => Plc.Read([name])[0].LongReal;

    /// <summary>A stepper with 100 pulses to a unit, whose true position is SteelA or SteelB.</summary>
    public static string Stepper(int index) =>
        $"pulse = 'Y{2 * index}'\ndirection = 'Y{(2 * index) + 1}'\ncounts-per-turn = 100\nsimulate.position = 'Steel{(char)('A' + index)}'\n";

    public static string[] Plain(int count, string keys = "") => [.. Enumerable.Repeat(keys, count)];

    public static string List(IEnumerable<double> values) => $"[{string.Join(',', values.Select(AxisRig.Text))}]";

    public static byte[] Image(string blocks, string[]? axes = null, string group = "", string body = "", params (string, string)[] files)
    {
        string[] names = Names(axes);
        var all = $"{string.Concat(names.Select(axis => $"p{axis}:Power:{axis} "))}enable:GroupEnable reset:GroupReset {blocks}"
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(block => block.Split(':'))
            .ToList();
        string variables = string.Concat(all.Select(block => $"{block[0]} : MC_{block[1]}; "));
        string calls = string.Concat(all.Select(block => $"IF NOT Skip.{block[0]} THEN {block[0]}({Arguments(block)}); END_IF;\n"));
        string globals =
            $"TYPE FLAGS : STRUCT {string.Join(", ", all.Select(block => block[0]))} : BOOL; END_STRUCT; END_TYPE\n"
            + "VAR_GLOBAL SteelA, SteelB : LREAL; Skip : FLAGS; n : DINT; Rows : ARRAY[0..15] OF MC_PATH_ROW; END_VAR\n";
        string tables = string.Concat(names.Select((axis, i) => $"[[axis]]\nname = 'Axis{axis}'\n{axes?[i]}\n"));
        string members = group.Contains("#no axes", StringComparison.Ordinal) ? "" : $"axes = ['Axis{string.Join("', 'Axis", names)}']";
        return Sources.Image([
            ("main.st", globals + Sources.Program(variables, $"{body}\n{calls}")),
            ("plc.toml", $"{tables}[[group]]\nname = 'G'\n{members}\n{group}"),
            .. files,
        ]);
    }

    public GroupRig PowerUp() => Do(string.Concat(_axes.Select(axis => $"p{axis}.Enable=1 ")) + "enable.Execute=1");

    /// <summary>Writes values, of which an array's may be a list, and runs one scan.</summary>
    public GroupRig Do(string assignments) => Set(assignments).Scan();

    public GroupRig Set(string assignments)
    {
        var pairs = Expanded(assignments).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='));
        var writes = pairs.Select(pair => (Location: Plc.Program.Names.ResolveValue(pair[0]), Text: pair[1]));
        Plc.Program.Write([.. writes.Select(write => (write.Location, Generate.ConformanceProgram.ValueOf(write.Location, write.Text)))]);
        return this;
    }

    /// <summary>Fills the array Rows from its start.</summary>
    public GroupRig Rows(params string[] rows)
    {
        rows.Index().ToList().ForEach(row => Set(AxisRig.Pins($"Rows[{row.Index}]", $"Kind=mcRow{row.Item}")));
        return this;
    }

    /// <summary>Gives a block its inputs and the edge of Execute, in one scan.</summary>
    public GroupRig Start(string block, string inputs = "")
    {
        if (Plc.Number($"{block}.Execute") != 0)
        {
            Do($"{block}.Execute=0");
        }

        return Do(AxisRig.Pins(block, $"{inputs} Execute=1"));
    }

    /// <summary>Starts a block and waits for its Done.</summary>
    public GroupRig Run(string block, string inputs = "") => Start(block, inputs).Await($"{block}.Done");

    public GroupRig Refuses(string block, string inputs, AxisError error) =>
        Start(block, inputs).Expect($"{block}.ErrorID={(int)error} {block}.Error=1 {block}.Busy=0");

    public GroupRig Scan(int count = 1)
    {
        Plc.Scan(count);
        return this;
    }

    public GroupRig Expect(string expectations)
    {
        Plc.Expect(Expanded(expectations));
        return this;
    }

    public GroupRig IsAt(params double[] point) => Near(point, Point);

    public GroupRig HasJoints(params double[] joints) => Near(joints, Joints);

    public GroupRig Await(string flag)
    {
        Until(flag);
        return this;
    }

    /// <summary>Scans until a BOOL is on, and gives the tool's point before that and after each scan, or these reals.</summary>
    public Track Until(string flag, params string[] watched)
    {
        string[] names = [flag, .. watched.Length > 0 ? watched : _axes.Select((_, i) => $"G.Position[{i}]")];
        var locations = names.Select(Plc.Program.Names.ResolveValue).ToList();
        Track track = [];
        for (; ; Plc.Scan())
        {
            var read = Plc.Program.Read(locations);
            track.Add([
                .. locations.Skip(1).Select(location => location.Type.IsFloat ? read[location].LongReal : (double)read[location].Number),
            ]);
            if (read[locations[0]].Number != 0)
            {
                return track;
            }

            if (track.Count > 5000)
            {
                Assert.Fail($"{flag} stays off at {List(Point)}, with error {Plc.Number("G.ErrorID")} or {Plc.Number("G.CommandErrorID")}");
            }
        }
    }

    public void Dispose() => Plc.Dispose();

    private static string[] Names(string[]? axes) => [.. Enumerable.Range(0, axes?.Length ?? 2).Select(i => $"{(char)('A' + i)}")];

    private static string Arguments(string[] block) =>
        block switch
        {
            [_, "AddAxisToGroup", var axis] => $"AxesGroup := G, Axis := Axis{axis}",
            [_, "Gantry"] => "Master := AxisA, Slave := AxisC",
            [_, "MovePath"] => "AxesGroup := G, Rows := ADR(Rows)",
            [_, _, "Other"] => "AxesGroup := Other",
            [_, _, var axis] => $"Axis := Axis{axis}",
            _ => "AxesGroup := G",
        };

    private static string Expanded(string pairs) =>
        Lists()
            .Replace(pairs, list => string.Join(' ', list.Groups[2].Value.Split(',').Select((item, i) => $"{list.Groups[1]}[{i}]={item}")));

    [GeneratedRegex(@"(\S+)=\[(\S+)\]")]
    private static partial Regex Lists();

    private double[] Reals(IEnumerable<string> names) => [.. Plc.Read(names).Select(value => value.LongReal)];

    private GroupRig Near(double[] expected, double[] actual)
    {
        Assert.True(Track.Distance(expected, actual) < 1e-6, $"{List(actual)} is not {List(expected)}");
        return this;
    }
}
