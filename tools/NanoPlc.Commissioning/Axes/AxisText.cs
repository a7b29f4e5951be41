using System.Globalization;
using NanoPlc.Motion;

namespace NanoPlc.Commissioning;

/// <summary>An axis's numbers and errors, as a person reads and types them.</summary>
internal static class AxisText
{
    private const double Largest = 1e15;

    public static string Number(double value) => (Math.Round(value, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    public static string Explain(AxisError error) =>
        $"{Meanings.Of(error)} (error {(int)error}){(Meanings.RemedyOf(error) is { } remedy ? $". {remedy}" : null)}";

    /// <summary>Reads a position or, with <paramref name="isSize"/>, a speed or a ramp.</summary>
    /// <exception cref="FormatException">It is no such number; the message begins with <paramref name="field"/>.</exception>
    public static double Parse(string field, string text, bool isSize) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && Math.Abs(number) <= Largest
        && (number > 0 || !isSize)
            ? number
            : throw new FormatException(
                $"{field} takes a number {(isSize ? "above 0, such as 12.5" : "such as -12.5")}, up to 1e15; not '{text}'"
            );
}
