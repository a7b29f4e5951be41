namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class ShellTests
{
    [Fact]
    public async Task A_download_starts_the_simulator_and_stop_stops_it()
    {
        await using var studio = await StudioPage.Open(TestProject.Of(("main.il", "LDI X0\nOUT Y0\n")));
        await studio.Download();
        await TestProject.Until(() => studio.Read("Y0") == "TRUE");

        await StudioPage.Button(studio.Page.GetByRole(AriaRole.Banner), "Stop").ClickAsync();
        await Expect(studio.State).ToHaveTextAsync("STOP");
    }
}
