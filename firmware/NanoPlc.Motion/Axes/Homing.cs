using NanoPlc.Hal;
using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>Finds the reference of one axis, returns to it, and gives it the command's position. Until then the frame stays as it is.</summary>
internal sealed class Homing(HomingMethod method) : Manoeuvre
{
    private const int Seeking = 0;
    private const int Indexing = 1;
    private const int Returning = 2;

    private const int Unknown = 0;

    // Of a switch that is off on both sides: 1 or -1 for the side on which it was left.
    private int _zone;
    private int _search;
    private int _travel;
    private int _side;
    private bool _wasOn;
    private bool _hasCrept;
    private double _velocity;
    private double _seen;
    private double _seconds;
    private double _fastUntil;

    public override AxisState StateOf(Command command) => AxisState.Homing;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |= Traits.IgnoresOverride | (method.Direction == 0 ? Traits.None : Traits.Stepped);
        command.Acceleration = command.Deceleration = axis.Values[(int)AxisValue.HomeAcceleration];
        bool canSearch =
            !axis.IsEncoder
            && axis.Governor.Complete(command)
            && 0 < Speed(axis, command, isFast: true)
            && 0 < Speed(axis, command, isFast: false)
            && (!method.UsesIndex || axis.Marks[0] != null);
        return Numbers.IsUsable(command.Position) && (canSearch || method.Direction == 0) ? AxisError.None : AxisError.BadInput;
    }

    public override AxisError Prepare(Axis axis, Command command) =>
        axis.Path.HasEnded && axis.Path.Velocity == 0 && axis.Overlay.Command == null ? AxisError.None : AxisError.WrongState;

    public override bool Plan(Axis axis, Command command)
    {
        axis.IsHomed = false;
        axis.Changed();
        _zone = _side = Unknown;
        _search = method.Search;
        _travel = method.Search;
        _wasOn = _hasCrept = false;
        _velocity = _seconds = 0;
        _fastUntil = -1;
        _seen = axis.Drive.RawPosition;
        command.Phase = method.Direction == 0 ? Returning : Seeking;
        command.Target = axis.Path.Position;
        if (method.Direction != 0 && method.Switch == AxisCell.Count)
        {
            command.Phase = Indexing;
            command.Cursor = axis.Marks[0]!.Now();
        }

        return true;
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        _seconds += seconds;
        double timeout = axis.Values[(int)AxisValue.HomeTimeout];
        bool isSound =
            (timeout == 0 || _seconds <= timeout)
            && (command.Phase != Seeking || Seek(axis, command, seconds))
            && (command.Phase != Indexing || SeekIndex(axis, command));
        if (!isSound)
        {
            axis.Fail(AxisError.HomeNotFound, cuts: false);
        }

        return false;
    }

    public override Stage Arrive(Axis axis, Command command)
    {
        if (command.Phase != Returning)
        {
            return Stage.Paused;
        }

        // The setpoint of the cycle before keeps its distance, so that compensation sees the true travel.
        double last = axis.Path.Position - axis.Position;
        double position = axis.Frame.Wrap(command.Position);
        axis.Frame.Rehome(axis.Position, position - last);
        axis.Position = position - last;
        axis.Path.Set(position, 0, 0);
        axis.IsHomed = true;
        command.Traits &= ~Traits.Stepped;
        return Stage.Settling;
    }

    // A command may bring speeds of its own, as its First and Last.
    private static double Speed(Axis axis, Command command, bool isFast)
    {
        double own = isFast ? command.First : command.Last;
        return axis.Governor.Speed(
            command,
            own != 0 ? own : axis.Values[(int)(isFast ? AxisValue.HomeSearchVelocity : AxisValue.HomeCreepVelocity)]
        );
    }

    private static bool IsAtLimit(Axis axis, int direction) => axis.IsOn(direction < 0 ? AxisCell.LimitNegative : AxisCell.LimitPositive);

    private static bool Return(Axis axis, Command command, double reference)
    {
        command.Phase = Returning;
        command.Stage = Stage.Running;
        return axis.Path.MoveTo(reference, 0, axis.Governor.Adopt(command, Speed(axis, command, isFast: false)));
    }

    private bool Seek(Axis axis, Command command, double seconds)
    {
        int before = _side;
        _side = SideNow(axis);
        if (Speed(axis, command, isFast: false) * (1 + 1e-6) < axis.Velocity * method.Direction)
        {
            _fastUntil = _seconds + (axis.Drive.DelayUs / 1e6) + (1.5 * seconds);
        }

        // Only a slow crossing in the right direction counts; after any other the axis goes back for another.
        if (_side == method.Direction && before == -method.Direction && _travel == method.Direction && _fastUntil < _seconds)
        {
            if (!method.UsesIndex)
            {
                return Return(axis, command, axis.Drive.RawPosition - axis.Frame.Offset);
            }

            command.Phase = Indexing;
            command.Cursor = axis.Marks[0]!.Now();
            return true;
        }

        if (_side == Unknown && IsAtLimit(axis, _search) && _search == method.Search)
        {
            _search = -_search;
        }

        _hasCrept |= _side == -method.Direction;
        return Run(axis, command, _side == Unknown ? _search : -_side, isFast: !_hasCrept);
    }

    private bool SeekIndex(Axis axis, Command command)
    {
        Edge edge = axis.Marks[0]!.Next(ref command.Cursor, 0, out double reference);
        return edge == Edge.None
            ? Run(axis, command, method.Direction, isFast: false)
            : edge != Edge.Lost && Return(axis, command, reference);
    }

    // The motor lags the setpoint, so the side on which a switch was left follows from where the motor has gone.
    private int SideNow(Axis axis)
    {
        double position = axis.Drive.RawPosition;
        _travel = position == _seen ? _travel : Reals.Sign(position - _seen);
        _seen = position;
        bool isOn = axis.IsOn(method.Switch);
        _zone = _wasOn && !isOn ? _travel : _zone;
        _wasOn = isOn;
        return isOn ? method.ActiveSide
            : method.Search == 0 ? -method.ActiveSide
            : _zone;
    }

    private bool Run(Axis axis, Command command, int direction, bool isFast)
    {
        double velocity = direction * Speed(axis, command, isFast);
        if (IsAtLimit(axis, direction))
        {
            return false;
        }

        if (velocity == _velocity)
        {
            return true;
        }

        _velocity = velocity;
        command.Stage = Stage.Running;
        return Cruise.RampTo(axis, command, velocity);
    }
}
