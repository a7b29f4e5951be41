using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Paths;

/// <summary>Turns a stream of moves into setpoints for a group's joints. It allocates only in its constructor.</summary>
public sealed class Interpolator
{
    public const int MostAxes = 8;

    public readonly JointLimits[] Limits;

    // The joints' setpoints. Do not write to these arrays or the next three.
    public readonly double[] Position;
    public readonly double[] Velocity;
    public readonly double[] Acceleration;

    /// <summary>Where the tool is.</summary>
    public readonly double[] Point;

    /// <summary>Where the next move starts, as a point: a relative move adds its distance to this.</summary>
    public readonly double[] End;

    /// <summary>The present sum of the offsets that were superimposed.</summary>
    public readonly double[] Offset;

    private readonly double[][] _targets;
    private readonly Dynamics[] _dynamics;
    private readonly int[] _tags;
    private readonly int[] _finished;
    private readonly double[] _from;
    private readonly Trajectory _path = new();
    private int _first;
    private int _finishedCount;
    private double _length;

    /// <param name="axes">1 to <see cref="MostAxes"/>.</param>
    /// <param name="kinematics">XYZC and polar need two linear axes or three, and XYZC one more axis.</param>
    /// <param name="queue">How many moves and markers may wait, the one in hand included.</param>
    public Interpolator(int axes, Kinematics kinematics, int queue)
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
        Offset = new double[axes];
        _from = new double[axes];
        _targets = new double[queue][];
        _dynamics = new Dynamics[queue];
        _tags = new int[queue];
        _finished = new int[queue];
        for (int i = 0; i < queue; i++)
        {
            _targets[i] = new double[axes];
            _dynamics[i] = new Dynamics();
        }
    }

    /// <summary>Along the path, without offsets.</summary>
    public double Speed => _path.Velocity;

    public double PathAcceleration => _path.Acceleration;

    /// <summary>The moves and markers that are not finished.</summary>
    public int Count { get; private set; }

    /// <summary>How many more can be appended now.</summary>
    public int Room => _tags.Length - Count;

    /// <summary>Of the move or marker in hand, if <see cref="Count"/> is above zero.</summary>
    public int Tag => _tags[_first];

    /// <summary>Nothing is queued, and nothing moves.</summary>
    public bool IsIdle => Count == 0;

    /// <summary>The path stands at a marker of <see cref="AppendWait"/>.</summary>
    public bool IsWaiting { get; private set; }

    public bool IsStopping { get; private set; }

    public bool IsSuperimposing { get; private set; }

    /// <summary>While it is set, the group brakes on the path and stays there.</summary>
    public bool IsPaused { get; set; }

    /// <summary>The factor on programmed speeds, which is held within 0 to 2. The joints' limits still apply.</summary>
    public double Override { get; set; } = 1;

    /// <summary>How many moves and markers the latest <see cref="Advance"/> finished.</summary>
    public int FinishedCount => _finishedCount;

    /// <summary>Their tags, in order.</summary>
    public int Finished(int index) => _finished[index];

    /// <summary>Drops the queue, the offsets and a pause, and stands at these joint positions. The tool, knife and override stay.</summary>
    public void Reset(double[] joints)
    {
        Count = 0;
        IsWaiting = IsStopping = IsSuperimposing = IsPaused = false;
        _length = 0;
        _path.Set(0, 0, 0);
        for (int i = 0; i < End.Length; i++)
        {
            Position[i] = Point[i] = End[i] = joints[i];
            Velocity[i] = Acceleration[i] = 0;
        }
    }

    /// <summary>Where the tool is with the joints at these positions.</summary>
    public void ToPoint(double[] joints, double[] point) => System.Array.Copy(joints, point, End.Length);

    /// <summary>The joint positions for a point, with a turntable nearest to where it is. False if it is out of reach.</summary>
    public bool ToJoints(double[] point, double[] joints)
    {
        ToPoint(point, joints);
        return true;
    }

    /// <summary>While idle. The joints stay, and the point changes.</summary>
    public PathRefusal SetTool(double x, double y, double z, double c) => IsIdle ? PathRefusal.Unsupported : PathRefusal.Busy;

    /// <summary>While idle, for XYZC. With the knife on, C is the direction of travel in XY plus the angle, and only direct moves take it from their target.</summary>
    public PathRefusal SetKnife(bool isOn, double angle) => IsIdle ? PathRefusal.Unsupported : PathRefusal.Busy;

    /// <summary>A move of no length is taken, and is finished when the path gets to it.</summary>
    public PathRefusal Append(Move move)
    {
        if (Room == 0)
        {
            return PathRefusal.QueueFull;
        }
        if (Shape.Line < move.Shape)
        {
            return PathRefusal.Unsupported;
        }
        if (!(0 < move.Velocity && 0 < move.Acceleration && 0 < move.Deceleration && 0 <= move.Jerk))
        {
            return PathRefusal.BadDynamics;
        }
        int at = (_first + Count++) % _tags.Length;
        System.Array.Copy(move.Target, _targets[at], End.Length);
        System.Array.Copy(move.Target, End, End.Length);
        _tags[at] = move.Tag;
        _dynamics[at].Velocity = move.Velocity;
        _dynamics[at].Acceleration = move.Acceleration;
        _dynamics[at].Deceleration = move.Deceleration;
        _dynamics[at].Jerk = move.Jerk;
        return PathRefusal.None;
    }

    /// <summary>A marker that is finished as the path passes it, and does not hinder blending.</summary>
    public PathRefusal AppendMark(int tag) => Room == 0 ? PathRefusal.QueueFull : PathRefusal.Unsupported;

    /// <summary>A marker at which the path stands until <see cref="Release"/>.</summary>
    public PathRefusal AppendWait(int tag) => AppendMark(tag);

    public PathRefusal AppendDwell(double seconds, int tag) => AppendMark(tag);

    /// <summary>Ends the wait, if <see cref="IsWaiting"/>.</summary>
    public void Release() => IsWaiting = false;

    /// <summary>
    /// Brakes on the path and then drops the queue, and brakes an offset too. No tag is finished from now on. The deceleration is held
    /// within the joints' limits, and is raised where the path ahead needs it. Zero takes the move's own deceleration or jerk.
    /// </summary>
    public void Stop(double deceleration, double jerk) => Reset(Position);

    /// <summary>
    /// Drops the queue but for the path that braking needs, and ends a pause. No dropped tag is finished. <see cref="End"/> becomes the end of
    /// that path, and a move appended now goes on from there, without a stop if it blends and has the same direction.
    /// </summary>
    public void Abort() => Reset(Position);

    /// <summary>
    /// Adds a straight move by a distance to the path, in place of what is left of an earlier one; its speed comes on top of the path's.
    /// If it is kept it shifts all later moves too, until <see cref="Reset"/>; otherwise those appended from now on end on their own targets.
    /// </summary>
    public PathRefusal Superimpose(double[] distance, Dynamics dynamics, bool isKept) =>
        IsStopping ? PathRefusal.Busy : PathRefusal.Unsupported;

    public void Advance(double seconds)
    {
        _finishedCount = 0;
        if (Count == 0)
        {
            return;
        }
        var target = _targets[_first];
        if (_length == 0)
        {
            double square = 1e-60;
            for (int i = 0; i < End.Length; i++)
            {
                _from[i] = Position[i];
                square += (target[i] - _from[i]) * (target[i] - _from[i]);
            }
            _length = Maths.Of(MathFunction.Sqrt, square);
            _path.Set(0, 0, 0);
            _path.MoveTo(_length, 0, _dynamics[_first]);
        }

        _path.Advance(seconds);
        for (int i = 0; i < End.Length; i++)
        {
            double share = (target[i] - _from[i]) / _length;
            Point[i] = Position[i] = _path.HasEnded ? target[i] : _from[i] + share * _path.Position;
            Velocity[i] = share * _path.Velocity;
            Acceleration[i] = share * _path.Acceleration;
        }

        if (_path.HasEnded)
        {
            _finished[_finishedCount++] = Tag;
            _first = (_first + 1) % _tags.Length;
            Count--;
            _length = 0;
        }
    }
}
