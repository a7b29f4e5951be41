namespace NanoPlc.Studio;

/// <summary>The table of a cam's points. They count from 0, as they do for the blocks.</summary>
public partial class CamPoints
{
    public const int RowHeight = 28;

    private const int MostProblems = 3;

    private static readonly string[] Columns = CamPointReader.Keys[..CamPointReader.UnnamedKeys];

    private int[] _numbers = [];

    [Parameter]
    public CamDraft Draft { get; set; } = null!;

    /// <summary>-1 while there are no points.</summary>
    [Parameter]
    public int Selected { get; set; }

    [Parameter]
    public EventCallback<int> SelectedChanged { get; set; }

    [Parameter]
    public EventCallback<CamChange> Edited { get; set; }

    private CamRows Rows => Draft.Rows!;

    private CamEdits Edits => new(Draft);

    protected override void OnParametersSet() => _numbers = [.. Enumerable.Range(0, Rows.Count)];

    private string CellOf(int row, string key) =>
        row >= Rows.Count ? string.Empty
        : key == CamRows.Law && Rows[row, key].Length + Rows[row, CamRows.Formula].Length > 0 ? Edits.LawOf(row)
        : Rows[row, key];

    private bool IsWrong(int row, string? key) =>
        Draft.Problems.Any(problem => problem.Diagnostic.IsError && problem.Row == row && (key == null || problem.Key == key));

    private bool IsSettled(int row, string key) =>
        key != CamRows.Master && CellOf(row, CamRows.Formula).Length > 0 && CellOf(row, key).Length == 0;

    /// <summary>What the PLC works out for a cell that is left empty.</summary>
    private string? PlaceholderOf(int row, string key) =>
        key switch
        {
            "accel-share" or "decel-share" => "0.333",
            "least-slope" => "0",
            _ when Array.IndexOf([CamRows.Slave, "slope", "curvature"], key) is >= 0 and var order
                    && row < Rows.Count
                    && Rows.NumberAt(row, CamRows.Master) is { } master => Draft.Curve is { } curve
                ? CamChart.Shown(curve.At(master)[order])
                : null,
            _ => null,
        };

    private IEnumerable<FormChoice> LawsFor(int row) =>
        CamForm
            .Laws.Prepend(new(string.Empty, row == 0 ? "None" : $"{CamForm.Spoken(Draft.UsualLaw)} (usual)"))
            .Append(new(CamRows.Formula, "A formula"))
            .Append(new(CellOf(row, CamRows.Law), CellOf(row, CamRows.Law)))
            .DistinctBy(law => law.Value);

    private Task Set(int row, string key, string? typed) =>
        typed == CellOf(row, key)
            ? Task.CompletedTask
            : Edited.InvokeAsync(new CamChange(Draft, row, edits => edits.Set(row, key, typed ?? string.Empty)));

    private Task Insert() => Edited.InvokeAsync(new CamChange(Draft, Selected + 1, edits => edits.InsertAfter(Selected)));

    private Task Remove() => Edited.InvokeAsync(new CamChange(Draft, Selected, edits => edits.Remove(Selected)));

    private async Task Show(CamProblem problem)
    {
        if (problem.Row is { } row)
        {
            await SelectedChanged.InvokeAsync(row);
        }
        else
        {
            View.Desk.GoTo(Place.Of(problem.Diagnostic.Span));
        }
    }
}
