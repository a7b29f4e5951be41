using System.Text;
using System.Text.Unicode;

namespace NanoPlc.Images;

/// <summary>Reads text as editors save it: UTF-8, UTF-16, UTF-32 or a code page, with any line ends.</summary>
internal static class TextDecoder
{
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <param name="bytes">A whole file.</param>
    /// <param name="codePage">That of the user's files, if one is given. A file that shows its own encoding keeps that.</param>
    public static Encoding EncodingOf(byte[] bytes, Encoding? codePage)
    {
        if ((Array.Find(Marked, encoding => HasMark(bytes, encoding)) ?? UnmarkedUtf16(bytes)) is { } unicode)
        {
            return unicode;
        }

        var page = CodePages.OfXml(bytes) ?? codePage;

        // UTF-8 is common even beside a code page, and has the better claim to the letters of Latin-1, such as a degree sign.
        bool IsUtf8() => Utf8.IsValid(bytes) && !(FitsBoth(bytes, page) && bytes.AsSpan().ContainsAnyInRange<byte>(0xC4, 0xDF));
        return IsUtf8() ? Encoding.UTF8 : page ?? CodePages.Western;
    }

    public static string Decode(byte[] bytes, Encoding encoding) =>
        Plain(encoding.GetString(bytes.AsSpan(HasMark(bytes, encoding) ? encoding.Preamble.Length : 0)));

    /// <summary>With line feeds alone, and without the Ctrl-Z with which old DOS editors end a file.</summary>
    public static string Plain(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').TrimEnd('\x1A');

    public static bool HasMark(byte[] bytes, Encoding encoding) =>
        !encoding.Preamble.IsEmpty && bytes.AsSpan().StartsWith(encoding.Preamble);

    /// <summary>
    /// Whether bytes that are UTF-8 could as well be in a code page such as GBK, where one character in seven has the bytes of a
    /// European letter. Longer sequences of UTF-8 hardly come about by chance.
    /// </summary>
    public static bool FitsBoth(byte[] bytes, Encoding? page) =>
        page is { IsSingleByte: false } and not UTF8Encoding
        && !Ascii.IsValid(bytes)
        && !bytes.AsSpan().ContainsAnyInRange<byte>(0xE0, 0xFF)
        && Utf8.IsValid(bytes)
        && FirstStrayByte(bytes, page) == null;

    /// <summary>Where the bytes stop being text in an encoding.</summary>
    public static int? FirstStrayByte(byte[] bytes, Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            strict.GetCharCount(bytes);
            return null;
        }
        catch (DecoderFallbackException stray)
        {
            return Math.Clamp(stray.Index, 0, bytes.Length);
        }
    }

    // No other text has zeros, and here each ASCII character has one. Chinese comments may leave few of those.
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        int pairs = Math.Min(bytes.Length / 2, 32768);
        var (little, big) = (0, 0);
        for (int at = 0; at < pairs * 2; at += 2)
        {
            little += (bytes[at], bytes[at + 1]) is ( > 0 and < 0x80, 0) ? 1 : 0;
            big += (bytes[at], bytes[at + 1]) is (0, > 0 and < 0x80) ? 1 : 0;
        }

        int most = Math.Max(little, big);
        return most * (most < 8 ? 4 : 50) <= pairs ? null
            : little > big ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }
}
