using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>What the block of a coupling shows, as its command's Phase.</summary>
[System.Flags]
internal enum Shown
{
    None = 0,
    StartSync = 1,
    InSync = 2,

    /// <summary>Until the block has seen it.</summary>
    EndOfPeriod = 4,
    EndOfProfile = 8,
}

/// <summary>Why a law has not gone on to the master's position.</summary>
internal enum Turn
{
    None,

    /// <summary>It has come to the place of the follower's exit.</summary>
    Exit,

    /// <summary>A period is over, and a command is waiting for that.</summary>
    Period,

    End,
}

/// <summary>The law by which one command makes a slave follow: its position as a function of the master's.</summary>
internal abstract class Coupling : Manoeuvre
{
    public readonly Tap Master = new();
    public readonly Tap Second = new();
    public bool HasSecond;

    /// <summary>The last command that it was lent to.</summary>
    public Command? User;

    // At the master's position, and by that.
    public double Value;
    public double Slope;
    public double Curvature;

    /// <summary>That in which the master is to reach the start and cross the bridge: 1 or -1.</summary>
    public int Way;

    public bool HasBridge;
    public double BridgeEnd;
    public double TurnedAt;

    /// <summary>Whether the slave may start away from the law, and catch up.</summary>
    public bool RampsIn;

    /// <summary>Of a bridge, or of a ramp beside the law; 0 for the axis's.</summary>
    public double HighestSpeed;

    protected Follower Follower { get; private set; } = null!;

    /// <summary>Whether what a ramp loses is made up.</summary>
    public abstract bool KeepsPosition { get; }

    /// <summary>Whether it can take over at the very place where a cam ends.</summary>
    public abstract bool StartsAtOnce { get; }

    public virtual void Clear(Follower follower)
    {
        Follower = follower;
        HasSecond = HasBridge = RampsIn = false;
        HighestSpeed = 0;
        Way = 1;
    }

    public override AxisState StateOf(Command command) => AxisState.SynchronizedMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |= Traits.IgnoresOverride | Traits.Stepped | Traits.Coupled;
        if (!Governor.AreSizes(command) || !Numbers.IsUsable(command.EndVelocity))
        {
            return AxisError.BadInput;
        }

        // With no acceleration at all, the slave takes the master's speed at once.
        axis.Governor.Complete(command);
        return Objection(axis);
    }

    public override AxisError Prepare(Axis axis, Command command) => Objection(axis);

    public override bool Plan(Axis axis, Command command)
    {
        Follower.Begin(this, command);
        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds) => Follower.Step(seconds);

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;

    /// <summary>Says whether the master has come to the start, and where that is.</summary>
    public abstract AxisError Await(bool isFirst, out bool hasCome, out double anchor);

    /// <summary>Ties the law to where the master starts, and to where the slave then is.</summary>
    public abstract AxisError Anchor(double master, double slave, Command command);

    /// <summary>Goes to any position of the master, and heeds nothing on the way.</summary>
    public abstract void Seek(double master, Command command);

    /// <summary>Goes on to the master's position, or as far as <see cref="TurnedAt"/>.</summary>
    public abstract Turn Follow(double master, Command command);

    public virtual void ComeInSync(Command command) { }

    /// <summary>It has lost the axis.</summary>
    public virtual void Release() { }

    protected virtual AxisError Objection(Axis slave) =>
        Objection(Master.Axis, slave) is var error && error == AxisError.None && HasSecond ? Objection(Second.Axis, slave) : error;

    private AxisError Objection(Axis master, Axis slave) =>
        Follower.Others.WouldLoop(master, slave) ? AxisError.CouplingLoop
        : master.HasLostCount ? AxisError.MasterUnknown
        : AxisError.None;
}
