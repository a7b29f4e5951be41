namespace NanoPlc.Compiler;

/// <summary>Reads a project in PLCopen's XML, versions 1.0 to 2.01.</summary>
internal static class PlcOpenFile
{
    public static FileSyntax Parse(SourceFile file, Profile profile, DiagnosticBag diagnostics)
    {
        var syntax = new FileSyntax(file);
        var effort = new XmlEffort(file, diagnostics);
        if (new XmlTree(file, diagnostics, effort).Read() is not { } root || !Tc6Names.Check(root, diagnostics))
        {
            return syntax;
        }

        if (!XmlProject.IsOnePart(root) && (root.Name != "project" || (root.Child("types") ?? root.Child("instances")) == null))
        {
            diagnostics.Add(
                Problem.Xml,
                root.Span,
                "this is not a PLCopen project, which is a <project> with <types> and <instances>; export it as PLCopen XML"
            );
            return syntax;
        }

        var project = new XmlProject(root, profile, diagnostics) { Effort = effort };
        if (project.Parts[Additions.Profile].FirstOrDefault()?["name"] is { } used && used.Value != profile.Name)
        {
            // The same names would be other timers, relays and addresses.
            diagnostics.Add(
                Problem.BadSetting,
                used.Span,
                $"this file uses the elements of the profile {used.Value}, and not of {profile.Name}; put it in a folder whose plc.toml has profile = \"{used.Value}\" under [plc]"
            );
            return syntax;
        }

        var snippets = new Snippets(diagnostics, project);
        var declarations = new DeclarationReader(snippets);
        syntax.Types.AddRange(project.Parts["dataType"].Select(declarations.DataType).OfType<VariableSyntax>());
        syntax.Globals.AddRange(project.Parts["globalVars"].SelectMany(declarations.Variables));
        syntax.Configurations.AddRange(new ConfigurationReader(snippets).Read());
        foreach (var tag in project.Parts["pou"])
        {
            var own = new Snippets(diagnostics, project);
            new PouReader(tag, own).ReadInto(syntax);
            snippets.Called.UnionWith(own.Called.Where(name => !own.Locals.Contains(name)));
        }

        foreach (var tag in project.Parts["Interface"].Concat(project.Parts["union"]))
        {
            diagnostics.Add(Problem.Unsupported, tag.Span, $"{tag.Name.ToUpperInvariant()} is not supported");
            syntax.SkippedWords.AddRange(tag["name"] is { } name ? [name.Value] : []);
        }

        foreach (var source in project.Parts[Additions.C].Select(tag => CFile.Parse(LadderText.Verbatim(tag, diagnostics), diagnostics)))
        {
            syntax.SkippedWords.AddRange(source.SkippedWords);
            syntax.Globals.AddRange(source.Globals);
            syntax.Pous.AddRange(source.Pous);
        }

        MakeCallable(syntax, snippets.Called);
        return syntax;
    }

    // In CODESYS one program may call another, which is then a block with one global instance.
    private static void MakeCallable(FileSyntax syntax, HashSet<string> called)
    {
        called.ExceptWith(
            syntax.Configurations.SelectMany(configuration => configuration.Instances).Select(instance => instance.Program.CalleeName)
        );
        foreach (
            var (index, pou) in syntax
                .Pous.Index()
                .Where(pair => pair.Item.Keyword.Is("PROGRAM") && called.Contains(pair.Item.Name.Text))
                .ToList()
        )
        {
            var type = pou.Name with { Text = $"{pou.Name.Text}__PROGRAM" };
            syntax.Pous[index] = pou with { Keyword = pou.Keyword with { Text = "FUNCTION_BLOCK" }, Name = type };
            syntax.Globals.Add(VariableSyntax.Implied(pou.Name, new NamedTypeSyntax(type), "VAR_GLOBAL"));
        }
    }
}
