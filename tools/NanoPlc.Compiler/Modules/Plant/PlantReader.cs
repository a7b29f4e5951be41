using NanoPlc.Hal.Simulation;
using NanoPlc.Plant;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the <c>simulate</c> keys of one axis or counter into its shaft.</summary>
/// <param name="part">The axis or counter.</param>
/// <param name="shaft">The one that it moves or measures.</param>
/// <param name="stepsPerUnit">The shaft's steps in one of the part's units; negative if they run the other way.</param>
/// <param name="profile">Names the inputs.</param>
internal sealed class PlantReader(PlantPart part, ShaftPlan shaft, double stepsPerUnit, Profile profile)
{
    public const string Prefix = "simulate";

    private readonly SettingTable _table = part.Table;

    /// <summary>The inputs that its switches drive, and the key of each.</summary>
    public List<(int Point, string Key)> Driven { get; } = [];

    public void Read()
    {
        Once("start", value => shaft.Start = Steps(Real(value)));
        Once("end-stops", value => Add(Between(PlantKind.EndStops, value)));
        Once("backlash", value => Add(
                shaft.IsServo ? throw new FormatException("the backlash behind a drive on a bus is not simulated")
                : shaft.HasMotor ? new(PlantKind.Backlash, stepsPerUnit > 0 ? 1 : 0, X: Math.Abs(Steps(NotNegative(value))))
                : throw new FormatException("only a shaft with a motor has backlash")
            ));
        Once("rate", ReadRate);
        Once("stall", value => Add(new(PlantKind.Stall) { Variable = NameIn(value, "Jammed") }));
        Each("position", value => Add(new(PlantKind.Position, X: stepsPerUnit) { Variable = NameIn(value, "TruePosition") }));
        if (part.Servo != null)
        {
            Each("limit-negative", value => AddServoLimit("limit-negative", Steps(Real(value)), isUpper: stepsPerUnit < 0));
            Each("limit-positive", value => AddServoLimit("limit-positive", Steps(Real(value)), isUpper: stepsPerUnit > 0));
            Each("home", value => Add(Between(PlantKind.ServoHome, value)));
            ReadMark("probe0", () => (0, false), isIndex: false, PlantKind.ServoProbe);
            ReadMark("probe1", () => (1, false), isIndex: false, PlantKind.ServoProbe);
        }
        else if (part.IsAxis)
        {
            double far = Math.CopySign(Shaft.Far, stepsPerUnit);
            Each("limit-negative", value => AddSwitch("limit-negative", InputOf("limit-negative"), -far, Steps(Real(value))));
            Each("limit-positive", value => AddSwitch("limit-positive", InputOf("limit-positive"), Steps(Real(value)), far));
            Each("home", value => AddSwitch("home", InputOf("home.switch"), Steps(Range(value).Low), Steps(Range(value).High)));
        }

        ReadMark("index", () => InputOf("index"), isIndex: true);
        string marks = $"{Prefix}.marks";
        foreach (string name in _table.KeysUnder(marks).Select(key => key.Split('.')[2]).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            ReadMark($"marks.{name}", () => (InputNamed(name), false), isIndex: false);
        }

        // So that a slip in the name is met with the right one.
        _ = _table[$"{marks}.{new Element(profile.Inputs, 0)}.at"];
    }

    /// <summary>Call it once every part has been read.</summary>
    public void CheckStart()
    {
        string key = _table[$"{Prefix}.start"] != null ? "start" : "end-stops";
        if (
            _table.IsSound
            && _table[$"{Prefix}.end-stops"] != null
            && shaft.Fittings.Exists(entry => entry.Kind == PlantKind.EndStops && (shaft.Start < entry.X || shaft.Start > entry.Y))
        )
        {
            _table.Error($"{Prefix}.{key}", $"{Prefix}.start, which is 0 unless it is given, must lie between the end stops");
        }
    }

    private static TomlValue NameIn(TomlValue value, string example) =>
        string.IsNullOrWhiteSpace(value.Text) ? throw new FormatException($"this is the name of a variable, as in \"{example}\"") : value;

    // Units seldom come to whole steps exactly, in binary, and a switch must not be a step late for that.
    private static double Snapped(double steps) =>
        Math.Abs(steps - Math.Round(steps)) <= Math.Abs(steps) * 1e-13 ? Math.Round(steps) : steps;

    private void Add(PlantEntry entry) => shaft.Fittings.Add(entry);

