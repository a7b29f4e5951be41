namespace NanoPlc.Tests;

public sealed class LadderEditTests
{
    private const string Two = "LD X0 / AND X1 / OUT Y0 /  / LD X2 / OUT Y2 / ";

    [Theory]
    [InlineData("", "LD X0 | OR Y0 | ANI X1 | OUT Y0", "LD X0 / OR Y0 / ANI X1 / OUT Y0 / ")]
    [InlineData(
        "",
        "ld x0 | out y0 | ton t0 k50 | LD T0 | MOV D0, D1 ; copy",
        "LD X0 / OUT Y0 / TON T0 K50 /  / LD T0 / MOV D0 D1 // copy / "
    )]
    [InlineData("", "LD X0 | AND X1 | LD X2 | AND X3 | ORB | OUT Y0", "LD X0 / AND X1 / LD X2 / AND X3 / ORB / OUT Y0 / ")]
    [InlineData(
        "",
        "LD X0 | MPS | AND X1 | OUT Y0 | MPP | AND >= D0 5 | OUT Y1",
        "LD X0 / MPS / AND X1 / OUT Y0 / MPP / AND>= D0 5 / OUT Y1 / "
    )]
    [InlineData("", "; Start | LD X0 | OUT Y0 | // Next | LD X1 | SET Y1", "// Start / LD X0 / OUT Y0 /  / // Next / LD X1 / SET Y1 / ")]
    [InlineData(
        "",
        "STL S0 | OUT Y0 | LD X0 | SET S1 | STL S1 | STL S2 | RET",
        "STL S0 / OUT Y0 /  / LD X0 / SET S1 /  / STL S1 / STL S2 /  / RET / "
    )]
    [InlineData("", "LD X0 | TON | T0 | T#2s", "LD X0 / TON T0 T#2s / ")]
    [InlineData("", "[Tool] OUT Y0 | [Home] | X0", "LD X0 / OUT Y0 / ")]
    [InlineData("", "[Tool] AND X0 | [Tool] OUT Y0 | [Tool] OR Y0 | [Tool] ANI X1", "LD X0 / OR Y0 / ANI X1 / OUT Y0 / ")]
    [InlineData("// New / ", "LD X0", "// New /  / LD X0 / OUT ? / ")]
    [InlineData("LD X0 / OUT Y0 / END", "[Ctrl+End] | [ArrowUp] | LD X1 | OUT Y1", "LD X0 / OUT Y0 /  / LD X1 / OUT Y1 / END")]
    [InlineData("", "SBR Sum | VAR_INPUT a : INT | LD SM0 | INC D0", "SBR Sum / VAR_INPUT a : INT; END_VAR / LD SM0 / INC D0 / SRET / ")]
    [InlineData(
        "LD X0 / OUT ? / ",
        "CALL TON | [Build] | [ArrowDown] | RUNG | [ArrowDown] | [ArrowDown] | Y0",
        "VAR TON_1 : TON; END_VAR / LD X0 / CALL TON_1 IN := RUNG Q => Y0 / "
    )]
    [InlineData("LD X0 / CALL ? / ", "@CALL | [Edit] CALL TON", "VAR TON_1 : TON; END_VAR / LD X0 / CALL TON_1 / ")]
    public void Typed_lines_become_rungs(string before, string steps, string after) => Check(before, steps, after);

    [Theory]
    [InlineData("@X0 | LD M0", "LD M0 / AND X0 / AND X1 / OUT Y0")]
    [InlineData("@X0 | ANDP M0", "LD X0 / ANDP M0 / AND X1 / OUT Y0")]
    [InlineData("@X1 | OR M0", "LD X0 / LD X1 / OR M0 / ANB / OUT Y0")]
    [InlineData("@X0 | +X1 | ORI M0", "LD X0 / AND X1 / ORI M0 / OUT Y0")]
    [InlineData("@X0 | OR M0 | AND M1", "LD X0 / LD M0 / AND M1 / ORB / AND X1 / OUT Y0")]
    [InlineData("@X0 | OUT Y1", "LD X0 / MPS / AND X1 / OUT Y0 / MPP / OUT Y1")]
    [InlineData("@Y0 | AND M0", "LD X0 / AND X1 / AND M0 / OUT Y0")]
    [InlineData("@Y0 | [Output]", "LD X0 / AND X1 / OUT Y0 / OUT ?")]
    [InlineData("@X1 | X7", "LD X0 / AND X7 / OUT Y0")]
    [InlineData("@X1 | [Edit] DLD> D0 5", "LD X0 / DAND> D0 5 / OUT Y0")]
    [InlineData("@X0 | [Negate]", "LDI X0 / AND X1 / OUT Y0")]
    [InlineData("@X0 | [Delete]", "LD X1 / OUT Y0")]
    [InlineData("@X0 | +X1 | [Delete]", "LD ? / OUT Y0")]
    [InlineData("@Y0 | [Delete]", "LD X0 / AND X1 / OUT ?")]
    [InlineData("@X1 | OR M0 | [Delete]", "LD X0 / AND X1 / OUT Y0")]
    [InlineData("@X1 | [Remark] guard | [Comment] Fill / the tank", "// Fill / // the tank / LD X0 / AND X1 // guard / OUT Y0")]
    [InlineData("@X1 | [Delete] | [Undo]", "LD X0 / AND X1 / OUT Y0")]
    public void A_rung_is_edited_at_the_cursor(string steps, string first) => Check(Two, steps, $"{first} /  / LD X2 / OUT Y2 / ");

