using System;
using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>Turns a stream of moves into setpoints for a group's joints. It allocates only in its constructor.</summary>
public sealed class Interpolator
{
    /// <summary>The distance along the path is counted afresh beyond this, so that an endless stream keeps its resolution.</summary>
    private const double FurthestPlace = 65536;

    private const int StepsInACall = 5;

    public readonly JointLimits[] Limits;

    // The joints' setpoints. Do not write to these arrays or the next three.
    public readonly double[] Position;
    public readonly double[] Velocity;
    public readonly double[] Acceleration;

    /// <summary>Where the tool is.</summary>
    public readonly double[] Point;

    /// <summary>Where the next move starts, as a point: a relative move adds its distance to this.</summary>
    public readonly double[] End;

    private readonly Mechanism _mechanism;
    private readonly CurveQueue _curves;
    private readonly Tracer _tracer;
    private readonly LookAhead _ahead;
    private readonly Pacer _pacer;
    private readonly PathBuilder _builder;
    private readonly Waypoints _waypoints;
    private readonly Offsets _offsets;
    private readonly Jet _jet;
    private readonly Dynamics _offsetWish = new();
    private double _override = 1;
    private int _countAtAppend;
    private bool _isPaused;

    /// <param name="axes">1 to <see cref="Kinematics.MostAxes"/>.</param>
    /// <param name="kinematics">XYZC and polar need two linear axes or three, and XYZC one more axis.</param>
    /// <param name="curves">How many curves may wait. Lines that carry on one another at the same rates make one.</param>
    /// <param name="moves">How many moves and markers may wait, at 16 bytes each.</param>
    public Interpolator(int axes, Kinematics kinematics, int curves, int moves)
    {
        Limits = new JointLimits[axes];
        for (int i = 0; i < axes; i++)
        {
            Limits[i] = new JointLimits();
        }

        Position = new double[axes];
        Velocity = new double[axes];
        Acceleration = new double[axes];
        Point = new double[axes];
        End = new double[axes];
        _mechanism = new Mechanism(axes, kinematics);
        _curves = new CurveQueue(axes, curves + 2);
        _tracer = new Tracer(_mechanism, _curves.Knots);
        _ahead = new LookAhead(2 * curves + 2 * PathBuilder.MostStretchesOfAMove);
        _pacer = new Pacer(_ahead);
        _offsets = new Offsets(Limits);
        _builder = new PathBuilder(_mechanism, _tracer, Limits, _offsets, _curves, _ahead, _pacer);
        _waypoints = new Waypoints(moves);
        _jet = new Jet(axes);
        Reset(Position);
    }

    /// <summary>Along the programmed path, without offsets. The tool is slower where it cuts a corner.</summary>
    public double Speed => _pacer.Speed;

    public double PathAcceleration => _pacer.Acceleration;

    /// <summary>How many moves and markers can be appended now, at most: an ellipse, a Bézier curve or a move on a turntable may use up the room of several.</summary>
    public int Room =>
        _ahead.Room < PathBuilder.MostStretchesOfAMove ? 0
        : _curves.Room < _waypoints.Room ? _curves.Room
        : _waypoints.Room;

    /// <summary>Nothing is queued, and nothing moves.</summary>
    public bool IsIdle => _waypoints.Count == 0 && _curves.Count == 0 && !_offsets.IsMoving;

    /// <summary>The path stands at a marker of <see cref="AppendWait"/>.</summary>
    public bool IsWaiting => _waypoints.IsWaiting;

    public bool IsStopping { get; private set; }

    public bool IsSuperimposing => _offsets.IsMoving;

    /// <summary>While it is set, the group brakes on the path and stays there. An offset goes on.</summary>
    public bool IsPaused
    {
        get => _isPaused;
        set
        {
            if (_isPaused && !value && !IsStopping && 0 < _curves.Count)
            {
                _pacer.Resume();
            }

            _isPaused = value;
        }
    }

