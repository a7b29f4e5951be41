namespace NanoPlc.Client;

/// <summary>What a PLC tells of an axis when a hand takes it. A speed or a ramp that is not set is 0.</summary>
/// <param name="IsPoweredByProgram">Whether the program calls MC_Power, so that a hand cannot switch it.</param>
/// <param name="OnlyMeasures">Whether it is an encoder axis.</param>
/// <param name="HomeMethod">That of CiA 402, or 0.</param>
/// <param name="HomeVelocity">The speed of the search.</param>
/// <param name="HomeAcceleration">The ramp of the search.</param>
/// <param name="MaxVelocity">Orders are held to it.</param>
/// <param name="MaxAcceleration">Orders are held to it.</param>
/// <param name="Low">The soft limit that applies now, or -1e30.</param>
/// <param name="High">The soft limit that applies now, or 1e30.</param>
public sealed record AxisSetup(
    bool IsPoweredByProgram,
    bool OnlyMeasures,
    int HomeMethod,
    double HomeVelocity,
    double HomeAcceleration,
    double MaxVelocity,
    double MaxAcceleration,
    double Low,
    double High
)
{
    public const double NoLimit = 1e30;

    internal static AxisSetup Read(MessageReader answer)
    {
        double Real() => BitConverter.Int64BitsToDouble(answer.Read64());
        int flags = answer.Read8();
        return new AxisSetup((flags & 1) != 0, (flags & 2) != 0, answer.Read8(), Real(), Real(), Real(), Real(), Real(), Real());
    }
}
