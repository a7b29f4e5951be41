using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Fuzz;

/// <summary>Changes a text by whole tokens and lines, so that much of it still parses.</summary>
/// <param name="words">Those that the parser knows.</param>
internal sealed partial class TextMutator(IReadOnlyList<string> words)
{
    private static readonly string[] Numbers = (
        "0 1 2 3 7 8 15 16 17 31 32 33 63 64 65 100 127 128 255 256 257 1000 1024 7999 8000 32000 32767 32768 65535 65536 1000000 "
        + "16777216 1073741824 2147483647 2147483648 4294967295 4294967296 9223372036854775807 9223372036854775808 "
        + "18446744073709551615 18446744073709551616 99999999999999999999999999999999 -1 -2 -128 -32768 -2147483648 "
        + "-9223372036854775808 0.0 0.5 -0.0 1e-9 1e9 3.5e38 1e308 1e309 5e-324 nan inf 0x7FFFFFFF 0xFFFFFFFF 0xFFFFFFFFFFFFFFFF 16#FFFFFFFF"
    ).Split(' ');

    private static readonly string[] Signs =
    [
        .. @"( ) [ ] { } , ; : . .. := => = <> < <= > + - * / ** % ^ & | ! ~ ? # ## $ ' "" \ (* *) /* */ // == << >> ++ -> && || [0] .0 ()".Split(
            ' '
        ),
        "\n",
        "\0",
        "\u00C3\u00A9",
        "\u00F0\u009F\u0098\u0080",
    ];

    public byte[] Mutate(byte[] input, byte[] other, Random random) =>
        random.Next(25) == 0
            ? ByteMutator.Mutate(input, other, random)
            : Encoding.Latin1.GetBytes(Mutate(Encoding.Latin1.GetString(input), Encoding.Latin1.GetString(other), random));

    public string Mutate(string text, string other, Random random)
    {
        for (int changes = 1 + random.Next(random.Next(1, 5)); changes > 0; changes--)
        {
            text = random.Next(3) == 0 ? ChangeLines(text, other, random) : ChangeTokens(text, other, random);
        }

        return text;
    }

    private static T Any<T>(IReadOnlyList<T> choices, Random random) => choices[random.Next(choices.Count)];

    private static List<Range> TokensOf(string text)
    {
        List<Range> tokens = [];
        foreach (var match in Token().EnumerateMatches(text))
        {
            // A remark is the bulk of many seeds, and changing it changes nothing.
            if (!text.AsSpan(match.Index).StartsWith("//"))
            {
                tokens.Add(match.Index..(match.Index + match.Length));
            }
        }

        return tokens is [] ? [0..0] : tokens;
    }

    private static string ChangeLines(string text, string other, Random random)
    {
        List<string> lines = [.. text.Split('\n')];
        string[] donor = (random.Next(2) == 0 ? text : other).Split('\n');
        int at = random.Next(lines.Count);
        int choice = random.Next(4);
        if (choice < 2)
        {
            lines.RemoveRange(at, Math.Min(lines.Count - at, 1 + random.Next(1 << random.Next(5))));
        }

        if (choice > 0)
        {
            lines.InsertRange(at, donor.Skip(random.Next(donor.Length)).Take(1 + random.Next(1 << random.Next(5))));
        }

        return string.Join('\n', lines);
    }

    private static string Run(string text, List<Range> tokens, int first, Random random) =>
        text[tokens[first].Start..tokens[Math.Min(tokens.Count - 1, first + random.Next(1 << random.Next(4)))].End];

    private string ChangeTokens(string text, string other, Random random)
    {
        var tokens = TokensOf(text);
        int at = random.Next(tokens.Count);
        string old = random.Next(4) == 0 ? Run(text, tokens, at, random) : text[tokens[at]];
        string Borrowed(string donor) => TokensOf(donor) is var all ? Run(donor, all, random.Next(all.Count), random) : string.Empty;
        string fresh = random.Next(16) switch
        {
            0 => string.Empty,
            1 => string.Concat(Enumerable.Repeat(old, 2 + random.Next(1 << random.Next(8)))),
            2 => Borrowed(text),
            3 => Borrowed(other),
            4 => $"{Any(words, random)} {old}",
            5 => old + Any(Signs, random) + Borrowed(text),
            6 => Any(Signs, random) + old,
            7 => $"{Any(words, random)}({old})",
            _ => Like(old, text, other, random),
        };
        int start = tokens[at].Start.Value;
        return text[..start] + fresh + text[(start + old.Length)..];
    }

    // Another token of the same kind.
    private string Like(string token, string text, string other, Random random)
    {
        if (Digits().IsMatch(token) && (char.IsAsciiDigit(token[0]) || random.Next(2) == 0))
        {
            return Digits().Replace(token, Any(Numbers, random), 1);
        }

        if (token is not [var first, ..] || !char.IsAsciiLetter(first))
        {
            return Any(Signs, random);
        }

        string donor = random.Next(4) == 0 ? other : text;
        var names = TokensOf(donor).FindAll(range => donor.AsSpan(range) is [var letter, ..] && char.IsAsciiLetter(letter));
        return random.Next(8) switch
        {
            0 => Any(Numbers, random),
            < 4 => Any(words, random),
            _ => names is [] ? token : donor[Any(names, random)],
        };
    }

    [GeneratedRegex(@"//.*|\d+\.\d+|\w+(?:-[a-z]+)*|:=|=>|\.\.|[<>=!]=|<>|\S")]
    private static partial Regex Token();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
