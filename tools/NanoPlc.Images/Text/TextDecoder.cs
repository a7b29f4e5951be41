using System.Text;
using System.Text.Unicode;

namespace NanoPlc.Images;

/// <summary>Reads text as editors save it: UTF-8, UTF-16 or UTF-32, else Windows-1252, with any line ends.</summary>
internal static class TextDecoder
{
    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), WithoutMark(bytes), detectEncodingFromByteOrderMarks: true);

        // Old DOS editors end a file with Ctrl-Z.
        return reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').TrimEnd('\x1A');
    }

    /// <summary>Text as it is to be added to these bytes: in their encoding, and with their line ends.</summary>
    public static byte[] EncodeLike(byte[] bytes, string text)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), WithoutMark(bytes), detectEncodingFromByteOrderMarks: true);
        string lineEnd = reader.ReadToEnd().Contains('\r', StringComparison.Ordinal) ? "\r\n" : "\n";
        return reader.CurrentEncoding.GetBytes(text.Replace("\n", lineEnd, StringComparison.Ordinal));
    }

    /// <summary>The encoding that <see cref="Decode"/> takes the bytes to be in.</summary>
    public static Encoding EncodingOf(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), WithoutMark(bytes), detectEncodingFromByteOrderMarks: true);
        reader.Peek();
        return reader.CurrentEncoding;
    }

    private static Encoding WithoutMark(byte[] bytes)
    {
        // The reader would take the start of this mark for that of UTF-16.
        if (bytes is [0xFF, 0xFE, 0, 0, ..])
        {
            return Encoding.UTF32;
        }

        // Program text is mostly ASCII, so in UTF-16 most of every other byte is zero.
        int pairs = Math.Min(bytes.Length / 2, 2048);
        int ZerosAt(int parity) => Enumerable.Range(0, pairs).Count(pair => bytes[(pair * 2) + parity] == 0);
        int even = ZerosAt(0);
        int odd = ZerosAt(1);
        if (Math.Max(even, odd) * 4 > pairs)
        {
            return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
