namespace NanoPlc.CanOpen;

/// <summary>As a heartbeat has it.</summary>
public enum NmtState
{
    BootUp = 0,
    Stopped = 4,
    Operational = 5,
    PreOperational = 127,
}

/// <summary>The first byte of an NMT frame. The second is the node, or 0 for all.</summary>
public enum NmtCommand
{
    Start = 1,
    Stop = 2,
    EnterPreOperational = 128,
    ResetNode = 129,
    ResetCommunication = 130,
}

public static class Nmt
{
    public const int AllNodes = 0;
    public const int StateMask = 0x7F;

    /// <summary>Alternates in the answers to node guarding, from 0.</summary>
    public const int GuardToggle = 0x80;
}
