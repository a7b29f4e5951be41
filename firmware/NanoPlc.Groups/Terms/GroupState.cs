namespace NanoPlc.Groups;

/// <summary>The states of PLCopen's diagram, with the numbers of MC_GROUP_STATE.</summary>
public enum GroupState
{
    Disabled = 0,
    ErrorStop = 1,
    Stopping = 2,
    Standby = 3,
    Moving = 4,
    Homing = 5,
}
