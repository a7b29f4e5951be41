using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>Works out a value from those in the PLC; null if it is not known.</summary>
internal delegate PlcValue? SceneSignal(UnitValues values);

/// <summary>Which part of a text stands at its place. The names are SVG's.</summary>
internal enum SceneAnchor
{
    Start,
    Middle,
    End,
}

/// <summary>One outline, text or value. Its style is a class in charts.css.</summary>
internal abstract record SceneMark(string Style, SceneBox Bounds)
{
    /// <summary>While this is TRUE, it is lit.</summary>
    public SceneSignal? Lit { get; init; }

    protected static SceneBox Anchored(ScenePoint at, double width, double height, SceneAnchor anchor) =>
        new(at.X - (width * (int)anchor / 2), at.Y - (height / 2), width, height);
}

internal sealed record SceneRect(string Style, SceneBox Bounds, double Radius = 0) : SceneMark(Style, Bounds);

internal sealed record ScenePath(string Style, SceneBox Bounds, string Data) : SceneMark(Style, Bounds)
{
    public static ScenePath Line(string style, params ScenePoint[] points) => new(style, SceneBox.Around(points), DataOf(points));

    public static ScenePath Outline(string style, params ScenePoint[] points) => new(style, SceneBox.Around(points), DataOf(points) + "Z");

    public static string DataOf(IEnumerable<ScenePoint> points) =>
        "M" + string.Join('L', points.Select(point => $"{Number(point.X)} {Number(point.Y)}"));

    public static string Number(double number) => number.ToString("0.##", CultureInfo.InvariantCulture);
}

/// <summary>One line. Its place is at half its height, and it is squeezed if it is wider than its room.</summary>
internal sealed record SceneText(
    string Style,
    ScenePoint At,
    string Text,
    SceneAnchor Anchor = SceneAnchor.Start,
    double Room = double.MaxValue
) : SceneMark(Style, Anchored(At, Math.Min(Lettering.WidthOf(Text), Room), Lettering.Line - 2, Anchor))
{
    public bool IsSqueezed => Lettering.WidthOf(Text) > Room;
}

/// <summary>The value of an operand, in a room that is kept for it.</summary>
internal sealed record SceneValue(
    ExpressionSyntax Operand,
    ScenePoint At,
    SceneAnchor Anchor = SceneAnchor.Start,
    int Letters = SceneValue.MostLetters
) : SceneMark("value", Anchored(At, WidthOf(Letters), Height, Anchor))
{
    public const int MostLetters = 13;
    public const double Height = 14;

    /// <summary>A step's time is only to be looked at.</summary>
    public bool IsEditable { get; init; } = true;

    public static double WidthOf(int letters) => Math.Ceiling(letters * 6.1) + 6;

    public SceneBox BoxOf(string text) => Anchored(At, WidthOf(TextCells.Width(text)), Height, Anchor);
}
