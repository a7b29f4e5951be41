using System.Net;

namespace NanoPlc.Studio;

/// <summary>Measures and breaks the texts of a drawing, which are set in letters of one width.</summary>
internal static class Lettering
{
    public const double Letter = 7.3;
    public const double Line = 16;

    public static double WidthOf(string text) => Math.Ceiling(TextCells.Width(text) * Letter);

    public static double WidthOf(IEnumerable<string> lines) => lines.Select(WidthOf).DefaultIfEmpty().Max();

    /// <summary>The last line ends in dots if there were more.</summary>
    public static List<string> Lines(string? text, int letters, int most)
    {
        List<string> lines = [.. (text ?? string.Empty).Split('\n').SelectMany(line => TextCells.Wrap(line, letters)).Take(most + 1)];
        return lines.Count <= most ? lines : [.. lines.Take(most - 1), lines[most - 1] + " …"];
    }

    public static IEnumerable<SceneMark> Block(string style, double x, double top, IEnumerable<string> lines) =>
        lines.Select((line, row) => new SceneText(style, new ScenePoint(x, top + ((row + 0.5) * Line)), line));

    /// <summary>An operand as its author wrote it.</summary>
    public static string Of(ExpressionSyntax? operand) =>
        operand switch
        {
            null or BrokenExpressionSyntax => "???",
            NameSyntax name => name.Name.Text,

            // Such a member is written nowhere as a whole: it is a step's flag, or a block's pin.
            MemberSyntax { Owner: NameSyntax or MemberSyntax or IndexSyntax } member => $"{Of(member.Owner)}.{member.Member.Text}",
            _ => XmlComments.IsXml(operand.Span.File) ? WebUtility.HtmlDecode(operand.Span.Text) : operand.Span.Text,
        };
}
