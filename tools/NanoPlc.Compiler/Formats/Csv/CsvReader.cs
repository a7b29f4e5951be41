using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Reads RFC 4180 with any separator, below any titles.</summary>
internal static partial class CsvReader
{
    public const int MostColumns = 256;

    private const int MostTitleRows = 10;

    // The comma is the last guess, as it may be a decimal mark.
    private const string Separators = ";\t,";

    /// <summary>Null if no row near the top starts a table. A malformed row is reported, and ends it.</summary>
    /// <param name="file">Its separator is that with which the first row is found.</param>
    /// <param name="startsTable">Knows the headings, or a first row that needs none.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    /// <param name="isComment">Knows further rows that are not counted as titles.</param>
    /// <exception cref="CompilationAbandonedException">It has too many rows or columns.</exception>
    public static CsvTable? Read(
        SourceFile file,
        Predicate<List<CsvCell>> startsTable,
        DiagnosticBag diagnostics,
        Predicate<List<CsvCell>>? isComment = null
    )
    {
        string stated = Hint().Match(file.Text).Groups["separator"].Value;
        char? overLimit = null;
        foreach (char separator in (stated + Separators).Distinct())
        {
            // One cell alone says nothing of the separator.
            bool IsFirst(List<CsvCell> row) => startsTable(row) && (row.Count > 1 || separator == ',' || stated == $"{separator}");
            int? first = null;
            try
            {
                first = Rows(file, separator, new DiagnosticBag())
                    .Index()
                    .Where(row => !CsvTable.IsRemark(row.Item) && isComment?.Invoke(row.Item) != true)
                    .Take(MostTitleRows + 1)
                    .Where(row => IsFirst(row.Item))
                    .Select(row => (int?)row.Index)
                    .FirstOrDefault();
            }
            catch (CompilationAbandonedException)
            {
                // The separator may be a wrong guess.
                overLimit = separator;
            }

            if (first != null)
            {
                List<List<CsvCell>> rows = [.. Rows(file, separator, diagnostics)];
                return new CsvTable(separator, rows, first.Value, file.Text[rows[^1][^1].Extent.End..]);
            }
        }

        // With no better guess the limit is the cause, which reading again reports.
        if (overLimit is { } only)
        {
            _ = Rows(file, only, diagnostics).Count();
        }

        return null;
    }

    // A remark is one cell, whatever it holds.
    private static IEnumerable<List<CsvCell>> Rows(SourceFile file, char separator, DiagnosticBag diagnostics)
    {
        string text = file.Text;
        for (int at = 0, count = 1; at < text.Length; count++)
        {
            List<CsvCell> row = [];
            char stop = text.AsSpan(at).StartsWith("//") || (at == 0 && Hint().IsMatch(text)) ? '\n' : separator;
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

            yield return count <= Limits.TableRows
                ? row
                : throw diagnostics.Abandon(row[0].Span, $"a table has at most {Limits.TableRows} rows");
        }
    }

    private static CsvCell? Cell(SourceFile file, ref int at, char separator, DiagnosticBag diagnostics)
    {
        string text = file.Text;
        var (from, start) = (at, at);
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
        return new CsvCell(isQuoted ? span.Text.Replace("\"\"", "\"", StringComparison.Ordinal) : span.Text, span)
        {
            Extent = new SourceSpan(file, from, at - from),
        };
    }

    private static int EndOfCell(string text, int from, char separator) =>
        text.AsSpan(from).IndexOfAny(separator, '\n') is >= 0 and var length ? from + length : text.Length;

    [GeneratedRegex("""\A(?:sep=(?<separator>[,;|\t])[,;\t ]*|"sep=(?<separator>[,;|\t])")(?:\n|\z)""", RegexOptions.IgnoreCase)]
    private static partial Regex Hint();
}
