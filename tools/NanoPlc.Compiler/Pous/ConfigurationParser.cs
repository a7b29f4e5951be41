namespace NanoPlc.Compiler;

/// <summary>Parses a CONFIGURATION. Its resources all run on the one PLC.</summary>
internal sealed class ConfigurationParser(TokenStream tokens, ExpressionParser expressions, Action globals)
{
    private readonly List<(int, CallSyntax)> _tasks = [];
    private readonly List<InstanceSyntax> _instances = [];
    private int _resource;

    public ConfigurationSyntax Configuration()
    {
        var keyword = tokens.Take();
        tokens.ExpectName("a name for the CONFIGURATION");
        while (!tokens.Accept("END_CONFIGURATION"))
        {
            if (tokens.AtEnd || tokens.At("FUNCTION", "FUNCTION_BLOCK"))
            {
                tokens.Expect("END_CONFIGURATION");
                break;
            }

            tokens.Recovered();
            Item();
        }

        return new ConfigurationSyntax(keyword.Span, _tasks, _instances);
    }

    private void Item()
    {
        if (tokens.At("VAR_GLOBAL"))
        {
            globals();
        }
        else if (tokens.AcceptWord("RESOURCE"))
        {
            _resource++;
            tokens.ExpectName("a name for the RESOURCE");
            if (tokens.AcceptWord("ON"))
            {
                tokens.ExpectName("a kind of processor");
            }
        }
        else if (tokens.AcceptWord("TASK"))
        {
            Call(task => _tasks.Add((_resource, task)), "a name for the TASK");
        }
        else if (tokens.Accept("PROGRAM"))
        {
            Instance();
        }
        else if (tokens.Current.IsWord("VAR_CONFIG") || tokens.Current.IsWord("VAR_ACCESS"))
        {
            tokens.Error(Problem.Unsupported, tokens.Current.Span, $"{tokens.Current.Text} is not supported");
            tokens.SkipUntil(() => tokens.Accept("END_VAR"));
        }
        else if (!tokens.Accept("END_RESOURCE") && !tokens.Accept(";"))
        {
            tokens.Expected("RESOURCE, TASK, PROGRAM, VAR_GLOBAL or END_CONFIGURATION");
            SkipItem();
        }
    }

    private void Instance()
    {
        bool isRetained = !tokens.Accept("NON_RETAIN") && tokens.Accept("RETAIN");
        var name = tokens.ExpectName("a name for the program's instance");
        var task = tokens.AcceptWord("WITH") ? tokens.ExpectName("a task") : null;
        if (name is { } known && tokens.Expect(":"))
        {
            Call(program => _instances.Add(new InstanceSyntax(_resource, known, task, program, isRetained)), "a program");
        }
        else
        {
            SkipItem();
        }
    }

    private void Call(Action<CallSyntax> add, string what)
    {
        if (
            tokens.ExpectName(what) is { } name
            && (tokens.At("(") ? expressions.Call(new NameSyntax(name)) : new CallSyntax(name.Span, new NameSyntax(name), []))
                is CallSyntax call
        )
        {
            add(call);
        }

        if (!tokens.Expect(";") && !tokens.AtNewLine)
        {
            SkipItem();
        }
    }

    private void SkipItem() => tokens.SkipUntil(() => tokens.Accept(";") || tokens.At("END_CONFIGURATION"));
}
