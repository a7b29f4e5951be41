using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>Checks the numbers that come from outside. Within these bounds nothing later overflows or divides by zero.</summary>
internal static class Inputs
{
    public const double Largest = 1e12;

    private const double LeastRate = 1e-9;

    public static bool IsNumber(double x) => -Largest <= x && x <= Largest;

    public static bool IsSize(double x) => 0 <= x && x <= Largest;

    public static bool AreNumbers(double[] numbers, int count)
    {
        for (int i = 0; i < count; i++)
        {
            if (!(-Largest <= numbers[i] && numbers[i] <= Largest))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Looks only at what the move's shape uses.</summary>
    public static bool AreUsable(Move move, int axes)
    {
        var shape = move.Shape;
        if (shape < Shape.Direct || Shape.Bezier < shape || move.Transition < Transition.Stop || Transition.High < move.Transition)
        {
            return false;
        }

        if (!IsSize(move.Tolerance) || !AreNumbers(move.Target, axes))
        {
            return false;
        }

        if (shape == Shape.Bezier)
        {
            int degree = move.Degree;
            return 2 <= degree
                && degree <= 4
                && AreNumbers(move.First, 3)
                && AreNumbers(move.Second, 2 < degree ? 3 : 0)
                && AreNumbers(move.Third, 3 < degree ? 3 : 0);
        }

        return shape <= Shape.Line
            || (
                0 <= move.Turns
                && move.Turns <= 1e6
                && (move.Turns == 0 || IsNumber(move.Pitch * move.Turns))
                && (shape == Shape.ArcOfRadius || AreNumbers(move.First, 3))
                && (shape == Shape.ArcThrough || AreNumbers(move.Normal, 3))
                && (shape < Shape.ArcOfRadius || IsNumber(move.Radius))
                && (shape != Shape.Ellipse || (IsNumber(move.SecondRadius) && AreNumbers(move.Second, 3)))
            );
    }

    /// <summary>Copies rates, with <see cref="SpeedRamp.Unlimited"/> for a zero that leaves one to the joints.</summary>
    public static PathRefusal Take(double velocity, double acceleration, double deceleration, double jerk, bool mayBeZero, Dynamics into)
    {
        if (!(Reals.IsPlannable(velocity) && Reals.IsPlannable(acceleration) && Reals.IsPlannable(deceleration) && Reals.IsPlannable(jerk)))
        {
            return PathRefusal.BadNumber;
        }

        into.Velocity = Rate(velocity, mayBeZero);
        into.Acceleration = Rate(acceleration, mayBeZero);
        into.Deceleration = Rate(deceleration, mayBeZero);
        into.Jerk = Rate(jerk, mayBeZero: true);
        return into.Velocity == 0 || into.Acceleration == 0 || into.Deceleration == 0 || into.Jerk == 0
            ? PathRefusal.BadDynamics
            : PathRefusal.None;
    }

    /// <summary>Zero if it is not usable.</summary>
    public static double Rate(double rate, bool mayBeZero) =>
        LeastRate <= rate ? Reals.Min(rate, 1e18)
        : rate == 0 && mayBeZero ? SpeedRamp.Unlimited
        : 0;
}
