using NanoPlc.Hal;
using NanoPlc.Motion;

namespace NanoPlc.Compiler;

/// <summary>An axis or a counter, as the simulator sees it.</summary>
/// <param name="Table">Its settings.</param>
/// <param name="Name">That of its global.</param>
/// <param name="Train">Null without a motor.</param>
/// <param name="CountsPerUnit">Of the train; negative if it is inverted.</param>
/// <param name="Encoder">Null without a counter.</param>
/// <param name="EncoderCountsPerUnit">The same of the encoder.</param>
/// <param name="InputOf">The terminal that one of its keys names, or null.</param>
internal sealed record PlantPart(
    SettingTable Table,
    string Name,
    FastChannel? Train,
    double CountsPerUnit,
    FastChannel? Encoder,
    double EncoderCountsPerUnit,
    Func<string, (int Point, bool IsInverted)?> InputOf
)
{
    public bool IsAxis => Table.Kind == "axis";

    /// <summary>The units from one index pulse to the next, or 0 if the settings do not tell.</summary>
    public double Turn { get; private init; }

    /// <summary>Null unless it is an axis on a bus.</summary>
    public AxisPlan? Servo { get; private init; }

    public bool HasMotor => Train != null || Servo != null;

    /// <summary>Axes first, as counters may follow them.</summary>
    public static List<PlantPart> All(IReadOnlyList<SettingTable> tables, Settings settings)
    {
        var counters = settings.Module<FastIoPlan>().Counters.ConvertAll(counter => Of(counter, tables, settings));
        return [.. settings.Module<MotionPlan>().Axes.Select(axis => Of(axis, counters, settings)), .. counters];
    }

    private static PlantPart Of(CounterSettings counter, IReadOnlyList<SettingTable> tables, Settings settings)
    {
        var table = tables.First(table =>
            table["name"]?.Span is { } name && name.Start <= counter.Name.Span.Start && counter.Name.Span.End <= name.End
        );
        (int, bool)? InputOf(string key) => key == "index" && counter.IndexInput != FastChannel.None ? (counter.IndexInput, false) : null;
        return new(table, counter.Name.Text, null, 0, ChannelAt(counter.Channel, settings), counter.CountsPerUnit, InputOf)
        {
            Turn = TurnOf(table, counter.CountsPerUnit),
        };
    }

    private static PlantPart Of(AxisPlan axis, List<PlantPart> counters, Settings settings)
    {
        var (train, encoder) = (ChannelAt(axis.Train, settings), ChannelAt(axis.Encoder, settings));
        double scale = axis.CountsPerUnit;
        bool hasEncodersIndex = encoder != null && (train == null || axis.Table["index"] == null);
        return new(axis.Table, axis.Name.Text, train, scale, encoder, axis.EncoderCountsPerUnit, axis.InputOf)
        {
            Turn = hasEncodersIndex ? counters.First(counter => counter.Encoder == encoder).Turn : TurnOf(axis.Table, scale),
            Servo = axis.Drive == DriveKind.Servo ? axis : null,
        };
    }

    private static FastChannel? ChannelAt(int index, Settings settings) => index < 0 ? null : settings.Channels.All[index].Channel;

    private static double TurnOf(SettingTable table, double countsPerUnit) =>
        (table["counts-per-turn"]?.Real ?? 0) / Math.Abs(countsPerUnit);
}
