using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Spells keys and values in TOML.</summary>
internal static partial class TomlLiteral
{
    public static string Key(string name) => Bare().IsMatch(name) ? name : Text(name);

    public static string Text(string text) => $"\"{string.Concat(text.EnumerateRunes().Select(rune => Escaped(rune.ToString())))}\"";

    public static string List(IEnumerable<string> literals) => $"[{string.Join(", ", literals)}]";

    public static string Table(IEnumerable<(string Key, string Literal)> pairs) =>
        $"{{ {string.Join(", ", pairs.Select(pair => $"{Key(pair.Key)} = {pair.Literal}"))} }}";

    public static string Number(double number) => (number + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>Null unless it is a number. One that TOML would not take as typed, such as .5 or 16#FF, is spelt anew.</summary>
    public static string? Number(string typed) =>
        AsTomlHasIt().IsMatch(typed) ? typed
        : Hexadecimal().Match(typed) is { Success: true } hex ? $"0x{hex.Groups[1].Value}"
        : double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? Number(number)
        : null;

    // The compiler reads U+FFFD as a sign of a wrong encoding.
    private static string Escaped(string letter) =>
        letter switch
        {
            "\"" or "\\" => $"\\{letter}",
            [var only] when char.IsControl(only) || only is '\uFFFD' or '\uFEFF' => $"\\u{(int)only:X4}",
            _ => letter,
        };

    [GeneratedRegex(@"^[A-Za-z0-9_-]+\z")]
    private static partial Regex Bare();

    [GeneratedRegex(@"^[+-]?(0|[1-9](_?[0-9]){0,17})(\.[0-9]+)?([eE][+-]?[0-9]{1,2})?\z")]
    private static partial Regex AsTomlHasIt();

    [GeneratedRegex(@"^(?:0[xX]|16#)([0-9A-Fa-f](?:_?[0-9A-Fa-f]){0,14})\z")]
    private static partial Regex Hexadecimal();
}
