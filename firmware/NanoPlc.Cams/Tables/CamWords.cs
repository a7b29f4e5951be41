using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Cams;

/// <summary>
/// A table as words, in an image and among the retained values: its flags, the number of points, the synchronous zone, and a row for
/// each point. A row is the point's kind, its master and slave, and whichever of slope, curvature and the two shapes its kind announces.
/// </summary>
internal static class CamWords
{
    public const int CountAt = 1;
    public const int HeadSize = 6;
    public const int LongestRow = 13;

    private const int Periodic = 1;
    private const int Shaped = 0x100;
    private const int KindBits = 0x1FF;

    /// <summary>Gives the place of the first row.</summary>
    public static int WriteHead(Cam cam, int[] words, int at)
    {
        words[at] = cam.IsPeriodic ? Periodic : 0;
        words[at + CountAt] = cam.Count;
        return Put(words, Put(words, at + CountAt + 1, cam.SyncStart), cam.SyncEnd);
    }

    /// <summary>Gives the place of the next row.</summary>
    public static int WriteRow(Cam cam, int point, int[] words, int at)
    {
        bool isShaped = cam.Shapes[2 * point] != 0 || cam.Shapes[(2 * point) + 1] != 0;
        words[at] = cam.Kinds[point] | (isShaped ? Shaped : 0);
        at = Put(words, Put(words, at + 1, cam.Masters[point]), cam.Slaves[point]);
        at = cam.HasSlope(point) ? Put(words, at, cam.Slopes[point]) : at;
        at = cam.HasCurvature(point) ? Put(words, at, cam.Curvatures[point]) : at;
        return isShaped ? Put(words, Put(words, at, cam.Shapes[2 * point]), cam.Shapes[(2 * point) + 1]) : at;
    }

    /// <summary>The place after a table that fits its room and ends by the limit; else -1. Its numbers are not judged.</summary>
    public static int EndOf(int[] words, int at, int limit, int room)
    {
        int count = at <= limit - HeadSize && (words[at] & ~Periodic) == 0 ? words[at + CountAt] : -1;
        if (count < 0 || count == 1 || count > room)
        {
            return -1;
        }

        for (at += HeadSize; count > 0; count--)
        {
            int kind = at < limit ? words[at] : -1;
            if ((kind & ~KindBits) != 0)
            {
                return -1;
            }

            at += 5 + ((kind & Cam.SlopeGiven) == 0 ? 0 : 2) + ((kind & Cam.CurvatureGiven) == 0 ? 0 : 2) + ((kind & Shaped) == 0 ? 0 : 4);
        }

        return at <= limit ? at : -1;
    }

    /// <summary>Gives the place of the first row, or -1 if the synchronous zone is no pair of numbers.</summary>
    public static int ReadHead(int[] words, int at, Cam cam)
    {
        cam.IsPeriodic = words[at] == Periodic;
        cam.Count = words[at + CountAt];
        at += CountAt + 1;
        cam.SyncStart = Take(words, ref at);
        cam.SyncEnd = Take(words, ref at);
        return Numbers.IsUsable(cam.SyncStart) && Numbers.IsUsable(cam.SyncEnd) ? at : -1;
    }

    /// <summary>Gives the place of the next row.</summary>
    public static int ReadRow(int[] words, int at, Cam cam, int point)
    {
        int kind = words[at++];
        cam.Kinds[point] = (byte)(kind & 0xFF);
        cam.Masters[point] = Take(words, ref at);
        cam.Slaves[point] = Take(words, ref at);
        cam.Slopes[point] = (kind & Cam.SlopeGiven) == 0 ? 0 : Take(words, ref at);
        cam.Curvatures[point] = (kind & Cam.CurvatureGiven) == 0 ? 0 : Take(words, ref at);
        cam.Shapes[2 * point] = (kind & Shaped) == 0 ? 0 : Take(words, ref at);
        cam.Shapes[(2 * point) + 1] = (kind & Shaped) == 0 ? 0 : Take(words, ref at);
        return at;
    }

    private static int Put(int[] words, int at, double value)
    {
        Members.Put(words, at, value);
        return at + 2;
    }

    private static double Take(int[] words, ref int at)
    {
        at += 2;
        return Wide.RealAt(words, at - 2);
    }
}
