namespace NanoPlc.Motion;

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

    /// <summary>The manoeuvre wants a step in each cycle.</summary>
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
    /// Other axes depend on it. So it outlasts an error that does not cut the drive, and its coordinator brakes them
    /// all together; and its manoeuvre judges every other command.
    /// </summary>
    Bound = 4096,
}

/// <summary>What a block has told an axis or a group, from its start until the block has seen how it ended.</summary>
internal class Order
{
    public int Ticket;
    public Stage Stage;

    /// <summary>One that is set while it runs makes it fail where it would have been done.</summary>
    public AxisError Error;

    public Traits Traits;

    public bool IsLive => Stage >= Stage.Waiting;

    public bool Has(Traits trait) => (Traits & trait) != 0;

    public virtual void Clear()
    {
        Stage = Stage.Free;
        Error = AxisError.None;
        Traits = Traits.None;
    }

    public void Finish() => End(Error == AxisError.None ? Stage.Done : Stage.Failed, Error);

    /// <summary>With no error, it is aborted.</summary>
    public void Drop(AxisError error) => End(error == AxisError.None ? Stage.Free : Stage.Failed, error);

    public void End(Stage stage, AxisError error)
    {
        Stage = Has(Traits.Unwatched) ? Stage.Free : stage;
        Error = error;
    }
}
