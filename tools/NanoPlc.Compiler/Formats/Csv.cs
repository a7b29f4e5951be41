using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>One field of a CSV file. Its span lies within its quotes, and has no blanks at its ends.</summary>
public readonly record struct CsvCell(string Text, SourceSpan Span)
{
    public bool IsEmpty => Text.Length == 0;
}

/// <summary>Reads and writes RFC 4180 with any separator, and keeps a spreadsheet from running text as a formula.</summary>
public static partial class Csv
{
    public const int MostColumns = 256;

    // A spreadsheet that expects another separator starts a cell after a semicolon, a tab or a line break, quoted or not.
    private const string CellStart = @"(?<=^|[;\t\n])";
    private const string Formula = @"(?=['""]*[=+\-@＝＋－＠])";

    /// <summary>The rows up to the first error, if there is one.</summary>
    public static (List<List<CsvCell>> Rows, Diagnostic? Error) Read(SourceFile file, char separator)
    {
        var diagnostics = new DiagnosticBag();
        List<List<CsvCell>> rows = [];
        try
        {
            foreach (var row in Rows(file, separator, diagnostics))
            {
                rows.Add(
                    rows.Count < Limits.TableRows
                        ? row
                        : throw diagnostics.Abandon(row[0].Span, $"a table has at most {Limits.TableRows} rows")
                );
            }
        }
        catch (CompilationAbandonedException)
        {
            // The limit is among the diagnostics.
        }

        return (rows, diagnostics.ErrorCount == 0 ? null : diagnostics.Sorted[0]);
    }

    public static string Line(IEnumerable<string> cells, char separator) =>
        string.Join(separator, cells.Select(cell => cell.AsSpan().ContainsAny(",;\t\n\"") ? Quoted(cell) : cell));

    /// <summary>Puts an apostrophe before what would be a formula. A negative number is none.</summary>
    public static string Guarded(string text) => Number().IsMatch(text) ? text : Unsafe().Replace(text, "'");

    public static string Unguarded(string text) => Guard().Replace(text, string.Empty);

    internal static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A line that starts with // is one cell. A malformed row is reported, and ends the table.</summary>
    internal static IEnumerable<List<CsvCell>> Rows(SourceFile file, char separator, DiagnosticBag diagnostics)
    {
        string text = file.Text;
        int at = 0;
        while (at < text.Length)
        {
            List<CsvCell> row = [];
            char stop = text.AsSpan(at).StartsWith("//") ? '\n' : separator;
            do
            {
                if (row.Count == MostColumns)
                {
                    throw diagnostics.Abandon(row[^1].Span, $"a table has at most {MostColumns} columns");
                }

                if (Cell(file, ref at, stop, diagnostics) is not { } cell)
                {
                    yield break;
                }

                row.Add(cell);
            } while (at < text.Length && text[at++] != '\n');

            yield return row;
        }
    }

    private static CsvCell? Cell(SourceFile file, ref int at, char separator, DiagnosticBag diagnostics)
    {
        string text = file.Text;
        int start = at;
        int end = EndOfCell(text, at, separator);
        int quote = end - text.AsSpan(at..end).TrimStart().Length;
        bool isQuoted = quote < end && text[quote] == '"';
        at = end;
        if (isQuoted)
        {
            start = quote + 1;
            end = text.IndexOf('"', start);
            while (end >= 0 && text.AsSpan(end).StartsWith("\"\""))
            {
                end = text.IndexOf('"', end + 2);
            }

            if (end < 0 || !text.AsSpan((end + 1)..(at = EndOfCell(text, end, separator))).IsWhiteSpace())
            {
                diagnostics.Add(
                    Problem.BadTable,
                    new SourceSpan(file, quote, 1),
                    "this quote is not closed at the end of its cell; a quote within a cell is written twice"
                );
                return null;
            }
        }

        var content = text.AsSpan(start..end);
        var span = new SourceSpan(file, end - content.TrimStart().Length, content.Trim().Length);
        return new CsvCell(isQuoted ? span.Text.Replace("\"\"", "\"", StringComparison.Ordinal) : span.Text, span);
    }

    private static int EndOfCell(string text, int from, char separator) =>
        text.AsSpan(from).IndexOfAny(separator, '\n') is >= 0 and var length ? from + length : text.Length;

    [GeneratedRegex(@"^-[0-9]+(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)?\z")]
    private static partial Regex Number();

    [GeneratedRegex(CellStart + Formula)]
    private static partial Regex Unsafe();

    [GeneratedRegex(CellStart + "'" + Formula)]
    private static partial Regex Guard();
}
