using NanoPlc.Cams;
using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads one <c>[[cam]]</c>, and has the firmware's own code judge it.</summary>
internal sealed class CamReader(SettingTable table, Settings settings, DiagnosticBag diagnostics)
{
    public const int MostPoints = 1000;

    private const int LeastDefaultRoom = 16;

    private static readonly string[] Sources = ["points", "file", "generate"];

    /// <summary>Null if it has no name. After any other error it has no points.</summary>
    public CamPlan? Read()
    {
        var name = table.Name("Lift");
        int errors = diagnostics.ErrorCount;
        table.Refuse(Sources.Where(key => table[key] != null).Skip(1).ToList(), "a cam has only one of points, file and generate");
        var cam = table["generate"] != null ? Generated() : Listed(errors);
        int least = Math.Max(cam.Count, 2);
        int room = table.Read("max-points", Math.Max(cam.Count, LeastDefaultRoom), value =>
            Whole(value, least, CamsFormat.MostRoom, $"a whole number from {least} to {CamsFormat.MostRoom}")
        );
        bool isRetained = table.Read("retain", false, SettingValues.Flag);
        return name is { } token ? new CamPlan(token, diagnostics.ErrorCount == errors ? cam : new Cam(0), room, isRetained) : null;
    }

    private static string Explain(AxisError error) =>
        error switch
        {
            AxisError.CamNotRising => "the master must rise from point to point, by 1e-9 or more",
            AxisError.DwellMoves => "a dwell must end at the height at which it starts",
            AxisError.CamReverses =>
                "this cannot be done without reversing: the slopes at both ends must go the way of the rise, and the mean slope must be above least-slope",
            AxisError.CamZonesTooLong => "the zones leave no room for the rest of the cam",
            _ => "a number of this cam is beyond 1e12, or too small to work with",
        };

    private Cam Generated()
    {
        table.Refuse(["law", "periodic"], "a generated cam has its own laws, and is periodic");
        var cam = new Cam(Generators.MostPoints);
        if (CamGenerators.Read(table) is var (kind, inputs) && table.IsSound)
        {
            var error = Generators.Make(kind, inputs, cam);
            error = error == AxisError.None ? new CamSolver(cam.Count).Solve(cam) : error;
            if (error != AxisError.None)
            {
                table.Error("generate", Explain(error));
            }
        }

        return cam;
    }

    private Cam Listed(int errors)
    {
        var reader = new CamPointReader(table.Read("law", CamLaw.Line, CamPointReader.LawOf), diagnostics);
        string key = table["points"] == null ? "file" : "points";
        var rows = table.Read(key, null, value =>
            key == "file" ? CamCsv.Rows(settings.DataFiles.Open(value), diagnostics) : reader.Rows(value)
        );
        var points = reader.Read(rows ?? []);
        var cam = new Cam(points.Count) { Count = points.Count, IsPeriodic = table.Read("periodic", false, SettingValues.Flag) };
        if (rows == null || diagnostics.ErrorCount > errors)
        {
            return new Cam(0) { IsPeriodic = cam.IsPeriodic };
        }

        if (points.Count is < 2 or > MostPoints)
        {
            table.Error(key, $"a cam has from 2 to {MostPoints} points, and this has {(points.Count < 2 ? "fewer" : "more")}");
            return new Cam(0);
        }

        foreach (var (index, point) in points.Index())
        {
            point.PutInto(cam, index);
        }

        var solver = new CamSolver(cam.Count);
        if (solver.Solve(cam) != AxisError.None)
        {
            diagnostics.Add(Problem.BadSetting, points[solver.Point].Span, Explain(solver.Error));
        }

        return cam;
    }
}
