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
    private bool _awaitsPower;
    private bool _awaitsReset;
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

        // An order that was held up on its way must not count, even if no scan has seen the lease end.
        CheckLease(nowUs);
        AxisError refusal = action == HandAction.Take ? Take(axis, peer) : AxisError.None;
        if (Held != axis || peer != _peer)
        {
            reply.Write8((int)HandOutcome.NotHeld);
            reply.Write16((int)refusal);
            return;
        }

        _heardUs = nowUs;
        Order(axis, action, position, velocity, acceleration);
        bool isBusy = _ticket != 0 || _awaitsPower || _awaitsReset || !axis.IsAtRest;
        reply.Write8((int)(isBusy ? HandOutcome.Busy : _outcome));
        reply.Write16((int)(isBusy ? AxisError.None : _error));
        if (action == HandAction.Take)
        {
            Describe(axis, reply);
        }
    }

    /// <summary>Follows each scan's readings, so that a peer which learns of an order's end then reads where that has left the axis.</summary>
    public void Watch(long nowUs)
    {
        Follow(Held!);
        CheckLease(nowUs);
    }

    public void Release()
    {
        if (Held is { } axis)
        {
            GiveUp(axis, AxisError.None);
            axis.IsByHand = false;
            Held = null;
        }
    }

    private static void Describe(Axis axis, MessageWriter reply)
    {
        double[] values = axis.Values;
        reply.Write8((axis.HasPowerBlock ? 1 : 0) | (axis.IsEncoder ? 2 : 0));
        reply.Write8((int)values[(int)AxisValue.HomeMethod]);
        WriteReal(reply, values[(int)AxisValue.HomeSearchVelocity]);
        WriteReal(reply, values[(int)AxisValue.HomeAcceleration]);
        WriteReal(reply, values[(int)AxisValue.MaxVelocity]);
        WriteReal(reply, values[(int)AxisValue.MaxAcceleration]);
        WriteReal(reply, axis.Fence.Low);
        WriteReal(reply, axis.Fence.High);
    }

    private static void WriteReal(MessageWriter reply, double value) => reply.Write64(BitConverter.DoubleToInt64Bits(value));

    private static Command? MotionOf(Axis axis) => axis.Active is { } active && active.Has(Traits.ByHand) ? active : null;

    private static void Brake(Axis axis, bool isHard)
    {
        if (MotionOf(axis) is not { } motion || (motion.Manoeuvre == Cruise.Halting && motion.Stage == Stage.Settling))
        {
            return;
        }

        motion.Deceleration = isHard ? axis.Governor.StopDeceleration : motion.Deceleration;
        axis.Release(motion);
    }

    private void CheckLease(long nowUs)
    {
        if (nowUs - _heardUs > LeaseUs)
        {
            Release();
        }
    }

    private AxisError Take(Axis axis, int peer)
    {
        if (Held != null)
        {
            return AxisError.ByHand;
        }

        // What an earlier hand has left braking is not the program's.
        if (axis.Active != MotionOf(axis) || axis.Overlay.Command != null)
        {
            return AxisError.WrongState;
        }

        Held = axis;
        axis.IsByHand = true;
        _peer = peer;
        return AxisError.None;
    }

    private void Order(Axis axis, HandAction action, double position, double velocity, double acceleration)
    {
        switch (action)
        {
            case HandAction.Hold or HandAction.Take:
                break;
            case HandAction.Release:
                Release();
                break;
            case HandAction.Stop or HandAction.Halt:
                Brake(axis, isHard: action == HandAction.Stop);
                break;
            case HandAction.PowerOn or HandAction.PowerOff:
                Power(axis, action == HandAction.PowerOn);
                break;
            case HandAction.Reset:
                bool isOver = axis.Reset();
                GiveUp(axis, isOver ? axis.Error : AxisError.WrongState);

                // A drive on a bus takes its time.
                _awaitsReset = !isOver && axis.IsAtRest;
                break;
            case HandAction.Jog or HandAction.Home or HandAction.MoveTo or HandAction.MoveBy:
                Move(axis, action, position, velocity, acceleration);
                break;
            default:
                GiveUp(axis, AxisError.BadInput);
                break;
        }
    }

    // The program's MC_Power may be an interlock, or hold a load up, so it has the last word.
    private void Power(Axis axis, bool isOn)
    {
        if (!axis.HasPowerBlock)
        {
            axis.Power(isOn);
        }

        bool isGranted = axis.WantsPower == isOn;
        GiveUp(
            axis,
            isGranted ? AxisError.None
                : isOn ? AxisError.KeptOff
                : AxisError.WrongState
        );
        _awaitsPower = isOn && isGranted;
    }

    private void Move(Axis axis, HandAction action, double position, double velocity, double acceleration)
    {
        Command command = axis.Queue.Draft();
        command.Manoeuvre =
            action == HandAction.Jog ? Jogging.Instance
            : action == HandAction.Home ? axis.Homing
            : Positioning.Instance;
        command.Traits = Traits.ByHand | Traits.IgnoresOverride;
        command.Aim = action == HandAction.MoveTo ? Aim.Shortest : Aim.Relative;
        command.Position = position;
        command.Velocity = velocity;
        command.Acceleration = command.Deceleration = acceleration;
        command.Jerk = action == HandAction.Home ? 0 : axis.Values[(int)AxisValue.MaxJerk];
        AxisError error = axis.Submit(command);
        if (error == AxisError.None)
        {
            End(error);
            _ticket = command.Ticket;
        }
        else
        {
            GiveUp(axis, error);
        }
    }

    private void Follow(Axis axis)
    {
        if (_awaitsPower && (axis.IsPowered || !axis.WantsPower || axis.Error != AxisError.None))
        {
            End(
                axis.IsPowered ? AxisError.None
                : axis.WantsPower ? axis.Error
                : AxisError.KeptOff
            );
        }

        if (_awaitsReset && axis.Reset())
        {
            End(axis.Error);
        }

        if (_ticket == 0)
        {
            return;
        }

        Order? command = axis.Queue.Find(_ticket);
        if (command == null)
        {
            End(AxisError.None);
            _outcome = HandOutcome.Aborted;
        }
        else if (!command.IsLive)
        {
            End(command.Stage == Stage.Failed ? command.Error : AxisError.None);
            command.Stage = Stage.Free;
        }
    }

    // The peer no longer follows the motion that it had ordered, so that must not go on.
    private void GiveUp(Axis axis, AxisError error)
    {
        if (MotionOf(axis) is { } motion && !motion.Has(Traits.Unwatched))
        {
            motion.Traits |= Traits.Unwatched;
            Brake(axis, isHard: true);
        }

        End(error);
    }

    private void End(AxisError error)
    {
        _ticket = 0;
        _awaitsPower = _awaitsReset = false;
        _error = error;
        _outcome = error == AxisError.None ? HandOutcome.Done : HandOutcome.Failed;
    }
}
