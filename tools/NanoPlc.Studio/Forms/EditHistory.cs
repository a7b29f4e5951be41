namespace NanoPlc.Studio;

/// <summary>The order in which a view has edited its documents, each of which keeps its own steps to undo.</summary>
internal sealed class EditHistory
{
    private readonly Stack<Document> _done = [];
    private readonly Stack<Document> _undone = [];

    /// <summary>The one that an undo would change.</summary>
    public Document? Latest(Document? otherwise) => _done.FirstOrDefault(document => document.CanUndo) ?? otherwise;

    /// <summary>The one that a redo would change.</summary>
    public Document? Next(Document? otherwise) => _undone.FirstOrDefault(document => document.CanRedo) ?? otherwise;

    /// <exception cref="FormatException">The document no longer has the text that the edit was made to.</exception>
    public void Edit(Document document, string from, string text)
    {
        if (text != from)
        {
            document.Edit(now => now == from ? text : throw Outdated.Failure);
            _done.Push(document);
            _undone.Clear();
        }
    }

    public void Undo(Document? otherwise)
    {
        if (Latest(otherwise) is { CanUndo: true } document)
        {
            document.Undo();
            Shift(document, _done, _undone);
        }
    }

    public void Redo(Document? otherwise)
    {
        if (Next(otherwise) is { CanRedo: true } document)
        {
            document.Redo();
            Shift(document, _undone, _done);
        }
    }

    private static void Shift(Document document, Stack<Document> from, Stack<Document> to)
    {
        while (from.TryPop(out var top) && top != document)
        {
            // Its steps were taken elsewhere, as in the text editor.
        }

        to.Push(document);
    }
}
