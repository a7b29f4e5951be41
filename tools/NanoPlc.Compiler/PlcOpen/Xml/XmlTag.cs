namespace NanoPlc.Compiler;

/// <summary>An element of an XML file. Names are matched without their namespace, which differs between versions and tools.</summary>
internal sealed class XmlTag(string name, string space, SourceSpan span, XmlEffort? effort)
{
    public string Name => name;

    public string Namespace => space;

    /// <summary>Its name, in the opening tag.</summary>
    public SourceSpan Span => span;

    public List<(string Name, XmlText Value)> Attributes { get; } = [];

    public List<XmlTag> Children { get; } = [];

    /// <summary>Its own text, each piece with the number of children before it.</summary>
    public List<(int After, TextPiece Piece)> Pieces { get; } = [];

    /// <summary>All text within it. XHTML's paragraphs and breaks end a line.</summary>
    public XmlText Text => new(span, [.. AllPieces()], effort);

    /// <summary>An attribute, unless it is missing or blank.</summary>
    public XmlText? this[string attribute] =>
        Attributes.Find(pair => pair.Name == attribute).Value is { IsBlank: false } value ? value : null;

    public bool IsSet(string attribute) => this[attribute]?.Value.ToUpperInvariant() is "TRUE" or "1";

    public XmlTag? Child(string child) => Children.Find(tag => tag.Visited().Name == child);

    /// <summary>The elements at the end of a path of names.</summary>
    public IEnumerable<XmlTag> All(params string[] path) =>
        path.Aggregate((IEnumerable<XmlTag>)[this], (tags, step) =>
            tags.SelectMany(tag => tag.Children).Where(child => child.Visited().Name == step)
        );

    /// <summary>What tools have added to it.</summary>
    public IEnumerable<XmlTag> Added() => All("addData", "data").SelectMany(data => data.Children);

    public XmlTag? Added(string added) => Added().FirstOrDefault(tag => tag.Visited().Name == added);

    /// <summary>Counts it towards the effort that the file may take.</summary>
    public XmlTag Visited()
    {
        effort?.Search.Spend(1 + Attributes.Count, span);
        return this;
    }

    private List<TextPiece> AllPieces()
    {
        List<TextPiece> all = [];
        Gather(all);
        return all;
    }

    private void Gather(List<TextPiece> all)
    {
        effort?.Search.Spend(Children.Count + Pieces.Count, span);
        int next = 0;
        for (int child = 0; child <= Children.Count; child++)
        {
            for (; next < Pieces.Count && Pieces[next].After == child; next++)
            {
                all.Add(Pieces[next].Piece);
            }

            if (child < Children.Count && Children[child].Name is not ("head" or "addData"))
            {
                Children[child].Gather(all);
            }
        }

        if (name is "br" or "p" or "div")
        {
            all.Add(new TextPiece("\n", all is [.., var last] ? last.Offsets(span.File).Last() : span.Start, IsEscaped: false));
        }
    }
}
