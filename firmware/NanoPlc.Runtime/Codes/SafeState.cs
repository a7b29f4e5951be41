namespace NanoPlc.Runtime;

/// <summary>What an output does in STOP and FAULT.</summary>
public enum SafeState
{
    Off = 0,
    On = 1,

    /// <summary>Keeps the level of the last complete scan.</summary>
    Hold = 2,
}
