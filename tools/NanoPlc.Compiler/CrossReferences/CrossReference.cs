namespace NanoPlc.Compiler;

/// <summary>One place that reads or writes something.</summary>
/// <param name="Span">The operand.</param>
/// <param name="Unit">The ladder, program, function or block that holds it.</param>
/// <param name="Rung">Counted from 1, if it is in a ladder.</param>
/// <param name="Text">The instruction or the line.</param>
/// <param name="Reads">Whether it reads.</param>
/// <param name="Writes">Whether it writes.</param>
/// <param name="IsComputed">Whether the elements that it reaches are known only as it runs.</param>
public sealed record Use(SourceSpan Span, string Unit, int? Rung, string Text, bool Reads, bool Writes, bool IsComputed);

/// <summary>An element, neighbours that have the same uses, or a variable that lies on no element.</summary>
/// <param name="Subject">Such as D0, D0..D9 or Main.count.</param>
/// <param name="Name">That of its first element, or empty.</param>
/// <param name="Comment">Or empty.</param>
/// <param name="Uses">In the order of the sources.</param>
public sealed record Usage(string Subject, string Name, string Comment, IReadOnlyList<Use> Uses);

/// <summary>Who reads and who writes each element and variable of a project without errors.</summary>
public sealed class CrossReference
{
    private readonly Profile _profile;
    private readonly Legend _legend;
    private readonly UseFinder _finder;
    private readonly List<(ElementRun Run, Reference Reference)> _onElements;
    private readonly List<(string Name, Variable Variable, SourceSpan? Unit)> _variables;
    private readonly ILookup<SourceSpan?, Reference> _onVariables;

