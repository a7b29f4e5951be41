namespace NanoPlc.Tests;

[Collection(Chromium.Turns)]
public class CamEditorTests
{
    [Fact]
    public async Task A_point_is_dragged_and_typed_and_the_plots_follow()
    {
        const string Csv = "Master;Slave;Law\n// up\n0;0\n100;50;cycloid\n200;0;cycloid\n";
        var project = TestProject.Of(
            ("main.il", "LD X0\nOUT Y0\n"),
            ("plc.toml", "[[cam]]\nname = 'Lift'\nfile = 'lift.csv'\n"),
            ("lift.csv", Csv)
        );
        await using var studio = await StudioPage.Open(project);
        var (page, slave) = (studio.Page, studio.Page.GetByLabel("Slave of point 1"));
        ILocator Plot(string name) => page.GetByRole(AriaRole.Group, new() { Name = name });

        // A cycloid's velocity peaks at twice its mean.
        await studio.Show("Cams");
        await Expect(Plot("Velocity").Locator(".range")).ToHaveTextAsync("-1 to 1");
        await Expect(page.Locator(".cam-plots[data-attached]")).ToBeVisibleAsync();
        var (top, bottom) = ((await studio.Button("Point 1").BoundingBoxAsync())!, (await studio.Button("Point 0").BoundingBoxAsync())!);
        await studio.Button("Point 1").HoverAsync();
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(top.X + (top.Width / 2), (top.Y + bottom.Y + top.Height) / 2, new() { Steps = 3 });
        await page.Mouse.UpAsync();
        await TestProject.Until(() => studio.Server.Workspace.Open("lift.csv").Text != Csv);
        Assert.InRange(double.Parse(await slave.InputValueAsync(), null), 24, 26);

        await studio.Button("Undo").ClickAsync();
        await Expect(slave).ToHaveValueAsync("50");

        await slave.FillAsync("12.5");
        await slave.PressAsync("Enter");
        await page.GetByLabel("Law of point 2").SelectOptionAsync("line");
        await Expect(Plot("Velocity").Locator(".badge")).ToHaveTextAsync("Jump -0.125 at 100");
        await page.Keyboard.PressAsync("Control+s");
        await TestProject.Until(() => File.ReadAllText(project["lift.csv"]) != Csv);
        Assert.Equal("Master;Slave;Law\n// up\n0;0\n100;12,5;cycloid\n200;0;line\n", await File.ReadAllTextAsync(project["lift.csv"]));
    }
}
