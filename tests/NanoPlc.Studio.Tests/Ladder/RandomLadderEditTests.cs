using System.Text.RegularExpressions;
using NanoPlc.Cli;
using static NanoPlc.Tests.RandomListings;

namespace NanoPlc.Tests;

public sealed partial class RandomLadderEditTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("NANOPLC_LADDER_SEEDS"), out int seeds)
        ? seeds
        : 40;
    private static readonly (string, string) Settings = ("plc.toml", Reserved);
    private static readonly string[] Results = [.. Relays, .. Words];

    [Fact]
    public void A_listing_that_is_typed_line_by_line_runs_as_the_listing_does()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var listing = seed % 2 == 0 ? Listing(random) : Flow(random, 1, "l");
            var typed = new LadderRig(string.Empty, Settings).Do(string.Join(" | ", listing));
            using var expected = new LadderRig(string.Join('\n', listing), Settings).Start();
            Compare(typed, random, stimuli => Scan(expected, stimuli));
        }
    }

    [Fact]
    public void The_firmware_runs_an_edited_listing_as_the_edited_tree_is_wired()
    {
        int edits = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var file = LadderFile.Parse("main.il", Decorated(Listing(random), random), Profile.All[0]);
            List<RungPart> wanted = [.. file.Rungs.Select(rung => rung.Circuit)];
            foreach (int index in Enumerable.Range(0, wanted.Count))
            {
                var rung = file.Units[0].Rungs[index];
                try
                {
                    var circuit = Enumerable.Range(0, random.Next(1, 4)).Aggregate(rung.Circuit, (tree, _) => Changed(tree, random));
                    (file, wanted[index]) = (new RungEdits(file, 0).Reshape(rung, circuit, null).File, circuit);
                    edits++;
                }
                catch (FormatException)
                {
                    // A refusal leaves the rung as it was.
                }
            }

            var network = new NaiveNetwork([.. wanted.SelectMany(circuit => new RungGrid(circuit).Cells)]);
            Compare(new LadderRig(file.Text, Settings), random, stimuli =>
            {
                stimuli.ForEach(stimulus => network.Memory[stimulus.Name] = (short)stimulus.Value);
                network.Scan();
                return [.. Results.Select(name => (int)network.Memory.GetValueOrDefault(name))];
            });
        }

        Assert.InRange(edits, Seeds * 3, Seeds * 4);
    }

    [Fact]
    public void No_key_changes_another_rung_or_loses_a_comment()
    {
        string[] inRung =
        [
            "[Delete]",
            "[Delete]",
            "[Delete]",
            "[Negate]",
            "[Output]",
            "AND M9",
            "ORI M9",
            "OUT M9",
            "TON",
            "INV",
            "MPS",
            "MPP",
            "D9",
            "[Edit] LDP M9",
            "[Edit] FOR 2",
            "[Remark] new",
        ];
        string[] ofRungs =
        [
            "LD M9",
            "STL S9",
            "RET",
            "FOR 2",
            "P9",
            "ANB",
            "ORB",
            "[Insert]",
            "[Up]",
            "[Down]",
            "[Paste]",
            "[DeleteRung]",
            "[Comment] new",
        ];
        string[] moves = ["[ArrowLeft]", "[ArrowRight]", "[ArrowUp]", "[ArrowDown]", "[ArrowDown]", "[End]", "[PageDown]", "[Ctrl+Home]"];
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            string steps = "STL S0\nOUT Y0\nSTL S1\nLD X0\nSET S0\nRET\n";
            var rig = new LadderRig($"{Decorated(Flow(random, 2, "l"), random)}{steps}SBR Part\nVAR n : INT; END_VAR\nLD X0\nINC n\nSRET");
            for (int turn = 0; turn < 60; turn++)
            {
                var (before, cursor) = (rig.Session.File, rig.Session.Cursor);
                string step = random.Pick(random.Pick(inRung, inRung, ofRungs, moves, moves));
                if (Record.Exception(() => rig.Do(step)) is { } refusal)
                {
                    Assert.True(refusal is FormatException && before.Text == rig.Document.Text, $"{seed} {step}: {refusal}");
                }

                var (rung, after) = (cursor.RungIn(before), rig.Session.File);
                string context = $"{seed}: {step} at {cursor} in\n{before.Text}\ngave\n{after.Text}";
                var others = before.Rungs.Where(other => other != rung && (step is not ("ANB" or "ORB") || other.Index != cursor.Rung - 1));
                var codes = after.Rungs.Select(each => each.Code.ToString()).ToList();
                Assert.True(others.All(other => codes.Remove(other.Code.ToString())), context);
                if (inRung.Contains(step) && rung != null && cursor.Cell >= 0 && before.Rungs.Count() == after.Rungs.Count())
                {
                    Assert.True(
                        after.Text.StartsWith(before.Text[..rung.Start], StringComparison.Ordinal)
                            && after.Text.EndsWith(before.Text[rung.End..], StringComparison.Ordinal),
                        context
                    );
                    Assert.True(OwnLineComments(before.Text).SequenceEqual(OwnLineComments(after.Text)), context);
                }
            }

            Assert.True(!rig.Document.Text.Contains('?', StringComparison.Ordinal) || rig.Build().HasErrors, rig.Document.Text);
        }
    }

    private static IEnumerable<string> OwnLineComments(string text) => Note().Matches(text).Select(note => note.Value);

    private static string Decorated(List<string> listing, Random random) =>
        string.Concat(
            listing.Select(
                (line, at) =>
                    random.Pick("", "", "", "", "\n", $"// note{at}\n", $"(* note{at} *) ", "NOP\n")
                    + random.Pick("", "", "  ", $"{at}\t")
                    + (random.Next(4) == 0 ? $"{line.Split(' ')[0].ToLowerInvariant()}{line[line.Split(' ')[0].Length..]}" : line)
                    + random.Pick("\n", " \n", $" ; remark{at}\n")
            )
        );

    private static Glyph GlyphOf(string line) => LadderRungs.GlyphOf(TypedLine.Of(line))!;

    private static RungPart Changed(RungPart tree, Random random)
    {
        Glyph[] glyphs = [.. tree.Glyphs()];
        int at = random.Next(glyphs.Length);
        var (cell, contact, coil) = (
            glyphs[at],
            GlyphOf(Contact(random, "LD")),
            GlyphOf($"{random.Pick("OUT", "SET", "RST")} {random.Pick(Relays)}")
        );
        tree = random.Next(6) switch
        {
            0 => tree.Replace(cell, new InSeries([contact, cell])),
            1 when !cell.IsOutput => tree.Replace(cell, new InSeries([cell, random.Pick(contact, GlyphOf("INV"))])),
            2 when !cell.IsOutput => tree.Round(cell, glyphs[at + 1].IsOutput ? cell : glyphs[at + random.Next(2)], contact),
            3 => cell.IsOutput ? tree.Replace(cell, new Fork([cell, coil])) : tree.Tapped(cell, coil),
            _ => tree.Without(cell)!,
        };
        tree = tree.Completed();
        return tree.Glyphs()
            .Where(RungTree.IsBlank)
            .Aggregate(tree, (filled, blank) => filled.Replace(blank, GlyphOf(blank.IsOutput ? "OUT Y1" : "LD X3")));
    }

    private static int[] Scan(VirtualPlc plc, List<(string Name, int Value)> stimuli)
    {
        plc.Set(string.Join(' ', stimuli.Select(stimulus => $"{stimulus.Name}={stimulus.Value}")));
        plc.Scan();
        return plc.Numbers(Results);
    }

    private static void Compare(LadderRig rig, Random random, Func<List<(string Name, int Value)>, int[]> expected)
    {
        using var plc = rig.Start();
        for (int scan = 0; scan < 16; scan++)
        {
            List<(string, int)> stimuli = [.. Inputs.Append(random.Pick(Words)).Select(name => (name, random.Next(2)))];
            Assert.True(expected(stimuli).SequenceEqual(Scan(plc, stimuli)), $"scan {scan} of\n{rig.Document.Text}");
        }
    }

    [GeneratedRegex("note[0-9]+")]
    private static partial Regex Note();
}
