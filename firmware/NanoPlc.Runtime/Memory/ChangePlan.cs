using System;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>
/// Which cells of the running program go to which of the next, as the PC has worked it out from their names. A row is a cell
/// to take from, a cell to put to, and a count, which is negative for reals. With a count of 0, the first word is the value.
/// </summary>
public sealed class ChangePlan
{
    public const int RowSize = 3;

    /// <summary>The program that the plan starts from.</summary>
    public readonly int ImageId;

    private const int To = 1;
    private const int Count = 2;

    private readonly int[] _rows;
    private int _length;

    /// <exception cref="RefusedException">The board has no room for it.</exception>
    public ChangePlan(int programBytes, int imageId, int rows)
    {
        int room = programBytes / 4;
        if (rows < 0 || rows > room / (RowSize * 4))
        {
            throw new RefusedException(Refusal.BufferTooSmall, room);
        }

        ImageId = imageId;
        _rows = new int[rows * RowSize];
    }

    public int RowsTaken => _length / RowSize;

    public void Add(int from, int to, int count)
    {
        Require(_length < _rows.Length);
        _rows[_length++] = from;
        _rows[_length++] = to;
        _rows[_length++] = count;
    }

    internal void Check(Cells before, Cells after)
    {
        Require(_length == _rows.Length);
        for (int row = 0; row < _length; row += RowSize)
        {
            long count = _rows[row + Count];
            int fromSize = count < 0 ? before.Reals.Length : before.Ints.Length;
            int toSize = count < 0 ? after.Reals.Length : after.Ints.Length;
            count = count < 0 ? 0 - count : count;
            Require(_rows[row + To] >= 0 && _rows[row + To] + (count == 0 ? 1 : count) <= toSize);
            Require(count == 0 || (_rows[row] >= 0 && _rows[row] + count <= fromSize));
        }
    }

    internal void Carry(Cells before, Cells after)
    {
        int[] rows = _rows;
        for (int row = 0; row < rows.Length; row += RowSize)
        {
            int count = rows[row + Count];
            if (count > 0)
            {
                Array.Copy(before.Ints, rows[row], after.Ints, rows[row + To], count);
            }
            else if (count < 0)
            {
                Array.Copy(before.Reals, rows[row], after.Reals, rows[row + To], 0 - count);
            }
            else
            {
                after.Ints[rows[row + To]] = rows[row];
            }
        }
    }

    /// <summary>Where a cell goes, or -1.</summary>
    internal int Follow(bool isReal, int cell)
    {
        for (int row = 0; row < _rows.Length; row += RowSize)
        {
            if (cell >= _rows[row] && cell - _rows[row] < (isReal ? 0 - _rows[row + Count] : _rows[row + Count]))
            {
                return _rows[row + To] + (cell - _rows[row]);
            }
        }

        return -1;
    }

    private static void Require(bool isSound)
    {
        if (!isSound)
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }
    }
}
