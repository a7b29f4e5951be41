using NanoPlc.Planning;

namespace NanoPlc.Motion;

// What an axis does in each scan.
internal sealed partial class Axis
{
    /// <summary>The number of the last cycle in which it has had its turn.</summary>
    public int Turn;

    // Bounds the work of one cycle. A table whose rows are shorter still takes longer than it should.
    private const int MostPlansInOneCycle = 16;

    private const int NoLevels = -1;

    // The cells of the signals, or one that never changes.
    private int _alarm;
    private int _limitNegative;
    private int _limitPositive;
    private int _homeSwitch;
    private int _levels;
    private bool _isWorking;
    private bool _wasWorking;

    public bool IsAtRest => Path.HasEnded && Path.Velocity == 0 && Overlay.Command == null && Drive.IsSettled;

    public void Sense(long nowUs)
    {
        Drive drive = Drive;
        if (drive.IsReal)
        {
            drive.Sense(nowUs);
            if (drive.HasFeedback)
            {
                SenseFeedback();
            }

            ShowActual();
        }

        if (_hasInputs)
        {
            int[] ints = Ints;
            int levels = ints[_alarm] | (ints[_limitNegative] << 1) | (ints[_limitPositive] << 2) | (ints[_homeSwitch] << 3);
            if (levels != _levels)
            {
                // Polled marks want a look in every scan.
                _levels = _pollsMarks ? NoLevels : levels;
                SenseInputs();
            }
        }
    }

    /// <summary>Gives the drive the setpoint for the end of the coming period.</summary>
    public void Act(int elapsedUs, int periodUs)
    {
        if (_servo != null && ActOnServo(elapsedUs, periodUs))
        {
            return;
        }

        if (!_isWorking)
        {
            _wasWorking = false;
            if (_enableLeftUs > 0)
            {
                WaitForDrive(elapsedUs);
            }

            return;
        }

        // Scans that were missed are made up, unless the motion had not begun, or has had to wait for them.
        Drive drive = Drive;
        int durationUs =
            elapsedUs == periodUs || (_wasWorking && (!drive.IsReal || elapsedUs <= drive.DelayUs + periodUs)) ? elapsedUs : periodUs;
        double seconds = durationUs / 1e6;
        _wasWorking = true;
        Trajectory path = Path;
        Command? active = Active;
        Traits traits = active == null ? Traits.None : active.Traits;
        if ((traits & Traits.Stepped) == 0 || !active!.Manoeuvre.Step(this, active, seconds))
        {
            // After the step, which may have ended it and taken its speed over.
            if (Overlay.Command != null)
            {
                Overlay.Advance(seconds);
            }

            double left = path.Advance(seconds);
            if (path.HasEnded)
            {
                Arrive(left);
            }
        }
        else if (Overlay.Command != null)
        {
            Overlay.Advance(seconds);
        }

        TakeSetpoint(seconds);
        AxisError failure = drive.Follow(Position + Frame.Offset, durationUs, (traits & Traits.Rampless) != 0);
        if (failure != AxisError.None)
        {
            // It has not taken this setpoint.
            drive.IsSettled = false;
            Fail(failure, cuts: true);
        }
        else if (path.HasEnded || Overlay.Command != null)
        {
            Conclude();
        }

        ShowSetpoint();
    }

    /// <summary>Moves the trajectory and its target, but not the setpoint that it has come from.</summary>
    public void Carry(double distance)
    {
        Path.Shift(distance);
        if (Active is { } active)
        {
            active.Start += distance;
            active.Target += distance;
        }
    }

    /// <summary>Makes this the target, if that differs from it by rounding alone.</summary>
    public void RoundOff(double target)
    {
        if (Active is { Stage: Stage.Running } active && IsNear(active.Target, target))
        {
            active.Target = target;
        }
        else if (Path.HasEnded && Path.Velocity == 0)
        {
            Land(target);
        }
    }

    /// <summary>Puts an axis that has come to rest exactly on a position, if it is there but for rounding and whole turns.</summary>
    public void Land(double position)
    {
        if (Frame.Modulo != 0)
        {
            position = Frame.Wrap(position);
            Unwind(Reals.Floor(((Path.Position - position) / Frame.Modulo) + 0.5));
        }

        if (IsNear(Path.Position, position))
        {
            Path.Set(position, 0, 0);
        }
    }

