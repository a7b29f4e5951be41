using System;
using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Planning;

namespace NanoPlc.Groups;

// How orders take the path, wait for it and leave it.
internal sealed partial class Group
{
    /// <summary>Where the inputs of a block or a row are read to.</summary>
    public MoveRequest Request = new();

    // One move waits here, until a halt is over, the path has room or a long curve is worked out.
    private MoveRequest _heldRequest = new();
    private Order? _held;

    // The last to have reached its end, until the drives have too.
    private Order? _settling;
    private Order? _superimposed;
    private Order? _interrupt;
    private bool _keepsOffset;

    // The way to brake may fill the whole queue, and a move that cuts in must still be taken.
    private bool MustHold => Path.IsStopping || Path.Room == 0;

    public static AxisError ErrorOf(PathRefusal refusal) =>
        refusal switch
        {
            PathRefusal.None => AxisError.None,
            PathRefusal.QueueFull => AxisError.QueueFull,
            PathRefusal.NoPlane => AxisError.NoPlane,
            PathRefusal.RadiusTooSmall => AxisError.RadiusTooSmall,
            PathRefusal.OffTheCurve => AxisError.OffTheCurve,
            PathRefusal.Cusp => AxisError.Cusp,
            PathRefusal.Unsupported => AxisError.OutOfReach,
            PathRefusal.SoftLimit => AxisError.BeyondLimit,
            PathRefusal.Singular => AxisError.Singular,
            PathRefusal.Busy => AxisError.GroupMoves,
            _ => AxisError.BadInput,
        };

    public bool IsActive(Order order) =>
        order == _stop
        || order == _interrupt
        || order == _superimposed
        || order == _settling
        || (order.IsLive && _stop == null && !Path.IsPaused && (Agenda.Count == 0 || Agenda.Order == order));

    /// <summary>Takes the <see cref="Request"/>.</summary>
    public AxisError Move(Order order, BufferMode mode)
    {
        MoveRequest request = Request;
        AxisError error = Prepare(mode);
        error = error == AxisError.None ? request.Check(this) : error;
        if (error != AxisError.None)
        {
            return error;
        }

        request.NoteStart(this, isFromHere: mode == BufferMode.Aborting);
        MakeWay(mode);
        bool mustHold = MustHold;
        error = mustHold ? AxisError.None : request.Append(this, isInSteps: true);
        if (!mustHold && !request.IsUnfinished)
        {
            return error == AxisError.None ? Enter(order) : error;
        }

        error = Take(order);
        if (error == AxisError.None)
        {
            Request = _heldRequest;
            _heldRequest = request;
            _held = order;
        }

        return error;
    }

    public AxisError RunPath(Order order, BufferMode mode)
    {
        AxisError error = Prepare(mode);
        if (error != AxisError.None)
        {
            return error;
        }

        MakeWay(mode);
        return Take(order);
    }

    public AxisError Superimpose(Order order, double[] distance, Dynamics dynamics, bool isKept)
    {
        TakeHeld(isInSteps: false);
        AxisError error = Prepare(BufferMode.Aborting);
        Array.Copy(Path.End, _point, _point.Length);
        error = error == AxisError.None ? ErrorOf(Path.Superimpose(distance, dynamics)) : error;
        error = error == AxisError.None ? Take(order) : error;
        if (error != AxisError.None)
        {
            return error;
        }

        for (int i = 0; i < Offset.Length; i++)
        {
            double cutOff = _point[i] + distance[i] - Path.End[i];
            Offset[i] += (isKept ? distance[i] : 0) - (_keepsOffset && _superimposed != null ? cutOff : 0);
        }

        _superimposed?.Drop(AxisError.None);
        _superimposed = order;
        _keepsOffset = isKept;
        Deceleration = Reals.Max(Deceleration, dynamics.Deceleration);
        ShowAll();
        return AxisError.None;
    }

    public void Interrupt(Order order, double deceleration, double jerk)
    {
        _interrupt?.Drop(AxisError.None);
        _interrupt = null;
        order.Stage = Crew.IsBound ? Stage.Running : Stage.Done;
        if (Crew.IsBound)
        {
            _interrupt = order;
            Path.Pause(deceleration, jerk);
        }
    }

