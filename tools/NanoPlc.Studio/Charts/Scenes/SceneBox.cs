namespace NanoPlc.Studio;

/// <summary>A place in a drawing, in pixels at full size.</summary>
internal readonly record struct ScenePoint(double X, double Y);

internal readonly record struct SceneBox(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;

    public double Bottom => Y + Height;

    public ScenePoint Middle => new(X + (Width / 2), Y + (Height / 2));

    public static SceneBox Around(IEnumerable<ScenePoint> points) => Around(points.Select(point => new SceneBox(point.X, point.Y, 0, 0)));

    public static SceneBox Around(IEnumerable<SceneBox> boxes) => boxes.DefaultIfEmpty().Aggregate((all, next) => all.With(next));

    /// <summary>Boxes that only touch do not meet.</summary>
    public bool Meets(SceneBox other) => X < other.Right && other.X < Right && Y < other.Bottom && other.Y < Bottom;

    public SceneBox Grown(double by) => new(X - by, Y - by, Width + (2 * by), Height + (2 * by));

    private SceneBox With(SceneBox other)
    {
        (double x, double y) = (Math.Min(X, other.X), Math.Min(Y, other.Y));
        return new SceneBox(x, y, Math.Max(Right, other.Right) - x, Math.Max(Bottom, other.Bottom) - y);
    }
}
