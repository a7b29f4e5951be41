using System.Runtime.InteropServices;

namespace NanoPlc.Hal.Desktop;

/// <summary>The kernel's interface to sleep and priority, by the names in its headers. A test compares the numbers with those.</summary>
internal static class LinuxTiming
{
    public const int CLOCK_MONOTONIC = 1;
    public const int CLOCK_THREAD_CPUTIME_ID = 3;
    public const int TIMER_ABSTIME = 1;
    public const int SCHED_OTHER = 0;
    public const int SCHED_FIFO = 1;
    public const int SCHED_RESET_ON_FORK = 0x4000_0000;
    public const int MCL_CURRENT = 1;
    public const int MCL_FUTURE = 2;
    public const int MCL_ONFAULT = 4;
    public const int PR_SET_TIMERSLACK = 29;
    public const int EPERM = 1;
    public const int EINTR = 4;

    private const string Libc = "libc";
    private const long Billion = 1_000_000_000;

    public static long Nanoseconds(int clock) => clock_gettime(clock, out var time) == 0 ? (time.Seconds * Billion) + time.Nanoseconds : 0;

    public static void SleepUntil(long monotonicNs)
    {
        var time = new Time { Seconds = (nint)(monotonicNs / Billion), Nanoseconds = (nint)(monotonicNs % Billion) };
        while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, time, 0) == EINTR)
        { }
    }

    /// <summary>Thread 0 is the one that calls.</summary>
    [DllImport(Libc, SetLastError = true)]
    public static extern int sched_setscheduler(int thread, int policy, in int priority);

    [DllImport(Libc)]
    public static extern int mlockall(int flags);

    [DllImport(Libc)]
    public static extern int prctl(int option, nint first, nint second, nint third, nint fourth);

    [DllImport(Libc)]
    private static extern int clock_gettime(int clock, out Time time);

    [DllImport(Libc)]
    private static extern int clock_nanosleep(int clock, int flags, in Time until, nint left);

    /// <summary>timespec.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Time
    {
        public nint Seconds;
        public nint Nanoseconds;
    }
}
