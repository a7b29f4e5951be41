namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class PageTests
{
    [Fact]
    public async Task The_theme_follows_the_system_until_it_is_chosen()
    {
        await using var studio = await StudioPage.Open(TestProject.Of(("main.il", "LD X0\nOUT Y0\n")));
        var root = studio.Page.Locator("html");

        await studio.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(root).ToHaveCSSAsync("color-scheme", "dark");
        await studio.Button("Light or dark").ClickAsync();
        await Expect(root).ToHaveCSSAsync("color-scheme", "light");
        await studio.Page.ReloadAsync();
        await Expect(root).ToHaveCSSAsync("color-scheme", "light");
    }

    [Fact]
    public async Task A_page_that_has_lost_the_studio_says_so_and_comes_back()
    {
        using var project = TestProject.Of(("main.il", "LD X0\nOUT Y0\n"));
        using var server = StudioServer.Start(project.Path, 0, _ => { });
        using var cable = new Cable(server.Address.AbsoluteUri);
        await using var context = await Chromium.NewContext();
        var page = await context.NewPageAsync();
        List<string> errors = [];
        page.PageError += (_, error) => errors.Add(error);
        await page.GotoAsync($"{cable.Target.Replace("tcp", "http", StringComparison.Ordinal)}/{server.Address.Query}");
        await Expect(page.GetByLabel("contact X0")).ToBeVisibleAsync();

        cable.IsRefusing = true;
        cable.Cut();
        await Expect(page.GetByText("The page has lost the studio")).ToBeVisibleAsync();
        server.Workspace.Open("main.il").Edit("LD X1\nOUT Y0\n");
        cable.IsRefusing = false;

        await Expect(page.GetByText("The page has lost the studio")).ToBeHiddenAsync();
        await Expect(page.GetByLabel("contact X1")).ToBeVisibleAsync();

        // Blazor itself complains of what it could not send meanwhile.
        Assert.All(errors, error => Assert.Contains("Cannot send data", error, StringComparison.Ordinal));
    }
}
