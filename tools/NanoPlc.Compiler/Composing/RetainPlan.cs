using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>What a program retains, and how long its storage will stand that.</summary>
/// <param name="Bytes">One snapshot.</param>
/// <param name="IntervalMs">The shortest time between two saves.</param>
/// <param name="Medium">Where they go.</param>
/// <param name="Years">An estimate for values that never stop changing; null where wear is no limit.</param>
public sealed record RetainReport(int Bytes, int IntervalMs, string Medium, double? Years)
{
    public override string ToString() =>
        $"{Bytes} bytes in {Medium}, saved at most every {new PlcValue(ScalarType.Time, IntervalMs).ToString()[2..]}"
        + (Years is { } years ? $"; with constant change it lasts an estimated {Life(years)}" : string.Empty);

    private static string Life(double years) =>
        years >= 100 ? "100 years or more"
        : years >= 2 ? $"{(int)years} years"
        : years * 365 >= 2 ? $"{(int)(years * 365)} days"
        : $"{Math.Max((int)(years * 365 * 24), 1)} hours";
}

/// <summary>Decides what is retained and what a recipe holds, and writes their sections.</summary>
internal sealed class RetainPlan(ProgramModel model, Settings settings, MemoryPlan memory, DiagnosticBag diagnostics)
{
    private const int ShortLifeYears = 10;
    private const int UnwornIntervalMs = 1000;
    private const int MostRecipeBytes = 64 * 1024;

    private readonly NamedRows _rows = new(memory);
    private readonly RetainSettings _retain = settings.Retain;

    private bool IsInFram => settings.Board != null && settings.Pins.FramFileBytes != null;

    private RetainMedium? Medium => IsInFram ? null : settings.Board?.Retain;

    private int IntervalMs => _retain.Interval?.Milliseconds ?? Medium?.IntervalMs ?? UnwornIntervalMs;

    /// <summary>For each name, a hash of its type and one of its initial values, so that a download can say what becomes of it.</summary>
    public SortedDictionary<string, int[]> Names { get; } = new(StringComparer.Ordinal);

    public Section Retained(IReadOnlyList<Routine> routines)
    {
        List<ElementRun> elements = [.. _retain.Elements ?? ProfileElements(routines)];
        var lasting = model.Lasting(routines).ToList();
        foreach (var (name, variable, byDefault) in lasting.Where(item => item.Variable.At == null))
        {
            int known = _rows.Keys.Count;
            _rows.Add(name, variable, byDefault);
            for (int i = known; i < _rows.Keys.Count; i++)
            {
                var (part, key) = _rows.Keys.GetAt(i);
                Names[part] = [(int)key, part == name ? InitialHash(variable) : 0];
            }
        }

        foreach (var (_, variable, byDefault) in lasting.OrderByDescending(item => item.Variable.IsRetained != false))
        {
            if (variable.At is { } at && settings.Profile.CanRetain(at.First))
            {
                var run = new ElementRun(at.First, at.Count);
                elements =
                    variable.IsRetained == false ? [.. elements.SelectMany(kept => ElementRanges.Without(kept, run))]
                    : variable.IsRetained ?? byDefault ? [.. elements, run]
                    : elements;
            }
        }

        foreach (var variable in lasting.Select(item => item.Variable).Where(variable => variable is { At: not null, Initial.Count: > 0 }))
        {
            var first = variable.At!.First;
            if (elements.Exists(run => run.First.Area == first.Area && (uint)(first.Index - run.First.Index) < run.Count))
            {
                Names[first.ToString()] = [0, InitialHash(variable)];
            }
        }

        _rows.Add(elements);
        var options =
            (IsInFram ? RetainOptions.InFram : 0)
            | (_retain.RunsOnAfterFailure ? RetainOptions.RunsOnAfterFailure : 0)
            | (_rows.HoldsTime ? RetainOptions.KeepsTime : 0)
            | (_retain.Warning?.ByOff == true ? RetainOptions.WarnsByOff : 0);
        int warning = _retain.Warning is { Input: var input } ? memory.Elements[input] : -1;

        // A small board has no spare elements, so it has no use for ranges that the program leaves alone.
        var rows = _rows.Size.Cells == 0 && settings.Board is { ReservesAllElements: false } ? [] : _rows.Words;
        return Section.OfWords(SectionKind.Retain, [_rows.MemoryWords, IntervalMs, (int)options, warning, .. rows]) with
        {
            Required = _rows.Size.Cells > 0 || warning >= 0,
        };
    }

