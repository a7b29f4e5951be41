using System.Diagnostics;

namespace NanoPlc.Fuzz;

/// <summary>The instrumented process that mutates inputs and runs them. An input may kill it.</summary>
internal sealed class Worker(IFuzzTarget target, Ledger ledger, string folder)
{
    public const string Verb = "--work";
    public const string ReplayVerb = "replay";

    private readonly string _corpus = Directory.CreateDirectory(Path.Combine(folder, "corpus")).FullName;
    private readonly Findings _findings = new(folder);
    private readonly Random _random = new();
    private readonly List<(byte[] Input, long Cost)> _queue = [];

    /// <summary>Goes on until the target has had its seconds of processor time, with those of the workers before.</summary>
    public static void Fuzz(string name, int seconds)
    {
        Coverage.Start();
        string folder = Campaign.FolderOf(name);

        // The watch uses it until the process ends.
        var ledger = new Ledger(folder, FileMode.Open);
        var target = FuzzTargets.Named(name);

        // Finding the seeds can take long, and is neither a hang nor the target's time.
        List<byte[]> seeds = ledger.SeedEdges > 0 ? [] : [.. target.Seeds(), .. FuzzTargets.KeptCases(target).Select(File.ReadAllBytes)];
        long before = ledger.CpuMilliseconds - (long)Environment.CpuUsage.TotalTime.TotalMilliseconds;
        HangWatch.Start(cpu =>
        {
            ledger.CpuMilliseconds = before + (long)cpu.TotalMilliseconds;
            return ledger.Executions;
        });
        var worker = new Worker(target, ledger, folder);
        worker.TrySeeds(seeds);
        while (ledger.CpuMilliseconds < seconds * 1000L)
        {
            worker.TryMutant();
        }
    }

    /// <summary>Runs files, and prints how they fail.</summary>
    public static bool Replay(string name, string[] files)
    {
        Coverage.Start();
        int done = 0;
        HangWatch.Start(cpu => done);
        bool passed = true;
        for (; done < files.Length; done++)
        {
            if (FailureOf(FuzzTargets.Named(name), File.ReadAllBytes(files[done])) is { } failure)
            {
                Console.WriteLine($"{files[done]}: {failure}");
                passed = false;
            }
        }

        return passed;
    }

    private static Exception? FailureOf(IFuzzTarget target, byte[] input)
    {
        try
        {
            target.Run([.. input]);
            return null;
        }
        catch (Exception failure)
        {
            return failure;
        }
    }

    private void TrySeeds(List<byte[]> seeds)
    {
        bool isTried = ledger.SeedEdges > 0;
        var found = Directory.GetFiles(_corpus).Select(File.ReadAllBytes).OrderBy(input => input.Length).ToList();
        if (!isTried)
        {
            foreach (byte[] seed in seeds.Skip((int)ledger.SeedsTried))
            {
                ledger.SeedsTried++;
                Try(seed[..Math.Min(seed.Length, Ledger.MaxInputBytes)], isSeed: true);
            }

            ledger.SeedEdges = Math.Max(ledger.Edges, 1);
            found.ForEach(input => Try(input));
        }

        // After a death their coverage is in the ledger already, and only their costs are lost.
        if (isTried || _queue.Count == 0)
        {
            _queue.AddRange(found.Select(input => (input, (long)input.Length)));
        }
    }

    private void TryMutant()
    {
        // The cheaper of two, so that slow inputs do not take all the time.
        var (first, second) = (_queue[_random.Next(_queue.Count)], _queue[_random.Next(_queue.Count)]);
        byte[] parent = first.Cost <= second.Cost ? first.Input : second.Input;
        byte[] mutant = target.Mutate(parent, _queue[_random.Next(_queue.Count)].Input, _random);
        Try(mutant[..Math.Min(mutant.Length, Math.Max(target.MaxBytes, parent.Length))]);
    }

    private void Try(byte[] input, bool isSeed = false)
    {
        long start = Stopwatch.GetTimestamp();
        if (Execute(input) is { } failure)
        {
            string kind = Findings.KindOf(failure);
            _findings.Add(kind, failure.ToString(), input, smaller => Execute(smaller) is { } again && Findings.KindOf(again) == kind);
        }
        else if (Coverage.AddTo(ledger.Seen) is var news && (isSeed || news != Coverage.News.None))
        {
            const int TurnsOfANewEdge = 3;
            _queue.AddRange(Enumerable.Repeat((input, Stopwatch.GetTimestamp() - start), news == Coverage.News.Edge ? TurnsOfANewEdge : 1));
            File.WriteAllBytes(Path.Combine(_corpus, Findings.NameOf(input)), input);
        }
    }

    private Exception? Execute(byte[] input)
    {
        ledger.Input = input;
        ledger.Executions++;
        Coverage.Clear();
        return FailureOf(target, input);
    }
}
