using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Cams;

/// <summary>The MC_CAM_POINTs behind a block's pointer, which is its first input after Execute.</summary>
internal static class PointCells
{
    private const int Pointer = Pins.Execute + 1;
    private const int Bytes = 56;

    private const int Slave = 2;
    private const int Law = 4;
    private const int HasSlope = 5;
    private const int HasCurvature = 6;
    private const int Slope = 7;
    private const int Curvature = 9;
    private const int Shape1 = 11;
    private const int Shape2 = 13;
    private const int Size = 15;

    /// <summary>The first cell of so many points, or -1 if the pointer does not lead to them. It holds for this call of the block.</summary>
    public static int Find(Pins pins, int count, bool willWrite)
    {
        int pointer = pins.At + Pointer;
        int first = willWrite && pins.Cells[pointer + PointerCells.Shape] < 0 ? -1 : PointerCells.WordAt(pins.Cells, pointer, 0);
        return first >= 0 && PointerCells.WordAt(pins.Cells, pointer, (count * Bytes) - 4) == first + (count * Size) - 1 ? first : -1;
    }

    public static void Read(int[] cells, int first, int index, Cam cam, int point)
    {
        int at = first + (index * Size);
        int law = cells[at + Law];
        double slope = cam.Slopes[point] = Wide.RealAt(cells, at + Slope);
        double curvature = cam.Curvatures[point] = Wide.RealAt(cells, at + Curvature);
        cam.Masters[point] = Wide.RealAt(cells, at);
        cam.Slaves[point] = Wide.RealAt(cells, at + Slave);
        cam.Shapes[2 * point] = Wide.RealAt(cells, at + Shape1);
        cam.Shapes[(2 * point) + 1] = Wide.RealAt(cells, at + Shape2);
        cam.Kinds[point] = (byte)(
            (law < 0 || law > Cam.LawBits ? Cam.LawBits : law)
            | (cells[at + HasSlope] == 0 && IsZero(slope) ? 0 : Cam.SlopeGiven)
            | (cells[at + HasCurvature] == 0 && IsZero(curvature) ? 0 : Cam.CurvatureGiven)
        );
    }

    /// <summary>What was left out stays so, and writing the point back changes nothing.</summary>
    public static void Write(Cam cam, int point, int[] cells, int first, int index)
    {
        int at = first + (index * Size);
        Members.Put(cells, at, cam.Masters[point]);
        Members.Put(cells, at + Slave, cam.Slaves[point]);
        cells[at + Law] = (int)cam.LawAt(point);
        cells[at + HasSlope] = cam.HasSlope(point) ? 1 : 0;
        cells[at + HasCurvature] = cam.HasCurvature(point) ? 1 : 0;
        Members.Put(cells, at + Slope, cam.HasSlope(point) ? cam.Slopes[point] : 0);
        Members.Put(cells, at + Curvature, cam.HasCurvature(point) ? cam.Curvatures[point] : 0);
        Members.Put(cells, at + Shape1, cam.Shapes[2 * point]);
        Members.Put(cells, at + Shape2, cam.Shapes[(2 * point) + 1]);
    }

    // Only "less" and "less or equal" are false of a NaN on every runtime.
    private static bool IsZero(double value) => 0 <= value && value <= 0;
}
