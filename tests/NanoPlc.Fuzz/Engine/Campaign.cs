using System.Diagnostics;

namespace NanoPlc.Fuzz;

/// <summary>Fuzzes targets one after the other, and starts another worker whenever an input kills one.</summary>
internal sealed class Campaign(string program)
{
    private const string HeapLimit = "0x40000000";

    public static string FolderOf(string target) => Directory.CreateDirectory(Repository.PathOf($"artifacts/fuzz/{target}")).FullName;

    /// <summary>False if there are faults.</summary>
    public static bool Run(IReadOnlyList<IFuzzTarget> targets, int seconds)
    {
        string copy = FolderOf($".instrumented-{Environment.ProcessId}");
        try
        {
            Coverage.Instrument(copy);
            var campaign = new Campaign(Path.Combine(copy, Path.GetFileName(typeof(Campaign).Assembly.Location)));
            Console.WriteLine("| Target | CPU seconds | Executions | Edges from the seeds | Edges in all | Faults |");
            return targets.Sum(target => campaign.Fuzz(target.Name, seconds)) == 0;
        }
        finally
        {
            Directory.Delete(copy, recursive: true);
        }
    }

    private static string KindOf((int Code, string Error) death)
    {
        if (death.Code == HangWatch.ExitCode)
        {
            return "hang";
        }

        // The least name among the innermost frames is the same wherever in its cycle a recursion ran out of stack.
        var frames = death.Error.Split('\n').Where(line => line.Contains(" at NanoPlc", StringComparison.Ordinal)).Take(40);
        string? place = frames
            .CountBy(line => line.Split('(')[0].Trim())
            .OrderBy(frame => -frame.Value)
            .ThenBy(frame => frame.Key)
            .FirstOrDefault()
            .Key;
        return death.Error.Contains("Stack overflow", StringComparison.Ordinal)
            ? $"stack overflow {place}"
            : $"exit code {death.Code} {place}";
    }

    private int Fuzz(string target, int seconds)
    {
        string folder = FolderOf(target);
        using var ledger = new Ledger(folder, FileMode.Create);
        var findings = new Findings(folder);
        findings.Clear();
        for (long executions = 0; ledger.CpuMilliseconds < seconds * 1000L; executions = ledger.Executions)
        {
            var death = Start(Worker.Verb, target, $"{seconds}");
            if (death.Code == 0)
            {
                break;
            }

            if (ledger.Executions == executions || death.Error.StartsWith("Unhandled exception", StringComparison.Ordinal))
            {
                throw new InvalidOperationException($"{target} fails outside of its Run: {death.Error}");
            }

            string kind = KindOf(death);
            string trial = Path.Combine(folder, "trial");
            findings.Add(kind, death.Error, ledger.Input.ToArray(), smaller =>
            {
                File.WriteAllBytes(trial, smaller);
                return KindOf(Start(Worker.ReplayVerb, target, trial)) == kind;
            });
        }

        Console.WriteLine(
            $"| `{target}` | {ledger.CpuMilliseconds / 1000} | {ledger.Executions:N0} | {ledger.SeedEdges:N0} | {ledger.Edges:N0} | {findings.Count} |"
        );
        return findings.Count;
    }

    private (int Code, string Error) Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [program, .. arguments])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = HeapLimit },
        };
        using var worker = Process.Start(start)!;

        // The trace of a stack overflow can have millions of lines.
        var head = new char[20_000];
        int length = worker.StandardError.ReadBlock(head);
        if (length == head.Length)
        {
            worker.Kill();
        }

        worker.WaitForExit();
        return (worker.ExitCode, new string(head, 0, length));
    }
}
