namespace NanoPlc.Tests;

public sealed class RungTreeTests
{
    [Theory]
    [InlineData("LD X0 / OR Y0 / ANI X1 / OUT Y0", "((X0 | Y0) X1 Y0)")]
    [InlineData("LD X0 / AND X1 / LD X2 / AND X3 / ORB / OR X4 / OUT Y0", "(((X0 X1) | (X2 X3) | X4) Y0)")]
    [InlineData("LD X0 / OUT Y0 / AND X1 / OUT Y1 / LD X2 / OUT Y2", "(X0 {Y0, (X1 Y1)}); (X2 Y2)")]
    [InlineData("LD X0 / MPS / AND X1 / OUT Y0 / MRD / OUT Y1 / MPP / LD X2 / OR X3 / ANB / OUT Y2", "(X0 {(X1 Y0), Y1, ((X2 | X3) Y2)})")]
    [InlineData("LD X0 / OUT Y0 / OR X1 / OUT Y1", "(X0 {Y0, ((() | rail X1) Y1)})")]
    [InlineData("LD X0 / LD X1 / INV / ANB / OUT Y0", "(X0 gate (X1 INV) Y0)")]
    [InlineData("NOP / LD X0 / NOP / OUT Y0 / END", "(X0 Y0); END")]
    [InlineData("LD X0 / LD X1 / MPS / ANB / OUT Y0 / MPP / OUT Y1", "unshaped")]
    [InlineData("STL S0 / OUT Y0 / LD X0 / SET S1 / STL S1 / STL S2 / LD X1 / SET S0 / RET", "(S0 Y0); > (X0 S1); (S1 S2); > (X1 S0); RET")]
    [InlineData("FOR 3 / LD X0 / FOR 2 / NEXT / NEXT / P1 / LD X0 / CJ P1", "3; (X0 2); NEXT; NEXT; P1; (X0 P1)")]
    public void A_listing_has_its_tree(string listing, string tree) =>
        Assert.Equal(
            tree,
            string.Join("; ", RungsOf(listing.Split(" / ")).Select(rung => (rung.IsInStep ? "> " : "") + Show(rung.Circuit)))
        );

    [Theory]
    [InlineData("// Start / LD X0 // on / ORP Y0 / ANI X1 / DAND>= D0 K5 / OUT Y0 / TON T0 50 / END")]
    [InlineData("LD X0 / OUT Y0 / MPS / AND X1 / OUT Y1 / MRD / OUT Y2 / OUT Y3 / MPP / CALL Scale raw := D0 scaled => D1")]
    [InlineData("STL S0 / OUT Y0 / LD X0 / SET S1 / RET / LBL P1")]
    public void A_plain_listing_comes_back_as_it_was(string listing) =>
        Assert.Equal(listing.Split(" / "), RungListing.Of(RungsOf(listing.Split(" / "))));

    [Fact]
    public void Random_rungs_behave_the_same_as_a_listing_again_and_as_a_network_of_cells()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var listing = RandomListings.Listing(random);
            var rungs = RungsOf(listing);
            Assert.DoesNotContain(rungs, rung => rung.Circuit is Unshaped);
            var again = RungListing.Of(rungs);
            if (seed % 10 == 0)
            {
                Sources.Ladder(string.Join('\n', again));
            }

            var (original, relisted) = (new NaiveLadder(listing), new NaiveLadder(again));
            var network = new NaiveNetwork([.. rungs.SelectMany(rung => new RungGrid(rung.Circuit).Cells)]);
            for (int scan = 0; scan < 24; scan++)
            {
                foreach (string name in (string[])["X0", "X1", "X2", "X3", random.Pick("D0", "D1", "R0")])
                {
                    original.Memory[name] = relisted.Memory[name] = network.Memory[name] = (short)random.Next(2);
                }

                original.Scan();
                relisted.Scan();
                network.Scan();
                Assert.Equal($"{seed}: {Show(original.Memory)}", $"{seed}: {Show(relisted.Memory)}");
                Assert.Equal($"{seed}: {Show(original.Memory)}", $"{seed}: {Show(network.Memory)}");
            }
        }
    }

    [Theory]
    [InlineData("AND X1 / OR X2")]
    [InlineData("OUT Y1 / AND X2")]
    public void A_rung_that_nests_without_end_is_kept_as_its_lines(string repeated)
    {
        string[] listing = ["LD X0", .. Enumerable.Repeat(repeated.Split(" / "), 1000).SelectMany(lines => lines), "OUT Y0"];
        var rungs = RungsOf(listing);
        Assert.Equal("it nests more than 200 deep", Assert.IsType<Unshaped>(Assert.Single(rungs).Circuit).Reason);
        Assert.Equal(listing, RungListing.Of(rungs));
    }

    internal static IReadOnlyList<Rung> RungsOf(IEnumerable<string> listing) =>
        Sheet.Of(Sources.Compile(("main.il", string.Join('\n', listing))))[0].Rungs!;

    private static string Show(Dictionary<string, short> memory) =>
        string.Join(' ', memory.Where(entry => entry.Value != 0).Select(entry => $"{entry.Key}={entry.Value}").Order());

    private static string Show(RungPart part) =>
        part switch
        {
            Glyph glyph => glyph.Operands is [var first, ..] ? first.Text : glyph.Title,
            InSeries series => $"({string.Join(' ', series.Parts.Select(Show))})",
            InParallel parallel => $"({string.Join(" | ", parallel.Branches.Select(Show))})",
            Fork fork => $"{{{string.Join(", ", fork.Branches.Select(Show))}}}",
            FromRail fed => $"rail {Show(fed.Circuit)}",
            Gate gate => $"gate {Show(gate.Circuit)}",
            _ => "unshaped",
        };
}