    /// <summary>Calls the setpoint something else. Nothing moves, and a move that is under way ends at the same place.</summary>
    public void Redefine(double position)
    {
        position = Frame.Wrap(position);
        double distance = position - Position;
        Frame.Redefine(distance);
        Shift(distance);
        Position = position;
        if (Path.HasEnded && Path.Velocity == 0)
        {
            Path.Set(position, 0, 0);
        }

        Changed();
        Reconsider();
        ShowAll();
    }

    private static bool IsNear(double a, double b) => Reals.Abs(a - b) <= 1e-9 * (1 + Reals.Abs(b));

    private void SenseFeedback()
    {
        if (_servo != null)
        {
            SenseServo();
        }

        if (IsEncoder || !IsPowered)
        {
            Track();
        }
    }

    private void WatchInputs()
    {
        _alarm = CellToWatch(AxisCell.Alarm);
        _limitNegative = CellToWatch(AxisCell.LimitNegative);
        _limitPositive = CellToWatch(AxisCell.LimitPositive);
        _homeSwitch = CellToWatch(AxisCell.HomeSwitch);
        _levels = NoLevels;
    }

    private int CellToWatch(AxisCell signal) =>
        Cells[(int)signal] is var cell && cell == 0 ? _members + Members.IsVirtual : (cell < 0 ? -cell : cell) - 1;

    private void SenseInputs()
    {
        int[] ints = Ints;
        int at = _members;
        ints[at + Members.LimitNegative] = IsOn(AxisCell.LimitNegative) ? 1 : 0;
        ints[at + Members.LimitPositive] = IsOn(AxisCell.LimitPositive) ? 1 : 0;
        ints[at + Members.HomeSwitch] = IsOn(AxisCell.HomeSwitch) ? 1 : 0;
        Fence.SeeSwitches(ints[at + Members.LimitNegative] != 0, ints[at + Members.LimitPositive] != 0);
        if (IsPowered && IsOn(AxisCell.Alarm))
        {
            IsPowered = false;
            Fail(AxisError.DriveAlarm, cuts: true);
        }

        if (_pollsMarks)
        {
            PollMarks(isFirst: false);
        }
    }

    private void TakeSetpoint(double seconds)
    {
        Trajectory path = Path;
        double velocity = path.Velocity;
        double acceleration = path.Acceleration;
        if (Overlay.Command != null)
        {
            velocity += Overlay.Path.Velocity;
            acceleration += Overlay.Path.Acceleration;
        }

        double travel = path.Position - Position;
        if (1e-12 < travel)
        {
            Direction = 1;
        }
        else if (travel < -1e-12)
        {
            Direction = -1;
        }

        // A switch still counts while the last pulses of a move go out.
        if (Fence.IsWatching && Error == AxisError.None && (travel != 0 || (Active != null && !Drive.IsSettled)))
        {
            AxisError objection = Fence.Objection(path.Position, velocity, Direction);
            if (objection != AxisError.None)
            {
                Fail(objection, cuts: false);
                path.Advance(Active == null ? seconds : 0);
                TakeSetpoint(seconds);
                return;
            }
        }

        Position = path.Position;
        Velocity = velocity;
        Acceleration = acceleration;
        Frame frame = Frame;
        if (frame.Modulo != 0)
        {
            KeepInRange();
        }

        if (frame.Compensation != null)
        {
            frame.Compensate(Position, travel);
        }
    }

    private void KeepInRange()
    {
        if (Position < Frame.Low || Frame.High <= Position)
        {
            Unwind(Frame.TurnsOf(Position));
            Unwind(Frame.High <= Position ? 1 : 0);
            Position = Reals.Max(Position, Frame.Low);
        }
    }

    private void Unwind(long turns)
    {
        if (turns != 0)
        {
            Frame.Unwind(turns);
            Shift(-turns * Frame.Modulo);
        }
    }

    private void Shift(double distance)
    {
        Position += distance;
        Carry(distance);
        if (Overlay.Command is { } overlay)
        {
            overlay.Target += distance;
        }
    }

    /// <summary>Takes the drive's position as the setpoint, and so ends any pulses.</summary>
    private void Track()
    {
        double motor = IsEncoder ? Drive.Position : Drive.Halt();
        Position = motor - Frame.Offset;
        for (int i = 0; i < 3 && Frame.Compensation != null; i++)
        {
            Frame.Compensate(Position, 0);
            Position = motor - Frame.Offset;
        }

        Velocity = IsEncoder ? Drive.Velocity : 0;
        Direction = Velocity == 0 ? Direction : Reals.Sign(Velocity);
        Acceleration = 0;
        if (Frame.Modulo != 0)
        {
            KeepInRange();
        }

        Path.Set(Position, 0, 0);
        ShowSetpoint();
    }
}
