using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>
/// Judges a table, and works out the slopes and curvatures that it leaves out, one point at a step. The free slopes are those of a
/// cubic spline, by the Thomas algorithm. Where a periodic table's ends meet freely, their slope is carried along as an unknown.
/// </summary>
internal sealed class CamSolver(int room)
{
    // Between the sweeps: slope[i] = Slopes[i] - _ofNext[i] * slope[i + 1] + _ofSeam[i] * the slope at the ends.
    private readonly double[] _ofNext = new double[room];
    private readonly double[] _ofSeam = new double[room];
    private readonly KnownSlopes _known = new();

    private Cam _cam = null!;
    private Sweep _sweep;
    private bool _isAllRigid;
    private double _seam;

    private enum Sweep
    {
        Judge,
        Forward,
        Back,
        Close,
        Curve,
        Done,
    }

    public bool IsDone => _sweep == Sweep.Done;

    public AxisError Error { get; private set; }

    /// <summary>The one that an error is about.</summary>
    public int Point { get; private set; }

    /// <summary>The table has at least two points.</summary>
    public void Begin(Cam cam)
    {
        _cam = cam;
        _sweep = Sweep.Judge;
        _isAllRigid = true;
        Point = 0;
        Error = AxisError.None;
    }

    public AxisError Solve(Cam cam)
    {
        Begin(cam);
        while (!IsDone)
        {
            Step();
        }

        return Error;
    }

    /// <summary>Gives its <see cref="Effort"/>.</summary>
    public int Step()
    {
        Cam cam = _cam;
        int point = Point;
        int last = cam.Count - 1;
        switch (_sweep)
        {
            case Sweep.Judge:
                Error = PointRules.Judge(cam, point);
                _isAllRigid &= point == 0 || Laws.IsRigid(cam.LawAt(point));
                Advance(_isAllRigid ? Sweep.Done : Sweep.Forward);
                return Effort.Small;
            case Sweep.Forward:
                Eliminate(point);
                Advance(Sweep.Back);
                Point = _sweep == Sweep.Back ? last - 1 : Point;
                return Effort.Medium;
            case Sweep.Back:
                cam.Slopes[point] -= _ofNext[point] * cam.Slopes[point + 1];
                _ofSeam[point] -= _ofNext[point] * _ofSeam[point + 1];
                Point = point > 0 ? point - 1 : 0;
                _sweep = point > 0 ? Sweep.Back : (_ofSeam[0] == 0 ? Sweep.Curve : Sweep.Close);
                return Effort.Least;
            case Sweep.Close:
                _seam = point == 0 ? Seam() : _seam;
                cam.Slopes[point] += _ofSeam[point] * _seam;
                Advance(Sweep.Curve);
                return Effort.Least;
            default:
                CamLaw law = cam.LawAt(point);
                bool reverses =
                    point > 0 && law >= CamLaw.NonReversing && RampLaws.ShareOfRamps(cam, point - 1, law == CamLaw.NonReversing) < 0;
                Error = reverses ? AxisError.CamReverses : AxisError.None;
                _known.SetCurvature(cam, point);
                Advance(Sweep.Done);
                return Effort.Medium;
        }
    }

    private void Advance(Sweep next)
    {
        if (Error != AxisError.None)
        {
            _sweep = Sweep.Done;
        }
        else if (++Point == _cam.Count)
        {
            _sweep = next;
            Point = 0;
        }
    }

    private void Eliminate(int point)
    {
        Cam cam = _cam;
        _ofNext[point] = 0;
        if (_known.SetSlope(cam, point))
        {
            _ofSeam[point] = point == cam.Count - 1 && !cam.HasSlope(point) ? _ofSeam[0] : 0;
        }
        else if (point == 0)
        {
            cam.Slopes[0] = 0;
            _ofSeam[0] = 1;
        }
        else
        {
            double weight = WeightOfBefore(point - 1, point);
            double pivot = 2 - (weight * _ofNext[point - 1]);
            _ofNext[point] = (1 - weight) / pivot;
            _ofSeam[point] = -weight * _ofSeam[point - 1] / pivot;
            cam.Slopes[point] = (Chords(point - 1, point, weight) - (weight * cam.Slopes[point - 1])) / pivot;
        }
    }

    private double Seam()
    {
        int before = _cam.Count - 2;
        double weight = WeightOfBefore(before, 0);
        return (Chords(before, 0, weight) - (weight * _cam.Slopes[before]) - ((1 - weight) * _cam.Slopes[1]))
            / (2 + (weight * _ofSeam[before]) + ((1 - weight) * _ofSeam[1]));
    }

    // Two cubics meet with one curvature if weight * the slope before + 2 * theirs + (1 - weight) * the slope after = Chords.
    private double WeightOfBefore(int before, int after) => _cam.Length(after) / (_cam.Length(before) + _cam.Length(after));

    private double Chords(int before, int after, double weight) => 3 * ((weight * _cam.Chord(before)) + ((1 - weight) * _cam.Chord(after)));
}
