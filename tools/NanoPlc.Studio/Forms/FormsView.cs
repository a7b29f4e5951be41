namespace NanoPlc.Studio;

/// <summary>The base of the views that edit plc.toml through its forms. Their parts get it as a cascading parameter.</summary>
public abstract class FormsView : StudioView
{
    private (string? Text, Compilation? Build, IReadOnlyList<string>? Files) _shown;
    private bool _isUnchanged;

    /// <summary>Null in a project that is one source file.</summary>
    public Document? Settings { get; private set; }

    public FormBook? Book { get; private set; }

    public IReadOnlyList<FormChapter> Chapters { get; private set; } = [];

    /// <summary>That of <see cref="Sheet"/>.</summary>
    public FormChapter? Chapter { get; private set; }

    /// <summary>The page on show; null if the form has none.</summary>
    public FormSheet? Sheet { get; private set; }

    public EditHistory History => State.History;

    /// <summary>Tells the page on show from the others, also while its name changes.</summary>
    protected (string?, int) SheetKey => (State.Chapter, State.Index);

    /// <summary>One of <see cref="FormCatalogue"/>.</summary>
    protected abstract string FormName { get; }

    /// <summary>What an undo takes back once this view's own edits are used up.</summary>
    protected virtual Document? Edited => Settings;

    private FormState State => Desk.StateOf<FormState>(FormName);

    public bool CanUndo => History.Latest(Edited)?.CanUndo == true;

    public bool CanRedo => History.Next(Edited)?.CanRedo == true;

    /// <summary>Returns whether the change could be made. If not, the page says why.</summary>
    public bool Edit(Func<TomlText, TomlText> change) =>
        Change(() => History.Edit(Settings!, change(Settings!.Text == Book!.Toml.Text ? Book.Toml : new TomlText(Settings.Text)).Text));

    public void Undo() => Change(() => History.Undo(Edited));

    public void Redo() => Change(() => History.Redo(Edited));

    public void Show(FormChapter chapter, int index) => Change(() => (State.Chapter, State.Index) = (chapter.Title, index));

    public void Add(FormChapter chapter, int template)
    {
        if (Edit(toml => Prepared(chapter.Add(toml, template))))
        {
            Show(chapter, chapter.Sheets.Count);
        }
    }

    public void RemoveSheet() => Edit(toml => toml.Clear(Sheet!.Path, TomlPath.Root));

    /// <summary>By one place, towards the start for -1.</summary>
    public void MoveSheet(int way)
    {
        var (chapter, path) = (Chapter!, Sheet!.Path);
        if (Edit(toml => toml.MoveUp(path.Parent[Math.Max(path.Index, path.Index + way)])))
        {
            Show(chapter, path.Index + way);
        }
    }

    public void GoToText(TomlPath path) => Desk.GoTo(new Place(Settings!.Name, Book!.Toml.LineOf(path)));

    /// <summary>Makes what a new entry needs beside its keys.</summary>
    protected virtual TomlText Prepared((TomlText Toml, TomlPath Entry) added) => added.Toml;

    protected bool Change(Action work)
    {
        bool isDone = Desk.Try(work);
        Refresh();
        _isUnchanged = false;
        StateHasChanged();
        return isDone;
    }

    protected override void OnParametersSet() => Refresh();

    protected override void OnNews() => _isUnchanged = !Refresh();

    // Most news is of the PLC, which no form shows.
    protected override bool ShouldRender()
    {
        bool isUnchanged = _isUnchanged;
        _isUnchanged = false;
        return !isUnchanged;
    }

    /// <summary>Returns whether there is anything new to show.</summary>
    protected virtual bool Refresh()
    {
        Settings = TryOpen(Workspace.SettingsName);
        var now = (Settings?.Text, Workspace.Build, Workspace.Files);
        bool isNew = _shown.Text != now.Text || !ReferenceEquals(_shown.Build, now.Build) || _shown.Files != now.Files;
        if (isNew)
        {
            _shown = now;
            Book =
                now.Text == null
                    ? null
                    : new FormBook(Book?.Toml.Text == now.Text ? Book.Toml : new TomlText(now.Text), now.Build, now.Files);
        }

        Chapters = Book?.Chapters(FormName) ?? [];
        var filled = Chapters.Where(chapter => chapter.Sheets.Count > 0).ToList();
        Chapter = filled.Find(chapter => chapter.Title == State.Chapter) ?? filled.FirstOrDefault();
        Sheet = Chapter?.Sheets[Chapter.Title == State.Chapter ? Math.Min(State.Index, Chapter.Sheets.Count - 1) : 0];
        return isNew;
    }

    protected Document? TryOpen(string? name)
    {
        try
        {
            return name == null ? null : Workspace.Open(name);
        }
        catch (Exception failure) when (Desk.IsForUser(failure))
        {
            // The build has that among its problems.
            return null;
        }
    }

    private sealed class FormState
    {
        public string? Chapter { get; set; }

        public int Index { get; set; }

        public EditHistory History { get; } = new();
    }
}
