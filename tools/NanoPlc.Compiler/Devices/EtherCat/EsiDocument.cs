using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Turns the bytes of an ESI file into elements. These files are too large for an <see cref="XmlTree"/>, but have its guards.</summary>
internal static partial class EsiDocument
{
    private const int Start = 16 * 1024;

    public static bool Recognises(SourceFile file) => Root().IsMatch(file.Text.AsSpan(0, Math.Min(file.Text.Length, Start)));

    /// <exception cref="FormatException">It is no ESI file, or is too large.</exception>
    public static XElement Read(SourceFile file)
    {
        FormatException Bad(int line, string cause) => new($"{file.Path}:{line}: {cause}");
        if (SafeXml.CrowdedTagOf(file) is var (crowded, objection))
        {
            throw Bad(crowded.Line, objection);
        }

        try
        {
            using (var reader = SafeXml.Open(file))
            {
                for (int count = 0; reader.Read(); count += reader.NodeType == XmlNodeType.Element ? 1 : 0)
                {
                    if (reader.Depth > Limits.EsiNesting || count > Limits.EsiElements)
                    {
                        throw Bad(
                            ((IXmlLineInfo)reader).LineNumber,
                            $"an ESI file has at most {Limits.EsiElements} elements, which nest at most {Limits.EsiNesting} deep"
                        );
                    }
                }
            }

            using var checkedReader = SafeXml.Open(file, keepsBlanks: false);
            var document = XDocument.Load(checkedReader, LoadOptions.SetLineInfo);
            document.AddAnnotation(file);
            EsiNames.Correct(document.Root!);
            return document.Root is { Name.LocalName: "EtherCATInfo" or "EtherCATModule" or "EtherCATDict" } root
                ? root
                : throw new FormatException($"{file.Path} is XML, but no ESI file: it does not start with <EtherCATInfo>");
        }
        catch (XmlException failure)
        {
            var (span, message) = SafeXml.Explain(file, failure);
            throw Bad(span.Line, EsiTags.Printable(message));
        }
    }

    [GeneratedRegex(
        @"\A(?>\s+|<\?.*?\?>|<!--.*?-->)*<(\w+:)?EtherCAT(Info|Module|Dict)\b",
        RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Root();
}
