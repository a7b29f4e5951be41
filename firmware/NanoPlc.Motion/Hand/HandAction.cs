namespace NanoPlc.Motion;

/// <summary>What the link's DriveAxis asks for. The link carries these numbers.</summary>
public enum HandAction
{
    /// <summary>Takes the axis, or keeps it. The answer is how the last order is doing.</summary>
    Hold = 0,

    Release = 1,
    PowerOn = 2,
    PowerOff = 3,
    Reset = 4,
    Halt = 5,
    Jog = 6,
    Home = 7,
    MoveTo = 8,
    MoveBy = 9,
}

public enum HandOutcome
{
    Done = 0,
    Busy = 1,
    Aborted = 2,
    Failed = 3,
}
