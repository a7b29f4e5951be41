namespace NanoPlc.Compiler;

/// <summary>Checks all of a project's own files, and as much of its libraries as they use.</summary>
internal sealed class ProjectBinder(ProjectFiles files, Settings settings, DiagnosticBag diagnostics)
{
    private readonly Declarations _declarations = new(new Checker(settings.Profile, diagnostics), settings, Prelude.Library);

    // The words of the names that the settings give to the modules.
    private HashSet<string> Mentioned =>
        field ??= new(
            settings.Modules.SelectMany(module => module.Mentions(settings)).SelectMany(mention => mention.Name.Split('.', '[')),
            StringComparer.OrdinalIgnoreCase
        );

    /// <param name="forTests">Whether the model is to run the tests; else they are only checked.</param>
    public ProgramModel Bind(bool forTests)
    {
        var own = files.Sources.Select(Parse).ToList();
        var borrowed = files.Libraries.Select(Parse).ToList();
        borrowed.ForEach(file => file.Pous.RemoveAll(pou => pou.Keyword.Text is "PROGRAM" or "TEST" or PouSyntax.Ladder));
        FileSyntax[] configured = files.Settings is { } file ? [new FileSyntax(file)] : [];
        Array.ForEach(configured, syntax => syntax.Globals.AddRange(settings.Modules.SelectMany(module => module.Globals)));
        var pous = new Declarer(_declarations).Declare([.. configured, .. borrowed, .. own]);

        var model = new ProgramModel(new Routine("(scan)", SourceSpan.OfPath(files.Path)));
        model.Files.AddRange(own);
        model.Borrowed.AddRange(borrowed);
        model.References = _declarations.Checker.References;
        var ladders = own.SelectMany(file => pous[file.File]).Where(pou => pou.IsLadder).ToList();
        var schedule = new Schedule(_declarations, settings, model);
        var configuration = Configuration(own);
        if (configuration != null)
        {
            schedule.Instantiate(configuration, ladders);
        }

        ladders.ForEach(NameAfterFile);

        BindOwn(model, own, pous);
        DataBlocks.CheckOverlaps(_declarations);
        List<Stmt> scan = [.. schedule.Statements(configuration)];
        _declarations.Finish();
        scan.AddRange(Alarms.Watch(_declarations, model.Scan));

        settings.Retain.Recipe.ForEach(value => new SettingNames(_declarations).AddToRecipe(value.Name, value.Span, model));
        model.Tasks.ForEach(task => Interrupts.KeepFlags(task, settings.Profile, _declarations.Checker.Elements));
        var tests = new TestSuite(_declarations, model);
        void BindTests(IEnumerable<SourceFile> files) =>
            tests.Bind(files.SelectMany(file => pous[file]).Where(pou => pou.IsTest && !pou.IsWanted));
        BindTests(forTests ? own.Select(file => file.File) : []);

        model.Scan.Body.AddRange([.. _declarations.System.Refresh(model.Scan), .. forTests ? tests.Around([.. scan]) : scan]);
        _declarations.Finish();
        model.Globals.AddRange(_declarations.System.Used);
        model.State.AddRange([.. _declarations.System.Used, .. _declarations.Checker.Elements.State]);
        model.Globals.InsertRange(0, _declarations.Globals.Declarations.Values.Select(global => global.Variable).OfType<Variable>());
        var leftOut = own.Where(file => !forTests && HasOnlyTests(file)).Select(file => file.File).ToList();
        diagnostics.Quiet.UnionWith(leftOut);
        model.Sources.AddRange(own.Select(file => file.File).Except(leftOut));

        // The tests in those files travel with them, so the excerpts must hold what they use.
        BindTests([.. model.Sources]);
        model.Sources.AddRange(
            Excerpts
                .Of(_declarations.Needed, except: own.Concat(configured).Select(file => file.File))
                .Concat(files.Settings is { } toml ? [toml] : [])
        );
        BindTests(leftOut);
        model.Library.AddRange(_declarations.Bound.Select(pou => pou.Routine));
        settings.Declare(model.Globals.Concat(model.Programs.SelectMany(program => program.Variables)).Select(variable => variable.Name));
        settings.Channels.Check(model.References, diagnostics);
        own.SelectMany(file => pous[file.File]).ToList().ForEach(WarnOfUnused);
        return model;
    }

