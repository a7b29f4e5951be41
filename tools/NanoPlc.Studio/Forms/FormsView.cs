namespace NanoPlc.Studio;

/// <summary>The base of the views that edit plc.toml through its forms. Their parts get it as a cascading parameter.</summary>
public abstract class FormsView : StudioView
{
    private (string? Text, Compilation? Build, IReadOnlyList<string>? Files) _shown;
    private bool _isUnchanged;
    private bool _isOwnChange;

    /// <summary>Null in a project that is one source file.</summary>
    internal Document? Settings { get; private set; }

    internal FormBook? Book { get; private set; }

    internal IReadOnlyList<FormChapter> Chapters { get; private set; } = [];

    /// <summary>That of <see cref="Sheet"/>.</summary>
    internal FormChapter? Chapter { get; private set; }

    /// <summary>The page on show; null if the form has none.</summary>
    internal FormSheet? Sheet { get; private set; }

    internal EditHistory History => State.History;

    /// <summary>Tells the page on show from the others, also while its name changes.</summary>
    protected (string?, int) SheetKey => (State.Chapter, State.Index);

    /// <summary>The key of the fields, so that what is half typed in one does not stay there for another entry.</summary>
    protected int ChangesElsewhere { get; private set; }

    /// <summary>One of <see cref="FormCatalogue"/>.</summary>
    protected abstract string FormName { get; }

    /// <summary>What an undo takes back once this view's own edits are used up.</summary>
    protected virtual Document? Edited => Settings;

    private FormState State => Desk.StateOf<FormState>(FormName);

    internal bool CanUndo => History.Latest(Edited)?.CanUndo == true;

    internal bool CanRedo => History.Next(Edited)?.CanRedo == true;

    /// <summary>Returns whether the change could be made. If not, the page says why.</summary>
    internal bool Edit(Func<TomlText, TomlText> change) =>
        Change(() =>
        {
            var toml = Book?.Toml ?? throw Outdated.Failure;
            History.Edit(Settings!, toml.Text, change(toml).Text);
        });

    internal void Undo() => Change(() => History.Undo(Edited));

    internal void Redo() => Change(() => History.Redo(Edited));

    internal void Show(FormChapter chapter, int index) => Change(() => (State.Chapter, State.Index) = (chapter.Title, index));

    internal void Add(FormChapter chapter, int template)
    {
        if (Edit(toml => Prepared(chapter.Add(toml, template))))
        {
            Show(chapter, int.MaxValue);
        }
    }

    /// <summary>By one place, towards the start for -1.</summary>
    internal void Move(FormChapter chapter, FormSheet sheet, int way)
    {
        if (Edit(toml => sheet.Move(toml, way)))
        {
            Show(chapter, sheet.Path.Index + way);
        }
    }

    internal void GoToText(TomlPath path) => Desk.GoTo(new Place(Settings!.Name, Book!.Toml.LineOf(path)));

    /// <summary>Makes what a new entry needs beside its keys.</summary>
    private protected virtual TomlText Prepared((TomlText Toml, TomlPath Entry) added) => added.Toml;

    protected bool Change(Action work)
    {
        Refresh();
        bool isDone = Desk.Try(work);
        _isOwnChange = true;
        Refresh();
        (_isOwnChange, _isUnchanged) = (false, false);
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
        var now = (Settings?.Text, Workspace.Build, Files: Workspace.AllFiles);
        bool isNew = _shown.Text != now.Text || !ReferenceEquals(_shown.Build, now.Build) || _shown.Files != now.Files;
        NoteChange(_shown.Text != now.Text);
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
        State.Chapter ??= Chapter?.Title;
        if (Chapter != null && Chapter.Title == State.Chapter)
        {
            State.Index = Chapter.IndexOf(_isOwnChange ? null : State.Title, State.Index);
            Sheet = Chapter.Sheets[State.Index];
            State.Title = Sheet.Title;
        }
        else
        {
            Sheet = Chapter?.Sheets[0];
        }

        return isNew;
    }

    /// <summary>For each text that the page is drawn from.</summary>
    protected void NoteChange(bool hasChanged) => ChangesElsewhere += hasChanged && !_isOwnChange ? 1 : 0;

    protected Document? TryOpen(string? name)
    {
        try
        {
            return name == null ? null : Workspace.Open(name);
        }
        catch (Exception failure) when (FailureLog.IsForUser(failure))
        {
            // The build has that among its problems.
            return null;
        }
    }

    private sealed class FormState
    {
        public string? Chapter { get; set; }

        public int Index { get; set; }

        /// <summary>By this the page is found again after an edit elsewhere.</summary>
        public string? Title { get; set; }

        public EditHistory History { get; } = new();
    }
}
