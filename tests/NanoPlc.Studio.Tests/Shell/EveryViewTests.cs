namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class EveryViewTests
{
    private const string Markup = "<img src=x onerror=alert(1)><b id=injected>";

    [Fact]
    public async Task Opening_and_saving_each_example_changes_no_byte()
    {
        // They take turns in one folder, as a new page with its editor costs more than all the rest.
        await using var studio = await StudioPage.Open(TestProject.Of());
        var workspace = studio.Server.Workspace;
        foreach (string example in Directory.GetDirectories(Repository.PathOf("examples")))
        {
            workspace.Files.ToList().ForEach(workspace.Delete);
            await Expect(studio.Page.Locator(".tab", new() { HasNotText = "I/O map" })).ToHaveCountAsync(0);
            Array.ForEach(Directory.GetFiles(studio.Folder.Path, "*", SearchOption.AllDirectories), File.Delete);
            TestProject.Copy(Path.GetFileName(example), studio.Folder);
            workspace.Refresh();
            await workspace.CurrentBuild();

            await Visit(studio, [.. workspace.Files, "I/O map"]);

            // The save is over once the download asks.
            await StudioPage.Button(studio.Page.GetByRole(AriaRole.Banner), "Download").ClickAsync();
            await StudioPage.Button(studio.Dialog, "Cancel").ClickAsync();
            Assert.Equal(Contents(example), Contents(studio.Folder.Path));
        }
    }

    [Fact]
    public async Task Names_and_comments_stay_text_in_every_view()
    {
        await using var studio = await StudioPage.Open(
            TestProject.Of(
                ("plc.toml", $"# {Markup}\n[[axis]]\nname = \"Feed\"\ndrive = \"virtual\"\n"),
                ("elements.csv", $"Element,Name,Comment\nX0,,{Markup}\nY0,Lamp,{Markup}\n"),
                ("a&amp;b.il", $"// {Markup}\nLD X0 // {Markup}\nOUT Y0\n"),
                (
                    "chart.st",
                    $"PROGRAM Main\nVAR s : STRING := '{Markup}'; (* {Markup} *)\nEND_VAR\n(* {Markup} *)\nINITIAL_STEP A: END_STEP\nTRANSITION FROM A TO A := s = '{Markup}'; END_TRANSITION\nEND_PROGRAM\n"
                )
            )
        );
        var page = studio.Page;
        await page.EvaluateAsync(
            "new MutationObserver(() => document.querySelector('#injected, img[src=x]') && console.error('markup')).observe(document, { subtree: true, childList: true })"
        );
        await studio.Download();
        await Expect(page.GetByRole(AriaRole.Main)).ToContainTextAsync(Markup);
        await Expect(page.GetByRole(AriaRole.Complementary)).ToContainTextAsync(Markup);
        await studio.Dock("Watch");
        await page.GetByLabel("Name to watch").FillAsync("Main.s");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByLabel("Value of Main.s")).ToHaveTextAsync($"'{Markup}'");

        await Visit(studio, [.. studio.Server.Workspace.Files, .. Views.Settings.Concat(Views.Tools).Select(view => view.Title)]);
    }

    private static List<(string, string)> Contents(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Order()
                .Select(file => (Path.GetRelativePath(folder, file), Convert.ToHexString(File.ReadAllBytes(file)))),
        ];

    /// <summary>Each entry of the sidebar, in each of its views.</summary>
    private static async Task Visit(StudioPage studio, IEnumerable<string> entries)
    {
        var main = studio.Page.GetByRole(AriaRole.Main);
        foreach (string entry in entries)
        {
            await studio.Show(entry);
            var workspace = studio.Server.Workspace;
            foreach (var view in workspace.Files.Contains(entry) ? FileViews.Of(workspace.Open(entry), workspace.Build) : [])
            {
                var way = StudioPage.Button(main.GetByRole(AriaRole.Group, new() { Name = "Show as" }), view.Title);
                await (await way.CountAsync() > 0 ? way.ClickAsync() : Task.CompletedTask);
                await Expect(main.Locator(view == Views.Text ? ".view-line" : $"section[aria-label={view.Title}] svg").First)
                    .ToBeAttachedAsync();
            }
        }
    }
}
