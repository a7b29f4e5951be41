using System.Xml.Linq;
using NanoPlc.Link;

namespace NanoPlc.Tests;

public sealed class TraceOutputTests
{
    private static readonly TraceRecording Recording = new(
        new TraceStatus(1, TraceState.Full, TriggerKind.Rising, 4, 4, 3),
        ["=on<b>\uFFFF", "grid[1,2]"],
        [Sample(-10_000, 0, -1), Sample(0, 1, 3), Sample(10_000, 1, float.NegativeInfinity), Sample(20_000, 0, 1)]
    );

    [Fact]
    public void The_table_has_numbers_and_no_formula() =>
        Assert.Equal(
            "time_ms,'=on<b>\uFFFF,\"grid[1,2]\"\n-10.000,0,-1.0\n0.000,1,3.0\n10.000,1,'-Infinity\n20.000,0,1.0\n",
            TraceTable.Of(Recording)
        );

    // Four samples share 900 pixels from x = 20. The lanes are 34 to 58 and 86 to 186, less 4 at each edge.
    [Fact]
    public void The_chart_has_steps_to_scale_and_a_gap_for_what_is_not_finite()
    {
        var lanes = XElement.Parse(new TraceChart(Recording).Svg()).Elements().Where(element => element.Name.LocalName == "g").ToList();
        Assert.Equal(
            ["M20 54H245V38H695V54H920", "M20 182H245V90H470M695 136H920"],
            lanes.Select(lane => (string?)lane.Elements().Last().Attribute("d"))
        );
        Assert.Equal("=on<b>?", lanes[0].Elements().First().Value);
    }

    private static TraceSample Sample(long microseconds, int bit, float real) =>
        new(microseconds, [new PlcValue(ScalarType.Bool, bit), PlcValue.Of(real)]);
}
