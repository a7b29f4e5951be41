using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>Refuses the fast channels that a board would refuse, at their place in plc.toml.</summary>
internal static class FastCheck
{
    /// <param name="board">Whose firmware is taken to be as nf.config says.</param>
    /// <param name="pins">Its pin table, which has passed without errors.</param>
    /// <param name="settings">They hold the channels.</param>
    /// <param name="diagnostics">Takes the first channel that cannot be served.</param>
    public static void Run(BoardDefinition board, int[] pins, Settings settings, DiagnosticBag diagnostics)
    {
        var wanted = settings.Channels.All;
        if (wanted.Count == 0)
        {
            return;
        }

        bool isNative = NfConfig.Boards.Any(nano => nano.Name == board.Name && nano.HasNativeCore);
        if (board.FastRules(isNative) is not { } rules)
        {
            var others = BoardDefinition.All.Where(other => other.FastIo == FastHardware.Esp32).Select(other => other.Name);
            diagnostics.Add(
                Problem.BadSetting,
                wanted[0].Span,
                $"{board.Name} has no counters, pulse outputs or PWM; these have: {string.Join(", ", others)}"
            );
            return;
        }

        FastChannel[] channels = [.. wanted.Select(entry => entry.Channel)];
        var table = new PinTable(pins);
        if (rules.Lacks(channels, table, out int culprit) is { } lack)
        {
            bool nativeCan = board.FastRules(isNative: true)!.Lacks(channels, table, out int next) == null || next > culprit;
            string? remedy = channels[culprit].Kind switch
            {
                _ when !new WiredChannel(channels[culprit], table).IsOnChip => null,
                FastKind.Latch or FastKind.Compare => "; polled = true looks once a scan instead",
                FastKind.Train or FastKind.Pwm when lack.Contains("Hz", StringComparison.Ordinal) =>
                    $"; this one asks for {channels[culprit].MaxHertz} Hz: set max-frequency",
                _ => null,
            };
            diagnostics.Add(
                Problem.BadSetting,
                wanted[culprit].Span,
                $"{board.Name} cannot have {lack}{remedy}{(nativeCan ? "; the native core can do it" : null)}"
            );
        }
        else if (rules is StockRules)
        {
            CheckBursts(board, settings, diagnostics);
        }
    }

    // The port is not told the period, so on the board this shows only as the axis's error.
    private static void CheckBursts(BoardDefinition board, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var (channel, span) in settings.Channels.All.Where(entry => entry.Channel.Kind == FastKind.Train))
        {
            if ((long)channel.MaxHertz * settings.PeriodUs > StockRules.PulsesPerScan * 1_000_000L)
            {
                diagnostics.Add(
                    Problem.BadSetting,
                    span,
                    $"on stock firmware {board.Name} sends at most {StockRules.PulsesPerScan} pulses a scan: shorten the period, or go slower"
                );
            }
        }
    }
}
