using System.Xml;

namespace NanoPlc.Compiler;

/// <summary>Reads an XML file into tags. With an effort, their use counts towards that.</summary>
internal sealed class XmlTree(SourceFile file, DiagnosticBag diagnostics, XmlEffort? effort = null)
{
    private readonly Allowance _elements = new(diagnostics, Limits.XmlElements, $"a file has at most {Limits.XmlElements} elements");

    /// <summary>The root, or null after an error.</summary>
    public XmlTag? Read()
    {
        if (SafeXml.CrowdedTagOf(file) is var (crowded, objection))
        {
            throw diagnostics.Abandon(crowded, objection);
        }

        try
        {
            using var reader = SafeXml.Open(file);
            return Root(reader);
        }
        catch (XmlException failure)
        {
            var (span, message) = SafeXml.Explain(file, failure);
            diagnostics.Add(Problem.Xml, span, message);
            return null;
        }
    }

    private int OffsetOf(XmlReader reader) => file.SpanAt(((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition).Start;

    private XmlTag Root(XmlReader reader)
    {
        var document = new XmlTag(string.Empty, string.Empty, file.Line(1), effort);
        Stack<XmlTag> open = new([document]);
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    bool isEmpty = reader.IsEmptyElement;
                    var tag = Tag(reader);
                    open.Peek().Children.Add(tag);
                    if (open.Count > Limits.XmlNesting)
                    {
                        throw diagnostics.Abandon(tag.Span, $"elements nest more than {Limits.XmlNesting} deep");
                    }

                    if (!isEmpty)
                    {
                        open.Push(tag);
                    }

                    break;
                case XmlNodeType.EndElement:
                    open.Pop();
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace:
                    var piece = new TextPiece(reader.Value, OffsetOf(reader), reader.NodeType != XmlNodeType.CDATA);
                    open.Peek().Pieces.Add((open.Peek().Children.Count, piece));
                    break;
            }
        }

        return document.Children[0];
    }

    private XmlTag Tag(XmlReader reader)
    {
        var tag = new XmlTag(reader.LocalName, reader.NamespaceURI, new SourceSpan(file, OffsetOf(reader), reader.Name.Length), effort);
        _elements.Spend(1, tag.Span);
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI.Length == 0)
            {
                int start = file.Text.IndexOfAny(['"', '\''], OffsetOf(reader)) + 1;
                tag.Attributes.Add(
                    (reader.LocalName, new XmlText(tag.Span, [new TextPiece(reader.Value, start, IsEscaped: true)], effort))
                );
            }
        }

        return tag;
    }
}
