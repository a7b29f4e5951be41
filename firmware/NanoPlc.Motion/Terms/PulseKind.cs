namespace NanoPlc.Motion;

/// <summary>What a pulse instruction of the ladder asks for, and its three numbers. Images hold these.</summary>
public enum PulseKind
{
    /// <summary>Pulses, or 0 for no end; hertz.</summary>
    Train = 0,

    /// <summary>Pulses; hertz; the milliseconds of a ramp.</summary>
    Ramped = 1,

    /// <summary>Pulses with their sign; hertz.</summary>
    Relative = 2,

    Absolute = 3,

    /// <summary>The reference's position; the hertz of the search, and of the creep, or 0 for the axis's own.</summary>
    Home = 4,

    /// <summary>Nothing; hertz with their sign.</summary>
    Speed = 5,

    /// <summary>A count; the multiplier; the divisor.</summary>
    Follow = 6,
}
