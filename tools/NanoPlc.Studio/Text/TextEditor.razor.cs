using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>Any file as text, in Monaco. It tells the browser of markers, values and breakpoints as they change.</summary>
public partial class TextEditor
{
    private ElementReference _host;
    private LiveText _live = null!;
    private int _id;
    private (int First, int Last) _lines;
    private (int Seen, Compilation? Build) _marked;
    private DebugState? _followed;
    private (int Seen, List<ShownValue> Values) _shown = (-1, []);
    private (int Seen, DebugState? State) _margin = (-1, null);

    [Inject]
    private TextPage Page { get; set; } = null!;

    [Inject]
    private DebugSession Debugging { get; set; } = null!;

    [Inject]
    private DebugActions Debug { get; set; } = null!;

    private bool IsSource => ProjectFiles.IsSource(Document.Name) && !Document.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

    private bool IsLive => IsSource && Online.Has(Document);

    internal void Refresh() => Redraw();

    /// <summary>What the browser was last told may not have arrived.</summary>
    internal void Repeat()
    {
        (_marked, _shown, _margin) = (default, (-1, []), (-1, null));
        Redraw();
    }

    internal void Scroll(int firstLine, int lastLine)
    {
        _lines = (firstLine, lastLine);
        Redraw();
    }

    internal Task Command(string command, int line, string? name)
    {
        switch (command)
        {
            case "watch" when name != null:
                Desk.Watch(name);
                return Task.CompletedTask;
            case "write" when name != null:
                return Plc.EditValue(name);
            case "breakpoint" when IsSource:
                return Debug.Toggle(Document, line);
            case "continue":
                return Debug.Continue();
            case "over" or "into":
                return Debug.Step(entersCalls: command == "into");
            default:
                return Task.CompletedTask;
        }
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();
        (_live, Page.Editor) = (new LiveText(Page.Instances), this);
        Debugging.Changed += Redraw;
    }

    protected override void OnClosed()
    {
        Debugging.Changed -= Redraw;
        Page.Editor = Page.Editor == this ? null : Page.Editor;
    }

    protected override void OnNews()
    {
        if (Online.Program is not { } program || !IsSource || program.SourceOf(Document.Name) != Document.Text)
        {
            _live.Clear();
            return;
        }

        var service = program.Language(Workspace.Build);
        if (Debugging.State is var state && state != _followed && _live.Follow(state, service, program, Live))
        {
            _followed = state;
        }

        _live.Look(service, Document.Name, _lines.First, _lines.Last);
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            _id = await Page.Attach(_host, Document.Name);
            Redraw();
        }
        else if (Page.Find(_id) is { } file && !IsDisposed)
        {
            Page.MakeOffers();
            await (file.IsInStep ? Task.WhenAll(Mark(file), ShowValues(file), ShowMargin(file), ShowPlace()) : Task.CompletedTask);
        }
    }

    // A program that runs once under its own name, or its file's, needs no word.
    private static bool NeedsChoice(Unit unit) =>
        unit.Instances is not [var only] || (only != unit.Name && only != Path.GetFileNameWithoutExtension(unit.Name));

    private Task<bool> Run(string action) => Page.Tell("run", action);

    private void Choose(Unit unit, ChangeEventArgs change)
    {
        Page.Instances[unit.Name] = $"{change.Value}";
        Redraw();
    }

    // The browser moves the markers with the text until the next build has it.
    private Task Mark(TextSync file)
    {
        var build = Workspace.Build;
        var problems =
            ReferenceEquals(build, _marked.Build) && file.Seen == _marked.Seen ? null : Workspace.ProblemsOf(Document.Name).ToList();
        if (problems == null || problems.Exists(problem => problem.Span.File.Text.Length > 0 && problem.Span.File.Text != file.Text))
        {
            return Task.CompletedTask;
        }

        _marked = (file.Seen, build);
        var markers = problems.Select(problem => new
        {
            Range = TextPage.RangeOf(problem.Span),
            problem.IsError,
            problem.Code,
            problem.Message,
        });
        return Page.Tell("mark", _id, file.Seen, markers.ToList());
    }

    private Task ShowValues(TextSync file)
    {
        var values = IsLive ? _live.Read(Live) : [];
        if (!IsLive)
        {
            Live.Show([]);
        }

        bool isKnown = values.SequenceEqual(_shown.Values) && (file.Seen == _shown.Seen || (values.Count == 0 && _shown.Seen >= 0));
        _shown = (file.Seen, values);
        return isKnown ? Task.CompletedTask : Page.Tell("showValues", _id, file.Seen, values);
    }

    private Task ShowMargin(TextSync file)
    {
        var state = Debugging.State;
        var margin = (IsLive ? file.Seen : -1, state);
        if (_margin == margin)
        {
            return Task.CompletedTask;
        }

        _margin = margin;
        List<int> Lines(IEnumerable<Place> places) =>
            [.. places.Where(place => IsLive && place.File == Document.Name).Select(place => place.Line)];
        return Page.Tell(
            "showMargin",
            _id,
            new
            {
                CanBreak = IsLive,
                state.IsOn,
                Breakpoints = Lines(state.Breakpoints),
                Paused = Lines(state.Stack.Take(1)),
                Callers = Lines(state.Stack.Skip(1)),
            }
        );
    }

    private Task ShowPlace() => TakeReveal() is { } place ? Page.Tell("reveal", _id, place.Line, place.Column) : Task.CompletedTask;
}
