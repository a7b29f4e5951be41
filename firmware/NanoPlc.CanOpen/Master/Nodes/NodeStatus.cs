using NanoPlc.Vm;

namespace NanoPlc.CanOpen;

/// <summary>What a node's status variable shows. A failure stays until the node is well again.</summary>
public enum NodeStatus
{
    [Meaning("is being started")]
    Starting = -1,

    [Meaning("is operational")]
    Well = 0,

    [Meaning("does not answer")]
    Silent = 256,

    [Meaning("is not the device that plc.toml describes")]
    WrongDevice = 257,

    [Meaning("cannot be reached, as the bus is down")]
    BusDown = 258,

    [Meaning("has refused its configuration")]
    Refused = 259,

    [Meaning("has restarted")]
    Restarted = 260,

    [Meaning("has left Operational, or does not enter it")]
    NotOperational = 261,

    [Meaning("does not send its PDOs")]
    NoPdos = 262,

    [Meaning("was taken out of operation by an NMT command")]
    Held = 263,
}
