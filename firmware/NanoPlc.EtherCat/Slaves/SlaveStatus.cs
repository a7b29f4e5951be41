using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>What a slave's status variable shows. A failure stays until the slave is well again.</summary>
public enum SlaveStatus
{
    [Meaning("is being started")]
    Starting = -1,

    [Meaning("is operational")]
    Well = 0,

    [Meaning("is not on the bus")]
    Missing = 256,

    [Meaning("is not the device that plc.toml describes")]
    WrongDevice = 257,

    [Meaning("cannot be reached, as the PLC's port has no link")]
    NoLink = 258,

    [Meaning("has refused its configuration")]
    Refused = 259,

    [Meaning("has an EEPROM that cannot be read")]
    NoEeprom = 260,

    [Meaning("has refused a state, or has left it")]
    WrongState = 261,

    [Meaning("has not taken its process data, as its working counter is wrong")]
    WrongCounter = 262,

    [Meaning("is held below Op")]
    Held = 263,

    [Meaning("was in a frame that did not come back")]
    FrameLost = 264,

    [Meaning("cannot be told by its position, as the bus has more or fewer slaves than plc.toml")]
    WrongCount = 265,

    [Meaning("has changed places with another, or another has its alias")]
    WrongPlace = 266,

    [Meaning("has no clock that keeps time with the bus")]
    NoClock = 267,
}
