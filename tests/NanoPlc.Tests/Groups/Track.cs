namespace NanoPlc.Tests;

/// <summary>Coordinates after each scan, and what can be measured from them alone.</summary>
internal sealed class Track : List<double[]>
{
    public double Length => Steps.Sum();

    /// <summary>From the scan of the edge, which is before the first point, to the last one that moved.</summary>
    public double Seconds => (Steps.ToList().FindLastIndex(step => step > 0) + 2) * GroupRig.Period;

    public IEnumerable<double> Speeds => Steps.Select(step => step / GroupRig.Period);

    private IEnumerable<double> Steps => this.Zip(this.Skip(1), Distance);

    public static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());

    public static double FromSegment(double[] point, double[] from, double[] to)
    {
        double square = Math.Pow(Distance(from, to), 2);
        double share = square == 0 ? 0 : Math.Clamp(from.Select((start, i) => (point[i] - start) * (to[i] - start)).Sum() / square, 0, 1);
        return Distance(point, [.. from.Select((start, i) => start + (share * (to[i] - start)))]);
    }

    /// <summary>The nearest that the line through its points comes to one.</summary>
    public double Nearest(params double[] point) => this.Zip(this.Skip(1), (from, to) => FromSegment(point, from, to)).Min();

    /// <summary>The greatest size of a coordinate's first or second derivative.</summary>
    public double Peak(int coordinate, int order)
    {
        var values = this.Select(point => point[coordinate]).ToList();
        for (int i = 0; i < order; i++)
        {
            values = [.. values.Zip(values.Skip(1), (before, after) => (after - before) / GroupRig.Period)];
        }

        return values.Select(Math.Abs).DefaultIfEmpty().Max();
    }

    public void KeepsRadius(double radius, double[] centre, double within) =>
        Assert.All(this, point => Assert.Equal(radius, Distance(centre, point), within));
}
