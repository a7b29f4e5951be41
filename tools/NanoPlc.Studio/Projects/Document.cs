namespace NanoPlc.Studio;

/// <summary>An open file, which all views and pages share.</summary>
public sealed class Document
{
    private const int MostUndoLetters = 16 << 20;

    private readonly Lock _gate = new();
    private readonly ProjectFolder _folder;
    private readonly List<string> _before = [];
    private readonly List<string> _after = [];
    private SourceFile _saved;

    internal Document(ProjectFolder folder, string name, byte[] bytes)
    {
        _folder = folder;
        _saved = folder.Decoded(name, bytes);
        Text = _saved.Text;
    }

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>In the project, with forward slashes.</summary>
    public string Name => _saved.Name;

    /// <summary>With plain line ends.</summary>
    public string Text { get; private set; }

    public bool IsDirty => Text != _saved.Text || HasConflict;

    /// <summary>Whether another program has changed or removed the file while it had unsaved changes here.</summary>
    public bool HasConflict { get; private set; }

    public bool CanUndo => _before.Count > 0;

    public bool CanRedo => _after.Count > 0;

    /// <summary>Null unless the file on disk has been misread.</summary>
    internal Diagnostic? Misreading => Diagnostic.OfEncoding(_saved) is { IsError: true } error ? error : null;

    /// <summary>What a save would write; or the text in UTF-8, if it would be refused.</summary>
    internal byte[] Draft
    {
        get
        {
            try
            {
                return _saved.Rewritten(Text);
            }
            catch (FormatException)
            {
                return SourceFile.BytesOf(Text);
            }
        }
    }

    /// <param name="text">The whole new text.</param>
    /// <param name="joinsLast">Whether one undo takes back this edit and the one before it.</param>
    public void Edit(string text, bool joinsLast = false) => Change(() => Replace(text, joinsLast));

    /// <summary>The same for an edit that depends on the text, which no other page can then change in between.</summary>
    public void Edit(Func<string, string> edit, bool joinsLast = false) => Change(() => Replace(edit(Text), joinsLast));

    public void Undo() => Change(() => Shift(_before, _after));

    public void Redo() => Change(() => Shift(_after, _before));

    /// <summary>Takes the text on disk, which can be undone.</summary>
    public void Revert() => Change(() => Load(_folder.Decoded(Name, _folder.Read(Name) ?? _saved.Bytes)));

    /// <param name="overwrites">Whether another program's change may be lost.</param>
    /// <exception cref="IOException">The file cannot be written, or has changed on disk.</exception>
    /// <exception cref="FormatException">Its encoding cannot hold the text.</exception>
    public void Save(bool overwrites = false)
    {
        Refresh();
        Change(() =>
        {
            if (HasConflict && !overwrites)
            {
                throw new IOException($"{Name} has changed on disk; open it and choose which text to keep");
            }

            if (IsDirty)
            {
                byte[] bytes = _saved.Rewritten(Text);
                _folder.Write(Name, bytes);
                _saved = new SourceFile(Name, Name, bytes, _saved.CodePage);

                // It may be the plc.toml that changes its own code page.
                Load(_folder.Decoded(Name, bytes));
            }
        });
    }

    /// <summary>Follows the disk, unless that would lose unsaved changes.</summary>
    internal void Refresh() =>
        Change(() =>
        {
            var file = _folder.Read(Name) is { } bytes ? _folder.Decoded(Name, bytes) : null;
            HasConflict = false;
            if (file != null && HasSavedBytes(file) && file.Text == _saved.Text)
            {
                _saved = Equals(file.CodePage, _saved.CodePage) ? _saved : file;
                return;
            }

            HasConflict = IsDirty && file?.Text != Text;
            if (!HasConflict && file != null)
            {
                Load(file);
            }
        });

    private bool HasSavedBytes(SourceFile file) => file.Bytes.AsSpan().SequenceEqual(_saved.Bytes);

    private void Load(SourceFile file)
    {
        bool isReadAnew = HasSavedBytes(file) && file.Text != _saved.Text;
        (_saved, HasConflict) = (file, false);
        Replace(file.Text, joinsLast: false);

        // An undo must not bring back the text of another code page.
        if (isReadAnew)
        {
            _before.Clear();
        }
    }

    private void Replace(string text, bool joinsLast)
    {
        text = TextDecoder.Plain(text);
        if (text == Text)
        {
            return;
        }

        if (!joinsLast || _before.Count == 0)
        {
            _before.Add(Text);
        }

        for (long letters = _before.Sum(old => (long)old.Length); letters > MostUndoLetters && _before.Count > 1; _before.RemoveAt(0))
        {
            letters -= _before[0].Length;
        }

        _after.Clear();
        Text = text;
    }

    private void Shift(List<string> from, List<string> to)
    {
        if (from is [.., var text])
        {
            from.RemoveAt(from.Count - 1);
            to.Add(Text);
            Text = text;
        }
    }

    private void Change(Action work)
    {
        bool hasChanged;
        lock (_gate)
        {
            var old = (Text, _saved, HasConflict);
            work();
            hasChanged = old != (Text, _saved, HasConflict);
        }

        if (hasChanged)
        {
            Changed?.Invoke();
        }
    }
}
