using NanoPlc.CanOpen;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

internal enum CanOpenRole
{
    Slave,
    Master,
}

/// <summary>The keys of <c>[canopen]</c> that both roles have.</summary>
internal sealed class CanOpenSettings
{
    public const string Table = "canopen";

    public static IEnumerable<SettingKey> Keys =>
        [
            Key("role", (settings, value) => settings.CanOpen.Role = (CanOpenRole)Choice(value, ["slave", "master"])),
            Key("node", (settings, value) => settings.CanOpen.Node = NodeNumber(value)),
            Key("heartbeat", (settings, value) => settings.CanOpen.HeartbeatMs = Period(value)),
        ];

    /// <summary>Where the table is; null if the project has none of its keys.</summary>
    public SourceSpan? Span { get; private set; }

    public CanOpenRole? Role { get; private set; }

    /// <summary>The PLC's own.</summary>
    public int? Node { get; private set; }

    /// <summary>Of the PLC's own heartbeat; 0 for none.</summary>
    public int? HeartbeatMs { get; private set; }

    /// <summary>A key under the table.</summary>
    public static SettingKey Key(string name, Action<Settings, TomlValue> apply) =>
        Key(name, (settings, value, _) => apply(settings, value));

    public static SettingKey Key(string name, Action<Settings, TomlValue, Subject> apply) =>
        new($"{Table}.{name}", (settings, value, subject) =>
        {
            settings.CanOpen.Span ??= subject.Span;
            apply(settings, value, subject);
        });

    public static int NodeNumber(TomlValue value) => Whole(value, 1, CobId.LastNode, $"a node's number, from 1 to {CobId.LastNode}");

    /// <summary>The milliseconds of a 16-bit object; 0 or "off" for none.</summary>
    public static int Period(TomlValue value) =>
        "off".Equals(value.Text, StringComparison.OrdinalIgnoreCase) ? 0 : Milliseconds(value, 0, ushort.MaxValue);

    public void Check(DiagnosticBag diagnostics)
    {
        if (Span is { } span && Role == null && diagnostics.ErrorCount == 0)
        {
            diagnostics.Add(Problem.BadSetting, span, "say under [canopen] what this PLC is, as in role = \"slave\" or role = \"master\"");
        }
    }
}
