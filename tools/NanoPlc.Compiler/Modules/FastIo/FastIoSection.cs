using System.Text;
using NanoPlc.FastIo;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>Writes the words that <see cref="FastIoSettings"/> reads.</summary>
internal sealed class FastIoSection(FastIoPlan plan, ModuleContext context)
{
    private readonly Profile _profile = context.Settings.Profile;

    public IEnumerable<Section> Write()
    {
        var calls = context.Operations.Where(call => call.Key is >= FastIoCalls.First and <= FastIoCalls.Last).ToList();
        foreach (
            var (operation, span) in calls.Where(call =>
                (call.Key is FastIoCalls.Pwm or FastIoCalls.RungPwm ? plan.Pwms.Count : plan.Counters.Count) == 0
            )
        )
        {
            context.Error(span, $"this needs a [[{(operation == FastIoCalls.Pwm ? "pwm" : "counter")}]] in plc.toml");
        }

        int[] own =
        [
            FastIoSettings.Version,
            calls.Aggregate(0, (bits, call) => bits | (1 << (call.Key - FastIoCalls.First))),
            plan.Counters.Count,
            CounterRow.Size,
            plan.Pwms.Count,
            FastIoSettings.PwmRowSize,
            .. plan.Counters.SelectMany(Row),
            .. plan.Pwms.SelectMany(pwm => new[] { FirstCell(pwm.Name, "Active"), pwm.Channel, pwm.TimeBaseUs }),
        ];
        var channels = context.Settings.Channels;
        return channels.All.Count + plan.Counters.Count == 0
            ? []
            : [ModuleContext.Section(FastIoModule.ModuleName, [.. channels.Words, .. own])];
    }

    private static int[] Words(long value) => [(int)value, (int)(value >> 32)];

    private static int KeyOf(CounterSettings counter)
    {
        byte[] text = Encoding.UTF8.GetBytes(
            $"{counter.Name.Text.ToUpperInvariant()} {counter.Element} {counter.Output} {string.Join(' ', counter.Inputs.Select(input => input.Point))}"
        );
        return Crc32.Append(0, text, 0, text.Length);
    }

    // In the order of CounterRow.
    private int[] Row(CounterSettings counter) =>
        [
            FirstCell(counter.Name, "Matches"),
            counter.Element?.ValueIn(_profile.Areas) is { } value ? context.Cells[value] : -1,
            CellWithout(counter.Compare, _profile.Outputs, counter.Output),
            .. counter.Inputs.Select(input => CellWithout(input.Latch, _profile.Inputs, input.Point)),
            KeyOf(counter),
            counter.Channel,
            counter.TimeBaseUs,
            counter.Compare,
            counter.OutputWidthUs,
            counter.GateUs,
            counter.CountsPerTurn,
            counter.Limits switch
            {
                null => 0,
                { IsRing: true } => 1,
                _ => 2,
            },
            .. Words(counter.Limits?.Low ?? 0),
            .. Words(counter.Limits?.High ?? 0),
            .. ModuleContext.Words(counter.CountsPerUnit),
            .. counter.Inputs.Select(input => input.Latch),
        ];

    private int CellWithout(int channel, ElementArea area, int point) =>
        channel == FastChannel.None && point != FastChannel.None ? context.Cells[new Element(area, point)] : -1;

    private int FirstCell(Token name, string member) =>
        context.Resolve($"{name.Text}.{member}", name.Span) is [var first] ? first.Index : -1;
}
