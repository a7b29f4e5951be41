using NanoPlc.Can;
using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary><c>[can]</c>: the port that CANopen and the raw blocks share. It is listed after the plans that want it.</summary>
internal sealed class CanPlan : ModulePlan
{
    public static readonly int[] BitRates = [10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000];

    private SourceSpan? _bitRateSpan;

    public static IEnumerable<SettingKey> All =>
        [new("can.bit-rate", (settings, value, _) => settings.Module<CanPlan>().SetBitRate(value))];

    public int BitRate { get; private set; } = 500_000;

    /// <summary>A plan that needs the bus sets it, at the latest in its own sections.</summary>
    public bool IsWanted { get; set; }

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        var blocks = context
            .Operations.Where(call => call.Key is >= RawCanModule.SendOperation and <= RawCanModule.StatusOperation)
            .ToList();
        if (!IsWanted && blocks.Count == 0)
        {
            yield break;
        }

        if (context is { Settings.Board: { } board, IsForTests: false })
        {
            CheckBoard(context, board, _bitRateSpan ?? (blocks is [var first, ..] ? first.Value : context.Project));
        }

        yield return ModuleContext.Section(CanModule.ModuleName, [CanModule.Version, BitRate]);
        if (blocks.Count > 0)
        {
            yield return ModuleContext.Section(RawCanModule.ModuleName, [RawCanModule.Version]);
        }
    }

    private void CheckBoard(ModuleContext context, BoardDefinition board, SourceSpan span)
    {
        var signals = context.Settings.Pins.Signals;
        if (board.Can == null)
        {
            var able = BoardDefinition.All.Where(other => other.Can != null).Select(other => other.Name);
            context.Error(span, $"{board.Name} has no room for CAN; {string.Join(", ", able)} have it");
        }
        else if (
            board.Can == CanHardware.Mcp2515
            && !signals.Keys.Any(signal => signal.Role is >= PinRole.CanClock and <= PinRole.CanSelect)
        )
        {
            context.Error(span, $"on {board.Name} CAN needs an MCP2515: in plc.toml, give its crystal and its pins under [can]");
        }
        else if (
            signals.GetValueOrDefault((PinRole.CanClock, null)) is { Rate: { } crystal } clock
            && Mcp2515Timing.For(crystal, BitRate) == Mcp2515Timing.None
        )
        {
            context.Error(_bitRateSpan ?? clock.Span, $"an MCP2515 with this crystal cannot make {BitRate} bit/s; that needs one of 16MHz");
        }
    }

    private void SetBitRate(TomlValue value)
    {
        _bitRateSpan = value.Span;
        BitRate = Array.Find(BitRates, rate => rate == value.Number) is > 0 and var known
            ? known
            : throw new FormatException($"this must be one of {string.Join(", ", BitRates)}, with no quotes");
    }
}
