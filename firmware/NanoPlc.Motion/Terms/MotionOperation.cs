using NanoPlc.Runtime;

namespace NanoPlc.Motion;

/// <summary>One for each block of the standard library. Images hold these numbers, and the order of each block's cells.</summary>
public enum MotionOperation
{
    Power = ModuleCalls.Motion,
    Reset,
    SetPosition,
    SetOverride,
    ReadParameter,
    WriteParameter,
    TouchProbe,
    AbortTrigger,
    Home,
    Stop,
    ImmediateStop,
    Halt,
    MoveAbsolute,
    MoveRelative,
    MoveAdditive,
    MoveVelocity,
    MoveContinuousAbsolute,
    MoveContinuousRelative,
    MoveSuperimposed,
    HaltSuperimposed,
    MoveFeed,
    PositionProfile,
    TorqueControl,
    Jog,
    CyclicPosition,
    CyclicVelocity,
    Pulses,
    PulseTable,
    Last = PulseTable,
}
