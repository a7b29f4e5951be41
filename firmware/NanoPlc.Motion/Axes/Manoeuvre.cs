namespace NanoPlc.Motion;

/// <summary>One kind of motion. It shapes the axis's trajectory, and keeps its state in the command.</summary>
internal abstract class Manoeuvre
{
    /// <summary>What <see cref="Heading"/> gives for a motion with no end.</summary>
    public const double Endless = 1e30;

    public abstract AxisState StateOf(Command command);

    /// <summary>Judges the inputs of a command, and fills in their defaults.</summary>
    public abstract AxisError Check(Axis axis, Command command);

    /// <summary>The command's turn has come. This works out its target, and leaves the axis as it is.</summary>
    public virtual AxisError Prepare(Axis axis, Command command) => AxisError.None;

    /// <summary>Plans from the present state: at the start, and again when an input, the override or the next command has changed.</summary>
    public abstract bool Plan(Axis axis, Command command);

    /// <summary>Begins each cycle of a <see cref="Traits.Stepped"/> command. True if it has itself set the state for the cycle's end.</summary>
    public virtual bool Step(Axis axis, Command command, double seconds) => false;

    /// <summary>The plan is over. Gives the command's next stage, which is Running if there is a new plan.</summary>
    public abstract Stage Arrive(Axis axis, Command command);

    /// <summary>Why a <see cref="Traits.Bound"/> command keeps another out. A stop becomes an error, which stops all that are bound.</summary>
    public virtual AxisError Resist(Axis axis, Command other)
    {
        if (!other.Has(Traits.Stop))
        {
            return AxisError.Bound;
        }

        axis.Fail(AxisError.StoppedAlone, cuts: false);
        return AxisError.InErrorStop;
    }

    /// <summary>For blending: how far it would go from a position, with its sign. 0 if it must start from rest.</summary>
    public virtual double Heading(Axis axis, Command command, double from) => 0;
}
