using NanoPlc.Motion;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads the backlash and the pitch table of an axis.</summary>
internal sealed class CompensationReader(AxisPlan axis)
{
    private const string RowForm =
        "a row is the motor's position and the command that leads there, as in [10, 9.98], with a second command for the way back if that differs";

    /// <summary>Gives the most that the motor then moves for one unit of the command.</summary>
    public double Read()
    {
        var table = axis.Table;
        axis[AxisValue.Backlash] = table.Read("backlash", 0, NotNegative);
        axis[AxisValue.BacklashRate] = table.Read("backlash-rate", 1, Positive);
        var rows = table.Read("pitch", [], Rows);
        rows.ForEach(axis.Pitch.AddRange);
        bool reverses = axis[AxisValue.Backlash] > 0 || rows.Exists(row => row[1] != row[2]);
        double steepest = rows.Zip(rows.Skip(1), (low, high) => (high[0] - low[0]) / Math.Min(high[1] - low[1], high[2] - low[2]))
            .Append(1)
            .Max();
        return steepest + (reverses ? axis[AxisValue.BacklashRate] : 0);
    }

    private static List<double[]> Rows(TomlValue value)
    {
        if (value.Items is not { Count: >= 2 and <= MotionFormat.MostPitchRows } items)
        {
            throw new FormatException($"this is a list of 2 to {MotionFormat.MostPitchRows} rows; {RowForm}");
        }

        List<double[]> rows = [];
        foreach (var (index, item) in items.Index())
        {
            double[] row = item.Items is { Count: 2 or 3 } numbers
                ? [Real(numbers[0]), Real(numbers[1]), Real(numbers[^1])]
                : throw new FormatException($"row {index + 1} is not one: {RowForm}");
            rows.Add(
                index == 0 || row.Zip(rows[^1]).All(pair => pair.First > pair.Second)
                    ? row
                    : throw new FormatException($"each number of row {index + 1} must be above that of the row before")
            );
        }

        return rows;
    }
}
