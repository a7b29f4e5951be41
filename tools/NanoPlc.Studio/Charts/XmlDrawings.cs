namespace NanoPlc.Studio;

/// <summary>Finds the drawings of one unit of a PLCopen file: its own, and those of its actions and transitions.</summary>
internal sealed class XmlDrawings
{
    private readonly XmlTag _pou;
    private readonly XmlProject _project;
    private readonly Lazy<DrawnUnit?> _unit;

    private XmlDrawings(XmlTag pou, XmlProject project)
    {
        (_pou, _project) = (pou, project);
        _unit = new(() => DeepStack.Run(ReadUnit));
    }

    public static IEnumerable<FileDrawing> In(SourceFile file, Profile profile)
    {
        if (new XmlTree(file, new DiagnosticBag()).Read() is not { } root)
        {
            return [];
        }

        var project = new XmlProject(root, profile, new DiagnosticBag());
        return project.Parts["pou"].SelectMany(pou => new XmlDrawings(pou, project).All());
    }

    private static string NameOf(XmlTag tag) => tag["name"]?.Value ?? "?";

    private IEnumerable<FileDrawing> All()
    {
        string unit = NameOf(_pou);
        var actions = _pou.All("actions", "action")
            .SelectMany(action =>
                Bodies(action, $"{unit}.{NameOf(action)}", ChartSource.FlagOf(Snippets.Named(NameOf(action), action.Span)))
            );
        var transitions = _pou.All("transitions", "transition")
            .SelectMany(transition => Bodies(transition, $"{unit}.{NameOf(transition)}", null));
        return Bodies(_pou, unit, null).Concat(actions).Concat(transitions);
    }

    private IEnumerable<FileDrawing> Bodies(XmlTag owner, string name, ExpressionSyntax? runs) =>
        owner.All("body").SelectMany((body, index) => Within(body, index == 0 ? name : $"{name} ({index + 1})", runs));

    private IEnumerable<FileDrawing> Within(XmlTag body, string name, ExpressionSyntax? runs)
    {
        var code = PouReader.CodeOf(body);
        FileDrawing Drawing(string title, string language, Func<PouReader, Func<LayoutWishes, Scene>> read) =>
            new(title, language, DrawnXml.ExtentOf(code!), _unit, () => read(NewReader())) { Runs = runs };
        if (
            code?.Name == "ST"
            && code.Text.Whole.Contains("_STEP", StringComparison.OrdinalIgnoreCase)
            && NewReader().Body(body) is [ChartSyntax written]
        )
        {
            return [Drawing(name, FileDrawing.Chart, _ => new TextChart(written, null).Read().Draw)];
        }

        if (!DrawnXml.IsDrawn(code))
        {
            return [];
        }

        if (code!.Name != FileDrawing.Chart)
        {
            return [Drawing(name, code.Name, reader => DiagramSource.OfBody(code, reader).Draw)];
        }

        var inline = code.All("actionBlock", "action")
            .Select((tag, index) => (Owner: tag, Name: $"action {index + 1}"))
            .Concat(code.All("transition", "condition").Select((tag, index) => (Owner: tag, Name: $"transition {index + 1}")));
        return
        [
            Drawing(name, FileDrawing.Chart, reader => new XmlChart(code, reader).Read().Draw),
            .. DrawnXml.HasLogic(code)
                ?
                [
                    Drawing($"{name}, conditions", code.Child("contact") != null ? "LD" : "FBD", reader =>
                        DiagramSource.OfChart(code, reader).Draw
                    ),
                ]
                : Array.Empty<FileDrawing>(),
            .. inline.SelectMany(part => part.Owner.All("inline").SelectMany(own => Within(own, $"{name}, {part.Name}", null))),
        ];
    }

    // A reader remembers what it has read, so each drawing gets its own. It knows the variables, which may hide a list of globals.
    private PouReader NewReader()
    {
        var snippets = new Snippets(new DiagnosticBag(), _project);
        snippets.Locals.UnionWith(_unit.Value?.Locals.Keys ?? Enumerable.Empty<string>());
        return new PouReader(_pou, snippets);
    }

    private DrawnUnit? ReadUnit()
    {
        var file = new FileSyntax(_pou.Span.File);
        new PouReader(_pou, new Snippets(new DiagnosticBag(), _project)).ReadInto(file);
        return file.Pous is [var syntax] ? new DrawnUnit(syntax) : null;
    }
}
