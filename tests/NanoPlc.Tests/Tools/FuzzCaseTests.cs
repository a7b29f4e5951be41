using NanoPlc.Fuzz;

namespace NanoPlc.Tests;

/// <summary>Replays what the fuzzer once found, and keeps its targets in working order.</summary>
public sealed class FuzzCaseTests
{
    private const int FirstSeeds = 2;

    public static TheoryData<string> Targets => [.. FuzzTargets.All.Select(target => target.Name)];

    [Theory]
    [MemberData(nameof(Targets))]
    public void A_target_survives_its_first_seeds_and_its_kept_cases(string name)
    {
        var target = FuzzTargets.Named(name);
        var seeds = target.Seeds().Take(FirstSeeds).ToList();
        Assert.NotEmpty(seeds);
        Assert.All(seeds, target.Run);
        Assert.All(FuzzTargets.KeptCases(target), path => target.Run(File.ReadAllBytes(path)));
    }
}
