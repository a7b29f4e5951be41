using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>Lays out the points of a table from a few numbers, which come in the order of the block's inputs.</summary>
internal static class Generators
{
    public const int MostInputs = 6;

    /// <summary>The draft needs room for so many points, whatever the table has.</summary>
    public const int MostPoints = 6;

    public static AxisError Make(CamOperation kind, double[] inputs, Cam cam)
    {
        foreach (double input in inputs)
        {
            if (!PointRules.IsInRange(input))
            {
                return AxisError.BadInput;
            }
        }

        cam.Count = 0;
        cam.IsPeriodic = true;
        cam.SyncStart = cam.SyncEnd = 0;
        Add(cam, 0, 0, CamLaw.Line);
        return inputs[0] <= 0 ? AxisError.BadInput
            : kind == CamOperation.FlyingShear ? FlyingShear(cam, inputs[0], inputs[1], inputs[2], inputs[3], inputs[4], inputs[5])
            : kind == CamOperation.RotaryKnife ? RotaryKnife(cam, inputs[0], inputs[1], inputs[2], inputs[3])
            : kind == CamOperation.Eccentric ? Eccentric(cam, inputs[0], inputs[1], inputs[2], inputs[3])
            : Ramped(cam, kind == CamOperation.Trapezoid ? CamLaw.Trapezoid : CamLaw.NonReversing, inputs);
    }

    /// <summary>Waits, catches up with the web, runs with it, brakes, and returns.</summary>
    private static AxisError FlyingShear(Cam cam, double cut, double wait, double up, double sync, double down, double ratio)
    {
        if (wait < 0 || up <= 0 || sync <= 0 || down <= 0 || ratio == 0)
        {
            return AxisError.BadInput;
        }

        cam.SyncStart = wait + up;
        cam.SyncEnd = cam.SyncStart + sync;
        Fix(cam, 0);
        if (0 < wait)
        {
            Add(cam, wait, 0, CamLaw.Dwell);
        }

        // A quintic that covers half of its length at full speed has a speed that never overshoots.
        Add(cam, cam.SyncStart, ratio * up / 2, CamLaw.Quintic);
        Fix(cam, ratio);
        Add(cam, cam.SyncEnd, ratio * ((up / 2) + sync), CamLaw.Line);
        Fix(cam, ratio);
        Add(cam, cam.SyncEnd + down, ratio * ((up / 2) + sync + (down / 2)), CamLaw.Quintic);
        Fix(cam, 0);
        Add(cam, cut, 0, CamLaw.Quintic);
        Fix(cam, 0);
        return cam.SyncEnd + down < cut ? AxisError.None : AxisError.CamZonesTooLong;
    }

    /// <summary>It starts with the synchronous zone, so that tables of any cut length join with the same slope.</summary>
    private static AxisError RotaryKnife(Cam cam, double cut, double diameter, double blades, double angle)
    {
        if (diameter <= 0 || blades < 1 || angle <= 0 || 360 <= angle)
        {
            return AxisError.BadInput;
        }

        double pitch = Reals.Pi * diameter / blades;
        cam.SyncEnd = pitch * angle / 360;
        Fix(cam, 1);
        Add(cam, cam.SyncEnd, cam.SyncEnd, CamLaw.Line);
        Fix(cam, 1);
        Add(cam, cut, pitch, CamLaw.NonReversing);
        Fix(cam, 1);
        return cam.SyncEnd < cut ? AxisError.None : AxisError.CamZonesTooLong;
    }

    /// <summary>The synchronous zone lies around the ends, where the crank passes its dead centre.</summary>
    private static AxisError Eccentric(Cam cam, double length, double rise, double radius, double angle)
    {
        if (rise <= 0 || radius <= 0 || angle < PointRules.LeastAngle || PointRules.MostAngle < angle)
        {
            return AxisError.BadInput;
        }

        double arc = radius * angle * Reals.Degree;
        cam.SyncEnd = radius * Reals.Sin(angle * Reals.Degree);
        cam.SyncStart = length - cam.SyncEnd;
        Add(cam, cam.SyncEnd, arc, CamLaw.EccentricOut);
        Add(cam, cam.SyncStart, rise - arc, CamLaw.Quintic);
        Add(cam, length, rise, CamLaw.EccentricIn);
        cam.Shapes[2] = cam.Shapes[6] = angle;
        return cam.SyncEnd < cam.SyncStart && arc < rise - arc ? AxisError.None : AxisError.CamZonesTooLong;
    }

    /// <summary>One segment, from its length, rise, two slopes and two shapes.</summary>
    private static AxisError Ramped(Cam cam, CamLaw law, double[] inputs)
    {
        Fix(cam, inputs[2]);
        Add(cam, inputs[0], inputs[1], law);
        Fix(cam, inputs[3]);
        cam.Shapes[2] = inputs[4];
        cam.Shapes[3] = inputs[5];
        return AxisError.None;
    }

    private static void Add(Cam cam, double master, double slave, CamLaw law)
    {
        int point = cam.Count++;
        cam.Masters[point] = master;
        cam.Slaves[point] = slave;
        cam.Kinds[point] = (byte)law;
        cam.Slopes[point] = cam.Curvatures[point] = cam.Shapes[2 * point] = cam.Shapes[(2 * point) + 1] = 0;
    }

    /// <summary>Gives the last point a slope, and no curvature.</summary>
    private static void Fix(Cam cam, double slope)
    {
        cam.Slopes[cam.Count - 1] = slope;
        cam.Kinds[cam.Count - 1] |= Cam.SlopeGiven | Cam.CurvatureGiven;
    }
}
