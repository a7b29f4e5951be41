using NanoPlc.Vm;

namespace NanoPlc.Fieldbus;

/// <summary>The abort codes of CiA 301.</summary>
public enum SdoAbort
{
    None = 0,

    [Meaning("the toggle bit did not alternate")]
    Toggle = 0x0503_0000,

    [Meaning("the transfer timed out")]
    TimedOut = 0x0504_0000,

    [Meaning("the command is unknown, or out of place")]
    BadCommand = 0x0504_0001,

    [Meaning("the block size is not valid")]
    BadBlockSize = 0x0504_0002,

    [Meaning("the sequence number is not valid")]
    BadSequence = 0x0504_0003,

    [Meaning("the CRC is wrong")]
    BadCrc = 0x0504_0004,

    [Meaning("there is no room for the data")]
    OutOfMemory = 0x0504_0005,

    [Meaning("the object does not allow this access")]
    UnsupportedAccess = 0x0601_0000,

    [Meaning("the object cannot be read")]
    WriteOnly = 0x0601_0001,

    [Meaning("the object cannot be written")]
    ReadOnly = 0x0601_0002,

    [Meaning("there is no such object")]
    NoObject = 0x0602_0000,

    [Meaning("the object cannot be mapped to this PDO")]
    NotMappable = 0x0604_0041,

    [Meaning("the mapped objects would not fit the PDO")]
    PdoTooLong = 0x0604_0042,

    [Meaning("the value does not go with other parameters")]
    IncompatibleParameter = 0x0604_0043,

    [Meaning("the value does not go with something in the device")]
    IncompatibleInDevice = 0x0604_0047,

    [Meaning("the hardware failed")]
    Hardware = 0x0606_0000,

    [Meaning("the length does not match the object")]
    WrongLength = 0x0607_0010,

    [Meaning("the data is too long for the object")]
    TooLong = 0x0607_0012,

    [Meaning("the data is too short for the object")]
    TooShort = 0x0607_0013,

    [Meaning("there is no such sub-index")]
    NoSubIndex = 0x0609_0011,

    [Meaning("the value is not valid")]
    BadValue = 0x0609_0030,

    [Meaning("the value is too high")]
    TooHigh = 0x0609_0031,

    [Meaning("the value is too low")]
    TooLow = 0x0609_0032,

    [Meaning("the maximum is below the minimum")]
    MaximumBelowMinimum = 0x0609_0036,

    [Meaning("no SDO connection is free")]
    NoConnection = 0x060A_0023,

    [Meaning("the device gives no reason")]
    General = 0x0800_0000,

    [Meaning("the application cannot take or give the data")]
    NotStored = 0x0800_0020,

    [Meaning("the device is under local control")]
    LocalControl = 0x0800_0021,

    [Meaning("the device's present state does not allow it")]
    DeviceState = 0x0800_0022,

    [Meaning("the device has no object dictionary")]
    NoDictionary = 0x0800_0023,

    [Meaning("there is no data")]
    NoData = 0x0800_0024,
}
