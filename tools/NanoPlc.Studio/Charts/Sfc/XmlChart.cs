namespace NanoPlc.Studio;

/// <summary>A chart that is drawn in a PLCopen file.</summary>
internal sealed class XmlChart : ChartSource
{
    /// <summary>How far a comment may be from a step, in the file's units, to be about it.</summary>
    private const double Reach = 250;

    private readonly XmlTag _code;
    private readonly PouReader _pou;
    private readonly Dictionary<int, XmlTag> _tags = [];
    private readonly ILookup<XmlTag?, string> _comments;
    private readonly Dictionary<ExpressionSyntax, DiagramNode> _wired = new(ReferenceEqualityComparer.Instance);

    public XmlChart(XmlTag code, PouReader pou)
    {
        (_code, _pou, Chart) = (code, pou, new ChartReader(code, pou).Chart());
        foreach (var tag in code.All("step").Concat(code.All("transition")).Concat(code.All("actionBlock", "action")))
        {
            _tags[(tag.Name == "step" ? tag["name"]?.Span ?? tag.Span : tag.Span).Start] = tag;
        }

        foreach (var coil in ((DiagramSyntax)Chart.Conditions[0]).Nodes.Where(node => node is { Kind: NodeKind.Coil, Operand: not null }))
        {
            _wired[coil.Operand!] = coil;
        }

        var places = code.All("step")
            .Select(step => (Step: step, Place: Canvas.PlaceOf(step)))
            .Where(step => step.Place != default)
            .ToList();
        XmlTag? Nearest((double X, double Y) place) =>
            places
                .Select(step => (step.Step, Distance: double.Hypot(step.Place.X - place.X, step.Place.Y - place.Y)))
                .Where(step => step.Distance <= Reach)
                .OrderBy(step => step.Distance)
                .Select(step => step.Step)
                .FirstOrDefault();
        _comments = code.All("comment")
            .Where(comment => comment.Child("content")?.Text.IsBlank == false)
            .ToLookup(comment => Nearest(Canvas.PlaceOf(comment)), comment => comment.Child("content")!.Text.Value);
    }

    protected override ChartSyntax Chart { get; }

    protected override void Describe(ChartStep step, StepSyntax syntax)
    {
        var tag = _tags.GetValueOrDefault(syntax.Name.Span.Start);
        step.Comment = tag == null ? null : string.Join('\n', _comments[tag].Prepend(XmlComments.Of(tag)).OfType<string>());
        step.Sources = [tag == null ? syntax.Name.Span : DrawnXml.ExtentOf(tag)];
    }

    protected override ChartTransition TransitionOf(TransitionSyntax syntax)
    {
        var tag = _tags[syntax.Span.Start];
        var drawn = tag.Child("condition");
        var named = Named("transition", drawn?.Child("reference")?["name"]?.Value);
        bool isNegated = drawn?.IsSet("negated") == true && syntax.Condition is UnarySyntax;
        var condition = ConditionOf(
            isNegated ? ((UnarySyntax)syntax.Condition).Operand : syntax.Condition,
            named?.Child("body") ?? drawn?.Child("inline"),
            named?["name"]?.Value
        );
        return new ChartTransition(isNegated ? condition with { Text = $"NOT ({condition.Text})", Value = syntax.Condition } : condition)
        {
            Comment = XmlComments.Of(tag) ?? XmlComments.Of(named),
            Sources =
            [
                .. new[] { named, tag }.OfType<XmlTag>().Select(DrawnXml.ExtentOf),
                syntax.Condition.Span,
                .. syntax.To.Select(name => name.Span).Where(span => !_tags.ContainsKey(span.Start)),
            ],
        };
    }

    protected override ChartAction WithBody(ChartAction action, ActionSyntax body)
    {
        var inline = _tags.GetValueOrDefault(body.Name.Span.Start);
        var owner = inline ?? Named("action", body.Name.Text);
        var code = (owner?.Child("inline") ?? owner?.Child("body")) is { } content ? PouReader.CodeOf(content) : null;
        string? text = code?.Name is "ST" or "IL" ? code.Text.Value : null;
        return action with
        {
            Text = inline == null ? action.Text : text ?? $"drawn in {code?.Name}",
            Code = inline == null ? text : null,
            Sources = owner == null ? action.Sources : [DrawnXml.ExtentOf(owner), .. action.Sources],
            Opens = DrawnXml.IsDrawn(code) ? DrawnXml.ExtentOf(code!) : null,
        };
    }

    protected override IEnumerable<string> Notes() => _comments[null];

    private XmlTag? Named(string kind, string? name) =>
        name == null
            ? null
            : _pou.Tag.All($"{kind}s", kind).FirstOrDefault(tag => name.Equals(tag["name"]?.Value, StringComparison.OrdinalIgnoreCase));

    private ChartCondition ConditionOf(ExpressionSyntax value, XmlTag? body, string? name)
    {
        if (_wired.TryGetValue(value, out var coil))
        {
            var formula = new WiredFormula(coil);
            return new ChartCondition(formula.Text, value, formula.Operands, DrawnXml.HasLogic(_code) ? DrawnXml.ExtentOf(_code) : null);
        }

        var code = body == null ? null : PouReader.CodeOf(body);
        if (code?.Name is not ("ST" or "IL"))
        {
            // CODESYS writes the name of a transition like a variable.
            code ??= Named("transition", (value as NameSyntax)?.Name.Text)?.Child("body") is { } own ? PouReader.CodeOf(own) : null;
            string text = value is NameSyntax flag && SymbolTable.IsHidden(flag.Name.Text) ? $"drawn in {code?.Name}" : Lettering.Of(value);
            return new ChartCondition(text, value, [.. OperandsOf(value)], DrawnXml.IsDrawn(code) ? DrawnXml.ExtentOf(code!) : null);
        }

        string written = code.Text.Value.TrimStart(':', '=').TrimEnd(';').Trim();
        bool hasFlag = value is NameSyntax result && result.Name.IsWord(name ?? string.Empty);
        return new ChartCondition(
            name == null || hasFlag ? written : $"{name}: {written}",
            value,
            [.. value is SuppliedSyntax ? OperandsOf(_pou.Snippets.Instructions(code.Text)) : OperandsOf(value)]
        );
    }
}
