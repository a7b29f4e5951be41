namespace NanoPlc.Images;

/// <summary>A user's file: its bytes as saved, and its text with plain line ends.</summary>
public sealed class SourceFile
{
    private readonly List<int> _lineStarts = [0];

    /// <param name="path">The path to show in messages.</param>
    /// <param name="name">The path within the project, with forward slashes.</param>
    /// <param name="bytes">The content.</param>
    public SourceFile(string path, string name, byte[] bytes)
    {
        Path = path;
        Name = name;
        Bytes = bytes;
        Text = TextDecoder.Decode(bytes);
        for (int at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            _lineStarts.Add(at + 1);
        }
    }

    public string Path { get; }

    public string Name { get; }

    public byte[] Bytes { get; }

    public string Text { get; }

    public int LineCount => _lineStarts.Count;

    /// <summary>The line, counted from 1, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        int index = _lineStarts.BinarySearch(offset);
        return index < 0 ? ~index : index + 1;
    }

    /// <summary>The bytes of text that is to be added to the file.</summary>
    public byte[] Encode(string text) => TextDecoder.EncodeLike(Bytes, text);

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
