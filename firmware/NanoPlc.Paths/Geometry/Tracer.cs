using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Paths;

/// <summary>Gives the joints at a place on a curve.</summary>
internal sealed class Tracer(Mechanism mechanism, Knots knots)
{
    /// <summary>The figure as it was last read.</summary>
    public readonly double[] Sample = new double[12];

    public bool HasKnife;
    public double KnifeAngle;

    public void Trace(Curve curve, double distance, Jet jet)
    {
        for (int i = curve.IsStraight ? 0 : mechanism.LinearAxes; i < curve.Slope.Length; i++)
        {
            jet.Value[i] = curve.Origin[i] + (jet.Slope[i] = curve.Slope[i]) * distance;
            jet.Bend[i] = 0;
        }

        if (!curve.IsStraight)
        {
            TraceFigure(curve, distance, jet);
        }

        if (distance < curve.Head.Reach && 0 < curve.Head.Reach)
        {
            curve.Head.Add(jet, distance, -1);
        }
        else if (curve.Length - distance < curve.Tail.Reach && 0 < curve.Tail.Reach)
        {
            curve.Tail.Add(jet, curve.Length - distance, 1);
        }
    }

    /// <summary>The knife's C for a direction of travel.</summary>
    public double Heading(double x, double y, double near) =>
        Space.Nearest(Maths.Atan2(y, x) / mechanism.Radians + KnifeAngle, near, mechanism.Turn);

    /// <summary>Takes the linear coordinates from the sample, given the derivatives of the parameter by the distance.</summary>
    public void Chain(double rate, double change, Jet jet)
    {
        var sample = Sample;
        for (int i = 0, at = 0; i < mechanism.LinearAxes; i++, at += 4)
        {
            jet.Value[i] = sample[at];
            jet.Slope[i] = sample[at + 1] * rate;
            jet.Bend[i] = sample[at + 2] * rate * rate + sample[at + 1] * change;
        }
    }

    /// <summary>As <see cref="Chain"/>, for the knife's C.</summary>
    public void Steer(double rate, double change, double near, Jet jet)
    {
        var sample = Sample;
        double x = sample[1];
        double y = sample[5];
        double square = x * x + y * y + Reals.Smallest;
        double turning = (x * sample[6] - y * sample[2]) / square;
        double tightening = (x * sample[7] - y * sample[3] - 2 * turning * (x * sample[2] + y * sample[6])) / square;
        int c = mechanism.Rotary;
        jet.Value[c] = Heading(x, y, near);
        jet.Slope[c] = turning * rate / mechanism.Radians;
        jet.Bend[c] = (tightening * rate * rate + turning * change) / mechanism.Radians;
    }

    private void TraceFigure(Curve curve, double distance, Jet jet)
    {
        if (curve.KnotCount == 0)
        {
            curve.Figure.Read(distance / curve.Length, mechanism.LinearAxes, Sample);
            Chain(1 / curve.Length, 0, jet);
        }
        else
        {
            knots.Read(curve, distance);
            curve.Figure.Read(knots.Parameter, mechanism.LinearAxes, Sample);
            Chain(knots.Rate, knots.Change, jet);
            if (curve.Steers)
            {
                Steer(knots.Rate, knots.Change, knots.Angle, jet);
            }
        }

        mechanism.ToJoints(jet, knots.Angle);
    }
}
