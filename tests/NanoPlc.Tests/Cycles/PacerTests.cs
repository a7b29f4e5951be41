using System.Runtime.InteropServices;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>No time is asserted but that a rest is never too short, and real-time priority is held only for moments.</summary>
public sealed class PacerTests
{
    [LinuxFact]
    public void Numbers_and_layouts_are_those_of_the_kernels_headers() =>
        KernelHeaders.Confirm(
            typeof(LinuxTiming),
            ["errno", "sched", "time", "sys/mman", "sys/prctl"],
            ("sizeof(struct timespec)", Marshal.SizeOf<LinuxTiming.Time>())
        );

    [LinuxFact]
    public void A_rest_ends_no_sooner_than_it_should_and_allocates_nothing()
    {
        var clock = new SystemClock();
        var pacer = new Pacer(clock, null);
        int early = 0;
        void Work()
        {
            for (int restUs = -100; restUs < 1500; restUs += 70)
            {
                long dueUs = clock.NowMicroseconds() + restUs;
                pacer.RestUntil(dueUs);
                early += clock.NowMicroseconds() < dueUs ? 1 : 0;
            }

            // One that is far off is cut short for the link.
            pacer.RestUntil(long.MaxValue);
        }

        Work();
        Assert.Equal((0, 0), (Allocated.By(Work), early));
    }

    [LinuxFact]
    public void The_priority_is_taken_or_the_reason_given_and_a_busy_loop_gives_it_up()
    {
        List<string> news = [];
        List<int> policies = [];
        var thread = new Thread(() =>
        {
            var clock = new VirtualClock();
            var pacer = new Pacer(clock, news.Add);
            void Turn(bool isWanted, long afterUs)
            {
                clock.Advance(afterUs);
                pacer.Pace(isWanted);
                policies.Add(sched_getscheduler(0) & ~LinuxTiming.SCHED_RESET_ON_FORK);
            }

            Turn(isWanted: false, 0);
            Turn(isWanted: true, 0);
            for (long endNs = Worked() + 230_000_000; Worked() < endNs;)
            { }

            Turn(isWanted: true, 250_000);
            Turn(isWanted: true, 250_000);
            Turn(isWanted: false, 0);
        });
        thread.Start();
        thread.Join();
        bool isPermitted = news[0].Contains("SCHED_FIFO 49", StringComparison.Ordinal);
        Assert.Equal(isPermitted ? [0, 1, 0, 1, 0] : [0, 0, 0, 0, 0], policies);
        Assert.Equal(isPermitted ? 2 : 1, news.Count);
        Assert.Contains(isPermitted ? "gives up its real-time priority" : "CAP_SYS_NICE", news[^1], StringComparison.Ordinal);
    }

    [LinuxFact]
    public void The_soft_PLC_runs_its_cycles_and_status_shows_them()
    {
        using var folder = CycleSettingsTests.Folder($"motion.cycle = '1ms'\n{SimProcess.Patient}", "n : DINT;", "Main: n := n + 1;");
        using var sim = new SimProcess(folder.Path);
        SimProcess.Until(() => (long)sim.Run("status", "--json").Json["cycle"]!["count"]! > 50, "fifty cycles");
        Assert.Matches(@"Cycles +\d+ of 1(\.0+)? ms, with \d+ missed\nCycle time longest", sim.Run("status").Succeeded().Out);
    }

    [LinuxFact]
    public async Task A_host_reaches_the_simulator_while_its_loop_keeps_a_beat_and_after()
    {
        var board = new Boards.Simulator.SimulatorBoard(new SystemClock(), new MemoryStorage());
        board.PowerUp();
        using var end = new CancellationTokenSource();
        var loop = Task.Factory.StartNew(() => board.Run(end.Token), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        using var client = new PlcClient(new SimulatorTransport(board));
        client.Download(Sources.Ladder("LD X0 / OUT Y0", $"motion.cycle = '1ms'\n{SimProcess.Patient}"));
        client.Start();
        SimProcess.Until(() => client.Status().Cycle!.Count > 20, "twenty cycles");
        await end.CancelAsync();
        await loop;
        Assert.Equal(PlcState.Stop, client.Status().State);
    }

    private static long Worked() => LinuxTiming.Nanoseconds(LinuxTiming.CLOCK_THREAD_CPUTIME_ID);

    [DllImport("libc")]
    private static extern int sched_getscheduler(int thread);
}
