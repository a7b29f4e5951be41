namespace NanoPlc.Studio;

/// <summary>What an editor keeps of a file while another view is shown.</summary>
internal sealed class LadderState
{
    public LadderCursor Cursor { get; set; } = new(0, 0, 0);

    public int ScrollTop { get; set; }

    public string Sought { get; set; } = string.Empty;

    /// <summary>The instance through which each unit is watched.</summary>
    public Dictionary<string, string> Instances { get; } = [];
}

/// <summary>One document in the ladder editor: its page, the cursor and the selection. A refusal is a <see cref="FormatException"/>.</summary>
internal sealed class LadderSession
{
    private const string Overtaken = "The text has been changed elsewhere, so nothing was done. Look at the cursor, and try again.";

    private readonly Document _document;
    private readonly LadderState _state;
    private string _text;

    // Whether the rung that the user had at the cursor has been changed elsewhere since.
    private bool _isAdrift;

    public LadderSession(Document document, LadderState state, Compilation build)
    {
        (_document, _state, _text) = (document, state, document.Text);
        var names = new LadderNames(build, document.Name);
        Page = new LadderPage(Read(names), names, Width);
        state.Cursor = state.Cursor with { Listing = null };
    }

    public LadderPage Page { get; private set; }

    public LadderFile File => Page.File;

    public int Width { get; set; } = 1100;

    public LadderCursor Cursor => _state.Cursor.Within(File);

    /// <summary>The far end of the selection, which is cells of the cursor's rung or rungs of its unit.</summary>
    public LadderCursor? Anchor { get; private set; }

    /// <summary>Counts the times that the cursor has been put somewhere, and so should be brought into view.</summary>
    public int Moves { get; private set; }

    public ListedRung? Rung => Cursor.RungIn(File);

    public int? OtherCell =>
        Anchor is { Cell: >= 0 } anchor && anchor.Rung == Cursor.Rung && Cursor.Cell >= 0 && anchor.Cell != Cursor.Cell
            ? anchor.Cell
            : null;

    /// <summary>Those from the anchor to the cursor.</summary>
    public IReadOnlyList<ListedRung> Rungs =>
        Rung is not { } rung
            ? []
            :
            [
                .. rung.Unit.Rungs.Take(
                    Math.Min(rung.Index, Anchor?.Rung ?? rung.Index)..(Math.Max(rung.Index, Anchor?.Rung ?? rung.Index) + 1)
                ),
            ];

    private CellEdits Cell => new(File, Cursor, Page.Names);

    private RungEdits Unit => new(File, Cursor.Unit);

    /// <summary>Takes in another text, build or width.</summary>
    public void Follow(Compilation build)
    {
        var names = ReferenceEquals(build, Page.Names.Build) ? Page.Names : new LadderNames(build, _document.Name);
        bool isOther = _text != _document.Text;
        if (isOther || names != Page.Names || Width != Page.Width)
        {
            var before = File;
            _text = isOther ? _document.Text : _text;
            Page = new LadderPage(isOther || File.IsList || names.Profile != File.Profile ? Read(names) : File, names, Width, Page);
            if (isOther)
            {
                var followed = _state.Cursor.Followed(before, File);
                (_state.Cursor, Anchor) = ((followed ?? _state.Cursor) with { Listing = null }, null);
                _isAdrift |= followed == null;
            }
        }
    }

    public void MoveTo(LadderCursor cursor, bool selects = false)
    {
        var from = Anchor ?? Cursor;
        cursor = cursor.Within(File);

        // A click may be on a picture that an edit has overtaken.
        int pins = cursor.GlyphIn(File) is { } glyph ? Page.Names.PinsOf(glyph, File.Units[cursor.Unit]).Count : 0;
        cursor = cursor with { Pin = Math.Clamp(cursor.Pin, LadderCursor.None, pins - 1) };
        if (!selects || (cursor.Unit == from.Unit && cursor.Rung >= 0))
        {
            (Anchor, _state.Cursor) = (selects && from.Rung >= 0 ? from : null, cursor);
            _isAdrift = false;
            Moves++;
        }
    }

    public void Reveal(Place place) => MoveTo(LadderCursor.At(File, File.Source.SpanAt(place.Line, place.Column).Start));

