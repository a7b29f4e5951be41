using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace NanoPlc.Hal.Desktop;

/// <summary>Windows's interface to its timer, by the names in its headers.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsTiming
{
    private const int ProcessPowerThrottling = 4;
    private const int PROCESS_POWER_THROTTLING_CURRENT_VERSION = 1;
    private const int PROCESS_POWER_THROTTLING_IGNORE_TIMER_RESOLUTION = 4;
    private const nint CurrentProcess = -1;

    /// <summary>Makes a sleep of 1 ms last about that, and not 15.6 ms, which is more than the usual period. It holds until the process ends.</summary>
    public static void Sharpen()
    {
        _ = timeBeginPeriod(1);

        // Windows 11 would take that back while the window is hidden. Earlier ones refuse this, and do not.
        int[] neverIgnored = [PROCESS_POWER_THROTTLING_CURRENT_VERSION, PROCESS_POWER_THROTTLING_IGNORE_TIMER_RESOLUTION, 0];
        _ = SetProcessInformation(CurrentProcess, ProcessPowerThrottling, neverIgnored, neverIgnored.Length * sizeof(int));
    }

    [DllImport("winmm.dll")]
    private static extern int timeBeginPeriod(int milliseconds);

    [DllImport("kernel32.dll")]
    private static extern int SetProcessInformation(nint process, int kind, int[] information, int size);
}
