namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class AxisPanelTests
{
    // The axis has no limits, so a jog that is not stopped never ends.
    private const string Settings = "[plc]\nwatchdog = '60s'\n[[axis]]\nname = 'Feed'\nmax-acceleration = 1000\n";
    private const string Source = "PROGRAM Main VAR power : MC_Power; END_VAR power(Axis := Feed, Enable := TRUE); END_PROGRAM";

    [Fact]
    public async Task A_jog_stops_on_release_anywhere_on_a_blur_in_another_view_and_when_the_page_closes()
    {
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", Source), ("plc.toml", Settings)));
        var (page, forwards) = (studio.Page, studio.Button("Jog forwards"));
        async Task Press()
        {
            await page.Mouse.UpAsync();
            await forwards.HoverAsync();
            await page.Mouse.DownAsync();
        }

        async Task PressKey()
        {
            await page.Keyboard.UpAsync("ArrowLeft");
            await forwards.FocusAsync();
            await page.Keyboard.DownAsync("ArrowLeft");
        }

        async Task Stops(Func<Task> press, string velocity, Func<Task> cause)
        {
            await Insist(studio, press, () => studio.Read("Feed.Velocity") == velocity);
            await cause();
            await TestProject.Until(() => studio.Read("Feed.State") == "mcStandstill");
        }

        await studio.Download();
        await studio.Show("Axis panel");
        await page.GetByLabel("Velocity", new() { Exact = true }).FillAsync("25");
        await Stops(Press, "25.0", async () =>
        {
            await page.Mouse.MoveAsync(5, 700);
            await page.Mouse.UpAsync();
        });
        await Stops(PressKey, "-25.0", () => page.Keyboard.UpAsync("ArrowLeft"));
        await Stops(Press, "25.0", () => page.EvaluateAsync("dispatchEvent(new Event('blur'))"));
        await Stops(Press, "25.0", () => StudioPage.Button(page.GetByRole(AriaRole.Navigation), "Recipes").DispatchEventAsync("click"));
        await page.Mouse.UpAsync();
        await studio.Show("Axis panel");
        await Stops(Press, "25.0", () => page.CloseAsync());
    }

    [Fact]
    public async Task A_real_PLC_asks_before_control_is_taken_and_before_homing_or_a_move()
    {
        using var plc = new SoftPlc();
        plc.Client.Download(SteppedPlc.Image(Source, Settings));
        plc.Client.Start();
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", Source), ("plc.toml", Settings)));
        await studio.Server.Connection.Connect(plc.Target);
        await studio.Show("Axis panel");
        async Task Answer(string order, string question, string answer)
        {
            await studio.Button(order).ClickAsync(new() { Force = true });
            await studio.Dialog.Filter(new() { HasText = question }).WaitForAsync(new() { Timeout = 5000 });
            await StudioPage.Button(studio.Dialog, answer).ClickAsync();
            await Expect(studio.Dialog).ToBeHiddenAsync();
        }

        await studio.Button("Take control").ClickAsync();
        await Expect(studio.Dialog).ToContainTextAsync("the machine may move");
        await StudioPage.Button(studio.Dialog, "Cancel").ClickAsync();
        await Expect(studio.Dialog).ToBeHiddenAsync();
        await Expect(studio.Button("Jog forwards")).ToBeDisabledAsync();

        await studio.Page.GetByLabel("Velocity", new() { Exact = true }).FillAsync("50");
        await studio.Page.GetByLabel("Position", new() { Exact = true }).FillAsync("12");
        await studio.Page.GetByLabel("Home position").FillAsync("7");
        await Insist(
            studio,
            async () =>
            {
                await Answer("Move to", "Move Feed to 12 at 50 units/s?", "Cancel");
                await Answer("Home", "Home Feed, and call its reference 7?", "Cancel");
            },
            () => true
        );
        Assert.Equal("0.0", plc.Read("Feed.Position"));
        await Insist(studio, () => Answer("Home", "Home Feed", "Home"), () => plc.Read("Feed.Position") == "7.0");
        await Insist(studio, () => Answer("Move to", "Move Feed", "Move"), () => plc.Read("Feed.Position") == "12.0");
    }

    /// <summary>On a busy computer the page is late, which rightly ends its control. So this takes it, and acts, until that has worked.</summary>
    private static async Task Insist(StudioPage studio, Func<Task> act, Func<bool> hasWorked)
    {
        for (int attempt = 0; attempt < 30; attempt++)
        {
            try
            {
                if (!await studio.Button("Give back").IsVisibleAsync())
                {
                    await studio.Button("Take control").ClickAsync(new() { Timeout = 5000 });
                    if (!studio.Server.Connection.Online.IsSimulator)
                    {
                        await StudioPage.Button(studio.Dialog, "Take").ClickAsync();
                    }

                    await studio.Button("Give back").WaitForAsync(new() { Timeout = 5000 });
                }

                await act();
                if (await Task.Run(() => SpinWait.SpinUntil(hasWorked, TimeSpan.FromSeconds(2))))
                {
                    return;
                }
            }
            catch (TimeoutException)
            {
                await studio.Page.Keyboard.PressAsync("Escape");
            }
        }

        Assert.Fail("the axis never did as it was told");
    }
}
