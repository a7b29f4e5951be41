namespace NanoPlc.Language;

/// <summary>What a name means. All of it is plain text, and much of it the user's.</summary>
/// <param name="Span">The name.</param>
/// <param name="Heading">Its declaration, on one line.</param>
/// <param name="Notes">Its comment or help, and what else there is to say.</param>
/// <param name="Parts">Its pins, members or values, one a line.</param>
internal sealed record Explanation(SourceSpan Span, string Heading, IReadOnlyList<string> Notes, IReadOnlyList<string> Parts);