    public CrossReference(Compilation compilation)
    {
        var (model, settings) = compilation.Project ?? throw new ArgumentException("the project has not been checked", nameof(compilation));
        var sheets = Sheet.Of(compilation);
        (_profile, _legend, _finder) = (settings.Profile, new Legend(compilation), new UseFinder(sheets));
        var tests = model.Files.SelectMany(file => file.Pous).Where(pou => pou.Keyword.Is("TEST")).Select(pou => pou.Name.Span).ToHashSet();
        var references = model
            .References.All.Where(reference => reference.Routine.Name.Length > 0 && !tests.Contains(reference.Routine.Span))
            .SelectMany(reference => _finder.Exact(OnItsElements(reference), _profile))
            .Concat(Implied(sheets, model))
            .OrderBy(reference => reference.Span.File.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(reference => reference.Span.Start)
            .ToList();
        _onElements = [.. references.Where(reference => reference.Elements != null).Select(reference => (RunOf(reference), reference))];
        _onVariables = references.ToLookup(reference => reference.Variable?.Span);
        var files = model.Files.Select(file => file.File).ToHashSet();
        var locals = model
            .Programs.Concat(model.Library)
            .Where(routine => files.Contains(routine.Span.File) && !tests.Contains(routine.Span))
            .SelectMany(routine =>
                routine.Variables.Select(variable => ($"{routine.Name}.{variable.Name}", variable, (SourceSpan?)routine.Span))
            );
        _variables =
        [
            .. model
                .Globals.Select(global => (Name: global.Name, Variable: global, Unit: (SourceSpan?)null))
                .Concat(locals)
                .Where(entry => !SymbolTable.IsHidden(entry.Item2.Name))
                .DistinctBy(entry => entry.Item2.Span)
                .OrderBy(entry => entry.Item1, StringComparer.OrdinalIgnoreCase),
        ];
    }

    /// <summary>The elements in order, and then the variables by name.</summary>
    public IEnumerable<Usage> All() =>
        _onElements
            .GroupBy(use => use.Run.First.Area)
            .OrderBy(area => area.Key.Number)
            .SelectMany(area => Stretches([.. area], new ElementRun(new Element(area.Key, 0), area.Key.Size)))
            .Concat(_variables.Where(entry => entry.Variable.At == null).Select(UsageOf).Where(usage => usage.Uses.Count > 0));

    /// <summary>For an element, a variable, or the letters of an area. Empty if the element has no use.</summary>
    /// <exception cref="FormatException">There is no such name.</exception>
    public IEnumerable<Usage> Of(string name)
    {
        bool Is(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        var variables = _variables.FindAll(entry => Is(entry.Name) || Is(entry.Variable.Name));
        if (variables.Count > 0)
        {
            return variables.SelectMany(entry =>
                entry.Variable.At is { } at ? Of(new ElementRun(at.First, at.Count))
                : _legend.LaidPinsOf(entry.Unit).FirstOrDefault(pin => pin.Variable == entry.Variable) is { Variable: not null } laid
                    ? Of(laid.Run)
                : [UsageOf(entry)]
            );
        }

        // An FX has two areas M, and each ladder has a V and an LM of its own.
        var areas = _profile.Areas.Union(_onElements.Select(use => use.Run.First.Area)).Where(area => !area.IsValue).ToList();
        var called = areas.FindAll(area => Is(area.Prefix) || Is($"%{area.Direct}"));
        var slice = ElementNames.SliceOf(name, _profile);
        return called.Count > 0 ? called.SelectMany(area => Of(new ElementRun(new Element(area, 0), area.Size)))
            : slice is { First: var first, Count: var count }
                ? areas
                    .Where(area => area.Prefix == first.Area.Prefix && area.From == first.Area.From)
                    .SelectMany(area => Of(new ElementRun(first with { Area = area }, count)))
            : ElementNames.Find(name, _profile) is var (element, _)
                ? Of(new ElementRun(element, name.ToUpperInvariant() is [.., ':', 'D' or 'R'] ? 2 : 1))
            : throw new FormatException(
                $"'{name}' is no element and no variable{Spelling.Hint(name, _variables.Select(entry => entry.Variable.Name))}"
            );
    }

    // A pin that lies on a V or an LM is listed there, however it is spelt.
    private static Reference OnItsElements(Reference reference) =>
        reference is { Variable: { Span: null } alias }
        && reference.Routine.LaidPins.FirstOrDefault(pin => pin.Variable.Name == alias.Name) is { Variable: not null } found
            ? reference with
            {
                Elements = found.Run,
            }
            : reference;

    private IEnumerable<Reference> Implied(IEnumerable<Sheet> sheets, ProgramModel model)
    {
        var routines = model.Programs.Concat(model.Library).ToLookup(routine => routine.Span);
        return sheets.SelectMany(sheet => routines[sheet.Span].Take(1).SelectMany(routine => In(sheet, routine)));

        IEnumerable<Reference> In(Sheet sheet, Routine routine) =>
            ImpliedUses
                .In(sheet.Rungs ?? [], model.References, _profile)
                .Select(use => new Reference(use.Span, routine, null, new ElementRun(use.Element, 1), use.Access));
    }

    // A timer's or counter's value is listed with its contact.
    private ElementRun RunOf(Reference reference)
    {
        var run = reference.Elements!.Value;
        var area = run.First.Area.IsValue ? _profile.Areas.First(other => other.Prefix == run.First.Area.Prefix) : run.First.Area;
        return new ElementRun(run.First with { Area = area }, reference.IsOpen ? 1 : run.Count);
    }

    private IEnumerable<Usage> Of(ElementRun wanted)
    {
        var area = _onElements.FindAll(use => use.Run.First.Area == wanted.First.Area);

        // An index may lead anywhere in its area.
        var elsewhere = area.Where(use => use.Reference.IsOpen && !Overlaps(use.Run, wanted))
            .Select(use => _finder.UseOf(use.Reference))
            .ToList();
        return Stretches(area, wanted)
            .Concat(
                elsewhere.Count > 0 ? [new Usage($"{wanted.First.Area.Prefix}?", string.Empty, "these may reach it too", elsewhere)] : []
            );
    }

    private static bool Overlaps(ElementRun a, ElementRun b) =>
        a.First.Index < b.First.Index + b.Count && b.First.Index < a.First.Index + a.Count;

    /// <summary>Cuts the wanted elements wherever a use starts or ends.</summary>
    private IEnumerable<Usage> Stretches(List<(ElementRun Run, Reference Reference)> uses, ElementRun wanted)
    {
        var (first, end) = (wanted.First.Index, wanted.First.Index + wanted.Count);
        var within = Enumerable.Range(0, uses.Count).Where(at => Overlaps(uses[at].Run, wanted)).ToList();
        var starts = within.ToLookup(at => Math.Max(uses[at].Run.First.Index, first));
        var ends = within.ToLookup(at => Math.Min(uses[at].Run.First.Index + uses[at].Run.Count, end));
        int[] cuts = [.. starts.Concat(ends).Select(group => group.Key).Distinct().Order()];
        SortedDictionary<int, Use> open = [];
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            ends[from].ToList().ForEach(at => open.Remove(at));
            starts[from].ToList().ForEach(at => open.Add(at, _finder.UseOf(uses[at].Reference)));
            if (open.Count > 0)
            {
                var (element, owner) = (wanted.First with { Index = from }, uses[open.Keys.First()].Reference.Routine);
                bool isShared = _profile.IsShared(element);
                var caption = isShared ? _legend.Of(element) : _legend.OfPin(element, owner.Span);
                string subject = to - from == 1 ? caption.Text : $"{caption.Text}..{wanted.First with { Index = to - 1 }}";
                yield return new Usage(isShared ? subject : $"{owner.Name}.{subject}", caption.Name, caption.Comment, [.. open.Values]);
            }
        }
    }

    private Usage UsageOf((string Name, Variable Variable, SourceSpan? Unit) entry) =>
        new(
            entry.Name,
            string.Empty,
            _legend.Of(entry.Variable.Name, entry.Unit).Comment,
            [.. _onVariables[entry.Variable.Span].Select(_finder.UseOf)]
        );
}
