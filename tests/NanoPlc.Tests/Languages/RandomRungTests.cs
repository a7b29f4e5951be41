using static NanoPlc.Tests.RandomListings;

namespace NanoPlc.Tests;

public sealed class RandomRungTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(200)]
    [InlineData(300)]
    public void Random_rungs_agree_with_a_naive_evaluator(int firstSeed)
    {
        using var plc = new TestPlc();
        for (int seed = firstSeed; seed < firstSeed + 100; seed++)
        {
            var random = new Random(seed);
            var listing = seed % 2 == 0 ? Listing(random) : Flow(random, 0, "l");
            Compare(
                plc.Start(Sources.Ladder(string.Join('\n', listing), Reserved)),
                new NaiveLadder(listing),
                [.. Relays, .. Words],
                12,
                string.Join(" / ", listing),
                () =>
                    [
                        .. Inputs.Select(name => (name, random.Next(2))),
                        (random.Pick(Words), random.Pick(0, 1, -1, 3, short.MaxValue, short.MinValue)),
                    ]
            );
        }
    }

    [Fact]
    public void The_benchmark_ladder_agrees_with_a_naive_evaluator()
    {
        string text = File.ReadAllText(Repository.PathOf("tests/NanoPlc.Benchmarks/workloads/ladder-mix.il"));
        List<string> listing = [.. text.Split('\n').Where(line => line.Length > 0 && !line.StartsWith('/'))];
        string[] names = [.. listing.SelectMany(line => line.Split(' ').Skip(1)).Where(name => name[0] is 'M' or 'D').Distinct()];
        var naive = new NaiveLadder(listing) { Memory = { ["SM1"] = 1 } };
        using var plc = TestPlc.Running(Sources.Ladder(text));
        Compare(plc, naive, names, 1, "first scan", () => []);

        naive.Memory["SM1"] = 0;
        Compare(plc, naive, names, 20, "later scans", () => []);
    }

    private static void Compare(
        TestPlc plc,
        NaiveLadder naive,
        string[] names,
        int scans,
        string context,
        Func<(string Name, int Bits)[]> stimulate
    )
    {
        for (int scan = 0; scan < scans; scan++)
        {
            var stimuli = stimulate();
            plc.Set(stimuli);
            Array.ForEach(stimuli, stimulus => naive.Memory[stimulus.Name] = (short)stimulus.Bits);
            plc.Scan();
            naive.Scan();
            plc.Expect(
                string.Join(' ', names.Select(name => $"{name}={naive.Memory.GetValueOrDefault(name)}")),
                $"{context}\nscan {scan}:"
            );
        }
    }
}
