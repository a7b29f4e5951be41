namespace NanoPlc.Motion;

/// <summary>
/// The cells through which an axis and a fieldbus exchange the objects of CiA 402, in the order of __SERVO in the standard library.
/// Neither module knows the other.
/// </summary>
public enum ServoCell
{
    Controlword,
    Mode,
    TargetPosition,
    TargetVelocity,
    ProfileVelocity,
    ProfileAcceleration,
    ProfileDeceleration,
    Statusword,
    ModeDisplay,
    ActualPosition,
    ActualVelocity,
    ErrorCode,

    /// <summary>On while the drive is configured and operational, and its cells have come since it became so.</summary>
    Online,

    /// <summary>On while another slave of the drive's bus has failed.</summary>
    BusFailed,
    TargetTorque,
    SpeedLimit,
    ProbeFunction,
    ActualTorque,
    ProbeStatus,
    FirstRising,
    FirstFalling,
    SecondRising,
    SecondFalling,
    DigitalInputs,

    // The axis's own: bits 0 to 2 of the digital inputs, for its signals to name.
    NegativeLimit,
    PositiveLimit,
    HomeSwitch,
    Count,
}
