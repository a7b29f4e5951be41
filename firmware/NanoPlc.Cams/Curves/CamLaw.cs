namespace NanoPlc.Cams;

/// <summary>How the slave gets to a point from the one before. Images and saved tables hold these numbers, as MC_CAM_LAW.</summary>
internal enum CamLaw
{
    Line = 0,
    Dwell = 1,
    Cubic = 2,
    Quintic = 3,
    Parabola = 4,
    Harmonic = 5,
    Cycloid = 6,
    ModifiedSine = 7,
    ModifiedTrapezoid = 8,
    ModifiedConstantSpeed = 9,
    DoubleHarmonic = 10,
    InverseDoubleHarmonic = 11,
    EccentricOut = 12,
    EccentricIn = 13,
    AdaptiveCubic = 14,
    AdaptiveQuintic = 15,
    Trapezoid = 16,
    NonReversing = 17,
    NonReversingCubic = 18,
}
