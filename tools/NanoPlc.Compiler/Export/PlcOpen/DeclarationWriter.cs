using System.Text.RegularExpressions;
using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Writes types, initial values and lists of variables.</summary>
internal sealed partial class DeclarationWriter(Profile profile, IEnumerable<FileSyntax> files)
{
    private static readonly string[] Elementary =
        "BOOL BYTE WORD DWORD LWORD SINT INT DINT LINT USINT UINT UDINT ULINT REAL LREAL TIME DATE DT TOD".Split(' ');

    private readonly ILookup<SourceSpan, ElementRow> _rows = files.SelectMany(file => file.Rows).ToLookup(row => row.Span);

    /// <summary>A name or a literal may come from XML, where its place in the file does not spell it.</summary>
    public static string TextOf(ExpressionSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax literal => literal.Token.Text,
            NameSyntax name => name.Name.Text,
            _ => syntax.Span.Text,
        };

    public static XElement Named(string type) =>
        Array.Find(Elementary, name => ScalarType.Named(name) == ScalarType.Named(type)) is { } known
            ? Tag(known)
            : Tag("derived", With("name", type));

    public XElement DataType(VariableSyntax type) =>
        Tag("dataType", With("name", type.Name.Text), Tag("baseType", Type(type.Type)), Initial(type));

    /// <summary>The order stays, as a call without names goes by it.</summary>
    public List<XElement> Lists(IEnumerable<VariableSyntax> variables)
    {
        List<List<VariableSyntax>> groups = [];
        foreach (var variable in variables)
        {
            if (
                groups is not [.., [var last, ..]]
                || last.Section.Text != variable.Section.Text
                || last.Qualifier?.Text != variable.Qualifier?.Text
            )
            {
                groups.Add([]);
            }

            groups[^1].Add(variable);
        }

        return
        [
            .. groups.Select(group =>
                Tag(
                    DeclarationReader.Sections.FirstOrDefault(pair => pair.Value == group[0].Section.Text).Key ?? "localVars",
                    group[0].Qualifier is { } qualifier ? With(DeclarationReader.AttributeOf(qualifier.Text), true) : null,
                    group.Select(Variable),
                    group[0].Section.Is("VAR_STAT") ? Added(Additions.Static) : null
                )
            ),
        ];
    }

    /// <summary>IEC's address of an element, if it has one.</summary>
    public string? AddressOf(Element element) =>
        Array.Find(
            [$"%IX{element.Index / 8}.{element.Index % 8}", $"%QX{element.Index / 8}.{element.Index % 8}", $"%MW{element.Index}"],
            address => Resolve(address) is ElementPlace place && place.Element == element && place.Type == element.Type
        );

    public XElement Type(TypeSyntax type) =>
        type switch
        {
            NamedTypeSyntax named => Named(named.Name.Text),
            StandardTypeSyntax standard => Named(standard.Name),
            StringTypeSyntax text => Tag("string", With("length", text.Room == null ? null : TextOf(text.Room))),
            ArrayTypeSyntax array => Tag(
                "array",
                array.Dimensions.Select(range => Range("dimension", range)),
                Tag("baseType", Type(array.Element))
            ),
            PointerTypeSyntax pointer => pointer.Target == null ? Named("POINTER") : Tag("pointer", Tag("baseType", Type(pointer.Target))),
            SubrangeTypeSyntax part => Tag(
                ScalarType.Named(part.Basis.Text)?.Min == 0 ? "subrangeUnsigned" : "subrangeSigned",
                Range("range", part.Range),
                Tag("baseType", Named(part.Basis.Text))
            ),
            EnumTypeSyntax values => Tag(
                "enum",
                Tag(
                    "values",
                    values.Values.Select(value =>
                        Tag("value", With("name", value.Name.Text), With("value", value.Value == null ? null : TextOf(value.Value)))
                    )
                ),
                values.Basis is { } basis ? Tag("baseType", Named(basis.Text)) : null
            ),
            StructTypeSyntax structure => Tag("struct", structure.Members.Select(Variable)),
            _ => throw new ArgumentException($"{type.GetType().Name} has no XML", nameof(type)),
        };

    public XElement TypeOf(VariableSyntax variable) =>
        variable is { Type: ElementTypeSyntax, At: { } at }
            ? Named(at.Bit != null ? "BOOL" : Resolve(at.Element.Text)!.Type.Name)
            : Type(variable.Type);

    private static XElement Range(string name, RangeSyntax range) =>
        Tag(name, With("lower", TextOf(range.Low)), With("upper", TextOf(range.High)));

    private static XElement? Initial(VariableSyntax variable) =>
        variable.Initial == null ? null : Tag("initialValue", Value(variable.Initial));

    private static XElement Value(ExpressionSyntax? value) =>
        value switch
        {
            ListSyntax list => Tag(
                "arrayValue",
                list.Items.Select(item =>
                    Tag("value", With("repetitionValue", item.Count == null ? null : TextOf(item.Count)), Value(item.Value))
                )
            ),
            FieldsSyntax fields => Tag(
                "structValue",
                fields.Fields.Select(field => Tag("value", With("member", field.Name.Text), Value(field.Value)))
            ),
            _ => Tag("simpleValue", With("value", value == null ? null : TextOf(value))),
        };

    [GeneratedRegex(@"\G[^;']*;[ \t]*(?://(?<text>.*)|\(\*(?<text>.*?)\*\))")]
    private static partial Regex Remark();

    private Place? Resolve(string name) => new Elements(profile, new DiagnosticBag()).Named(name, SourceSpan.OfPath(name));

    private XElement Variable(VariableSyntax variable)
    {
        var name = variable.Name.Span;
        string? address = variable.At switch
        {
            null => null,
            { Bit: { } bit } at => $"{at.Element.Text}.{bit.Text}",
            var at => (
                at.Element.Kind == TokenKind.Name && Resolve(at.Element.Text) is ElementPlace place ? AddressOf(place.Element) : null
            ) ?? at.Element.Text,
        };
        var remark = Remark().Match(name.File.Text, name.End, Math.Min(name.File.Line(name.Line).End - name.End, Limits.ExpressionDepth));
        string comment = _rows[name].FirstOrDefault()?.Comment ?? remark.Groups["text"].Value.Trim();
        return Tag(
            "variable",
            With("name", variable.Name.Text),
            With("address", address),
            Tag("type", TypeOf(variable)),
            Initial(variable),
            variable.Type is ElementTypeSyntax ? Added(Additions.Alias)
                : variable.Edge is { } edge ? Added(Additions.Edge, With("falling", edge.IsWord("F_EDGE")))
                : null,
            comment.Length > 0 ? Formatted("documentation", comment) : null
        );
    }
}
