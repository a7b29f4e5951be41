using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Declares what other tools want declared: the soft elements in use, and in each POU the globals that it names.</summary>
internal sealed class Externals(ProgramModel model, DeclarationWriter writer)
{
    private readonly ILookup<SourceSpan, Reference> _uses = model.References.All.ToLookup(use => use.Routine.Span);
    private readonly HashSet<Element> _elements = [];
    private readonly Dictionary<SourceSpan, VariableSyntax> _globals = model
        .Files.SelectMany(file => file.Globals)
        .Where(global => global.Type is not CGlobalTypeSyntax)
        .DistinctBy(global => global.Name.Span)
        .ToDictionary(global => global.Name.Span);

    public List<Reference> UsesIn(PouSyntax pou) => [.. _uses[pou.Name.Span].OrderBy(use => use.Span.Start)];

    public IEnumerable<XElement> Of(PouSyntax pou)
    {
        var declared = pou.Variables.Select(variable => variable.Name.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var uses = UsesIn(pou);
        var globals = uses.Select(use => use.Variable?.Span is { } span ? _globals.GetValueOrDefault(span) : null)
            .OfType<VariableSyntax>()
            .Where(global => declared.Add(global.Name.Text))
            .ToList();
        var elements = uses.Where(use => use.Variable == null)
            .Select(use => use.Elements?.First)
            .OfType<Element>()
            .Where(element => element.Area is { IsValue: false, Direct: null } && declared.Add(element.ToString()))
            .ToList();
        _elements.UnionWith(elements);
        XElement External(VariableSyntax global) => Tag("variable", With("name", global.Name.Text), Tag("type", writer.TypeOf(global)));
        return
        [
            .. List("externalVars", With("constant", true), [.. globals.Where(global => global.IsConstant).Select(External)]),
            .. List(
                "externalVars",
                null,
                [.. globals.Where(global => !global.IsConstant).Select(External), .. elements.Select(element => Variable(element, null))]
            ),
        ];
    }

    /// <summary>The elements of all POUs so far.</summary>
    public IEnumerable<XElement> Globals() =>
        List(
            "globalVars",
            With("name", "SoftElements"),
            [
                .. _elements
                    .OrderBy(element => (element.Area.Prefix, element.Index))
                    .Select(element => Variable(element, writer.AddressOf(element))),
            ]
        );

    private static XElement Variable(Element element, string? address) =>
        Tag(
            "variable",
            With("name", element.ToString()),
            With("address", address),
            Tag("type", DeclarationWriter.Named(element.Type.Name))
        );

    private static IEnumerable<XElement> List(string name, XAttribute? attribute, List<XElement> variables) =>
        variables.Count == 0 ? [] : [Tag(name, attribute, variables, Added(Additions.ForOtherTools))];
}
