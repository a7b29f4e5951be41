namespace NanoPlc.Compiler;

/// <summary>The body of a C function, with what its file declares outside the functions.</summary>
internal sealed record CBody(CFunction Function, CScope File) : BodySyntax(Function.Definition!.Body!.Span)
{
    public static List<CTypeName> ParametersOf(CFunction function) =>
        ((CFunctionOf)function.Definition!.Declarators[0].Steps[^1]).Parameters ?? [];

    public override IEnumerable<Stmt> Bind(ExpressionBinder expressions)
    {
        // Messages and faults show the name that was written, not the one that the project knows it by.
        expressions.Routine.Name = Function.Name.Text;
        var diagnostics = expressions.Declarations.Checker.Diagnostics;
        var frame = new CFrame(diagnostics);
        var context = new CContext(diagnostics, new CScope(File)) { Project = expressions, OnUse = frame.Use };
        var inputs = expressions.Routine.Variables.Where(Arguments.IsPassed);
        foreach (var (parameter, type, input) in ParametersOf(Function).Zip(Function.Signature.Parameters!, inputs))
        {
            if (parameter.Declarator.Name is { } name)
            {
                context.Declare(new CVariable(name, type) { Own = input });
            }
        }

        var body = new CStatementBinder(context, frame, Function.Signature.Result).Bind(Function.Definition!.Body!.Statements);
        if (Function.Signature.Result.HasSize && diagnostics.ErrorCount == 0 && CFlow.ReachesEnd(body))
        {
            diagnostics.Add(Problem.NoResult, Function.Name.Span, $"{Function.Name} can end without a 'return', and then gives 0");
        }

        return [.. frame.Finish(context), .. body];
    }
}
