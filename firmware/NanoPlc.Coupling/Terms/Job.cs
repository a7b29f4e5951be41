using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>Something that one block at a time asks of a slave's coupling.</summary>
internal abstract class Job(int axis)
{
    /// <summary>Has the axis's index in its low bits, and is above 0.</summary>
    public int Ticket = axis;

    /// <summary>Running, Done, or Free if it was aborted.</summary>
    public Stage Stage;

    /// <summary>What its block shows of its progress.</summary>
    public double Covered;

    public void Abort() => Stage = Stage == Stage.Running ? Stage.Free : Stage;

    protected void Renew()
    {
        Ticket = Orders.TicketAfter(Ticket);
        Stage = Stage.Running;
    }
}