    [Theory]
    [InlineData("0  ld  x0 ; on / 1  out y0", "@X0 | LD X5", "LD X5 / 0  and  x0 ; on / 1  out y0")]
    [InlineData(
        "\tLD X0 /   // why / \tNOP / \tAND X1 (* gone *) / \tOUT Y0 / ",
        "@X1 | [Delete]",
        "\tLD X0 /   // why / \tNOP / \tOUT Y0 / "
    )]
    [InlineData("LD X0 / LD X1 / orb ; join / OUT Y0", "@Y0 | AND X2", "LD X0 / LD X1 / orb ; join / AND X2 / OUT Y0")]
    [InlineData("LD X0 / MPS / OUT Y0 / MPP / OUT Y1", "@X0 | AND X1", "LD X0 / AND X1 / MPS / OUT Y0 / MPP / OUT Y1")]
    [InlineData("LD X0 / LD X1 / AND X2 / orb ; join / OUT Y0", "@X2 | [Delete]", "LD X0 / OR X1 / ; join / OUT Y0")]
    [InlineData("LD X0 / 7 ton  T0,  50 ; wait", "@T0 | [ArrowDown] | [ArrowDown] | [Edit] 20", "LD X0 / 7 ton  T0,  20 ; wait")]
    [InlineData("LD X0 / 7 out y0 ; lamp", "@Y0 | [Edit] set y1 | [Remark] horn", "LD X0 / 7 SET Y1 ; horn")]
    [InlineData(
        "VAR t : TON; END_VAR / LD X0 / CALL t (IN := X0, // run /    PT := T#1s)",
        "@CALL | [ArrowDown] | [ArrowDown] | T#2s",
        "VAR t : TON; END_VAR / LD X0 / CALL t (IN := X0, // run /    PT := T#2s)"
    )]
    [InlineData(
        "VAR t : TON; END_VAR / LD X0 / CALL t (IN := X0, PT := T#1s)",
        "@CALL | [ArrowDown] | [ArrowDown] | [Delete]",
        "VAR t : TON; END_VAR / LD X0 / CALL t (IN := X0)"
    )]
    [InlineData(
        "// file /  / ;one / (* two *) / LD X0 / OUT Y0",
        "[Comment] one / two / three",
        "// file /  / ;one / (* two *) / ; three / LD X0 / OUT Y0"
    )]
    [InlineData(
        "VAR t : TON; END_VAR / LD X0 / CALL t (IN := X0, // run /    PT := T#1s) // wait",
        "@CALL | [Edit] CALL t IN := X1 PT := T#2s",
        "VAR t : TON; END_VAR / LD X0 / CALL t (IN := X1, // run /    PT := T#2s) // wait"
    )]
    [InlineData("LD X0 / MOV (* from *) D0 D1 ; copy", "@MOV | [Edit] DMOV D2 D4", "LD X0 / DMOV (* from *) D2 D4 ; copy")]
    [InlineData("P0 LD X0 / OUT Y0", "@X0 | LD X1", "P0 LD X1 / AND X0 / OUT Y0")]
    public void What_an_edit_does_not_touch_stays_as_it_was_written(string before, string steps, string after) =>
        Check(before, steps, after);

