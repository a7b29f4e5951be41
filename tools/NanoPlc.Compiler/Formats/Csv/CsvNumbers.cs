using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>The decimal mark of a CSV file. One that parts thousands must never be taken for it.</summary>
internal sealed partial class CsvNumbers
{
    private readonly char _separator;
    private readonly HashSet<char> _sureMarks = [];

    /// <param name="separator">That of the file.</param>
    /// <param name="values">Its cells that may hold numbers.</param>
    public CsvNumbers(char separator, IEnumerable<CsvCell> values)
    {
        char? first = null;
        foreach (var number in values.Select(cell => Fraction().Match(cell.Text)).Where(match => match.Success))
        {
            char mark = number.Groups["mark"].ValueSpan[0];
            first ??= mark;
            if (!Thousands().IsMatch(number.Value))
            {
                _sureMarks.Add(mark);
            }
        }

        _separator = separator;
        DecimalMark = _sureMarks.Count == 1 ? _sureMarks.Single() : first ?? (separator == ';' ? ',' : '.');
    }

    /// <summary>That of its numbers, or else the one that goes with its separator.</summary>
    public char DecimalMark { get; }

    /// <summary>With either mark.</summary>
    public static double? ValueOf(string cell) =>
        double.TryParse(cell.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;

    /// <summary>Whether it has the form of 1,234 or 1.234.</summary>
    public static bool MayHaveThousands(string cell) => Thousands().IsMatch(cell);

    /// <summary>Why such a cell is refused, and what to write instead.</summary>
    public static string Objection(string cell, string? asFraction) =>
        MayHaveThousands(cell)
            ? $"the mark in {cell} could part thousands or decimals; write {cell.Remove(cell.Length - 4, 1)}"
                + (asFraction == null ? " if that is meant" : $" or {asFraction}")
            : $"{cell} has marks between thousands; save the file with none";

    /// <summary>Whether it has marks between thousands, or may have. A 1,5 or a 0,125 in the file settles that the comma is the decimal mark.</summary>
    public bool IsDoubtful(string cell) =>
        MayHaveThousands(cell) ? NeedsOthers(cell) && !_sureMarks.SetEquals([cell[^4]]) : Grouped().IsMatch(cell);

    /// <summary>Whether it could not be read alone. Only a point among commas can, if no decimal comma speaks against it.</summary>
    public bool NeedsOthers(string cell) => MayHaveThousands(cell) && !((_separator, cell[^4]) is (',', '.') && DecimalMark == '.');

    /// <summary>A number with a decimal point, as this file writes it and such that it can be read alone.</summary>
    public string Spelt(string number) => number.Replace('.', DecimalMark) is var cell && NeedsOthers(cell) ? cell + "0" : cell;

    [GeneratedRegex(@"^[-−+]?[0-9]*(?<mark>[.,])[0-9]+(?:[eE][+-]?[0-9]+)?\z")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^[-−+]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[-−+]?[1-9][0-9]{0,2}(?:[.,'’ \u00A0\u202F][0-9]{3})+(?:[.,][0-9]+)?\z")]
    private static partial Regex Grouped();
}
