using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>Turns the position that a program sees into that of the motor, which never jumps or wraps.</summary>
internal sealed class Frame
{
    public readonly double Low;
    public readonly double High;

    /// <summary>0 for a linear axis.</summary>
    public readonly double Modulo;

    public readonly Compensation? Compensation;

    /// <summary>What the motor's position is above the program's.</summary>
    public double Offset;

    /// <summary>What the position as homed is above the program's.</summary>
    public double Origin;

    /// <summary>The offset less the compensation. Added to a position, it gives one that neither wraps nor is ever redefined.</summary>
    public double Shift;

    private double _base;
    private long _turns;

    public Frame(double low, double high, Compensation? compensation)
    {
        Low = low;
        High = high;
        Modulo = high - low;
        Compensation = compensation;
    }

    public void Restore(double origin, double side)
    {
        Origin = origin;
        Compensation?.Restore(side);
    }

    /// <summary>Makes a position that of the motor where it stands.</summary>
    public void Tie(double position, double motor)
    {
        Compensation?.Move(position + Origin, 0);
        Offset = motor - position;
        Shift = _base = Offset - (Compensation == null ? 0 : Compensation.Offset);
        _turns = 0;
    }

    /// <summary>Gives a position a new number, by which the pitch table then goes too.</summary>
    public void Rehome(double from, double to)
    {
        Origin = 0;
        Tie(to, from + Offset);
    }

    /// <summary>The program's positions grow by so much, and nothing moves.</summary>
    public void Redefine(double distance)
    {
        Origin -= distance;
        _base -= distance;
        Shift -= distance;
        Offset -= distance;
    }

    /// <summary>The same for whole turns, which are counted so that no rounding adds up.</summary>
    public void Unwind(long turns)
    {
        _turns += turns;
        Shift = _base + (_turns * Modulo);
        Offset = Shift + (Compensation == null ? 0 : Compensation.Offset);
    }

    public void Compensate(double position, double travel)
    {
        Compensation!.Move(position + Origin, travel);
        Offset = Shift + Compensation.Offset;
    }

    /// <summary>The whole turns by which a position is outside the range.</summary>
    public long TurnsOf(double position) => Reals.Floor((position - Low) / Modulo);

    public double Wrap(double position)
    {
        if (Modulo == 0 || (Low <= position && position < High))
        {
            return position;
        }

        double wrapped = position - (TurnsOf(position) * Modulo);
        return Low <= wrapped && wrapped < High ? wrapped : Low;
    }

    /// <summary>The way to a target on a modulo axis: forwards for 1, backwards for -1, and the shorter for 0.</summary>
    public double Way(double from, double to, int direction)
    {
        double ahead = Wrap(to - from + Low) - Low;

        // A rounding error must not cost a whole turn.
        double noise = Modulo * 1e-10;
        bool isBack = Modulo - ahead < noise || (direction == 0 ? Modulo / 2 < ahead : direction < 0 && noise < ahead);
        return isBack ? ahead - Modulo : ahead;
    }
}
