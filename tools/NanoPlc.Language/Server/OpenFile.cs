namespace NanoPlc.Language;

/// <summary>A file as the editor has it.</summary>
/// <param name="Uri">As the editor spells it.</param>
/// <param name="Path">Its full path; or its URI, if it is not on disk.</param>
/// <param name="Text">With plain line ends, which moves no position.</param>
/// <param name="Version">The editor's count.</param>
internal sealed record OpenFile(string Uri, string Path, string Text, int? Version)
{
    public static StringComparer Paths { get; } = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public bool IsOnDisk => Path != Uri && File.Exists(Path);

    public static string PathOf(string uri) =>
        FileUris.PathOf(uri, OperatingSystem.IsWindows()) is { } path ? System.IO.Path.GetFullPath(path) : uri;

    public static OpenFile Of(DocumentItem item) => new(item.Uri, PathOf(item.Uri), TextDecoder.Plain(item.Text), item.Version);

    public OpenFile With(TextChange change)
    {
        var (start, end) = change.Range is { } range ? (range.Start.OffsetIn(Text), range.End.OffsetIn(Text)) : (0, Text.Length);
        return this with
        {
            Text = string.Concat(Text.AsSpan(0, Math.Min(start, end)), TextDecoder.Plain(change.Text), Text.AsSpan(Math.Max(start, end))),
        };
    }
}