    /// <summary>The factor on programmed speeds, which is held within 0 to 2. The joints' limits still apply.</summary>
    public double Override
    {
        get => _override;
        set
        {
            _override = 1e-6 <= value ? Reals.Min(value, 2) : 0;
            _ahead.SetOverride(_override);
        }
    }

    /// <summary>How many moves and markers the latest <see cref="Advance"/> finished. They finish in their order.</summary>
    public int FinishedCount => _waypoints.FinishedCount;

    /// <summary>Drops the queue, the offsets and a pause, and stands at these joint positions. The tool, knife and override stay.</summary>
    public void Reset(double[] joints)
    {
        Array.Copy(joints, _builder.EndJoints, Position.Length);
        _mechanism.ToPoint(_builder.EndJoints, _builder.EndPoint);
        _offsets.Clear();
        _waypoints.Clear();
        _waypoints.FinishedCount = 0;
        _isPaused = IsStopping = false;
        DropPath();
        Stand(_builder.EndJoints, _builder.EndPoint);
        TellEnd();
    }

    /// <summary>Where the tool is with the joints at these positions.</summary>
    public void ToPoint(double[] joints, double[] point) => _mechanism.ToPoint(joints, point);

    /// <summary>The joint positions for a point, with a turntable nearest to where it is. False if it is out of reach.</summary>
    public bool ToJoints(double[] point, double[] joints) =>
        Inputs.AreNumbers(point, Position.Length) && _builder.Layout.ToJoints(point, _mechanism.IsPolar ? Position[1] : 0, joints);

    /// <summary>While idle. The joints stay, and the point changes. Offsets become part of the position, as at a reset.</summary>
    public PathRefusal SetTool(double x, double y, double z, double c)
    {
        if (!(Inputs.IsNumber(x) && Inputs.IsNumber(y) && Inputs.IsNumber(z) && Inputs.IsNumber(c)))
        {
            return PathRefusal.BadNumber;
        }

        if (!IsIdle)
        {
            return PathRefusal.Busy;
        }

        bool isPaused = IsPaused;
        _mechanism.SetTool(x, y, z, c);
        _builder.Layout.Forget();
        Reset(Position);
        IsPaused = isPaused;
        return PathRefusal.None;
    }

    /// <summary>
    /// While idle, for XYZC. With the knife on, C is the direction of travel in XY plus the angle, and only direct moves take it from their target.
    /// Curves must then lie in XY, but for the rise of a helix. The knife turns on the spot unless it turns by 15 degrees at most in a rounded corner.
    /// </summary>
    public PathRefusal SetKnife(bool isOn, double angle)
    {
        var refusal =
            isOn && !_mechanism.HasC ? PathRefusal.Unsupported
            : !Inputs.IsNumber(angle) ? PathRefusal.BadNumber
            : !IsIdle ? PathRefusal.Busy
            : PathRefusal.None;
        if (refusal == PathRefusal.None)
        {
            _tracer.HasKnife = isOn;
            _tracer.KnifeAngle = angle;
            _builder.Layout.Forget();
        }

        return refusal;
    }

    /// <summary>A move of no length is taken, and is finished when the path gets to it.</summary>
    public PathRefusal Append(Move move) => Append(move, Knots.MostOfACurve);

    /// <summary>
    /// As <see cref="Append(Move)"/>, but does only a part of the work for an ellipse, a Bézier curve or a move on a turntable, and then gives
    /// <see cref="PathRefusal.Unfinished"/>. The next call goes on from there if it has the same move, and otherwise starts afresh.
    /// </summary>
    public PathRefusal AppendInSteps(Move move) => Append(move, StepsInACall);

    /// <summary>A marker that is finished as the path passes it, and does not hinder blending.</summary>
    public PathRefusal AppendMark() => AppendMarker(0, stops: false);

    /// <summary>A marker at which the path stands until <see cref="Release"/>.</summary>
    public PathRefusal AppendWait() => AppendMarker(Waypoints.Forever, stops: true);

    public PathRefusal AppendDwell(double seconds) => Inputs.IsSize(seconds) ? AppendMarker(seconds, stops: true) : PathRefusal.BadNumber;

