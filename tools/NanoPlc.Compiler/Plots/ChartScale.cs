using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Maps values onto a run of pixels, and picks round ones to label.</summary>
internal readonly record struct ChartScale(double Low, double High, double Start, double Pixels)
{
    public double UnitsPerPixel => (High - Low) / Math.Abs(Pixels);

    /// <summary>Around the values, with a margin as a share of their range. A range that is only rounding counts as none.</summary>
    public static ChartScale Around(IReadOnlyCollection<double> values, double margin, double start, double pixels)
    {
        var (low, high) = values.Count == 0 ? (0, 0) : (values.Min(), values.Max());
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        double pad =
            high - low > Math.Max(size * 1e-11, 1e-100) ? (high - low) * margin
            : size > 1e-100 ? size / 2
            : 1;
        return new ChartScale(low - pad, high + pad, start, pixels);
    }

    public ChartScale Widened(double unitsPerPixel)
    {
        double half = unitsPerPixel * Math.Abs(Pixels) / 2;
        return this with { Low = ((Low + High) / 2) - half, High = ((Low + High) / 2) + half };
    }

    public double PixelOf(double value) => Math.Round(Start + ((value - Low) / (High - Low) * Pixels), 2);

    public IEnumerable<(double Value, string Label)> Ticks(int pixelsApart)
    {
        double least = UnitsPerPixel * pixelsApart;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step =
            power
            * (
                least <= 2 * power ? 2
                : least <= 5 * power ? 5
                : 10
            );
        double first = Math.Ceiling(Low / step);
        return Enumerable
            .Range(0, (int)(Math.Floor(High / step) - first) + 1)
            .Select(i => ((first + i) * step) + 0.0)
            .Select(value => (value, value.ToString("G13", CultureInfo.InvariantCulture)));
    }
}
