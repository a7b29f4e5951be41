using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>What <c>[retain]</c> and <c>[recipe]</c> say.</summary>
internal sealed class RetainSettings
{
    public (int Milliseconds, SourceSpan Span)? Interval { get; set; }

    /// <summary>Null for the profile's own.</summary>
    public List<ElementRun>? Elements { get; set; }

    public bool RunsOnAfterFailure { get; set; }

    /// <summary>The input that warns of a power cut, and whether it does so by going off.</summary>
    public (Element Input, bool ByOff)? Warning { get; set; }

    public List<(string Name, SourceSpan Span)> Recipe { get; } = [];
}

internal static class RetainKeys
{
    private const int LongestIntervalMs = 24 * 3600 * 1000;

    public static IEnumerable<SettingKey> All =>
        [
            new("retain.interval", (settings, value, _) =>
                settings.Retain.Interval = (Milliseconds(value, 1, LongestIntervalMs), value.Span)
            ),
            new("retain.elements", (settings, value, _) => settings.Retain.Elements = Retainable(settings.Profile, value)),
            new("retain.on-failure", (settings, value, _) => settings.Retain.RunsOnAfterFailure = Choice(value, ["fault", "run"]) == 1),
            new("retain.power-fail", (settings, value, _) => Warn(settings, value, byOff: false)),
            new("retain.power-good", (settings, value, _) => Warn(settings, value, byOff: true)),
            new("recipe.values", (settings, value, _) => settings.Retain.Recipe.AddRange(Names(value))),
        ];

    private static List<ElementRun> Retainable(Profile profile, TomlValue list)
    {
        var runs = ElementRanges.Parse(list, profile);
        return runs.FindIndex(run => !profile.CanRetain(run.First)) is >= 0 and var bad
            ? throw new FormatException($"{runs[bad].First} cannot be retained: the PLC itself sets terminals and special elements")
            : runs;
    }

    private static IEnumerable<(string, SourceSpan)> Names(TomlValue list) =>
        list.Items is { Count: > 0 } items && items.All(item => item.Text is { Length: > 0 })
            ? items.Select(item => (item.Text!, item.Span))
            : throw new FormatException("this must be a list of variables and elements, as in [\"Speed\", \"D100-D120\"]");

    private static void Warn(Settings settings, TomlValue value, bool byOff)
    {
        var profile = settings.Profile;
        if (Element.Parse(value.Text ?? string.Empty, profile.Areas) is not { } input || input.Area != profile.Inputs)
        {
            throw new FormatException($"this must be an input, as in \"{new Element(profile.Inputs, 7)}\"");
        }

        settings.Retain.Warning =
            settings.Retain.Warning == null ? (input, byOff) : throw new FormatException("set power-fail or power-good, not both");
        settings.Reserved.TryAdd(input, value.Span);
    }
}
