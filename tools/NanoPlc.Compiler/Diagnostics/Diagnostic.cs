namespace NanoPlc.Compiler;

/// <summary>An error or a warning about a place in the user's files.</summary>
public sealed record Diagnostic(Problem Problem, SourceSpan Span, string Message)
{
    public bool IsError => Problem < Problem.Narrowing;

    public string Code => $"NP{(int)Problem:D4}";

    /// <summary>Null if the file's text is surely what its author saw.</summary>
    /// <param name="file">A user's file.</param>
    /// <param name="isOnlyWarning">For a vendor's file, which users cannot mend.</param>
    public static Diagnostic? OfEncoding(SourceFile file, bool isOnlyWarning = false) =>
        file.Doubt() is { } doubt
            ? new(doubt.IsMild || isOnlyWarning ? Problem.DoubtfulEncoding : Problem.Encoding, doubt.Span, doubt.Message)
            : null;

    /// <summary>The message, then the source line and a caret.</summary>
    public override string ToString()
    {
        const int MaxMessageLength = 600;
        string message = Message.Length > MaxMessageLength ? Message[..MaxMessageLength] + "..." : Message;
        string heading = $"{Span}: {(IsError ? "error" : "warning")} {Code}: {SourceSpan.Printable(message)}";
        return Span.File.Text.Length == 0 ? heading : heading + Environment.NewLine + Span.Excerpt();
    }
}
