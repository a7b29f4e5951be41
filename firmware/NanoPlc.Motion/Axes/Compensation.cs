namespace NanoPlc.Motion;

/// <summary>
/// What the motor must travel beyond the command, for backlash and for the screw's pitch errors. After a reversal it goes over from
/// the offset of one direction to that of the other in step with the travel.
/// </summary>
internal sealed class Compensation(double[] pitch, double backlash, double rate)
{
    public const int RowSize = 3;

    public double Offset;

    /// <summary>From 0, where the motor bears on the load backwards, to 1.</summary>
    public double Side;

    private const int Forwards = 1;
    private const int Backwards = 2;

    private int _row;

    public static bool IsSound(double[] pitch)
    {
        bool isSound = pitch.Length % RowSize == 0 && pitch.Length != RowSize;
        for (int i = RowSize; i < pitch.Length; i++)
        {
            isSound &= pitch[i - RowSize] < pitch[i];
        }

        return isSound;
    }

    /// <param name="position">The command, counted as at the last homing.</param>
    /// <param name="travel">By how much it has just changed.</param>
    public void Move(double position, double travel)
    {
        double back = 0;
        double gap = backlash;
        if (pitch.Length > 0)
        {
            back = OffsetAt(position, Backwards);
            gap += OffsetAt(position, Forwards) - back;
        }

        double side = gap == 0 ? Side + Numbers.Sign(travel) : Side + (rate * travel / (gap < 0 ? -gap : gap));
        Side =
            side < 0 ? 0
            : 1 < side ? 1
            : side;
        Offset = back + (Side * gap);
    }

    // Beyond the table, the offset of its end holds.
    private double OffsetAt(double position, int column)
    {
        double[] rows = pitch;
        int row = _row;
        while (row > 0 && position < rows[row + column])
        {
            row -= RowSize;
        }

        while (row < rows.Length - (2 * RowSize) && rows[row + RowSize + column] < position)
        {
            row += RowSize;
        }

        _row = row;
        double low = rows[row + column];
        double high = rows[row + RowSize + column];
        position =
            position < low ? low
            : high < position ? high
            : position;
        return rows[row] + ((rows[row + RowSize] - rows[row]) * (position - low) / (high - low)) - position;
    }
}
