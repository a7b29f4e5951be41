namespace NanoPlc.Motion;

/// <summary>What the link's DriveAxis asks for. The link carries the numbers in this file.</summary>
public enum HandAction
{
    /// <summary>Renews the lease, as every action does, and asks how the last order is doing.</summary>
    Hold = 0,

    Take = 1,

    /// <summary>Stops the axis, and gives it back to the program.</summary>
    Release = 2,

    /// <summary>Brakes as hard as the axis may.</summary>
    Stop = 3,

    /// <summary>Brakes with the ramp of the order that is running.</summary>
    Halt = 4,

    PowerOn = 5,
    PowerOff = 6,
    Reset = 7,
    Jog = 8,
    Home = 9,
    MoveTo = 10,
    MoveBy = 11,
}

public enum HandOutcome
{
    Done = 0,

    /// <summary>However an order ends, it is busy until the axis is at rest.</summary>
    Busy = 1,

    /// <summary>The program has stopped the axis, or switched it off.</summary>
    Aborted = 2,

    Failed = 3,

    /// <summary>The peer does not have the axis, or no longer.</summary>
    NotHeld = 4,
}
