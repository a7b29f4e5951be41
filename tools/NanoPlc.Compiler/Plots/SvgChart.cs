using System.Text;
using System.Xml.Linq;
using static NanoPlc.Compiler.Svg;

namespace NanoPlc.Compiler;

/// <summary>Writes panels of curves, one above the other, as SVG.</summary>
public static class SvgChart
{
    private const int Left = 90;
    private const int Width = 860;
    private const int Right = 40;
    private const int TitleHeight = 26;
    private const int LineHeight = 18;
    private const int LetterWidth = 7;
    private const double Margin = 0.06;

    private static readonly string[] Colours = ["#0060a8", "#c04a00", "#007a55", "#8a3f9e"];

    public static string Of(string title, IEnumerable<ChartPanel> panels)
    {
        List<XElement> parts = [];
        int bottom = TitleHeight;
        foreach (var panel in panels)
        {
            parts.Add(Shape("g", [], Panel(panel, bottom + TitleHeight)));
            bottom += TitleHeight + panel.Height + (panel.XLabel.Length == 0 ? LineHeight : 2 * LineHeight);
        }

        var heading = Text(Left, LineHeight + 2, title, "black");
        heading.SetAttributeValue("font-size", 14);
        return Page(Left + Width + Right, bottom + 10, heading, parts);
    }

    private static XElement Rule(FormattableString path, double value) =>
        Shape("path", [("d", FormattableString.Invariant(path)), ("stroke", value == 0 ? "#aaaaaa" : "#e4e4e4")]);

    private static bool IsFinite((double X, double Y) point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    private static IEnumerable<XElement> Panel(ChartPanel panel, int top)
    {
        int bottom = top + panel.Height;
        var points = panel.Series.SelectMany(series => series.Points).Where(IsFinite).ToList();
        var across = ChartScale.Around(points.ConvertAll(point => point.X), panel.IsTrueToScale ? Margin : 0, Left, Width);
        var up = ChartScale.Around(points.ConvertAll(point => point.Y), Margin, bottom, -panel.Height);
        if (panel.IsTrueToScale)
        {
            double unit = Math.Max(across.UnitsPerPixel, up.UnitsPerPixel);
            (across, up) = (across.Widened(unit), up.Widened(unit));
        }

        foreach (var (from, to) in panel.Bands)
        {
            double left = across.PixelOf(Math.Clamp(from, across.Low, across.High));
            double width = Math.Round(Math.Max(across.PixelOf(Math.Clamp(to, across.Low, across.High)) - left, 0), 2);
            yield return Shape("rect", [("x", left), ("y", top), ("width", width), ("height", panel.Height), ("fill", "#fff3d0")]);
        }

        foreach (var (value, label) in across.Ticks(60))
        {
            yield return Rule($"M{across.PixelOf(value)} {top}V{bottom}", value);
            yield return Text(across.PixelOf(value), bottom + 14, label, anchor: "middle");
        }

        foreach (var (value, label) in up.Ticks(panel.IsTrueToScale ? 60 : 20))
        {
            yield return Rule($"M{Left} {up.PixelOf(value)}h{Width}", value);
            yield return Text(Left - 6, up.PixelOf(value) + 4, label, anchor: "end");
        }

        yield return Shape(
            "rect",
            [("x", Left), ("y", top), ("width", Width), ("height", panel.Height), ("fill", "none"), ("stroke", "#bbbbbb")]
        );
        yield return Text(Left, top - 6, panel.Title, "black");
        if (panel.XLabel.Length > 0)
        {
            yield return Text(Left + (Width / 2), bottom + 14 + LineHeight, panel.XLabel, anchor: "middle");
        }

        int legend =
            Left + Width - panel.Series.Where(series => series.Name.Length > 0).Sum(series => (series.Name.Length + 2) * LetterWidth);
        foreach (var (index, series) in panel.Series.Index())
        {
            string colour = Colours[index % Colours.Length];
            yield return Curve(series, across, up, colour);
            if (series.Name.Length > 0)
            {
                yield return Text(legend += 2 * LetterWidth, top - 6, series.Name, colour);
                legend += series.Name.Length * LetterWidth;
            }
        }
    }

    private static XElement Curve(ChartSeries series, ChartScale across, ChartScale up, string colour)
    {
        var path = new StringBuilder();
        (double X, double Y)? last = null;
        foreach (var point in series.Points)
        {
            (double X, double Y)? pixel = IsFinite(point) ? (across.PixelOf(point.X), up.PixelOf(point.Y)) : null;
            if (pixel is var (x, y) && pixel != last)
            {
                // A stroke of no length with round ends is a dot.
                path.Append(
                    FormattableString.Invariant($"{(last == null || series.IsDots ? 'M' : 'L')}{x} {y}{(series.IsDots ? "h0.01" : "")}")
                );
            }

            last = pixel;
        }

        var curve = Shape(
            "path",
            [
                ("d", path.ToString()),
                ("fill", "none"),
                ("stroke", colour),
                ("stroke-width", series.IsDots ? 5 : 1.5),
                ("stroke-linecap", "round"),
                ("stroke-linejoin", "round"),
            ]
        );
        curve.SetAttributeValue("stroke-dasharray", series.IsDashed ? "5 4" : null);
        return curve;
    }
}
