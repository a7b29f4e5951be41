namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class PanelTests
{
    [Fact]
    public async Task The_panels_and_tables_lead_from_a_switch_to_a_fault_and_its_line()
    {
        const string Program =
            "PROGRAM Main\nVAR a : ARRAY[0..3] OF INT; i : INT; END_VAR\nY0 := X0;\nY1 := X1;\na[i] := D0;\nEND_PROGRAM\n";
        await using var studio = await StudioPage.Open(
            TestProject.Of(("main.st", Program), ("plc.toml", "[input.X1]\nsimulate = \"button\"\n"))
        );
        var page = studio.Page;

        await studio.Show("Variables");
        await page.GetByLabel("New element").FillAsync("D0");
        await page.GetByLabel("New name").FillAsync("Level");
        await page.Keyboard.PressAsync("Enter");
        await page.GetByLabel("Initial of Level").FillAsync("250");
        await page.Keyboard.PressAsync("Control+s");
        await TestProject.Until(() =>
            File.ReadAllText(studio.Folder["elements.csv"]) == "Element,Name,Type,Initial,Comment\nD0,Level,,250,\n"
        );
        await studio.Download();
        await Expect(page.GetByLabel("Value of Level")).ToHaveTextAsync("250");

        await page.GetByLabel("Switch X0").ClickAsync();
        await Expect(page.GetByLabel("Y0 is on")).ToBeVisibleAsync();
        await page.GetByLabel("Press X1").HoverAsync();
        await page.Mouse.DownAsync();
        await Expect(page.GetByLabel("Y1 is on")).ToBeVisibleAsync();
        await page.Mouse.UpAsync();
        await Expect(page.GetByLabel("Y1 is off")).ToBeVisibleAsync();

        await studio.Button("Uses of Level").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Table, new() { Name = "Cross-reference" }).Locator("tbody tr"))
            .ToContainTextAsync(["main.st:5"]);

        await studio.Dock("Watch");
        await page.GetByLabel("Name to watch").FillAsync("Main.i");
        await page.Keyboard.PressAsync("Enter");
        await page.GetByLabel("Value of Main.i").ClickAsync();
        await page.GetByLabel("New value").FillAsync("70000");
        await page.Keyboard.PressAsync("Enter");
        await Expect(studio.Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("70000");
        await page.GetByLabel("New value").FillAsync("4");
        await page.Keyboard.PressAsync("Enter");
        await Expect(studio.State).ToHaveTextAsync("FAULT");

        await studio.Dock("Faults");
        await Expect(page.GetByRole(AriaRole.Table, new() { Name = "Fault log" })).ToContainTextAsync("subscript is out of range");
        await StudioPage.Button(page.GetByRole(AriaRole.Table, new() { Name = "Fault log" }), "main.st:5").ClickAsync();
        await Expect(page.Locator(".tab.active")).ToHaveTextAsync("main.st");
    }

    [Theory]
    [InlineData("a\nx\nb\nx\nc", 4)]
    [InlineData("new\na\nx\nb\nx\nc", 5)]
    [InlineData("b\nx\nc\na\nx", 2)]
    [InlineData("a\nb\nc", null)]
    public void A_fault_is_followed_to_its_line_in_an_edited_text(string edited, int? line)
    {
        var span = new SourceFile("main.st", "main.st", "a\nx\nb\nx\nc"u8.ToArray()).SpanAt(4, 1);

        Assert.Equal(
            line,
            new LoggedFault(new StoredFault(new PlcFault(FaultCode.BadIndex, 1, 1, 1), 0, null), span, false).PlaceIn(edited)?.Line
        );
    }
}
