using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>What the runtime can show in an element. A profile says which special relay or register shows which.</summary>
public enum SystemValue
{
    [Meaning("On while the PLC runs")]
    Running = 1,

    [Meaning("On in the first scan after a start")]
    FirstScan = 2,

    [Meaning("On in the first scan after power-up")]
    FirstScanAfterPowerUp = 3,

    [Meaning("On once a fault or an event has been logged since the start")]
    FaultLogged = 4,

    /// <summary>The parameter is the period in milliseconds.</summary>
    [Meaning("Clock of {0}; off for its first half")]
    Clock = 5,

    [Meaning("On in every other scan")]
    ScanToggle = 6,

    /// <summary>The scan times are in the parameter's microseconds, and stop at 32767.</summary>
    [Meaning("The last scan's time, in {0} µs")]
    LastScanTime = 7,

    [Meaning("The shortest scan's time, in {0} µs")]
    ShortestScanTime = 8,

    [Meaning("The longest scan's time, in {0} µs")]
    LongestScanTime = 9,

    /// <summary>This and the next two are written only when an instruction fails, so the program may clear them.</summary>
    [Meaning("Set when an instruction fails; the program may clear it")]
    ErrorFlag = 10,

    [Meaning("The code of the last instruction that failed; the program may clear it")]
    ErrorCode = 11,

    [Meaning("Set by event {0}; the program may clear it")]
    EventFlag = 12,

    [Meaning("Off while the PLC runs")]
    NotRunning = 13,

    [Meaning("Off in the first scan after a start")]
    LaterScan = 14,
}
