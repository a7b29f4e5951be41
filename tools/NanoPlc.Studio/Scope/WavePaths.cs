using System.Globalization;
using System.Text;

namespace NanoPlc.Studio;

/// <summary>Waveforms as SVG paths, whose size goes by the pixels and not by the samples.</summary>
internal static class WavePaths
{
    /// <summary>
    /// Each value holds until the next sample. The samples within one column of pixels become a stroke from their lowest to their
    /// highest, so that no spike is lost. There is a gap where a value is no finite number.
    /// </summary>
    public static string Steps(Capture capture, Waveform wave, ChartScale time, ChartScale value)
    {
        var path = new StringBuilder();
        double XOf(int sample) => time.PixelOf(Math.Max(capture.Times[sample], time.Low));
        int last = capture.SampleAt(time.High);
        double? pen = null;
        for (int first = capture.SampleAt(time.Low), next; first <= last; first = next)
        {
            double x = XOf(first);
            for (next = first + 1; next <= last && Math.Floor(XOf(next)) == Math.Floor(x); next++)
            { }

            bool hasArrived = false;
            foreach (
                double? y in Visits(wave, first, next - 1).Select(number => double.IsNaN(number) ? null : (double?)value.PixelOf(number))
            )
            {
                if (y != pen)
                {
                    path.Append(CultureInfo.InvariantCulture, $"{(pen != null && !hasArrived ? $"H{x}" : null)}");
                    path.Append(CultureInfo.InvariantCulture, $"{(y == null ? null : pen == null ? $"M{x} {y}h0" : $"V{y}")}");
                    (pen, hasArrived) = (y, true);
                }
            }
        }

        return pen == null ? path.ToString() : path.Append(CultureInfo.InvariantCulture, $"H{time.PixelOf(time.High)}").ToString();
    }

    /// <summary>One channel against another. A sample within half a pixel of the last one drawn is left out.</summary>
    public static string Xy(Waveform across, Waveform up, int first, int last, ChartScale xScale, ChartScale yScale)
    {
        var path = new StringBuilder();
        (double X, double Y)? pen = null;
        for (int at = first; at <= last; at++)
        {
            var (x, y) = (xScale.PixelOf(across.Numbers[at]), yScale.PixelOf(up.Numbers[at]));
            if (double.IsNaN(x + y))
            {
                pen = null;
            }
            else if (pen is not { } from || Math.Max(Math.Abs(x - from.X), Math.Abs(y - from.Y)) >= 0.5)
            {
                path.Append(CultureInfo.InvariantCulture, $"{(pen == null ? 'M' : 'L')}{x:0.#} {y:0.#}{(pen == null ? "h0" : null)}");
                pen = (x, y);
            }
        }

        return path.ToString();
    }

    private static double[] Visits(Waveform wave, int first, int last) =>
        first < last && wave.Extremes(first, last) is var (lowest, highest)
            ? [wave.Numbers[Math.Min(lowest, highest)], wave.Numbers[Math.Max(lowest, highest)], wave.Numbers[last]]
            : [wave.Numbers[last]];
}
