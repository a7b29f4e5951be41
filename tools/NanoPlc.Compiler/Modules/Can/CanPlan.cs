using NanoPlc.Can;

namespace NanoPlc.Compiler;

/// <summary><c>[can]</c>: the port that CANopen and the raw blocks share. It is listed after the plans that want it.</summary>
internal sealed class CanPlan : ModulePlan
{
    private static readonly int[] BitRates = [10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000];

    public static IEnumerable<SettingKey> All =>
        [new("can.bit-rate", (settings, value, _) => settings.Module<CanPlan>().BitRate = BitRateOf(value))];

    public int BitRate { get; private set; } = 500_000;

    /// <summary>A plan that needs the bus sets it, at the latest in its own sections.</summary>
    public bool IsWanted { get; set; }

    public override IEnumerable<Section> Sections(ModuleContext context) =>
        IsWanted ? [ModuleContext.Section(CanModule.ModuleName, [CanModule.Version, BitRate])] : [];

    private static int BitRateOf(TomlValue value) =>
        Array.Find(BitRates, rate => rate == value.Number) is > 0 and var known
            ? known
            : throw new FormatException($"this must be one of {string.Join(", ", BitRates)}, with no quotes");
}
