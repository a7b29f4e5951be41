namespace NanoPlc.Motion;

/// <summary>The numbers of MC_BUFFER_MODE.</summary>
internal enum BufferMode
{
    Aborting = 0,
    Buffered = 1,
    BlendingLow = 2,
    BlendingPrevious = 3,
    BlendingNext = 4,
    BlendingHigh = 5,
}

/// <summary>What a command's position is counted from. The first five are the numbers of MC_DIRECTION.</summary>
internal enum Aim
{
    Positive = 0,
    Shortest = 1,
    Negative = 2,
    Current = 3,
    NoWrap = 4,
    Relative = 5,
    Additive = 6,
}

/// <summary>An order to an axis.</summary>
internal sealed class Command : Order
{
    public Manoeuvre Manoeuvre = null!;
    public BufferMode Mode;
    public Aim Aim;

    // As its block gave them. Only a velocity command's speed has a sign.
    public double Position;
    public double Velocity;
    public double Acceleration;
    public double Deceleration;
    public double Jerk;
    public double EndVelocity;

    // Positions of the axis, which move with its frame.
    public double Start;
    public double Target;

    // Each manoeuvre says what these mean to it.
    public int Choice;
    public int Phase;
    public int Cursor;
    public double First;
    public double Last;
    public double[]? Table;

    public override void Clear()
    {
        base.Clear();
        Mode = BufferMode.Aborting;
        Aim = Aim.Relative;
        Position = Velocity = Acceleration = Deceleration = Jerk = EndVelocity = First = Last = 0;
        Choice = Phase = Cursor = 0;
        Table = null;
    }

    /// <summary>Takes the inputs of a fresh reading of its block, and says whether any has changed.</summary>
    public bool TakeInputs(Command wanted)
    {
        bool isSame = Velocity == wanted.Velocity && EndVelocity == wanted.EndVelocity;
        Velocity = wanted.Velocity;
        EndVelocity = wanted.EndVelocity;
        Cursor = wanted.Cursor;
        if (!Has(Traits.KeepsTarget))
        {
            isSame &= Position == wanted.Position;
            Position = wanted.Position;
        }

        if (!Has(Traits.KeepsRamps))
        {
            isSame &= Acceleration == wanted.Acceleration && Deceleration == wanted.Deceleration && Jerk == wanted.Jerk;
            Acceleration = wanted.Acceleration;
            Deceleration = wanted.Deceleration;
            Jerk = wanted.Jerk;
        }

        return !isSame;
    }
}
