using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>One follower for each axis.</summary>
internal sealed class Followers : ICoordinator
{
    public readonly Cycle Cycle;
    public readonly Follower[] All;

    /// <summary>Takes the inputs of a block that are only to be compared with those before.</summary>
    public readonly Gear Scratch = new();

    /// <summary>The time that the axes have covered, which wraps.</summary>
    public int NowUs;

    private readonly bool[] _isSeen;

    public Followers(Cycle cycle)
    {
        Cycle = cycle;
        All = new Follower[cycle.Axes.Length];
        _isSeen = new bool[All.Length];
        var planner = new Planner();
        for (int i = 0; i < All.Length; i++)
        {
            All[i] = new Follower(cycle.Axes[i], this, planner);
        }
    }

    public Axis? AxisAt(Pins pins, int address) => Axis.At(Cycle.Axes, pins.Cells, address);

    /// <summary>That of the block's slave.</summary>
    public Follower? At(Pins pins) => AxisAt(pins, pins.Cells[pins.At + Pins.Axis]) is { } axis ? All[axis.Index] : null;

    public void Coordinate()
    {
        NowUs += Cycle.StepUs;
        foreach (Follower follower in All)
        {
            if (follower.NeedsLook)
            {
                follower.Prepare();
            }
        }
    }

    /// <summary>The PLC halts.</summary>
    public void Release()
    {
        foreach (Follower follower in All)
        {
            follower.Gantry.Forget();
            follower.Drop();
        }
    }

    /// <summary>Whether a master is the slave itself, or follows it by way of others.</summary>
    public bool WouldLoop(Axis master, Axis slave)
    {
        System.Array.Clear(_isSeen, 0, _isSeen.Length);
        return Follows(master, slave);
    }

    private bool Follows(Axis axis, Axis leader)
    {
        if (axis == leader || _isSeen[axis.Index])
        {
            return axis == leader;
        }

        _isSeen[axis.Index] = true;
        Gantry gantry = All[axis.Index].Gantry;
        return gantry.IsPaired
            ? Follows(gantry.Master!, leader)
            : axis.Active?.Manoeuvre is Coupling coupling
                && (Follows(coupling.Master.Axis, leader) || (coupling.HasSecond && Follows(coupling.Second.Axis, leader)));
    }
}
