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
        if (settings.Module<MotionPlan>().Axes.ElementAtOrDefault(board.MostAxes ?? int.MaxValue) is { } extra)
        {
            string room = board.MostAxes == 0 ? "no axes" : $"memory for only {board.MostAxes} of the axes";
            diagnostics.Add(Problem.Limit, extra.Name.Span, $"{board.Name} has {room}; {Alternatives(board)}");
            return;
        }

        var wanted = settings.Channels.All;
        if (wanted.Count == 0)
        {
            return;
        }

        bool isNative = NfConfig.Boards.Any(nano => nano.Name == board.Name && nano.HasNativeCore);
        if (board.FastRules(isNative) is not { } rules)
        {
            diagnostics.Add(
                Problem.BadSetting,
                wanted[0].Span,
                $"{board.Name} has no counters, pulse outputs or PWM; {Alternatives(board)}"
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
                    $"; this one asks for {channels[culprit].MaxHertz} Hz: set max-frequency{(channels[culprit].Kind == FastKind.Train ? ", or lower max-velocity" : null)}",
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

    private static string Alternatives(BoardDefinition board)
    {
        var others = BoardDefinition.All.Where(other => other != board && other.FastIo == FastHardware.Esp32);
        return $"see {string.Join(", ", others.Select(other => other.Name))}";
    }

    // The port is not told the period, so on the board this shows only as the axis's error.
    private static void CheckBursts(BoardDefinition board, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var (channel, span) in settings.Channels.All.Where(entry => entry.Channel.Kind == FastKind.Train))
        {
            if ((long)channel.MaxHertz * settings.CycleUs > StockRules.PulsesPerScan * 1_000_000L)
            {
                diagnostics.Add(
                    Problem.BadSetting,
                    span,
                    $"on stock firmware {board.Name} sends at most {StockRules.PulsesPerScan} pulses a {(settings.MotionCycle.Us == 0 ? "scan: shorten the period" : "cycle: shorten that")}, or go slower"
                );
            }
        }
    }
}