    public IEnumerable<Section> Recipe(SourceSpan? firstUse)
    {
        if (_retain.Recipe is not [var (_, span), ..])
        {
            if (firstUse is { } use)
            {
                diagnostics.Add(
                    Problem.BadSetting,
                    use,
                    "say what a recipe holds: under [recipe] in plc.toml, values = [\"Speed\", \"D100-D120\"]"
                );
            }

            return [];
        }

        var rows = new NamedRows(memory);
        model.RecipeVariables.ToList().ForEach(pair => rows.AddWhole(pair.Value, pair.Key));
        rows.Add(model.RecipeElements);
        if (settings.Board is { Retain.FileBytes: not null } board)
        {
            diagnostics.Add(Problem.BadSetting, span, $"{board.Name} has no room for recipes; keep them in a RETAIN array, or as CSV");
        }
        else if (rows.FileBytes > Math.Min(MostRecipeBytes, settings.Board?.ProgramBytes / 4 ?? int.MaxValue))
        {
            diagnostics.Add(
                Problem.BadSetting,
                span,
                $"a recipe of {rows.FileBytes} bytes is too large: the most is {Math.Min(MostRecipeBytes, settings.Board?.ProgramBytes / 4 ?? int.MaxValue)}"
            );
        }

        return [Section.OfWords(SectionKind.Recipe, [.. rows.Words])];
    }

    /// <summary>Null if nothing is retained.</summary>
    public RetainReport? Report(int imageBytes)
    {
        if (_rows.Size.Cells == 0)
        {
            return null;
        }

        int bytes = _rows.FileBytes;
        var place = _retain.Interval?.Span ?? model.Programs[0].Span;

        // A download passes the values on through the board's own storage.
        int?[] rooms = [IsInFram ? settings.Pins.FramFileBytes : null, settings.Board?.Retain.Room(imageBytes)];
        if (rooms.Min() is { } room && bytes > room && model.Tests.Count == 0)
        {
            diagnostics.Add(
                Problem.TooLargeForBoard,
                model.Programs[0].Span,
                $"the retained values take {bytes} bytes, and the storage holds {room}; name fewer with elements under [retain]"
            );
        }

        double? years = Medium?.Saves(bytes, imageBytes) * IntervalMs / 1000.0 / (365.25 * 24 * 3600);
        var report = new RetainReport(bytes, IntervalMs, IsInFram ? "FRAM" : Medium?.Name ?? "the state folder", years);
        if (years < ShortLifeYears)
        {
            diagnostics.Add(Problem.ShortFlashLife, place, $"{report}; lengthen interval under [retain], or fit a FRAM");
        }

        return report;
    }

    // An index or a pointer gives a whole area cells, and a microcontroller cannot copy so many in each scan, nor store them.
    private IEnumerable<ElementRun> ProfileElements(IReadOnlyList<Routine> routines)
    {
        var named = routines
            .SelectMany(routine => routine.Elements.Keys)
            .Concat(settings.Reserved.Keys)
            .Concat(model.Lasting(routines).SelectMany(item => item.Variable.At?.Elements ?? []))
            .ToHashSet();
        foreach (var run in settings.Profile.RetainedElements)
        {
            var elements = run.Elements;
            if (
                settings.Board is not { IsComputer: false } board
                || model.Tests.Count > 0
                || elements.All(element => named.Contains(element) || !memory.Elements.ContainsKey(element))
            )
            {
                yield return run;
                continue;
            }

            var uses = routines.SelectMany(routine => routine.OpenElements).Where(open => open.Key.Area == run.First.Area);
            diagnostics.Add(
                Problem.ShortReach,
                uses.Select(open => open.Value).FirstOrDefault(model.Programs[0].Span),
                $"of {run.First}-{run.First.Offset(run.Count - 1)}, {board.Name} retains only those that the program names, and not those that an index or a pointer reaches; list what must be kept as elements under [retain]"
            );
            foreach (var element in elements.Where(named.Contains))
            {
                yield return new ElementRun(element, 1);
            }
        }
    }

    private static int InitialHash(Variable variable) =>
        variable
            .AllInitialValues()
            .Aggregate(0, (hash, part) =>
                unchecked((((hash * 31) + part.Offset) * 65599) + part.Value.Value.Bits + (7 * part.Value.Value.HighBits))
            );
}
