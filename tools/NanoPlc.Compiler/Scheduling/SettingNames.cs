namespace NanoPlc.Compiler;

/// <summary>Finds the variables and elements that plc.toml names.</summary>
internal sealed class SettingNames(Declarations declarations)
{
    private readonly Checker _checker = declarations.Checker;

    /// <summary>A BOOL with a cell of its own; null after an error.</summary>
    public Place? Bit(TomlValue name, Routine user)
    {
        var expressions = new ExpressionBinder(declarations.Globals, user);
        var value = Find(name.Text!) is var (_, declaration)
            ? expressions.Read(declaration)
            : _checker.Elements.Named(name.Text!, name.Span) ?? (Expr)Unknown(name.Text!, name.Span);
        if (value is VariablePlace or ElementPlace { IsPlainCell: true } && value.Type == ScalarType.Bool)
        {
            return expressions.Use((Place)value, name.Span);
        }

        if (!value.IsError)
        {
            _checker.Error(Problem.TypeMismatch, name.Span, $"'{name.Text}' is not a BOOL variable or a bit element");
        }

        return null;
    }

    /// <summary>The global of a counter, whose first cell counts its matches; null after an error.</summary>
    public Place? Counter(TomlValue name, Settings settings)
    {
        var plan = settings.Module<FastIoPlan>();
        if (plan.CounterNamed(name.Text!) != null && Find(name.Text!) is var (_, declaration))
        {
            return new VariablePlace(declarations.Resolve(declaration));
        }

        string hint = Spelling.Hint(name.Text!, plan.Counters.Select(counter => counter.Name.Text));
        _checker.Error(Problem.UnknownName, name.Span, $"'{name.Text}' is not the name of a [[counter]]{hint}");
        return null;
    }

    public void AddToRecipe(string name, SourceSpan span, ProgramModel model)
    {
        var profile = _checker.Elements.Profile;
        var variable = Find(name) is var (owner, declaration)
            ? (Path: owner + declaration.Syntax.Name.Text, Value: declarations.Resolve(declaration))
            : default;
        ElementRun[] runs;
        try
        {
            runs =
                variable.Value == null ? ElementRanges.Parse(name, profile) ?? []
                : variable.Value.At is { } at ? [new ElementRun(at.First, at.Count)]
                : [];
        }
        catch (FormatException failure)
        {
            _checker.Error(Problem.BadSetting, span, failure.Message);
            return;
        }

        if (variable.Value == null && runs.Length == 0)
        {
            Unknown(name, span);
        }
        else if (
            variable.Value is { IsReadOnly: true } or { IsTemporary: true }
            || variable.Value?.Type.HasOpaque() == true
            || runs.Any(run => !profile.CanRetain(run.First))
        )
        {
            _checker.Error(Problem.BadSetting, span, $"'{name}' cannot be in a recipe, which holds plain values that a program can write");
        }
        else if (runs.Length == 0 && !model.RecipeVariables.ContainsKey(variable.Value!))
        {
            variable.Value!.IsUsed = true;
            model.RecipeVariables[variable.Value] = variable.Path;
        }

        foreach (var run in runs)
        {
            new ExpressionBinder(declarations.Globals, model.Scan).Use(run, null);
            model.RecipeElements.Add(run);
        }
    }

    private (string Owner, Declaration Declaration)? Find(string name)
    {
        if (name.Split('.') is not [var program, var own])
        {
            return declarations.Globals.Declarations.GetValueOrDefault(name) is { } global ? (string.Empty, global) : null;
        }

        var pou = declarations.Instances.GetValueOrDefault(program) ?? declarations.Pous.GetValueOrDefault(program);
        return pou is { IsProgram: true } && pou.Scope.Declarations.GetValueOrDefault(own) is { } local
            ? (pou.Routine.Name + ".", local)
            : null;
    }

    private ErrorExpr Unknown(string name, SourceSpan span) =>
        _checker.Error(
            Problem.UnknownName,
            span,
            $"'{name}' is not an element, a global or a Program.variable{Spelling.Hint(name, declarations.Globals.Declarations.Keys)}"
        );
}
