namespace NanoPlc.Compiler;

/// <summary>Reads one POU with its actions and transitions.</summary>
internal sealed class PouReader(XmlTag pou, Snippets snippets)
{
    private static readonly string[] Languages = ["ST", "IL", "LD", "FBD", "SFC"];

    private readonly DiagnosticBag _diagnostics = snippets.Diagnostics;

    public Snippets Snippets => snippets;

    public XmlTag Tag => pou;

    /// <summary>Those declared, and those that its bodies need.</summary>
    public List<VariableSyntax> Variables { get; } = [];

    public PouActions Actions => field ??= new PouActions(this);

    public PouTransitions Transitions => field ??= new PouTransitions(this);

    /// <summary>The element of a body that holds its code. CODESYS leaves that empty for a CFC, and adds its own.</summary>
    public static XmlTag? CodeOf(XmlTag body) =>
        body.Added("CFC") ?? body.Added(Additions.Ladder) ?? body.Children.Find(tag => Languages.Contains(tag.Name));

    public void ReadInto(FileSyntax file)
    {
        if (snippets.Name(pou) is not { } name || Keyword() is not { } keyword)
        {
            return;
        }

        foreach (
            var tag in pou.Added()
                .Concat(pou.Child("interface")?.Added() ?? [])
                .Where(tag => tag.Name is "Method" or "Property" or "Inheritance")
        )
        {
            _diagnostics.Add(
                Problem.Unsupported,
                tag.Span,
                $"{(tag.Name == "Inheritance" ? "EXTENDS or IMPLEMENTS" : tag.Name.ToUpperInvariant())} is not supported"
            );
        }

        var declarations = new DeclarationReader(snippets);
        var face = pou.Child("interface");
        foreach (var list in face?.Children.Where(list => DeclarationReader.Sections.ContainsKey(list.Name)) ?? [])
        {
            (list.Name == "globalVars" ? file.Globals : Variables).AddRange(declarations.Variables(list));
        }

        snippets.Locals.UnionWith(Variables.Where(variable => !variable.Section.Is("VAR_EXTERNAL")).Select(variable => variable.Name.Text));
        var result = keyword.Is("FUNCTION") && face?.Child("returnType") != null ? declarations.TypeIn(face, "returnType") : null;
        List<StatementSyntax> body = [.. pou.All("body").SelectMany(Body)];
        Actions.WarnOfUnused();
        file.Pous.Add(new PouSyntax(pou.Span, keyword, name, result, Variables, body, snippets.Implied));
    }

    public List<StatementSyntax> Body(XmlTag body)
    {
        var code = CodeOf(body);
        switch (code?.Name)
        {
            case "ST"
                when code.Text.IsBlank
                    && body.Added()
                        .FirstOrDefault(tag => tag.Children.Count > 0 && tag.Name is not ("InterfaceAsPlainText" or "SFCSettings"))
                        is { } other:
                _diagnostics.Add(Problem.Unsupported, other.Span, $"a body in {other.Name} is not supported");
                return [];
            case "ST":
                return Statements(code.Text);
            case "IL":
                return code.Text.IsBlank ? [] : [snippets.Instructions(code.Text)];
            case "LD" or "FBD" or "CFC":
                return [new DiagramReader(code, this).Read()];
            case "SFC":
                return code.Children.TrueForAll(tag => tag.Name == "comment") ? [] : [new ChartReader(code, this).Read()];
            case Additions.Ladder:
                return [Adopt(LadderText.Read(code, snippets))];
            default:
                if (body.Children.Find(tag => tag.Name is not ("addData" or "documentation")) is { } unknown)
                {
                    _diagnostics.Add(
                        Problem.Unsupported,
                        unknown.Span,
                        $"a body is in {string.Join(", ", Languages)}, and not in {unknown.Name}"
                    );
                }

                return [];
        }
    }

    public List<StatementSyntax> Statements(XmlText text) => Actions.WithCalls(snippets.Statements(text));

    /// <summary>Declares a BOOL that the user has not.</summary>
    public NameSyntax Flag(string name, SourceSpan span, string section = "VAR")
    {
        var flag = Snippets.Named(name, span);
        if (snippets.Locals.Add(name))
        {
            Variables.Add(VariableSyntax.Implied(flag.Name, new StandardTypeSyntax(span, "BOOL"), section));
        }

        return flag;
    }

    /// <summary>Declares what a body needs, as only a POU's outermost bodies are asked for that.</summary>
    public NestedBody Adopt(BodySyntax body)
    {
        Variables.AddRange(
            body is LadderSyntax ? body.Variables.Where(variable => snippets.Locals.Add(variable.Name.Text)) : body.Variables
        );
        return new NestedBody(body.Span, body.Bind);
    }

    private Token? Keyword()
    {
        var kind = snippets.Required(pou, "pouType");
        string? keyword = kind?.Value.ToUpperInvariant() switch
        {
            "PROGRAM" => "PROGRAM",
            "FUNCTIONBLOCK" => "FUNCTION_BLOCK",
            "FUNCTION" => pou.Added(Additions.Subroutine) == null ? "FUNCTION" : PouSyntax.Subroutine,
            _ => null,
        };
        if (kind != null && keyword == null)
        {
            _diagnostics.Add(Problem.Xml, kind.Span, "a POU is a program, a functionBlock or a function");
        }

        return keyword == null ? null : Snippets.Keyword(keyword, pou.Span);
    }
}
