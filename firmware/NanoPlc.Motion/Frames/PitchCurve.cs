namespace NanoPlc.Motion;

/// <summary>What the motor is ahead of the command in one direction. It keeps the straight piece that it was last asked about.</summary>
/// <param name="rows">Each is a position of the motor, and the commands that lead there forwards and backwards. There may be none.</param>
/// <param name="column">That of the direction.</param>
/// <param name="lift">It is added everywhere.</param>
internal sealed class PitchCurve(double[] rows, int column, double lift)
{
    public const int RowSize = 3;
    public const int Forwards = 1;
    public const int Backwards = 2;

    // The row at which the piece starts. The first piece lies before the table.
    private int _row = -RowSize;
    private double _from = double.MaxValue;
    private double _to;
    private double _level;
    private double _slope;

    public static bool IsSound(double[] rows)
    {
        bool isSound = rows.Length % RowSize == 0 && rows.Length != RowSize;
        for (int i = RowSize; i < rows.Length; i++)
        {
            isSound &= rows[i - RowSize] < rows[i];
        }

        return isSound;
    }

    public double At(double position)
    {
        if (position < _from || _to < position)
        {
            Enter(position);
        }

        return _level + (_slope * position);
    }

    // Beyond the table, the offset of its end holds.
    private void Enter(double position)
    {
        int row = _row;
        while (row >= 0 && position < rows[row + column])
        {
            row -= RowSize;
        }

        while (row + RowSize < rows.Length && rows[row + RowSize + column] < position)
        {
            row += RowSize;
        }

        int next = row + RowSize;
        int known = row < 0 ? next : row;
        _row = row;
        _from = row < 0 ? double.MinValue : rows[row + column];
        _to = next == rows.Length ? double.MaxValue : rows[next + column];
        _slope = row < 0 || next == rows.Length ? 0 : ((rows[next] - rows[row]) / (_to - _from)) - 1;
        _level = rows.Length == 0 ? lift : lift + rows[known] - ((1 + _slope) * rows[known + column]);
    }
}
