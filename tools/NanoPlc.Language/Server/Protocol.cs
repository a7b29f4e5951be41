using System.Text.Json.Nodes;

namespace NanoPlc.Language;

// The messages of the Language Server Protocol 3.17, as far as they are used. Lines and UTF-16 units count from 0.
internal sealed record Position(int Line, int Character)
{
    public static Position Of(SourceFile file, int offset)
    {
        var at = new SourceSpan(file, Math.Min(offset, file.Text.Length), 0);
        return new(at.Line - 1, at.Column - 1);
    }

    /// <summary>A place beyond the end of its line or of the text is that end.</summary>
    public int OffsetIn(string text)
    {
        int start = 0;
        for (int line = 0; line < Line; line++)
        {
            if ((start = text.IndexOf('\n', start) + 1) == 0)
            {
                return text.Length;
            }
        }

        int end = text.IndexOf('\n', start) is >= 0 and var found ? found : text.Length;
        return start + Math.Clamp(Character, 0, end - start);
    }
}

internal sealed record TextRange(Position Start, Position End)
{
    public static TextRange Of(SourceSpan span) => new(Position.Of(span.File, span.Start), Position.Of(span.File, span.End));
}

internal sealed record FileRange(string Uri, TextRange Range);

internal sealed record DocumentId(string Uri, int? Version = null);

internal sealed record DocumentItem(string Uri, string Text, int? Version = null);

internal sealed record TextChange(string Text, TextRange? Range = null);

internal sealed record InitializeParams(JsonObject? Capabilities = null);

internal sealed record OpenParams(DocumentItem TextDocument);

internal sealed record ChangeParams(DocumentId TextDocument, TextChange[] ContentChanges);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record ReferenceContext(bool IncludeDeclaration = true);

internal sealed record PositionParams(DocumentId TextDocument, Position Position, ReferenceContext? Context = null);

internal sealed record ProblemItem(TextRange Range, int Severity, string Code, string Message, string Source = "nanoplc");

internal sealed record ProblemParams(string Uri, int? Version, IReadOnlyList<ProblemItem> Diagnostics);
