namespace NanoPlc.Hal.Simulation;

/// <summary>A drive of a simulated machine, and the shaft that it moves by one step for each count.</summary>
public sealed class SimulatedServo(Shaft shaft)
{
    public readonly Shaft Shaft = shaft;
    public readonly ServoModel Model = new();
}