    /// <summary>Ends the wait, if <see cref="IsWaiting"/>.</summary>
    public void Release() => _waypoints.Release();

    /// <summary>
    /// Brakes on the path and then drops the queue, and brakes an offset too. Nothing is finished from now on. The deceleration is held
    /// within the joints' limits, and is raised where the path ahead needs it. Zero takes the move's own deceleration or jerk, and so
    /// does a jerk below the move's. A stop that is under way can only be made harder.
    /// </summary>
    public void Stop(double deceleration, double jerk)
    {
        _waypoints.Clear();
        _offsets.Brake(Inputs.Rate(deceleration, mayBeZero: false));
        Brake(deceleration, jerk);
        IsStopping = true;
        FinishStop();
    }

    /// <summary>Sets <see cref="IsPaused"/>, and brakes at rates as for <see cref="Stop"/>. If they are steeper than the move's, it comes to rest even if it is continued sooner.</summary>
    public void Pause(double deceleration, double jerk)
    {
        _isPaused = true;
        Brake(deceleration, jerk);
    }

    /// <summary>
    /// Drops the queue but for the path that braking needs, and ends a pause or a stop. Nothing that is dropped is finished. <see cref="End"/> becomes the end of
    /// that path, and a move appended now goes on from there, without a stop if it blends and has the same direction.
    /// </summary>
    public void Abort()
    {
        _isPaused = IsStopping = false;
        _waypoints.Clear();
        if (0 < _curves.Count)
        {
            _pacer.Resume();
            Cut();
        }
    }

    /// <summary>
    /// Adds a straight move by a distance to the path, from where an earlier one can come to rest. Each joint gives it the speed that the path
    /// leaves, but the accelerations add. It shifts the moves that are queued; those appended from now on end on their own targets.
    /// It cannot move X and Y on a turntable, nor a C that turns a tool's offset.
    /// </summary>
    public PathRefusal Superimpose(double[] distance, Dynamics dynamics)
    {
        var refusal =
            IsStopping ? PathRefusal.Busy
            : !Inputs.AreNumbers(distance, Position.Length) ? PathRefusal.BadNumber
            : !_mechanism.IsLinear && (distance[_mechanism.Rotary] != 0 || (_mechanism.IsPolar && distance[0] != 0))
                ? PathRefusal.Unsupported
            : !_offsets.Fits(distance, Position, _curves) ? PathRefusal.SoftLimit
            : Inputs.Take(dynamics.Velocity, dynamics.Acceleration, dynamics.Deceleration, dynamics.Jerk, mayBeZero: false, _offsetWish);
        if (refusal == PathRefusal.None)
        {
            _offsets.Start(distance, Position, _offsetWish);
            TellEnd();
        }

        return refusal;
    }

    public void Advance(double seconds)
    {
        _waypoints.FinishedCount = 0;
        seconds = Inputs.IsSize(seconds) ? seconds : 0;
        double dwelt = seconds;
        if (0 < _curves.Count)
        {
            if (_pacer.Position == 0 && !_waypoints.IsHolding)
            {
                // Markers may come before the first move.
                _waypoints.Reach(0, 0);
                dwelt = 0;
            }

            if (!_waypoints.IsHolding)
            {
                Pace(seconds);
            }
        }

        _waypoints.Reach(_pacer.Position, dwelt);
        if (_curves.Count == 0)
        {
            Stand(_builder.EndJoints, _builder.EndPoint);
        }
        else
        {
            Place();
        }

        if (_offsets.IsUsed)
        {
            _offsets.Advance(seconds, Position, Velocity, Acceleration);
            _mechanism.ToPoint(Position, Point);
        }

        if (IsStopping)
        {
            FinishStop();
        }
    }

    private PathRefusal Append(Move move, int steps)
    {
        var refusal = Admission();
        refusal = refusal == PathRefusal.None ? _builder.Append(move, steps) : refusal;
        if (refusal == PathRefusal.None)
        {
            _waypoints.Add(_ahead.End, 0);
            _countAtAppend = _waypoints.Count;
            TellEnd();
        }

        return refusal;
    }

