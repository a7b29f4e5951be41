using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Reads an operand: a constant, elements or a variable, with an index or subscripts.</summary>
internal sealed partial class OperandReader(ExpressionBinder expressions, Checks checks)
{
    /// <summary>Stands for an operand that is still to be written, and keeps a half-built rung from running.</summary>
    public const string Missing = "?";

    private readonly Checker _checker = expressions.Declarations.Checker;

    public Operand Read(SourceSpan span)
    {
        string text = span.Text;
        if (text == Missing)
        {
            return new Operand(span, _checker.Error(Problem.BadOperand, span, "this rung is not finished: an operand is missing"));
        }

        if (IsDeclared(text))
        {
            return new Operand(span, Variable(span));
        }

        if (text is ['*', _, ..])
        {
            return new Operand(span, Variable(span with { Start = span.Start + 1, Length = span.Length - 1 }));
        }

        if (Indexed().Match(text) is { Success: true } match && !IsArray(match.Groups["base"].Value))
        {
            SourceSpan Part(string name) => span with { Start = span.Start + match.Groups[name].Index, Length = match.Groups[name].Length };
            if (match.Groups["bracket"].Success || IsElementOrConstant(match.Groups["base"].Value))
            {
                return WithIndex(span, Plain(Part("base")), Plain(Part("index")));
            }
        }

        return new Operand(span, Plain(span));
    }

    /// <summary>A constant with K, H or E as IEC writes it; null for any other text.</summary>
    public static string? LiteralOf(string text)
    {
        if (VendorConstant().Match(text) is not { Success: true } constant)
        {
            return null;
        }

        string exponent = constant.Groups["exponent"].Value;
        return char.ToUpperInvariant(text[0]) switch
        {
            'H' => $"16#{text[1..]}",
            'E' => $"{constant.Groups["mantissa"]}E{(exponent.Length > 0 ? exponent : "0")}",
            _ => text[1..],
        };
    }

