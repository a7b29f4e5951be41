namespace NanoPlc.Planning;

/// <summary>Pieces of constant jerk between knots. A piece is known by the index in <see cref="Knots"/> of the knot that starts it.</summary>
internal sealed class Plan
{
    public const int Seconds = 0;
    public const int Jerk = 1;
    public const int Velocity = 2;
    public const int Acceleration = 3;

    /// <summary>The length of the piece until the plan is closed, and then the knot's offset from the start or the end.</summary>
    public const int Distance = 4;
    public const int Stride = 5;

    /// <summary>Two ramps through zero, of five pieces each, and a cruise.</summary>
    private const int MostPieces = 11;

    public readonly double[] Knots = new double[(MostPieces + 1) * Stride];

    /// <summary>The knot at the end.</summary>
    public int Last;
    public double Start;
    public double End;

    private int _firstFromEnd;

    /// <summary>A piece that takes no time is left out.</summary>
    public void Add(double seconds, double jerk, double velocity, double acceleration, double distance)
    {
        if (0 < seconds)
        {
            var knots = Knots;
            int at = Last;
            knots[at] = seconds;
            knots[at + Jerk] = jerk;
            knots[at + Velocity] = velocity;
            knots[at + Acceleration] = acceleration;
            knots[at + Distance] = distance;
            Last = at + Stride;
        }
    }

    /// <summary>
    /// The knots from <paramref name="firstFromEnd"/> on are measured back from the end. So what rounding leaves over
    /// falls in mid-move, and every state on the way in leads to the end as exactly as a double can say.
    /// </summary>
    public void Close(double start, double end, double velocity, double acceleration, int firstFromEnd)
    {
        var knots = Knots;
        Start = start;
        End = end;
        _firstFromEnd = firstFromEnd;
        knots[Last + Velocity] = velocity;
        knots[Last + Acceleration] = acceleration;
        knots[Last + Distance] = 0;

        double offset = 0;
        for (int at = Last - Stride + Distance; firstFromEnd < at; at -= Stride)
        {
            offset -= knots[at];
            knots[at] = offset;
        }

        offset = 0;
        for (int at = Distance; at < firstFromEnd; at += Stride)
        {
            double length = knots[at];
            knots[at] = offset;
            offset += length;
        }
    }

    /// <summary>The scale of the distances in a plan that is still open.</summary>
    public double Travel()
    {
        double travel = 0;
        for (int at = 0; at < Last; at += Stride)
        {
            travel += Reals.Abs(Knots[at + Distance]) + Reals.Abs(Knots[at + Velocity]) * Knots[at];
        }

        return travel;
    }

    public double PositionAt(int knot) => (knot < _firstFromEnd ? Start : End) + Knots[knot + Distance];

    public double SecondsFrom(int knot)
    {
        double seconds = 0;
        for (int at = knot; at < Last; at += Stride)
        {
            seconds += Knots[at];
        }

        return seconds;
    }
}
