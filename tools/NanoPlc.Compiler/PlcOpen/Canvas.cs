using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>The elements of one drawing, by the numbers that its wires refer to.</summary>
internal sealed class Canvas
{
    private readonly Dictionary<string, XmlTag> _byId = [];
    private readonly Snippets _snippets;

    public Canvas(XmlTag code, Snippets snippets)
    {
        _snippets = snippets;
        if (code.Children.Count > Limits.DrawnElements)
        {
            throw snippets.Diagnostics.Abandon(code.Span, $"a drawing has at most {Limits.DrawnElements} elements; split it");
        }

        // No wire can come from the others, and some tools number them carelessly.
        foreach (var tag in code.Children.Where(tag => tag.Name is not ("comment" or "rightPowerRail" or "actionBlock")))
        {
            if (tag["localId"] is { } id && !_byId.TryAdd(id.Value, tag))
            {
                snippets.Diagnostics.Add(
                    Problem.BadDrawing,
                    id.Span,
                    $"the <{_byId[id.Value].Name}> on line {_byId[id.Value].Span.Line} has the same localId"
                );
            }
        }
    }

    public static (double X, double Y) PlaceOf(XmlTag tag, string child = "position") =>
        (Number(tag.Child(child)?["x"]), Number(tag.Child(child)?["y"]));

    public static double Number(XmlText? text) =>
        double.TryParse(text?.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : 0;

    /// <summary>Where a connection comes from; null after an error.</summary>
    public XmlTag? SourceOf(XmlTag connection)
    {
        var id = _snippets.Required(connection, "refLocalId");
        if (id != null && !_byId.ContainsKey(id.Value))
        {
            _snippets.Diagnostics.Add(
                Problem.BadDrawing,
                id.Span,
                $"this wire comes from element {id.Value}, which is not in the drawing or has no output"
            );
        }

        return id == null ? null : _byId.GetValueOrDefault(id.Value);
    }
}
