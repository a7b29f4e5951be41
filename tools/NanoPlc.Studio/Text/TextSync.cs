namespace NanoPlc.Studio;

/// <summary>A message from the browser about one file.</summary>
/// <param name="Number">Counts them from 1.</param>
/// <param name="Taken">The last <see cref="Offer"/> that it has applied, or -1.</param>
/// <param name="Splices">What the user has done since the message before.</param>
/// <param name="Length">That of its text now.</param>
/// <param name="Whole">The text itself, once a message has gone missing.</param>
internal sealed record Typed(int Number, int Taken, IReadOnlyList<Splice> Splices, int Length, string? Whole = null);

/// <summary>A change from elsewhere. It holds only while the browser's last message is that of this number.</summary>
internal sealed record Offer(int After, IReadOnlyList<Splice> Splices);

/// <summary>
/// Keeps a browser's copy of a document in step with it. The browser never waits: a keystroke is merged into whatever the
/// document has become, and an offer that has crossed one is dropped and made anew.
/// </summary>
internal sealed class TextSync(Document document)
{
    private (int After, string Text)? _offered;
    private bool _isAwaitingAnswer;
    private string? _lastMade;

    public Document Document => document;

    /// <summary>The browser's, as of its last message.</summary>
    public string Text { get; private set; } = document.Text;

    /// <summary>The number of that message.</summary>
    public int Seen { get; private set; }

    /// <summary>Whether places in the document are places in the browser.</summary>
    public bool IsInStep => !_isAwaitingAnswer && Text == document.Text;

    /// <summary>False if it does not follow from the messages before, so that the whole text is needed.</summary>
    public bool Take(Typed typed)
    {
        string common = _offered is var (after, offered) && after == typed.Taken ? offered : Text;
        string? text = typed.Whole ?? (typed.Number == Seen + 1 ? Splice.Apply(common, typed.Splices) : null);
        if (text?.Length != typed.Length)
        {
            return false;
        }

        (Text, Seen, _offered, _isAwaitingAnswer) = (text, typed.Number, null, false);
        if (text != common)
        {
            // The browser has an undo of its own, so for other views a run of typing is one step.
            var mine = typed.Whole == null ? typed.Splices : Splice.Between(common, text);
            bool joinsLast = ReferenceEquals(document.Text, _lastMade);
            document.Edit(now => _lastMade = now == common ? text : Splice.Merge(common, mine, Splice.Between(common, now)), joinsLast);
        }

        return true;
    }

    /// <summary>What to send, if anything. The browser answers it with a message, whether it takes it or not.</summary>
    public Offer? NextOffer()
    {
        if (_isAwaitingAnswer || (_offered == null && Text == document.Text))
        {
            return null;
        }

        _offered ??= (Seen, document.Text);
        _isAwaitingAnswer = true;
        return new Offer(Seen, Splice.Between(Text, _offered.Value.Text));
    }

    /// <summary>The offer may not have arrived, so the same one is made again.</summary>
    public void Repeat() => _isAwaitingAnswer = false;
}