    private void Each(string key, Action<TomlValue> read) => _table.Read($"{Prefix}.{key}", false, value =>
        {
            read(value);
            return true;
        });

    private void Once(string key, Action<TomlValue> read) =>
        Each(key, value =>
            read(
                shaft.Keys.TryAdd(key, value.Span) ? value : throw new FormatException($"this shaft already has that, at {shaft.Keys[key]}")
            )
        );

    private double Steps(double units) =>
        Math.Abs(units * stepsPerUnit) <= Shaft.Far
            ? Snapped(units * stepsPerUnit)
            : throw new FormatException("this comes to more than 1e15 counts");

    private PlantEntry Between(PlantKind kind, TomlValue value)
    {
        var (low, high) = (Steps(Range(value).Low), Steps(Range(value).High));
        return new(kind, X: Math.Min(low, high), Y: Math.Max(low, high));
    }

    // It is wired to the drive, and to the PLC too if the axis names an input for it.
    private void AddServoLimit(string key, double at, bool isUpper)
    {
        Add(new(PlantKind.ServoLimit, isUpper ? 1 : 0, X: at));
        if (part.InputOf(key) is { } input)
        {
            AddSwitch(key, input, at, isUpper ? Shaft.Far : -Shaft.Far);
        }
    }

    private void ReadRate(TomlValue value) =>
        Add(
            shaft.HasMotor ? throw new FormatException("a motor moves this shaft, so it cannot have a rate")
            : value.Real != null ? new(PlantKind.Rate, X: Steps(Real(value)))
            : string.IsNullOrWhiteSpace(value.Text) || !(char.IsLetter(value.Text[0]) || value.Text[0] is '_' or '%')
                ? throw new FormatException("this is units a second with no quotes, or the name of a variable, as in \"LineSpeed\"")
            : new(PlantKind.VariableRate, X: stepsPerUnit) { Variable = value }
        );

    private (int, bool) InputOf(string key) =>
        part.InputOf(key) ?? throw new FormatException($"this needs an input to work, as in {key} = \"{new Element(profile.Inputs, 2)}\"");

    private int InputNamed(string name) =>
        Element.Parse(name, profile.Areas) is { } element && element.Area == profile.Inputs
            ? element.Index
            : throw new FormatException($"'{name}' is no input; write {Prefix}.marks.{new Element(profile.Inputs, 5)}");

    private void ReadMark(string key, Func<(int Point, bool IsInverted)> input, bool isIndex, PlantKind kind = PlantKind.Switch)
    {
        string path = $"{Prefix}.{key}";
        double Length(TomlValue value) => Math.Abs(Steps(Positive(value)));
        double width = _table.Read($"{path}.width", 1, Length);
        double repeat = _table.Read($"{path}.repeat", isIndex ? Snapped(part.Turn * Math.Abs(stepsPerUnit)) : 0, Length);
        bool inverts = !isIndex && kind == PlantKind.Switch && _table.Read($"{path}.invert", false, SettingValues.Flag);
        if (_table[$"{path}.at"] == null && _table.KeysUnder(path).FirstOrDefault() is { } other)
        {
            _table.Error(other, $"say where it begins, as in {path}.at = 10");
        }

        Each($"{key}.at", value =>
        {
            var (point, isInverted) = input();
            double at = Steps(Real(value));
            double end = at + Math.CopySign(width, stepsPerUnit);
            string? objection =
                repeat == 0 && isIndex ? $"say how often it comes, with {path}.repeat or counts-per-turn"
                : Math.Abs(end) > Shaft.Far || repeat > Shaft.Far ? "this comes to more than 1e15 counts"
                : repeat != 0 && (Math.Abs(end - at) >= repeat || repeat < PlantModule.Finest) ? "its width must be less than its repeat"
                : null;
            if (objection != null)
            {
                throw new FormatException(objection);
            }

            if (kind == PlantKind.Switch)
            {
                AddSwitch($"{key}.at", (point, isInverted != inverts), at, end, repeat);
            }
            else
            {
                Add(new(kind, point, 0, Math.Min(at, end), Math.Max(at, end), repeat));
            }
        });
    }

    private void AddSwitch(string key, (int Point, bool IsInverted) input, double one, double other, double repeat = 0)
    {
        Add(new(PlantKind.Switch, input.Point, input.IsInverted ? 1 : 0, Math.Min(one, other), Math.Max(one, other), repeat));
        Driven.Add((input.Point, $"{Prefix}.{key}"));
    }
}
