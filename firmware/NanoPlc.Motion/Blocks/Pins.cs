using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>The cells of the block that is being called: two of its own, its axis, Execute or Enable, its other inputs, and its outputs.</summary>
internal sealed class Pins
{
    public const int Ticket = 0;
    public const int State = 1;
    public const int Axis = 2;
    public const int Execute = 3;

    public int[] Cells = null!;
    public int At;

    /// <summary>The cell of the first output.</summary>
    public int Outputs;

    private const int FirstInput = 4;

    // For each operation, the cells of the inputs after the first, and those of the outputs.
    private readonly byte[] _sizes =
    [
        2,
        5,
        0,
        4,
        3,
        4,
        6,
        4,
        1,
        6,
        3,
        4,
        7,
        7,
        1,
        4,
        3,
        6,
        4,
        6,
        0,
        6,
        5,
        6,
        13,
        6,
        12,
        6,
        12,
        6,
        11,
        6,
        15,
        6,
        14,
        6,
        10,
        8,
        4,
        6,
        20,
        9,
        13,
        6,
        8,
        6,
        9,
        6,
        4,
        6,
        4,
        6,
        4,
        6,
        6,
        6,
    ];

    private int _next;

    /// <summary>False if the cells do not exist.</summary>
    public bool Open(MotionOperation operation, int[] cells, int at)
    {
        int row = (operation - MotionOperation.Power) * 2;
        return Open(cells, at, _sizes[row], _sizes[row + 1]);
    }

    /// <summary>The same for any block of this shape, by the cells of its inputs after the first, and of its outputs.</summary>
    public bool Open(int[] cells, int at, int inputs, int outputs)
    {
        Cells = cells;
        At = at;
        _next = at + FirstInput;
        Outputs = _next + inputs;
        return at <= cells.Length - FirstInput - inputs - outputs;
    }

    public int Whole() => Cells[_next++];

    public bool Flag() => Cells[_next++] != 0;

    public double Real()
    {
        _next += 2;
        return Wide.RealAt(Cells, _next - 2);
    }

    /// <summary>Gives its cell.</summary>
    public int Pointer()
    {
        _next += PointerCells.Size;
        return _next - PointerCells.Size;
    }

    /// <summary>Sets Error and ErrorID, which are so far past the first output.</summary>
    public void ShowError(int output, AxisError error)
    {
        Cells[Outputs + output] = error == AxisError.None ? 0 : 1;
        Cells[Outputs + output + 1] = (int)error;
    }

    public void Show(int output, bool isOn) => Cells[Outputs + output] = isOn ? 1 : 0;
}
