namespace NanoPlc.Language;

/// <summary>Lists what a file declares, in the order of its text.</summary>
internal sealed class Outliner(FileWords words)
{
    public List<OutlineItem> Items()
    {
        var file = words.Syntax;
        return Ordered([.. file.Types.Concat(file.Globals).Select(Of), .. file.Pous.Select(Of)]);
    }

    private static SourceSpan Around(IEnumerable<SourceSpan> spans) => spans.MinBy(span => span.Start).To(spans.MaxBy(span => span.End));

    private static OutlineItem Leaf(SourceSpan name, SymbolKind kind) => new(name.Text, kind, string.Empty, name, name, []);

    private List<OutlineItem> Ordered(IEnumerable<OutlineItem> items) =>
        [
            .. items
                .Where(item =>
                    item.NameSpan.File == words.File && !SymbolTable.IsHidden(item.Name) && !string.IsNullOrWhiteSpace(item.Name)
                )
                .OrderBy(item => item.NameSpan.Start),
        ];

    private OutlineItem Item(Token name, SymbolKind kind, string detail, SourceSpan extent, IEnumerable<OutlineItem> parts)
    {
        var children = Ordered(parts);
        return new OutlineItem(
            name.Text,
            kind,
            detail,
            name.Span,
            Around([name.Span, extent, .. children.Select(child => child.Extent)]),
            children
        );
    }

    private OutlineItem Of(VariableSyntax variable)
    {
        var kind = (variable.Section.Text, variable.Type) switch
        {
            ("TYPE", EnumTypeSyntax) => SymbolKind.Enumeration,
            ("TYPE", StructTypeSyntax) => SymbolKind.Structure,
            ("TYPE", _) => SymbolKind.Type,
            ("STRUCT", _) => SymbolKind.Member,
            ("VAR_INPUT", _) => SymbolKind.Input,
            ("VAR_OUTPUT", _) => SymbolKind.Output,
            ("VAR_IN_OUT", _) => SymbolKind.InOut,
            _ => variable.IsConstant ? SymbolKind.Constant : SymbolKind.Variable,
        };
        var (detail, parts) = variable.Type switch
        {
            StructTypeSyntax structure => ("STRUCT", structure.Members.Select(Of)),
            EnumTypeSyntax enumeration => (string.Empty, enumeration.Values.Select(value => Leaf(value.Name.Span, SymbolKind.Value))),
            StandardTypeSyntax standard => (standard.Name, []),
            _ => (DeclaredRows.Of(variable, Profile.Ts600).Type, []),
        };
        return Item(variable.Name, kind, detail, variable.Written?.Initial ?? variable.Written?.Type ?? variable.Name.Span, parts);
    }

    private OutlineItem Of(PouSyntax pou)
    {
        var kind = pou.Keyword.Text switch
        {
            "FUNCTION" or PouSyntax.Subroutine => SymbolKind.Function,
            "FUNCTION_BLOCK" => SymbolKind.Block,
            "TEST" => SymbolKind.Test,
            _ => SymbolKind.Program,
        };
        var charts = pou.Body.OfType<ChartSyntax>().ToList();
        return Item(
            pou.Name,
            kind,
            pou.Keyword.Text,
            pou.Span,
            [
                .. pou.Variables.Select(Of),
                .. charts.SelectMany(chart => chart.Steps).Select(step => Leaf(step.Name.Span, SymbolKind.Step)),
                .. charts.SelectMany(chart => chart.Actions).Select(action => Leaf(action.Name.Span, SymbolKind.Action)),
            ]
        );
    }
}
