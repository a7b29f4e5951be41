using System.Text.RegularExpressions;
using NanoPlc.Compiler;

namespace NanoPlc.Commissioning;

/// <summary>
/// Values as the cells of a recipe. What a spreadsheet would round, or take for a date or a formula, is written with its
/// type in front, which makes it text there.
/// </summary>
internal sealed partial class RecipeCells(CsvNumbers numbers)
{
    // A spreadsheet saves a number as it shows it, in at most so many characters.
    private const int ShownCharacters = 11;

    public string Write(PlcValue value)
    {
        string literal = value.ToString();
        if (value.Type == ScalarType.Text)
        {
            string text = TextLiteral.Decode(value.Text!);
            return PlainText().IsMatch(text) && TextLiteral.Encode(text) == value.Text
                ? text
                : "STRING#" + CellEnd().Replace(literal, mark => $"${(int)mark.Value[0]:X2}");
        }

        // TRUE would come back in the spreadsheet's own language.
        if (value.Type == ScalarType.Bool)
        {
            return value.Number == 0 ? "0" : "1";
        }

        if (!value.Type.IsNumber || value.Text != null || (value.Type.IsFloat && !double.IsFinite(value.LongReal)))
        {
            return CsvGuard.Guarded(literal);
        }

        string number = literal.Replace('.', numbers.DecimalMark);
        bool isFragile = literal.Length > ShownCharacters || literal.Contains('E', StringComparison.Ordinal) || literal == "-0.0";
        return isFragile || numbers.NeedsOthers(number) ? $"{value.Type}#{literal}" : number;
    }

    /// <exception cref="FormatException">The cell holds no value for that location.</exception>
    public PlcValue Read(string cell, Location location)
    {
        const string TextPrefix = "STRING#";
        string text = CsvGuard.Unguarded(cell);
        var type = location.Type;
        if (type == ScalarType.Text)
        {
            return location.Parse(text.StartsWith(TextPrefix + "'", StringComparison.OrdinalIgnoreCase) ? text[TextPrefix.Length..] : text);
        }

        text = text.Replace('−', '-');
        if (type.IsFloat && !location.IsReadOnly && NotFinite(text) is { } special)
        {
            return PlcValue.Of(special, type);
        }

        if (numbers.IsDoubtful(text) || (!type.IsFloat && CsvNumbers.MayHaveThousands(text)))
        {
            throw new FormatException(
                $"{location.Name}: {CsvNumbers.Objection(text, type.IsFloat ? $"{type}#{text.Replace(',', '.')}" : null)}"
            );
        }

        if (Decimals().Match(text) is { Success: true } number)
        {
            text = !type.IsFloat && number.Groups["zeros"].Success ? number.Groups["whole"].Value : text.Replace(',', '.');
        }

        return location.Parse(
            (type == ScalarType.Bool ? text.ToUpperInvariant() : null) switch
            {
                "ON" => "1",
                "OFF" => "0",
                _ => text,
            }
        );
    }

    private static double? NotFinite(string text) =>
        text.ToUpperInvariant() switch
        {
            "NAN" => BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0000),
            "INFINITY" => double.PositiveInfinity,
            "-INFINITY" => double.NegativeInfinity,
            _ => null,
        };

    [GeneratedRegex(
        @"^(?!(true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ \-]*[0-9][0-9 \-]*)\z)\p{L}[\p{L}0-9 _\-]*(?<! )\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex PlainText();

    [GeneratedRegex("[,;\"]")]
    private static partial Regex CellEnd();

    [GeneratedRegex(@"^(?<whole>[+-]?[0-9]+)[.,]((?<zeros>0+)|[0-9]+([Ee][+-]?[0-9]+)?)\z")]
    private static partial Regex Decimals();
}
