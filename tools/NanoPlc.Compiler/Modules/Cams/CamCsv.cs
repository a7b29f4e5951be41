using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Where a cam's points stand in its CSV file.</summary>
/// <param name="Separator">Between cells.</param>
/// <param name="Headings">Null if it has none.</param>
/// <param name="Keys">That of each column; null for one that is not read.</param>
/// <param name="Points">A row for each.</param>
internal sealed record CamCsvLayout(char Separator, List<CsvCell>? Headings, List<string?> Keys, List<List<CsvCell>> Points);

/// <summary>The rows of a cam's CSV file, with any separator and decimal mark, and with or without headings.</summary>
internal static partial class CamCsv
{
    private const int MostTitleRows = 4;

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

    public static double? NumberOf(string text) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;

    /// <summary>Whether the mark in this number could be one between thousands.</summary>
    public static bool IsAmbiguous(string number) => Thousands().IsMatch(number);

    /// <exception cref="FormatException">The file is no such table.</exception>
    public static CamCsvLayout Layout(SourceFile file, DiagnosticBag diagnostics)
    {
        // The comma is the last guess, as it may be a decimal mark.
        foreach (char separator in ";\t,")
        {
            var (all, error) = Csv.Read(file, separator);
            var rows = all.Where(row => !TableGrid.IsRemark(row) && !IsComment(row)).ToList();
            int first = rows.Take(MostTitleRows + 1).ToList().FindIndex(row => IsHeading(row) || IsPoint(row));
            if (first < 0)
            {
                continue;
            }

            if (error != null)
            {
                diagnostics.Add(error.Problem, error.Span, error.Message);
            }

            bool hasHeadings = IsHeading(rows[first]);
            foreach (var title in rows.Take(first).Where(row => !hasHeadings && !IsTitle(row)))
            {
                diagnostics.Add(Problem.BadTable, title[0].Span, "this is neither a point nor a row of headings with Master and Slave");
            }

            var keys = hasHeadings ? Columns(rows[first], diagnostics) : [.. CamPointReader.Keys[..CamPointReader.UnnamedKeys]];
            var points = rows.Skip(hasHeadings ? first + 1 : first)
                .SkipWhile(row => IsUnits(row, keys))
                .Take(CamReader.MostPoints + 1)
                .ToList();
            CheckMarks([.. points.SelectMany(row => row.Where((_, at) => keys.ElementAtOrDefault(at) != null))], separator, diagnostics);
            CheckSplines(rows[first], points, keys.IndexOf("law"), diagnostics);
            return new CamCsvLayout(separator, hasHeadings ? rows[first] : null, keys, points);
        }

        throw new FormatException($"{file.Name} has no points: it needs two columns of numbers, or the headings Master and Slave");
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

    private static bool IsPoint(List<CsvCell> row) => row.Count > 1 && NumberOf(row[0].Text) != null && NumberOf(row[1].Text) != null;

    private static List<string?> Columns(List<CsvCell> headings, DiagnosticBag diagnostics)
    {
        foreach (var heading in headings.Where(cell => KeyOf(cell) == null && cell.Text is [not '#', ..]))
        {
            string hint = Spelling.Hint(heading.Text, CamPointReader.Keys);
            diagnostics.Add(
                Problem.LeftOut,
                heading.Span,
                $"the column '{heading.Text}' is not read{(hint.Length > 0 ? hint : "; start the heading of a column of your own with #")}"
            );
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

    /// <summary>A mark that parts thousands must never be taken for a decimal one.</summary>
    private static void CheckMarks(List<CsvCell> cells, char separator, DiagnosticBag diagnostics)
    {
        var numbers = cells.Where(cell => NumberOf(cell.Text) != null).ToList();
        var commas = numbers.FindAll(cell => cell.Text.Contains(',', StringComparison.Ordinal));
        var dots = numbers.FindAll(cell => cell.Text.Contains('.', StringComparison.Ordinal));
        var unusual = separator == ';' ? dots : commas;
        if (commas.Count > 0 && dots.Count > 0)
        {
            diagnostics.Add(
                Problem.BadTable,
                unusual[0].Span,
                "the file has both commas and dots in its numbers; save it with no marks between thousands"
            );
        }
        else if (unusual.Count > 0 && unusual.TrueForAll(cell => IsAmbiguous(cell.Text)))
        {
            diagnostics.Add(
                Problem.BadTable,
                unusual[0].Span,
                "this mark could part thousands or decimals; save it with none, or with another number of decimals"
            );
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
                string text = Csv.Unguarded(cell.Text);
                table.Add(CamPointReader.Entry(key, new TomlValue(cell.Span, text, null, null, null) { Real = NumberOf(text) }));
            }
        }

        return table;
    }

    [GeneratedRegex(@"^([(\[][^0-9]*[)\]]|[mcµμu]?m|in(ch(es)?)?|°|deg(rees?)?|rad|pulses?|units?|%)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^[-−+]?[.,]?[0-9]")]
    private static partial Regex StartsAsNumber();

    [GeneratedRegex(@"^[-−+]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Thousands();
}
