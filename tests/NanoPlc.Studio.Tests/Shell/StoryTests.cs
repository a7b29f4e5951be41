using NanoPlc.Cli;

namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class StoryTests
{
    [Fact]
    public async Task A_newcomer_draws_runs_changes_mends_and_traces_a_machine()
    {
        var project = new TempFolder();
        Assert.Equal(0, CommandLine.Run(["new", project.Path], new Streams(TextWriter.Null, TextWriter.Null)));
        await using var studio = await StudioPage.Open(project);

        await DrawStartAndStop(studio);
        await PressStart(studio);
        await ChangeTheTimer(studio);
        await FindAnError(studio);
        await RecordTheStop(studio);
    }

    private static ILocator Cell(StudioPage studio, string name) =>
        studio.Page.GetByRole(AriaRole.Group, new() { Name = name, Exact = true });

    private static async Task DrawStartAndStop(StudioPage studio)
    {
        await studio.Button("New file").ClickAsync();
        await studio.Dialog.GetByLabel("Name").FillAsync("pump.il");
        await studio.Page.Keyboard.PressAsync("Enter");
        await Expect(studio.Page.GetByLabel("Ladder entry")).ToBeFocusedAsync();

        const string Lines = "LD X2\nOR Y2\nANI X3\nOUT Y2\nLD Y2\nTON T0 30000\nLD T0\nOUT Y3\n";
        await studio.Page.Keyboard.TypeAsync(Lines);
        await Expect(Cell(studio, "coil Y3")).ToBeVisibleAsync();
        await studio.Download();

        Assert.Equal(
            Lines.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            File.ReadLines(studio.Folder["pump.il"]).Where(line => line.Length > 0)
        );
    }

    private static async Task PressStart(StudioPage studio)
    {
        await Expect(Cell(studio, "coil Y2")).ToHaveAttributeAsync("data-power", "off");
        var start = studio.Page.GetByLabel("Switch X2");
        await start.ClickAsync();
        await Expect(Cell(studio, "coil Y2")).ToHaveAttributeAsync("data-power", "on");
        await Expect(start).ToBeCheckedAsync();

        // The rung holds itself.
        await start.ClickAsync();
        await Expect(Cell(studio, "contact X2")).ToHaveAttributeAsync("data-power", "off");
        await Expect(Cell(studio, "coil Y2")).ToHaveAttributeAsync("data-power", "on");
    }

    private static async Task ChangeTheTimer(StudioPage studio)
    {
        await Expect(Cell(studio, "coil Y3")).ToHaveAttributeAsync("data-power", "off");
        await studio.Page.Locator("[data-pin]").Filter(new() { HasText = "30000" }).DblClickAsync();
        await Expect(studio.Page.GetByLabel("Ladder entry")).ToHaveValueAsync("30000");
        await studio.Page.Keyboard.TypeAsync("2\n");
        await StudioPage.Button(studio.Page.GetByRole(AriaRole.Banner), "Change online").ClickAsync();
        await Expect(studio.Dialog).ToContainTextAsync("All state carries over");
        await Expect(studio.Dialog.Locator(".old, .new")).ToContainTextAsync(["TON T0 30000", "TON T0 2"]);
        await StudioPage.Button(studio.Dialog, "Change online").ClickAsync();

        // A stop would have dropped Y2, and with it the timer.
        await Expect(Cell(studio, "coil Y3")).ToHaveAttributeAsync("data-power", "on");
    }

    private static async Task FindAnError(StudioPage studio)
    {
        var page = studio.Page;
        await studio.Show("main.st");
        await page.Locator(".view-line", new() { HasText = "blink.ET" }).ClickAsync();
        await page.Keyboard.PressAsync("End");
        await page.Keyboard.InsertTextAsync(" Lamp := Motr;");

        var marker = page.Locator(".squiggly-error");
        await Expect(marker).ToHaveCountAsync(1);
        await marker.HoverAsync(new() { Force = true });
        await Expect(page.Locator(".monaco-hover:visible")).ToContainTextAsync("Motr");
        await Expect(page.Locator(".monaco-hover:visible")).ToContainTextAsync("Motor");

        await StudioPage.Button(page.GetByRole(AriaRole.Banner), "Change online").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert).Filter(new() { HasText = "nothing was sent" })).ToBeVisibleAsync();
        await studio.Button("Dismiss").Last.ClickAsync();

        // The problem leads to the start of the word.
        await page.GetByRole(AriaRole.Button, new() { Name = "main.st:14" }).ClickAsync();
        await Expect(page.Locator(".monaco-editor.focused")).ToBeVisibleAsync();
        foreach (string key in (string[])["ArrowRight", "ArrowRight", "ArrowRight", "o", "Escape"])
        {
            await page.Keyboard.PressAsync(key);
        }

        await Expect(marker).ToHaveCountAsync(0);
        await Expect(page.GetByText("no errors and no warnings")).ToBeVisibleAsync();
    }

    private static async Task RecordTheStop(StudioPage studio)
    {
        var page = studio.Page;
        await studio.Show("Oscilloscope");
        await studio.Dock("I/O");
        await page.GetByLabel("Channel", new() { Exact = true }).FillAsync("Y2");
        await page.Keyboard.PressAsync("Enter");
        await page.GetByLabel("Trigger", new() { Exact = true }).SelectOptionAsync("Falling");
        await page.GetByLabel("Trigger source").FillAsync("Y2");
        await page.GetByLabel("Samples", new() { Exact = true }).FillAsync("40");
        await studio.Button("Record").ClickAsync();
        await Expect(page.GetByText("Waiting for the trigger").First).ToBeVisibleAsync();
        await page.GetByLabel("Switch X3").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Group, new() { Name = "Waveforms" })).ToBeVisibleAsync();

        var export = await page.RunAndWaitForDownloadAsync(() => studio.Button("Export CSV").ClickAsync());
        var levels = File.ReadLines(await export.PathAsync()).Skip(1).Select(line => line.Split(',')[^1]);
        Assert.Matches("^1+0+$", string.Concat(levels));
    }
}
