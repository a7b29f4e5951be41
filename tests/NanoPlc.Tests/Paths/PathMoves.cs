using NanoPlc.Paths;

namespace NanoPlc.Tests;

/// <summary>Short ways to write moves, and to measure their traces.</summary>
internal static class PathMoves
{
    public static Move At(this Move move, double velocity, double acceleration, double jerk = 0)
    {
        (move.Velocity, move.Acceleration, move.Deceleration, move.Jerk) = (velocity, acceleration, acceleration, jerk);
        return move;
    }

    public static Move Blended(this Move move, double tolerance = 0, Transition transition = Transition.Low)
    {
        (move.Tolerance, move.Transition) = (tolerance, transition);
        return move;
    }

    public static Move By(this Move move, double[] first, double[]? second = null, double[]? third = null)
    {
        first.CopyTo(move.First, 0);
        second?.CopyTo(move.Second, 0);
        third?.CopyTo(move.Third, 0);
        return move;
    }

    public static Move Around(this Move move, params double[] normal)
    {
        normal.CopyTo(move.Normal, 0);
        return move;
    }

    public static Move With(this Move move, Action<Move> change)
    {
        change(move);
        return move;
    }

    /// <summary>Over the coordinates that both have, up to three.</summary>
    public static double From(this double[] a, params double[] b)
    {
        double square = 0;
        for (int i = Math.Min(3, Math.Min(a.Length, b.Length)) - 1; i >= 0; i--)
        {
            square += (a[i] - b[i]) * (a[i] - b[i]);
        }

        return Math.Sqrt(square);
    }

    public static IEnumerable<double> Steps(this List<double[]> trace) => trace.Zip(trace.Skip(1), (a, b) => a.From(b));

    public static double Length(this List<double[]> trace) => trace.Steps().Sum();
}
