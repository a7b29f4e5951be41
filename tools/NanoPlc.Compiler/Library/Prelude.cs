namespace NanoPlc.Compiler;

/// <summary>
/// The part of the standard library that is written in Structured Text. A program gets only what it calls, and its own
/// names come first. Names that start with two underscores are for the library alone.
/// </summary>
internal static class Prelude
{
    private const string Folder = "(standard)/";

    private static readonly Lazy<IReadOnlyList<FileSyntax>> Parsed = new(Parse);

    public static IReadOnlyList<FileSyntax> Files => Parsed.Value;

    /// <summary>The whole of the standard library.</summary>
    public static StandardLibrary Library { get; } = new(Parsed, StandardFunctions.Named, () => StandardFunctions.Names);

    public static bool Holds(SourceSpan span) => span.File.Name.StartsWith(Folder, StringComparison.Ordinal);

    // A file that has {TYPE} in it stands once for each of the wide integers.
    private static string Expanded(string text) =>
        !text.Contains("{TYPE}", StringComparison.Ordinal)
            ? text
            : string.Concat(
                new[] { ScalarType.DInt, ScalarType.UDInt, ScalarType.LInt, ScalarType.ULInt }.Select(type =>
                    new System.Text.StringBuilder(text)
                        .Replace("{TYPE}", type.Name)
                        .Replace("{MIN}", $"{type.Min}")
                        .Replace("{MAX}", $"{type.Max}")
                )
            );

    private static List<FileSyntax> Parse()
    {
        var diagnostics = new DiagnosticBag();
        List<FileSyntax> files = [.. EmbeddedSources.In(Folder, Expanded).Select(file => new DeclarationParser(file, diagnostics).File())];
        return diagnostics.ErrorCount == 0 ? files : throw new InvalidOperationException(string.Join('\n', diagnostics.Sorted));
    }
}
