using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Images;

/// <summary>Gives a file a new text, and keeps its encoding, its byte-order mark and each line's end.</summary>
internal static partial class Rewriter
{
    public static byte[] Rewrite(SourceFile file, string text)
    {
        if (text == file.Text)
        {
            return file.Bytes;
        }

        var encoding = file.Encoding;
        string raw = encoding.GetString(file.Bytes);
        if (!encoding.GetBytes(raw).AsSpan().SequenceEqual(file.Bytes))
        {
            throw new FormatException($"{file.Name} has bytes that are not {CodePages.NameOf(encoding)}, and saving would lose them");
        }

        string mark = raw.StartsWith('\uFEFF') ? "\uFEFF" : string.Empty;
        string body = raw[mark.Length..].TrimEnd('\x1A');
        byte[] bytes = encoding.GetBytes(mark + WithLineEnds(text, body) + raw[(mark.Length + body.Length)..]);

        // With no mark the encoding is a guess, which the new text may overturn.
        if (encoding is UTF8Encoding && mark.Length == 0 && TextDecoder.FitsBoth(bytes, file.CodePage))
        {
            bytes = [.. encoding.Preamble, .. bytes];
        }

        string read = TextDecoder.Decode(bytes, TextDecoder.EncodingOf(bytes, file.CodePage));
        if (read != text && text.Length > 0)
        {
            int at = Math.Min(read.AsSpan().CommonPrefixLength(text), text.Length - 1);
            throw new FormatException(
                $"{file.Name}:{text.AsSpan(0, at).Count('\n') + 1}: the file is saved as {CodePages.NameOf(encoding)}, which cannot hold '{SourceSpan.Printable(text[at..(at + 1)])}' here; remove it, or convert the file to UTF-8"
            );
        }

        return bytes;
    }

    private static string WithLineEnds(string text, string old)
    {
        string[] pieces = LineEnd().Split(old);
        string[] lines = text.Split('\n');
        var ends = pieces.Chunk(2).Where(pair => pair.Length == 2).ToList();
        string usual = ends.CountBy(pair => pair[1]).OrderByDescending(end => end.Value).FirstOrDefault().Key ?? "\n";
        var known = ends.GroupBy(pair => pair[0])
            .ToDictionary(group => group.Key, group => new Queue<string>(group.Select(pair => pair[1])));
        var result = new StringBuilder();
        foreach (string line in lines[..^1])
        {
            string end = known.TryGetValue(line, out var own) && own.TryDequeue(out string? kept) ? kept : usual;

            // A lone CR and the LF of an empty line would be read as one end.
            result.Append(line).Append(end == "\n" && result is [.., '\r'] ? "\r" : end);
        }

        return result.Append(lines[^1]).ToString();
    }

    [GeneratedRegex("(\r\n|\r|\n)")]
    private static partial Regex LineEnd();
}
