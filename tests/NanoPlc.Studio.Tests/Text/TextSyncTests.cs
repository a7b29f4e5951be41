namespace NanoPlc.Tests;

public class TextSyncTests
{
    [Fact]
    public void A_keystroke_that_crosses_a_change_on_disk_stays_where_it_was_typed()
    {
        using var folder = TestProject.Of(("a.st", "one\ntwo\nthree\n"));
        using var workspace = new Workspace(new ProjectFolder(folder.Path));
        var browser = new Browser(workspace.Open("a.st"));
        folder.Write("a.st", "zero\none\ntwo\nthree!\n");
        workspace.Refresh();
        browser.Offer();
        browser.Type(new Splice("one\ntw".Length, 0, "i"));
        browser.Settle();
        Assert.Equal(("zero\none\ntwio\nthree!\n", "zero\none\ntwio\nthree!\n"), (workspace.Open("a.st").Text, browser.Text));
    }

    [Fact]
    public void A_change_within_a_character_of_two_units_takes_both() =>
        Assert.Equal([new Splice(1, 2, "😁")], Splice.Between("a😀b", "a😁b"));

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(2, 5)]
    [InlineData(1, int.MaxValue)]
    public void An_edit_that_does_not_fit_changes_nothing(int start, int length)
    {
        using var folder = TestProject.Of(("a.st", "abc"));
        using var workspace = new Workspace(new ProjectFolder(folder.Path));
        Assert.False(new TextSync(workspace.Open("a.st")).Take(new Typed(1, -1, [new Splice(start, length, "x")], 4)));
        Assert.Equal("abc", workspace.Open("a.st").Text);
    }

    // Each letter that is typed is a new one, so a lost keystroke shows.
    [Fact]
    public void Two_pages_and_a_form_lose_no_letter_however_messages_are_delayed_or_lost()
    {
        using var folder = TestProject.Of(("a.txt", string.Empty));
        using var workspace = new Workspace(new ProjectFolder(folder.Path));
        var document = workspace.Open("a.txt");
        for (int seed = 0; seed < 300; seed++)
        {
            document.Edit("a\nb\nc\nd\n");
            var random = new Random(seed);
            Browser[] pages = [new(document), new(document)];
            List<char> typed = [.. "abcd"];
            for (int step = 0; step < 60; step++)
            {
                var page = random.Pick(pages);
                string Fresh()
                {
                    typed.Add((char)(0x4E00 + step));
                    return $"{typed[^1]}{random.Pick("", "\n")}";
                }

                random.Pick<Action>(
                    () => page.Type(new Splice(random.Next(page.Text.Length + 1), 0, Fresh())),
                    () => document.Edit(document.Text.Insert(random.Next(document.Text.Length + 1), Fresh())),
                    () => page.Deliver(isLost: random.Next(8) == 0),
                    () => page.Deliver(),
                    () => page.Receive(isLost: random.Next(8) == 0),
                    page.Offer
                )();
            }

            Array.ForEach([.. pages, .. pages], page => page.Settle());
            Assert.All(pages, page => Assert.Equal(document.Text, page.Text));
            Assert.Empty(typed.Except(document.Text));
        }
    }

    /// <summary>What files.js does, with the wire between it and the studio.</summary>
    private sealed class Browser(Document document)
    {
        private readonly TextSync _sync = new(document);
        private readonly Queue<Typed> _up = [];
        private readonly Queue<Offer> _down = [];
        private int _sent;
        private int _taken = -1;

        public string Text { get; private set; } = document.Text;

        public void Type(Splice splice)
        {
            Text = Text.Remove(splice.Start, splice.Length).Insert(splice.Start, splice.Text);
            Send([splice]);
        }

        public void Offer()
        {
            if (_sync.NextOffer() is { } offer)
            {
                _down.Enqueue(offer);
            }
        }

        public void Deliver(bool isLost = false)
        {
            if (_up.TryDequeue(out var typed) && !isLost && !_sync.Take(typed) && typed.Number == _sent)
            {
                Send([], Text);
            }
        }

        public void Receive(bool isLost = false)
        {
            if (_down.TryDequeue(out var offer) && isLost)
            {
                _sync.Repeat();
            }
            else if (offer?.After == _sent)
            {
                (Text, _taken) = (Splice.Apply(Text, offer.Splices)!, offer.After);
                Send([]);
            }
        }

        public void Settle()
        {
            Send([]);
            while (_up.Count + _down.Count > 0)
            {
                Deliver();
                Receive();
                Offer();
            }
        }

        private void Send(Splice[] splices, string? whole = null) => _up.Enqueue(new Typed(++_sent, _taken, splices, Text.Length, whole));
    }
}