    private static bool HasOnlyTests(FileSyntax file) =>
        file is { Globals: [], Types: [], Configurations: [], Pous: [_, ..] } && file.Pous.All(pou => pou.Keyword.Is("TEST"));

    // A program can see that without naming the variable.
    private static bool MayInitialiseElements(VariableSyntax global) =>
        global.At != null
        && (global.Initial != null || global.Type is not NamedTypeSyntax named || ScalarType.Named(named.Name.Text) == null);

    private FileSyntax Parse(SourceFile file) => FrontEnds.Parse(file, settings, diagnostics);

    // Its variables can then be reached as a program's can.
    private void NameAfterFile(Pou ladder)
    {
        string name = Path.GetFileNameWithoutExtension(ladder.Routine.Name);
        if (ladder.Scope.Declarations.Count > 0 && !_declarations.Pous.ContainsKey(name) && _declarations.Instances.TryAdd(name, ladder))
        {
            ladder.Routine.Name = name;
        }
    }

    private ConfigurationSyntax? Configuration(List<FileSyntax> own)
    {
        var all = own.SelectMany(file => file.Configurations).ToList();
        foreach (var other in all.Skip(1))
        {
            diagnostics.Add(Problem.Duplicate, other.Span, $"a project has one CONFIGURATION, and the first is at {all[0].Span}");
        }

        // One with globals alone leaves the programs to the main scan.
        return all.Find(configuration => configuration.Instances.Count + configuration.Tasks.Count > 0);
    }

    private void BindOwn(ProgramModel model, List<FileSyntax> parsed, Dictionary<SourceFile, List<Pou>> pous)
    {
        var own = parsed.Select(file => file.File).ToHashSet();
        _declarations
            .Types.Values.Where(type => own.Contains(type.Syntax.Name.Span.File))
            .ToList()
            .ForEach(type => _declarations.Resolve(type));
        _declarations
            .Globals.Declarations.Values.Where(global =>
                own.Contains(global.Syntax.Name.Span.File)
                || global.Syntax.Name.Span.File == files.Settings
                || MayInitialiseElements(global.Syntax)
            )
            .ToList()
            .ForEach(global => _declarations.Resolve(global));
        foreach (var file in parsed.Select(file => file.File))
        {
            if (string.IsNullOrWhiteSpace(file.Text))
            {
                diagnostics.Add(Problem.EmptyFile, file.Line(1), "this file is empty");
            }

            foreach (var pou in pous[file].Where(pou => !pou.IsTest))
            {
                _declarations.Want(pou);
                model.Programs.AddRange(pou.IsProgram ? [pou.Routine] : []);
            }

            _declarations.Finish();
        }

        model.Programs.AddRange(
            _declarations.Instances.Values.Where(instance => !instance.IsWanted).ToList().Select(_declarations.RoutineOf)
        );
        _declarations.Finish();
    }

    private void WarnOfUnused(Pou pou)
    {
        // A statement with an error may have been its use.
        foreach (var declaration in pou.Scope.Declarations.Values.Where(_ => diagnostics.ErrorCount == 0))
        {
            if (
                declaration
                    is
                {
                    Syntax: { Section.Text: "VAR" or "VAR_TEMP" or "VAR_STAT", IsImplied: false },
                    Variable: { IsUsed: false, At: null } variable
                }
                && !SymbolTable.IsHidden(variable.Name)
                && !Mentioned.Contains(variable.Name)
            )
            {
                diagnostics.Add(Problem.Unused, declaration.Syntax.Name.Span, $"{declaration.Syntax.Name} is never used");
            }
        }
    }
}
