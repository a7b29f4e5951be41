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
    Count,
}
