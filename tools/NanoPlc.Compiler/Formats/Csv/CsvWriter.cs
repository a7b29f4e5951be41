using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Writes RFC 4180, with no cell that a spreadsheet would run as a formula.</summary>
public static partial class CsvWriter
{
    public static string Line(IEnumerable<string> cells, char separator = ',') =>
        cells.ToList() switch
        {
            [var remark] when IsRemark(remark) => string.Join(separator, remark.Split(separator).Select(CsvGuard.Safe)),
            var all => string.Join(separator, all.Select(cell => Spelt(cell, separator, wasQuoted: false))),
        };

    /// <summary>A file in UTF-8, with the mark without which Excel would take it for a code page.</summary>
    public static byte[] Bytes(IEnumerable<string> lines) =>
        Encoding.UTF8.GetBytes("\uFEFF" + string.Concat(lines.Select(line => line + "\r\n")));

    /// <summary>Whether it is read as one cell, whatever it holds.</summary>
    internal static bool IsRemark(string line) => Remark().IsMatch(line);

    /// <summary>A cell that was read stays as it was, and one that has been put in gets the blanks and the quotes of the last.</summary>
    internal static string AsWritten(IEnumerable<List<CsvCell>> rows, char separator)
    {
        string Of(CsvCell cell)
        {
            string old = cell.Extent.File == null ? string.Empty : cell.Extent.Text;
            string core = old.Trim();
            int start = old.Length - old.TrimStart().Length;
            return cell.Span.File != null
                ? old
                : old[..start] + Spelt(cell.Text, separator, core is ['"', ..]) + old[(start + core.Length)..];
        }

        return string.Join(
            '\n',
            rows.Select(row => row is [{ Extent.File: null } only] ? Line([only.Text], separator) : string.Join(separator, row.Select(Of)))
        );
    }

    // Any separator is quoted, as a spreadsheet may part cells at all of them; but a number stays a number.
    private static string Spelt(string cell, char separator, bool wasQuoted)
    {
        string text = CsvGuard.Safe(cell);
        bool needsQuotes =
            text.Contains(separator, StringComparison.Ordinal)
            || text is ['/', '/', ..]
            || (text.AsSpan().ContainsAny(",;\t\n\"") && CsvNumbers.ValueOf(text) == null);
        return needsQuotes || wasQuoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    [GeneratedRegex(@"\A(?://.*|sep=[,;|\t]?[,;\t ]*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();
}
