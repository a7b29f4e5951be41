using NanoPlc.Paths;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>Reads a program's array of MC_PATH_ROW.</summary>
internal static class PathRows
{
    // The cells of a row.
    public const int Velocity = 46;
    public const int Acceleration = 48;
    public const int Tolerance = 50;
    public const int Kind = 52;
    public const int MCode = 56;
    public const int ExactStop = 58;
    public const int Dwell = 59;

    private const int AuxPoint = 16;
    private const int SecondPoint = 22;
    private const int ThirdPoint = 28;
    private const int Normal = 34;
    private const int Turns = 40;
    private const int Pitch = 42;
    private const int SecondRadius = 44;
    private const int Circle = 53;
    private const int Choice = 54;
    private const int Degree = 55;
    private const int Relative = 57;

    private const int RowBytes = 224;
    private const int DwellByte = 220;

    // More than a program has memory for.
    private const int RowsBit = 1 << 18;

    /// <summary>The first cell of a row, or -1 if the pointer reaches no such row.</summary>
    public static int Find(int[] cells, int pointer, int row)
    {
        int first = PointerCells.WordAt(cells, pointer, row * RowBytes);
        return first >= 0 && PointerCells.WordAt(cells, pointer, (row * RowBytes) + DwellByte) == first + Dwell ? first : -1;
    }

    /// <summary>How many the pointer reaches.</summary>
    public static int Count(int[] cells, int pointer)
    {
        int count = 0;
        for (int step = RowsBit; step > 0; step >>= 1)
        {
            count += Find(cells, pointer, count + step - 1) < 0 ? 0 : step;
        }

        return count;
    }

    /// <summary>Takes the shape of a row that moves, for a group of this size.</summary>
    public static void Read(int[] cells, int at, MoveRequest request, int size)
    {
        Move move = request.Move;
        request.Clear((RowKind)cells[at + Kind]);
        request.IsRelative = cells[at + Relative] != 0;
        ReadReals(cells, at, move.Target, size);
        if (request.Kind <= RowKind.Linear)
        {
            return;
        }

        ReadReals(cells, at + AuxPoint, move.First, 3);
        ReadReals(cells, at + SecondPoint, move.Second, 3);
        ReadReals(cells, at + ThirdPoint, move.Third, 3);
        ReadReals(cells, at + Normal, move.Normal, 3);
        request.CircMode = (CircMode)cells[at + Circle];
        request.PathChoice = (PathChoice)cells[at + Choice];
        move.Degree = cells[at + Degree];
        move.SecondRadius = request.Kind == RowKind.Ellipse ? Wide.RealAt(cells, at + SecondRadius) : 0;
        if (request.Kind == RowKind.Circular)
        {
            move.Turns = Wide.RealAt(cells, at + Turns);
            move.Pitch = Wide.RealAt(cells, at + Pitch);
        }
    }

    private static void ReadReals(int[] cells, int at, double[] reals, int count)
    {
        for (int i = 0; i < count; i++)
        {
            reals[i] = Wide.RealAt(cells, at + (2 * i));
        }
    }
}
