using System.Runtime.InteropServices;
using static NanoPlc.Hal.Desktop.LinuxTiming;

namespace NanoPlc.Hal.Desktop;

/// <summary>Keeps a loop on a beat of microseconds under Linux. Only the loop's own thread may call it.</summary>
/// <param name="clock">The loop's.</param>
/// <param name="say">Takes each piece of news once. Null keeps the thread at its ordinary priority.</param>
public sealed class Pacer(IClock clock, Action<string>? say)
{
    public const string OptionHelp = "Keep the ordinary priority also for a motion cycle or EtherCAT";

    /// <summary>Just below the threads that serve interrupts, as frames come by those.</summary>
    public const int Priority = 49;

    // Waking takes about this long, so the last stretch is spent awake.
    private const int EarlyUs = 40;

    // The link is looked at this often. The sleep that ends on the beat is never cut much shorter than that.
    private const int NapUs = 1000;
    private const int LongestSleepUs = 1600;

    // The kernel stops a real-time thread for 50 ms once it has had 95 % of a second.
    private const int WindowUs = 250_000;
    private const int TooBusyPercent = 90;
    private const int CalmPercent = 75;

    private long _windowUs;
    private long _workedNs;
    private bool _isPacing;
    private bool _isRefused = say == null;
    private bool _hasBeenRaised;
    private bool _hasBeenTooBusy;

    // Wherever there is a pacer, there is a loop that sleeps for single milliseconds.
    static Pacer()
    {
        if (OperatingSystem.IsWindows())
        {
            WindowsTiming.Sharpen();
        }
    }

    internal bool IsRealTime { get; private set; }

    /// <summary>Call it in each turn. Returns whether the loop is to wait by <see cref="RestUntil"/>.</summary>
    public bool Pace(bool isWanted)
    {
        if (isWanted && !OperatingSystem.IsLinux())
        {
            Refuse("that needs Linux");
            return false;
        }

        if (isWanted != _isPacing)
        {
            _isPacing = isWanted;

            // An ordinary thread's sleep is otherwise stretched by 50 µs. 0 stands for that default.
            _ = prctl(PR_SET_TIMERSLACK, isWanted ? 1 : 0, 0, 0, 0);
            SetRealTime(isWanted);
            BeginWindow();
        }
        else if (isWanted && clock.NowMicroseconds() - _windowUs >= WindowUs)
        {
            WatchLoad();
        }

        return isWanted;
    }

    /// <summary>Returns at that time, or after a millisecond if it is far off.</summary>
    public void RestUntil(long dueUs)
    {
        long nowNs = Nanoseconds(CLOCK_MONOTONIC);
        long leftUs = dueUs - clock.NowMicroseconds();
        if (leftUs > LongestSleepUs)
        {
            SleepUntil(nowNs + (NapUs * 1000L));
            return;
        }

        if (leftUs > EarlyUs)
        {
            SleepUntil(nowNs + ((leftUs - EarlyUs) * 1000));
        }

        while (clock.NowMicroseconds() < dueUs)
        {
            Thread.SpinWait(1);
        }
    }

    private void BeginWindow() => (_windowUs, _workedNs) = (clock.NowMicroseconds(), Nanoseconds(CLOCK_THREAD_CPUTIME_ID));

    private void WatchLoad()
    {
        long percent = (Nanoseconds(CLOCK_THREAD_CPUTIME_ID) - _workedNs) / 10 / (clock.NowMicroseconds() - _windowUs);
        if (IsRealTime && percent >= TooBusyPercent)
        {
            SetRealTime(false);
            if (!_hasBeenTooBusy)
            {
                _hasBeenTooBusy = true;
                say!(
                    $"the loop gives up its real-time priority while it needs over {TooBusyPercent} % of a processor; lengthen the period"
                );
            }
        }
        else if (percent < CalmPercent)
        {
            SetRealTime(true);
        }

        BeginWindow();
    }

    private void SetRealTime(bool isOn)
    {
        if (isOn == IsRealTime || (isOn && _isRefused))
        {
            return;
        }

        // The threads that it starts, such as those of a connection, must not inherit the priority.
        if (sched_setscheduler(0, (isOn ? SCHED_FIFO : SCHED_OTHER) | SCHED_RESET_ON_FORK, isOn ? Priority : 0) != 0)
        {
            Refuse(
                Marshal.GetLastPInvokeError() == EPERM
                    ? $"that needs root, the capability CAP_SYS_NICE or 'ulimit -r {Priority}'"
                    : Marshal.GetLastPInvokeErrorMessage()
            );
            return;
        }

        IsRealTime = isOn;
        if (!_hasBeenRaised)
        {
            // Only pages that are touched: .NET reserves far more than there is. It is refused unless the limit covers even those.
            bool isLocked = mlockall(MCL_CURRENT | MCL_FUTURE | MCL_ONFAULT) == 0;
            _hasBeenRaised = true;
            say!($"the cycle has real-time priority (SCHED_FIFO {Priority}){(isLocked ? ", and memory is locked" : null)}");
        }
    }

    private void Refuse(string reason)
    {
        if (!_isRefused)
        {
            _isRefused = true;
            say!($"warning: the cycle has no real-time priority, and may be late: {reason}");
        }
    }
}