    [Theory]
    [InlineData(
        "// file /  / // one / LD X0 / OUT Y0 /  / // two / LD X1 / OUT Y1",
        "[DeleteRung]",
        "// file /  / // two / LD X1 / OUT Y1"
    )]
    [InlineData(
        "// file /  / // one / LD X0 / OUT Y0 /  / // two / LD X1 / OUT Y1",
        "[Down]",
        "// file /  / // two / LD X1 / OUT Y1 /  / // one / LD X0 / OUT Y0"
    )]
    [InlineData("// one / LD X0 / OUT Y0 / ", "[Paste]", "// one / LD X0 / OUT Y0 /  / // one / LD X0 / OUT Y0 / ")]
    [InlineData("// one / LD X0 / OUT Y0 / ", "[Insert] | LD X1 | OUT Y1", "LD X1 / OUT Y1 /  / // one / LD X0 / OUT Y0 / ")]
    [InlineData("LD X0 / OUT Y0 / VAR n : INT; END_VAR / LD X1 / INC n / ", "+X1 | [Delete]", "VAR n : INT; END_VAR / ")]
    [InlineData(
        "PROGRAM A / LD X0 / OUT Y0 / END_PROGRAM / ",
        "[DeleteRung] | LD X1 | OUT Y1",
        "PROGRAM A / LD X1 / OUT Y1 / END_PROGRAM / "
    )]
    [InlineData("LD X0 / LD X1 / OUT Y1", "@X0 | AND X2", "LD X0 / AND X2 / OUT ? / LD X1 / OUT Y1")]
    [InlineData("LD X0 / LD X1 / OUT Y1", "@X0 | OUT Y0", "LD X0 / OUT Y0 / LD X1 / OUT Y1")]
    [InlineData("OUT Y0 / OUT Y1", "X0 | @Y0 | OR X1", "LD X0 / OR X1 / OUT Y0 / OUT Y1")]
    [InlineData("STL S0 / OUT Y0 / STL S1 / OUT Y1 / RET", "@Y0 | [Delete]", "STL S0 / OUT ? / STL S1 / OUT Y1 / RET")]
    public void Rungs_come_and_go_without_touching_their_neighbours(string before, string steps, string after) =>
        Check(before, steps, after);

