namespace NanoPlc.Runtime;

/// <summary>The flags of an image's retain section.</summary>
[System.Flags]
public enum RetainOptions
{
    None = 0,
    InFram = 1,

    /// <summary>A save that fails is an event, and not a fault.</summary>
    RunsOnAfterFailure = 2,

    /// <summary>Some values are moments of the program's clock, which therefore goes on from where they were saved.</summary>
    KeepsTime = 4,

    /// <summary>The power-fail input warns by going off.</summary>
    WarnsByOff = 8,
}
