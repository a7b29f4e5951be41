using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>A .il file as rungs. This part draws those near the window; what the page's keys and clicks call is beside it.</summary>
public partial class LadderEditor
{
    // Enough for a turn of the wheel while the page waits for more.
    private const int Overscan = 480;

    private ElementReference _root;
    private DotNetObjectReference<LadderEditor>? _self;
    private LadderState _state = null!;
    private LadderSession _session = null!;
    private List<(LadderRow Row, RungScene? Scene)> _rows = [];
    private (LadderPage? Page, List<Diagnostic> All) _problems = (null, []);
    private (RunningProgram Program, RunningSymbols Symbols, RunningLadder Ladder)? _running;
    private LadderMonitor? _monitor;
    private int _viewHeight = 640;
    private int _shownMoves;

    [Inject]
    private PageModules Modules { get; set; } = null!;

    private LadderPage Page => _session.Page;

    private LadderFile File => _session.File;

    private LadderRect CursorArea { get; set; }

    /// <summary>What the page is to scroll to whenever this changes: the cursor's rung if that fits, and else its cell.</summary>
    private string? Revealed { get; set; }

    /// <summary>The lower edge of the cursor's cell, with all its pins.</summary>
    private int BelowCursor =>
        _session.Rung is { } rung && Page.PlanOf(rung).CellAt(_session.Cursor.Cell) is { } cell
            ? RowOf(rung).Top + cell.Area.Bottom
            : CursorArea.Bottom;

    private RungScene? CursorScene => _rows.Find(each => each.Scene?.Plan.Rung == _session.Rung).Scene;

    private RungValue? CursorValue =>
        CursorScene is { Live.Values: [_, ..] values } scene
        && scene.Plan.Cells.ToList().FindIndex(cell => cell.Number == _session.Cursor.Cell) is >= 0 and var at
        && _session.Cursor.Cell >= 0
            ? values[at].FirstOrDefault(value => _session.Cursor.Pin < 0 || value.Spot.Pin == _session.Cursor.Pin)
            : null;

    private IEnumerable<LadderRect> Selected =>
        _session.OtherCell is { } other
            ? Enumerable
                .Range(Math.Min(other, _session.Cursor.Cell), Math.Abs(other - _session.Cursor.Cell) + 1)
                .Select(cell => Page.AreaOf(_session.Cursor with { Cell = cell, Pin = LadderCursor.None }))
        : _session.Rungs is [var first, ..] rungs
        && (rungs.Count > 1 || _session.Cursor.Cell < 0)
        && (RowOf(first), RowOf(rungs[^1])) is var (top, bottom)
            ? [new LadderRect(0, top.Top, Page.Width, bottom.Bottom - top.Top)]
        : [];

    private (string? Style, string Text)? OnlineBadge =>
        _running is not var (_, _, ladder) ? null
        : ladder.Running == null
            ? (
                "warning",
                Online.Program?.Files.Any() == false ? "The PLC does not give out its program" : "The PLC does not have this file"
            )
        : _monitor?.IsScanned != true ? (null, "Not scanning: values only")
        : ladder.Running.Text != File.Text ? ("warning", "Edited since the download")
        : ("live", "Live");

    private string Status
    {
        get
        {
            var (cursor, rung) = (_session.Cursor, _session.Rung);
            if (rung == null)
            {
                return File.Units.Count == 0 ? string.Empty : $"New rung {File.Units[cursor.Unit].OpenEnd + 1}";
            }

            var cell = Page.PlanOf(rung).CellAt(cursor.Cell)?.Plan;
            var pin = cell?.Pins.ElementAtOrDefault(cursor.Pin);
            string? about = CursorScene?.ProblemOf(cursor.Cell)?.Message ?? (pin?.Tip ?? cell?.Tip)?.ReplaceLineEndings(" · ");
            string label = pin?.Label ?? cell?.Label ?? Sentence.Count(_session.Rungs.Count, "rung") + " selected";

            // What there is to say mostly starts with the name that the label ends in.
            string name = label.Split(' ')[^1];
            about = about?.Split(' ', ':')[0] == name ? about[name.Length..].TrimStart(' ', ':', '·') : about;
            return $"Rung {rung.Index + 1} of {rung.Unit.Rungs.Count}, line {rung.Line}: {label}{(string.IsNullOrEmpty(about) ? null : $" — {about}")}";
        }
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _state = Desk.StateOf<LadderState>(Document.Name);
        _session = new LadderSession(Document, _state, Workspace.Build);
    }

