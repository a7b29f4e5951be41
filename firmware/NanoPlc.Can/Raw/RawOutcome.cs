namespace NanoPlc.Can;

/// <summary>How a block's call has ended. The errors have the numbers of their likes among the socket blocks.</summary>
internal enum RawOutcome
{
    Idle = 0,
    Done = 1,
    Busy = 2,
    TooManyReceivers = 1805,
    BusDown = 1812,
    BadValue = 1821,
}
