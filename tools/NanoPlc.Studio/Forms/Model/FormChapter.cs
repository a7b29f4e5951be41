using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>A page that stands alone, or a list with the pages of its entries.</summary>
public sealed class FormChapter
{
    private readonly FormProject _project;

    internal FormChapter(FormPage page, FormProject project, IReadOnlyList<FormSheet> sheets) =>
        (Page, _project, Sheets) = (page, project, sheets);

    internal string Title => Page.Title;

    internal IReadOnlyList<FormSheet> Sheets { get; }

    internal bool IsList => Page.List != null;

    internal string Noun => Page.List!.Noun;

    internal bool IsOrdered => Page.List?.IsOrdered == true;

    /// <summary>What a new entry may start as. There is nothing while the list does not apply.</summary>
    internal IReadOnlyList<string> Templates =>
        Page.Applies(_project.Root) ? [.. Page.List?.Templates.Select(template => template.Label) ?? []] : [];

    internal FormPage Page { get; }

    /// <summary>Of the page with a title, if that has moved; else the nearest to where it was.</summary>
    internal int IndexOf(string? title, int was) =>
        Sheets
            .Index()
            .Where(each => each.Item.Title == title)
            .Select(each => each.Index)
            .OrderBy(at => Math.Abs(at - was))
            .FirstOrDefault(Math.Min(was, Sheets.Count - 1));

    /// <summary>With a name that no other entry has.</summary>
    internal (TomlText Toml, TomlPath Entry) Add(TomlText toml, int template)
    {
        var list = Page.List!;
        var taken = _project
            .Of(toml)
            .NamesIn(list.Key)
            .Concat(_project.Variables.Select(variable => variable.Value))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        string name = Enumerable
            .Range(1, int.MaxValue)
            .Select(number =>
                $"{CultureInfo.InvariantCulture.TextInfo.ToTitleCase(list.Noun.ToLowerInvariant()).Replace(" ", null, StringComparison.Ordinal)}{number}"
            )
            .First(free => !taken.Contains(free));
        var entry = list.IsKeyed ? list.Path[name] : list.Path[toml.ListAt(list.Path).Count];
        toml = list.IsKeyed ? toml.AddTable(entry) : toml.AddEntry(list.Path).Set(entry["name"], TomlLiteral.Text(name));
        var pairs = list.Templates[template].Pairs(new FormScope(_project.Of(toml), entry));
        return (pairs.Aggregate(toml, (text, pair) => text.Set(entry.Dotted(pair.Key), pair.Literal)), entry);
    }
}
