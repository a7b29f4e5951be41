using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>The type of a global that a C file defines. Other C files find its definition through it.</summary>
internal sealed record CGlobalTypeSyntax(CVariable Variable)
    : SuppliedTypeSyntax(
        Variable.Name.Span,
        Variable.Initial.Count == 0
            ? Variable.Type.Data
            : new DerivedType(Variable.Type.Data.Name, Variable.Type.Data) { Initial = Variable.Initial }
    );

/// <summary>
/// Makes the project's functions and globals of those that a C text defines. The project ignores letter case, so a name that
/// would mean something else there is replaced by one that only C can spell.
/// </summary>
internal sealed partial class CLinker(SourceSpan source, CScope scope, DiagnosticBag diagnostics)
{
    public static string HiddenName(string name) => $"{string.Concat(name.Select(c => char.IsLower(c) ? $"{c}" : $"^{c}"))} (C)";

    public FileSyntax Link()
    {
        var file = new FileSyntax(source.File);
        var functions = scope.Symbols.Values.OfType<CFunction>().Where(function => function.Definition != null).ToList();
        var globals = scope.Symbols.Values.OfType<CVariable>().Where(variable => variable is { IsExtern: false, Own: null }).ToList();
        Name([.. functions.Where(function => !function.IsStatic)], name =>
            ScalarType.Named(name) != null || name.Equals("STRING", StringComparison.OrdinalIgnoreCase)
        );
        Name([.. globals], name => ElementName().IsMatch(name) || name.Equals("NULL", StringComparison.OrdinalIgnoreCase));
        file.Pous.AddRange(functions.Select(Function));
        file.Globals.AddRange(globals.Select(Global));
        file.SkippedWords.AddRange(scope.SkippedNames!);
        return file;
    }

    // As a global, C's x1 or d2 would hide the soft element from every ladder.
    [GeneratedRegex("^([a-z]|sm|sd|lm)[0-9]+([a-z]{1,2}[0-9]+)?$", RegexOptions.IgnoreCase)]
    public static partial Regex ElementName();

    private static Token Word(TokenKind kind, string text, CSymbol at) => new(kind, text, at.Name.Span);

    private static void Name(List<CSymbol> symbols, Func<string, bool> isTaken)
    {
        var alike = symbols.ToLookup(symbol => symbol.Name.Text, StringComparer.OrdinalIgnoreCase);
        foreach (var symbol in symbols)
        {
            string name = symbol.Name.Text;
            symbol.LinkName = isTaken(name) || alike[name].Count() > 1 || symbol is CVariable { Setup: not null } ? HiddenName(name) : name;
        }
    }

    private static VariableSyntax Global(CVariable variable) =>
        VariableSyntax.Implied(Word(TokenKind.Name, variable.LinkName!, variable), new CGlobalTypeSyntax(variable), "VAR_GLOBAL") with
        {
            Qualifier = variable.Type.Leaf.IsConst ? Word(TokenKind.Keyword, "CONSTANT", variable) : null,
        };

    private PouSyntax Function(CFunction function)
    {
        // A PLCopen file may hold several C files.
        string unit = source.Start == 0 ? source.File.Name : $"{source.File.Name}:{source.Line}";
        string name = function.LinkName ??= $"{HiddenName(function.Name.Text)} in {HiddenName(unit)}";
        if (StandardFunctions.Named(name) is { } standard)
        {
            diagnostics.Add(
                Problem.Hides,
                function.Name.Span,
                $"{function.Name} takes the place of {standard.Name} in the other languages; declare it static unless that is meant"
            );
        }

        var taken = new HashSet<string>([name, "EN", "ENO"], StringComparer.OrdinalIgnoreCase);
        VariableSyntax Input(CTypeName parameter, CType type)
        {
            var span = parameter.Declarator.Name?.Span ?? parameter.Specifiers.Span;
            string pin = parameter.Declarator.Name?.Text ?? "_";
            while (!taken.Add(pin))
            {
                pin += "_";
            }

            return VariableSyntax.Implied(new Token(TokenKind.Name, pin, span), new SuppliedTypeSyntax(span, type.Data), "VAR_INPUT");
        }

        var (result, parameters) = function.Signature;
        return new PouSyntax(
            function.Definition!.Span,
            Word(TokenKind.Keyword, "FUNCTION", function),
            Word(TokenKind.Name, name, function),
            result.IsVoid ? null : new SuppliedTypeSyntax(function.Name.Span, result.Data),
            [.. CBody.ParametersOf(function).Zip(parameters!, Input)],
            [new CBody(function, scope)],
            []
        );
    }
}
