namespace NanoPlc.Motion;

/// <summary>Images hold the numbers in this file. Each list only grows, and 0 is what an older image means by a missing entry.</summary>
public enum DriveKind
{
    Virtual = 0,
    Pulse = 1,
    Encoder = 2,

    /// <summary>CiA 402 on a fieldbus.</summary>
    Servo = 3,
}

[System.Flags]
public enum ServoOptions
{
    None = 0,

    /// <summary>Velocities go to the drive as such.</summary>
    CruisesInCsv = 1,
    HasCst = 2,

    /// <summary>So do all moves, and the PLC closes the position loop.</summary>
    ClosesLoop = 4,
    ReadsInputs = 8,

    /// <summary>Its mode is written once, and not shown.</summary>
    HasFixedMode = 16,
}

/// <summary>The cells that an axis works on, each as its address plus 1. That of a signal is negated if the signal is.</summary>
public enum AxisCell
{
    Members,
    Retained,
    Enable,
    Alarm,
    LimitNegative,
    LimitPositive,
    HomeSwitch,
    Index,
    FirstProbe,
    SecondProbe,
    Servo,
    Count,
}

/// <summary>The reals that set an axis up, in its units and in seconds. A channel is its index plus 1, and a limit of 0 is none.</summary>
public enum AxisValue
{
    Drive,
    Train,
    Encoder,
    IndexLatch,
    FirstProbeLatch,
    SecondProbeLatch,
    CountsPerUnit,
    EncoderCountsPerUnit,
    ModuloLow,
    ModuloHigh,
    SoftLow,
    SoftHigh,
    HasSoftLow,
    HasSoftHigh,
    MaxVelocity,
    MaxAcceleration,
    MaxDeceleration,
    MaxJerk,
    StopDeceleration,
    MaxFollowingError,
    WatchesFollowingError,
    InPosition,
    SettleTime,
    Backlash,
    BacklashRate,
    LoopGain,
    LoopVelocity,
    FilterTime,
    GateTime,
    EnableDelay,
    HomeMethod,
    HomeSearchVelocity,
    HomeCreepVelocity,
    HomeAcceleration,
    HomeTimeout,
    NeedsHoming,
    Inertia,
    PlansInDrive,
    HomesInDrive,
    ReportsVelocity,
    VelocityFactor,
    AccelerationFactor,

    /// <summary>From the cycle that sends a position to that which sees the drive there.</summary>
    LagCycles,
    ServoOptions,
    RatedTorque,
    InTorque,

    /// <summary>The units of the drive's speed limit for one count a second; 0 if it is sent none.</summary>
    SpeedLimitFactor,

    /// <summary>The word 0x60B8 with every edge on that the drive's probes can report.</summary>
    DriveProbes,
    Count,
}
