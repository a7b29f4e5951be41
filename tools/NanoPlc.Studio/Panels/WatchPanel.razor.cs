namespace NanoPlc.Studio;

/// <summary>A watch table, and the forces.</summary>
public partial class WatchPanel
{
    private const int MostRows = 20_000;

    private (string Text, RunningProgram? Program, List<Row> Rows)? _known;
    private string _name = string.Empty;
    private int _first;

    [Inject]
    private WatchTables Tables { get; set; } = null!;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Tables.Changed += Redraw;
    }

    protected override void OnClosed() => Tables.Changed -= Redraw;

    private static IEnumerable<Row> RowsOf(WatchEntry entry, RunningProgram? program)
    {
        try
        {
            return program?.Names.ResolveEach(entry.Name) is { Count: > 0 } values
                ? values.Select((value, at) => new Row(entry, value.Name, at == 0))
                : [new Row(entry, entry.Name, true)];
        }
        catch (FormatException failure)
        {
            return [new Row(entry, entry.Name, true, failure.Message)];
        }
    }

    private List<Row> Rows()
    {
        var (text, program) = (string.Empty, Online.Program);
        if (!Desk.Try(() => text = Tables.Text))
        {
            Tables.Chosen = null;
        }

        if (_known is not { } known || (known.Text, known.Program) != (text, program))
        {
            _known = known = (text, program, [.. WatchTables.Parse(text).SelectMany(entry => RowsOf(entry, program)).Take(MostRows)]);
        }

        return known.Rows;
    }

    private string CommentOf(string name)
    {
        var caption = Captions.Of(Workspace.Build, name);
        string other = caption.Text.Equals(name, StringComparison.OrdinalIgnoreCase) ? caption.Name : caption.Text;
        return string.Join(": ", new[] { other, caption.Comment }.Where(part => part.Length > 0));
    }

    private void Add()
    {
        Desk.Try(() => Tables.Add(_name.Trim()));
        _name = string.Empty;
    }

    private void NextRadix(WatchEntry entry) =>
        Desk.Try(() => Tables.SetRadix(entry, entry.Radix == Radix.Binary ? Radix.Decimal : entry.Radix + 1));

    private Task<string?> SaveAs() =>
        Dialogs.Prompt(
            "Save the watch table",
            "Name",
            take: Tables.SaveAs,
            hint: $"It becomes a {WatchTables.Extension} file of the project, which keeps each later change."
        );

    private sealed record Row(WatchEntry Entry, string Name, bool IsFirst, string? Error = null);
}
