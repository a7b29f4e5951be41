using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace NanoPlc.Tests;

public sealed class ShowTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(60)]
    [InlineData(75)]
    [InlineData(200)]
    public void Following_the_wires_of_random_rungs_gives_what_the_listing_does(int width)
    {
        int folded = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var listing = RandomListings.Listing(random).Select((line, at) => Combinational(line, at, random)).ToList();
            string comments = string.Concat(
                Enumerable.Range(0, 8).Select(at => $"M{at},{string.Join(' ', Enumerable.Repeat("word", at))}\n")
            );
            var compilation = Sources.Compile(("main.il", string.Join('\n', listing)), ("elements.csv", $"Element,Comment\n{comments}"));
            string[] lines = [.. new LadderDrawing(compilation, Sheet.Of(compilation), width).Lines()];
            Assert.All(lines.Skip(1), line => Assert.Equal(width, line.Length));
            folded += lines.Any(line => line.Contains("─> A", StringComparison.Ordinal)) ? 1 : 0;

            var drawing = new TracedDrawing(lines);
            for (int trial = 0; trial < 12; trial++)
            {
                var naive = new NaiveLadder(listing);
                Enumerable.Range(0, 8).ToList().ForEach(at => naive.Memory[$"M{at}"] = (short)random.Next(2));
                naive.Scan();
                bool IsOn(string bit) => naive.Memory.GetValueOrDefault(bit) != 0;
                var coils = listing
                    .Where(line => line.StartsWith("OUT", StringComparison.Ordinal))
                    .Select(line => (line[4..], IsOn(line[4..])));
                Assert.True(coils.SequenceEqual(drawing.Coils(IsOn)), $"seed {seed}:\n{string.Join('\n', lines)}");
            }
        }

        Assert.True(width > 100 || folded > 30, $"only {folded} were folded");
    }

    [Theory]
    [InlineData("LDP X0 / ANDF X1 / ANI X2 / SET Y0 / RST Y1", "┤P├ ┤N├ ┤/├ (S) (R)")]
    [InlineData("LD>= D0 K5 / MEP / DMOVP D2 D4", "┤D0>=K5├ [MEP] [DMOVPD2D4]")]
    [InlineData("LD X0 / OUT T200 K150 / TON T0 5", "[OUTT200K150] 1.5s [TONT05] 500ms")]
    [InlineData("LD X0 / CJ P1 / FOR 3 / NEXT / P1 / END", "[CJP1] [FOR3] [NEXT] P1: [END]")]
    [InlineData("LD X0 / MC N0 M0 / LD X1 / OUT Y0 / MCR N0", "[MCN0M0] ┴N0M0 ┬ 2├ N0│ [MCRN0]")]
    [InlineData("LD X0 / CALL P0 / FEND / P0 / LD X1 / OUT Y0 / SRET", "[CALLP0] [FEND] P0(main.il) Y0")]
    [InlineData("LD X0 / LD X1 / MPS / ANB / OUT Y0 / MPP / OUT Y1", "Notdrawn LDX0 MPS OUTY1")]
    [InlineData("LD X0 / CALL SHL D0 2 D1", "SHL D0──┤INOUT├──D1 2──┤N")]
    [InlineData("LD SM20 / OUT SM201 / MOV K2X4 D0", "Carryflag C201counts X4..X13")]
    [InlineData("VAR t : TON; END_VAR / LD X0 / CALL t PT := T#1s IN := RUNG", "TON ─┤IN├─ T#1s──┤PT")]
    [InlineData("SBR Half / VAR_INPUT a : DINT; go : BOOL; b : INT; END_VAR / LD LM0 / INC V9 / MOV V2 D0 / SRET", "go│ LM0 b│ [MOVV2D0]")]
    public void Each_instruction_has_its_symbol(string listing, string symbols) =>
        Assert.Matches(
            string.Join(".*", symbols.Split(' ').Select(Regex.Escape)),
            string.Concat(Drawn(listing)).Replace(" ", "", StringComparison.Ordinal)
        );

    [Fact]
    public void Each_ladder_of_the_tests_is_drawn_within_the_page_with_all_its_operands()
    {
        var listings = Directory
            .GetFiles(Repository.PathOf("tests/instructions"))
            .Select(file => File.ReadLines(file).Where(line => line.Contains(" : ", StringComparison.Ordinal) && line[0] != '/'))
            .Select(lines => string.Join(" / ", lines.Select(line => $"LD X0 / {line.Split(" : ")[0]}")));
        foreach (string listing in listings)
        {
            var compilation = Sources.Compile(("main.il", listing.Replace(" / ", "\n", StringComparison.Ordinal)));
            string[] lines = [.. new LadderDrawing(compilation, Sheet.Of(compilation), 60).Lines()];
            Assert.All(lines.Skip(1), line => Assert.Equal(60, line.Length));
            string drawing = string.Concat(lines);
            Assert.DoesNotContain("Not drawn", drawing, StringComparison.Ordinal);
            Assert.All(Regex.Matches(listing, @"\bD[0-9]+\b").CountBy(name => name.Value), name =>
                Assert.Equal(name.Value, Regex.Count(drawing, $@"\b{name.Key}\b"))
            );
        }
    }

    [Fact]
    public void The_rungs_of_a_step_hang_on_its_contact()
    {
        string[] lines = Drawn("STL S1 / OUT Y0 / LD X0 / OUT Y1 / STL S2 / STL S3 / LD X0 / OR X1 / OUT Y2 / RET / LD X0 / OUT Y3");
        var drawing = new TracedDrawing(lines.Select(line => line.Replace("┤STL├", "─┤ ├─", StringComparison.Ordinal)));
        string On(params string[] bits) =>
            string.Join(' ', drawing.Coils(bits.Contains).Where(coil => coil.IsOn).Select(coil => coil.Coil));
        Assert.Equal(["Y3", "Y0", "Y0 Y1 Y3", "", "Y2"], [On("X0"), On("S1"), On("S1", "X0"), On("S2", "X1"), On("S2", "S3", "X1")]);
    }

    [Theory]
    [InlineData("CALL Scale raw := Level factor := 2 scaled => D9")]
    [InlineData("CALL Scale Level 2 D9")]
    public void A_call_is_a_block_with_inputs_at_the_left_and_outputs_at_the_right(string call)
    {
        string drawing = string.Join(
            '\n',
            Drawn(
                $"LD X0 / {call} / SBR Scale / VAR_INPUT raw : INT; factor : INT; END_VAR / VAR_OUTPUT scaled : INT; END_VAR / SRET",
                "Element,Name\nD0,Level"
            )
        );
        Assert.Matches(@"│ +Scale +│.*\n.*─┤ EN +├─.*\n.*Level \(D0\) ─+┤ raw +scaled ├─+ D9.*\n.* 2 ─+┤ factor", drawing);
    }

    [Fact]
    public void An_operand_has_its_name_above_and_its_comments_below_however_it_is_written()
    {
        string[] lines = Drawn(
            "VAR_GLOBAL Motor AT Y0 : BOOL; // contactor / END_VAR / // Starts it / LD x000 // hold 1 s / AND start / OUT %QX0.0",
            "Element,Name,Comment\nX0,Start,green"
        );
        string[][] words = [.. lines.Select(line => Regex.Split(line.Trim(' ', '│'), " {2,}")).Skip(2)];
        Assert.Equal(
            [
                ["// Starts it"],
                ["Start", "Start", "Motor"],
                ["X000", "X0", "%QX0.0"],
            ],
            words[..3]
        );
        Assert.Equal(
            [
                ["green", "green", "contactor"],
                ["hold 1 s"],
            ],
            words[4..6]
        );
    }

    [Fact]
    public void A_byte_lends_neither_its_name_nor_its_comment_to_its_first_bit()
    {
        string drawing = string.Concat(Drawn("LD X0 / OUT Y0", "Element,Name,Comment\n%IB0,Code,\n%QB0,,digits\nY0,Lamp,"));
        Assert.Contains("Lamp", drawing, StringComparison.Ordinal);
        Assert.DoesNotMatch("Code|digits", drawing);
    }

    [Fact]
    public void A_local_name_hides_the_element_of_its_spelling() =>
        Assert.DoesNotContain(
            "Start",
            string.Concat(Drawn("VAR x0 : BOOL; END_VAR / LD x0 / OUT Y0", "Element,Name\nX0,Start")),
            StringComparison.Ordinal
        );

    [Fact]
    public void Chinese_text_takes_two_cells_a_character()
    {
        string[] lines = Drawn("// 启动电机 / LD 启动 / OUT Y0", "Element,Name,Comment\nX0,启动,控制面板上的绿色启动按钮按下时接通");
        Assert.Contains(lines, line => line.Contains("控制面板", StringComparison.Ordinal));
        Assert.All(lines.Skip(1), line => Assert.Equal(100, line.Length + line.Count(c => c is >= '\u4E00' and <= '\u9FFF')));
    }

    [Fact]
    public void A_long_name_and_a_long_comment_are_wrapped_and_not_cut()
    {
        string[] lines = Drawn(
            $"LD X0 / MOV D0 D0 // {new string('z', 300)}",
            $"Element,Name,Comment\nD0,{new string('q', 200)},{new string('j', 500)}"
        );
        Assert.All(lines.Skip(1), line => Assert.Equal(100, line.Length));
        Assert.Equal([400, 1000, 300], "qjz".Select(letter => string.Concat(lines).Count(c => c == letter)));
    }

    [Fact]
    public void Comments_stay_text_in_a_terminal_and_in_SVG()
    {
        const string Markup = "</text><script>a&b</script>";
        string path = _folder.Write("main.il", $"// {Markup}\nLD X0 // \e[2J\u202E\uFFFF\u0001\nOUT Y0");
        Assert.DoesNotMatch("[\e\u202E\u0001]", Nanoplc.Run("show", path).Succeeded().Out);

        Nanoplc.Run("show", path, "--svg", _folder["out/main.svg"]).Succeeded();
        var svg = XDocument.Load(_folder["out/main.svg"]);
        Assert.Equal(["g", "path", "rect", "svg", "text"], svg.Descendants().Select(tag => tag.Name.LocalName).Distinct().Order());
        Assert.Superset(
            new HashSet<string> { $"// {Markup}", "?[2J???", "X0", "Y0" },
            svg.Descendants().Select(tag => tag.Value).ToHashSet()
        );
    }

    [Fact]
    public void A_name_picks_a_file_or_a_subroutine()
    {
        _folder.Write("plc.toml", "");
        _folder.Write("a.il", "LD X0\nOUT Y0\nSBR Fill\nLD X1\nOUT Y1\nSRET");
        _folder.Write("b.il", "LD X2\nOUT Y2");
        _folder.Write("c.st", Sources.Program("", "Y3 := X3;"));
        string Coils(params string[] names) =>
            string.Join(' ', Regex.Matches(Nanoplc.Run(["show", _folder.Path, .. names]).Succeeded().Out, "Y[0-9]"));
        Assert.Equal(["Y0 Y1 Y2", "Y0 Y1", "Y1 Y2"], [Coils(), Coils("A.il"), Coils("b", "fill")]);
        Nanoplc.Run("show", _folder.Path, "Main").Failed(2, "'Main' is not a ladder; the ladders are a.il, Fill, b.il");
        Nanoplc.Run("show", _folder["c.st"]).Failed(1, "has no ladder to draw");
        Nanoplc.Run("show", _folder.Path, "--svg", _folder["b.il"]).Failed(2, "in .svg");
        Nanoplc.Run("show", _folder["none.il"]).Failed(1, "there is no such file");
    }

    [Fact]
    public void A_ladder_with_errors_is_drawn_and_they_are_reported()
    {
        var run = Nanoplc.Run("show", _folder.Write("main.il", "LD Strat\nOUT Y0\nLD X0\nFROB 1\nLD\nOUT\nMC\nLBL\nSTL\nCALL\nANB"));
        Assert.Equal(1, run.Code);
        Assert.Contains("[ FROB  1 ]", run.Out, StringComparison.Ordinal);
        Assert.Contains("main.il:1:4: error", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_jumble_of_instructions_is_drawn()
    {
        string[] pool =
        [
            .. "LD X0/LD X1/LD/AND X2/OR X3/ANB/ORB/MPS/MRD/MPP/INV/OUT Y0/OUT/MOV 1 D0/STL S0/STL/RET/MC N0 M0/MCR N0/P0/FOR 2/NOP/CALL f a := 1 b =>/END".Split(
                '/'
            ),
        ];
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            string listing = string.Join(" / ", Enumerable.Range(0, 12).Select(_ => random.Pick(pool)).Append("LD X7 / OUT Y7"));
            Assert.True(string.Concat(Drawn(listing)).Contains("Y7", StringComparison.Ordinal), listing);
        }
    }

    [Fact]
    public void A_rung_past_the_limit_is_left_out_with_its_place()
    {
        string listing =
            $"LD X0 / {string.Concat(Enumerable.Repeat("OR X1 / ", 400))}{string.Concat(Enumerable.Repeat("AND X2 / ", 400))}OUT Y0";
        Assert.Contains(
            "Not drawn: it has more than 100000 cells; see main.il:1:1",
            string.Concat(Drawn(listing)),
            StringComparison.Ordinal
        );
    }

    private static string[] Drawn(string listing, string table = "")
    {
        var compilation = Sources.Compile(("main.il", listing.Replace(" / ", "\n", StringComparison.Ordinal)), ("elements.csv", table));
        return [.. new LadderDrawing(compilation, Sheet.Of(compilation), 100).Lines()];
    }

    // The same shape with plain contacts, and coils that no contact reads.
    private static string Combinational(string line, int at, Random random) =>
        Regex.Match(line, "^(LD|AN|OR)[^B]*(?: |$)") is { Success: true } contact && line.Contains(' ', StringComparison.Ordinal)
            ? $"{contact.Groups[1]}{random.Pick("I", contact.Groups[1].Value == "AN" ? "D" : "")} M{random.Next(8)}"
        : line.Contains(' ', StringComparison.Ordinal) ? $"OUT M{100 + at}"
        : line is "MEP" or "MEF" ? "INV"
        : line;
}
