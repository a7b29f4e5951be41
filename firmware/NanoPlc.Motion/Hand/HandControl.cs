using System;
using NanoPlc.Link;

namespace NanoPlc.Motion;

/// <summary>Lets one peer of the link move one axis, for as long as it keeps asking. An axis whose peer falls silent comes to rest.</summary>
internal sealed class HandControl
{
    public const int LeaseUs = 500_000;

    /// <summary>Null while no axis is held.</summary>
    public Axis? Held;

    private int _peer;
    private int _ticket;
    private long _heardUs;
    private HandOutcome _outcome;
    private AxisError _error;

    /// <summary>After the axis come the action, a number that the peer has chosen, and a position, a velocity and an acceleration.</summary>
    public void Handle(Axis axis, MessageReader request, MessageWriter reply, long nowUs)
    {
        var action = (HandAction)request.Read8();
        int peer = request.Read32();
        double position = BitConverter.Int64BitsToDouble(request.Read64());
        double velocity = BitConverter.Int64BitsToDouble(request.Read64());
        double acceleration = BitConverter.Int64BitsToDouble(request.Read64());
        bool isOwn = Held == axis && peer == _peer;
        AxisError refusal =
            isOwn ? AxisError.None
            : Held != null ? AxisError.ByHand
            : action != HandAction.Hold || axis.Active != null || axis.Overlay.Command != null ? AxisError.WrongState
            : AxisError.None;
        if (refusal == AxisError.None)
        {
            if (!isOwn)
            {
                Take(axis, peer);
            }

            _heardUs = nowUs;
            Order(axis, action, position, velocity, acceleration);
            Follow(axis);
        }

        reply.Write8((int)(refusal == AxisError.None ? _outcome : HandOutcome.Failed));
        reply.Write16((int)(refusal == AxisError.None ? _error : refusal));
        reply.Write8(isOwn ? 1 : 0);
    }

    public void Watch(long nowUs)
    {
        if (nowUs - _heardUs > LeaseUs)
        {
            Release();
        }
    }

    public void Release()
    {
        if (Held is { } axis)
        {
            Halt(axis);
            axis.IsByHand = false;
            Held = null;
        }
    }

    private static void Halt(Axis axis)
    {
        if (axis.Active is { } active && active.Has(Traits.ByHand) && active.Manoeuvre != Cruise.Halting)
        {
            axis.Release(active);
        }
    }

    private void Take(Axis axis, int peer)
    {
        Held = axis;
        axis.IsByHand = true;
        _peer = peer;
        End(AxisError.None);
    }

    private void Order(Axis axis, HandAction action, double position, double velocity, double acceleration)
    {
        switch (action)
        {
            case HandAction.Hold:
                return;
            case HandAction.Release:
                Release();
                return;
            case HandAction.Halt:
                Halt(axis);
                return;
            case HandAction.PowerOn:
            case HandAction.PowerOff:
                // The program's MC_Power may be an interlock, so it has the last word.
                axis.Power(axis.HasPowerBlock ? axis.WantsPower : action == HandAction.PowerOn);
                End(axis.WantsPower == (action == HandAction.PowerOn) ? AxisError.None : axis.WantsPower ? AxisError.WrongState : AxisError.KeptOff);
                return;
            case HandAction.Reset:
                End(axis.Reset() ? axis.Error : AxisError.WrongState);
                return;
            case > HandAction.MoveBy:
                End(AxisError.BadInput);
                return;
        }

        Command command = axis.Queue.Draft();
        command.Manoeuvre = action == HandAction.Jog ? Jogging.Instance : action == HandAction.Home ? axis.Homing : Positioning.Instance;
        command.Traits = Traits.ByHand | Traits.IgnoresOverride;
        command.Aim = action == HandAction.MoveTo ? Aim.Shortest : Aim.Relative;
        command.Position = position;
        command.Velocity = velocity;
        command.Acceleration = command.Deceleration = acceleration;
        command.Jerk = action == HandAction.Home ? 0 : axis.Values[(int)AxisValue.MaxJerk];
        End(axis.Submit(command));
        _ticket = _error == AxisError.None ? command.Ticket : 0;
    }

    private void Follow(Axis axis)
    {
        if (_ticket == 0)
        {
            return;
        }

        Command? command = axis.Queue.Find(_ticket);
        End(command is { Stage: Stage.Failed } ? command.Error : AxisError.None);
        if (command == null)
        {
            _outcome = HandOutcome.Aborted;
        }
        else if (command.IsLive)
        {
            _outcome = HandOutcome.Busy;
            _ticket = command.Ticket;
        }
        else
        {
            command.Stage = Stage.Free;
        }
    }

    private void End(AxisError error)
    {
        _ticket = 0;
        _error = error;
        _outcome = error == AxisError.None ? HandOutcome.Done : HandOutcome.Failed;
    }
}