    protected override void OnParametersSet()
    {
        if (TakeReveal() is { } place)
        {
            _session.Follow(Workspace.Build);
            _session.Reveal(place);
        }
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            _self = DotNetObjectReference.Create(this);
            await Modules.Tell("ladder", "attach", _root, _self);
        }
    }

    protected override void OnClosed() => _self?.Dispose();

    private static Dictionary<string, object?> DataOf(LadderCommand command) =>
        new()
        {
            ["data-command"] = command.Title,
            ["data-press"] = command.Key,
            ["data-entry"] = command.Entry?.ToString(),
            ["data-prefix"] = command.Prefix,
        };

    private LadderRow RowOf(ListedRung rung) => Page.RowOf(_session.Cursor with { Rung = rung.Index })!;

    // This is for buttons alone: a key must work even before the redraw that would enable its button.
    private bool IsEnabled(LadderCommand command) =>
        command == LadderCommand.Write || command == LadderCommand.Watch ? CursorValue != null
        : command == LadderCommand.Undo ? Document.CanUndo
        : command == LadderCommand.Redo ? Document.CanRedo
        : !command.Edits || File.Obstacle == null;

    /// <summary>Brings the page up to date, and picks the rows to draw and the values to poll.</summary>
    private void Compose()
    {
        _session.Follow(Workspace.Build);
        CursorArea = Page.AreaOf(_session.Cursor);
        if (_shownMoves != _session.Moves && Page.RowOf(_session.Cursor) is { } at)
        {
            var (top, bottom) = at.Height < _viewHeight / 2 ? (at.Top, at.Bottom) : (CursorArea.Y, CursorArea.Bottom);
            (_shownMoves, Revealed) = (_session.Moves, $"{_session.Moves} {top} {bottom} {CursorArea.X} {CursorArea.Right}");
            bool isFar = bottom < _state.ScrollTop - Overscan || top > _state.ScrollTop + _viewHeight + Overscan;
            _state.ScrollTop = isFar ? Math.Max(top - (_viewHeight / 2), 0) : _state.ScrollTop;
        }

        if (_problems.Page != Page)
        {
            // Those of an older text would mark the wrong cells.
            var byText = Workspace.ProblemsOf(Document.Name).GroupBy(problem => problem.Span.File);
            _problems = (
                Page,
                [
                    .. byText
                        .Where(group => group.Key.Text == File.Text)
                        .SelectMany(group => group)
                        .OrderBy(problem => RungScene.ClassOf(problem) != "error"),
                ]
            );
        }

        _monitor = Monitor();
        int from = Math.Min(_state.ScrollTop, Math.Max(Page.Height - _viewHeight, 0));
        _rows =
        [
            .. Page.Between(from - Overscan, from + _viewHeight + Overscan)
                .Select(row => (row, row.Rung == null ? null : SceneOf(row.Unit, row.Rung))),
        ];
        Live.Show(_monitor?.Asked ?? []);
    }

    private RungScene SceneOf(int unit, ListedRung rung)
    {
        var plan = Page.PlanOf(rung);
        int end = File.IsList ? rung.Unit.Rungs.ElementAtOrDefault(rung.Index + 1)?.Start ?? int.MaxValue : rung.End;
        return new RungScene(
            unit,
            plan,
            _monitor?.Of(plan),
            _problems.All.FindAll(problem => problem.Span.Start >= rung.Start && problem.Span.Start < end)
        );
    }

    private LadderMonitor? Monitor()
    {
        var online = Online;
        if (online.Program is not { } program)
        {
            _running = null;
            return null;
        }

        bool isSame = _running?.Program == program;
        if (!isSame || _running!.Value.Ladder.Drawn != File)
        {
            var running =
                isSame ? _running!.Value.Ladder.Running
                : program.SourceOf(Document.Name) is not { } text ? null
                : text == File.Text ? File
                : LadderFile.Parse(Document.Name, text, File.Profile);
            _running = (
                program,
                isSame ? _running!.Value.Symbols : new RunningSymbols(program.Symbols, program.OnlineNames, program.Find),
                new RunningLadder(File, running)
            );
        }

        var (_, symbols, ladder) = _running.Value;
        return ladder.Running == null
            ? null
            : new LadderMonitor(
                ladder,
                symbols,
                Page.Names,
                name => Live[name],
                name => online.Forces.Any(force => symbols.Overlap(name, force))
            )
            {
                IsScanned = online.IsRunning && !online.Status!.Debug.HasFlag(Link.DebugStates.Paused),
                Chosen = _state.Instances,
            };
    }
}
