using System.Text;

namespace NanoPlc.Images;

/// <summary>A user's file: its bytes as saved, and its text with plain line ends.</summary>
public sealed class SourceFile
{
    private readonly List<int> _lineStarts = [0];
    private byte[]? _bytes;

    /// <param name="path">The path to show in messages.</param>
    /// <param name="name">The path within the project, with forward slashes.</param>
    /// <param name="bytes">The content.</param>
    /// <param name="codePage">What it is in unless it is Unicode; else Windows-1252.</param>
    public SourceFile(string path, string name, byte[] bytes, Encoding? codePage = null)
        : this(path, name, TextDecoder.EncodingOf(bytes, codePage), bytes, null) => CodePage = codePage;

    private SourceFile(string path, string name, Encoding encoding, byte[]? bytes, string? text)
    {
        (Path, Name, Encoding, _bytes) = (path, name, encoding, bytes);
        Text = text ?? TextDecoder.Decode(bytes!, encoding);
        for (int at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            _lineStarts.Add(at + 1);
        }
    }

    public string Path { get; }

    public string Name { get; }

    public byte[] Bytes => _bytes ??= BytesOf(Text);

    public string Text { get; }

    public int LineCount => _lineStarts.Count;

    /// <summary>That which was given for it, and holds unless it is Unicode or declares its own.</summary>
    internal Encoding? CodePage { get; }

    /// <summary>That which its bytes are taken to be in.</summary>
    internal Encoding Encoding { get; }

    /// <summary>A text that has been decoded already, or was never in a file.</summary>
    public static SourceFile OfText(string name, string text) => OfText(name, name, text);

    /// <inheritdoc cref="OfText(string, string)"/>
    public static SourceFile OfText(string path, string name, string text) => new(path, name, Encoding.UTF8, null, TextDecoder.Plain(text));

    /// <summary>In UTF-8. Unless it is plain ASCII it has a byte-order mark, so that no reader takes it for a code page.</summary>
    public static byte[] BytesOf(string text) =>
        Encoding.UTF8.GetBytes(text.AsSpan().ContainsAnyExceptInRange('\x01', '\x7F') ? '\uFEFF' + text : text);

    /// <summary>The same bytes, as a project with that code page reads them.</summary>
    public SourceFile In(Encoding? codePage) => Equals(codePage, CodePage) ? this : new(Path, Name, Bytes, codePage);

    internal SourceFile Renamed(string name) => name == Name ? this : new(Path, name, Bytes, CodePage);

    /// <summary>Null unless its text may not be what its author saw.</summary>
    public TextDoubt? Doubt() => TextDoubt.Of(this);

    /// <summary>The line, counted from 1, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        int index = _lineStarts.BinarySearch(offset);
        return index < 0 ? ~index : index + 1;
    }

    /// <summary>The bytes of the file with another text, in its own encoding and with its own line ends.</summary>
    /// <exception cref="FormatException">The file's encoding cannot hold the text, or the file is not all text.</exception>
    public byte[] Rewritten(string text) => Rewriter.Rewrite(this, text);

    /// <summary>A line without its end.</summary>
    public SourceSpan Line(int line)
    {
        int start = _lineStarts[line - 1];
        return new SourceSpan(this, start, (line < LineCount ? _lineStarts[line] - 1 : Text.Length) - start);
    }

    public SourceSpan SpanAt(int line, int column)
    {
        var whole = Line(Math.Clamp(line, 1, LineCount));
        return new SourceSpan(this, whole.Start + Math.Clamp(column - 1, 0, whole.Length), 0);
    }
}
