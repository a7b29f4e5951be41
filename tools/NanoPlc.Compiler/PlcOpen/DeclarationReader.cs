namespace NanoPlc.Compiler;

/// <summary>Reads types, initial values and lists of variables.</summary>
internal sealed class DeclarationReader(Snippets snippets)
{
    /// <summary>IEC's keyword for each list of variables.</summary>
    public static readonly IReadOnlyDictionary<string, string> Sections = new Dictionary<string, string>
    {
        ["localVars"] = "VAR",
        ["tempVars"] = "VAR_TEMP",
        ["inputVars"] = "VAR_INPUT",
        ["outputVars"] = "VAR_OUTPUT",
        ["inOutVars"] = "VAR_IN_OUT",
        ["externalVars"] = "VAR_EXTERNAL",
        ["globalVars"] = "VAR_GLOBAL",
    };

    private static readonly string[] Qualifiers = ["CONSTANT", "RETAIN", "NON_RETAIN", "PERSISTENT"];

    private readonly DiagnosticBag _diagnostics = snippets.Diagnostics;
    private int _nesting;

    public static string AttributeOf(string qualifier) => qualifier.Replace("_", string.Empty, StringComparison.Ordinal).ToLowerInvariant();

    public IEnumerable<VariableSyntax> Variables(XmlTag list)
    {
        if (list.Added(Additions.ForOtherTools) != null)
        {
            return [];
        }

        // CODESYS gives a list with several qualifiers twice: merged, and as it is.
        if (list.Added("MixedAttrsVarList") is { } mixed)
        {
            return [.. mixed.Children.Where(part => Sections.ContainsKey(part.Name)).SelectMany(Variables)];
        }

        string section = list.Added(Additions.Static) != null ? "VAR_STAT" : Sections.GetValueOrDefault(list.Name, "STRUCT");
        Token? qualifier = Array.Find(Qualifiers, word => list.IsSet(AttributeOf(word))) is { } found
            ? Snippets.Keyword(found, list.Span)
            : null;
        return
        [
            .. list.All("variable")
                .Select(tag => Declaration(tag, "type", Snippets.Keyword(section, list.Span), qualifier))
                .OfType<VariableSyntax>(),
        ];
    }

    public VariableSyntax? DataType(XmlTag tag)
    {
        if (tag.Added("Inheritance") is { } inheritance)
        {
            _diagnostics.Add(Problem.Unsupported, inheritance.Span, "EXTENDS is not supported");
        }

        return Declaration(tag, "baseType", Snippets.Keyword("TYPE", tag.Span), null);
    }

    /// <summary>The type within a child of a tag.</summary>
    public TypeSyntax TypeIn(XmlTag owner, string child)
    {
        if (owner.Child(child)?.Children is not [var tag, ..])
        {
            return Broken(Problem.Xml, owner, $"<{owner.Name}> needs a <{child}> with a type in it");
        }

        if (++_nesting > Limits.Nesting)
        {
            throw _diagnostics.Abandon(tag.Span, $"this nests more than {Limits.Nesting} deep");
        }

        var type = Type(tag);
        _nesting--;
        return type;
    }

    private static Token NameOf(XmlTag type) => new(TokenKind.Name, type.Name, type.Span);

    private VariableSyntax? Declaration(XmlTag tag, string typeChild, Token section, Token? qualifier)
    {
        if (snippets.Name(tag) is not { } name)
        {
            return null;
        }

        var type = TypeIn(tag, typeChild);
        var at = tag["address"] is { } address ? snippets.Project.Addresses.Read(address, type) : null;
        type = at != null && tag.Added(Additions.Alias) != null ? new ElementTypeSyntax(tag.Span) : type;
        var initial = tag.Child("initialValue") is { } value ? Value(value, type) : null;
        if (initial != null && snippets.Project.Addresses.IsInput(at))
        {
            _diagnostics.Add(Problem.LeftOut, initial.Span, "an input is read before the first scan, so its initial value is left out");
            initial = null;
        }

        if (tag.Added("Attributes")?.Children.Exists(attribute => attribute["Name"]?.Value == "variable_length_array") == true)
        {
            // CODESYS exports it as a pointer, whose subscripts would start elsewhere.
            type = Broken(Problem.Unsupported, tag, "ARRAY[*] is not supported; give the array its bounds");
        }

        var edge = tag.Added(Additions.Edge);
        return new VariableSyntax(name, section, qualifier, at, type, initial)
        {
            Edge = edge == null ? null : new Token(TokenKind.Name, edge.IsSet("falling") ? "F_EDGE" : "R_EDGE", edge.Span),
        };
    }

