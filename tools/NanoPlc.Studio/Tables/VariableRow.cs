using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>A line of the variable table.</summary>
/// <param name="Cells">By <see cref="TableColumn"/>.</param>
/// <param name="Place">Where it is declared.</param>
/// <param name="Scope">Its program or block; empty for a global.</param>
/// <param name="LiveName">By which the PLC knows it, if it does.</param>
internal sealed record VariableRow(string[] Cells, Place Place, string Scope, string? LiveName)
{
    private static readonly TableColumn[] Columns = Enum.GetValues<TableColumn>();

    /// <summary>For a row of a table of elements, which can be edited here.</summary>
    public (ElementSheet Sheet, List<CsvCell> Row)? Source { get; private init; }

    public string this[TableColumn column] => Cells[(int)column];

    public static IEnumerable<VariableRow> Of(string file, ElementSheet sheet) =>
        sheet.Rows.Select(row =>
        {
            string[] cells = [.. Columns.Select(column => sheet.CellOf(row, column))];
            string name = cells[(int)TableColumn.Name] is { Length: > 0 } own ? own : cells[(int)TableColumn.Element];
            return new VariableRow(cells, new Place(file, row[0].Span.Line), string.Empty, name) { Source = (sheet, row) };
        });

    /// <summary>All that the sources declare, but for the tests.</summary>
    public static IEnumerable<VariableRow> Of(Compilation build, OnlineNames? names) =>
        build.Project is not var (model, settings)
            ? []
            : from file in model.Files
              where !ElementRow.IsTable(file.File)
              from unit in file.Pous.Where(pou => !pou.Keyword.Is("TEST")).Prepend<PouSyntax?>(null)
              from variable in unit?.Variables ?? file.Globals
              where !variable.IsImplied && !variable.Section.Is("VAR_EXTERNAL")
              let row = DeclaredRows.Of(variable, settings.Profile)
              select new VariableRow(
                  [.. Columns.Select(column => row[column])],
                  Place.Of(row.Span),
                  unit?.Name.Text ?? string.Empty,
                  unit == null ? row.Name : LiveNameOf(row.Name, model.Programs.FindAll(program => program.Span == unit.Name.Span), names)
              );

    public bool Matches(string filter) => Cells.Append(Scope).Any(cell => cell.Contains(filter, StringComparison.OrdinalIgnoreCase));

    // A block has no routine among the programs, and a program with several instances has no one value.
    private static string? LiveNameOf(string name, List<Routine> instances, OnlineNames? names) =>
        instances is [var only] ? names?.NameOf(only.Name, name) : null;
}
