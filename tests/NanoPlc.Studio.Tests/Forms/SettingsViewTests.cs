using System.Text;

namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class SettingsViewTests
{
    [Fact]
    public async Task A_form_edits_plc_toml_in_place_and_shows_the_compilers_error_at_its_field()
    {
        const string Before = "# <b>A press</b>\r\n[PLC]\r\nPeriod = '20ms'   # slow\r\n";
        var project = TestProject.Of(("main.il", "LD X0\nOUT Y0\n"));
        await File.WriteAllTextAsync(project["plc.toml"], Before, Encoding.Unicode);
        await using var studio = await StudioPage.Open(project);
        ILocator Field(string label) => studio.Page.GetByLabel(label, new() { Exact = true });
        async Task Type(string label, string text)
        {
            await Field(label).FillAsync(text);
            await Field(label).PressAsync("Enter");
        }

        await studio.Show("PLC");
        await Type("Period", "500");
        await Expect(Field("Period")).ToHaveValueAsync("500ms");
        await Expect(studio.Page.Locator(".setting .problem")).ToContainTextAsync("must not be longer than the watchdog");
        await Type("Period", "5");
        await Expect(studio.Page.Locator(".setting .problem")).ToHaveCountAsync(0);

        await studio.Show("I/O map");
        await Field("Simulated as of X0").SelectOptionAsync("nc-button");

        await studio.Show("Axes");
        await studio.Button("Add axis").ClickAsync();
        await studio.Button("Stepper or pulse servo").ClickAsync();
        await Type("Name", "<img src=x>");
        await Expect(studio.Page.Locator(".forms h2")).ToHaveTextAsync("<img src=x>");
        await studio.Page.Keyboard.PressAsync("Control+z");
        await Expect(Field("Name")).ToHaveValueAsync("Axis1");
        await Field("Pulse output").FillAsync("Y1");
        await studio.Page.Keyboard.PressAsync("Control+s");

        const string After =
            "# <b>A press</b>\n[PLC]\nPeriod = \"5ms\"   # slow\n\n[input.X0]\nsimulate = \"nc-button\"\n\n[[axis]]\nname = \"Axis1\"\ndrive = \"pulse\"\npulse = \"Y1\"\n";
        await TestProject.Until(() => File.ReadAllText(project["plc.toml"]) != Before);
        Assert.Equal(
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(After.ReplaceLineEndings("\r\n"))],
            await File.ReadAllBytesAsync(project["plc.toml"])
        );
    }
}
