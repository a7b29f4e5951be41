namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public sealed class LadderPageTests
{
    internal static async Task<StudioPage> Open(string listing)
    {
        var studio = await StudioPage.Open(TestProject.Of(("main.il", listing)));
        await studio.Show("main.il");
        await Expect(studio.Page.Locator(".ladder[data-ready]")).ToBeVisibleAsync();
        await studio.Page.GetByLabel("Ladder entry").FocusAsync();
        return studio;
    }

    internal static string Rungs(int count) =>
        string.Concat(
            Enumerable
                .Range(0, count)
                .Select(at =>
                    (at % 4) switch
                    {
                        0 => $"// Station {at}\nLD X0\nOR M{at}\nANI X1\nOUT M{at}\n\n",
                        1 => $"LD SM0\nINC D{at}\n\n",
                        2 => $"LD>= D{at - 1} 0\nAND SM11\nOUT M{at}\n\n",
                        _ => $"LDI M{at - 3}\nAND SM12\nADD D{at - 2} 5 D{at}\nOUT M{at}\n\n",
                    }
                )
        );

    [Fact]
    public async Task A_typed_rung_lights_up_and_a_click_forces_its_contact()
    {
        await using var studio = await Open(string.Empty);
        var page = studio.Page;
        await page.Keyboard.TypeAsync("LD X0\nOR Y0\nANI X1\nOUT Y0\nTON T0 50\n");

        // A click on the wire picks the contact before it, and keeps the comment that was being typed.
        await Expect(Cell(page, "pin preset 50")).ToBeVisibleAsync();
        await studio.Button("Rung comment").ClickAsync();
        await page.Keyboard.TypeAsync("Belt");
        await Cell(page, "rung 1")
            .ClickAsync(
                new()
                {
                    Position = new() { X = 500, Y = 60 },
                }
            );
        await studio.Button("Coil").ClickAsync();
        await page.Keyboard.TypeAsync("Y1");
        await studio.Button("Put it in").ClickAsync();
        await Expect(Cell(page, "coil Y1")).ToBeVisibleAsync();
        await Cell(page, "pin preset 50").DblClickAsync();
        await page.Keyboard.TypeAsync("2\n");
        await Expect(Cell(page, "instruction TON T0 2")).ToBeVisibleAsync();
        Assert.Equal("// Belt\nLD X0\nOR Y0\nANI X1\nOUT Y0\nTON T0 2\nOUT Y1\n", studio.Server.Workspace.Open("main.il").Text);

        await studio.Download();
        await Expect(Cell(page, "coil Y0")).ToHaveAttributeAsync("data-power", "off");
        await studio.Button("value of X0").ClickAsync();
        await studio.Dialog.GetByLabel("New value").FillAsync("1");
        await StudioPage.Button(studio.Dialog, "Force").ClickAsync();
        await Expect(Cell(page, "coil Y0")).ToHaveAttributeAsync("data-power", "on");
        await Expect(studio.Button("value of X0")).ToContainClassAsync("forced");
        await Expect(studio.Button("value of T0:V").Locator("text")).Not.ToHaveTextAsync("0");
    }

    [Fact]
    public async Task A_long_ladder_draws_what_is_in_view_and_marks_an_error_where_it_is()
    {
        await using var studio = await Open($"{Rungs(1999)}// <b>last</b>\nLD Nobody\nOUT Y0\n");
        var page = studio.Page;
        await Expect(Cell(page, "rung 1")).ToBeVisibleAsync();
        Assert.InRange(await page.Locator(".rung").CountAsync(), 2, 25);

        await page.Keyboard.PressAsync("Control+f");
        await page.Keyboard.TypeAsync("2000\n");
        await Expect(Cell(page, "contact Nobody")).ToBeInViewportAsync();
        await Expect(Cell(page, "contact Nobody")).ToContainClassAsync("error");
        await Expect(Cell(page, "rung 2000")).ToContainTextAsync("<b>last</b>");
        await Expect(Cell(page, "rung 1")).ToHaveCountAsync(0);

        await studio.Button("Closed contact").ClickAsync();
        await page.Keyboard.TypeAsync("X7\n");
        await Cell(page, "contact Nobody").ClickAsync(new() { Button = MouseButton.Right });
        await page.GetByRole(AriaRole.Menuitem, new() { Name = "Delete Delete" }).ClickAsync();
        await TestProject.Until(() =>
            studio.Server.Workspace.Open("main.il").Text.EndsWith("</b>\nLDI X7\nOUT Y0\n", StringComparison.Ordinal)
        );
        await page.Keyboard.PressAsync("Control+z");
        await Expect(Cell(page, "contact Nobody")).ToBeVisibleAsync();
    }

    private static ILocator Cell(IPage page, string name) => page.GetByLabel(name, new() { Exact = true });
}
