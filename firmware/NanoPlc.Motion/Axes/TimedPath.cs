using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// Passes points at given times, on cubics that join with no step in speed and overshoot no point. The command's table has rows of
/// seconds and a position, its Choice is their number, and its Phase is the row that it is heading for.
/// </summary>
internal sealed class TimedPath : Manoeuvre
{
    public static readonly TimedPath Instance = new();

    private const int RowSize = 2;
    private const double Tolerance = 1 + 1e-9;

    public override AxisState StateOf(Command command) => AxisState.DiscreteMotion;

    public override AxisError Check(Axis axis, Command command)
    {
        command.Traits |= Traits.IgnoresOverride;
        return AxisError.None;
    }

    public override AxisError Prepare(Axis axis, Command command)
    {
        if (command.Aim != Aim.Relative && axis.LacksReference)
        {
            return AxisError.NotHomed;
        }

        double from = axis.Path.Position;

        // What is superimposed is taken over if it is aborted, and else keeps its share of the speed.
        bool cutsIn = command.Mode == BufferMode.Aborting;
        double velocity = axis.Path.Velocity + (cutsIn ? axis.Overlay.Path.Velocity : 0);
        double taken = cutsIn ? 0 : axis.Overlay.Speed;
        command.Start = command.Aim == Aim.Relative ? from : 0;
        for (int row = 0; row < command.Choice; row++)
        {
            double to = PointOf(command, row);
            double end = SpeedAt(command, row, from);
            if (!axis.Fence.Allows(to))
            {
                return AxisError.BeyondLimit;
            }

            if (
                !IsWithinLimits(
                    axis.Values,
                    taken,
                    (to - from) / command.Table![row * RowSize],
                    velocity,
                    end,
                    command.Table[row * RowSize]
                )
            )
            {
                return AxisError.TooFast;
            }

            from = to;
            velocity = end;
        }

        return AxisError.None;
    }

    public override bool Plan(Axis axis, Command command)
    {
        double seconds = command.Table![command.Phase * RowSize];
        double from = axis.Path.Position;
        double start = axis.Path.Velocity;
        double end = command.EndVelocity = SpeedAt(command, command.Phase, from);
        double mean = (PointOf(command, command.Phase) - from) / seconds;
        axis.Governor.Forget();
        axis.Path.Set(from, start, ((6 * mean) - (4 * start) - (2 * end)) / seconds);
        axis.Path.Hold(6 * (start + end - (2 * mean)) / (seconds * seconds), seconds);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command)
    {
        axis.Path.Set(PointOf(command, command.Phase), command.EndVelocity, 0);
        return ++command.Phase < command.Choice && Plan(axis, command) ? Stage.Running : Stage.Settling;
    }

    private static double PointOf(Command command, int row) => command.Start + command.Table![(row * RowSize) + 1];

    // The harmonic mean of the slopes on both sides, which keeps each piece monotonic.
    private static double SpeedAt(Command command, int row, double from)
    {
        if (row == command.Choice - 1)
        {
            return 0;
        }

        double before = (PointOf(command, row) - from) / command.Table![row * RowSize];
        double after = (PointOf(command, row + 1) - PointOf(command, row)) / command.Table[(row + 1) * RowSize];
        return 0 < before * after ? 2 * before * after / (before + after) : 0;
    }

    private static bool IsWithinLimits(double[] values, double taken, double mean, double start, double end, double seconds)
    {
        double first = ((6 * mean) - (4 * start) - (2 * end)) / seconds;
        double last = ((4 * end) + (2 * start) - (6 * mean)) / seconds;
        double peak = first * last < 0 ? start + (first * first * seconds / (2 * (first - last))) : end;
        return Fits(taken + Reals.Max(Reals.Abs(peak), Reals.Abs(end)), values[(int)AxisValue.MaxVelocity])
            && Fits(first, values[(int)(first * (start == 0 ? first : start) < 0 ? AxisValue.MaxDeceleration : AxisValue.MaxAcceleration)])
            && Fits(last, values[(int)(last * (end == 0 ? -last : end) < 0 ? AxisValue.MaxDeceleration : AxisValue.MaxAcceleration)])
            && Fits((last - first) / seconds, values[(int)AxisValue.MaxJerk]);
    }

    private static bool Fits(double value, double limit) => Reals.Abs(value) <= (limit == 0 ? Numbers.Largest : limit * Tolerance);
}
