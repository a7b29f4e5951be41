using NanoPlc.Vm;

namespace NanoPlc.CanOpen;

/// <summary>The limits of the slave's section, which <see cref="SlaveNode"/> reads.</summary>
public static class SlaveFormat
{
    public const string ModuleName = "canopen-slave";
    public const int Version = 1;

    public const int FirstIndex = 0x2000;
    public const int LastIndex = 0xAFFF;
    public const int LastSub = 254;
    public const int MostValues = 1024;
    public const int MostTextBytes = Fieldbus.ProcessText.MostBytes;
    public const int MostPdos = 16;
    public const int HistoryLength = 8;
    public const int IdentityEntries = 4;

    /// <summary>The data types from BOOLEAN to UNSIGNED32 can fill a gap in an RPDO.</summary>
    public const int LastDummy = 7;
}

/// <summary>What a master may do with an object. Images hold these numbers.</summary>
public enum ObjectRole
{
    /// <summary>Read it, and map it to a TPDO.</summary>
    Sent = 0,

    /// <summary>Read and write it, and map it to an RPDO. It takes its safe value without a master.</summary>
    Received = 1,

    /// <summary>Read and write it by SDO. It keeps its value.</summary>
    Parameter = 2,
}

/// <summary>The details of the event that a slave has lost its master.</summary>
public enum MasterLoss
{
    None = 0,

    [Meaning("the CANopen master's heartbeat has stopped")]
    Heartbeat = 1,

    [Meaning("the CANopen master has stopped guarding this node")]
    Guarding = 2,

    [Meaning("the CANopen master has restarted")]
    Restart = 3,
}
