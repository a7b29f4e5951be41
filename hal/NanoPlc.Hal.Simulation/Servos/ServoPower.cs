namespace NanoPlc.Hal.Simulation;

/// <summary>The states of CiA 402, each with the bits that it has in the statusword.</summary>
public enum ServoPower
{
    NotReadyToSwitchOn = 0x00,
    SwitchOnDisabled = 0x40,
    ReadyToSwitchOn = 0x21,
    SwitchedOn = 0x23,
    OperationEnabled = 0x27,
    QuickStopActive = 0x07,
    FaultReactionActive = 0x0F,
    Fault = 0x08,
}
