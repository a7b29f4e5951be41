namespace NanoPlc.Compiler;

/// <summary>The named actions of a POU. Steps run them, and in CODESYS so does a call.</summary>
internal sealed class PouActions
{
    private readonly PouReader _pou;
    private readonly OrderedDictionary<string, (Token Name, XmlTag Tag)> _declared = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<StatementSyntax>?> _bodies = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, long> _sizes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Routine, int> _copies = [];
    private int _nesting;

    public PouActions(PouReader pou)
    {
        _pou = pou;
        foreach (var tag in pou.Tag.All("actions", "action"))
        {
            if (pou.Snippets.Name(tag) is { } name && !_declared.TryAdd(name.Text, (name, tag)))
            {
                pou.Snippets.Diagnostics.Add(Problem.Duplicate, name.Span, $"there is already an action {name}");
            }
        }
    }

    public bool Has(string name) => _declared.ContainsKey(name);

    public int IndexOf(string name) => _declared.IndexOf(name);

    /// <summary>The code of an action, for one place that runs it.</summary>
    public NestedBody Run(Token use)
    {
        var diagnostics = _pou.Snippets.Diagnostics;
        var code = _pou.Snippets.Project.Effort?.Code;
        code?.Spend(_sizes.GetValueOrDefault(use.Text), use.Span);
        if (_bodies.TryAdd(use.Text, null))
        {
            if (++_nesting > Limits.Nesting)
            {
                throw diagnostics.Abandon(use.Span, $"actions run each other more than {Limits.Nesting} deep");
            }

            long before = code?.Spent ?? 0;
            _bodies[use.Text] = Read(_declared[use.Text].Tag.All("body"));
            _sizes[use.Text] = (code?.Spent ?? 0) - before;
            _nesting--;
        }

        var body = _bodies[use.Text];
        if (body == null)
        {
            diagnostics.Add(Problem.Recursion, use.Span, $"the action {use} runs itself");
        }

        return new NestedBody(use.Span, expressions =>
            (_copies[expressions.Routine] = _copies.GetValueOrDefault(expressions.Routine) + 1) <= Limits.ActionCalls
                ? StatementBinder.BindPart(expressions, body ?? [], use.Span)
                : throw diagnostics.Abandon(use.Span, $"a POU runs its actions from at most {Limits.ActionCalls} places")
        );
    }

    public List<StatementSyntax> Read(IEnumerable<XmlTag> bodies) =>
        [.. bodies.SelectMany(_pou.Body).Select(statement => statement is BodySyntax body ? _pou.Adopt(body) : statement)];

    /// <summary>Puts the code of the actions in the place of their calls.</summary>
    public List<StatementSyntax> WithCalls(List<StatementSyntax> statements)
    {
        for (int at = 0; at < statements.Count && _declared.Count > 0; at++)
        {
            if (statements[at] is CallStatementSyntax { Call: { Callee: NameSyntax callee, Arguments: [] } } && Has(callee.Name.Text))
            {
                statements[at] = Run(callee.Name);
            }

            List<List<StatementSyntax>> inner = statements[at] switch
            {
                IfSyntax choice => [.. choice.Branches.Select(branch => branch.Body), choice.Else],
                CaseSyntax selection => [.. selection.Branches.Select(branch => branch.Body), selection.Else],
                ForSyntax loop => [loop.Body],
                WhileSyntax loop => [loop.Body],
                RepeatSyntax loop => [loop.Body],
                _ => [],
            };
            inner.ForEach(body => WithCalls(body));
        }

        return statements;
    }

    public void WarnOfUnused()
    {
        foreach (var (name, _) in _declared.Values.Where(action => !_bodies.ContainsKey(action.Name.Text)))
        {
            _pou.Snippets.Diagnostics.Add(Problem.Unused, name.Span, $"nothing in this POU runs the action {name}, so it is left out");
        }
    }
}
