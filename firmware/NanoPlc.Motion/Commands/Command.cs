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

internal enum Stage
{
    /// <summary>Aborted, or ended in a way that its block has seen.</summary>
    Free = 0,
    Done,
    Failed,
    Waiting,
    Running,

    /// <summary>Its plan is over, and it waits for something else.</summary>
    Paused,

    /// <summary>It has reached its speed or its torque, and keeps that.</summary>
    Holding,

    /// <summary>It is done once the drive has come to rest.</summary>
    Settling,
}

[System.Flags]
internal enum Traits
{
    None = 0,

    /// <summary>The manoeuvre wants a <see cref="Manoeuvre.Step"/> in each cycle.</summary>
    Stepped = 1,

    IgnoresOverride = 2,

    /// <summary>It keeps the axis in Stopping.</summary>
    Stop = 4,

    /// <summary>It passes its target at an end velocity.</summary>
    Continuous = 8,

    /// <summary>It starts and ends with no ramp, so a gap in its pulses does no more harm.</summary>
    Rampless = 16,

    /// <summary>Nobody will ask how it has ended.</summary>
    Unwatched = 32,

    /// <summary>Its block has been called since the last cycle.</summary>
    Fed = 64,

    Windowed = 128,
    ByHand = 256,

    /// <summary>Of its inputs, the position is taken only at the start.</summary>
    KeepsTarget = 512,

    /// <summary>And so are the ramps.</summary>
    KeepsRamps = 1024,

    /// <summary>It follows a master, and yet takes a superimposed move.</summary>
    Coupled = 2048,

    /// <summary>
    /// Other axes depend on it. So it outlasts an error that does not cut the drive, and its <see cref="ICoordinator"/> brakes them
    /// all together; and <see cref="Manoeuvre.Resist"/> judges every other command.
    /// </summary>
    Bound = 4096,
}

/// <summary>One order to an axis, from its start until its block has seen how it ended. They are made once, and used again.</summary>
internal sealed class Command
{
    public Manoeuvre Manoeuvre = null!;
    public int Ticket;
    public Stage Stage;
    public AxisError Error;
    public BufferMode Mode;
    public Aim Aim;
    public Traits Traits;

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

    public bool IsLive => Stage >= Stage.Waiting;

    public bool Has(Traits trait) => (Traits & trait) != 0;

    public void Clear()
    {
        Stage = Stage.Free;
        Error = AxisError.None;
        Mode = BufferMode.Aborting;
        Aim = Aim.Relative;
        Traits = Traits.None;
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

    public void End(Stage stage, AxisError error)
    {
        Stage = Has(Traits.Unwatched) ? Stage.Free : stage;
        Error = error;
    }
}
