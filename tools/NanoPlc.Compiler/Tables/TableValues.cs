using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>The type and the initial value of one row, as IEC, the vendors' tables or a spreadsheet write them.</summary>
internal sealed partial class TableValues(CsvCell typeCell, CsvCell initialCell, TableGrid grid, DiagnosticBag diagnostics)
{
    public bool IsEmpty => typeCell.IsEmpty && initialCell.IsEmpty;

    public string TypeText => typeCell.Text;

    /// <summary>With a decimal point, and without a guard against formulas.</summary>
    public string InitialText { get; } =
        DecimalComma().IsMatch(initialCell.Text)
        && HoldsNumber(typeCell.Text)
        && (grid.Table.Separator != ',' || ScalarType.Named(typeCell.Text) is { IsFloat: true })
            ? initialCell.Text.Replace(',', '.')
        : IsQuoted(initialCell.Text) ? initialCell.Text[0] + CsvGuard.Unguarded($" {initialCell.Text[1..]}")[1..]
        : CsvGuard.Unguarded(initialCell.Text);

    /// <summary>A cell as a table holds it, such that it reads back the same and is no formula.</summary>
    public static string Guarded(ElementRow row, TableColumn column, CsvNumbers? numbers = null) =>
        row[column] switch
        {
            var text when column != TableColumn.Initial => CsvGuard.Guarded(text),
            var text when numbers != null && HoldsNumber(row.Type) && CsvNumbers.ValueOf(text) != null => CsvGuard.Guarded(
                numbers.Spelt(text)
            ),
            var text when IsQuoted(text) => text[0] + CsvGuard.Guarded($" {text[1..]}")[1..],
            ['[' or '(', ..] text when !row.Type.StartsWith("STRING", StringComparison.OrdinalIgnoreCase) => text.ReplaceLineEndings(" ")
                .Replace('\t', ' ')
                .Replace(";", "$3B", StringComparison.Ordinal)
                .Replace("\"", "$22", StringComparison.Ordinal),
            var text => CsvGuard.Guarded(text),
        };

    /// <summary>Reads the two cells. A list without a type is an array of the element's type.</summary>
    /// <param name="own">The type of the row's element, if it has one.</param>
    /// <param name="element">Its cell.</param>
    public (TypeSyntax Type, ExpressionSyntax? Initial) Parse(ScalarType? own, SourceSpan element)
    {
        var type = typeCell.IsEmpty ? new ElementTypeSyntax(element) : Type();
        if (initialCell.IsEmpty || type is BrokenTypeSyntax)
        {
            return (type, null);
        }

        var initial = Initial(type);
        if (typeCell.IsEmpty && initial is ListSyntax list && own != null)
        {
            type = Array(new StandardTypeSyntax(element, own.ToString()), Count(list), initialCell.Span);
        }

        var scalar = (type is ArrayTypeSyntax array ? array.Element : type) is NamedTypeSyntax named
            ? ScalarType.Named(named.Name.Text)
            : own;

        // The TS600's table shows OFF for an array that has no values of its own.
        return (
            type,
            type is ArrayTypeSyntax && InitialText.Equals("OFF", StringComparison.OrdinalIgnoreCase) ? null : Plain(initial, scalar)
        );
    }

    private static bool HoldsNumber(string type) =>
        !type.Contains('[', StringComparison.Ordinal) && !type.StartsWith("STRING", StringComparison.OrdinalIgnoreCase);

    private static bool IsQuoted(string text) => QuotedText().IsMatch(text);

    private static LiteralSyntax Literal(string text, SourceSpan span) => new(new Token(TokenKind.Literal, text, span));

    private static ArrayTypeSyntax Array(TypeSyntax element, long count, SourceSpan span) =>
        new(span, [new RangeSyntax(Literal("0", span), Literal($"{count - 1}", span))], element);

