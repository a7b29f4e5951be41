using NanoPlc.Motion;

namespace NanoPlc.Compiler;

/// <summary>One pulse instruction: a hidden block that gives a command to the axis of its output.</summary>
internal sealed class PulseRungs(LadderOperands operands, Instruction instruction)
{
    private readonly string _name = instruction.Mnemonic!.Definition.Name;
    private readonly List<(string Name, Expr Value)> _names = [];

    private ScalarType Width => instruction.Mnemonic!.Width;

    public LadderAction Lower()
    {
        int output = Array.IndexOf(instruction.Mnemonic!.Definition.Operands.Split(' '), "Y");
        if (operands.Expressions.Scope.Owner is { IsBlock: true })
        {
            return operands.Refuse(
                instruction.Span,
                $"all instances would share this {instruction.Name}; in a function block, CALL an MC_ block"
            );
        }

        if (AxisOf(output) is not { } axis || !HasDirection(axis, output + 1) || !CanHome(axis))
        {
            return LadderAction.None;
        }

        var declarations = operands.Expressions.Declarations;
        var block = (BlockType)declarations.TypeOf(declarations.Standard.Pous[_name == "PLSTAB" ? "__PULSE_TABLE" : "__PULSES"]);
        _names.Add(("axis", operands.Expressions.Read(declarations.Globals.Declarations[axis.Name.Text])));
        _names.Add(("run", operands.Expressions.Routine.Keep("pulses", block, new StateSite(instruction.Span))));
        _names.AddRange(_name == "PLSTAB" ? Table() : Numbers());
        return _names.Exists(name => name.Value.IsError)
            ? LadderAction.None
            : new(operands.Checks.Around(Part(_name == "PLSTAB" ? "__TABLE_ON" : "__PULSES_ON")), Part("__PULSES_OFF"));
    }

    private Expr Number(int index) =>
        operands.Source(operands.Read(instruction.Operands[index]), Width) is { IsError: false } value
            ? Build.Convert(value, ScalarType.DInt)
            : ErrorExpr.Instance;

    // The module judges one that is not a constant, as it must then also stop the axis.
    private Expr AtLeast(int least, int index) =>
        Number(index) is var value && value is Constant ? operands.Within(value, least, int.MaxValue, instruction.Operands[index]) : value;

    private (string, Expr)[] Numbers()
    {
        Expr none = Build.Number(0);
        var (kind, first, second, third) = _name switch
        {
            "PLSY" => (PulseKind.Train, AtLeast(0, 1), AtLeast(1, 0), none),
            "PLSR" => (PulseKind.Ramped, AtLeast(0, 1), AtLeast(1, 0), AtLeast(0, 2)),
            "DRVI" => (PulseKind.Relative, Number(0), AtLeast(1, 1), none),
            "DRVA" => (PulseKind.Absolute, Number(0), AtLeast(1, 1), none),
            "ZRN" => (PulseKind.Home, none, AtLeast(1, 0), AtLeast(1, 1)),
            "DSZR" => (PulseKind.Home, none, none, none),
            "PLSV" => (PulseKind.Speed, none, Number(0), none),
            _ => (PulseKind.Follow, Number(0), Number(1), AtLeast(1, 2)),
        };
        return [("kind", Build.Number((int)kind)), ("first", first), ("second", second), ("third", third)];
    }

    private (string, Expr)[] Table()
    {
        if (Number(1) is not Constant count || count.Number < 1 || count.Number > MotionFormat.TableRows)
        {
            return [("count", operands.Error(instruction.Operands[1], $"this must be a constant from 1 to {MotionFormat.TableRows}"))];
        }

        int words = 2 * (int)count.Number;
        return
        [
            ("count", count),
            ("table", operands.Runs.Of(operands.Read(instruction.Operands[0]), ScalarType.DInt, Build.Number(words))),
            ("rows", operands.Expressions.Routine.Keep("rows", ArrayType.Of(words, ScalarType.DInt), new StateSite(instruction.Span))),
            ("ramp", AtLeast(0, 2)),
        ];
    }

    // Terminals are compared by name, so that naming one here does not count as a use of it.
    private int? PointOf(int index, ElementArea area)
    {
        var span = instruction.Operands[index];
        return operands.Expressions.Scope.Find(span.Text) is not { } declared ? AxisSignal.PointOf(span.Text, area, operands.Profile)
            : operands.Expressions.Declarations.Resolve(declared).At?.First is { } element && element.Area == area ? element.Index
            : null;
    }

    private AxisPlan? AxisOf(int index)
    {
        var span = instruction.Operands[index];
        int? point = PointOf(index, operands.Profile.Outputs);
        var axis = operands
            .Settings.Module<MotionPlan>()
            .Axes.FirstOrDefault(known => known.Name.IsWord(span.Text) || (point != null && known.Outputs.Pulse == point));
        if (axis == null)
        {
            operands.Error(
                span,
                point == null
                    ? "this must be the pulse output or the name of an [[axis]] in plc.toml"
                    : $"no axis has this output; add [[axis]] to plc.toml, with name = \"Feed\" and pulse = \"{new Element(operands.Profile.Outputs, point.Value)}\""
            );
        }

        return axis;
    }

    private bool HasDirection(AxisPlan axis, int index) =>
        index >= instruction.Operands.Count || Is(index, operands.Profile.Outputs, axis.Outputs.Direction, "direction", axis);

    private bool CanHome(AxisPlan axis)
    {
        if (_name is not ("ZRN" or "DSZR"))
        {
            return true;
        }

        var method = new HomingMethod((int)axis[AxisValue.HomeMethod]);
        if (method.Switch != AxisCell.HomeSwitch || (_name == "DSZR" && !method.UsesIndex))
        {
            operands.Error(
                instruction.Span,
                $"'{axis.Name.Text}' needs a home.method with a home switch in plc.toml, such as {(_name == "ZRN" ? 27 : 11)}"
            );
            return false;
        }

        return Is(_name == "ZRN" ? 2 : 0, operands.Profile.Inputs, axis.InputOf("home.switch")?.Point, "home.switch", axis)
            && (_name == "ZRN" || Is(1, operands.Profile.Inputs, axis.InputOf("index")?.Point, "index", axis));
    }

    private bool Is(int index, ElementArea area, int? point, string key, AxisPlan axis)
    {
        bool isRight = point != null && PointOf(index, area) == point;
        if (!isRight)
        {
            operands.Error(instruction.Operands[index], $"this must be the terminal that plc.toml gives '{axis.Name.Text}' as its {key}");
        }

        return isRight;
    }

    private IReadOnlyList<Stmt> Part(string name) => Expansion.Part(operands, instruction, name, _names);
}
