namespace NanoPlc.Studio;

/// <summary>The PLC's own inputs and outputs that a project uses, and what its program calls them.</summary>
internal sealed class FormTerminals
{
    private const int LeastOffered = 8;

    private readonly FormProject _project;
    private readonly Legend _legend;
    private readonly HashSet<Element> _used = [];

    public FormTerminals(FormProject project)
    {
        (_project, _legend) = (project, new Legend(project.Build));
        if (project.Build.Project is var (model, settings) && settings.Profile == project.Profile)
        {
            var runs = model.References.All.Select(reference => reference.Elements).OfType<ElementRun>();
            _used.UnionWith(
                runs.Where(run => settings.Profile.IsTerminal(run.First))
                    .SelectMany(run => Enumerable.Range(run.First.Index, run.Count).Select(index => run.First with { Index = index }))
                    .Concat(model.Lasting([]).SelectMany(entry => entry.Variable.At?.Elements ?? []))
                    .Concat(settings.Reserved.Keys)
                    .Where(settings.Profile.IsTerminal)
            );
            _used.ExceptWith(settings.RemoteElements);
        }
    }

    public bool IsUsed(string name) => Parse(name) is { } element && _used.Contains(element);

    /// <summary>Null for what is none. The compiler says why.</summary>
    public Element? Parse(string name)
    {
        try
        {
            return Element.Parse(name, _project.Profile.Areas);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>Those that the file has, as it spells them, and those that are used, all in their order.</summary>
    public IEnumerable<string> Rows(ElementArea area, IEnumerable<string> written)
    {
        var own = written.ToList();
        var others = _used.Where(element => element.Area == area).Except(own.Select(Parse).OfType<Element>());
        return own.Concat(others.Select(element => $"{element}")).OrderBy(name => Parse(name)?.Index ?? int.MaxValue);
    }

    public string CaptionOf(string name) =>
        Parse(name) is { } element && _legend.Of(element) is var caption
            ? (caption.Name.Length > 0 ? caption.Name : caption.Comment)
            : string.Empty;

    /// <summary>Up to a few beyond the last that is used.</summary>
    public IEnumerable<FormChoice> Choices(ElementArea area)
    {
        int last = _used.Where(element => element.Area == area).Select(element => element.Index).DefaultIfEmpty().Max();
        return Enumerable
            .Range(0, Math.Min(last + LeastOffered, area.Size))
            .Select(index => $"{new Element(area, index)}")
            .Select(name => new FormChoice(name, CaptionOf(name)));
    }
}
