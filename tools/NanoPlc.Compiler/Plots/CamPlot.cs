using NanoPlc.Cams;

namespace NanoPlc.Compiler;

/// <summary>A cam of plc.toml with its derivatives, as the firmware's own code gives them.</summary>
public sealed class CamPlot
{
    private const int Samples = 900;
    private const int LeastSamplesOfPiece = 8;
    private const int MostDots = 200;

    private readonly Cam _cam;

    internal CamPlot(CamPlan plan) => (Name, _cam) = (plan.Name.Text, plan.Table);

    public string Name { get; }

    /// <summary>0 if the table is left to the program.</summary>
    public int Points => _cam.Count;

    internal bool IsPeriodic => _cam.IsPeriodic;

    /// <summary>Its points, with those that a formula has added.</summary>
    internal IEnumerable<(double Master, double Slave)> Knots => _cam.Masters.Zip(_cam.Slaves).Take(Points);

    /// <summary>The synchronous zone, in two parts if it lies around the ends.</summary>
    internal (double From, double To)[] Zone =>
        _cam.SyncStart < _cam.SyncEnd ? [(_cam.SyncStart, _cam.SyncEnd)]
        : _cam.SyncStart > _cam.SyncEnd ? [(double.MinValue, _cam.SyncEnd), (_cam.SyncStart, double.MaxValue)]
        : [];

    public static IReadOnlyList<CamPlot> All(Compilation compilation) =>
        [.. compilation.Project?.Settings.Module<CamsPlan>().Cams.Select(plan => new CamPlot(plan)) ?? []];

    /// <param name="masterSpeed">With none, the derivatives are by the master.</param>
    public string Svg(double? masterSpeed = null)
    {
        var samples = Sampled().ToList();
        string[] names = ["Position", "Speed", "Acceleration", "Jerk"];
        string[] powers = ["", "", "²", "³"];
        var dots = new ChartSeries(Points <= MostDots ? [.. Knots] : []) { IsDots = true };
        var zone = Zone;
        ChartPanel Panel(int order)
        {
            double factor = Math.Pow(masterSpeed ?? 1, order);
            var curve = new ChartSeries(samples.ConvertAll(sample => (sample.Master, sample.Derivatives[order] * factor)));
            string unit = order == 0 ? string.Empty : $", per {(masterSpeed == null ? "unit of the master" : "s")}{powers[order]}";
            var values = curve.Points.Select(point => point.Y).ToList();
            double noise = 1e-12 * values.Max(Math.Abs);
            double Shown(double value) =>
                Math.Abs(value) <= noise
                    ? 0
                    : double.Parse(FormattableString.Invariant($"{value:G4}"), System.Globalization.CultureInfo.InvariantCulture);
            string title = FormattableString.Invariant($"{names[order]}{unit}: {Shown(values.Min())} to {Shown(values.Max())}");
            return new ChartPanel(title, order == 0 ? [curve, dots] : [curve])
            {
                Height = order == 0 ? 200 : 130,
                Bands = zone,
                XLabel = order < 3 ? string.Empty : $"Master{(zone.Length == 0 ? string.Empty : "; the synchronous zone is shaded")}",
            };
        }

        string speed = masterSpeed == null ? string.Empty : FormattableString.Invariant($", with the master at {masterSpeed}/s");
        return SvgChart.Of($"Cam {Name}: {Points} points{speed}", Enumerable.Range(0, names.Length).Select(Panel));
    }

    /// <summary>The position and its three derivatives. Where two pieces meet they are the later one's.</summary>
    internal double[] At(double master)
    {
        var value = new CamValue();
        _cam.Evaluate(_cam.SegmentAt(master, 0), master, value);
        return DerivativesOf(value, master);
    }

    /// <summary>Each piece from end to end, so that a jump shows as an upright line: two samples of one master.</summary>
    internal IEnumerable<(double Master, double[] Derivatives)> Sampled()
    {
        var value = new CamValue();
        double end = _cam.Masters[Points - 1];
        for (double from = _cam.Masters[0]; from < end; from = value.To)
        {
            Laws.Load(_cam, _cam.SegmentAt(from, 0), from, value);
            double length = value.To - from;
            int steps = value.Form == PieceForm.Line ? 1 : Math.Max((int)(Samples * length / (end - _cam.Masters[0])), LeastSamplesOfPiece);
            for (int step = 0; step <= steps; step++)
            {
                double master = step == steps ? value.To : Math.Min(from + (length * step / steps), value.To);
                value.MoveTo(master);
                yield return (master, DerivativesOf(value, master));
            }
        }
    }

    private static double[] DerivativesOf(CamValue value, double master) =>
        [value.Position, value.Slope, value.Curvature, value.JerkAt(master)];
}
