using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>All variables and named elements. Those of the project's tables can be edited.</summary>
public partial class VariableView
{
    private const string OwnTable = "elements.csv";

    private static readonly TableColumn[] TextColumns = [.. Enum.GetValues<TableColumn>().Where(column => column != TableColumn.Retain)];

    private readonly Dictionary<TableColumn, string> _fresh = TextColumns.ToDictionary(column => column, _ => string.Empty);
    private readonly Dictionary<string, (string Text, List<VariableRow> Rows)> _tables = [];
    private (Compilation Build, RunningProgram? Program, List<VariableRow> Rows)? _declared;
    private Document? _edited;
    private string _filter = string.Empty;
    private int _first;

    private static bool IsRetained(VariableRow row) => ElementTable.MeansHold(row[TableColumn.Retain]);

    private List<VariableRow> Rows()
    {
        var (build, program) = (Workspace.Build, Online.Program);
        if (_declared is not { } declared || !ReferenceEquals(declared.Build, build) || declared.Program != program)
        {
            _declared = declared = (build, program, [.. VariableRow.Of(build, program?.OnlineNames ?? OnlineNames.Of(build))]);
        }

        var tables = Workspace.Files.Where(file =>
            ProjectFiles.IsSource(file) && file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
        );
        return [.. tables.SelectMany(RowsOf).Concat(declared.Rows).Where(row => row.Matches(_filter.Trim()))];
    }

    // From the text and not from the build, which leaves out a row with an error.
    private List<VariableRow> RowsOf(string file)
    {
        string text = string.Empty;
        Desk.Try(() => text = Workspace.Open(file).Text);
        if (!_tables.TryGetValue(file, out var table) || table.Text != text)
        {
            _tables[file] = table = (text, [.. VariableRow.Of(file, new ElementSheet(text))]);
        }

        return table.Rows;
    }

    private string? ErrorOf(VariableRow row, TableColumn column) =>
        row.Source is var (sheet, cells) && sheet.SpanOf(cells, column) is { } cell
            ? Workspace
                .ProblemsOf(row.Place.File)
                .FirstOrDefault(problem =>
                    problem.IsError
                    && problem.Span.Start >= cell.Start
                    && problem.Span.Start <= cell.End
                    && problem.Span.File.Text == sheet.Text
                )
                ?.Message
            : null;

    private void Set(VariableRow row, TableColumn column, string value) =>
        Edit(row, (sheet, cells) => sheet.With(cells, column, value.Trim()));

    private void Delete(VariableRow row) => Edit(row, (sheet, cells) => sheet.Without(cells));

    private void Edit(VariableRow row, Func<ElementSheet, List<CsvCell>, string> change) =>
        Desk.Try(() =>
        {
            var (sheet, cells) = row.Source!.Value;
            _edited = Workspace.Open(row.Place.File);
            _edited.Edit(
                _edited.Text == sheet.Text
                    ? change(sheet, cells)
                    : throw new FormatException($"{row.Place.File} has just changed; try again")
            );
        });

    private void Add() =>
        Desk.Try(() =>
        {
            if (_fresh[TableColumn.Element].Trim().Length + _fresh[TableColumn.Name].Trim().Length == 0)
            {
                throw new FormatException("a row needs an element, or else a name and a type");
            }

            _edited = Workspace.Files.Contains(OwnTable, StringComparer.OrdinalIgnoreCase)
                ? Workspace.Open(OwnTable)
                : Workspace.Create(OwnTable, ElementSheet.Blank);
            _edited.Edit(new ElementSheet(_edited.Text).WithRow(_fresh.ToDictionary(cell => cell.Key, cell => cell.Value.Trim())));
            Array.ForEach(TextColumns, column => _fresh[column] = string.Empty);
            _filter = string.Empty;
            _first = Rows().FindLastIndex(row => row.Place.File == _edited.Name) / Pager.Size * Pager.Size;
        });

    private void ShowUses(VariableRow row)
    {
        Desk.StateOf<CrossReferenceView.Query>().Text =
            row[TableColumn.Element] is { Length: > 0 } element ? element
            : row.Scope.Length == 0 || row.Scope == row.Place.File ? row[TableColumn.Name]
            : $"{row.Scope}.{row[TableColumn.Name]}";
        Desk.Open(Views.CrossReference);
    }

    // A build leaves out the rows that have errors.
    private Task<bool> Export() =>
        Desk.Try(async () =>
        {
            var build = await Workspace.CurrentBuild();
            var rows = build.HasErrors
                ? throw new FormatException("the project has errors, so the list would not be whole")
                : ElementList.Of(build);
            await Downloads.Offer(OwnTable, ElementList.Export(rows));
        });
}
