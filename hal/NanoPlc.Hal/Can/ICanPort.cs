namespace NanoPlc.Hal;

public enum CanState
{
    Active = 0,

    /// <summary>It has seen many errors, or nobody acknowledges its frames.</summary>
    Passive = 1,

    BusOff = 2,

    /// <summary>The controller or the adapter does not answer.</summary>
    Missing = 3,
}

/// <summary>A board's one CAN controller.</summary>
public interface ICanController
{
    bool Supports(int bitRate);

    /// <summary>Joins the bus, on the pins of the connected program. A failure is an exception.</summary>
    ICanPort Open(int bitRate);
}

/// <summary>An open controller. No call blocks, and frames leave in the order in which they were given.</summary>
public interface ICanPort
{
    CanState State { get; }

    /// <summary>How often frames that came were lost for want of room, since it was opened.</summary>
    int Overruns { get; }

    /// <summary>False if there is no room for it now.</summary>
    bool Send(CanFrame frame);

    /// <summary>Fills in the oldest frame from another node, if there is one.</summary>
    bool Receive(CanFrame frame);

    /// <summary>Drops what has yet to leave, and joins the bus again if it was off.</summary>
    void Restart();

    /// <summary>It alone may wait a moment, for the last frames to leave.</summary>
    void Close();
}
