using NanoPlc.Vm;

namespace NanoPlc.Fieldbus;

/// <summary>How a request has ended, as a block's ErrorID and the link give it.</summary>
public enum SdoOutcome
{
    Waiting = -1,
    Done = 0,

    [Meaning("the node has refused")]
    Refused = 1,

    [Meaning("the node does not answer")]
    NoAnswer = 256,

    [Meaning("the node's answer does not fit the request, or is too long")]
    BadAnswer = 257,

    [Meaning("the bus is down")]
    BusDown = 258,

    [Meaning("the request is not valid")]
    BadRequest = 260,

    [Meaning("the PLC is not the master of this bus")]
    NoMaster = 261,

    [Meaning("the answer was not fetched in time, and is gone")]
    Forgotten = 262,
}
