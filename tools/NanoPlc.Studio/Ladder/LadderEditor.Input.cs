using Microsoft.JSInterop;

namespace NanoPlc.Studio;

// What js/ladder.js calls. The calls arrive in the order of the keys, and each has done its edit before the next begins.
public partial class LadderEditor
{
    private LadderHints? _hints;
    private string? _refusal;

    private Clipboard Copied => Desk.StateOf<Clipboard>();

    [JSInvokable]
    public void Scrolled(int top, int width, int height)
    {
        (_state.ScrollTop, _session.Width, _viewHeight) = (Math.Max(top, 0), Math.Clamp(width, 600, 8000), Math.Clamp(height, 100, 8000));
        StateHasChanged();
    }

    [JSInvokable]
    public void Point(int unit, int rung, int cell, int pin, bool selects) =>
        Attempt(() =>
        {
            _session.MoveTo(new LadderCursor(unit, rung, cell, pin), selects);

            // The page must not scroll away from under the pointer.
            _shownMoves = _session.Moves;
        });

    [JSInvokable]
    public void Move(string key, bool selects) =>
        Attempt(() => _session.MoveTo(new CursorKeys(Page, _session.Cursor, _viewHeight).After(key) ?? _session.Cursor, selects));

    /// <summary>What the entry box is really for at the cursor, and what it starts with.</summary>
    [JSInvokable]
    public string[] Begin(string kind)
    {
        var meant = _session.Meant(Enum.Parse<EntryKind>(kind));
        string text = string.Empty;
        Attempt(() => text = _session.TextFor(meant));
        return [$"{meant}", text];
    }

    [JSInvokable]
    public void Suggest(string kind, string text)
    {
        var cursor = _session.Cursor;
        bool isLine = Enum.TryParse(kind, out EntryKind meant) && meant <= EntryKind.Edit && File.Units.Count > 0;
        _hints = isLine ? LadderHints.For(text, cursor.GlyphIn(File), cursor.Pin >= 0, Page.Names, File.Units[cursor.Unit]) : null;
        _refusal = null;
        StateHasChanged();
    }

    /// <summary>Returns why the text was refused, if it was.</summary>
    [JSInvokable]
    public string? Enter(string kind, string text) => Attempt(() => _session.Enter(Enum.Parse<EntryKind>(kind), text));

    /// <summary>For a refusal that further typing has already overtaken.</summary>
    [JSInvokable]
    public void Report(string text, string refusal) => Desk.Notify($"{text}: {refusal}", isError: true);

    /// <param name="title">Of a <see cref="LadderCommand"/>.</param>
    /// <param name="text">What the system's clipboard has, for a paste.</param>
    /// <returns>What is to go there.</returns>
    [JSInvokable]
    public async Task<string?> Run(string title, string? text)
    {
        var command = LadderCommand.Named(title);
        if (command == LadderCommand.Write && CursorValue is { } value)
        {
            await Plc.EditValue(value.Name);
            return null;
        }

        return
            command != null && Attempt(() => Run(command, text)) == null && (command == LadderCommand.Copy || command == LadderCommand.Cut)
            ? Copied.Text
            : null;
    }

    [JSInvokable]
    public Task EditValue(string name) => Plc.EditValue(name);

    private void Run(LadderCommand command, string? text)
    {
        string NameAtCursor() =>
            CursorValue?.Name
            ?? throw new FormatException("There is no value of the PLC's here. Connect, and pick a contact, a coil or a pin.");
        void Copy() => Copied.Text = _session.Copy();
        var actions = new Dictionary<LadderCommand, Action>
        {
            [LadderCommand.FurtherOutput] = _session.AddOutput,
            [LadderCommand.Negate] = _session.Negate,
            [LadderCommand.Delete] = _session.Delete,
            [LadderCommand.InsertRung] = _session.InsertRung,
            [LadderCommand.DeleteRung] = _session.DeleteRungs,
            [LadderCommand.MoveUp] = () => _session.MoveRungs(isUp: true),
            [LadderCommand.MoveDown] = () => _session.MoveRungs(isUp: false),
            [LadderCommand.Copy] = Copy,
            [LadderCommand.Cut] = (Action)Copy + _session.DeleteRungs,
            [LadderCommand.Paste] = () => _session.Paste(string.IsNullOrWhiteSpace(text) ? Copied.Text : text),
            [LadderCommand.Undo] = _session.Undo,
            [LadderCommand.Redo] = _session.Redo,
            [LadderCommand.FindNext] = _session.FindNext,
            [LadderCommand.Write] = () => NameAtCursor(),
            [LadderCommand.Watch] = () => Desk.Watch(NameAtCursor()),
            [LadderCommand.ShowText] = ShowText,
        };
        actions.GetValueOrDefault(command)?.Invoke();
    }

    private void ShowText()
    {
        var rung = _session.Rung;
        int line = _session.Cursor.GlyphIn(File) is { Source: { } source } glyph && rung!.Has(glyph) ? source.Span.Line : rung?.Line ?? 1;
        Desk.GoTo(new Place(Document.Name, line), Views.Text);
    }

    private string? Attempt(Action work)
    {
        (_hints, _refusal) = (null, null);
        try
        {
            // Another page may have changed the text since the last redraw.
            _session.Follow(Page.Names.Build);
            work();
        }
        catch (FormatException refusal)
        {
            _refusal = refusal.Message;
        }

        StateHasChanged();
        return _refusal;
    }

    /// <summary>For where the system's cannot be read, as from a menu.</summary>
    private sealed class Clipboard
    {
        public string Text { get; set; } = string.Empty;
    }
}