    public void Continue()
    {
        _interrupt?.Drop(AxisError.None);
        _interrupt = null;
        Path.IsPaused = false;
    }

    /// <summary>Says whether the path can take a command, and has it start where the axes are.</summary>
    private AxisError Prepare(BufferMode mode)
    {
        if (mode != BufferMode.Aborting)
        {
            TakeHeld(isInSteps: false);
        }

        AxisError error =
            mode < BufferMode.Aborting || mode > BufferMode.BlendingHigh ? AxisError.BadInput
            : !Crew.IsBound ? Crew.Objection()
            : mode == BufferMode.Aborting ? AxisError.None
            : Feed.Order != null ? AxisError.PathRunning
            : _held != null || Agenda.Count >= Settings.Whole(GroupValue.LookAhead) ? AxisError.QueueFull
            : AxisError.None;
        if (error == AxisError.None)
        {
            Crew.PassLimits();
            if (!Crew.IsBound)
            {
                Stand();
            }
        }

        return error;
    }

    private void MakeWay(BufferMode mode)
    {
        if (mode == BufferMode.Aborting && Crew.IsBound)
        {
            Order? superimposed = _superimposed;
            Orders.DropAll(AxisError.None, superimposed);
            Forget();
            _superimposed = superimposed;
            Path.Abort();
        }
        else if (!Path.IsStopping)
        {
            EndHalt();
        }
    }

    private void EndHalt()
    {
        _stop?.Finish();
        _stop = null;
    }

    private void TakeHeld(bool isInSteps)
    {
        if (_held is not { } order || MustHold)
        {
            return;
        }

        AxisError error = _heldRequest.Append(this, isInSteps);
        if (_heldRequest.IsUnfinished)
        {
            return;
        }

        _held = null;
        if (error == AxisError.None)
        {
            Enter(order);
        }
        else
        {
            order.Drop(error);
        }
    }

    private AxisError Enter(Order order)
    {
        AxisError error = Take(order);
        if (error == AxisError.None)
        {
            Agenda.Add(order, Milestone.EndOfOrder, 0, 0);
        }

        return error;
    }

    private AxisError Take(Order order)
    {
        AxisError error = Crew.IsBound ? AxisError.None : Crew.Bind();
        if (error == AxisError.None)
        {
            order.Stage = Stage.Running;
        }
        else
        {
            Stand();
        }

        return error;
    }

    private void Pass()
    {
        if (Agenda.Order == Feed.Order)
        {
            Feed.Pass();
        }

        if (Agenda.Milestone == Milestone.EndOfOrder)
        {
            _settling?.Finish();
            _settling = Agenda.Order;
        }

        Agenda.Pass();
    }

    // A command is done only once the drives are, so that what the program does next finds the machine at rest.
    private void ConcludeOrders()
    {
        Interpolator path = Path;
        bool isStill = path.Speed == 0 && !path.IsSuperimposing && Crew.IsSettled();
        bool goesOn = _held != null || Feed.Order != null;
        if (goesOn && !path.IsStopping)
        {
            EndHalt();
        }

        if (_settling != null && (isStill || Agenda.Count > 0 || path.IsSuperimposing))
        {
            _settling.Finish();
            _settling = null;
        }

        if (_superimposed != null && !path.IsSuperimposing && (isStill || path.Speed != 0))
        {
            _superimposed.Finish();
            _superimposed = null;
        }

        if (!isStill)
        {
            return;
        }

        _interrupt?.Finish();
        _interrupt = null;
        if (path.IsIdle && !path.IsStopping && !goesOn)
        {
            Disband();
        }
    }

    private void DropAll(AxisError error)
    {
        Orders.DropAll(error, null);
        Forget();
    }

    private void Forget()
    {
        _settling = _superimposed = _interrupt = _stop = _held = null;
        Feed.Abandon();
        Agenda.Count = 0;
    }
}
