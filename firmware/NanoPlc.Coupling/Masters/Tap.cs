using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>How a slave is to look at a master.</summary>
internal sealed class Tap
{
    public Axis Axis = null!;
    public bool IsActual;
    public double LeadTime;

    /// <summary>1 or -1 if the master counts only when it is further that way than it has been.</summary>
    public int Way;
}
