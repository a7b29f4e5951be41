using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Images;

/// <summary>A sign that a file's text is not what its author saw.</summary>
/// <param name="Span">The first place that shows it.</param>
/// <param name="Message">The cause, and the fix.</param>
/// <param name="IsMild">Whether the text is still more likely right than wrong.</param>
public sealed partial record TextDoubt(SourceSpan Span, string Message, bool IsMild = false)
{
    private const int MostShown = 12;

    private static readonly string[] Suspects = ["gbk", "shift_jis", "windows-1251"];

    internal static TextDoubt? Of(SourceFile file)
    {
        byte[] bytes = file.Bytes;
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return new(new SourceSpan(file, 0, 0), "this is a workbook or a document, and no plain text; save it as CSV or as text");
        }

        var stated = CodePages.OfXml(bytes) ?? file.CodePage;
        return TextDecoder.FirstStrayByte(bytes, file.Encoding) is { } stray ? Damaged(file, stray)
            : stated == null && file.Encoding.Equals(CodePages.Western) ? Foreign(file)
            : TextDecoder.FitsBoth(bytes, stated) && (file.Encoding.Equals(stated) || file.Encoding is UTF8Encoding)
                ? Twofold(file, stated!)
            : null;
    }

    private static string Start(string text) => string.Concat(text.EnumerateRunes().TakeWhile(letter => !IsEnd(letter)).Take(MostShown));

    private static bool IsEnd(Rune letter) => letter.Value is '\n' or '\r' or '\'' or '"' or ' ' or ',' or ';';

    private static TextDoubt Damaged(SourceFile file, int stray) =>
        new(
            new SourceSpan(file, Math.Min(TextDecoder.Decode(file.Bytes[..stray], file.Encoding).Length, file.Text.Length), 0),
            $"the file is read as {CodePages.NameOf(file.Encoding)}, and these bytes are not; type this again, or save the file as UTF-8"
        );

    private static TextDoubt? Foreign(SourceFile file)
    {
        if (NotWestern().Match(file.Text) is not { Success: true } odd)
        {
            return null;
        }

        var span = new SourceSpan(file, odd.Index, odd.Length);
        byte[] bytes = CodePages.Western.GetBytes(file.Text[odd.Index..Math.Min(file.Line(span.Line).End, odd.Index + (4 * MostShown))]);
        var readings = Suspects
            .Where(name => TextDecoder.FirstStrayByte(file.Bytes, CodePages.Named(name)) == null)
            .Select(name => $"'{Start(CodePages.Named(name).GetString(bytes))}' in {name}");
        return new(
            span,
            $"the file is not Unicode, and this does not look like windows-1252{string.Concat(readings.Select((each, at) => (at == 0 ? ": it is " : ", or ") + each))}; "
                + "name its code page, as with encoding = \"gbk\" under [plc] or with --encoding, or save it as UTF-8"
        );
    }

    private static TextDoubt Twofold(SourceFile file, Encoding page)
    {
        int first = file.Bytes.AsSpan().IndexOfAnyExceptInRange<byte>(0, 0x7F);
        string In(Encoding encoding) =>
            $"'{Start(encoding.GetString(file.Bytes, first, Math.Min(file.Bytes.Length - first, 4 * MostShown)))}' in {CodePages.NameOf(encoding)}";
        return new(
            new SourceSpan(file, file.Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'), 1),
            $"this is read as {In(file.Encoding)}, but could be {In(file.Encoding.Equals(page) ? Encoding.UTF8 : page)}; save the file as UTF-8 with a byte-order mark",
            IsMild: true
        );
    }

    // Western text has its accents one or two at a time, within words of ASCII. Other scripts have long runs of high bytes.
    [GeneratedRegex(
        """
            (?<![^\x00-\x7F\xA0]) (?=[^\x00-\x7F\xA0])
            (?:
                [^\x00-\x7F]{0,3} [\x81\x8D\x8F\x90\x9Dƒ˜ˆ]                                 # unused or rare, and common in Shift-JIS
              | [ÂÃ] [\xA1-\xBF] (?![^\x00-\x7F])                                          # UTF-8 in a file that is not
              | [‚„†‡‰Š‹ŒŽ‘’“”•–—™š›œžŸ] [\\|{~^_@`]                                       # a second byte that is punctuation
              | [^\x00-\x7F] \\ $                                                          # one that would join two lines of C
              | (?! (?<same>\P{L}) \k<same>+ (?![^\x00-\x7F\xA0])                          # not a rule of dashes,
                  | [äöüßÄÖÜ]{3,} (?![^\x00-\x7F\xA0])                                     # a test of umlauts,
                  | (?=[^\x00-\x7F]{0,2}[À-ÿšžœŠŽŒ]) (?:(?<=[A-Za-z])[^\x00-\x7F\xA0]{2,3}(?![^\x00-\x7F\xA0])|[^\x00-\x7F\xA0]{2,3}[A-Za-z])  # or part of a word
                ) [^\x00-\x7F\xA0]{2,}
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline
    )]
    private static partial Regex NotWestern();
}