    private void Brake(double deceleration, double jerk)
    {
        if (0 < _curves.Count)
        {
            _pacer.Stop(Inputs.Rate(deceleration, mayBeZero: false), Inputs.Rate(jerk, mayBeZero: false));
        }
    }

    private PathRefusal Admission() =>
        IsStopping ? PathRefusal.Busy
        : Room == 0 ? PathRefusal.QueueFull
        : PathRefusal.None;

    private PathRefusal AppendMarker(double seconds, bool stops)
    {
        var refusal = Admission();
        if (refusal == PathRefusal.None)
        {
            _waypoints.Add(_ahead.End, seconds);
            _builder.MustStop |= stops;
        }

        return refusal;
    }

    private void Pace(double seconds)
    {
        if (_pacer.HasArrived)
        {
            if (_ahead.Count == 1 || IsStopping)
            {
                return;
            }

            _pacer.Proceed();
        }

        // The stream seems to have ended once half the queue has run with nothing new, or the last move has begun.
        if (
            0 < _ahead.HeldBack
            && (2 * _waypoints.Count <= _countAtAppend || _builder.MustStop || _ahead.End - _pacer.Position <= 2 * _ahead.HeldBack)
        )
        {
            _ahead.HeldBack = 0;
            _pacer.Replan();
        }

        if (_ahead.Sweep())
        {
            _pacer.Replan();
        }

        _pacer.SetFactor(IsPaused ? 0 : _override);
        _pacer.Advance(seconds);
    }

    private void Place()
    {
        double place = _pacer.Position;
        var curve = _curves.First;
        while (curve.End < place && 1 < _curves.Count)
        {
            _curves.DropFirst();
            curve = curve.Next;
        }

        if (_pacer.HasArrived)
        {
            Stand(curve.EndJoints, curve.EndPoint);
            if (_ahead.Count == 1 && _waypoints.Count == 0)
            {
                DropPath();
            }

            return;
        }

        var jet = _jet;
        double speed = _pacer.Speed;
        double rate = _pacer.Acceleration;
        _tracer.Trace(curve, place - curve.Start, jet);
        for (int i = 0; i < Position.Length; i++)
        {
            double slope = jet.Slope[i];
            Position[i] = jet.Value[i];
            Velocity[i] = slope * speed;
            Acceleration[i] = slope * rate + jet.Bend[i] * speed * speed;
        }

        _mechanism.ToPoint(Position, Point);
        if (FurthestPlace < curve.Start && _ahead.End < 2 * curve.Start)
        {
            // Numbers within a factor of two of each other subtract exactly.
            double distance = -curve.Start;
            _curves.Shift(distance);
            _ahead.Shift(distance);
            _pacer.Shift(distance);
            _waypoints.Shift(distance);
        }
    }

    private void Stand(double[] joints, double[] point)
    {
        Array.Copy(joints, Position, Position.Length);
        Array.Copy(point, Point, Position.Length);
        Array.Clear(Velocity, 0, Position.Length);
        Array.Clear(Acceleration, 0, Position.Length);
    }

    private void FinishStop()
    {
        if (_pacer.IsAtRest)
        {
            if (0 < _curves.Count)
            {
                Cut();
            }

            IsStopping = _offsets.IsMoving;
            DropPath();
        }

        TellEnd();
    }

    private void Cut()
    {
        if (_pacer.HasArrived)
        {
            Array.Copy(_curves.First.EndJoints, _builder.EndJoints, Position.Length);
            Array.Copy(_curves.First.EndPoint, _builder.EndPoint, Position.Length);
        }
        else
        {
            _pacer.CutShort();
            _builder.Cut();
        }

        if (_pacer.IsAtRest)
        {
            DropPath();
        }

        TellEnd();
    }

    private void DropPath()
    {
        _curves.Clear();
        _ahead.Clear();
        _pacer.Clear();
    }

    private void TellEnd()
    {
        for (int i = 0; i < End.Length; i++)
        {
            End[i] = _builder.EndPoint[i] + _offsets.Final[i];
        }
    }
}
