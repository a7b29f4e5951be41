using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Planning;

namespace NanoPlc.Groups;

/// <summary>The axes of a group. While it is bound, each has a command of this kind, and takes its setpoint from the path.</summary>
internal sealed class Crew(int size, Interpolator path) : Manoeuvre
{
    /// <summary>Null in an empty place.</summary>
    public readonly Axis?[] Places = new Axis[size];

    /// <summary>Their positions, as last read.</summary>
    public readonly double[] Joints = new double[size];

    public bool IsBound;

    // The path's positions do not wrap. They are those of the frames as the motion began.
    private readonly double[] _shifts = new double[size];
    private readonly int[] _holdEras = new int[size];
    private bool _isHeld;

    public static bool CanJoin(Axis axis) => axis.TakesSetpoints && !axis.IsOneWay;

    public override AxisState StateOf(Command command) => AxisState.SynchronizedMotion;

    public override AxisError Check(Axis axis, Command command) => AxisError.None;

    public override bool Plan(Axis axis, Command command)
    {
        axis.Governor.Forget();
        axis.Path.Set(axis.Path.Position, 0, 0);

        // Each move is checked against the soft limits before it is taken, so it may brake as late as it likes.
        axis.Fence.Judge(axis.Path, comesToRest: true);
        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        int place = command.Choice;
        axis.Path.Set(path.Position[place] + (_shifts[place] - axis.Frame.Shift), path.Velocity[place], path.Acceleration[place]);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Paused;

    public bool Has(Axis? axis)
    {
        bool has = false;
        foreach (Axis? member in Places)
        {
            has |= member != null && (axis == null || member == axis);
        }

        return has;
    }

    public bool WaitsAt(StartGate gate)
    {
        bool waits = false;
        foreach (Axis? axis in Places)
        {
            waits |= axis != null && gate.Holds(axis);
        }

        return waits;
    }

    public bool IsLeading(Axis axis) => axis.Active != null && axis.Active.Manoeuvre == this;

    /// <summary>Returns whether any has changed.</summary>
    public bool ReadJoints()
    {
        bool hasChanged = false;
        for (int i = 0; i < size; i++)
        {
            double position = Places[i] is { } axis ? axis.Position : 0;
            hasChanged |= position != Joints[i];
            Joints[i] = position;
        }

        return hasChanged;
    }

    public bool LacksReference()
    {
        bool lacks = false;
        foreach (Axis? axis in Places)
        {
            lacks |= axis != null && axis.LacksReference;
        }

        return lacks;
    }

    public bool IsSettled()
    {
        foreach (Axis? axis in Places)
        {
            if (axis != null && !axis.Drive.IsSettled)
            {
                return false;
            }
        }

        return true;
    }

    public bool IsAtRest()
    {
        bool isAtRest = !IsBound;
        foreach (Axis? axis in Places)
        {
            isAtRest &= axis == null || axis.IsAtRest;
        }

        return isAtRest;
    }

    /// <summary>What the axes do by themselves, as a state of the group.</summary>
    public GroupState Activity()
    {
        GroupState state = GroupState.Standby;
        foreach (Axis? axis in Places)
        {
            if (axis != null && IsBusy(axis) && state != GroupState.Homing)
            {
                state = axis.State == AxisState.Homing ? GroupState.Homing : GroupState.Moving;
            }
        }

        return state;
    }

    /// <summary>Why they cannot be bound, if they cannot.</summary>
    public AxisError Objection()
    {
        foreach (Axis? axis in Places)
        {
            if (axis != null && (axis.State != AxisState.Standstill || axis.IsByHand))
            {
                return axis.State == AxisState.Disabled ? AxisError.NotPowered
                    : axis.State == AxisState.Stopping ? AxisError.HeldByStop
                    : axis.IsByHand ? AxisError.ByHand
                    : AxisError.MemberMoves;
            }
        }

        return AxisError.None;
    }

    /// <summary>The sum of one of their limits, which no path can pass; 0 if any axis lacks it.</summary>
    public double Sum(AxisValue limit)
    {
        double sum = 0;
        foreach (Axis? axis in Places)
        {
            if (axis != null && axis.Values[(int)limit] == 0)
            {
                return 0;
            }

            sum += axis == null ? 0 : axis.Values[(int)limit];
        }

        return Reals.Min(sum, GroupsFormat.Largest);
    }

    /// <summary>The gentlest of their error stops; 0 if none has a ramp.</summary>
    public double StopDeceleration()
    {
        double least = 0;
        foreach (Axis? axis in Places)
        {
            double own = axis == null ? 0 : axis.Governor.StopDeceleration;
            least = least == 0 || (own != 0 && own < least) ? own : least;
        }

        return Reals.Min(least, GroupsFormat.Largest);
    }

    /// <summary>Gives the path their limits as they are now. An empty place cannot move, and an axis that is outside only back.</summary>
    public void PassLimits()
    {
        for (int i = 0; i < size; i++)
        {
            JointLimits limits = path.Limits[i];
            if (Places[i] is not { } axis)
            {
                limits.Velocity = limits.Acceleration = limits.Deceleration = limits.Jerk = limits.Lowest = limits.Highest = 0;
                continue;
            }

            limits.Velocity = axis.Values[(int)AxisValue.MaxVelocity];
            limits.Acceleration = axis.Values[(int)AxisValue.MaxAcceleration];
            limits.Deceleration = axis.Values[(int)AxisValue.MaxDeceleration];
            limits.Jerk = axis.Values[(int)AxisValue.MaxJerk];
            limits.Lowest = Reals.Min(axis.Fence.Low, axis.Position);
            limits.Highest = Reals.Max(axis.Fence.High, axis.Position);
        }
    }

    public AxisError Bind()
    {
        IsBound = true;
        for (int i = 0; i < size; i++)
        {
            if (Places[i] is not { } axis)
            {
                continue;
            }

            Command command = axis.Queue.Draft();
            command.Manoeuvre = this;
            command.Traits = Traits.Stepped | Traits.IgnoresOverride | Traits.Bound | Traits.Unwatched;
            command.Choice = i;
            _shifts[i] = axis.Frame.Shift;
            AxisError error = axis.Submit(command);
            if (error != AxisError.None)
            {
                Release(0);
                return error;
            }
        }

        return AxisError.None;
    }

    /// <summary>Gives the axes back. One that still moves brakes by itself, and if it may, no more slowly than the path would at this deceleration.</summary>
    public void Release(double deceleration)
    {
        IsBound = false;
        foreach (Axis? axis in Places)
        {
            if (axis == null || !IsLeading(axis))
            {
                continue;
            }

            if (axis.Path.Velocity == 0)
            {
                axis.Active!.End(Stage.Free, AxisError.None);
                axis.Active = null;
                axis.Changed();
            }
            else
            {
                // A knife or a turntable may be many times as fast as the path.
                double ratio = path.Speed == 0 || path.IsSuperimposing ? 1 : Reals.Max(Reals.Abs(axis.Path.Velocity) / path.Speed, 1);
                axis.Governor.Present.Deceleration = Reals.Capped(deceleration * ratio, axis.Values[(int)AxisValue.MaxDeceleration]);
                axis.Abandon(AxisError.None);
            }
        }
    }

    /// <summary>Ends what the axes do by themselves, with the ramp of an error stop or with none.</summary>
    public void Abort(bool isAtOnce)
    {
        foreach (Axis? axis in Places)
        {
            if (axis == null || (axis.Active == null && axis.IsAtRest))
            {
                continue;
            }

            if (axis.Error != AxisError.None || (axis.Active != null && axis.Active.Has(Traits.Bound)))
            {
                axis.Fail(AxisError.StoppedAlone, cuts: isAtOnce);
                continue;
            }

            // A stop of the axis's own may well be the steeper.
            if (isAtOnce || axis.State != AxisState.Stopping)
            {
                axis.Abandon(AxisError.None);
            }

            if (isAtOnce)
            {
                axis.StopDead();
                axis.Changed();
            }
        }
    }

    /// <summary>Puts every axis that is not idle in ErrorStop. Those that are bound stay so.</summary>
    public void Fail()
    {
        foreach (Axis? axis in Places)
        {
            if (axis != null && axis.IsPowered && axis.Error == AxisError.None && (IsBound || axis.State > AxisState.Standstill))
            {
                axis.Fail(AxisError.PartnerFailed, cuts: false);
            }
        }
    }

    /// <summary>An axis that must not go the way in which the path has just set out from rest fails before it has moved.</summary>
    public bool MaySetOut()
    {
        for (int i = 0; i < size; i++)
        {
            if (Places[i] is not { Fence.IsWatching: true } axis)
            {
                continue;
            }

            double position = path.Position[i] + (_shifts[i] - axis.Frame.Shift);
            int direction = Reals.Abs(position - axis.Position) < 1e-12 ? 0 : Reals.Sign(position - axis.Position);
            AxisError objection = direction == 0 ? AxisError.None : axis.Fence.Objection(position, path.Velocity[i], direction);
            if (objection != AxisError.None)
            {
                axis.Fail(objection, cuts: false);
                return false;
            }
        }

        return true;
    }

    /// <summary>While they are held, the axes are in Stopping.</summary>
    public void Hold(bool isHeld)
    {
        if (isHeld == _isHeld)
        {
            return;
        }

        _isHeld = isHeld;
        for (int i = 0; i < size; i++)
        {
            if (Places[i] is not { } axis)
            {
                continue;
            }

            if (isHeld)
            {
                _holdEras[i] = axis.HoldEra;
                axis.Hold();
            }
            else if (_holdEras[i] == axis.HoldEra)
            {
                axis.LetGo();
            }

            if (IsLeading(axis))
            {
                axis.Fence.Judge(axis.Path, comesToRest: true);
            }
        }
    }

    private static bool IsBusy(Axis axis) => axis.State > AxisState.Standstill || (axis.State == AxisState.Stopping && axis.Active != null);
}
