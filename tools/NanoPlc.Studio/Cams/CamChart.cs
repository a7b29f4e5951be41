using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>The four plots of a cam. Places are in thousandths of a plot, from its top left.</summary>
internal sealed class CamChart
{
    public const int Size = 1000;

    private const int MostJumpsNamed = 2;

    private static readonly string[] Names = ["Position", "Velocity", "Acceleration", "Jerk"];
    private static readonly string[] Powers = ["", "", "²", "³"];

    /// <param name="curve">What it draws.</param>
    /// <param name="masterSpeed">With none, the derivatives are by the master.</param>
    /// <param name="held">One whose scales of position it keeps, so that a point stays under the pointer that drags it.</param>
    public CamChart(CamCurve curve, double? masterSpeed, CamChart? held = null)
    {
        Curve = curve;
        X = held?.X ?? ChartScale.Around([curve.Start, curve.End], 0.025, 0, Size);
        Panels = [.. Enumerable.Range(0, CamCurve.Orders).Select(order => PanelOf(order, masterSpeed, order == 0 ? held?.Y : null))];
    }

    public CamCurve Curve { get; }

    public ChartScale X { get; }

    /// <summary>That of the position.</summary>
    public ChartScale Y => Panels[0].Scale;

    public IReadOnlyList<Panel> Panels { get; }

    public static string Shown(double value) =>
        double.Parse($"{value:G4}", CultureInfo.InvariantCulture)
            .ToString(Math.Abs(value) is 0 or (>= 1e-4 and < 1e7) ? "0.########" : "0.###e0", CultureInfo.InvariantCulture);

    /// <summary>For CSS.</summary>
    public static string Share(double place) => $"{place * 100 / Size:0.###}%";

    /// <summary>What a drag rounds to, and a key moves by: a hundredth of the scale or less.</summary>
    public static double StepOf(ChartScale scale) => Math.Pow(10, Math.Floor(Math.Log10((scale.High - scale.Low) / 100)));

    public static double Snapped(ChartScale scale, double value) =>
        double.Parse($"{Math.Round(value / StepOf(scale)) * StepOf(scale):G12}", CultureInfo.InvariantCulture);

    /// <summary>A large table has many samples to a pixel, which the browser need not be sent.</summary>
    private static string LineThrough(List<(double X, double Y)> places)
    {
        List<(double X, double Y)> kept = [places[0]];
        foreach (var place in places)
        {
            if (place.X - kept[^1].X >= 1 || Math.Abs(place.Y - kept[^1].Y) >= 4)
            {
                kept.Add(place);
            }
        }

        return $"M{string.Join('L', kept.Append(places[^1]).Select(place => $"{place.X} {place.Y}"))}";
    }

    private Panel PanelOf(int order, double? masterSpeed, ChartScale? held)
    {
        double factor = Math.Pow(masterSpeed ?? 1, order);
        var (low, high) = (Curve.Lowest(order), Curve.Highest(order));
        var scale = held
            ?? ChartScale.Around(order == 0 ? [low.Value, high.Value] : [low.Value * factor, high.Value * factor, 0], 0.14, Size, -Size);
        string line = LineThrough([
            .. Curve.Samples(order).Select(sample => (X.PixelOf(sample.Master), scale.PixelOf(sample.Value * factor))),
        ]);

        // Nearly every law has jumps in its jerk, and those do no harm.
        var jumps = (order is 1 or 2 ? Curve.Jumps(order) : []).Select(jump => jump with { Value = jump.Value * factor }).ToList();
        var named = jumps.Select(jump => $"{(jump.Value > 0 ? "+" : null)}{Shown(jump.Value)} at {Shown(jump.Master)}").ToList();
        return new Panel(Names[order], scale, line, factor)
        {
            Unit = order == 0 ? string.Empty : $"per {(masterSpeed == null ? "master unit" : "s")}{Powers[order]}",
            Range = $"{Shown(low.Value * factor)} to {Shown(high.Value * factor)}",
            Peaks = [low with { Value = low.Value * factor }, high with { Value = high.Value * factor }],
            Jumps = jumps,
            JumpsInShort = named.Count > MostJumpsNamed ? $"{named.Count} jumps" : $"Jump {string.Join(", ", named)}",
            JumpsInFull = string.Join('\n', named),
        };
    }

    /// <param name="Name">What it plots.</param>
    /// <param name="Scale">Upwards.</param>
    /// <param name="Line">An SVG path.</param>
    /// <param name="Factor">What the master's speed makes of a derivative by the master.</param>
    internal sealed record Panel(string Name, ChartScale Scale, string Line, double Factor)
    {
        public required string Unit { get; init; }

        public required string Range { get; init; }

        public required IReadOnlyList<CamMark> Peaks { get; init; }

        public required IReadOnlyList<CamMark> Jumps { get; init; }

        public required string JumpsInShort { get; init; }

        public required string JumpsInFull { get; init; }
    }
}
