using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Where a cam's points stand in its CSV file.</summary>
/// <param name="Table">The whole file.</param>
/// <param name="Headings">Null if it has none.</param>
/// <param name="Keys">That of each column; null for one that is not read.</param>
/// <param name="Points">A row for each.</param>
internal sealed record CamCsvLayout(CsvTable Table, List<CsvCell>? Headings, List<string?> Keys, List<List<CsvCell>> Points)
{
    /// <summary>The cells that are read.</summary>
    public IEnumerable<CsvCell> Values => Points.SelectMany(row => row.Where((_, at) => Keys.ElementAtOrDefault(at) != null));

    public CsvNumbers Numbers => field ??= new(Table.Separator, Values);
}

/// <summary>The rows of a cam's CSV file, with any separator and decimal mark, and with or without headings.</summary>
internal static partial class CamCsv
{
    private static readonly Dictionary<string, string> Headings = CamPointReader
        .Keys.Select(key => (Letters(key), key))
        .Concat(new[] { "MASTERPOSITION", "MASTERAXIS", "MPOS", "PHASE", "X" }.Select(heading => (heading, "master")))
        .Concat(new[] { "SLAVEPOSITION", "SLAVEAXIS", "SPOS", "DISPLACEMENT", "SHIFT", "Y" }.Select(heading => (heading, "slave")))
        .Concat(new[] { "CURVE", "CURVETYPE", "CAMCURVE", "TYPE" }.Select(heading => (heading, "law")))
        .Append(("PUSPEED", "slope"))
        .ToDictionary();

    /// <exception cref="FormatException">The file is no such table.</exception>
    public static List<SettingTable> Rows(SourceFile file, DiagnosticBag diagnostics)
    {
        var layout = Layout(file, diagnostics);
        return [.. layout.Points.Select(row => TableOf(row, layout.Keys, diagnostics))];
    }

    /// <exception cref="FormatException">The file is no such table.</exception>
    public static CamCsvLayout Layout(SourceFile file, DiagnosticBag diagnostics)
    {
        diagnostics.CheckEncodings([file]);
        var table = CsvReader.Read(file, row => IsHeading(row) || IsPoint(row), diagnostics, IsComment)
            ?? throw new FormatException($"{file.Name} has no points: it needs two columns of numbers, or the headings Master and Slave");
        static bool Counts(List<CsvCell> row) => !CsvTable.IsRemark(row) && !IsComment(row);
        var first = table.Rows[table.First];
        var headings = IsHeading(first) ? first : null;
        foreach (var title in table.Rows.Take(table.First).Where(row => headings == null && Counts(row) && !IsTitle(row)))
        {
            diagnostics.Add(Problem.BadTable, title[0].Span, "this is neither a point nor a row of headings with Master and Slave");
        }

        var keys = headings == null ? [.. CamPointReader.Keys[..CamPointReader.UnnamedKeys]] : Columns(headings, diagnostics);
        var points = table.Rows.Skip(table.First).Where(row => row != headings && Counts(row)).SkipWhile(row => IsUnits(row, keys));
        var layout = new CamCsvLayout(table, headings, keys, [.. points.Take(CamReader.MostPoints + 1)]);
        CheckMarks(layout, diagnostics);
        CheckSplines(first, layout.Points, keys.IndexOf("law"), diagnostics);
        return layout;
    }

    // A spreadsheet's #REF! or #### in the place of a master is none.
    private static bool IsComment(List<CsvCell> row) => row[0].Text is "#" or ['#', ' ', ..] && !IsHeading(row);

    // Anything else may be a first point with a slip in it, or the headings of columns in another order.
    private static bool IsTitle(List<CsvCell> row) =>
        row.Skip(1).All(cell => cell.IsEmpty) && row[0].Text.Any(char.IsLetter) && !StartsAsNumber().IsMatch(row[0].Text);

    private static bool IsUnits(List<CsvCell> row, List<string?> keys) =>
        row.Zip(keys).Where(pair => pair.Second is "master" or "slave").Count(pair => Unit().IsMatch(pair.First.Text)) == 2;

