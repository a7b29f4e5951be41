using NanoPlc.Hal;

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

    /// <summary>Axes first, as counters may follow them.</summary>
    public static List<PlantPart> All(IReadOnlyList<SettingTable> tables, Settings settings)
    {
        FastChannel? Channel(int index) => index == FastChannel.None ? null : settings.Channels.All[index].Channel;
        return
        [
            .. settings
                .Module<FastIoPlan>()
                .Counters.Select(counter => new PlantPart(
                    tables.First(table => table["name"]?.Span == counter.Name.Span),
                    counter.Name.Text,
                    null,
                    0,
                    Channel(counter.Channel),
                    counter.CountsPerUnit,
                    key => key == "index" && counter.IndexInput != FastChannel.None ? (counter.IndexInput, false) : null
                )),
        ];
    }
}
