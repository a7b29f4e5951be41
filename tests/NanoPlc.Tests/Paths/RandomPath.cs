using NanoPlc.Paths;

namespace NanoPlc.Tests;

/// <summary>A seeded machine and its moves. Each move is drawn as a formula first, and its numbers are taken from that.</summary>
internal sealed class RandomPath
{
    private readonly Random _random;
    private readonly Kinematics _kinematics;
    private readonly double[] _tool = new double[4];
    private readonly double _size;
    private readonly bool _isFine;
    private readonly bool _isSteady;
    private readonly int _axes;
    private readonly int _linear;
    private double[] _heading = [1, 0, 0];
    private Move? _last;

    public RandomPath(int seed)
    {
        _random = new Random(seed);
        var kind = (KinematicsKind)(seed % 4 % 3);
        _linear = _random.Next(2, 4);
        _axes = _random.Next(_linear + (kind == KinematicsKind.Xyzc ? 1 : 0), Chance(0.1) ? 9 : 5);
        _kinematics = new Kinematics
        {
            Kind = kind,
            LinearAxes = _linear,
            CentreX = Signed(10),
            CentreY = Signed(10),
            SlideOffset = Chance(0.5) ? Signed(5) : 0,
        };
        _isFine = Chance(0.3);
        _isSteady = Chance(0.5);
        _size = _isFine ? Decades(-1.5, 0.5) : 30;
        double[] start = [.. Enumerable.Range(0, _axes).Select(i => i == 0 ? 20 + Signed(10) : Signed(50))];
        Rig = new PathRig(_axes, _kinematics, _random.Next(1, 24), start: start) { Period = _random.Next(1, 11) / 1000.0 };
        Jerk = Chance(0.6) ? Decades(3.5, 5.5) : 0;
        bool hasSoftLimits = Chance(0.3);
        foreach (var limits in Rig.Path.Limits)
        {
            (limits.Velocity, limits.Acceleration) = (Decades(1.7, 3), Decades(2.5, 4));
            limits.Deceleration = Chance(0.5) ? limits.Acceleration : Decades(2.5, 4);
            limits.Jerk = Jerk > 0 && Chance(0.3) ? Jerk * Decades(-0.5, 0) : 0;
            (limits.Lowest, limits.Highest) = hasSoftLimits ? (-60, 60) : (limits.Lowest, limits.Highest);
        }

        if (Chance(0.7))
        {
            _tool = [Signed(10), Signed(10), _linear == 3 ? Signed(10) : 0, Signed(30)];
            Assert.Equal(PathRefusal.None, Rig.Path.SetTool(_tool[0], _tool[1], _tool[2], _tool[3]));
        }

        HasKnife = kind == KinematicsKind.Xyzc && Chance(0.5);
        Assert.Equal(PathRefusal.None, Rig.Path.SetKnife(HasKnife, Signed(180)));
    }

    public PathRig Rig { get; }

    /// <summary>Of all moves, at most; or zero if none has one.</summary>
    public double Jerk { get; }

    public bool HasKnife { get; }

    public bool HasTable => _kinematics.Kind == KinematicsKind.Polar;

    public int Moves => _isFine ? 40 : 8;

    public bool Chance(double share) => _random.NextDouble() < share;

    public double Decades(double from, double to) => Math.Pow(10, from + (to - from) * _random.NextDouble());

    public double[] ToolAt(double[] joints)
    {
        double[] point = [joints[0], joints[1], _linear == 3 ? joints[2] + _tool[2] : 0];
        var (sin, cos) = Math.SinCos(joints[_kinematics.Kind == KinematicsKind.Xyzc ? _linear : 1] * Math.PI / 180);
        (point[0], point[1]) = _kinematics.Kind switch
        {
            KinematicsKind.Xyzc => (joints[0] + _tool[0] * cos - _tool[1] * sin, joints[1] + _tool[0] * sin + _tool[1] * cos),
            KinematicsKind.Polar => (
                _kinematics.CentreX + _tool[0] + joints[0] * cos - _kinematics.SlideOffset * sin,
                _kinematics.CentreY + _tool[1] + joints[0] * sin + _kinematics.SlideOffset * cos
            ),
            _ => (joints[0] + _tool[0], joints[1] + _tool[1]),
        };
        return point;
    }