    [GeneratedRegex(
        @"^(?:K[+-]?[0-9]+|H[0-9A-F]+|E(?<mantissa>[+-]?[0-9]+(?:\.[0-9]+)?)(?:E?(?<exponent>[+-]?[0-9]+))?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex VendorConstant();

    // HD0 is a number, and not H indexed by D0.
    [GeneratedRegex(
        @"^(?:(?<base>(?:K[0-9])?[A-Z]{1,2}[0-9]+|K[+-]?[0-9]+|H[0-9A-F]+)(?<index>[ZV][0-9]{0,2})|(?<base>(?:K[0-9])?[A-GI-Z][A-Z]?[0-9]+)(?<index>D[0-9]+)|(?<base>%?[\w.]+)(?<bracket>\[) *(?<index>[\w%]+) *\])\z",
        RegexOptions.IgnoreCase
    )]
    public static partial Regex Indexed();

    private bool IsDeclared(string name) => expressions.Scope.Find(name) != null || expressions.Scope.FindValue(name).Count > 0;

    private bool IsArray(string name) =>
        (name.Contains('.', StringComparison.Ordinal) && name[0] != '%')
        || (expressions.Scope.Find(name) is { } declared && declared.Syntax.Type is not ElementTypeSyntax);

    private bool IsElementOrConstant(string name)
    {
        try
        {
            return VendorConstant().IsMatch(name) || Slice.Parse(name, expressions.Scope.Areas) != null;
        }
        catch (FormatException)
        {
            return true;
        }
    }

    private Operand WithIndex(SourceSpan span, Expr value, Expr index)
    {
        var operand = new Operand(span, value, index);
        string? objection =
            value.IsError || index.IsError ? null
            : index.Type is not ScalarType { IsInteger: true } ? $"an index is an integer, but this is {index.Type}"
            : value is Constant { Scalar.IsInteger: true } ? null
            : operand.Slice is not { Shift: 0 } slice || slice.Bits < slice.First.Type.Bits
                ? "only an element, a group of bits or a whole number takes an index"
            : Profile.IsSpecial(slice.First) ? "a special element takes no index"
            : null;
        return objection != null || value.IsError || index.IsError
            ? new Operand(span, objection == null ? ErrorExpr.Instance : _checker.Error(Problem.BadOperand, span, objection))
            : operand with
            {
                Index = Build.Saturated(index),
            };
    }

    private Expr Plain(SourceSpan span)
    {
        string text = span.Text;
        if (text is ['"', .., '"'])
        {
            return new TextConstant(TextLiteral.Encode(text[1..^1]));
        }

        if (IsDeclared(text))
        {
            return Variable(span);
        }

        if (text is "Z" or "z" or "V" or "v")
        {
            return expressions.Bind(new NameSyntax(new Token(TokenKind.Name, text + "0", span)));
        }

        // An FX numbers a register's bits in hexadecimal.
        if (
            text is [.. var word, '.', var digit]
            && char.IsAsciiLetter(digit)
            && char.IsAsciiHexDigit(digit)
            && !IsArray(word)
            && IsElementOrConstant(word)
        )
        {
            var register = new NameSyntax(new Token(TokenKind.Name, word, span with { Length = word.Length }));
            var bit = new Token(TokenKind.Literal, $"{Convert.ToInt32($"{digit}", 16)}", span with { Start = span.End - 1, Length = 1 });
            return expressions.Bind(new MemberSyntax(register, bit));
        }

        if (LiteralOf(text) is not { } literal)
        {
            return Variable(span);
        }

        return expressions.Bind(new LiteralSyntax(new Token(TokenKind.Literal, literal, span)));
    }

    private Expr Variable(SourceSpan span)
    {
        var tokens = new TokenStream(span, _checker.Diagnostics);
        var syntax = new ExpressionParser(tokens).Expression();
        if (!tokens.AtEnd)
        {
            tokens.Error(Problem.BadOperand, span, $"'{span.Text}' is not a constant, an element or a variable");
        }

        var value = tokens.IsLost ? ErrorExpr.Instance : expressions.Bind(Checked(syntax));
        return value is Constant or TextConstant or Place { Effects: not Effects.Calls, ReadOnlyBecause: not Place.NotAVariable }
            ? value
            : _checker.Error(Problem.BadOperand, span, "an operand is a constant, an element or a variable");
    }

    // In a ladder, a subscript out of range skips its instruction.
    private ExpressionSyntax Checked(ExpressionSyntax syntax)
    {
        if (syntax is MemberSyntax member && member.Owner is not NameSyntax)
        {
            return new MemberSyntax(Checked(member.Owner), member.Member);
        }

        if (syntax is not IndexSyntax index)
        {
            return syntax;
        }

        var owner = expressions.Bind(Checked(index.Array));
        ExpressionSyntax Subscript(ExpressionSyntax subscript, int i)
        {
            var value = expressions.Bind(Checked(subscript));
            if (value.Effects == Effects.Calls)
            {
                value = _checker.Error(Problem.BadOperand, subscript.Span, "a subscript in a ladder cannot call a function");
            }
            else if (
                value is not Constant
                && value.Type is ScalarType { IsInteger: true }
                && owner.Type is ArrayType array
                && i < array.Dimensions.Count
            )
            {
                value = checks.Steady(Build.Saturated(value));
                var (low, high) = (Build.Number(array.Dimensions[i].Low), Build.Number(array.Dimensions[i].High));
                checks.Require(Build.Both(Checks.AtMost(low, value), Checks.AtMost(value, high)), LadderError.BadIndex);
            }

            return new SuppliedSyntax(subscript.Span, value);
        }

        return new IndexSyntax(index.Span, new SuppliedSyntax(index.Array.Span, owner), [.. index.Subscripts.Select(Subscript)]);
    }
}
