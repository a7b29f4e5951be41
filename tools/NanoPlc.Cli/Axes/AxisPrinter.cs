using System.Globalization;
using System.Text.Json.Nodes;
using NanoPlc.Motion;

namespace NanoPlc.Cli;

internal static class AxisPrinter
{
    public static void WriteTable(TextWriter output, IReadOnlyList<AxisStatus> axes)
    {
        Columns.Write(
            output,
            [
                ["Axis", "State", "Position", "Velocity", "Powered", "Homed", "Switches"],
                .. axes.Select(Row),
            ]
        );
        foreach (var axis in axes.Where(axis => axis.Error != AxisError.None))
        {
            output.WriteLine(SourceSpan.Printable($"{axis.Name}: {AxisText.Explain(axis.Error)}"));
        }
    }

    public static string Line(AxisStatus axis) =>
        SourceSpan.Printable(
            $"{axis.Name} is at {AxisText.Number(axis.ActualPosition)} ({string.Join(", ", [axis.State, .. Switches(axis)])})"
        );

    public static string Json(AxisStatus axis) =>
        new JsonObject
        {
            ["name"] = axis.Name,
            ["state"] = axis.State,
            ["position"] = Real(axis.Position),
            ["velocity"] = Real(axis.Velocity),
            ["actualPosition"] = Real(axis.ActualPosition),
            ["actualVelocity"] = Real(axis.ActualVelocity),
            ["followingError"] = Real(axis.FollowingError),
            ["powered"] = axis.Powered,
            ["homed"] = axis.Homed,
            ["limitNegative"] = axis.LimitNegative,
            ["limitPositive"] = axis.LimitPositive,
            ["homeSwitch"] = axis.HomeSwitch,
            ["error"] =
                axis.Error == AxisError.None
                    ? null
                    : new JsonObject
                    {
                        ["code"] = (int)axis.Error,
                        ["message"] = Meanings.Of(axis.Error),
                        ["remedy"] = Meanings.RemedyOf(axis.Error),
                    },
        }.ToJsonString();

    private static JsonValue Real(double value) =>
        double.IsFinite(value) ? JsonValue.Create(value + 0.0) : JsonValue.Create(value.ToString(CultureInfo.InvariantCulture));

    private static string[] Row(AxisStatus axis) =>
        [
            axis.Name,
            axis.State,
            AxisText.Number(axis.ActualPosition),
            AxisText.Number(axis.Velocity),
            axis.Powered ? "yes" : "no",
            axis.Homed ? "yes" : "no",
            string.Join(", ", Switches(axis).DefaultIfEmpty("-")),
        ];

    private static IEnumerable<string> Switches(AxisStatus axis) =>
        new[]
        {
            axis.LimitNegative ? "limit-negative" : null,
            axis.HomeSwitch ? "home.switch" : null,
            axis.LimitPositive ? "limit-positive" : null,
        }.OfType<string>();
}
