namespace NanoPlc.Tests;

public class LiveNameTests
{
    [Theory]
    [InlineData("Y0 := start AND NOT delay.q;", "Y0 Start Main.delay.Q")]
    [InlineData("delay(IN := X0, PT := T#1s);", "X0 Main.delay.Q Main.delay.ET")]
    [InlineData("tallies[0](pulse := X0); tallies[1](); Y0 := X1;", "X0 Main.tallies[0].count Main.tallies[1].count Y0 X1")]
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
            asked.Live.Units("types.st").Single().Instances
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

    [Theory]
    [InlineData("", "LD X0\nDMOV V0 D2", "D2:D")]
    [InlineData("", "LD X0\nRMOV V0:R D2", "D2:R")]
    [InlineData("[plc]\nprofile = \"fx3u\"", "LD X0\nDMOV Z0 D2", "Z0 D2:D")]
    [InlineData("", "VAR t : TON; END_VAR\nLD X0\nCALL t IN := X1", "X1 main.t.Q main.t.ET")]
    public void A_ladders_operand_shows_no_other_value(string settings, string text, string expected) =>
        Assert.Equal(expected, NamesOf(Asked.In("main.il", text + "\n", ("plc.toml", settings)), "main.il", text.Split('\n').Length));

    [Theory]
    [InlineData("fill.il", "spare/fill.il", "fill.own - Line.own")]
    [InlineData("fill.il", "line.il", "fill.own - Line.own")]
    [InlineData("1-fill.il", "2-fill.il", "- - Line.own")]
    [InlineData("a.b.il", "a.il", "- a.own Line.own")]
    public void A_ladders_own_variable_is_never_that_of_another_program(string first, string second, string expected)
    {
        (string Name, string Text)[] files =
        [
            .. new[] { first, second }.Select((name, at) => (name, $"VAR own AT D{at} : INT; END_VAR\nLD X0\nINC own\n")),
            ("main.st", "PROGRAM Line VAR own AT D2 : INT; END_VAR\n\nown := 1; END_PROGRAM"),
        ];
        var build = Compilation.OfFiles([.. files.Select(file => SourceFile.OfText(file.Name, file.Text))]);
        var (service, resolver) = (Asked.LiveServiceOf(build), new NameResolver(new ImageFile(build.Image!).Symbols));
        var names = files.Select(file => service.LiveNames(file.Name, 3, 3, unit => unit.Instances[0]).SingleOrDefault()?.Pattern).ToList();

        Assert.Equal(expected, string.Join(' ', names.Select(name => name ?? "-")));
        Assert.All(names.Index().Where(name => name.Item != null), name =>
            Assert.Equal(name.Index, resolver.ResolveValue(name.Item!).Index)
        );
    }

    [Fact]
    public void A_body_shows_the_pulse_of_an_edge_input()
    {
        const string Text = """
            FUNCTION_BLOCK B VAR_INPUT go : BOOL R_EDGE; END_VAR
            Y0 := go; END_FUNCTION_BLOCK
            PROGRAM P VAR b : B; END_VAR b(go := TRUE); END_PROGRAM
            """;
        var (asked, plc) = (Asked.In("main.st", Text), new SteppedPlc(Text));
        plc.Pass(30);
        string ValuesOf(int line) => string.Join(' ', NamesOf(asked, "main.st", line).Split(' ').Select(plc.Read));
        Assert.Equal(("TRUE", "FALSE FALSE"), (ValuesOf(1), ValuesOf(2)));
    }

    [Fact]
    public void A_global_of_a_programs_name_does_not_answer_for_its_variables()
    {
        const string Text = """
            TYPE Motor : STRUCT speed : INT := 9; END_STRUCT; END_TYPE VAR_GLOBAL Pump : Motor; END_VAR
            PROGRAM Pump VAR speed : INT := 1; END_VAR
            speed := MIN(speed, Pump.speed); END_PROGRAM
            """;
        var names = NamesOf(Asked.In("main.st", Text), "main.st", 3).Split(' ');
        Assert.Equal("1 1 9", string.Join(' ', names.Select(new SteppedPlc(Text).Read)));
    }

    [Fact]
    public void The_words_of_a_chart_are_not_taken_for_variables()
    {
        const string Text = """
            PROGRAM P VAR n, step, from : INT; lamp : BOOL; END_VAR INITIAL_STEP A: END_STEP
            STEP B: lamp(N); END_STEP TRANSITION FROM A TO B := step > n; END_TRANSITION
            END_PROGRAM
            """;
        Assert.Equal("P.B.X P.lamp P.A.X P.B.X P.step P.n", NamesOf(Asked.In("main.st", Text), "main.st", 2));
    }

    // Every subscript is 7, and the last instance is chosen.
    private static string NamesOf(Asked asked, string file, int line) =>
        string.Join(' ', asked.Live.LiveNames(file, line, line, unit => unit.Instances[^1]).Select(name => name.NameWith(_ => 7)));
}
