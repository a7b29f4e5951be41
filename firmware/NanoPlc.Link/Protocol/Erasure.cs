namespace NanoPlc.Link;

/// <summary>What Erase removes.</summary>
public enum Erasure
{
    RetainedValues = 1,
    FaultHistory = 2,
    Everything = 3,
}
