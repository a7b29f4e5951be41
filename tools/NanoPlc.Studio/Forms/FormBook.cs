using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>All forms, filled in from plc.toml. Each key and each diagnostic is on one of their pages.</summary>
internal sealed partial class FormBook
{
    private readonly FormProject _project;
    private readonly Dictionary<string, List<FormChapter>> _forms;
    private readonly List<FormSheet> _sheets;
    private readonly FormSheet _rest;

    // The first page with a field in or below each table.
    private readonly Dictionary<TomlPath, FormSheet> _homes = [];

    public FormBook(TomlText toml, Compilation build, IReadOnlyList<string> files)
    {
        _project = new FormProject(toml, build, files);
        _forms = FormCatalogue.All.ToDictionary(form => form.Key, form => form.Value.Select(ChapterOf).ToList());
        _sheets = [.. _forms.Values.SelectMany(form => form).SelectMany(chapter => chapter.Sheets)];
        _rest = _sheets.Single(sheet => sheet.Page == PlcForm.Rest);
        _sheets.ForEach(sheet => sheet.Keys.SelectMany(key => key.Prefixes).ToList().ForEach(table => _homes.TryAdd(table, sheet)));
        FindOtherKeys();
        PlaceProblems();
    }

    public TomlText Toml => _project.Toml;

    public Compilation Build => _project.Build;

    public IReadOnlyList<FormChapter> Chapters(string form) =>
        _forms[form].FindAll(chapter => chapter.Templates.Count > 0 || chapter.Sheets.Any(sheet => sheet.IsShown));

    /// <summary>The errors in plc.toml that none of these pages shows. The compiler leaves some checks out until they are mended.</summary>
    public IEnumerable<Diagnostic> ErrorsBeyond(IEnumerable<FormChapter> chapters) =>
        _sheets
            .Except(chapters.SelectMany(chapter => chapter.Sheets))
            .SelectMany(sheet => sheet.AllProblems)
            .Where(problem => problem.IsError);

    /// <summary>A setting that is missing is reported where the program needs it, in words that name its table.</summary>
    private static TomlPath? TableMeant(Diagnostic problem) =>
        problem.Problem
            is not (
                Problem.BadSetting
                or Problem.NoPin
                or Problem.BadPin
                or Problem.PinUsedTwice
                or Problem.DelicatePin
                or Problem.TooLargeForBoard
            )
            ? null
            : TableNamed(problem) ?? TomlPath.Root["plc"];

    private static TomlPath? TableNamed(Diagnostic problem) =>
        new TomlText(Header().Match(problem.Message).Value).Items is [_, var table] ? table.Path : null;

    [GeneratedRegex(@"(?<=under )\[[^\[\]]+\]")]
    private static partial Regex Header();

    private FormChapter ChapterOf(FormPage page)
    {
        var tables = page.List switch
        {
            null => [TomlPath.Root],
            var list => (list.IsKeyed ? Toml.TableAt(list.Path) : Toml.ListAt(list.Path))
                .Where(entry => entry.IsTable)
                .Select(entry => entry.Path),
        };
        var renaming = new FormRenaming(_project, () => _sheets.SelectMany(sheet => sheet.Slots));
        return new FormChapter(page, _project, [.. tables.Select(table => new FormSheet(page, new FormScope(_project, table), renaming))]);
    }

    private FormSheet HomeOf(TomlPath path) =>
        path.Prefixes.Select(_homes.GetValueOrDefault).LastOrDefault(sheet => sheet != null) ?? _rest;

    private void FindOtherKeys()
    {
        var shown = _sheets
            .SelectMany(sheet =>
                sheet
                    .Slots.Where(slot => slot.IsSet)
                    .Select(slot => slot.Path)
                    .Concat(sheet.Page.List?.Elsewhere is { } key ? [sheet.Path[key]] : [])
            )
            .ToHashSet();
        var opened = shown.SelectMany(path => path.Parent.Prefixes).ToHashSet();
        void Visit(TomlNode node)
        {
            if (shown.Contains(node.Path))
            {
                return;
            }

            if (node.Value is { } value && !opened.Contains(node.Path))
            {
                var sheet = HomeOf(node.Path);
                string name = $"{node.Path}";
                sheet.OtherKeys.Add(
                    new OtherKey(
                        node.Path,
                        sheet.IsEntry && node.Path.StartsWith(sheet.Path) ? name[$"{node.Path.Take(sheet.Path.Count)}.".Length..] : name,
                        Toml.LiteralOf(value)
                    )
                );
                return;
            }

            node.Children.ForEach(Visit);
        }

        Visit(Toml[TomlPath.Root]!);
    }

    private void PlaceProblems()
    {
        var places = _sheets
            .SelectMany(sheet =>
                sheet
                    .Slots.Where(slot => slot.IsSet)
                    .Select(slot => (slot.Path, slot.Problems))
                    .Concat(sheet.Grids.SelectMany(grid => grid.Rows).Select(row => (row.Path, row.Problems)))
                    .Concat(sheet.OtherKeys.Select(key => (key.Path, key.Problems)))
                    .DistinctBy(place => place.Path)
                    .Select(place => (place.Path, place.Problems, Sheet: sheet))
            )
            .ToLookup(place => place.Path);
        foreach (var problem in Build.Diagnostics)
        {
            if ((_project.PathOf(problem.Span) ?? TableMeant(problem)) is not { } path)
            {
                continue;
            }

            if (path.Prefixes.LastOrDefault(places.Contains) is { } nearest)
            {
                foreach (var (_, problems, sheet) in places[nearest])
                {
                    problems.Add(problem);
                    sheet.AllProblems.Add(problem);
                }
            }
            else if (problem.Problem != Problem.Toml)
            {
                // What a whole bus lacks is reported at its first entry.
                var home = HomeOf((path is { Count: 2, Key: null } ? TableNamed(problem) : null) ?? path);
                home.Problems.Add(new FormProblem(problem, path));
                home.AllProblems.Add(problem);
            }
        }
    }
}