    private static string Letters(string heading) =>
        string.Concat(heading.Split('(', '[')[0].Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant));

    private static string? KeyOf(CsvCell heading) =>
        heading.Text.StartsWith('#') ? null : Headings.GetValueOrDefault(Letters(heading.Text));

    private static bool IsHeading(List<CsvCell> row) =>
        row.Exists(cell => KeyOf(cell) == "master") && row.Exists(cell => KeyOf(cell) == "slave");

    private static bool IsPoint(List<CsvCell> row) =>
        row.Count > 1 && CsvNumbers.ValueOf(row[0].Text) != null && CsvNumbers.ValueOf(row[1].Text) != null;

    private static List<string?> Columns(List<CsvCell> headings, DiagnosticBag diagnostics)
    {
        foreach (var heading in headings.Where(cell => KeyOf(cell) == null && cell.Text is [not '#', ..]))
        {
            CsvTable.WarnOfUnread(heading, CamPointReader.Keys, diagnostics);
        }

        return [.. headings[..(headings.FindLastIndex(cell => !cell.IsEmpty) + 1)].Select(KeyOf)];
    }

    /// <summary>The editor that writes M-Pos means another curve by "Spline".</summary>
    private static void CheckSplines(List<CsvCell> headings, List<List<CsvCell>> points, int lawAt, DiagnosticBag diagnostics)
    {
        var splines = points.SelectMany(row => row.Where((cell, at) => at == lawAt && Letters(cell.Text) == "SPLINE"));
        if (headings.Exists(cell => Letters(cell.Text) == "MPOS") && splines.ToList() is [var spline, ..])
        {
            diagnostics.Add(
                Problem.BadTable,
                spline.Span,
                "beside M-Pos a spline is a quintic, but here it is a cubic; replace each by quintic or cubic"
            );
        }
    }

    private static void CheckMarks(CamCsvLayout layout, DiagnosticBag diagnostics)
    {
        var numbers = layout.Values.Where(cell => CsvNumbers.ValueOf(cell.Text) != null).ToList();
        var commas = numbers.FindAll(cell => cell.Text.Contains(',', StringComparison.Ordinal));
        var dots = numbers.FindAll(cell => cell.Text.Contains('.', StringComparison.Ordinal));
        if (commas.Count > 0 && dots.Count > 0)
        {
            diagnostics.Add(
                Problem.BadTable,
                (layout.Table.Separator == ';' ? dots : commas)[0].Span,
                "the file has both commas and dots in its numbers; save it with no marks between thousands"
            );
        }
        else if (layout.Values.Where(cell => layout.Numbers.IsDoubtful(cell.Text)).ToList() is [var open, ..])
        {
            diagnostics.Add(Problem.BadTable, open.Span, CsvNumbers.Objection(open.Text, $"{open.Text}0"));
        }
    }

    private static SettingTable TableOf(List<CsvCell> row, List<string?> keys, DiagnosticBag diagnostics)
    {
        var table = new SettingTable("point", row[0].Span, diagnostics);
        foreach (var (at, cell) in row.Index().Where(pair => !pair.Item.IsEmpty))
        {
            if (at >= keys.Count)
            {
                diagnostics.Add(
                    Problem.BadTable,
                    cell.Span,
                    "this cell has no heading; put a number with a decimal comma in double quotes"
                );
            }
            else if (keys[at] is { } key)
            {
                string text = CsvGuard.Unguarded(cell.Text);
                table.Add(CamPointReader.Entry(key, new TomlValue(cell.Span, text, null, null, null) { Real = CsvNumbers.ValueOf(text) }));
            }
        }

        return table;
    }

    [GeneratedRegex(@"^([(\[][^0-9]*[)\]]|[mcµμu]?m|in(ch(es)?)?|°|deg(rees?)?|rad|pulses?|units?|%)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^[-−+]?[.,]?[0-9]")]
    private static partial Regex StartsAsNumber();
}
