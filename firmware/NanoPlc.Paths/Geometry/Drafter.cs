using System;
using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Paths;

/// <summary>Works out the figure that a move describes. All its vectors count from the start of the move.</summary>
internal sealed class Drafter(int linearAxes)
{
    /// <summary>The share of a radius by which a point may miss its curve.</summary>
    private const double Misfit = 0.001;

    /// <summary>Directions that differ by a smaller angle are the same.</summary>
    private const double LeastAngle = 1e-8;

    private readonly double[] _chord = new double[3];
    private readonly double[] _centre = new double[3];
    private readonly double[] _normal = new double[3];
    private readonly double[] _cosine = new double[3];
    private readonly double[] _sine = new double[3];
    private readonly double[] _a = new double[3];
    private readonly double[] _b = new double[3];
    private readonly double[] _c = new double[3];
    private double _sweep;

    /// <summary>Of an even figure.</summary>
    public double Length { get; private set; }

    /// <param name="move">Its points count from <paramref name="programmedStart"/>.</param>
    /// <param name="programmedStart">The start with the offsets that the move's points include.</param>
    /// <param name="start">Where the figure starts.</param>
    /// <param name="end">The target, which a helix of whole turns replaces.</param>
    /// <param name="figure">The result.</param>
    public PathRefusal Draft(Move move, double[] programmedStart, double[] start, double[] end, Figure figure)
    {
        var terms = figure.Terms;
        Array.Clear(terms, 0, terms.Length);
        for (int i = 0; i < linearAxes; i++)
        {
            terms[i * Figure.Stride] = start[i];
        }

        Take(end, start, _chord);
        figure.IsEven = move.Shape != Shape.Ellipse && move.Shape != Shape.Bezier;
        figure.Sweep = 0;
        if (move.Shape == Shape.Bezier)
        {
            return Bezier(move, programmedStart, figure);
        }

        if (linearAxes < 2)
        {
            return PathRefusal.Unsupported;
        }

        Array.Copy(move.Normal, _normal, 3);
        Take(move.First, programmedStart, _centre);
        var refusal =
            move.Shape == Shape.ArcThrough ? Through()
            : move.Shape == Shape.ArcAbout ? About(move)
            : move.Shape == Shape.ArcOfRadius ? OfRadius(move)
            : Ellipse(move);
        return refusal == PathRefusal.None ? Finish(move, start, end, figure) : refusal;
    }

    public void Line(double[] start, double[] end, Figure figure)
    {
        Array.Clear(figure.Terms, 0, figure.Terms.Length);
        figure.IsEven = true;
        figure.Sweep = 0;
        for (int i = 0; i < linearAxes; i++)
        {
            figure.Terms[i * Figure.Stride] = start[i];
            figure.Terms[i * Figure.Stride + 1] = end[i] - start[i];
        }
    }

    private void Take(double[] point, double[] start, double[] into)
    {
        for (int i = 0; i < 3; i++)
        {
            into[i] = i < linearAxes ? point[i] - start[i] : 0;
        }
    }

    private PathRefusal Bezier(Move move, double[] start, Figure figure)
    {
        int degree = move.Degree;
        Take(move.First, start, _a);
        Take(move.Second, start, _b);
        Take(move.Third, start, _c);
        for (int i = 0, k = 0; i < linearAxes; i++, k += Figure.Stride)
        {
            // The coefficients are the forward differences of the control points, times the binomials.
            double p1 = _a[i];
            double p2 = degree == 2 ? _chord[i] : _b[i];
            double p3 = degree == 3 ? _chord[i] : _c[i];
            figure.Terms[k + 1] = degree * p1;
            figure.Terms[k + 2] = degree * (degree - 1) / 2 * (p2 - 2 * p1);
            figure.Terms[k + 3] = degree == 2 ? 0 : (degree == 3 ? 1 : 4) * (p3 - 3 * p2 + 3 * p1);
            figure.Terms[k + 4] = degree == 4 ? _chord[i] - 4 * p3 + 6 * p2 - 4 * p1 : 0;
        }

        return PathRefusal.None;
    }

    private PathRefusal Through()
    {
        Array.Copy(_centre, _a, 3);
        double via = Space.Dot(_a, _a);
        double chord = Space.Dot(_chord, _chord);
        Space.Cross(_a, _chord, _normal);
        double area = Space.Dot(_normal, _normal);
        if (area <= LeastAngle * LeastAngle * via * chord || area < Reals.Smallest)
        {
            return PathRefusal.NoPlane;
        }

        Space.Mix(0.5 * via / area, _chord, -0.5 * chord / area, _a, _b);
        Space.Cross(_b, _normal, _centre);
        Space.Normalise(_normal, 0);
        Circle(mayBeWhole: false);
        return PathRefusal.None;
    }

