namespace NanoPlc.Cams;

/// <summary>The slopes and curvatures that follow from a point and its two segments alone.</summary>
internal sealed class KnownSlopes
{
    private readonly CamValue _value = new();

    /// <summary>The segment that ends at a point, or -1.</summary>
    public static int Before(Cam cam, int point) =>
        point > 0 ? point - 1
        : cam.IsPeriodic ? cam.Count - 2
        : -1;

    /// <summary>Sets the slope of a point, or returns false if only the spline through its neighbours can tell.</summary>
    public bool SetSlope(Cam cam, int point)
    {
        int last = cam.Count - 1;
        int before = Before(cam, point);
        CamLaw lawBefore = cam.LawAt(before + 1);
        CamLaw lawAfter = cam.LawAt(point < last ? point + 1 : 1);
        bool isAdaptive = before >= 0 && (lawBefore == CamLaw.AdaptiveCubic || lawBefore == CamLaw.AdaptiveQuintic);
        if (cam.HasSlope(point))
        {
            return true;
        }

        double slope = 0;
        if (point == last)
        {
            slope = cam.IsPeriodic || isAdaptive ? cam.Slopes[0] : 0;
        }
        else if (point == 0 && cam.IsPeriodic && cam.HasSlope(last))
        {
            slope = cam.Slopes[last];
        }
        else if (before >= 0 && Laws.IsRigid(lawBefore))
        {
            slope = point > 0 && Laws.IsRigid(lawAfter) ? 0 : At(cam, before, before + 1).Slope;
        }
        else if (Laws.IsRigid(lawAfter))
        {
            slope = At(cam, point, point).Slope;
        }
        else if (isAdaptive)
        {
            slope = cam.Chord(before) * cam.Chord(point) < 0 ? 0 : cam.Chord(point);
        }
        else if (before >= 0 && lawBefore < CamLaw.Trapezoid && lawAfter < CamLaw.Trapezoid)
        {
            return false;
        }

        cam.Slopes[point] = slope;
        return true;
    }

    /// <summary>All slopes are known. A quintic takes over the curvature of a neighbour that has one of its own.</summary>
    public void SetCurvature(Cam cam, int point)
    {
        int last = cam.Count - 1;
        int before = Before(cam, point);
        if (cam.HasCurvature(point))
        {
            return;
        }

        if (before < 0 || point == last)
        {
            cam.Curvatures[point] = cam.IsPeriodic ? cam.Curvatures[0] : 0;
            return;
        }

        bool isFreeBefore = Laws.IsQuintic(cam.LawAt(before + 1));
        bool isFreeAfter = Laws.IsQuintic(cam.LawAt(point + 1));
        cam.Curvatures[point] =
            point == 0 && cam.HasCurvature(last) ? cam.Curvatures[last]
            : isFreeBefore && isFreeAfter ? MeanOfCubics(cam, before, point)
            : isFreeBefore ? At(cam, point, point).Curvature
            : isFreeAfter ? At(cam, before, before + 1).Curvature
            : 0;
    }

    // The two agree wherever the spline has chosen the slope.
    private static double MeanOfCubics(Cam cam, int before, int after) =>
        ((cam.Slopes[before] + (2 * cam.Slopes[before + 1]) - (3 * cam.Chord(before))) / cam.Length(before))
        + (((3 * cam.Chord(after)) - (2 * cam.Slopes[after]) - cam.Slopes[after + 1]) / cam.Length(after));

    private CamValue At(Cam cam, int segment, int point)
    {
        Laws.Load(cam, segment, cam.Masters[point], _value);
        _value.MoveTo(cam.Masters[point]);
        return _value;
    }
}
