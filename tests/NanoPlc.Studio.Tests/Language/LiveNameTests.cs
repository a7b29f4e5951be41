namespace NanoPlc.Tests;

public class LiveNameTests
{
    [Theory]
    [InlineData("Y0 := start AND NOT delay.q;", "Y0 Start Main.delay.Q")]
    [InlineData("delay(IN := X0, PT := T#1s);", "Main.delay.Q Main.delay.ET X0")]
    [InlineData("batches[Last].weight := batches[i].weight;", "batches[3].weight Main.i batches[7].weight")]
    [InlineData("D10:R := T0:V + TO_INT(D5.3 OR i.Last);", "D10:R T0:V D5.3 Main.i.3")]
    [InlineData("state := Mode.Idle; i := Last + Twice(n := Main.i);", "Main.state Main.i Main.i")]
    [InlineData("p^.weight := batches[i + 1].weight + Feed.Position;", "Main.i Feed.Position")]
    [InlineData("// X0", "")]
    public void A_line_names_its_values(string body, string expected) => Assert.Equal(expected, NamesOf(Asked.InBody(body), "main.st", 3));

    [Fact]
    public void A_block_is_read_through_the_instance_that_is_chosen()
    {
        const string Text = """
            FUNCTION_BLOCK Pair VAR both : ARRAY[1..2, 0..0] OF Tally; END_VAR END_FUNCTION_BLOCK
            VAR_GLOBAL spare : Tally; END_VAR
            PROGRAM Line VAR pair : Pair; END_VAR END_PROGRAM
            CONFIGURATION C PROGRAM Left : Line; PROGRAM Right : Line; END_CONFIGURATION
            """;
        var asked = Asked.In("main.st", Text);
        Assert.Equal(
            ["Left.pair.both[1,0]", "Left.pair.both[2,0]", "Right.pair.both[1,0]", "Right.pair.both[2,0]", "spare"],
            asked.Service.Units("types.st").Single().Instances
        );
        Assert.Equal("spare.count spare.count spare.edge.Q", NamesOf(asked, "types.st", 17));
    }

    [Fact]
    public void What_a_PLC_has_no_name_for_is_not_mistaken_for_something_else()
    {
        const string Text = """
            FUNCTION F : INT VAR_INPUT Level : INT; END_VAR F := Level + D1 + D2; END_FUNCTION
            FUNCTION_BLOCK B VAR_IN_OUT a : INT; END_VAR VAR_TEMP t : INT; END_VAR VAR own : INT; END_VAR t := a + own; END_FUNCTION_BLOCK
            PROGRAM P VAR b : B; D2 : INT; END_VAR b(a := D2); END_PROGRAM
            """;
        var asked = Asked.In("main.st", Text);
        Assert.Equal(("D1", "P.b.own P.b.own"), (NamesOf(asked, "main.st", 1), NamesOf(asked, "main.st", 2)));
    }

    [Fact]
    public void In_a_ladder_the_instruction_gives_the_width()
    {
        var asked = Asked.In("main.il", "LD T0\nTON T1 D9\nDMOV Level D2\nRADD D4 1.5 D6\n");
        Assert.Equal(["T0", "T1:V D9", "D0:D D2:D", "D4:R D6:R"], Enumerable.Range(1, 4).Select(line => NamesOf(asked, "main.il", line)));
    }

    [Fact]
    public void A_ladder_whose_file_is_no_name_gives_its_variables_bare_unless_a_global_would_answer() =>
        Assert.Equal("own", NamesOf(Asked.In("1-fill.il", "VAR own, Level : INT; END_VAR\nLD X0\nMOV own Level\n"), "1-fill.il", 3));

    // Every subscript is 7, and the last instance is chosen.
    private static string NamesOf(Asked asked, string file, int line) =>
        string.Join(' ', asked.Service.LiveNames(file, line, line, unit => unit.Instances[^1]).Select(name => name.NameWith(_ => 7)));
}
