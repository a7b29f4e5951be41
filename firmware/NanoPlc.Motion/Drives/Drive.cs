namespace NanoPlc.Motion;

/// <summary>What an axis moves. Positions are the motor's, in the axis's units. By itself it is a virtual drive, which is where it is told.</summary>
internal class Drive
{
    /// <summary>As measured, before any filter.</summary>
    public double RawPosition;

    public double Position;
    public double Velocity;
    public double FollowingError;

    /// <summary>Whether it has come to rest where it was last told to.</summary>
    public bool IsSettled = true;

    /// <summary>Whether it has a position of its own, which <see cref="Sense"/> reads.</summary>
    public bool IsReal;

    /// <summary>Whether that is measured, and so stays right whatever happens to the motor.</summary>
    public bool HasFeedback;

    /// <summary>How long a setpoint takes to get to the motor.</summary>
    public int DelayUs;

    /// <summary>Takes where it stands as 0.</summary>
    public virtual void Start(long nowUs) => RawPosition = 0;

    public virtual void Sense(long nowUs) { }

    /// <summary>Takes the position for the end of the next so many microseconds. After an error it must be halted.</summary>
    public virtual AxisError Follow(double position, int durationUs, bool toleratesGaps)
    {
        RawPosition = position;
        return AxisError.None;
    }

    /// <summary>Stops at once, forgets any following error, and gives the position from which it goes on.</summary>
    public virtual double Halt() => RawPosition;

    /// <summary>The position at a count that a latch has taken.</summary>
    public virtual double PositionOf(double count) => count;
}
