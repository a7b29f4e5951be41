using NanoPlc.Runtime;

namespace NanoPlc.FastIo;

/// <summary>The operations of the library's blocks and of the ladder. Images hold these numbers.</summary>
public static class FastIoCalls
{
    public const int First = ModuleCalls.FastIo;

    public const int Counter = First;
    public const int Preset = First + 1;
    public const int TouchProbe = First + 2;
    public const int PulseWidth = First + 3;
    public const int IndexCorrect = First + 4;
    public const int Compare = First + 5;
    public const int StepCompare = First + 6;
    public const int ArrayCompare = First + 7;
    public const int Pwm = First + 8;

    public const int RungCount = First + 9;
    public const int RungReached = First + 10;
    public const int RungRestart = First + 11;
    public const int RungInterrupt = First + 12;
    public const int RungPwm = First + 13;

    /// <summary>The settings have one word of bits for them.</summary>
    public const int Last = First + 31;
}
