namespace NanoPlc.Studio;

/// <summary>A value, and the master's position at which the cam has it.</summary>
internal readonly record struct CamMark(double Master, double Value);

/// <summary>A cam's position and its derivatives by the master, which go by their order: 0 to 3. All come from the firmware's own code.</summary>
internal sealed class CamCurve
{
    public const int Orders = 4;

    private const int Refinements = 40;
    private const double LeastJump = 1e-6;

    private readonly CamPlot _plot;
    private readonly List<(double Master, double[] Derivatives)> _samples;
    private readonly double[] _noise;

    public CamCurve(CamPlot plot)
    {
        (_plot, _samples, Knots) = (plot, [.. plot.Sampled()], [.. plot.Knots.Select(knot => new CamMark(knot.Master, knot.Slave))]);
        double size = Knots.Max(knot => Math.Abs(knot.Value));
        double shortest = Knots.Zip(Knots.Skip(1), (from, to) => to.Master - from.Master).Min();
        _noise =
        [
            .. Enumerable
                .Range(0, Orders)
                .Select(order => size * Math.Min(1e-12 / Math.Pow(shortest, order), 1e-7 / Math.Pow(End - Start, order))),
        ];
    }

    /// <summary>Its points, with those that a generator or a formula has made.</summary>
    public IReadOnlyList<CamMark> Knots { get; }

    public double Start => Knots[0].Master;

    public double End => Knots[^1].Master;

    public IEnumerable<(double From, double To)> SynchronousZone =>
        _plot.Zone.Select(part => (Math.Max(part.From, Start), Math.Min(part.To, End)));

    /// <summary>At a point they are those of the segment that starts there.</summary>
    public double[] At(double master) => [.. _plot.At(Math.Clamp(master, Start, End)).Select(Clean)];

    /// <summary>Where two pieces meet, there is one for each.</summary>
    public IEnumerable<CamMark> Samples(int order) =>
        _samples.Select(sample => new CamMark(sample.Master, Clean(sample.Derivatives[order], order)));

    public CamMark Lowest(int order) => Extreme(order, -1);

    public CamMark Highest(int order) => Extreme(order, 1);

    /// <summary>Each by what it adds. Where a periodic cam begins again counts as its end.</summary>
    public IReadOnlyList<CamMark> Jumps(int order)
    {
        var samples = Samples(order).ToList();
        double least = Math.Max(samples.Max(sample => Math.Abs(sample.Value)) * LeastJump, _noise[order]);
        var next = samples.Skip(1).Concat(_plot.IsPeriodic && order > 0 ? [samples[0] with { Master = End }] : []);
        return
        [
            .. samples
                .Zip(next)
                .Where(pair => pair.First.Master == pair.Second.Master && Math.Abs(pair.Second.Value - pair.First.Value) > least)
                .Select(pair => pair.First with { Value = pair.Second.Value - pair.First.Value }),
        ];
    }

    // What is only rounding would fill the plot of a derivative that is 0.
    private double Clean(double value, int order) => Math.Abs(value) <= _noise[order] ? 0 : value;

    /// <summary>A short segment has few samples, so the peak is sought between those that come near it.</summary>
    private CamMark Extreme(int order, int sign)
    {
        var samples = Samples(order).Select(sample => sample with { Value = sample.Value * sign }).ToList();
        var best = samples.MaxBy(sample => sample.Value);
        double near = best.Value - ((best.Value - samples.Min(sample => sample.Value)) / 10);
        for (int at = 0; at < samples.Count; at++)
        {
            CamMark Beside(int other) =>
                other >= 0 && other < samples.Count && samples[other].Master != samples[at].Master ? samples[other] : samples[at];
            var (before, here, after) = (Beside(at - 1), samples[at], Beside(at + 1));
            if (here.Value >= Math.Max(near, Math.Max(before.Value, after.Value)) && here.Value > Math.Min(before.Value, after.Value))
            {
                var found = Climb(before.Master, after.Master, master => Clean(_plot.At(master)[order], order) * sign);
                best = found.Value > best.Value + (Math.Abs(best.Value) * 1e-12) ? found : best;
            }
        }

        return best with
        {
            Value = (best.Value * sign) + 0.0,
        };
    }

    private static CamMark Climb(double from, double to, Func<double, double> height)
    {
        for (int step = 0; step < Refinements; step++)
        {
            var (left, right) = (from + ((to - from) / 3), to - ((to - from) / 3));
            (from, to) = height(left) < height(right) ? (left, to) : (from, right);
        }

        return new CamMark((from + to) / 2, height((from + to) / 2));
    }
}
