using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Groups;

// Errors and stops: the moves through PLCopen's diagram that are no motion command's.
internal sealed partial class Group
{
    /// <summary>It brakes, and is then disabled.</summary>
    public bool IsDisabling;

    /// <summary>Changes whenever the holds of all stop blocks end at once.</summary>
    public int HoldEra;

    /// <summary>The steepest of the moves since the axes were bound.</summary>
    public double Deceleration;

    // A stop or a halt that waits for rest.
    private Order? _stop;
    private bool _isHalt;
    private int _holds;

    private bool IsStopping => _holds > 0 || IsDisabling || (_stop != null && !_isHalt);

    /// <summary>Looks for an axis that has failed, and stops the others.</summary>
    public void Watch()
    {
        if (!IsEnabled)
        {
            return;
        }

        foreach (Axis? axis in Crew.Places)
        {
            if (axis == null)
            {
                continue;
            }

            bool isLost = Crew.IsBound && (axis.Active == null || axis.Active.Manoeuvre != Crew);
            if (Error == AxisError.None && (isLost || axis.Error != AxisError.None))
            {
                _failedAxis = axis.Index + 1;
                Fail(axis.Error == AxisError.None ? AxisError.MemberSwitchedOff : axis.Error);
            }

            // Without it there is no path to stay on, so each of the others takes its shortest way to rest.
            if (isLost)
            {
                Disband();
                if (axis.Error == AxisError.StoppedAlone)
                {
                    Crew.Abort(isAtOnce: true);
                }
            }
        }
    }

    /// <summary>Why the state keeps a command out, if it does.</summary>
    public AxisError Admit(bool isStop)
    {
        Watch();
        return !IsEnabled ? AxisError.GroupDisabled
            : Error != AxisError.None ? AxisError.GroupInErrorStop
            : IsStopping && !isStop ? AxisError.HeldByStop
            : AxisError.None;
    }

    public void Fail(AxisError error)
    {
        Error = error;
        DropAll(error);
        EndHolds();
        Crew.Fail();
        if (Crew.IsBound)
        {
            Brake(0, GroupsFormat.Largest);
        }
    }

    /// <summary>Aborts all that the group and its axes do. With no order, nobody is told of the end.</summary>
    public void Stop(Order? order, bool isHalt, double deceleration, double jerk)
    {
        DropAll(AxisError.None);
        Await(order, isHalt);
        if (Crew.IsBound)
        {
            Brake(deceleration, jerk);
        }
        else
        {
            Crew.Abort(isAtOnce: false);
        }
    }

    public void StopDead(Order? order)
    {
        DropAll(AxisError.None);
        Await(order, isHalt: false);
        Disband();
        Crew.Abort(isAtOnce: true);
    }

    public void Hold() => _holds++;

    public void LetGo() => _holds -= _holds > 0 ? 1 : 0;

    /// <summary>False while the group still brakes.</summary>
    public bool Disable()
    {
        if (Crew.IsBound)
        {
            if (!IsDisabling && Error == AxisError.None && !IsStopping)
            {
                Stop(null, isHalt: false, 0, 0);
            }

            IsDisabling = true;
            return false;
        }

        DropAll(AxisError.None);
        EndHolds();
        IsEnabled = IsDisabling = false;
        Error = AxisError.None;
        _failedAxis = 0;
        return true;
    }

    /// <summary>False while it is under way.</summary>
    public bool Reset(out AxisError error)
    {
        error = AxisError.None;
        Watch();
        if (Error != AxisError.None && !Crew.IsAtRest())
        {
            return false;
        }

        bool isOver = true;
        foreach (Axis? axis in Crew.Places)
        {
            bool isReset = axis == null || axis.Reset();
            isOver &= isReset;
            error = axis != null && isReset && error == AxisError.None ? axis.Error : error;
        }

        if (isOver && error == AxisError.None)
        {
            Error = AxisError.None;
            _failedAxis = 0;
        }

        return isOver || error != AxisError.None;
    }

    private void Await(Order? order, bool isHalt)
    {
        _stop = order;
        _isHalt = isHalt;
        if (order != null)
        {
            order.Stage = Stage.Running;
        }
    }

    private void Brake(double deceleration, double jerk) =>
        Path.Stop(deceleration == 0 ? Reals.Max(Crew.StopDeceleration(), Deceleration) : deceleration, jerk);

    private void Disband()
    {
        Crew.Release(Deceleration);
        Stand();
    }

    private void EndHolds()
    {
        _holds = 0;
        HoldEra++;
    }
}
