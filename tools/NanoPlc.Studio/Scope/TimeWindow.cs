namespace NanoPlc.Studio;

/// <summary>A stretch of a recording, in milliseconds.</summary>
internal readonly record struct TimeWindow(double From, double To)
{
    private const double Shortest = 0.01;

    public double Length => To - From;

    public double TimeAt(double share) => From + (share * Length);

    public double ShareOf(double time) => (time - From) / Length;

    public bool Holds(double time) => time >= From && time <= To;

    /// <summary>Shorter by a factor. The time at <paramref name="share"/> of its length stays where it is.</summary>
    public TimeWindow Zoomed(double factor, double share)
    {
        double length = Math.Max(Length / factor, Shortest);
        double from = TimeAt(share) - (share * length);
        return new TimeWindow(from, from + length);
    }

    public TimeWindow Panned(double share) => new(TimeAt(share), TimeAt(1 + share));

    /// <summary>Moved, and if need be shortened, to lie within another.</summary>
    public TimeWindow Within(TimeWindow whole)
    {
        double length = Math.Max(Length, Shortest);
        double from = Math.Max(Math.Min(From, whole.To - length), whole.From);
        return length >= whole.Length ? whole : new TimeWindow(from, from + length);
    }
}