    [Theory]
    [InlineData(Two, "LDX X0", "Did you mean")]
    [InlineData(Two, "AND X0 X1", "takes the operands: bit")]
    [InlineData(Two, "CALL f (a := 1", "close its brackets")]
    [InlineData(Two, "AND X0 (* open", "never closed")]
    [InlineData(Two, "@X1 | +Y0 | OR M0", "not round an output")]
    [InlineData(Two, "@X1 | [Edit] OUT Y5", "cannot take the place")]
    [InlineData(Two, "@X1 | [Edit] OR X1", "is in series")]
    [InlineData("LD X0 / MOV D0 (* to *) D1", "@MOV | [Edit] INC D1", "would lose the comments")]
    [InlineData(Two, "ORB", "since the last LD")]
    [InlineData(Two, "[Paste] AND X5 / OUT Y5", "would join the one beside it")]
    [InlineData(Two, "[Paste] LD X5 / MPS / OUT Y5", "would join the one beside it")]
    [InlineData(Two, "[Paste] Dear Sir", "does not hold rungs")]
    [InlineData("LD X0 / MOV D0 D1", "@MOV | [ArrowDown] | [Edit] 'open", "one constant, element or variable")]
    [InlineData("LD X0 / LD X1 / OR X2 / ANB / OUT Y0", "@X2 | INV", "cannot be in a parallel branch")]
    [InlineData("LD X0 / VAR n : INT; END_VAR / OUT Y0", "@X0 | [DeleteRung]", "declared between the lines")]
    [InlineData("STL S0 / LD X0 / SET S1 / STL S1 / RET", "@X0 | [DeleteRung]", "would join the one beside it")]
    [InlineData("LD X0 / FOR 2 / NEXT", "@X0 | OUT Y0", "FOR is the only output")]
    [InlineData("SBR A / LD X0 / OUT Y0 / SRET", "@X0 | SRET", "where its ladder ends")]
    [InlineData("LD X0 / ST Y0", "AND X1", "edited as text")]
    public void What_a_listing_cannot_say_is_refused(string listing, string steps, string message)
    {
        var rig = new LadderRig(listing);
        Assert.Contains(message, Assert.Throws<FormatException>(() => rig.Do(steps)).Message, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(LadderRig.Lines(listing), rig.Document.Text);
    }

    [Theory]
    [InlineData("LD X5")]
    [InlineData("[Insert]")]
    [InlineData("[Output]")]
    [InlineData("[Delete]")]
    [InlineData("TON T0")]
    [InlineData("CJ")]
    [InlineData("CALL")]
    [InlineData("MC")]
    public void A_half_built_rung_does_not_compile(string steps) => Assert.True(new LadderRig(Two).Do($"@Y0 | {steps}").Build().HasErrors);

    [Theory]
    [InlineData("LD Mo", "Motor")]
    [InlineData("ZRS", "ZRST")]
    [InlineData("CALL del", "delay")]
    [InlineData("CALL MC_Pow", "MC_Power")]
    [InlineData("CALL delay IN := X0 P", "PT :=")]
    [InlineData("LD delay.Q", "delay.Q")]
    [InlineData("CALL ?", "delay")]
    public void What_is_being_typed_is_completed(string text, string word)
    {
        var session = new LadderRig("VAR delay : TON; END_VAR / LD X0 / OUT Y0", ("elements.csv", "Element,Name\nY0,Motor\n")).Session;
        Assert.Equal(word, LadderHints.For(text, null, false, session.Page.Names, session.File.Units[0]).Offers[0].Word);
    }

    [Fact]
    public void Every_ladder_of_the_repository_is_drawn_and_entering_its_own_text_changes_nothing()
    {
        string[] files =
        [
            .. ((string[])["examples", "tests/conformance"]).SelectMany(folder =>
                Directory.EnumerateFiles(Repository.PathOf(folder), "*.il", SearchOption.AllDirectories)
            ),
        ];
        Assert.True(files.Length > 40);
        foreach (string text in files.Select(File.ReadAllText))
        {
            var rig = new LadderRig(text);
            var session = rig.Session;
            foreach (var row in session.Page.Rows.Where(row => row.Rung != null && session.File.Obstacle == null).ToList())
            {
                Assert.Equal(row.Rung!.Glyphs.Count, session.Page.PlanOf(row.Rung).Cells.Count(cell => cell.Number >= 0));
                Assert.Equal(row.Rung.Code.Trim().ToString(), RungWriter.Write(row.Rung.Circuit, row.Rung).Trim());
                foreach (
                    var (cell, kind) in Enumerable
                        .Range(0, row.Rung.Glyphs.Count)
                        .SelectMany(cell => new[] { EntryKind.Edit, EntryKind.Remark, EntryKind.Comment }.Select(kind => (cell, kind)))
                )
                {
                    session.MoveTo(row.Cursor with { Cell = cell });
                    session.Enter(kind, session.TextFor(kind));
                }
            }

            Assert.False(rig.Document.CanUndo, text);
        }
    }

    [Theory]
    [InlineData("LD X0 \nCALL t\t\nOUT Y0,\n")]
    [InlineData("LD X0\nCALL t (IN := X0 // on\n  PT := T#1s )\nOUT Y0")]
    [InlineData("LD X0\nCALL t(IN := X0 )\nOUT Y0")]
    public void A_line_ends_at_its_end_or_its_bracket_whatever_blanks_are_before_that(string listing)
    {
        var rig = new LadderRig($"VAR t : TON; END_VAR\n{listing}");
        Assert.Equal(["LD", "CALL", "OUT"], rig.Session.File.Rungs.Single().Lines.Select(line => line.Name));
        Assert.False(rig.Build().HasErrors);
    }

    [Theory]
    [InlineData(2, "X1")]
    [InlineData(3, "Y0")]
    [InlineData(6, "Y2")]
    public void A_line_of_the_text_leads_to_its_cell(int line, string operand)
    {
        var session = new LadderRig(Two).Session;
        session.Reveal(new Studio.Place("main.il", line));
        Assert.Equal(operand, session.Cursor.GlyphIn(session.File)!.Operands[0].Text);
    }

    [Theory]
    [InlineData("LD M0 / OUT M1 / ", "")]
    [InlineData("// above / VAR n : INT; END_VAR / ", "LD M0 / OUT M1 / ")]
    public void The_cursor_stays_with_its_rung_when_the_text_changes_elsewhere(string above, string below)
    {
        var rig = new LadderRig(Two).Do("@X2");
        rig.Document.Edit(LadderRig.Lines(above + Two + below));
        Assert.Equal(LadderRig.Lines(above + Two.Replace("X2", "X7") + below), rig.Do("[Build] | [Edit] X7").Document.Text);
    }

    [Theory]
    [InlineData("LD X2 / OUT Y2", "[Build] | [Delete]")]
    [InlineData("LD X2 / OUT Y2", "[Build] | [DeleteRung]")]
    [InlineData("LD X0 / AND X5 / OUT Y0", "[Build] | [Edit] X7")]
    [InlineData("// theirs / LD X0 / AND X1 / OUT Y0", "[Build] | [Comment] mine")]
    [InlineData($"{Two}LD X3 / OUT Y3", "[Negate]")]
    public void An_edit_that_another_has_overtaken_is_refused_once(string other, string steps)
    {
        var rig = new LadderRig(Two).Do("@X1");
        rig.Document.Edit(LadderRig.Lines(other));
        Assert.Contains("changed elsewhere", Assert.Throws<FormatException>(() => rig.Do(steps)).Message, StringComparison.Ordinal);
        Assert.Equal(LadderRig.Lines(other), rig.Document.Text);
        Assert.NotEqual(LadderRig.Lines(other), rig.Do($"[Build] | {steps}").Document.Text);
    }

    private static void Check(string before, string steps, string after) =>
        Assert.Equal(LadderRig.Lines(after), new LadderRig(before).Do(steps).Document.Text);
}
