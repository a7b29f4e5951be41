namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class RealPlcTests
{
    [Fact]
    public async Task All_that_can_move_a_real_machine_asks_first_and_the_status_bar_tells_the_truth()
    {
        using var plc = new SoftPlc();
        using var cable = new Cable(plc.Target);
        await using var studio = await StudioPage.Open(TestProject.Of(("main.il", "LD X0\nOUT Y0\nLD M0\nOUT Y1\n")));
        var (page, top) = (studio.Page, studio.Page.GetByRole(AriaRole.Banner));
        Task Answer(string button) =>
            StudioPage.Button(studio.Dialog.Filter(new() { HasText = "the machine may move" }), button).ClickAsync();

        // Enter must cancel, and the second try agrees.
        async Task AsksFirst(Func<Task> order, string button, Func<bool> isDone)
        {
            await order();
            await Expect(studio.Dialog).ToContainTextAsync("the machine may move");
            await Expect(StudioPage.Button(studio.Dialog, "Cancel")).ToBeFocusedAsync();
            await page.Keyboard.PressAsync("Enter");
            await Expect(studio.Dialog).ToBeHiddenAsync();
            Assert.False(isDone());
            await order();
            await Answer(button);
            await Expect(studio.Dialog).ToBeHiddenAsync();
            await TestProject.Until(isDone);
        }

        async Task EditValue(ILocator opener, string button)
        {
            await opener.ClickAsync();
            await StudioPage.Button(studio.Dialog, button).ClickAsync();
        }

        await StudioPage.Button(top, "Connect").ClickAsync();
        await studio.Dialog.GetByText("Real PLC").ClickAsync();
        await studio.Dialog.GetByLabel("Target").FillAsync(cable.Target);
        await StudioPage.Button(studio.Dialog, "Connect").ClickAsync();
        await Expect(studio.StatusBar).ToContainTextAsync(cable.Target);

        await AsksFirst(() => StudioPage.Button(top, "Download").ClickAsync(), "Download", () => plc.Client.Status().HasProgram);
        Assert.Equal(PlcState.Stop, plc.Client.Status().State);
        await AsksFirst(() => StudioPage.Button(top, "Run").ClickAsync(), "Start", () => plc.Client.Status().State == PlcState.Run);
        await Expect(studio.StatusBar).ToContainTextAsync(new System.Text.RegularExpressions.Regex(@"RUN\s*Scan [0-9.]+ ms"));
        await Expect(page.GetByRole(AriaRole.Switch)).ToHaveCountAsync(0);

        await AsksFirst(() => EditValue(studio.Button("Write or force X0"), "Force"), "Force", () => plc.Read("Y0") == "TRUE");
        await Expect(studio.StatusBar).ToContainTextAsync("1 force");
        await studio.Dock("Watch");
        await AsksFirst(() => studio.Button("Release X0").ClickAsync(), "Release", () => plc.Client.Status().Forces == 0);

        await page.GetByLabel("Name to watch").FillAsync("M0");
        await page.Keyboard.PressAsync("Enter");
        var value = page.GetByRole(AriaRole.Table).GetByLabel("Value of M0");
        await AsksFirst(() => EditValue(value, "Write"), "Write", () => plc.Read("Y1") == "TRUE");

        studio.Server.Workspace.Open("main.il").Edit("LD X0\nOUT Y0\nLDI M0\nOUT Y1\n");
        await Expect(studio.StatusBar).ToContainTextAsync("The PLC's program differs");
        await AsksFirst(() => StudioPage.Button(top, "Change online").ClickAsync(), "Change online", () => plc.Read("Y1") == "FALSE");

        cable.IsPulled = true;
        await Expect(studio.State).ToHaveTextAsync("CONNECTION LOST");
        await Expect(value).ToBeHiddenAsync();
        cable.IsPulled = false;
        await Expect(value).ToHaveTextAsync("TRUE");

        await StudioPage.Button(top, "Stop").ClickAsync();
        await Expect(studio.State).ToHaveTextAsync("STOP");
        Assert.Equal(PlcState.Stop, plc.Client.Status().State);
    }
}
