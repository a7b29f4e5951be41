using System.Text.RegularExpressions;
using NanoPlc.Language;

namespace NanoPlc.Tests;

public class CompletionTests
{
    [Theory]
    [InlineData("IF delay.|", "IN,PT,Q,ET")]
    [InlineData("Y0 := delay.E| AND", "IN,PT,Q,ET")]
    [InlineData("tallies[i + batches[1].mode].|", "pulse,count,edge")]
    [InlineData("tallies[0].edge.|", "CLK,Q")]
    [InlineData("batches[Last].|", "weight,mode")]
    [InlineData("p^.|", "weight,mode")]
    [InlineData("state := Mode.|", "Idle,Filling")]
    [InlineData("gate := door#|", "Shut,Idle")]
    [InlineData("i := Main.|", "delay,state,gate,tallies,i,p,move")]
    [InlineData("i.|", "")]
    [InlineData("unknown.|", "")]
    [InlineData("// delay.|", "")]
    [InlineData("(* a (* b *) del| *)", "")]
    [InlineData("i := LEN('del|');", "")]
    [InlineData("i := 12|", "")]
    public void Only_these_can_follow(string body, string expected) =>
        Assert.Equal(expected, string.Join(',', Asked.InBody(body).Suggested));

    [Theory]
    [InlineData("delay(|", "IN := ,PT := ,Q => ,ET => ")]
    [InlineData("delay(IN := MAX(1, 2) > 0, |, Q => Y0);", "PT := ,ET => ")]
    [InlineData("delay(IN := X0,\n    P| := T#1s);", "PT,Q,ET")]
    [InlineData("tallies[i](|)", "pulse := ,count => ")]
    [InlineData("state := |", "Idle,Filling,state")]
    [InlineData("IF gate <> |", "Shut,Idle,gate")]
    [InlineData("CASE state OF\nIdle: CASE gate OF Shut: ; END_CASE;\n|\nEND_CASE;", "Idle,Filling,state")]
    [InlineData("move(Axis := |", "Feed,Lift")]
    [InlineData("move(Direction := |", "mcPositiveDirection,mcShortestWay,mcNegativeDirection,mcCurrentDirection,mcNoWrap")]
    public void What_fits_the_place_comes_first(string body, string expected) =>
        Assert.Equal(
            expected,
            string.Join(',', Asked.InBody(body).Suggestions.TakeWhile(item => item.Rank == 0).Select(item => item.Insert))
        );

