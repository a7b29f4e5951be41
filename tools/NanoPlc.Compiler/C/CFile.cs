namespace NanoPlc.Compiler;

/// <summary>The front end for C. A function becomes a FUNCTION, and a variable outside one that is not static a global.</summary>
internal static class CFile
{
    public static FileSyntax Parse(SourceSpan source, DiagnosticBag diagnostics)
    {
        var tokens = new CPreprocessor(diagnostics).Run(source);
        tokens.Add(new CToken(CTokenKind.End, "the end of the file", tokens.Count == 0 ? source : tokens[^1].Span));
        var parser = new CParser(tokens, diagnostics, CScope.IsStandardType);
        var scope = new CScope(CScope.Standard) { SkippedNames = parser.SkippedNames };
        foreach (var declaration in parser.Declarations.File())
        {
            new CDeclarationBinder(new CContext(diagnostics, scope), declaration).Bind();
        }

        return new CLinker(source, scope, diagnostics).Link();
    }
}
