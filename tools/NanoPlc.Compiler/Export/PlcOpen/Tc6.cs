using System.Xml;
using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Makes the elements of version 2.01.</summary>
internal static class Tc6
{
    public static readonly XNamespace Space = "http://www.plcopen.org/xml/tc6_0201";
    public static readonly XNamespace Xhtml = "http://www.w3.org/1999/xhtml";

    public static XElement Tag(string name, params object?[] content) => new(Space + name, content);

    /// <summary>Null, which adds nothing, if there is no value.</summary>
    public static XAttribute? With(string name, object? value) =>
        value == null ? null : new(name, value is string text ? Legal(text) : value);

    public static XElement Point(string name, int x, int y) => Tag(name, With("x", x), With("y", y));

    public static XElement Formatted(string name, string text) => Tag(name, new XElement(Xhtml + "p", new XCData(Legal(text))));

    public static XElement Comment(int id, string text, int x, int y, int width, int height) =>
        Tag(
            "comment",
            With("localId", id),
            With("width", width),
            With("height", height),
            Point("position", x, y),
            Formatted("content", text)
        );

    /// <summary>One of <see cref="Additions"/>. A tool that does not know it should drop it if it changes its owner.</summary>
    public static XElement Added(string name, params object?[] content) =>
        Tag("addData", Data(new XElement((XNamespace)Additions.Uri + name, content)));

    public static XElement Data(XElement addition) => Tag("data", With("name", Additions.Uri), With("handleUnknown", "discard"), addition);

    /// <summary>For <see cref="LadderText.Verbatim"/>.</summary>
    public static XCData Verbatim(string text) => new(Legal(text).Replace("]]>", "]] >", StringComparison.Ordinal));

    /// <summary>A wire from one point to another, which turns at a column.</summary>
    public static XElement Wire(int source, string? pin, (int X, int Y) from, (int X, int Y) to, int turn) =>
        Tag(
            "connection",
            With("refLocalId", source),
            With("formalParameter", pin),
            new[] { to, (turn, to.Y), (turn, from.Y), from }
                .Where((_, index) => from.Y != to.Y || index is 0 or 3)
                .Select(point => Point("position", point.Item1, point.Item2))
        );

    /// <summary>XML has no way to write most control characters. This is how a string spells them, and in a comment it does no harm.</summary>
    public static string Legal(string text) =>
        string.Concat(
            text.Select(c =>
                XmlConvert.IsXmlChar(c) || char.IsSurrogate(c) ? c.ToString()
                : char.IsWhiteSpace(c) || c > 0xFF ? " "
                : $"${(int)c:X2}"
            )
        );
}
