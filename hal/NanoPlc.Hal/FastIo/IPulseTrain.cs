namespace NanoPlc.Hal;

/// <summary>
/// Plays a queue of straight segments of position, and steps whenever that crosses the middle between two counts. It emits only
/// what it was given, so pulses end by themselves when the scan does. Its count is of the pulses that are out.
/// </summary>
public interface IPulseTrain : ICount
{
    /// <summary>Adds a segment. The first after <see cref="Stop"/> starts from the count, and after the channel's lead.</summary>
    /// <param name="target">Where it ends, in counts shifted left by <see cref="PulseTrains.FractionBits"/>.</param>
    /// <param name="durationUs">How long it lasts; above 0.</param>
    /// <returns>False if the queue had run dry or is full. The segment is then dropped, and the train is as after a stop.</returns>
    bool Append(long target, int durationUs);

    /// <summary>Drops the queue. No pulse is cut short, and the next <see cref="ICount.Read"/> has every pulse that will ever be out.</summary>
    void Stop();
}

public static class PulseTrains
{
    public const int FractionBits = 16;

    /// <summary>The segments that every train can hold.</summary>
    public const int Segments = 40;
}
