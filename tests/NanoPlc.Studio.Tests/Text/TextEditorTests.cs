using System.Text;

namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class TextEditorTests
{
    private const string Editor = "monaco.editor.getEditors()[0]";

    [Fact]
    public async Task Typing_gets_markers_and_help_and_a_save_at_once_changes_only_what_was_typed()
    {
        const string Text = "PROGRAM Main\r\nVAR delay : TON; END_VAR  \r\n\t// Größe \u2028\r\ndelay(IN := Start);\r\nEND_PROGRAM";
        const string Comment = "<img src=x> ![a](x.png) [b](command:x) www.example.com";
        var project = TestProject.Of(("elements.csv", $"Element,Name,Comment\nX0,Start,{Comment}\n"));
        File.WriteAllText(project["main.st"], Text, Encoding.Unicode);
        await using var studio = await StudioPage.Open(project);
        var (page, keys) = (studio.Page, studio.Page.Keyboard);

        await MoveTo(page, 4, 15);
        foreach (var (word, colour) in new[] { ("END_VAR", "keyword"), ("TON", "type"), ("Größe", "comment"), ("Start", "text") })
        {
            string wanted = await page.EvaluateAsync<string>(
                "name => Object.assign(new Option().style, { color: getComputedStyle(document.body).getPropertyValue(name) }).color",
                $"--{colour}"
            );
            await Expect(page.Locator(".view-line span span", new() { HasText = word })).ToHaveCSSAsync("color", wanted);
        }

        await page.EvaluateAsync($"{Editor}.trigger('test', 'editor.action.showHover')");
        var hover = page.Locator(".monaco-hover:visible");
        await Expect(hover).ToContainTextAsync(Comment);
        await Expect(hover.Locator("img, a")).ToHaveCountAsync(0);

        await keys.PressAsync("End");
        await keys.TypeAsync("\nY0 := del");
        await Expect(page.Locator(".suggest-widget.visible")).ToContainTextAsync("delay");
        await Expect(page.Locator(".suggest-widget .focused")).ToHaveCountAsync(0);
        await keys.PressAsync("Tab");
        await keys.TypeAsync(".E");
        await Expect(page.Locator(".suggest-widget .focused")).ToContainTextAsync("ET");
        await keys.PressAsync("Tab");
        await keys.TypeAsync(";");
        await Expect(page.Locator(".squiggly-error")).ToHaveCountAsync(1);

        // The cursor and the undo history outlast a visit to another file, and a change from elsewhere moves neither.
        await MoveTo(page, 4, 15);
        await keys.PressAsync("F12");
        await Expect(page.Locator(".view-lines")).ToContainTextAsync("Element,Name");
        await studio.Show("main.st");
        await Expect(page.Locator(".view-lines")).ToContainTextAsync("delay.ET;");
        Assert.Equal("(4,15)", await page.EvaluateAsync<string>($"`${{{Editor}.getPosition()}}`"));
        await keys.PressAsync("Control+z");
        await Expect(page.Locator(".view-lines")).Not.ToContainTextAsync("delay.ET;");
        studio.Server.Workspace.Open("main.st").Edit(text => "// from a form\n" + text);
        await keys.PressAsync("End");
        await keys.TypeAsync(" > T#1s;");
        await keys.PressAsync("Control+s");

        string expected =
            "// from a form\r\n" + Text.Replace("END_PROGRAM", "Y0 := delay.ET > T#1s;\r\nEND_PROGRAM", StringComparison.Ordinal);
        await TestProject.Until(() => File.ReadAllText(project["main.st"]) != Text);
        Assert.Equal([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(expected)], File.ReadAllBytes(project["main.st"]));
        await Expect(page.Locator(".view-lines")).ToContainTextAsync("from a form");
        await Expect(page.Locator(".squiggly-error")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Online_it_shows_values_pauses_in_the_instance_that_was_called_and_steps()
    {
        const string Text = """
            FUNCTION_BLOCK Doubler
            VAR_INPUT n : INT; END_VAR
            VAR_OUTPUT twice : INT; END_VAR
            twice := n * 2;
            END_FUNCTION_BLOCK
            PROGRAM Main
            VAR all : ARRAY[1..2] OF Doubler; i : INT := 2; END_VAR
            all[i](n := D0);
            D1 := all[2].twice;
            END_PROGRAM
            """;
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", Text)));
        var page = studio.Page;
        ILocator ValuesOf(string line) => page.Locator(".view-line", new() { HasText = line }).Locator(".text-value");
        await studio.Download();

        await ValuesOf("D0").Nth(1).ClickAsync();
        await studio.Dialog.GetByLabel("New value").FillAsync("21");
        await StudioPage.Button(studio.Dialog, "Write").ClickAsync();
        await Expect(ValuesOf("D1")).ToHaveTextAsync(["42", "42"]);
        await Expect(ValuesOf("* 2")).ToHaveTextAsync(["0", "0"]);

        var line = (await page.Locator(".view-line", new() { HasText = "* 2" }).BoundingBoxAsync())!;
        await page.Mouse.ClickAsync((await page.Locator(".text-host").BoundingBoxAsync())!.X + 8, line.Y + 8);
        var stack = page.GetByRole(AriaRole.List, new() { Name = "Call stack" }).GetByRole(AriaRole.Button);
        await Expect(stack).ToHaveTextAsync(["main.st:4", "main.st:8"]);
        await Expect(page.Locator(".text-breakpoint.text-arrow")).ToHaveCountAsync(1);
        await Expect(page.GetByLabel("Instance of Doubler")).ToHaveValueAsync("Main.all[2]");
        await Expect(ValuesOf("* 2")).ToHaveTextAsync(["42", "21"]);

        await page.Keyboard.PressAsync("F10");
        await Expect(stack).ToHaveTextAsync(["main.st:9"]);
        await studio.Button("Leave").ClickAsync();
        await Expect(studio.State).ToHaveTextAsync("STOP");

        await MoveTo(page, 1, 1);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByText("Not live")).ToBeVisibleAsync();
        await Expect(page.Locator(".text-value")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Two_pages_share_a_large_file_whose_first_character_Monaco_would_drop()
    {
        string text = $"\uFEFFPROGRAM Main\n{string.Concat(Enumerable.Repeat("D0 := D0 + 1; // 😀\n", 5000))}END_PROGRAM\n";
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", "\uFEFF" + text)));
        var other = await studio.NewPage();
        await Task.WhenAll(MoveTo(studio.Page, 2, 1), MoveTo(other, 5001, 1));
        await Task.WhenAll(studio.Page.Keyboard.TypeAsync("D1 := 1; "), other.Keyboard.TypeAsync("D2 := 2; "));

        string expected = text.Insert(text.LastIndexOf("D0 :=", StringComparison.Ordinal), "D2 := 2; ")
            .Replace("Main\n", "Main\nD1 := 1; ");
        await TestProject.Until(() => studio.Server.Workspace.Open("main.st").Text == expected);
        foreach (var page in new[] { studio.Page, other })
        {
            await page.WaitForFunctionAsync($"text => {Editor}.getModel().getValue() === text", expected, new() { PollingInterval = 100 });
        }
    }

    private static async Task MoveTo(IPage page, int line, int column)
    {
        await Expect(page.Locator(".view-lines")).ToContainTextAsync("PROGRAM");
        await page.EvaluateAsync($"{Editor}.setPosition({{ lineNumber: {line}, column: {column} }}); {Editor}.focus()");
    }
}