    private TypeSyntax Type(XmlTag tag)
    {
        switch (tag.Name)
        {
            case "derived":
                return snippets.Required(tag, "name") is { } name ? Derived(name) : new BrokenTypeSyntax(tag.Span);
            case "string" or "STRING":
                return new StringTypeSyntax(tag.Span, tag["length"] is { } length ? snippets.Expression(length) : null);
            case "array" when tag.Child("dimension") != null:
                return new ArrayTypeSyntax(tag.Span, [.. tag.All("dimension").Select(Range)], TypeIn(tag, "baseType"));
            case "pointer":
                return new PointerTypeSyntax(tag.Span, TypeIn(tag, "baseType"));
            case "struct":
                return new StructTypeSyntax(tag.Span, [.. Variables(tag)]);
            case "enum" when tag.All("values", "value").Any():
                var values = tag.All("values", "value")
                    .Select(value =>
                        (snippets.Name(value) ?? NameOf(value), value["value"] is { } number ? snippets.Expression(number) : null)
                    );
                return new EnumTypeSyntax(tag.Span, tag.Child("baseType") == null ? null : Basis(tag), [.. values]);
            case "subrangeSigned" or "subrangeUnsigned" when tag.Child("range") is { } range:
                return Basis(tag) is { } basis ? new SubrangeTypeSyntax(basis, Range(range)) : new BrokenTypeSyntax(tag.Span);
            case "array" or "enum" or "subrangeSigned" or "subrangeUnsigned":
                return Broken(Problem.Xml, tag, $"<{tag.Name}> lacks its range or its values");
            default:
                return ScalarType.Named(tag.Name) != null
                    ? new NamedTypeSyntax(NameOf(tag))
                    : Broken(Problem.Unsupported, tag, $"the type {tag.Name.ToUpperInvariant()} is not supported");
        }
    }

    private TypeSyntax Derived(XmlText name)
    {
        var libraries = snippets.Project.Libraries;
        if (libraries.PlainType(name.Value) is { } basis)
        {
            return basis == "STRING"
                ? new StringTypeSyntax(name.Span, null)
                : new NamedTypeSyntax(new Token(TokenKind.Name, basis, name.Span));
        }

        libraries.WarnOfNamesake(name.Value, name.Span);
        if (libraries.Unqualified(name.Value).Split('.') is [var library, _, ..] && !name.Value.Contains("..", StringComparison.Ordinal))
        {
            _diagnostics.Add(
                Problem.UnknownName,
                name.Span,
                $"'{name.Value}' belongs to the library {library.Split(' ')[^1]}, which is not in this file"
            );
            return new BrokenTypeSyntax(name.Span);
        }

        return snippets.Parse(name, (tokens, expressions) => new VariableParser(tokens, expressions).Types.Type());
    }

    private Token? Basis(XmlTag tag)
    {
        var type = TypeIn(tag, "baseType");
        if (type is not (NamedTypeSyntax or BrokenTypeSyntax))
        {
            _diagnostics.Add(Problem.TypeMismatch, type.Span, "an integer type is needed here");
        }

        return (type as NamedTypeSyntax)?.Name;
    }

    private RangeSyntax Range(XmlTag tag)
    {
        ExpressionSyntax Bound(string end) =>
            snippets.Required(tag, end) is { } text ? snippets.Expression(text) : new BrokenExpressionSyntax(tag.Span);
        return new RangeSyntax(Bound("lower"), Bound("upper"));
    }

    private ExpressionSyntax? Value(XmlTag owner, TypeSyntax? type)
    {
        var tag = owner.Children.FirstOrDefault();
        switch (tag?.Name)
        {
            case null:
                return null;
            case "simpleValue":
                return tag["value"] is { } text ? Simple(text, type) : null;
            case "arrayValue":
                var items = tag.All("value").Select(item => Item(item, (type as ArrayTypeSyntax)?.Element)).ToList();
                return items.Count == 0 ? null : new ListSyntax(tag.Span, items);
            case "structValue":
                var fields = tag.All("value")
                    .Select(field => (Name: snippets.Name(field, "member"), Value: Value(field, null)))
                    .Where(field => field is { Name: not null, Value: not null });
                return new FieldsSyntax(tag.Span, [.. fields.Select(field => (field.Name!.Value, field.Value!))]);
            default:
                _diagnostics.Add(Problem.Xml, tag.Span, $"<{tag.Name}> is not a value");
                return null;
        }
    }

    // One without a value needs a count, as in Structured Text.
    private (ExpressionSyntax? Count, ExpressionSyntax? Value) Item(XmlTag item, TypeSyntax? type)
    {
        var value = Value(item, type);
        var count =
            item["repetitionValue"] is { } times ? snippets.Expression(times)
            : value == null ? new LiteralSyntax(new Token(TokenKind.Literal, "1", item.Span))
            : null;
        return (count, value);
    }

    private ExpressionSyntax Simple(XmlText text, TypeSyntax? type) =>
        type is StringTypeSyntax && snippets.Project.IsBareString(text)
            ? new LiteralSyntax(new Token(TokenKind.String, $"'{text.Whole}'", text.Span))
            : snippets.Parse(text, (tokens, expressions) =>
                new VariableParser(tokens, expressions).Types.Initial(new BrokenTypeSyntax(text.Span))
            );

    private BrokenTypeSyntax Broken(Problem problem, XmlTag tag, string message)
    {
        _diagnostics.Add(problem, tag.Span, message);
        return new BrokenTypeSyntax(tag.Span);
    }
}