    /// <summary>With IEC's literals for ON, OFF, K10, H1F and E1.5. As in a ladder, HFFFF and 16#FFFF are the INT -1.</summary>
    private static ExpressionSyntax Plain(ExpressionSyntax value, ScalarType? type)
    {
        if (value is ListSyntax list)
        {
            return list with { Items = [.. list.Items.Select(item => (item.Count, item.Value is { } each ? Plain(each, type) : null))] };
        }

        string text = (value is LiteralSyntax literal ? literal.Token.Text : value.Span.Text).ToUpperInvariant();
        string? meant = text switch
        {
            "ON" => "TRUE",
            "OFF" => "FALSE",
            ['K' or 'E', ..] when VendorConstant().IsMatch(text) => text[1..],
            ['H', ..] when VendorConstant().IsMatch(text) => $"16#{text[1..]}",
            ['1', '6', '#', ..] => text,
            _ => null,
        };
        if (
            meant is ['1', '6', '#', .. var digits]
            && type is { IsInteger: true, IsUnsigned: false }
            && ulong.TryParse(digits.Replace("_", null, StringComparison.Ordinal), NumberStyles.AllowHexSpecifier, null, out ulong bits)
            && (Int128)bits >> type.Bits == 0
        )
        {
            meant = $"{type.Wrap(bits)}";
        }

        return meant == null ? value : Literal(meant, value.Span);
    }

    private long Count(ListSyntax list)
    {
        long total = 0;
        foreach (var (count, _) in list.Items)
        {
            int times = 1;
            if (count != null && !int.TryParse(count.Span.Text, out times))
            {
                diagnostics.Add(
                    Problem.BadTable,
                    count.Span,
                    "with a count that is not a plain number, the row needs a type such as INT[10]"
                );
            }

            total += times;
        }

        return total;
    }

    private TypeSyntax Type()
    {
        var span = typeCell.Span;
        var match = VendorType().Match(typeCell.Text);
        if (!match.Success)
        {
            return Whole(span, parser => parser.Type()) ?? new BrokenTypeSyntax(span);
        }

        var name = new Token(TokenKind.Name, match.Groups["name"].Value, span);
        string size = match.Groups["size"].Value;
        return name.IsWord("STRING")
            ? new StringTypeSyntax(span, Literal(size, span))
            : Array(new NamedTypeSyntax(name), long.Parse(size, CultureInfo.InvariantCulture), span);
    }

    private ExpressionSyntax Initial(TypeSyntax type)
    {
        var span = initialCell.Span;
        if (type is StringTypeSyntax || IsQuoted(InitialText))
        {
            string escaped = InitialText.Replace("$", "$$", StringComparison.Ordinal).Replace("'", "$'", StringComparison.Ordinal);
            return new LiteralSyntax(new Token(TokenKind.String, IsQuoted(InitialText) ? InitialText : $"'{escaped}'", span));
        }

        if (HoldsNumber(typeCell.Text) && grid.Numbers.IsDoubtful(initialCell.Text))
        {
            diagnostics.Add(Problem.BadTable, span, CsvNumbers.Objection(initialCell.Text, $"{initialCell.Text}0"));
            return new BrokenExpressionSyntax(span);
        }

        if (DecimalComma().IsMatch(initialCell.Text) && InitialText != initialCell.Text)
        {
            return Literal(InitialText, span);
        }

        // The parser reads the file itself, where a quote is doubled and a guard is still there.
        if (!span.Text.EndsWith(InitialText, StringComparison.Ordinal))
        {
            diagnostics.Add(Problem.BadTable, span, "within a list, write $22 for a double quote and $3B for a semicolon");
            return new BrokenExpressionSyntax(span);
        }

        return Whole(span with { Start = span.End - InitialText.Length, Length = InitialText.Length }, parser => parser.Initial(type))
            ?? new BrokenExpressionSyntax(span);
    }

    private T? Whole<T>(SourceSpan span, Func<TypeParser, T> parse)
        where T : class
    {
        var tokens = new TokenStream(span, diagnostics);
        T result = parse(new VariableParser(tokens, new ExpressionParser(tokens)).Types);
        if (!tokens.AtEnd)
        {
            string hint = tokens.At(",") ? "; a list is written [1, 2, 3], and a fraction 1.5" : string.Empty;
            tokens.Error(Problem.BadTable, tokens.Current.Span, $"the cell should end before {tokens.Current}{hint}");
        }

        return tokens.IsLost ? null : result;
    }

    [GeneratedRegex(@"^(?:K[+-]?[0-9]+|H[0-9A-F]+|E[+-]?[0-9]+\.[0-9]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex VendorConstant();

    [GeneratedRegex(
        @"^(?:(?<name>\w+) *\[ *(?<size>[0-9]{1,9}) *\]|(?<name>STRING) *[:<] *(?<size>[0-9]{1,9})>?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex VendorType();

    [GeneratedRegex(@"^-?[0-9]+,[0-9]+(?:[eE][+-]?[0-9]+)?\z")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^'(?>\$.|[^'$])*'\z")]
    private static partial Regex QuotedText();
}
