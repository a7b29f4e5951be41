namespace NanoPlc.Studio;

/// <summary>The project's cam tables: their points or their generators' numbers, beside their plots.</summary>
public partial class CamEditor
{
    private CamDraft? _draft;
    private CamDraft? _preview;
    private Document? _file;

    protected override string FormName => FormCatalogue.Cams;

    protected override Document? Edited => _file is { CanUndo: true } or { CanRedo: true } ? _file : Settings;

    private CamState Cams => Desk.StateOf<CamState>();

    private CamDraft? Shown => _preview ?? _draft;

    private bool ShowsPoints => Shown?.Rows != null && !Cams.ShowsSettings;

    private int Selected => Math.Min(Cams.Point, (Shown?.Rows?.Count ?? 0) - 1);

    private string Speed => Cams.MasterSpeed is { } speed ? TomlLiteral.Number(speed) : string.Empty;

    /// <summary>The table shows those of single points, and without waiting for the build.</summary>
    private IEnumerable<Diagnostic> ProblemsOfSheet =>
        Sheet!.Problems.Where(problem => !ShowsPoints || problem.Path?.Count <= Sheet.Path.Count + 1).Select(problem => problem.Diagnostic);

    private IEnumerable<Diagnostic> ProblemsOfWhole =>
        Sheet!.AllProblems.Except(Sheet.Problems.Select(problem => problem.Diagnostic).Except(ProblemsOfSheet));

    protected override bool Refresh()
    {
        bool isNew = base.Refresh();
        string? name = Sheet == null ? null : CamDraft.FileOf(Book!.Toml, Sheet.Path);
        _file = Workspace.Files.Contains(name, StringComparer.OrdinalIgnoreCase) ? TryOpen(name) : null;
        if (Sheet != null && _draft?.IsOf(Book!.Toml, Sheet.Path, _file?.Text) == true)
        {
            return isNew;
        }

        NoteChange(_draft?.Csv != _file?.Text);
        (_draft, _preview) = (Sheet == null ? null : new CamDraft(Book!.Toml, Sheet.Path, _file?.Text), null);
        return isNew || Sheet != null;
    }

    private protected override TomlText Prepared((TomlText Toml, TomlPath Entry) added)
    {
        if (CamDraft.FileOf(added.Toml, added.Entry) is { } name)
        {
            Workspace.Create(name, CamForm.FirstPointsInCsv);
        }

        (Cams.Point, Cams.ShowsSettings) = (0, false);
        return added.Toml;
    }

    private void Select(int point) => Cams.Point = point;

    private void Preview(CamDraft? draft) => _preview = draft;

    private void SetSpeed(string? typed) =>
        Desk.Try(() =>
            Cams.MasterSpeed =
                string.IsNullOrWhiteSpace(typed) ? null
                : CsvNumbers.ValueOf(typed) is >= 1e-9 and <= 1e9 and var speed ? speed
                : throw new FormatException("the master's speed is a number from 1e-9 to 1e9")
        );

    private void EditPoints(CamChange change) =>
        Change(() =>
        {
            _preview = null;
            var rows = change.MadeOn(_draft);
            History.Edit(_file ?? Settings!, _draft!.Csv ?? Book!.Toml.Text, rows.Text);
            Cams.Point = change.Selects;
        });

    private sealed class CamState
    {
        public int Point { get; set; }

        public bool ShowsSettings { get; set; }

        public double? MasterSpeed { get; set; }
    }
}
