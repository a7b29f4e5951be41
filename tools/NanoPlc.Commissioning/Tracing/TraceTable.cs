using System.Globalization;
using NanoPlc.Compiler;

namespace NanoPlc.Commissioning;

/// <summary>A trace as CSV: plain numbers, so that a spreadsheet can chart every column.</summary>
internal static class TraceTable
{
    public static string Of(TraceRecording recording) =>
        string.Concat(
            recording
                .Samples.Select(sample => sample.Values.Select(NumberOf).Prepend(Milliseconds(sample.Microseconds)))
                .Prepend(recording.Names.Select(SourceSpan.Printable).Prepend("time_ms"))
                .Select(row => CsvWriter.Line(row) + "\n")
        );

    private static string Milliseconds(long microseconds) => (microseconds / 1000m).ToString("0.000", CultureInfo.InvariantCulture);

    private static string NumberOf(PlcValue value) =>
        value.Type.IsFloat ? value.ToString() : value.Number.ToString(CultureInfo.InvariantCulture);
}
