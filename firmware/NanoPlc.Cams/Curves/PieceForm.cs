namespace NanoPlc.Cams;

/// <summary>The formula of a piece, in x = master - Origin. In all but a polynomial, position, slope and curvature each go one way only.</summary>
internal enum PieceForm
{
    /// <summary>C0 + C1 x.</summary>
    Line,

    /// <summary>C0 + C1 x + ... + C5 x^5.</summary>
    Polynomial,

    /// <summary>C0 + C1 x + C2 sin(Rate x) + C3 cos(Rate x).</summary>
    Wave,

    /// <summary>C0 + C2 ((1 - cos(Rate x)) / 2)^2.</summary>
    DoubleWave,

    /// <summary>C0 + C2 asin(Rate x).</summary>
    ArcSine,
}
