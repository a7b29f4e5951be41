namespace NanoPlc.Studio;

/// <summary>What is wrong with a cam's points; <paramref name="Row"/> is null if that is no one of them.</summary>
internal sealed record CamProblem(Diagnostic Diagnostic, int? Row, string? Key);

/// <summary>One cam as the texts have it now. The compiler reads it alone, which is quick enough to follow a drag.</summary>
public sealed class CamDraft
{
    private readonly TomlText _toml;
    private readonly TomlPath _cam;

    /// <param name="toml">With the cam.</param>
    /// <param name="cam">Its entry.</param>
    /// <param name="csv">The text of the file that it names; null if there is none.</param>
    internal CamDraft(TomlText toml, TomlPath cam, string? csv)
    {
        (_toml, _cam, Csv) = (toml, cam, csv);
        Rows =
            IsGenerated ? null
            : FileOf(toml, cam) is not { } name ? new TomlCamRows(toml, cam["points"])
            : csv == null ? null
            : RowsIn(name, csv);
        var diagnostics = new DiagnosticBag();
        Curve = Read(diagnostics) is { } plan && new CamPlot(plan) is { Points: > 0 } plot ? new CamCurve(plot) : null;
        Problems =
        [
            .. diagnostics
                .Sorted.Select(problem =>
                    Rows?.At(problem.Span) is var (row, key) ? new CamProblem(problem, row, key) : new CamProblem(problem, null, null)
                )
                .Where(problem => problem.Row != null || !ProjectFiles.IsSettings(problem.Diagnostic.Span.File.Name)),
        ];
        HasErrors = diagnostics.ErrorCount > 0;
    }

    /// <summary>Null if it has errors, or is left to the program.</summary>
    internal CamCurve? Curve { get; }

    /// <summary>Those of its other keys are its form's.</summary>
    internal IReadOnlyList<CamProblem> Problems { get; }

    internal bool HasErrors { get; }

    internal bool IsGenerated => _toml[_cam["generate"]] != null;

    internal bool LacksItsFile => Csv == null && FileOf(_toml, _cam) != null;

    internal string UsualLaw => CamPointReader.Spelt(_toml.TextAt(_cam["law"]) ?? "line");

    /// <summary>Null for a generated cam, and for a file that is missing or no table.</summary>
    internal CamRows? Rows { get; }

    internal string? Csv { get; }

    /// <summary>Null unless its points are in a file.</summary>
    internal static string? FileOf(TomlText toml, TomlPath cam) =>
        toml[cam["points"]] == null && toml[cam["file"]]?.Value?.Text is { } name ? NamedFiles.NameOf(name) : null;

    internal bool IsOf(TomlText toml, TomlPath cam, string? csv) => _toml == toml && _cam.Equals(cam) && Csv == csv;

    internal CamDraft With(CamRows rows) => rows is TomlCamRows own ? new(own.Toml, _cam, null) : new(_toml, _cam, rows.Text);

    private static CsvCamRows? RowsIn(string name, string csv)
    {
        try
        {
            return new CsvCamRows(name, csv);
        }
        catch (FormatException)
        {
            // The form shows the compiler's reason at the file's name.
            return null;
        }
    }

    private CamPlan? Read(DiagnosticBag diagnostics)
    {
        try
        {
            var tables = new TableLists(["cam"], diagnostics);
            new TomlDocument(_toml.File, diagnostics).Read().ToList().ForEach(entry => tables.Take(entry));
            var settings = new Settings(ModulePlans.NewSet()) { DataFiles = DataShelf.InMemory(Rows is CsvCamRows csv ? [csv.File] : []) };
            return tables.All.ElementAtOrDefault(_cam.Index) is { } table ? new CamReader(table, settings, diagnostics).Read() : null;
        }
        catch (CompilationAbandonedException)
        {
            return null;
        }
    }
}
