namespace NanoPlc.Hal.Simulation;

/// <summary>A count as it stands at the machine's time, without catching up.</summary>
internal interface ICounted
{
    long Count { get; }
}
