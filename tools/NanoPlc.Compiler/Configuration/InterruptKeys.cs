using NanoPlc.Runtime;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>One <c>[interrupt.NAME]</c>, where the name is that of a program or of a ladder's file.</summary>
internal sealed class InterruptSettings(string name, SourceSpan span)
{
    public string Name => name;

    public SourceSpan Span => span;

    public TaskKind? Kind { get; set; }

    public int IntervalMs { get; set; }

    public TomlValue? Trigger { get; set; }

    /// <summary>The name of the counter whose matches run it.</summary>
    public TomlValue? Counter { get; set; }

    public TomlValue? Enable { get; set; }

    public int Priority { get; set; }
}

internal static class InterruptKeys
{
    public const string Table = "interrupt";
    public const int LowestPriority = 31;

    private const int LongestIntervalMs = 24 * 3600 * 1000;

    public static IEnumerable<SettingKey> All =>
        [
            Key("every", (interrupt, value) => Caused(interrupt, TaskKind.Timed).IntervalMs = Milliseconds(value, 1, LongestIntervalMs)),
            Key("rising", (interrupt, value) => Caused(interrupt, TaskKind.Rising).Trigger = Bit(value)),
            Key("falling", (interrupt, value) => Caused(interrupt, TaskKind.Falling).Trigger = Bit(value)),
            Key("compare", (interrupt, value) =>
                Caused(interrupt, TaskKind.Counted).Counter = value.Text is { Length: > 0 }
                    ? value
                    : throw new FormatException("this must name a counter, as in \"Length\"")
            ),
            Key("enable", (interrupt, value) => interrupt.Enable = Bit(value)),
            Key("priority", (interrupt, value) =>
                interrupt.Priority = Whole(value, 0, LowestPriority, $"from 0, the highest, to {LowestPriority}")
            ),
        ];

    /// <summary>Notes a table even if it is empty, so that its program is not left in the main scan unnoticed.</summary>
    public static void Mention(TomlEntry entry, Settings settings)
    {
        if (entry.Path is [var table, var (name, span), ..] && table.Name.Equals(Table, StringComparison.OrdinalIgnoreCase))
        {
            settings.Interrupts.TryAdd(name, new InterruptSettings(name, span));
        }
    }

    private static SettingKey Key(string name, Action<InterruptSettings, TomlValue> apply) =>
        new($"{Table}.*.{name}", (settings, value, subject) => apply(settings.Interrupts[subject.Name], value));

    private static InterruptSettings Caused(InterruptSettings interrupt, TaskKind kind)
    {
        interrupt.Kind =
            interrupt.Kind == null ? kind : throw new FormatException("an interrupt has one of every, rising, falling and compare");
        return interrupt;
    }

    private static TomlValue Bit(TomlValue value) =>
        value.Text is { Length: > 0 } ? value : throw new FormatException("this must name a bit or a BOOL, as in \"X0\" or \"Alarm\"");
}
