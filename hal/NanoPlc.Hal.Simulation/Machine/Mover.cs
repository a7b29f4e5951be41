namespace NanoPlc.Hal.Simulation;

/// <summary>Something that moves by itself. The machine gives each its turn in the order of time.</summary>
public abstract class Mover
{
    internal const long Never = long.MaxValue;

    /// <summary>What would come closer together than this comes in bursts, so that no rate outruns the PC.</summary>
    internal const int ClosestNs = 200;

    /// <summary>When it next changes something.</summary>
    internal long DueNs = Never;

    /// <summary>Makes the change that is due.</summary>
    internal abstract void Fire();

    /// <summary>Goes in one stride to where it is at the machine's time.</summary>
    internal abstract void Leap();
}
