namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class TabTests
{
    [Fact]
    public async Task Unsaved_changes_are_neither_hidden_by_closing_nor_lost_to_another_program()
    {
        const string Saved = "LD X0\nOUT Y0\n";
        await using var studio = await StudioPage.Open(TestProject.Of(("main.il", Saved)));
        var document = studio.Server.Workspace.Open("main.il");

        document.Edit("LD X1\nOUT Y0\n");
        await studio.Button("Close main.il").ClickAsync();
        await StudioPage.Button(studio.Dialog, "Discard").ClickAsync();
        await Expect(studio.Page.GetByText("Nothing is open")).ToBeVisibleAsync();
        Assert.Equal(Saved, document.Text);

        await studio.Show("main.il");
        document.Edit("LD X2\nOUT Y0\n");
        studio.Folder.Write("main.il", "LD X17\nOUT Y0\n");
        await studio.Button("Overwrite it").ClickAsync();
        await TestProject.Until(() => File.ReadAllText(studio.Folder["main.il"]) == "LD X2\nOUT Y0\n");

        File.Delete(studio.Folder["main.il"]);
        await Expect(studio.Page.GetByText("Nothing is open")).ToBeVisibleAsync();
    }
}
