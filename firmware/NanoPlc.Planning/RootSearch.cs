namespace NanoPlc.Planning;

/// <summary>Finds where a function rises through zero, by parabolas through its latest three points, kept within a bracket.</summary>
internal abstract class RootSearch
{
    private const int MostSteps = 60;

    protected abstract double Excess(double x);

    /// <summary>The function is below zero at 0, and not at <paramref name="high"/>.</summary>
    protected double Root(double high, double atZero, double atHigh, double tolerance)
    {
        if (atHigh <= tolerance || high <= 0)
        {
            return high;
        }

        // The functions grow as a power from 1 to 6, and the root may lie many decades below the bracket's end.
        double low = 0;
        double x = high * Reals.Sqrt(atZero / (atZero - atHigh));
        double previous = 0;
        double atPrevious = atZero;
        double oldest = high;
        double oldSlope = (atHigh - atZero) / high;
        double stepBefore = high + high;
        double lastStep = stepBefore;
        for (int count = 0; count < MostSteps && low < x && x < high; count++)
        {
            double y = Excess(x);
            if (y < 0)
            {
                if (-y <= tolerance)
                {
                    break;
                }

                low = x;
            }
            else
            {
                if (y <= tolerance)
                {
                    break;
                }

                high = x;
            }

            // Every point lies strictly within the bracket that the earlier ones left, so no two are equal.
            double span = x - previous;
            double slope = (y - atPrevious) / span;
            double bend = (slope - oldSlope) / (x - oldest);
            double tangent = slope + bend * span;
            double square = tangent * tangent;
            double pull = 4 * y * bend;
            double divisor =
                0 < tangent && pull * pull < 0.01 * square * square
                    ? 2 * tangent - 0.5 * pull / tangent * (1 + 0.25 * pull / square)
                    : tangent + Reals.Sqrt(square - pull);
            double next = divisor == 0 ? 0 : x - 2 * y / divisor;
            double step = y < 0 ? next - x : x - next;
            span = span < 0 ? -span : span;
            if (step * span <= 1e-17 * x * x && 0 <= step && step < 0.1 * span && span < 1e-3 * x)
            {
                return next < low ? low
                    : high < next ? high
                    : next;
            }

            if (!(low < next && next < high && step < 0.5 * stepBefore))
            {
                next =
                    low == 0 ? high * Reals.Min(0.5, Reals.Sqrt(atZero / (atZero - y)))
                    : 4 * low < high ? Reals.Sqrt(low * high)
                    : 0.5 * (low + high);
                step = high - low;
                lastStep = step;
            }

            stepBefore = lastStep;
            lastStep = step;
            oldest = previous;
            oldSlope = slope;
            previous = x;
            atPrevious = y;
            x = next;
        }

        return x;
    }
}
