using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

internal enum Grip
{
    /// <summary>The coupling has yet to have its first cycle.</summary>
    Starting,

    /// <summary>The slave rests until the master has come to the start.</summary>
    Waiting,

    Bridging,
    Locked,

    /// <summary>On the bridge that leads to rest.</summary>
    Leaving,
}

/// <summary>
/// An axis as a slave. Its position is a function of the master's, plus what ramps and overlays have added, and so nothing drifts.
/// Positions here are those that never wrap. This part holds its state, and how couplings come and go.
/// </summary>
internal sealed partial class Follower
{
    public readonly Axis Axis;
    public readonly Followers Others;
    public readonly Source Master;
    public readonly Source Second;
    public readonly Phasing Phasing;
    public readonly Spread Overlay;
    public readonly Exit Exit;
    public readonly Jumps Jumps;
    public readonly Leap Leap;
    public readonly Gantry Gantry;

    /// <summary>The one that has the axis. Call <see cref="Review"/> before asking from outside its cycle.</summary>
    public Coupling? Coupling;

    public Grip Grip;

    /// <summary>Whether it wants <see cref="Prepare"/> before each cycle.</summary>
    public bool NeedsLook;

    // One runs, one waits, and one is read in to replace them.
    private const int Spares = 3;

    private readonly Coupling[] _gears = new Coupling[Spares];
    private readonly Coupling[] _cams = new Coupling[Spares];
    private readonly Bridge _bridge = new();
    private readonly CatchUp _catchUp;
    private readonly Trajectory _ramp;

    private Command _command = null!;
    private int _steppedIn;
    private bool _hasHistory;

    public Follower(Axis axis, Followers others, Planner planner)
    {
        Axis = axis;
        Others = others;
        Phasing = new Phasing(axis.Index, new Trajectory(planner));
        Master = new Source(others.Cycle, Phasing);
        Second = new Source(others.Cycle, null);
        Overlay = new Spread(this);
        Exit = new Exit(this);
        Jumps = new Jumps(this);
        Leap = new Leap(others.Cycle);
        Gantry = new Gantry(this);
        _catchUp = new CatchUp(_ramp = new Trajectory(planner));
        for (int i = 0; i < Spares; i++)
        {
            _gears[i] = new Gear();
            _cams[i] = new CamCourse();
        }
    }

    /// <summary>Gives a command a coupling that no other is using.</summary>
    public Coupling? Lend(Command command, bool isCam)
    {
        Review();
        foreach (Coupling coupling in isCam ? _cams : _gears)
        {
            if (coupling.User is not { IsLive: true } user || user.Manoeuvre != coupling)
            {
                coupling.User = command;
                return coupling;
            }
        }

        return null;
    }

    /// <summary>A coupling takes the axis, or goes on with another ratio.</summary>
    public void Begin(Coupling coupling, Command command)
    {
        // A new ratio must not close a clutch that is opening.
        if (coupling == Coupling && Grip == Grip.Leaving)
        {
            return;
        }

        // A master that was followed in the last cycle is seen as before, with its phase shift.
        bool goesOn = Coupling != null && Master.Is(coupling.Master) && (Grip != Grip.Starting || _hasHistory);
        _hasHistory = goesOn && _steppedIn == Others.Cycle.Number && (!coupling.HasSecond || coupling == Coupling);
        if (!goesOn)
        {
            Phasing.Clear();
        }

        LetGo();
        Coupling = coupling;
        _command = command;
        command.Phase = 0;
        Grip = Grip.Starting;
        NeedsLook = true;
        Master.Bind(coupling.Master);
        if (coupling.HasSecond)
        {
            Second.Bind(coupling.Second);
        }

        // An error stop may brake as hard as the coupling's own ramp.
        Axis.Governor.Forget();
        Axis.Governor.Present.Deceleration = Reals.Capped(command.Deceleration, Axis.Values[(int)AxisValue.MaxDeceleration]);
        Axis.Path.Set(Axis.Path.Position, Axis.Path.Velocity, Axis.Path.Acceleration);
    }

    /// <summary>Notices if another command, an error or a loss of power has taken the axis.</summary>
    public void Review()
    {
        if (Coupling != null && (Axis.Active != _command || _command.Manoeuvre != Coupling))
        {
            Drop();
        }
    }

    public void Drop()
    {
        LetGo();
        Phasing.Clear();
        Coupling = null;
        NeedsLook = Gantry.IsPaired;
    }

    /// <summary>No axis has had its turn yet, so here the masters are where the slave's first cycle starts from.</summary>
    public void Prepare()
    {
        Review();
        if (Gantry.IsPaired)
        {
            Gantry.Watch();
        }

        if (Grip == Grip.Starting && Coupling != null && !_hasHistory)
        {
            Master.Prime();
            if (Coupling.HasSecond)
            {
                Second.Prime();
            }
        }
    }

    /// <summary>Ends the coupling. The slave keeps its speed, or brakes.</summary>
    public void Uncouple(bool stops)
    {
        Command command = Axis.Queue.Draft();
        command.Manoeuvre = stops || (Axis.Path.Velocity == 0 && Axis.Overlay.Command == null) ? Cruise.Halting : Coasting.Instance;
        command.Traits = Traits.Unwatched | Traits.IgnoresOverride;
        Axis.Seize(command);
        Drop();
    }

    private void LetGo()
    {
        Coupling?.Release();
        Overlay.Clear();
        Exit.Abort();
        Jumps.Restart();
    }
}
