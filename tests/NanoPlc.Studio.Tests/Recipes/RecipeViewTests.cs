namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class RecipeViewTests
{
    private const string Source =
        "VAR_GLOBAL length : INT := 2400; speeds : ARRAY[1..2] OF REAL := [1.5, 2.25]; END_VAR PROGRAM Main END_PROGRAM";

    [Fact]
    public async Task A_recipe_is_made_from_names_edited_compared_and_loaded_into_a_real_PLC_after_a_question()
    {
        using var plc = new SoftPlc();
        plc.Client.Download(SteppedPlc.Image(Source));
        plc.Client.Start();
        await using var studio = await StudioPage.Open(TestProject.Of(("main.st", Source), ("cam.csv", "master,slave\n0,0\n")));
        ILocator Field(string label) => studio.Page.GetByLabel(label, new() { Exact = true });
        async Task Enter(ILocator field, string text)
        {
            await field.FillAsync(text);
            await field.PressAsync("Enter");
        }

        await studio.Server.Connection.Connect(plc.Target);
        await studio.Show("Recipes");
        await studio.Button("New recipe file").ClickAsync();
        await Enter(studio.Dialog.GetByRole(AriaRole.Textbox), "saw");
        await Expect(studio.Dialog).ToBeHiddenAsync();
        await Enter(Field("Names to add"), "length speeds");
        await Expect(Field("Comparison")).ToHaveTextAsync("The PLC has this recipe's values");

        await studio.Button("New recipe").ClickAsync();
        await Enter(studio.Dialog.GetByRole(AriaRole.Textbox), "<b>Pine");
        await Expect(studio.Dialog).ToBeHiddenAsync();
        await Enter(Field("length in <b>Pine"), "3000");
        await Expect(Field("Comparison")).ToHaveTextAsync("1 of 3 differs from the PLC");

        await studio.Button("Load into PLC").ClickAsync();
        await Expect(Field("Differences").GetByRole(AriaRole.Cell)).ToHaveTextAsync(["length", "2400", "3000"]);
        await Expect(studio.Dialog).ToContainTextAsync("the machine may move");
        await Expect(StudioPage.Button(studio.Dialog, "Cancel")).ToBeFocusedAsync();
        await studio.Page.Keyboard.PressAsync("Enter");
        await Expect(studio.Dialog).ToBeHiddenAsync();
        Assert.Equal("2400", plc.Read("length"));
        await studio.Button("Load into PLC").ClickAsync();
        await StudioPage.Button(studio.Dialog, "Load").ClickAsync();
        await TestProject.Until(() => plc.Read("length") == "3000");

        await studio.Page.GetByRole(AriaRole.Radio, new() { Name = "Value" }).CheckAsync();
        await Expect(Field("Comparison")).ToHaveTextAsync("1 of 3 differs from the PLC");
        await studio.Button("Save from PLC").ClickAsync();
        await Expect(studio.Page.GetByText("Saved 3 values as 'Value' in saw.csv")).ToBeVisibleAsync();
        Assert.Equal(
            "Name,Value,<b>Pine\r\nlength,3000,3000\r\nspeeds[1],1.5,1.5\r\nspeeds[2],2.25,2.25\r\n",
            await File.ReadAllTextAsync(studio.Folder["saw.csv"])
        );
    }
}
