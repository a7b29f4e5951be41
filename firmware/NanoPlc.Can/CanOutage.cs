using NanoPlc.Vm;

namespace NanoPlc.Can;

/// <summary>The detail of the event that says that the bus is down.</summary>
public enum CanOutage
{
    None = 0,

    [Meaning("the CAN controller has left the bus after too many errors, and joins it again")]
    BusOff = 1,

    [Meaning("the CAN controller or adapter does not answer, and is tried again")]
    Missing = 2,

    [Meaning("no other node acknowledges the PLC's CAN frames, so they are dropped")]
    Unacknowledged = 3,
}
