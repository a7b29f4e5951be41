using NanoPlc.Runtime;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys of plc.toml that mean the same on every board.</summary>
internal static class ScanKeys
{
    private const int MaxFilterMs = 60_000;

    private static readonly string[] DeviceNames = ["switch", "button", "nc-switch", "nc-button"];

    /// <summary>In the order in which they are applied: the profile says what the terminals are called.</summary>
    public static IEnumerable<SettingKey> All =>
        [
            new("plc.profile", (settings, value, _) =>
                settings.Profile = Profile.All[Choice(value, [.. Profile.All.Select(profile => profile.Name)])]
            ),
            new("plc.encoding", (_, value, _) => CheckEncoding(value)),
            new("plc.optimise", (settings, value, _) => settings.Optimises = Flag(value)),
            new("plc.watchdog", (settings, value, _) => settings.WatchdogMs = Milliseconds(value, 1, LoadedProgram.MaxWatchdogMs)),
            new("plc.period", (settings, value, _) => (settings.PeriodUs, settings.HasPeriod) = (Period(value), true)),
            new("plc.libraries", (settings, value, _) => settings.Libraries.AddRange(Folders(value))),
            new("plc.reserve", (settings, value, _) => Reserve(settings, value)),
            new("inputs.filter", (settings, value, _) => settings.FilterMs = Milliseconds(value, 0, MaxFilterMs)),
            new("outputs.safe", (settings, value, _) =>
                settings.SafeState = Choice(value, ["off", "hold"]) == 0 ? SafeState.Off : SafeState.Hold
            ),
            new("input.*.filter", (settings, value, input) => settings.FiltersMs[PointOf(input)] = Milliseconds(value, 0, MaxFilterMs)),
            new("input.*.simulate", (settings, value, input) =>
                settings.Devices.Add(Device(PointOf(input), DeviceNames[Choice(value, DeviceNames)]))
            ),
            new("output.*.safe", (settings, value, output) =>
                settings.SafeStates[PointOf(output)] = (SafeState)Choice(value, ["off", "on", "hold"])
            ),
        ];

    // It has been used by now, as the file could not be read without it.
    private static void CheckEncoding(TomlValue value)
    {
        if (!CodePages.Named(Name(value).Text!).Equals(CodePages.OfProject(value.Span.File)))
        {
            throw new FormatException(
                "this is needed before the file can be parsed; write it plainly under [plc], as in encoding = \"gbk\""
            );
        }
    }

    private static int PointOf(Subject terminal) => terminal.Element!.Value.Index;

    private static InputDevice Device(int point, string name) =>
        new(point, name.EndsWith("button", StringComparison.Ordinal), name.StartsWith("nc-", StringComparison.Ordinal));

    private static IEnumerable<(string, SourceSpan)> Folders(TomlValue list) =>
        list.Items is { } items && items.All(item => item.Text is { Length: > 0 })
            ? items.Select(item => (NamedFiles.Checked(item.Text!).Replace('\\', '/').TrimEnd('/'), item.Span))
            : throw new FormatException("this must be a list of folders, as in [\"../common\"]");

    private static int Period(TomlValue value)
    {
        decimal microseconds = Duration(value) * 1000;
        return microseconds is 0 or (>= 100 and <= LoadedProgram.MaxWatchdogMs * 1000) && decimal.IsInteger(microseconds)
            ? (int)microseconds
            : throw new FormatException($"the period is \"0ms\" to scan freely, or from 100us to {LoadedProgram.MaxWatchdogMs / 1000}s");
    }

    private static void Reserve(Settings settings, TomlValue list)
    {
        foreach (var run in ElementRanges.Joined(ElementRanges.Parse(list, settings.Profile)))
        {
            for (int i = 0; i < run.Count; i++)
            {
                settings.Reserved.TryAdd(run.First.Offset(i), list.Span);
            }
        }
    }
}
