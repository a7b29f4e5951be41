namespace NanoPlc.Compiler;

/// <summary>One CALL, or an instruction that is a standard function: turns its operands into a call of Structured Text.</summary>
internal sealed class LadderCall(LadderOperands operands, Instruction instruction)
{
    private readonly ExpressionBinder _expressions = operands.Expressions;
    private readonly SourceSpan _span = instruction.Span;
    private readonly List<ArgumentSyntax> _arguments = [];
    private List<Variable> _pins = [];
    private StandardFunction? _standard;
    private bool _hasResult;
    private Operand? _result;
    private Place? _rung;

    public LadderAction Lower()
    {
        var callee = instruction.Is("CALL") ? Callee(instruction.Operands[0]) : Standard(instruction.Mnemonic!.Definition.Name, _span);
        var call = new CallSyntax(_span, callee, []);
        List<SourceSpan> words = [.. instruction.Operands.Skip(instruction.Is("CALL") ? 1 : 0)];
        if (!(words.Exists(IsArrow) ? Named(call.CalleeName, words) : InOrder(words)))
        {
            return LadderAction.None;
        }

        var binder = new CallBinder(_expressions, call with { Arguments = _arguments });
        List<Stmt> bound = [.. _result is { } result ? binder.Into(value => [Store(result, value)]) : binder.AsStatements()];
        if (_standard != null && bound is [Evaluate { Value.IsError: false }])
        {
            return operands.Refuse(_span, $"the result of {_standard.Name} needs an operand, after those for: {_standard.Pins}");
        }

        var statements = operands.Checks.Around(bound);
        return _rung is not { } rung ? LadderAction.When(statements)
            : instruction.Mnemonic!.IsPulse ? operands.Refuse(_span, "a call that takes RUNG runs in every scan, and has no form with P")
            : LadderAction.Always(value => [new Assign(_span, rung, value), .. statements]);
    }

    private static bool IsArrow(SourceSpan word) => word.Text is ":=" or "=>";

    private static NameSyntax NameAt(string name, SourceSpan span) => new(new Token(TokenKind.Name, name, span));

    private NameSyntax Standard(string name, SourceSpan span)
    {
        (_standard, _hasResult) = (StandardFunctions.Named(name), instruction.Is("CALL"));
        return NameAt(name, span);
    }

    private ExpressionSyntax Callee(SourceSpan span)
    {
        var declarations = _expressions.Declarations;
        string name = declarations.Pous.ContainsKey(LadderLabels.LocalName(span)) ? LadderLabels.LocalName(span) : span.Text;
        var declared = _expressions.Scope.Find(name);
        if (declared != null ? declarations.Resolve(declared).Type is BlockType : name == span.Text && name.AsSpan().ContainsAny('.', '['))
        {
            var instance = operands.Read(span);
            _pins = instance.Value.Type is BlockType block ? [.. block.Members.Where(IsPin)] : [];
            return declared != null
                ? NameAt(name, span)
                : new SuppliedSyntax(span, instance.Index == null ? instance.Value : operands.Error(span, "an element cannot be called"));
        }

        if (!declarations.Pous.ContainsKey(name) && StandardFunctions.Named(name) != null)
        {
            return Standard(name, span);
        }

        if (declarations.FindPou(name) is { IsFunction: true } function)
        {
            var routine = declarations.RoutineOf(function);
            (_pins, _hasResult) = ([.. routine.Variables.Where(IsPin)], routine.Result != null);
        }

        return NameAt(name, span);
    }

    private static bool IsPin(Variable variable) => variable.Kind != VariableKind.Local;

    private bool InOrder(List<SourceSpan> words)
    {
        List<Variable> pins = [.. _pins.Where(pin => !pin.Name.Equals("ENO", StringComparison.OrdinalIgnoreCase))];
        int inputs = _standard?.InputsFor(words.Count - 1).Length ?? pins.Count;
        if (_hasResult && words.Count == inputs + 1)
        {
            _result = operands.Read(words[^1]);
            words = words[..^1];
        }

        // The call's own check finds a wrong number of operands.
        foreach (var (position, word) in words.Index())
        {
            var pin = pins.ElementAtOrDefault(position);
            bool named = pin != null && words.Count == pins.Count;
            _arguments.Add(
                new ArgumentSyntax(
                    named ? new Token(TokenKind.Name, pin!.Name, word) : null,
                    named && pin!.Kind == VariableKind.Output,
                    Value(pin, word)
                )
            );
        }

        if (words.Count > 0 && words.Count < pins.Count)
        {
            operands.Error(
                _span,
                $"give an operand for each pin ({string.Join(", ", pins.Select(pin => pin.Name))}), or name those that you use"
            );
            return false;
        }

        return true;
    }

    private bool Named(string callee, List<SourceSpan> words)
    {
        foreach (var triple in words.Chunk(3))
        {
            if (triple is not [var name, var arrow, var word] || !IsArrow(arrow) || IsArrow(word))
            {
                operands.Error(triple[0], "each named pin is written 'pin := operand' or 'pin => operand'");
                return false;
            }

            var token = new Token(TokenKind.Name, name.Text, name);
            var pin = _pins.Find(pin => token.IsWord(pin.Name));
            if (pin == null && _hasResult && _result == null && arrow.Text == "=>" && (token.IsWord("OUT") || token.IsWord(callee)))
            {
                _result = operands.Read(word);
            }
            else
            {
                _arguments.Add(new ArgumentSyntax(token, arrow.Text == "=>", Value(pin, word)));
            }
        }

        return true;
    }

    private SuppliedSyntax Value(Variable? pin, SourceSpan word) =>
        new(
            word,
            word.Text.Equals("RUNG", StringComparison.OrdinalIgnoreCase) && _expressions.Scope.Find(word.Text) == null
                ? Build.Bare(_rung ??= operands.Checks.Cell(ScalarType.Bool))
                : new PinOperands(operands).For(operands.Read(word), pin?.Declared ?? _standard?.InputType)
        );

    private Assign Store(Operand result, Expr value)
    {
        value = operands.Checker.Conversions.Typed(value, _span);
        var target = operands.Checker.Writable(new PinOperands(operands).For(result, value.Type), result.Span);
        return new Assign(_span, target, operands.Checker.Conversions.ForStore(value, target, result.Span));
    }
}
