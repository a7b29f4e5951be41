using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Images;

/// <summary>Reads IEC 61131-3 literals, for programs and for the command line. A failure is a <see cref="FormatException"/> that says why.</summary>
public static partial class Literal
{
    internal const int MaxLength = 100;

    public static PlcValue Parse(string text)
    {
        const string TextPrefix = "STRING#";
        if (text[(text.StartsWith(TextPrefix, StringComparison.OrdinalIgnoreCase) ? TextPrefix.Length : 0)..] is ['\'' or '"', ..] quoted)
        {
            return new PlcValue(ScalarType.Text, 0, TextLiteral.Read(quoted));
        }

        if (text.Length > MaxLength)
        {
            throw new FormatException($"a literal has at most {MaxLength} characters");
        }

        string upper = text.ToUpperInvariant();
        if (upper is "TRUE" or "FALSE")
        {
            return new PlcValue(ScalarType.Bool, upper == "TRUE" ? 1 : 0);
        }

        int hash = text.IndexOf('#', StringComparison.Ordinal);
        if (hash <= 0 || !char.IsLetter(text[0]))
        {
            return ParseNumber(text);
        }

        var type = TypeOfPrefix(text[..hash])
            ?? throw new FormatException($"'{text[..hash]}#' does not start a literal of a supported type");
        return type.IsTemporal ? TimeLiteral.Read(type, text) : Fit(Parse(text[(hash + 1)..]), type);
    }

    /// <summary>The type that the word before a '#' gives to a literal.</summary>
    public static ScalarType? TypeOfPrefix(string prefix) =>
        prefix switch
        {
            "T" or "t" => ScalarType.Time,
            "D" or "d" => ScalarType.Date,

            // The KS manual's.
            "B" or "b" => ScalarType.Byte,
            "W" or "w" => ScalarType.Word,
            "DW" or "dw" => ScalarType.DWord,
            "I" or "i" => ScalarType.Int,
            "DI" or "di" => ScalarType.DInt,
            _ => ScalarType.Named(prefix),
        };

    /// <summary>Gives a literal the type that is wanted, if that does not change what it says.</summary>
    public static PlcValue Fit(PlcValue value, ScalarType type)
    {
        if (value.Type == type)
        {
            return value;
        }

        if (type.IsFloat && value.Type.IsNumber && (value.Type != ScalarType.LReal || !type.IsReal))
        {
            // From the digits where there are some, as rounding twice could go the wrong way.
            string? digits = value.Type.IsInteger ? value.Number.ToString(CultureInfo.InvariantCulture) : value.Text;
            double number = digits == null ? value.LongReal : double.Parse(digits, CultureInfo.InvariantCulture);
            var fitted =
                type.IsReal && digits != null ? PlcValue.Of(float.Parse(digits, CultureInfo.InvariantCulture)) : PlcValue.Of(number, type);
            return double.IsFinite(fitted.LongReal) || !double.IsFinite(number)
                ? fitted
                : throw new FormatException($"{digits ?? value.ToString()} does not fit {type}");
        }

        if (!value.Type.IsInteger)
        {
            throw new FormatException($"{value} is {value.Type}, and {type} is needed");
        }

        if (type.IsTemporal && type != ScalarType.Time)
        {
            throw new FormatException($"{type} is needed, such as {new PlcValue(type, 0)}");
        }

        return type.Holds(value.Number)
            ? value with
            {
                Type = type,
            }
            : throw new FormatException($"{value} does not fit {type} ({type.Min} to {type.Max})");
    }

    private static PlcValue ParseNumber(string text)
    {
        if (ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ulong whole) && char.IsAsciiDigit(text[^1]))
        {
            return new PlcValue(ScalarType.AnyInt, whole);
        }

        string plain = text.Replace("_", string.Empty, StringComparison.Ordinal);
        if (Integer().Match(plain) is { Success: true } match)
        {
            int radix = match.Groups["radix"].Success ? int.Parse(match.Groups["radix"].Value, CultureInfo.InvariantCulture) : 10;
            Int128 value = 0;
            foreach (char digit in match.Groups["digits"].Value.ToUpperInvariant())
            {
                int weight = "0123456789ABCDEF".IndexOf(digit, StringComparison.Ordinal);
                if (weight >= radix)
                {
                    throw new FormatException($"'{digit}' is not a digit in base {radix}");
                }

                value = (value * radix) + weight;
                if (value > ulong.MaxValue)
                {
                    throw new FormatException($"{text} does not fit any integer type");
                }
            }

            return new PlcValue(ScalarType.AnyInt, plain[0] == '-' ? -value : value);
        }

        if (!RealNumber().IsMatch(plain))
        {
            throw new FormatException($"'{text}' is not a literal such as 42, 16#FF, 1.5, TRUE or T#2s");
        }

        double real = double.Parse(plain, CultureInfo.InvariantCulture);
        return double.IsFinite(real)
            ? PlcValue.Of(real, ScalarType.AnyReal) with
            {
                Text = plain,
            }
            : throw new FormatException($"{text} does not fit LREAL");
    }

    [GeneratedRegex(@"^[+-]?(?:(?<radix>2|8|10|16)#(?<digits>[0-9A-Fa-f]+)|(?<digits>[0-9]+))\z")]
    private static partial Regex Integer();

    [GeneratedRegex(@"^[+-]?[0-9]+(\.[0-9]+)?([Ee][+-]?[0-9]+)?\z")]
    private static partial Regex RealNumber();
}
