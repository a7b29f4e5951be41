using System.Text.RegularExpressions;
using System.Xml;

namespace NanoPlc.Compiler;

/// <summary>How any XML file is read. Nothing outside the file is ever opened.</summary>
internal static partial class SafeXml
{
    /// <summary>To be asked first: the reader checks all of a tag's attributes against each other before it shows the first.</summary>
    public static (SourceSpan Span, string Message)? CrowdedTagOf(SourceFile file) =>
        CrowdedTag().Match(file.Text) is { Success: true } crowded
            ? (new SourceSpan(file, crowded.Index, 1), $"an element has at most {Limits.XmlAttributes} attributes")
            : null;

    public static XmlReader Open(SourceFile file, bool keepsBlanks = true) =>
        XmlReader.Create(
            new StringReader(file.Text),
            new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Prohibit,
                XmlResolver = null,
                IgnoreComments = true,
                IgnoreProcessingInstructions = true,
                IgnoreWhitespace = !keepsBlanks,
            }
        );

    public static (SourceSpan Span, string Message) Explain(SourceFile file, XmlException failure) =>
        (failure.LineNumber == 0 ? file.Text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) : -1) is >= 0 and var doctype
            ? (
                new SourceSpan(file, doctype, "<!DOCTYPE".Length),
                "a DTD is not allowed, as its entities could read other files; remove the DOCTYPE"
            )
            : (
                file.SpanAt(failure.LineNumber, failure.LinePosition),
                $"this is not well-formed XML: {Position().Replace(failure.Message, string.Empty)}"
            );

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex Position();

    [GeneratedRegex("""<(?>[\w:.-]+)(?>\s+[^\s=<>]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){101}""")]
    private static partial Regex CrowdedTag();
}
