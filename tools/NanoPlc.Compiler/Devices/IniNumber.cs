using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>The numbers of CiA 306: decimal, hexadecimal after 0x, and octal after 0.</summary>
internal static class IniNumber
{
    private const int LongestSum = 100;

    public static string WithoutComment(string text) => text.Split([";", "//"], 2, StringSplitOptions.None)[0].Trim();

    public static bool IsHex(string text) => text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);

    /// <summary>One number of up to 64 bits, with no sign.</summary>
    public static Int128? Parse(string text)
    {
        static Int128? In(NumberStyles style, string digits) =>
            ulong.TryParse(digits, style, CultureInfo.InvariantCulture, out ulong number) ? number : null;
        return text.ToUpperInvariant() switch
        {
            "TRUE" => 1,
            "FALSE" => 0,
            ['0', 'X', .. var digits] => In(NumberStyles.AllowHexSpecifier, digits),
            [.. var digits, 'H'] => In(NumberStyles.AllowHexSpecifier, digits),
            ['0', ..] when text.Length < 32 && text.All(digit => digit is >= '0' and <= '7') => text.Aggregate(
                Int128.Zero,
                (number, digit) => (number * 8) + (digit - '0')
            ),
            _ => In(NumberStyles.None, text),
        };
    }

    /// <summary>The sum of the numbers, and how often $NODEID is added to it.</summary>
    public static (Int128 Sum, int NodeIds)? Sum(string text)
    {
        if (text.Length > LongestSum)
        {
            return null;
        }

        (Int128 sum, int nodeIds) = (0, 0);
        string[] terms = text.Replace("-", "+-", StringComparison.Ordinal).Split('+', StringSplitOptions.TrimEntries);
        foreach (string term in terms is ["", _, ..] ? terms[1..] : terms)
        {
            var (sign, body) = term is ['-', .. var rest] ? (-1, rest.TrimStart()) : (1, term);
            if (body.TrimStart('$').Equals("NODEID", StringComparison.OrdinalIgnoreCase))
            {
                nodeIds += sign;
            }
            else if (Parse(body) is { } number)
            {
                sum += sign * number;
            }
            else
            {
                return null;
            }
        }

        return (sum, nodeIds);
    }
}
