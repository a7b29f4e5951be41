using System.Text.Json;
using NanoPlc.Cams;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Turns the rows of a cam into points. A row of plc.toml or of a CSV file is a small table with the same keys.</summary>
/// <param name="usual">The law of a row that names none.</param>
/// <param name="diagnostics">Takes the errors.</param>
internal sealed class CamPointReader(CamLaw usual, DiagnosticBag diagnostics)
{
    /// <summary>Those of a row with no names of its own come first, in this order.</summary>
    public static readonly string[] Keys =
    [
        "master",
        "slave",
        "law",
        "slope",
        "curvature",
        "accel-share",
        "decel-share",
        "angle",
        "least-slope",
        "formula",
    ];

    public const int UnnamedKeys = 5;

    private const string RowForm =
        "a point is [master, slave], [master, slave, \"law\"], or { master = 90, slave = 20, law = \"cubic\", slope = 0 }";

    private static readonly Dictionary<string, CamLaw> Laws = Enum.GetValues<CamLaw>()
        .Select(law => (JsonNamingPolicy.KebabCaseLower.ConvertName(law.ToString()), law))
        .Append(("spline", CamLaw.Cubic))
        .ToDictionary();

    public static IEnumerable<string> LawNames => Laws.Keys;

    /// <summary>The keys that only a point with this law takes.</summary>
    public static string[] ShapeKeysOf(string law) => Laws.TryGetValue(Spelt(law), out var known) ? ShapeKeysOf(known) : [];

    /// <summary>A law's name as <see cref="LawNames"/> has it.</summary>
    public static string Spelt(string law) => law.ToLowerInvariant().Replace(' ', '-').Replace('_', '-');

    public static CamLaw LawOf(TomlValue value)
    {
        string name = Spelt(value.Text ?? string.Empty);
        string hint = Spelling.Hint(name, Laws.Keys);
        return Laws.TryGetValue(name, out var law)
            ? law
            : throw new FormatException(
                $"{value.Span.Text} is no law{(hint.Length > 0 ? hint : $"; they are {string.Join(", ", Laws.Keys)}")}"
            );
    }

    public static double Share(TomlValue value) =>
        Real(value) is var share and >= RampLaws.LeastShare and < 1 ? share : throw new FormatException("this must be between 0 and 1");

    public static double Angle(TomlValue value) =>
        Real(value) is var angle and >= PointRules.LeastAngle and <= PointRules.MostAngle
            ? angle
            : throw new FormatException("this must be from 0.001 to 89.9 degrees");

    public static void CheckShares(SettingTable table, double first, double second)
    {
        if (first + second > 1)
        {
            table.Error("decel-share", "the two shares together must not be above 1");
        }
    }

    public static TomlEntry Entry(string key, TomlValue value) => new([(string.Empty, value.Span), (key, value.Span)], value);

    public List<SettingTable> Rows(TomlValue points)
    {
        List<SettingTable> rows = [];
        foreach (var item in points.Items ?? throw new FormatException($"this is a list of points; {RowForm}"))
        {
            var entries = item.Items is { Count: >= 2 and <= UnnamedKeys } items ? Keys.Zip(items, Entry) : item.Fields;
            if (entries == null)
            {
                diagnostics.Add(Problem.BadSetting, item.Span, RowForm);
                continue;
            }

            rows.Add(new SettingTable("point", item.Span, diagnostics));
            entries.ToList().ForEach(rows[^1].Add);
        }

        return rows;
    }

    /// <summary>It stops once there are more than a cam may have.</summary>
    public List<CamPoint> Read(List<SettingTable> rows)
    {
        List<CamPoint> points = [];
        foreach (var row in rows.TakeWhile(_ => points.Count <= CamReader.MostPoints))
        {
            var point = Read(row, isFirst: points.Count == 0);
            if (row["formula"] is not { } formula)
            {
                points.Add(point);
            }
            else if (points.Count == 0)
            {
                row.Error("formula", "a formula leads to its point from the one before, so the first has none");
            }
            else if (row.IsSound)
            {
                var end = point with { Slave = row["slave"] == null ? double.NaN : point.Slave };
                var traced = row.Read("formula", null, _ => CamFormula.Parse(formula, diagnostics)?.Between(points[^1], end));
                points[^1] = traced?[0] ?? points[^1];
                points.AddRange(traced?.Skip(1) ?? [point]);
            }

            row.ReportUnknownKeys();
        }

        if (rows is [var first, .., var last] && (last["law"] ?? last["formula"]) == null && points.Count <= CamReader.MostPoints)
        {
            CheckFirstLaw(first);
        }

        return points;
    }

    private static double Number(TomlValue value) =>
        value.Real is { } real && PointRules.IsInRange(real) ? real : throw new FormatException("this must be a number up to 1e12");

    private static string[] ShapeKeysOf(CamLaw law) =>
        law == CamLaw.Trapezoid ? ["accel-share", "decel-share"]
        : law is CamLaw.EccentricOut or CamLaw.EccentricIn ? ["angle"]
        : law is CamLaw.NonReversing or CamLaw.NonReversingCubic ? ["least-slope"]
        : [];

    private static (double, double) Shapes(SettingTable row, CamLaw law)
    {
        string[] own = ShapeKeysOf(law);
        row.Refuse(Keys[UnnamedKeys..^1].Except(own), "the law that leads to this point does not take this");
        if (own is ["angle"] && row["angle"] == null)
        {
            row.Error("law", "an eccentric law needs the angle of its crank");
        }

        var shapes = own switch
        {
            ["angle"] => (row.Read("angle", 1, Angle), 0),
            ["least-slope"] => (row.Read("least-slope", 0, NotNegative), 0),
            [var first, var second] => (row.Read(first, 1.0 / 3, Share), row.Read(second, 1.0 / 3, Share)),
            _ => (0.0, 0.0),
        };
        if (law == CamLaw.Trapezoid)
        {
            CheckShares(row, shapes.Item1, shapes.Item2);
        }

        return shapes;
    }

    /// <summary>A law on the first point and none on the last is how a table looks whose laws lead away from their points.</summary>
    private void CheckFirstLaw(SettingTable first)
    {
        if (first.IsSound && first["law"] is { } law && LawOf(law) != usual)
        {
            diagnostics.Add(Problem.LeftOut, law.Span, "a law leads to its point from the one before, so that of the first is not used");
        }
    }

    private CamPoint Read(SettingTable row, bool isFirst)
    {
        bool hasFormula = row["formula"] != null;
        if (row["master"] == null || (row["slave"] == null && !hasFormula))
        {
            row.Error(row["master"] == null ? "master" : "slave", "a point needs its master and its slave");
        }

        row.Refuse(hasFormula ? ["law", "slope", "curvature"] : [], "the formula settles this");
        var named = row.Read("law", usual, LawOf);
        var law = isFirst || hasFormula ? CamLaw.Line : named;
        return new CamPoint(row.Span, row.Read("master", 0, Number), row.Read("slave", 0, Number), law)
        {
            Slope = row.Read<double?>("slope", null, value => Number(value)),
            Curvature = row.Read<double?>("curvature", null, value => Number(value)),
            Shapes = Shapes(row, law),
        };
    }
}
