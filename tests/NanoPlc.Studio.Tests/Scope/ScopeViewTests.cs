namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class ScopeViewTests
{
    private const string Source =
        "VAR_GLOBAL n, twice : INT; END_VAR PROGRAM Main n := (n + 1) MOD 40; twice := 2 * n; M0 := n = 10; END_PROGRAM";

    [Fact]
    public async Task A_triggered_recording_is_measured_zoomed_and_exported()
    {
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", Source)));
        var page = studio.Page;
        ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true });
        async Task<string> Export(string button) =>
            await File.ReadAllTextAsync(
                await (await page.RunAndWaitForDownloadAsync(() => studio.Button(button).ClickAsync())).PathAsync()
            );

        await studio.Download();
        await studio.Show("Oscilloscope");
        await Field("Channel").FillAsync("n twice");
        await Field("Trigger").SelectOptionAsync("Rising");
        await Field("Trigger source").FillAsync("M0");
        await Field("Pre-trigger %").FillAsync("0");
        await Field("Samples").FillAsync("20");
        await studio.Button("Record").ClickAsync();
        await Expect(Field("Trace")).ToHaveTextAsync("20 samples");
        await Expect(page.Locator(".scope-wave")).ToHaveCountAsync(3);

        // The cursors are pushed to the first sample and the last, which have n = 10 and 29.
        await studio.Button("Cursors").ClickAsync();
        await Field("Cursor A").HoverAsync();
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(300, 300);
        await page.Mouse.UpAsync();
        await Field("Cursor B").PressAsync("Shift+ArrowRight");
        await Field("Cursor B").PressAsync("Shift+ArrowRight");
        await Expect(Field("Legend").GetByRole(AriaRole.Row).Nth(2).Locator(".number")).ToHaveTextAsync(["20", "58", "20", "58", "38"]);

        await Field("Waveforms").HoverAsync();
        await page.Mouse.WheelAsync(0, -300);
        await studio.Button("Show all").ClickAsync();
        await studio.Button("XY").ClickAsync();
        await Expect(Field("twice against n")).ToBeVisibleAsync();

        string[] rows = (await Export("Export CSV")).Split('\n');
        Assert.Equal(["time_ms,n,twice,M0", "0.000,10,20,1"], rows[..2]);
        Assert.EndsWith(",29,58,0", rows[20]);
        Assert.Contains(">twice</text>", await Export("Export SVG"));
    }
}