    /// <summary>A move from the end of the queue, and the tool's way along it for a parameter from 0 to 1.</summary>
    public (Move Move, Func<double, double[]> Way) Draw(double[]? endJoints)
    {
        double[] end = Rig.Path.End;
        double[] start = [end[0], end[1], _linear == 3 ? end[2] : 0];
        var move = PathRig.Line([.. end.Select(x => Chance(_isFine ? 0.03 : 0.4) ? x + Signed(2 * _size) : x)]);
        var way = _random.Next(_isFine ? 24 : 12) switch
        {
            0 when endJoints != null => Direct(move, endJoints),
            1 => _ => start,
            2 or 3 or 4 or 5 => Conic(move, start),
            6 or 7 => Bezier(move, start),
            _ => Line(start),
        };
        if (move.Shape != Shape.Joints)
        {
            Array.Copy(way(1), move.Target, _linear);
        }

        double[] heading = Mix(1, way(1), -1, way(1 - 1e-7));
        _heading = heading.From(0, 0, 0) > 1e-12 ? Unit(heading) : _heading;
        move.At(Decades(1.5, 2.7), Decades(2.5, 4), Jerk * Decades(-1, 0));
        move.Deceleration = Chance(0.5) ? move.Acceleration : Decades(2.5, 4);
        if (_last != null && (_isSteady || Chance(0.5)))
        {
            move.At(_last.Velocity, _last.Acceleration, _last.Jerk).Deceleration = _last.Deceleration;
        }

        _last = move.Blended(Chance(0.1) ? 0 : Decades(-3, 0.5), Chance(0.1) ? Transition.Stop : (Transition)_random.Next(1, 5));
        return (move, way);
    }

    private static double[] Mix(double x, double[] a, double y, double[] b) =>
        [x * a[0] + y * b[0], x * a[1] + y * b[1], x * a[2] + y * b[2]];

    private static double[] Cross(double[] a, double[] b) =>
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

    private static double[] Unit(double[] a) => Mix(1 / a.From(0, 0, 0), a, 0, a);

    private double Signed(double size) => size * (2 * _random.NextDouble() - 1);

    private double[] Vector(double size, bool isFlat = false) => [Signed(size), Signed(size), _linear == 3 && !isFlat ? Signed(size) : 0];

    private Func<double, double[]> Direct(Move move, double[] from)
    {
        double[] to = [.. from.Select(x => x + Signed(_size))];
        move.Shape = Shape.Joints;
        to.CopyTo(move.Target, 0);
        return t => ToolAt([.. from.Zip(to, (a, b) => a + t * (b - a))]);
    }

    private Func<double, double[]> Line(double[] start)
    {
        double[] along =
            Chance(_isFine ? 0.9 : 0.3) ? Mix(1, _heading, Chance(0.3) ? 0 : Decades(-5, -0.5), Vector(1))
            : Chance(0.1) ? Mix(-1, _heading, 0, start)
            : Vector(1);
        double length = _size * Decades(-1, 0.3);
        return t => Mix(1, start, t * length, along);
    }

    private Func<double, double[]> Bezier(Move move, double[] start)
    {
        (move.Shape, move.Degree) = (Shape.Bezier, _random.Next(2, 5));
        double[][] points = [start, .. Enumerable.Range(0, move.Degree).Select(_ => Mix(1, start, 1, Vector(_size, HasKnife)))];
        move.By(points[1], points[2], points.ElementAtOrDefault(3));
        return t =>
        {
            double[][] left = [.. points];
            for (int count = left.Length - 1; count > 0; count--)
            {
                for (int i = 0; i < count; i++)
                {
                    left[i] = Mix(1 - t, left[i], t, left[i + 1]);
                }
            }

            return left[0];
        };
    }

    private Func<double, double[]> Conic(Move move, double[] start)
    {
        move.Shape = (Shape)_random.Next((int)Shape.ArcThrough, (int)Shape.Bezier);
        double[] normal = _linear == 2 || HasKnife || Chance(0.3) ? [0, 0, Chance(0.5) ? 1 : -1] : Unit(Vector(1));
        double[] major = Unit(Cross(Chance(0.5) ? Mix(1, _heading, 1e-14, Vector(1)) : Vector(1), normal));
        double[] minor = Cross(normal, major);
        double radius = _size * Decades(-1, 0);
        bool isEllipse = move.Shape == Shape.Ellipse;
        double second = isEllipse ? radius * Decades(-0.8, 0.3) : radius;
        double phase = isEllipse ? Signed(3) : 0;
        double sweep = (isEllipse || move.Shape == Shape.ArcAbout) && Chance(0.2) ? Math.Tau : 3.15 + Signed(3.1);
        double rise = _linear == 3 && move.Shape != Shape.ArcThrough && Chance(0.3) ? Signed(_size) : 0;
        double[] Spoke(double angle) => Mix(radius * Math.Cos(phase + angle), major, second * Math.Sin(phase + angle), minor);
        double[] centre = Mix(1, start, -1, Spoke(0));
        (move.Radius, move.SecondRadius, move.IsLongWay) = (radius, second, sweep > Math.PI);
        move.By(move.Shape == Shape.ArcThrough ? Mix(1, centre, 1, Spoke(0.4 * sweep)) : centre, major);
        if (move.Shape != Shape.ArcAbout || rise != 0 || sweep == Math.Tau || Chance(0.5))
        {
            move.Around(normal);
        }

        if (move.Shape == Shape.ArcAbout && rise != 0 && Chance(0.5))
        {
            sweep *= 2.5;
            move.Turns = sweep / Math.Tau;
            move.Pitch = rise / move.Turns;
        }

        return t => Mix(1, Mix(1, centre, 1, Spoke(t * sweep)), t * rise, normal);
    }
}
