using System;

namespace NanoPlc.EtherCat;

/// <summary>The limits of the master's section, whose layout is in docs/ethercat.md.</summary>
public static class BusFormat
{
    public const string ModuleName = "ethercat-master";
    public const int Version = 1;
    public const int MostSlaves = 128;
    public const int MostFrames = 16;
    public const int MostAxesOnSlave = 8;
    public const int MostSteps = 2000;
    public const int MostStepBytes = 4096;
    public const int MostTolerated = 100;
    public const int ShortestCycleUs = 125;
    public const int LongestCycleUs = 100_000;
    public const int LongestMs = 60_000;
    public const int LongestBootMs = 600_000;
    public const int SmallestMailbox = 16;

    /// <summary>Of one slave in either direction, and of a mailbox: what fits into a frame as one datagram.</summary>
    public const int MostDataBytes = FrameRoom - DatagramOverhead;

    /// <summary>What the datagrams of one frame may take. Each goes into the last frame, or else begins the next.</summary>
    public const int FrameRoom = 1498;
    public const int DatagramOverhead = 12;

    /// <summary>What the master's own datagrams take at the start of the first frame.</summary>
    public const int OwnBytes = (3 * DatagramOverhead) + 8 + 2 + 1;

    /// <summary>The station address of the first slave of plc.toml. The others follow it.</summary>
    public const int FirstStation = 0x1001;

    /// <summary>The details of events have the slave's number above a status, an AL status code or an error code.</summary>
    public const int DetailSlaveShift = 16;

    /// <summary>The address of a transfer has its <see cref="SlaveSpace"/> above so many bits.</summary>
    public const int SpaceShift = 24;

    public const int Transfer = Runtime.ModuleCalls.EtherCat;
    public const int LastOperation = Transfer + 9;
}

/// <summary>Images hold these numbers.</summary>
[Flags]
public enum SlaveOptions
{
    None = 0,

    /// <summary>Its failure is a FAULT.</summary>
    Required = 1,

    /// <summary>Its failure stops the axes of the other slaves too.</summary>
    StopsAxes = 2,

    /// <summary>It cannot take LRW, so it gets an LWR and an LRD.</summary>
    ReadsApart = 4,

    /// <summary>Its mailbox speaks CoE.</summary>
    HasCoe = 8,
}

/// <summary>
/// What is done to start a slave, once it is in Init, is the right one, and has no FMMUs, sync managers or SYNC signals.
/// A step is its kind, a number, a count of bytes, and those, four to a word. Images hold these numbers.
/// </summary>
public enum StepKind
{
    /// <summary>The number is a register's address.</summary>
    WriteRegister = 1,

    /// <summary>The number is index × 256 + sub-index, and the <see cref="DownloadOptions"/>.</summary>
    Download = 2,

    /// <summary>The number is 2, 4 or 8, and 256 × the milliseconds that it may take. They come in this order, and the last is 8.</summary>
    EnterState = 3,

    /// <summary>
    /// Waits for its clock to settle, and starts its SYNC signals. The number is the value for register 0x0980. The 12 bytes are
    /// those for 0x09A0 and 0x09A4, and the nanoseconds by which its SYNC0 follows that of the bus.
    /// </summary>
    StartSync = 4,
}

[Flags]
public enum DownloadOptions
{
    None = 0,
    CompleteAccess = 1 << 24,

    /// <summary>The slave starts even if it refuses.</summary>
    MayFail = 1 << 25,
}
