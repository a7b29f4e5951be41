using NanoPlc.Planning;

namespace NanoPlc.Motion;

// A drive that changes among position, velocity and torque.
internal sealed partial class Axis
{
    /// <summary>Null for any other drive.</summary>
    public readonly ModalDrive? Modal;

    private bool _wasFloating;

    private bool IsUnderTorque => Modal != null && (Modal.Floats || Modal.IsSentTorque || Active?.Manoeuvre == TorqueControl.Instance);

    /// <summary>Fails if a torque would take it past a limit.</summary>
    public void WatchTorque(int periodUs)
    {
        if (IsPowered && Error == AxisError.None && TorqueObjection(Modal!, periodUs / 1e6) is not AxisError.None and var objection)
        {
            Fail(objection, cuts: false);
        }
    }

    // It must wait for the drive's new mode, and is planned again from where the axis then is.
    private static bool CanFollowTorque(Manoeuvre kind) =>
        kind is Cruise or Jogging or Positioning or TorqueControl || kind == CyclicSetpoint.OfVelocity;

    /// <summary>Returns whether that was the whole of the cycle.</summary>
    private bool ActOnModes(ModalDrive drive, int periodUs)
    {
        bool floats = drive.Floats && IsPowered;
        if (drive.Slip != 0)
        {
            Shift(drive.Slip);
        }

        if (floats)
        {
            Float(drive, periodUs);
        }
        else if (_wasFloating && IsPowered)
        {
            Resume();
        }

        _wasFloating = floats;
        if (floats || drive.IsSentTorque)
        {
            WatchTorque(periodUs);
        }

        return floats;
    }

    // The setpoint is where the motor will be when this cycle's set-point is due, so the drive can take that up at any time.
    private void Float(ModalDrive drive, int periodUs)
    {
        double seconds = periodUs / 1e6;
        double lag = drive.LagCycles * seconds;
        double velocity = drive.VelocityAfter(lag);
        double motor = drive.RawPosition + ((drive.Velocity + velocity) / 2 * lag);
        if (Frame.Compensation != null)
        {
            Frame.Compensate(motor - Frame.Offset, motor - Frame.Offset - Position);
        }

        Position = motor - Frame.Offset;
        Acceleration = (velocity - Velocity) / seconds;
        Velocity = velocity;
        Direction = velocity == 0 ? Direction : Reals.Sign(velocity);
        if (Frame.Modulo != 0)
        {
            KeepInRange();
        }

        Overlay.End(Stage.Free, AxisError.None);
        Path.Set(Position, velocity, 0);
        drive.Follow(motor, periodUs, toleratesGaps: true);
        if (drive.IsSentTorque && Active?.Manoeuvre == TorqueControl.Instance)
        {
            TorqueControl.Push(this, Active, seconds);
        }
        else if (!drive.IsSentTorque && drive.IsOverdue(periodUs) && (Active == null || Active.Manoeuvre == Cruise.Halting))
        {
            // Some drives change their mode only at rest, and a stop cannot wait for that.
            drive.Limit(0, Governor.StopDeceleration * seconds);
        }

        drive.SendTorque();
        ShowSetpoint();
    }

    private void Resume()
    {
        if (Active == null)
        {
            Brake(Position, Velocity);
        }
        else if (CanFollowTorque(Active.Manoeuvre))
        {
            Replan();
        }
        else
        {
            Abandon(AxisError.WrongState);
        }
    }

    // Braking begins only once the drive has left this mode, which it may have yet to enter.
    private AxisError TorqueObjection(ModalDrive drive, double seconds)
    {
        double highest = ModalDrive.RunawayShare * Settings[AxisValue.MaxVelocity];
        if (highest != 0 && highest < Reals.Abs(drive.Velocity))
        {
            return AxisError.RanAway;
        }

        double lag = drive.LagCycles * seconds;
        double reaction = (drive.Floats ? 1 : 2) * (lag + seconds + (ServoWords.EchoUs / 1e6));
        int way = Reals.Sign(Velocity == 0 && Active?.Manoeuvre == TorqueControl.Instance ? Active.Position : Velocity);
        double velocity = way * Reals.Max(way * Velocity, drive.Floats ? way * drive.VelocityAfter(lag + reaction) : 0);
        return way == 0 ? AxisError.None : Fence.Objection(Position + (velocity * reaction) + (way / PulsesPerUnit), velocity, way);
    }
}
