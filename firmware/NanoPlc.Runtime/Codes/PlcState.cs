namespace NanoPlc.Runtime;

/// <summary>The link carries these numbers.</summary>
public enum PlcState
{
    Stop = 0,
    Run = 1,
    Fault = 2,
}
