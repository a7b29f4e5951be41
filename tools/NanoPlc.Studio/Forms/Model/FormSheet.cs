namespace NanoPlc.Studio;

/// <summary>A diagnostic, and what it is about if that is in plc.toml.</summary>
internal sealed record FormProblem(Diagnostic Diagnostic, TomlPath? Path);

/// <summary>A key that no field stands for.</summary>
internal sealed record OtherKey(TomlPath Path, string Name, string Literal)
{
    public List<Diagnostic> Problems { get; } = [];
}

public abstract record SheetPart;

internal sealed record SheetGroup(string Title, IReadOnlyList<FormSlot> Slots) : SheetPart;

internal sealed record SheetNote(string Text) : SheetPart;

/// <summary>A page of a form for one table of plc.toml, with only what applies to that.</summary>
public sealed class FormSheet
{
    private readonly FormScope _scope;
    private readonly List<(FormNote Note, int At)> _notes = [];
    private readonly List<SheetPart> _parts = [];

    internal FormSheet(FormPage page, FormScope scope, FormRenaming renaming)
    {
        (Page, _scope) = (page, scope);
        foreach (var part in page.Parts)
        {
            bool applies = part.Applies(scope) && page.Applies(scope.Root);
            switch (part)
            {
                case FormGroup group:
                    var slots = group.Fields.Select(each => Guarded(SlotOf(each, applies && each.Applies(scope)), renaming)).ToList();
                    Keys.AddRange(slots.Select(slot => slot.Path));
                    slots.RemoveAll(slot => !slot.Applies && !slot.IsSet);
                    _parts.AddRange(slots.Count > 0 ? [new SheetGroup(group.Title, slots)] : []);
                    break;
                case FormGrid grid:
                    var table = new SheetGrid(grid, scope, applies, renaming);
                    Keys.Add(table.Path);
                    _parts.AddRange(applies || table.Rows.Count > 0 ? [table] : []);
                    break;
                case FormNote note when applies:
                    _notes.Add((note, _parts.Count));
                    break;
            }
        }

        // Kinds of entry may each describe one key in their own way.
        var shown = Slots.OrderBy(slot => !slot.Applies).DistinctBy(slot => slot.Path).ToHashSet();
        _parts = _parts.ConvertAll(part => part is SheetGroup group ? group with { Slots = [.. group.Slots.Where(shown.Contains)] } : part);
    }

    /// <summary>Of its entry; the root for a page that stands alone.</summary>
    internal TomlPath Path => _scope.Path;

    internal bool IsEntry => Page.List != null;

    internal string Title => !IsEntry ? Page.Title : Path.Key ?? _scope["name"] ?? $"({Page.List!.Noun} {Path.Index + 1})";

    /// <summary>Where plc.toml has something of it.</summary>
    internal TomlPath FirstWritten =>
        IsEntry ? Path : Slots.FirstOrDefault(slot => slot.IsSet)?.Path ?? OtherKeys.FirstOrDefault()?.Path ?? Path;

    internal string? Summary => Page.List?.Summary(_scope);

    /// <summary>Notes are worked out only for the page that is shown.</summary>
    internal IEnumerable<SheetPart> Parts =>
        Enumerable
            .Range(0, _parts.Count + 1)
            .SelectMany(at =>
                _notes
                    .Where(note => note.At == at)
                    .Select(note => note.Note.Text(_scope))
                    .OfType<string>()
                    .Select(SheetPart (text) => new SheetNote(text))
                    .Concat(_parts.Skip(at).Take(1).Where(part => part is not SheetGroup { Slots.Count: 0 }))
            );

    internal IEnumerable<SheetGrid> Grids => _parts.OfType<SheetGrid>();

    internal IEnumerable<FormSlot> Slots =>
        _parts
            .OfType<SheetGroup>()
            .SelectMany(group => group.Slots)
            .Concat(Grids.SelectMany(grid => grid.Rows).SelectMany(row => row.Cells));

    /// <summary>
    /// Those that no longer apply and that the compiler refuses, as after a change to another kind of drive.
    /// One that it takes may still act, and a pin only waits for its board.
    /// </summary>
    internal IEnumerable<FormSlot> Stale =>
        Slots.Where(slot =>
            !slot.Applies && slot.Problems.Exists(problem => problem.IsError) && !(slot.Field.NamesPins && _scope.Project.Board == null)
        );

    internal List<OtherKey> OtherKeys { get; } = [];

    /// <summary>Those that are about no one field.</summary>
    internal List<FormProblem> Problems { get; } = [];

    /// <summary>Also those at its fields.</summary>
    internal List<Diagnostic> AllProblems { get; } = [];

    internal FormPage Page { get; }

    /// <summary>Of all its fields and grids, shown or not.</summary>
    internal List<TomlPath> Keys { get; } = [];

    internal bool IsShown => IsEntry || _parts.Count + OtherKeys.Count + Problems.Count > 0;

    internal TomlText WithoutStale(TomlText toml) => Stale.Aggregate(Still(toml), (text, slot) => slot.Write(text, string.Empty));

    internal TomlText Without(TomlText toml, OtherKey key) => toml.StillHaving(key.Path, _scope.Project.Toml).Clear(key.Path, Path);

    /// <summary>Its entry.</summary>
    internal TomlText Remove(TomlText toml) => Unfixed(Still(toml)).Clear(Path, TomlPath.Root);

    /// <summary>Its entry by one place, towards the start for -1.</summary>
    internal TomlText Move(TomlText toml, int way) =>
        Still(toml)[Path.Parent[Path.Index + way]] == null
            ? throw Outdated.Failure
            : Unfixed(toml).MoveUp(Path.Parent[Math.Max(Path.Index, Path.Index + way)]);

    private TomlText Still(TomlText toml) => toml.StillHaving(Path, _scope.Project.Toml);

    private TomlText Unfixed(TomlText toml) =>
        Page.List!.WhyFixed(_scope.Project.Of(toml).Root) is { } why ? throw new FormatException(why) : toml;

    private FormSlot Guarded(FormSlot slot, FormRenaming renaming) =>
        (Page.List, slot.Field.Key) switch
        {
            ({ } list, "" or "name") => renaming.Followed(list.Key, slot),
            (not null, "enabled") => slot.Writing((toml, typed) => slot.Write(Unfixed(toml), typed)),
            _ => slot,
        };

    private FormSlot SlotOf(FormField field, bool applies)
    {
        if (field.Key.Length == 0)
        {
            return new FormSlot(field, _scope, Path, (toml, name) => name.Length == 0 ? toml : toml.Rename(Path, name)) { Text = Title };
        }

        var path = Path.Dotted(field.Key);
        return new FormSlot(field, _scope, path, (toml, typed) =>
            typed.Length == 0 ? toml.ClearWithin(path, Path) : FieldText.Write(field, toml, path, typed)
        )
        {
            Applies = applies,
        };
    }
}
