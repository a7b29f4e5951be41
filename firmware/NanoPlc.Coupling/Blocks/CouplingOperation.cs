using NanoPlc.Runtime;

namespace NanoPlc.Coupling;

/// <summary>One for each block of the standard library. Images hold these numbers, and the order of each block's cells.</summary>
public enum CouplingOperation
{
    GearIn = ModuleCalls.Coupling,
    GearInPos,
    CombineAxes,
    CamIn,
    GearOut,
    CamOut,
    Phasing,
    Overlay,
    CamJump,
    Gantry,
    DigitalCamSwitch,
    Last = DigitalCamSwitch,
}
