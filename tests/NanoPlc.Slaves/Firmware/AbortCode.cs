namespace NanoPlc.Slaves;

/// <summary>The SDO abort codes that the slaves give by themselves.</summary>
public static class AbortCode
{
    public const uint Toggle = 0x0503_0000;
    public const uint UnknownCommand = 0x0504_0001;
    public const uint OutOfMemory = 0x0504_0005;
    public const uint UnsupportedAccess = 0x0601_0000;
    public const uint ReadOnly = 0x0601_0002;
    public const uint CountNotZero = 0x0601_0003;
    public const uint NoObject = 0x0602_0000;
    public const uint NotMappable = 0x0604_0041;
    public const uint WrongLength = 0x0607_0010;
    public const uint TooLong = 0x0607_0012;
    public const uint TooShort = 0x0607_0013;
    public const uint NoSubIndex = 0x0609_0011;
    public const uint OutOfRange = 0x0609_0030;
    public const uint TooHigh = 0x0609_0031;
    public const uint WrongState = 0x0800_0022;
}
