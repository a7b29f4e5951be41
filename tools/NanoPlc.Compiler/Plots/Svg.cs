using System.Xml;
using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>The elements that charts are made of.</summary>
public static class Svg
{
    public const string Grey = "#555555";

    public static XNamespace Namespace { get; } = "http://www.w3.org/2000/svg";

    /// <summary>A whole file, on white.</summary>
    public static string Page(int width, int height, params object[] content) =>
        Shape(
            "svg",
            [("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("font-family", "monospace"), ("font-size", 11)],
            Shape("rect", [("width", width), ("height", height), ("fill", "white")]),
            content
        ) + "\n";

    public static XElement Shape(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Namespace + name, attributes.Select(pair => new XAttribute(pair.Name, pair.Value)), content);

    /// <summary>Any text is safe here.</summary>
    public static XElement Text(double x, double y, string text, string colour = Grey, string anchor = "start") =>
        Shape(
            "text",
            [("x", Math.Round(x, 2)), ("y", Math.Round(y, 2)), ("fill", colour), ("text-anchor", anchor)],
            string.Concat(SourceSpan.Printable(text).Select(c => XmlConvert.IsXmlChar(c) ? c : '?'))
        );
}
