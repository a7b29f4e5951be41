using NanoPlc.Vm;

namespace NanoPlc.Mqtt;

/// <summary>Why a command has changed nothing. The link carries these numbers.</summary>
public enum WriteRefusal
{
    None = 0,

    [Meaning("its name is not in [mqtt.write]")]
    NotListed = 1,

    [Meaning("it was retained on the broker")]
    Retained = 2,

    [Meaning("the PLC was not running")]
    NotRunning = 3,

    [Meaning("it was not a value of the variable's type")]
    Malformed = 4,

    [Meaning("it was out of range")]
    OutOfRange = 5,

    [Meaning("it was too long, or too many were waiting")]
    Discarded = 6,
}