    private PathRefusal About(Move move)
    {
        bool hasNormal = Space.Normalise(_normal, 0);
        if (!hasNormal)
        {
            Space.Cross(_chord, _centre, _normal);
            if (!Space.Normalise(_normal, LeastAngle * Space.Length(_chord) * Space.Length(_centre)))
            {
                return PathRefusal.NoPlane;
            }

            Space.Mix(move.IsLongWay ? -1 : 1, _normal, 0, _normal, _normal);
        }

        Flatten(_centre, _centre);
        Flatten(_chord, _a);
        double radius = Space.Length(_centre);
        if (radius < 1e-9)
        {
            return PathRefusal.RadiusTooSmall;
        }

        if (move.Turns == 0)
        {
            Space.Mix(1, _a, -1, _centre, _b);
            double miss = Reals.Abs(Space.Length(_b) - radius);
            if (Misfit * radius < miss)
            {
                return PathRefusal.OffTheCurve;
            }

            // The centre of a short arc goes onto the bisector of the chord. A long one would move far for that, so its drift takes up the miss.
            Circle(hasNormal);
            double chord = Space.Dot(_a, _a);
            double excess = 0.5 * chord - Space.Dot(_a, _centre);
            if (_sweep < 0.6 * Space.Turn && Reals.Smallest < chord && excess * excess <= 1e-4 * radius * radius * chord)
            {
                Space.Mix(1, _centre, excess / chord, _a, _centre);
                miss = 0;
                Circle(hasNormal);
            }

            return 0.01 * radius * _sweep < miss ? PathRefusal.OffTheCurve : PathRefusal.None;
        }

        Circle(hasNormal);
        return PathRefusal.None;
    }

    private PathRefusal OfRadius(Move move)
    {
        if (!Space.Normalise(_normal, 0))
        {
            return PathRefusal.NoPlane;
        }

        Flatten(_chord, _a);
        double chord = Space.Length(_a);
        double radius = move.Radius;
        if (chord <= 1e-9 + LeastAngle * radius)
        {
            return PathRefusal.NoPlane;
        }

        if (radius * (1 + Misfit) < 0.5 * chord)
        {
            return PathRefusal.RadiusTooSmall;
        }

        double height = Reals.Sqrt(radius * radius - 0.25 * chord * chord);
        Space.Cross(_normal, _a, _b);
        Space.Mix(0.5, _a, (move.IsLongWay ? -height : height) / chord, _b, _centre);
        Circle(mayBeWhole: false);
        return PathRefusal.None;
    }

    private PathRefusal Ellipse(Move move)
    {
        double major = move.Radius;
        double minor = move.SecondRadius;
        if (major < 1e-9 || minor < 1e-9)
        {
            return PathRefusal.RadiusTooSmall;
        }

        bool hasNormal = Space.Normalise(_normal, 0);
        Flatten(move.Second, _a);
        if (!hasNormal || !Space.Normalise(_a, LeastAngle * Space.Length(move.Second)))
        {
            return PathRefusal.NoPlane;
        }

        // Scaled to a unit circle, the start is at (x, y) and the target at (endX, endY).
        Space.Cross(_normal, _a, _b);
        double x = -Space.Dot(_centre, _a) / major;
        double y = -Space.Dot(_centre, _b) / minor;
        double endX = x + Space.Dot(_chord, _a) / major;
        double endY = y + Space.Dot(_chord, _b) / minor;
        double size = Reals.Sqrt(x * x + y * y);
        if (Misfit < Reals.Abs(size - 1) || (move.Turns == 0 && Misfit < Reals.Abs(Reals.Sqrt(endX * endX + endY * endY) - 1)))
        {
            return PathRefusal.OffTheCurve;
        }

        Space.Mix(major * x, _a, minor * y, _b, _cosine);
        Space.Mix(-major * y, _a, minor * x, _b, _sine);
        SweepTo(x * endY - y * endX, x * endX + y * endY, mayBeWhole: true);
        return PathRefusal.None;
    }

    private void Flatten(double[] vector, double[] into) => Space.Mix(1, vector, -Space.Dot(vector, _normal), _normal, into);

    private void Circle(bool mayBeWhole)
    {
        Space.Mix(-1, _centre, 0, _centre, _cosine);
        Space.Cross(_normal, _cosine, _sine);
        SweepTo(Space.Dot(_chord, _sine), Space.Dot(_chord, _cosine) + Space.Dot(_cosine, _cosine), mayBeWhole);
    }

    private void SweepTo(double sin, double cos, bool mayBeWhole)
    {
        double angle = Maths.Atan2(sin, cos);
        _sweep = angle <= (mayBeWhole ? 1e-6 : 0) ? angle + Space.Turn : angle;
    }

    private PathRefusal Finish(Move move, double[] start, double[] end, Figure figure)
    {
        bool hasTurns = 0 < move.Turns;
        double sweep = figure.Sweep = hasTurns ? Reals.Max(move.Turns, 1e-9) * Space.Turn : _sweep;

        // Whole turns end exactly over the start.
        double angle = hasTurns ? (move.Turns - (long)move.Turns) * Space.Turn : sweep;
        double half = Reals.Sin(0.5 * angle);
        Space.Mix(-2 * half * half, _cosine, Reals.Sin(angle), _sine, _a);
        if (hasTurns)
        {
            Space.Mix(1, _a, move.Turns * move.Pitch, _normal, _chord);
        }

        Space.Mix(1, _chord, -1, _a, _b);
        double square = Space.Dot(_sine, _sine);
        if (linearAxes == 2 && 1e-18 * square < _cosine[2] * _cosine[2] + _sine[2] * _sine[2] + _chord[2] * _chord[2])
        {
            return PathRefusal.Unsupported;
        }

        for (int i = 0, k = 0; i < linearAxes; i++, k += Figure.Stride)
        {
            figure.Terms[k + 1] = _cosine[i];
            figure.Terms[k + 2] = _sine[i];
            figure.Terms[k + 3] = _b[i];
            end[i] = hasTurns ? start[i] + _chord[i] : end[i];
        }

        Length = Reals.Sqrt(square * sweep * sweep + Space.Dot(_b, _b));
        return PathRefusal.None;
    }
}
