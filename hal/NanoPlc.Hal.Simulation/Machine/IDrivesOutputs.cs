namespace NanoPlc.Hal.Simulation;

/// <summary>A channel whose terminals are its own, whatever the scan writes.</summary>
internal interface IDrivesOutputs
{
    /// <summary>Gives the machine their levels at its time.</summary>
    void Show();
}
