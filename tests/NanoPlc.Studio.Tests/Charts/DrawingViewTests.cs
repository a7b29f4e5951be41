using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class DrawingViewTests
{
    [Fact]
    public async Task A_chart_lights_its_active_step_follows_it_and_shows_no_values_of_another_text()
    {
        string steps = string.Concat(
            Enumerable.Range(1, 60).Select(n => $"STEP S{n}: END_STEP TRANSITION FROM S{n} TO S{n + 1} := TRUE; END_TRANSITION\n")
        );
        string text =
            $"PROGRAM Main VAR go : BOOL; END_VAR\nINITIAL_STEP Idle: END_STEP // <b>rest</b>\nTRANSITION FROM Idle TO S1 := go; END_TRANSITION\n{steps}STEP S61: Y0(N); END_STEP\nEND_PROGRAM\n";
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", text)));
        await studio.Show("main.st");
        await studio.Button("Chart").ClickAsync();
        await Expect(studio.Page.GetByText("<b>rest</b>", new() { Exact = true })).ToBeVisibleAsync();
        await studio.Download();
        await Expect(Part(studio, "step Idle, active")).ToBeInViewportAsync();
        await Expect(Part(studio, "step S61")).ToHaveCountAsync(0);

        await studio.Button("Follow").ClickAsync();
        await Write(studio, "Main.go = FALSE", "TRUE", "Write");
        await Expect(Part(studio, "step S61, active")).ToBeInViewportAsync();
        await Expect(Part(studio, "action N Y0, active")).ToBeVisibleAsync();

        studio.Server.Workspace.Open("main.st").Edit(text.Replace("Y0(N)", "nobody(N)", StringComparison.Ordinal));
        await Expect(studio.Page.Locator(".drawing .has-error")).ToHaveAttributeAsync("data-name", "N nobody");
        await Expect(studio.Page.Locator(".drawing :is(.on, .shown)")).ToHaveCountAsync(0);

        await studio.Page.Locator(".drawing").EvaluateAsync("sheet => sheet.scrollTo(0, 0)");
        await Expect(Part(studio, "step Idle")).ToBeInViewportAsync();
        await studio.Dock("Problems");
        await studio.Page.GetByRole(AriaRole.Region, new() { Name = "Problems" }).GetByText("'nobody' is not").ClickAsync();
        await Expect(studio.Page.Locator(".drawing .marked")).ToBeInViewportAsync();
        await Part(studio, "step S61").DblClickAsync();
        await Expect(studio.Button("Text")).ToHaveAttributeAsync("aria-pressed", "true");
    }

    [Fact]
    public async Task A_diagram_lights_its_wires_and_a_click_on_a_value_forces_it()
    {
        string other = Pou("Other", "program", List("localVars", "x"), Ld(Coil(2, "1", "x")));
        string main = MainPou("a q", Fbd(In(1, "X0"), Block(2, "NOT", "IN=1"), Out(3, "2.OUT", "q")));
        await using var studio = await StudioPage.Open(TestProject.Of(("plc.xml", Project(other + main))));
        await studio.Show("plc.xml");
        await studio.Page.GetByRole(AriaRole.Combobox, new() { Name = "Drawing" }).SelectOptionAsync("Main");
        await studio.Download();
        await Expect(studio.Button("Main.q = TRUE")).ToBeVisibleAsync();
        string? lit = await studio.Page.Locator(".wire.on path").GetAttributeAsync("d");

        await Write(studio, "X0 = FALSE", "TRUE", "Force");
        await Expect(studio.Button("X0 = TRUE, forced")).ToBeVisibleAsync();
        await Expect(studio.Button("Main.q = FALSE")).ToBeVisibleAsync();
        await Expect(studio.Page.Locator(".wire.off path")).ToHaveAttributeAsync("d", lit!);

        await studio.Button("Zoom in").ClickAsync();
        await Expect(studio.Button("Full size")).ToHaveTextAsync("125%");
    }

    private static ILocator Part(StudioPage studio, string label) =>
        studio.Page.GetByRole(AriaRole.Img, new() { Name = label, Exact = true });

    private static async Task Write(StudioPage studio, string shown, string value, string button)
    {
        await studio.Button(shown).ClickAsync();
        await studio.Dialog.GetByLabel("New value").FillAsync(value);
        await StudioPage.Button(studio.Dialog, button).ClickAsync();
    }
}
