namespace NanoPlc.Compiler;

/// <summary>Everything that the project declares, or else the <see cref="Prelude"/>, and what each declaration means.</summary>
internal sealed class Declarations(Checker checker, Settings settings, StandardLibrary library, Declarations? project = null)
{
    // What is being resolved, outermost first.
    private readonly List<(object Item, string Name)> _waiting = [];

    public Checker Checker => checker;

    public Settings Settings => settings;

    public StandardLibrary Library => library;

    public bool IsStandard => project != null;

    public Declarations Standard => IsStandard ? this : field ??= LoadStandard();

    /// <summary>What has been asked for and is still to be checked: bodies, and the targets of pointers.</summary>
    public Queue<Action> Pending { get; } = project?.Pending ?? [];

    /// <summary>The routines whose bodies are bound.</summary>
    public List<Pou> Bound { get; } = project?.Bound ?? [];

    /// <summary>The POUs and sections that have been asked for.</summary>
    public HashSet<SourceSpan> Needed { get; } = project?.Needed ?? [];

    /// <summary>How many initial values the lists have made so far.</summary>
    public long InitialValueCount { get; set; }

    /// <summary>Names that an unsupported construct may have declared. Using one is no further error.</summary>
    public HashSet<string> SkippedWords { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Scope Globals => field ??= new Scope(this, System.Scope);

    public SystemVariables System => field ??= project?.System ?? new SystemVariables(this);

    public OrderedDictionary<string, Pou> Pous { get; } = new(StringComparer.OrdinalIgnoreCase);

    public OrderedDictionary<string, TypeDeclaration> Types { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The programs by the names of their instances.</summary>
    public Dictionary<string, Pou> Instances { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Pou? FindPou(string name) =>
        Pous.GetValueOrDefault(name) ?? (SymbolTable.IsHidden(name) ? null : Standard.Pous.GetValueOrDefault(name));

    public TypeDeclaration? FindType(string name) =>
        Types.GetValueOrDefault(name)
        ?? (StandardLibrary.MayDeclare(name) && !Pous.ContainsKey(name) ? Standard.Types.GetValueOrDefault(name) : null);

    public Variable Resolve(Declaration declaration) =>
        declaration.Variable ??= Guarded(declaration, declaration.Syntax, () => new VariableBinder(declaration).Bind())
            ?? new Variable(declaration.Syntax.Name.Text, ErrorType.Instance);

    public DataType Resolve(TypeDeclaration declaration) =>
        declaration.Type ??= Guarded(declaration, declaration.Syntax, () => new TypeBinder(declaration.Scope).Bind(declaration))
            ?? ErrorType.Instance;

    /// <summary>Fills in the variables and the result of a POU's routine, and sees to it that its body will be bound.</summary>
    public Routine RoutineOf(Pou pou)
    {
        Want(pou);
        var routine = pou.Routine;
        if (routine.Variables.Count == 0)
        {
            List<Variable> own =
            [
                .. pou.Scope.Declarations.Values.Where(declaration => !declaration.Syntax.Section.Is("VAR_EXTERNAL")).Select(Resolve),
            ];
            routine.Variables.Clear();
            routine.Variables.AddRange(own);
            routine.Result = pou.Syntax.Result == null ? null : own[0];
        }

        return routine;
    }

    public DataType TypeOf(Pou block)
    {
        Want(block);
        DataType LayOut() =>
            new TypeBinder(block.Scope).Record(
                block.Syntax.Name,
                [.. block.Scope.Declarations.Values.Where(VariableBinder.IsMember).Select(Resolve)],
                (members, size) =>
                    new BlockType(block.Routine.Name, members, size)
                    {
                        Body = block.Routine,
                        Aliases = block.Scope.Home.IsStandard ? StandardBlocks.AliasesOf(block.Routine.Name) : null,
                    }
            );
        return block.Type ??= Guarded(block, block.Syntax.Name, LayOut) ?? ErrorType.Instance;
    }

    public void Want(Pou pou)
    {
        if (!pou.IsWanted)
        {
            pou.IsWanted = true;
            Needed.Add(pou.Syntax.Span);
            Bound.Add(pou);
            Pending.Enqueue(() => StatementBinder.BindBody(pou));
        }
    }

    public void Finish()
    {
        while (Pending.TryDequeue(out var work))
        {
            work();
        }
    }

    private Declarations LoadStandard()
    {
        var standard = new Declarations(checker, settings, library, this);
        new Declarer(standard).Declare(library.Prelude.Value);
        return standard;
    }

    private T? Guarded<T>(object item, VariableSyntax syntax, Func<T> resolve)
        where T : class
    {
        if (syntax.Section.Text is "VAR_GLOBAL" or "TYPE")
        {
            Needed.Add(syntax.Section.Span);
        }

        return Guarded(item, syntax.Name, resolve);
    }

    private T? Guarded<T>(object item, Token name, Func<T> resolve)
        where T : class
    {
        int start = _waiting.FindIndex(waiting => waiting.Item == item);
        if (start >= 0)
        {
            checker.Error(
                Problem.Recursion,
                name.Span,
                $"{name} depends on itself: {string.Join(" -> ", _waiting[start..].Select(waiting => waiting.Name))} -> {name.Text}"
            );
            return null;
        }

        if (_waiting.Count == Limits.Nesting)
        {
            throw checker.Diagnostics.Abandon(name.Span, $"declarations wait for each other more than {Limits.Nesting} deep");
        }

        _waiting.Add((item, name.Text));
        T result = resolve();
        _waiting.RemoveAt(_waiting.Count - 1);
        return result;
    }
}
