namespace NanoPlc.Tests;

public class WatchTablesTests
{
    [Fact]
    public void A_file_keeps_its_remarks_through_each_change()
    {
        using var project = TestProject.Of(("oven.watch", "// zone 1\r\n  D0 AS HEX  // status\r\n\r\nD10 - D12\r\ngrid[1, 2]"));
        using var workspace = new Workspace(new ProjectFolder(project.Path));
        var tables = new WatchTables(workspace) { Chosen = "oven.watch" };
        var entries = WatchTables.Parse(tables.Text);
        Assert.Equal(
            [new(1, "D0", Radix.Hex), new(3, "D10 - D12", Radix.Decimal), new WatchEntry(4, "grid[1, 2]", Radix.Decimal)],
            entries
        );

        tables.SetRadix(entries[0], Radix.Binary);
        tables.Remove(entries[1]);
        tables.Remove(entries[1]);
        tables.Add("Y0");
        tables.Add("y0");

        Assert.Equal("// zone 1\r\n  D0 as binary  // status\r\n\r\ngrid[1, 2]\r\nY0\r\n", File.ReadAllText(project["oven.watch"]));
    }

    [Theory]
    [InlineData("INT#-2", Radix.Hex, "16#FFFE")]
    [InlineData("LINT#-1", Radix.Hex, "16#FFFFFFFFFFFFFFFF")]
    [InlineData("BYTE#37", Radix.Binary, "2#0010_0101")]
    [InlineData("REAL#1.5", Radix.Hex, "1.5")]
    [InlineData("TRUE", Radix.Binary, "TRUE")]
    public void A_radix_shows_all_the_bits_of_an_integer(string literal, Radix radix, string shown) =>
        Assert.Equal(shown, ValueText.Of(Literal.Parse(literal), radix));
}
