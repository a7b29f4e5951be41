namespace NanoPlc.Compiler;

/// <summary>Checks plc.toml and turns it into <see cref="Settings"/>. Keys and words may be in any letter case.</summary>
internal sealed class SettingsReader(DiagnosticBag diagnostics, DeviceShelf? deviceFiles = null, DataShelf? dataFiles = null)
{
    public static readonly SettingKey[] Keys =
    [
        .. ScanKeys.All,
        .. MotionCycleSettings.Keys,
        .. RetainKeys.All,
        .. InterruptKeys.All,
        .. ClockKeys.All,
        .. ModulePlans.Keys,
        .. PinKeys.All,
    ];

    private readonly Settings _settings = new(ModulePlans.NewSet())
    {
        DeviceFiles = deviceFiles ?? DeviceShelf.InMemory([]),
        DataFiles = dataFiles ?? DataShelf.InMemory([]),
    };

    public Settings Read(SourceFile? file)
    {
        if (file == null)
        {
            return _settings;
        }

        var tables = new TableLists(_settings.Modules.SelectMany(module => module.Tables), diagnostics);
        var known = new TomlDocument(file, diagnostics)
            .Read()
            .Where(entry => !tables.Take(entry))
            .Select(entry => (Entry: entry, Key: Match(entry)))
            .Where(match => match.Key != null)
            .ToList();
        var seen = new HashSet<(SettingKey, string)>();
        foreach (var (entry, key) in known.OrderBy(match => Array.IndexOf(Keys, match.Key)))
        {
            var place = entry.Path[^2].Span;
            try
            {
                var subject = SubjectOf(entry, key!) with { Key = entry.Path[^1] };
                place = entry.Value!.Span;
                if (seen.Add((key!, $"{subject.Name}.{subject.Key.Name}".ToUpperInvariant())))
                {
                    key!.Apply(_settings, entry.Value, subject);
                }
                else
                {
                    diagnostics.Add(Problem.UnknownKey, entry.Path[^1].Span, $"'{entry.Path[^1].Name}' is set twice");
                }
            }
            catch (FormatException failure)
            {
                diagnostics.Add(Problem.BadSetting, place, failure.Message);
            }
        }

        if (_settings.PeriodUs > _settings.WatchdogMs * 1000)
        {
            var place = known.Last(match => match.Key!.Name is "plc.period" or "plc.watchdog").Entry.Value!.Span;
            diagnostics.Add(
                Problem.BadSetting,
                place,
                $"the period ({_settings.PeriodUs / 1000m}ms) must not be longer than the watchdog ({_settings.WatchdogMs}ms)"
            );
        }

        _settings.MotionCycle.Check(_settings, diagnostics);
        SerialKeys.Check(_settings, diagnostics);
        _settings.CanOpen.Check(diagnostics);
        _settings.Modules.ToList().ForEach(module => module.Read(tables.All, _settings, diagnostics));
        tables.All.ToList().ForEach(table => table.ReportUnknownKeys());
        _settings.ReserveMentions();
        return _settings;
    }

    private static string HintFor(TomlEntry entry, int depth, string[] choices)
    {
        string name = entry.Path[depth].Name;
        string? elsewhere = Array.Find(Keys, key => key.Path[^1].Equals(name, StringComparison.OrdinalIgnoreCase))?.Example;
        return elsewhere != null ? $"; it belongs under [{elsewhere[..elsewhere.LastIndexOf('.')]}]"
            : depth == 1 && name is [_, >= '0' and <= '9', ..] ? $"; one terminal's settings go under [input.{name}] or [output.{name}]"
            : Spelling.Nearest(name, choices) is { } nearest ? $"; the nearest known one is '{nearest}'"
            : string.Empty;
    }

    /// <summary>The key that an entry sets. Null for the header of a known table, and after an error.</summary>
    private SettingKey? Match(TomlEntry entry)
    {
        var candidates = Keys;
        foreach (var (depth, (name, span)) in entry.Path.Index())
        {
            candidates = [.. candidates.Where(key => key.Path.Length > depth)];
            var listed = depth == 0 ? _settings.Modules.SelectMany(module => module.Tables) : [];
            string[] choices = [.. candidates.Select(key => key.Path[depth]).Concat(listed).Distinct()];
            candidates =
            [
                .. candidates.Where(key =>
                    key.Path[depth] == SettingKey.Any || key.Path[depth].Equals(name, StringComparison.OrdinalIgnoreCase)
                ),
            ];
            if (candidates.Length > 0)
            {
                continue;
            }

            diagnostics.Add(Problem.UnknownKey, span, $"unknown key '{name}'{HintFor(entry, depth, choices)}");
            return null;
        }

        if (entry.IsRepeatable)
        {
            diagnostics.Add(Problem.BadSetting, entry.Path[0].Span, "there is only one of this table: write it in single brackets");
            return null;
        }

        bool isKey = candidates[0].Path.Length == entry.Path.Count;
        if (isKey == (entry.Value != null))
        {
            PinKeys.Mention(entry, _settings.Pins);
            InterruptKeys.Mention(entry, _settings);
            _settings.Module<EtherCatPlan>().Mention(entry);
            return isKey ? candidates[0] : null;
        }

        diagnostics.Add(
            Problem.BadSetting,
            entry.Path[^1].Span,
            $"'{entry.Path[^1].Name}' must be {(isKey ? "a value, not a table" : $"a table, as in {(Array.Find(candidates, key => key.Path[^1] == "pin") ?? candidates[0]).Example} = ...")}"
        );
        return null;
    }

    private Subject SubjectOf(TomlEntry entry, SettingKey key)
    {
        var (name, span) = entry.Path[^2];
        if (key.Path[1] != SettingKey.Any || key.Path[0] is "expander" or InterruptKeys.Table)
        {
            return new Subject(name, span);
        }

        var profile = _settings.Profile;
        var element = Element.Parse(name, profile.Areas);
        var (fits, expected) = key.Path[0] switch
        {
            "input" => (element?.Area == profile.Inputs, $"an input such as {profile.Inputs.Prefix}0"),
            "output" => (element?.Area == profile.Outputs, $"an output such as {profile.Outputs.Prefix}0"),
            _ => (element is { Area.Pairs: true } register && !Profile.IsSpecial(register), "a register such as D100"),
        };
        if (!fits)
        {
            throw new FormatException($"'{name}' is not {expected}");
        }

        _settings.Reserved.TryAdd(element!.Value, span);
        return new Subject(element.Value.ToString(), span, element);
    }
}
