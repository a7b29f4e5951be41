using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Turns the rows of a table into globals. A row with only a comment declares nothing, and so takes no memory or pin.</summary>
internal sealed partial class ElementTable(TableGrid grid, FileSyntax syntax, Profile profile, DiagnosticBag diagnostics)
{
    private const int MostCharacters = 4096;

    public static FileSyntax Parse(SourceFile file, Profile profile, DiagnosticBag diagnostics) =>
        Of(file, string.IsNullOrWhiteSpace(file.Text) ? null : TableGrid.Read(file, diagnostics), profile, diagnostics);

    public static FileSyntax Of(SourceFile file, TableGrid? grid, Profile profile, DiagnosticBag diagnostics)
    {
        var syntax = new FileSyntax(file);
        if (grid != null)
        {
            grid.Rows.Where(row => !CsvTable.IsRemark(row)).ToList().ForEach(new ElementTable(grid, syntax, profile, diagnostics).Add);
        }

        return syntax;
    }

    public static bool MeansHold(string cell) => WordOf(cell) is "HOLD" or "RETAIN" or "YES" or "TRUE" or "1";

    private static string WordOf(string cell) => string.Concat(cell.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // A Mitsubishi table also has comments on labels and on levels of master control.
    [GeneratedRegex(@"^[PN][0-9]+\z", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    private void Add(List<CsvCell> cells)
    {
        CsvCell Cell(TableColumn column) => grid.Cell(cells, column);
        var (element, name, comment) = (Cell(TableColumn.Element), Cell(TableColumn.Name), Cell(TableColumn.Comment));
        if (comment.Text.Length > MostCharacters)
        {
            throw diagnostics.Abandon(comment.Span, $"a comment in a table has at most {MostCharacters} characters");
        }

        var values = new TableValues(Cell(TableColumn.Type), Cell(TableColumn.Initial), grid, diagnostics);
        if (element.IsEmpty && name.IsEmpty && comment.IsEmpty && values.IsEmpty)
        {
            // A vendor's table numbers its blank rows too.
            return;
        }

        if (Label().IsMatch(element.Text) && values.IsEmpty)
        {
            diagnostics.Add(
                Problem.LeftOut,
                element.Span,
                $"{element.Text} is no element, so this row is not used; comment on it in the ladder"
            );
            return;
        }

        int errors = diagnostics.ErrorCount;
        var (at, location) = element.IsEmpty ? default : Locate(element);
        name = name.Text.Equals(element.Text, StringComparison.OrdinalIgnoreCase) ? name with { Text = string.Empty } : name;
        if (element.IsEmpty && (name.IsEmpty || values.TypeText.Length == 0))
        {
            Error(element, "a row needs an element, or else a name and a type");
        }
        else if (!name.IsEmpty && Objection(name.Text) is { } objection)
        {
            Error(name, objection);
        }

        var retain = Retain(Cell(TableColumn.Retain));
        var (type, initial) = values.Parse(location?.Place.Type as ScalarType, element.Span);
        if (diagnostics.ErrorCount > errors)
        {
            syntax.SkippedWords.Add(name.Text);
            return;
        }

        var span = name.IsEmpty ? element.Span : name.Span;
        syntax.Rows.Add(
            new ElementRow(
                span,
                ElementNames.Plain(element.Text),
                name.Text,
                values.TypeText,
                values.InitialText,
                CsvGuard.Unguarded(comment.Text)
            )
            {
                First = location?.First,
                Bit = location?.Bit,
                IsRetained = retain != null,
            }
        );
        if (!name.IsEmpty || initial != null || retain != null)
        {
            var token = new Token(TokenKind.Name, name.IsEmpty ? $"__{syntax.File.Name}:{span.Line}" : name.Text, span);
            syntax.Globals.Add(new VariableSyntax(token, new Token(TokenKind.Keyword, "VAR_GLOBAL", Whole), retain, at, type, initial));
        }
    }

    // A row means nothing without its headings, so an image carries a library's table whole.
    private SourceSpan Whole => new(syntax.File, 0, syntax.File.Text.Length);

    private (LocationSyntax? Syntax, Variable.Location? Location) Locate(CsvCell cell)
    {
        if (Address().Match(cell.Text) is not { Success: true } match)
        {
            Error(cell, $"'{cell.Text}' is not one element, such as X0, D100, D100.8 or %QX0.1");
            return default;
        }

        Token TokenOf(Group part, TokenKind kind) =>
            new(kind, part.Value, cell.Span with { Start = cell.Span.Start + part.Index, Length = part.Length });
        var at = new LocationSyntax(
            TokenOf(match.Groups["element"], cell.Text[0] == '%' ? TokenKind.Address : TokenKind.Name),
            match.Groups["bit"].Success ? TokenOf(match.Groups["bit"], TokenKind.Literal) : null
        );

        // A comment on a special relay that has no function is no cause for a warning.
        var found = new DiagnosticBag();
        var location = new LocationBinder(new Checker(profile, found), at).Alias();
        foreach (var error in found.Sorted.Where(diagnostic => diagnostic.IsError))
        {
            diagnostics.Add(error.Problem, error.Span, error.Message);
        }

        return (at, location);
    }

    private string? Objection(string name) =>
        name.Length > Limits.NameLength ? $"a name has at most {Limits.NameLength} characters"
        : name.Contains('[', StringComparison.Ordinal) ? "an array has one row, with its initial values as a list such as [3, 4, 5]"
        : !Name().IsMatch(name) || SymbolTable.IsHidden(name)
            ? $"'{name}' cannot be a name: use letters, digits and _, and start with a letter"
        : Lexer.Keywords.Contains(name) || name.ToUpperInvariant() is "TRUE" or "FALSE"
            ? $"'{name}' is a reserved word, and cannot be a name"
        : ElementNames.Find(name, profile) != null ? $"'{name}' is an element, and as a name would hide that from every program"
        : HidesConstant().IsMatch(name) ? $"'{name}' is a constant in a ladder, and as a name would hide that; write {name[0]}_{name[1..]}"
        : null;

    private Token? Retain(CsvCell cell)
    {
        if (MeansHold(cell.Text))
        {
            return new Token(TokenKind.Keyword, "RETAIN", cell.Span);
        }

        if (WordOf(cell.Text) is not ("" or "NOHOLD" or "NOTHOLD" or "NO" or "FALSE" or "0"))
        {
            Error(cell, $"write 'Hold' or 'No Hold' here, not '{cell.Text}'");
        }

        return null;
    }

    private void Error(CsvCell cell, string message) => diagnostics.Add(Problem.BadTable, cell.Span, message);

    [GeneratedRegex(
        @"^(?:(?<element>(?:%M[WDL]|[A-Z]+)[0-9]+)(?:\.(?<bit>[0-9]+))?|(?<element>%[A-Z]+[0-9]+(?:\.[0-9]+)?))\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Address();

    [GeneratedRegex(@"^[\p{L}_][\p{L}\p{Nd}\p{Mn}_]*\z")]
    private static partial Regex Name();

    // K1 and H1 are also what a wiring diagram calls a contactor and a lamp.
    [GeneratedRegex(@"^(?:K[0-9]+|H[0-9][0-9A-F]*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex HidesConstant();
}
