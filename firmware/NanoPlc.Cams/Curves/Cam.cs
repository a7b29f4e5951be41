using System;

namespace NanoPlc.Cams;

/// <summary>One version of a table. Segment n goes from point n to point n + 1, by the law of the latter.</summary>
internal sealed class Cam(int room)
{
    /// <summary>A point's kind is its law and these two flags.</summary>
    public const int SlopeGiven = 0x40;
    public const int CurvatureGiven = 0x80;
    public const int LawBits = 0x3F;

    /// <summary>They rise. Only the first <see cref="Count"/> of each array are in use.</summary>
    public readonly double[] Masters = new double[room];
    public readonly double[] Slaves = new double[room];

    /// <summary>As given, or as worked out for the laws that take them.</summary>
    public readonly double[] Slopes = new double[room];
    public readonly double[] Curvatures = new double[room];

    /// <summary>Two for each point, whose meaning depends on its law.</summary>
    public readonly double[] Shapes = new double[2 * room];
    public readonly byte[] Kinds = new byte[room];

    /// <summary>0, or at least 2.</summary>
    public int Count;

    /// <summary>The couplings that run from it. While there are any it does not change.</summary>
    public int Users;

    /// <summary>Changes whenever the points do.</summary>
    public int Stamp;

    /// <summary>Whether slopes and curvatures that are left out are worked out as if the end led into the start.</summary>
    public bool IsPeriodic;

    /// <summary>The synchronous zone of a generated table, by the master; else both are 0.</summary>
    public double SyncStart;
    public double SyncEnd;

    public CamLaw LawAt(int point) => (CamLaw)(Kinds[point] & LawBits);

    public bool HasSlope(int point) => (Kinds[point] & SlopeGiven) != 0;

    public bool HasCurvature(int point) => (Kinds[point] & CurvatureGiven) != 0;

    public double Length(int segment) => Masters[segment + 1] - Masters[segment];

    public double Chord(int segment) => (Slaves[segment + 1] - Slaves[segment]) / (Masters[segment + 1] - Masters[segment]);

    /// <summary>
    /// The last segment that starts at or before the master, or else the first. It is quick if that is the hint, which may be any
    /// number, or next to it. The table must have points.
    /// </summary>
    public int SegmentAt(double master, int hint)
    {
        double[] masters = Masters;
        int low = 0;
        int high = Count - 2;
        if (hint >= 0 && hint <= high)
        {
            if (master < masters[hint])
            {
                high = hint - 1;
                low = high > 0 && masters[high] <= master ? high : 0;
            }
            else if (master < masters[hint + 1] || hint == high)
            {
                return hint;
            }
            else
            {
                low = hint + 1;
                high = master < masters[low + 1] ? low : high;
            }
        }

        while (low < high)
        {
            int middle = (low + high + 1) >> 1;
            if (master < masters[middle])
            {
                high = middle - 1;
            }
            else
            {
                low = middle;
            }
        }

        return low;
    }

    /// <summary>A master outside the segment counts as its nearer end.</summary>
    public void Evaluate(int segment, double master, CamValue into)
    {
        if (!(into.From <= master && master <= into.To && into.Segment == segment && into.Source == this && into.Stamp == Stamp))
        {
            master =
                Masters[segment + 1] < master ? Masters[segment + 1]
                : Masters[segment] < master ? master
                : Masters[segment];
            Laws.Load(this, segment, master, into);
        }

        into.MoveTo(master);
    }

    /// <summary>Becomes the same table as another.</summary>
    public void Take(Cam other)
    {
        CopyPoints(other, 0, 0, other.Count);
        Count = other.Count;
        IsPeriodic = other.IsPeriodic;
        SyncStart = other.SyncStart;
        SyncEnd = other.SyncEnd;
        Stamp++;
    }

    public void CopyPoints(Cam other, int from, int to, int count)
    {
        if (count > 0)
        {
            Array.Copy(other.Masters, from, Masters, to, count);
            Array.Copy(other.Slaves, from, Slaves, to, count);
            Array.Copy(other.Slopes, from, Slopes, to, count);
            Array.Copy(other.Curvatures, from, Curvatures, to, count);
            Array.Copy(other.Shapes, 2 * from, Shapes, 2 * to, 2 * count);
            Array.Copy(other.Kinds, from, Kinds, to, count);
        }
    }
}