    [Fact]
    public void A_statement_gets_what_is_in_scope_and_nothing_of_other_units()
    {
        var suggested = Asked.InBody("i := 1;\n|").Suggested;
        Assert.Superset(
            new HashSet<string>
            {
                "delay",
                "batches",
                "Start",
                "Feed",
                "Table",
                "Twice",
                "Filling",
                "LIMIT",
                "INT_TO_REAL",
                "SYS_SCANS",
                "END_IF",
            },
            suggested.ToHashSet()
        );
        Assert.Contains(suggested, text => text.StartsWith("IF ${1", StringComparison.Ordinal));
        Assert.DoesNotContain(suggested, text =>
            text is "edge" or "n" or "TON" or "WAIT" || text.StartsWith("__", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("PROGRAM P VAR t : | END_VAR END_PROGRAM", "INT,STRING,TON,Tally,Batch,MC_Power,MC_DIRECTION", "Twice,Start")]
    [InlineData("PROGRAM P VAR t : ARRAY[1..2] OF T|", "TIME,TON", "TO_INT")]
    [InlineData("PROGRAM P VAR\n sp|\nEND_VAR END_PROGRAM", "END_VAR", "Start,INT")]
    [InlineData("VAR_GLOBAL n : INT := L|; END_VAR", "Last", "END_IF")]
    [InlineData("PROGRAM P VAR t : TON := (|); END_VAR END_PROGRAM", "PT := ", "END_IF")]
    [InlineData("PROGRAM P IF X0 T|", "THEN,AND", "Start")]
    [InlineData("TEST 'a'\nAS|\nEND_TEST", "ASSERT,WAIT_UNTIL", "TON")]
    public void Each_kind_of_place_has_its_own(string text, string some, string none)
    {
        var suggested = Asked.In("main.st", text).Suggested;
        Assert.All(some.Split(','), expected => Assert.Contains(expected, suggested));
        Assert.Empty(suggested.Intersect(none.Split(',')));
    }

    [Theory]
    [InlineData("LD X0\nOUT Y0\nL|\n", "LDI,LD>=,DMOVP", "Start")]
    [InlineData("LD X0 ; a comment\nANI S|\nOUT Y0\n", "Start,Level,Feed", "SET,SQRT")]
    [InlineData("VAR t : TON; END_VAR\nLD t.|\nOUT Y0\n", "Q", "Start")]
    [InlineData("VAR t : TON; END_VAR\nLD X0\nOUT Y0\nCALL t IN := X0 |\n", "PT := ", "IN := ")]
    [InlineData("LD X0\nOUT Y0 ; St|\n", "", "Start,SET")]
    [InlineData("LD X0\nANDN X1\nST Y0\nJM|\n", "JMPCN,LIMIT", "Start,MPS")]
    public void A_list_gets_mnemonics_and_then_operands(string text, string some, string none)
    {
        var suggested = Asked.In("main.il", text).Suggested;
        Assert.All(some.Split(',', StringSplitOptions.RemoveEmptyEntries), expected => Assert.Contains(expected, suggested));
        Assert.Empty(suggested.Intersect(none.Split(',')));
    }

    [Fact]
    public void A_suggestion_has_its_type_and_its_comment_and_replaces_the_word_begun()
    {
        var asked = Asked.InBody("i := Lev|");
        var found = asked.Service.Complete(asked.File, asked.Offset);
        Assert.Equal(asked.Offset - 3, found.Start);
        Assert.Equal(
            ("INT at D0", "in mm"),
            found.Items.Where(item => item.Label == "Level").Select(item => (item.Detail, item.Help)).Single()
        );
    }

    [Fact]
    public void A_text_that_is_newer_than_the_compilation_is_seen()
    {
        const string Text = "PROGRAM Main VAR fresh : CTU; END_VAR fresh.";
        var service = Asked.InBody("|").Service.With("main.st", Text);
        Assert.Equal(["CU", "R", "PV", "Q", "CV"], service.Complete("main.st", Text.Length).Items.Select(item => item.Label));
    }

    [Fact]
    public void Of_too_many_names_those_with_the_letters_typed_are_kept()
    {
        string globals = $"VAR_GLOBAL {string.Concat(Enumerable.Range(0, 3000).Select(i => $"valve{i} : BOOL; "))}END_VAR";
        var asked = Asked.In("main.st", "PROGRAM P valve299| END_PROGRAM", ("many.st", globals));
        var found = asked.Service.Complete(asked.File, asked.Offset);
        Assert.True(found.IsPartial);
        Assert.Equal(11, found.Items.Count);
    }

    [Fact]
    public void Every_snippet_compiles_as_it_is_given()
    {
        static string Filled(IEnumerable<(string Label, string Text)> snippets) =>
            Regex.Replace(string.Join('\n', snippets.Select(snippet => snippet.Text)), @"\$\{\d:([^}]*)\}|\$\d", "$1");
        string[] texts =
        [
            .. Templates.Units.Select(unit => Filled([unit])),
            $"FUNCTION_BLOCK B\n{Filled(Templates.Sections)}\nVAR state, i : INT; END_VAR\n{Filled(Templates.Statements)}\nEND_FUNCTION_BLOCK",
            $"PROGRAM P\n{Filled(Templates.Chart)}\nEND_PROGRAM",
        ];
        Assert.All(texts, text =>
            Assert.DoesNotContain(Compilation.OfFiles([SourceFile.OfText("a.st", text)], true).Diagnostics, found => found.IsError)
        );
    }
}
