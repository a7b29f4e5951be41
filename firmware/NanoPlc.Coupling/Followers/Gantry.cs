using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>Two drives on one beam. The slave is geared to the master whenever it can be, and the master moves only then.</summary>
internal sealed class Gantry(Follower follower)
{
    /// <summary>Null unless they are a pair.</summary>
    public Axis? Master;

    private readonly Trailing _trailing = new();
    private Command? _command;
    private double _mostSkew;

    public Axis Slave => follower.Axis;

    public bool IsPaired => Master != null;

    public bool IsBound => _command != null && Slave.Active == _command && _command.Has(Traits.Bound);

    private bool IsAtRest => IsStill(Master!) && IsStill(Slave);

    public AxisError Pair(Axis master, double mostSkew)
    {
        AxisError error =
            !(0 <= mostSkew && mostSkew <= Numbers.Largest) ? AxisError.BadInput
            : IsPaired ? AxisError.Bound
            : follower.Others.WouldLoop(master, Slave) ? AxisError.CouplingLoop
            : !master.TakesSetpoints || !Slave.TakesSetpoints || !KeepsStep(master, Slave) ? AxisError.NotSupported
            : !IsStill(master) || !IsStill(Slave) || Slave.Active != null ? AxisError.WrongState
            : AxisError.None;
        if (error == AxisError.None)
        {
            Master = master;
            _mostSkew = mostSkew;
            follower.NeedsLook = true;
            Bind();
        }

        return error;
    }

    /// <summary>False while they must stay a pair, as they move.</summary>
    public bool Part()
    {
        if (!IsAtRest || (Master!.Active != null && IsBound))
        {
            return false;
        }

        bool wasBound = IsBound;
        Forget();
        if (wasBound)
        {
            follower.Uncouple(stops: true);
        }

        return true;
    }

    public void Forget()
    {
        Master = null;
        _command = null;
    }

    /// <summary>Runs before each cycle.</summary>
    public void Watch()
    {
        Axis master = Master!;
        Axis slave = Slave;
        if (!IsBound)
        {
            Mend(master, slave);
        }
        else if (
            _mostSkew != 0
            && slave.Error == AxisError.None
            && _mostSkew < Reals.Abs(master.Drive.FollowingError - slave.Drive.FollowingError)
        )
        {
            slave.Fail(AxisError.GantrySkew, cuts: false);
        }

        // While the slave follows, both take the master's ramp.
        if (master.Error == AxisError.None && (!IsBound || slave.Error != AxisError.None) && (master.Active != null || !IsStill(master)))
        {
            master.Fail(AxisError.PartnerFailed, cuts: !IsBound);
        }
    }

    /// <summary>One side no longer takes setpoints. A stepper then stands at once, and so must the other; a servo runs out.</summary>
    public void Rescue(Axis survivor, Axis lost)
    {
        bool runsOut = lost.Settings.Drive == DriveKind.Servo && !lost.IsPowered && survivor.IsPowered && survivor.Velocity != 0;
        _command = null;
        survivor.Fail(AxisError.PartnerFailed, cuts: !runsOut);
        if (runsOut && !lost.HasLostCount && survivor.Settings.Drive == DriveKind.Servo)
        {
            _trailing.Begin(survivor, lost, follower.Others.Cycle.Seconds);
        }
        else if (runsOut)
        {
            survivor.Abandon(AxisError.PartnerFailed);
        }
    }

    // With unequal delays, one side would run ahead of the other.
    private static bool KeepsStep(Axis master, Axis slave) =>
        !master.Drive.IsReal || !slave.Drive.IsReal || master.Drive.DelayUs == slave.Drive.DelayUs;

    private static bool IsStill(Axis axis) => axis.Velocity == 0 && axis.Overlay.Command == null;

    // The slave has lost its power, or has yet to get it.
    private void Mend(Axis master, Axis slave)
    {
        if (_command != null && master.Velocity != 0)
        {
            Rescue(master, slave);
        }

        _command = null;
        if (slave.Error == AxisError.None && (slave.Active != null || slave.Overlay.Command != null))
        {
            slave.Fail(AxisError.MovedAlone, cuts: false);
        }
        else if (IsAtRest && slave.State == AxisState.Standstill && !master.HasLostCount)
        {
            Bind();
        }
    }

    private void Bind()
    {
        Command command = Slave.Queue.Draft();
        if (follower.Lend(command, isCam: false) is not { } gear)
        {
            return;
        }

        gear.Clear(follower);
        gear.Master.Axis = Master!;
        gear.Master.IsActual = false;
        gear.Master.LeadTime = gear.Master.Way = 0;
        command.Manoeuvre = gear;
        command.Velocity = 1;
        command.Traits = Traits.Unwatched | Traits.Bound;
        _command = Slave.Submit(command) == AxisError.None ? command : null;
    }
}
