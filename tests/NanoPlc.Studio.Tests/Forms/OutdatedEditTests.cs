namespace NanoPlc.Tests;

/// <summary>The second press of a double click is for the page as it was drawn before the first.</summary>
public class OutdatedEditTests
{
    private const string Toml = """
        [plc]
        period = '5ms'
        [[slave]]
        name = 'A'
        writes = [['0x2000', 1], ['0x2001', 2]]
        [[slave]]
        name = 'B'
        writes = [['0x2000', 1], ['0x2001', 2]]
        """;

    private readonly FormBook _book = new(new TomlText(Toml), new Compilation([], null), []);

    private SheetGrid Writes => _book.Sheet("A").Grids.Last();

    [Fact]
    public void A_second_press_removes_or_moves_nothing_more()
    {
        Func<TomlText, TomlText>[] presses =
        [
            _book.Sheet("A").Remove,
            _book.Sheet("B").Remove,
            toml => _book.Sheet("B").Move(toml, -1),
            toml => Writes.Remove(toml, Writes.Rows[0]),
        ];

        Assert.All(presses, press =>
        {
            var once = press(_book.Toml);
            Assert.Throws<FormatException>(() => press(once));
        });
        Assert.Throws<FormatException>(() => _book.Sheet("A").Move(_book.Toml, -1));
    }

    [Fact]
    public void A_second_press_adds_an_entry_with_a_name_of_its_own()
    {
        var slaves = _book.Chapters("ethercat")[^1];
        var (toml, entry) = slaves.Add(slaves.Add(_book.Toml, 0).Toml, 0);

        Assert.Equal("Slave2", toml.TextAt(entry["name"]));
    }

    [Fact]
    public void A_press_right_after_typing_counts()
    {
        var typed = _book.Slot("slave[0].alias").Write(_book.Toml, "7");

        Assert.Single(Writes.Remove(typed, Writes.Rows[0]).ListAt(Writes.Path));
    }

    [Fact]
    public void Nothing_lands_on_the_entry_that_has_taken_the_place_of_the_one_on_show()
    {
        var swapped = _book.Sheet("A").Move(_book.Toml, 1);

        Assert.False(_book.Slot("slave[0].alias").IsOf(swapped));
        Assert.Throws<FormatException>(() => Writes.Add(swapped, ["0x2002", "3"]));
        Assert.Equal(1, new FormBook(swapped, _book.Build, []).Chapters("ethercat")[^1].IndexOf("A", 0));
    }

    [Fact]
    public void A_cams_edit_is_only_for_the_points_that_were_drawn()
    {
        static CamDraft Cam(string points) => new(new TomlText($"[[cam]]\nname = 'C'\npoints = {points}"), TomlPath.Root["cam"][0], null);
        var drawn = Cam("[[0, 0], [9, 1]]");
        var change = new CamChange(drawn, 1, edits => edits.Set(1, CamRows.Slave, "2"));

        Assert.EndsWith("[[0, 0], [9, 2]]", change.MadeOn(drawn).Text, StringComparison.Ordinal);
        Assert.Throws<FormatException>(() => change.MadeOn(Cam("[[0, 0], [5, 1], [9, 1]]")));
    }
}
