namespace NanoPlc.Motion;

/// <summary>The states of PLCopen's diagram, with the numbers of MC_AXIS_STATE.</summary>
public enum AxisState
{
    Disabled = 0,
    ErrorStop = 1,
    Stopping = 2,
    Standstill = 3,
    DiscreteMotion = 4,
    ContinuousMotion = 5,
    Homing = 6,
    SynchronizedMotion = 7,
}
