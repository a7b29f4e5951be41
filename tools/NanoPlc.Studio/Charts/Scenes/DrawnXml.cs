namespace NanoPlc.Studio;

/// <summary>What charts and diagrams both ask of the tags of a PLCopen file.</summary>
internal static class DrawnXml
{
    /// <summary>From its name to the last thing in it.</summary>
    public static SourceSpan ExtentOf(XmlTag tag)
    {
        int end =
            tag.Children is [.., var child] ? ExtentOf(child).End
            : tag.Attributes is [.., var attribute] ? attribute.Value.Span.End
            : tag.Span.End;
        end = tag.Pieces is [.., var last] ? Math.Max(end, last.Piece.Offsets(tag.Span.File).Last()) : end;
        return tag.Span with { Length = Math.Max(end - tag.Span.Start, tag.Span.Length) };
    }

    /// <summary>Whether the code of a body is a drawing with something in it.</summary>
    public static bool IsDrawn(XmlTag? code) =>
        code?.Name is "SFC" or "FBD" or "CFC" or "LD"
        && code.Children.Exists(tag => tag.Name is not ("comment" or "addData" or "documentation"));

    /// <summary>Whether a chart has contacts or blocks beside its steps.</summary>
    public static bool HasLogic(XmlTag chart) => chart.Children.Exists(tag => tag.Name is "contact" or "coil" or "block" or "outVariable");
}
