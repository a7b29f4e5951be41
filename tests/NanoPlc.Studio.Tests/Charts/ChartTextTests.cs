using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

public class ChartTextTests
{
    private const string Tank = """
        // Waits for the operator
        INITIAL_STEP Idle: END_STEP
        TRANSITION FROM Idle TO Fill := start; END_TRANSITION // on the panel
        STEP Fill: (* the (* large *) valve *)
            Y0(N);
            Count(SD, T#2s);
        END_STEP
        TRANSITION FROM fill TO IDLE :
            LD level
            GT top
        END_TRANSITION
        ACTION Count:
            n := n + unknown; // part of the code
        END_ACTION
        // the end
        """;

    [Fact]
    public void Comments_stand_beside_what_they_are_about() =>
        Assert.Equal(
            ["Idle: Waits for the operator", "Fill: the (* large *) valve", ": the end", "Idle → Fill: start on the panel"],
            Drawn
                .Chart(Tank)
                .Parts.Where(part => part.Kind == "comment" || part.Name == "Idle → Fill")
                .OrderBy(part => part.Kind)
                .Select(part => $"{part.Name}: {part.Words()}")
        );

    [Fact]
    public void An_action_block_has_the_qualifiers_and_only_the_initial_step_has_two_outlines()
    {
        var scene = Drawn.Chart(Tank);
        Assert.Equal(["N Y0", "SD T#2s Count"], scene.All("action").Select(Drawn.Words));
        Assert.Equal([2, 1], scene.All("step").Select(step => step.Marks.OfType<SceneRect>().Count()));
    }

    [Fact]
    public void A_condition_in_instruction_list_shows_its_operands() =>
        Assert.Equal("LD level GT top level top", Drawn.Chart(Tank, Drawn.WithValues).Part("transition", "Fill → Idle").Words());

    [Theory]
    [InlineData(3, "Idle")]
    [InlineData(4, "Idle → Fill")]
    [InlineData(7, "SD T#2s Count")]
    [InlineData(8, "Fill")]
    [InlineData(11, "Fill → Idle")]
    [InlineData(14, "SD T#2s Count")]
    public void A_line_of_the_file_reveals_its_part(int line, string name) => Assert.Equal(name, Drawn.Chart(Tank).PartAt(line)?.Name);

    [Fact]
    public void Errors_mark_the_parts_that_have_them()
    {
        string body = Tank.Replace("TO IDLE", "TO Idel", StringComparison.Ordinal);
        Assert.Equal(["Idel"], Marked(body, "start : BOOL; level, top, n, unknown : INT;"));
        Assert.Equal(["Idle → Fill", "SD T#2s Count"], Marked(Tank, "level, top, n : INT;"));
    }

    [Theory]
    [InlineData("main.st", "PROGRAM Main VAR my_step : INT; END_VAR my_step := 1; END_PROGRAM", "Text")]
    [InlineData("main.ST", "program Main initial_step A: end_step end_program", "Text Chart")]
    [InlineData("plc.xml", "<project><types>", "Text")]
    [InlineData("plc.xml", "<pou name='A' pouType='program'><body><ST>x := 1;</ST></body></pou>", "Text")]
    [InlineData("plc.xml", "<pou name='A' pouType='program'><body><FBD/></body></pou>", "Text")]
    [InlineData("plc.xml", "<pou name='A' pouType='program'><body><ST>INITIAL_STEP A: END_STEP</ST></body></pou>", "Chart Text")]
    [InlineData("plc.xml", "<pou name='A' pouType='program'><body><SFC><step name='B'/></SFC></body></pou>", "Chart Text")]
    [InlineData("plc.xml", "<pou name='A' pouType='program'><body><FBD><block typeName='B'/></FBD></body></pou>", "Diagram Text")]
    public void A_view_is_offered_only_where_there_is_something_to_draw(string name, string text, string views)
    {
        using var folder = TestProject.Of((name, text));
        using var workspace = new Workspace(new ProjectFolder(folder.Path));
        Assert.Equal(views, string.Join(' ', FileViews.Of(workspace.Open(name), workspace.Build).Select(view => view.Title)));
    }

    [Fact]
    public void A_drawn_chart_shows_conditions_and_actions_of_every_kind()
    {
        string chart = Sfc(
            Rail,
            Step(2, "", "Idle", "<documentation>at rest</documentation>"),
            Transition(3, "2", "level < 5"),
            Step(4, "3", "Fill"),
            Actions(5, "4", "n := n + 1;", "Pump", $"<action qualifier='P'><inline>{Fbd(In(1, "a"), Out(2, "1", "b"))}</inline></action>"),
            Transition(6, "4", "<reference name='Full'/>"),
            Step(7, "6", "Wait"),
            Contact(8, "1", "a"),
            Contact(9, "1", "b", "negated='true'"),
            Contact(10, "8 9", "c"),
            Transition(11, "7", From("10")),
            Jump(12, "11", "Idle")
        );
        string parts =
            Named("action", ("Pump", Ld(Coil(2, "1", "a")))) + Named("transition", ("Full", Fbd(In(1, "a"), Out(2, "1", "Full"))));
        var drawings = FileDrawings.In("plc.xml", Project(MainPou("a b c", chart, parts)));
        Assert.Equal(
            ["Main SFC", "Main, conditions LD", "Main, action 3 FBD", "Main.Pump LD", "Main.Full FBD"],
            drawings.Select(drawing => $"{drawing.Name} {drawing.Language}")
        );

        var scene = drawings[0].Draw(new());
        Assert.Equal(
            ["Fill > Wait : Full", "Idle > Fill : level < 5", "Wait > Idle : (a OR NOT b) AND c"],
            new ChartEye(scene).Transitions()
        );
        Assert.Equal(["N n := n + 1;", "N Pump", "P drawn in FBD"], scene.All("action").Select(Drawn.Words));
        Assert.Equal("at rest", scene.Part("comment", "Idle").Words());
        Assert.Equal(
            ["Main.Pump", "Main, action 3", "Main.Full", "Main, conditions"],
            scene.Parts.Where(part => part.Opens != null).Select(part => drawings.Last(drawing => drawing.Extent == part.Opens).Name)
        );
        Assert.Equal("Wait → Idle", Assert.Single(drawings[1].Draw(new()).All("coil")).Name);
    }

    private static List<string> Marked(string body, string variables)
    {
        string text = $"PROGRAM Main VAR {variables} END_VAR\n{body}\nEND_PROGRAM";
        using var folder = TestProject.Of(("main.st", text));
        var errors = Compilation.OfPath(folder.Path).Diagnostics.Where(problem => problem.IsError);
        return [.. FileDrawings.In("main.st", text)[0].Draw(new()).Assign(errors).Select(group => group.Key.Name)];
    }
}
