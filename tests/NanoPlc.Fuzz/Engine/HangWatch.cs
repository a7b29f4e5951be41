using System.Diagnostics;

namespace NanoPlc.Fuzz;

/// <summary>Ends the process when one input takes too long. It goes by processor time, so a busy computer does not trip it.</summary>
internal static class HangWatch
{
    public const int ExitCode = 70;

    private static readonly TimeSpan MostCpu = TimeSpan.FromSeconds(10);

    // For an input that waits for ever, and so takes no processor time.
    private static readonly TimeSpan MostWait = TimeSpan.FromSeconds(180);

    /// <param name="progress">Is told the processor time so far, and gives a number that changes with each input.</param>
    public static void Start(Func<TimeSpan, long> progress) => new Thread(() => Watch(progress)) { IsBackground = true }.Start();

    private static void Watch(Func<TimeSpan, long> progress)
    {
        var (last, since, waiting) = (-1L, TimeSpan.Zero, Stopwatch.StartNew());
        while (true)
        {
            var cpu = Environment.CpuUsage.TotalTime;
            long now = progress(cpu);
            if (now != last)
            {
                (last, since) = (now, cpu);
                waiting.Restart();
            }
            else if (cpu - since > MostCpu || waiting.Elapsed > MostWait)
            {
                Environment.Exit(ExitCode);
            }

            Thread.Sleep(100);
        }
    }
}