    /// <summary>What the entry box starts with.</summary>
    public string TextFor(EntryKind kind) =>
        Meant(kind) switch
        {
            EntryKind.Edit => Cell.Text,
            EntryKind.Remark => Cursor.GlyphIn(File)?.Remark ?? string.Empty,
            EntryKind.Comment => string.Join('\n', Rung?.CommentLines ?? []),
            EntryKind.Find => _state.Sought,
            _ => string.Empty,
        };

    /// <summary>To edit a rung as a whole is to edit its comment, and to edit the empty row is to type.</summary>
    public EntryKind Meant(EntryKind kind) =>
        kind != EntryKind.Edit || Cursor.Cell >= 0 ? kind
        : Rung == null ? EntryKind.Type
        : EntryKind.Comment;

    public void Enter(EntryKind kind, string text)
    {
        switch (Meant(kind))
        {
            case EntryKind.Find:
                _state.Sought = text.Trim();
                FindNext();
                break;
            case EntryKind.Comment:
                Apply(new LadderEdit(Unit.Comment(Picked()[0].Unit.Rungs[Cursor.Rung], text), Cursor));
                break;
            case EntryKind.Remark:
                Apply(Cell.Remark(text));
                break;
            case EntryKind.Edit when text.Trim().Length > 0 || Cursor.Pin >= 0:
                Apply(new LadderTypist(File, Cursor, Page.Names).Edit(text));
                break;
            case var typed:
                Apply(
                    new LadderTypist(File, typed == EntryKind.Tool ? Cursor with { Listing = null } : Cursor, Page.Names, OtherCell).Type(
                        text
                    ),
                    typed == EntryKind.Type
                );
                break;
        }
    }

    public void FindNext()
    {
        if (_state.Sought.Length > 0 && File.Units.Count > 0)
        {
            MoveTo(RungSearch.Next(File, Cursor, Page.Names, _state.Sought));
        }
    }

    public void AddOutput() => Apply(new LadderTypist(File, Cursor with { Listing = null }, Page.Names).FurtherOutput());

    public void Negate() => Apply(Cell.Negate());

    public void Delete() => Apply(Cursor.Cell < 0 || Rungs.Count > 1 ? WithoutRungs() : Cell.Delete(OtherCell));

    public void DeleteRungs() => Apply(WithoutRungs());

    public void InsertRung() => Apply(Unit.Insert(Rung?.Index ?? File.Units[Cursor.Unit].OpenEnd, RungTree.BlankContact(), null));

    public void MoveRungs(bool isUp)
    {
        var (cursor, anchor, step) = (Cursor, Anchor, isUp ? -1 : 1);
        Apply(new LadderEdit(Unit.Move(Picked()[0].Index, Rungs.Count, isUp).File, cursor with { Rung = cursor.Rung + step }));
        Anchor = anchor == null ? null : anchor with { Rung = anchor.Rung + step };
    }

    public string Copy() => File.Obstacle is { } obstacle ? throw new FormatException(obstacle) : RungEdits.Copy(File, Picked());

    public void Paste(string text) => Apply(Unit.Paste(Rungs is [.., var last] ? last.Index + 1 : File.Units[Cursor.Unit].OpenEnd, text));

    public void Undo() => Travel(_document.Undo);

    public void Redo() => Travel(_document.Redo);

    private LadderFile Read(LadderNames names) =>
        LadderFile.Parse(_document.Name, _text, names.Profile) is var file && file.IsList ? file.DrawnBy(names.Build) : file;

    private IReadOnlyList<ListedRung> Picked() => Rungs is [_, ..] rungs ? rungs : throw new FormatException("Pick a rung first.");

    private LadderEdit WithoutRungs() => Unit.Delete(Picked()[0].Index, Rungs.Count);

    private void Apply(LadderEdit edit, bool isTyped = false)
    {
        if (edit.File != File)
        {
            // Another page may edit at this very moment.
            bool isSure = !_isAdrift;
            _isAdrift = false;
            _document.Edit(text => isSure && text == _text ? edit.File.Text : throw new FormatException(Overtaken));
            _text = edit.File.Text;
            Page = new LadderPage(edit.File, Page.Names, Width, Page);
        }

        MoveTo(isTyped ? edit.Cursor : edit.Cursor with { Listing = null });
    }

    private void Travel(Action step)
    {
        string before = _text;
        step();
        Follow(Page.Names.Build);
        if (before != _text)
        {
            MoveTo(LadderCursor.At(File, before.AsSpan().CommonPrefixLength(_text)));
        }
    }
}
