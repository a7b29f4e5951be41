using System.Text.RegularExpressions;

namespace NanoPlc.Language;

/// <summary>The comment that belongs to a declaration: after it on its line, or on the lines just above.</summary>
internal static partial class Remarks
{
    private const int MostCharacters = 2000;
    private const int MostLines = 30;

    public static string Of(SourceSpan name)
    {
        if (!FileWords.IsCode(name.File.Name) || name.Length == 0)
        {
            return XmlComments.OfVariable(name) ?? string.Empty;
        }

        // The library's other comments are for those who work on it.
        bool isStandard = Prelude.Holds(name);
        string text = After(name, isStandard) ?? Above(name, isStandard);
        return isStandard ? Plain(text) : text[..Math.Min(text.Length, MostCharacters)];
    }

    /// <summary>A help line without the links and the marks of the reference pages.</summary>
    public static string Plain(string help) => Link().Replace(help, "$1").Replace("`", string.Empty, StringComparison.Ordinal);

    private static string? After(SourceSpan name, bool isStandard)
    {
        int end = name.File.Line(name.Line).End;

        // With no more characters than it may report faults, the lexer cannot give up.
        var rest = name with { Length = Math.Min(end - name.Start, Limits.Diagnostics) };
        var tokens = new Lexer(rest, new DiagnosticBag()).Read();
        return tokens
            .Zip(tokens.Skip(1), (token, next) => name.File.Text[token.Span.End..(next.Kind == TokenKind.End ? end : next.Span.Start)])
            .Select(gap => CommentIn(gap, isStandard))
            .FirstOrDefault(comment => comment != null);
    }

    private static string Above(SourceSpan name, bool isStandard)
    {
        var file = name.File;
        if (name.Column > MostCharacters || file.Text.AsSpan(file.Line(name.Line).Start..name.Start).ContainsAny(";(:"))
        {
            return string.Empty;
        }

        var lines = Enumerable.Range(1, Math.Min(name.Line - 1, MostLines)).Select(back => file.Line(name.Line - back).Text).ToList();
        bool isBlock = lines is [var last, ..] && last.TrimEnd().EndsWith("*)", StringComparison.Ordinal);
        int opening = isBlock ? lines.FindIndex(line => line.Contains("(*", StringComparison.Ordinal)) : -1;
        return opening > 0
            ? CommentIn(string.Join(' ', lines[..(opening + 1)].Select(line => line.Trim()).Reverse()), isStandard) ?? string.Empty
            : string.Join(' ', lines.Select(line => CommentIn(line, isStandard)).TakeWhile(comment => comment != null).Reverse());
    }

    private static string? CommentIn(string text, bool isStandard) =>
        Comment().Match(text) is { Success: true } match && (!isStandard || match.Groups["slashes"].Length > 2)
            ? match.Groups["text"].Value.Trim()
            : null;

    [GeneratedRegex(@"^\s*(?:(?<slashes>//+)(?<text>.*)|\(\*(?<text>.*?)\*\)\s*$|/\*(?<text>.*?)\*/\s*$)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\[((?:`[^`]*`|[^\[\]`])+)\]\([^)]*\)")]
    private static partial Regex Link();
}
