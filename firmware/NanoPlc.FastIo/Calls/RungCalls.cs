namespace NanoPlc.FastIo;

/// <summary>
/// The ladder's instructions. Each passes the number of its counter or output and two values, and gets one result. PWM passes a
/// negative number for its rung in the result's cell.
/// </summary>
internal static class RungCalls
{
    public const int Size = 4;

    public static bool OnCounter(int operation, Counter counter, int value, int way)
    {
        counter.TakeWrite();

        // An element has the low half of the count, and wraps with that.
        long count = counter.Space.Ring != 0 || counter.Space.HasRange ? value : counter.Count + (value - (int)counter.Count);
        switch (operation)
        {
            case FastIoCalls.RungCount:
                counter.Steer(way == 0 ? 0 : (way < 0 ? -1 : 1));
                return counter.Swept!.HasCrossed(count);
            case FastIoCalls.RungReached:
                return counter.Swept!.HasReached(count);
            case FastIoCalls.RungRestart:
                return counter.RestartFrom(count);
            default:
                return Watch(counter, count, way != 0);
        }
    }

    /// <summary>False if the output cannot make these times.</summary>
    public static bool OnPwm(PwmOutput output, int asker, int width, int period)
    {
        if (width >= 0 && period > 0)
        {
            return output.Ask(asker, period * output.TimeBaseNs, width * output.TimeBaseNs);
        }

        output.Release(asker);
        return false;
    }

    private static bool Watch(Counter counter, long count, bool isOn)
    {
        Comparator comparator = counter.Comparator;
        bool isMine = comparator.Job.IsArmed && comparator.Job.Operation == FastIoCalls.RungInterrupt;
        bool canMatch = counter.Space.Fold(count) == count;
        comparator.IsTended |= isMine;
        if (isOn && canMatch && !(isMine && comparator.Targets.At(0) == count))
        {
            comparator.Disarm();
            comparator.Targets.SetSteps(count, 0, long.MaxValue, isRelative: false);
            comparator.Arm(FastIoCalls.RungInterrupt, counter.HasOutput, needsArrival: true);
        }
        else if (isMine && !(isOn && canMatch))
        {
            comparator.Disarm();
        }

        return canMatch;
    }
}
