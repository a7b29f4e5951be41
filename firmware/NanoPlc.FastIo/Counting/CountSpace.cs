using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>The values that a count can have, and their units.</summary>
internal sealed class CountSpace
{
    /// <summary>The counts of a ring, or 0.</summary>
    public readonly long Ring;
    public readonly bool HasRange;
    public readonly long Low;
    public readonly long High;
    public readonly double CountsPerUnit;
    public readonly bool IsInverted;

    public CountSpace(int[] words, int row)
    {
        int limits = words[row + CounterRow.Limits];
        double scale = Wide.RealAt(words, row + CounterRow.CountsPerUnit);
        Low = Wide.At(words, row + CounterRow.Low);
        High = Wide.At(words, row + CounterRow.High);
        IsInverted = scale < 0;
        CountsPerUnit = IsInverted ? -scale : scale;
        HasRange = limits == 2;
        Ring = limits == 1 ? High + 1 : 0;
        Channels.Require(1e-9 <= CountsPerUnit && CountsPerUnit <= 1e12);
        Channels.Require(
            limits == 0
                || ((HasRange || (limits == 1 && Low == 0)) && Low >= -CounterRow.MostCounts && Low < High && High <= CounterRow.MostCounts)
        );
    }

    /// <summary>False also for a NaN.</summary>
    public static bool IsCount(double counts) => -CounterRow.MostCounts <= counts && counts <= CounterRow.MostCounts;

    /// <summary>A half goes up on both sides of zero, so that equal steps stay equal.</summary>
    public static long Nearest(double counts)
    {
        long whole = (long)counts;
        double rest = counts - whole;
        return 0.5 <= rest ? whole + 1
            : rest < -0.5 ? whole - 1
            : whole;
    }

    /// <summary>Never negative.</summary>
    public static long Modulo(long value, long size)
    {
        long rest = value % size;
        return rest < 0 ? rest + size : rest;
    }

    /// <summary>The remainder that is nearest to zero.</summary>
    public static long Shortest(long value, long size) => Modulo(value + (size / 2), size) - (size / 2);

    public bool Holds(double counts) => IsCount(counts) && (!HasRange || Fold(Nearest(counts)) == Nearest(counts));

    public long Fold(long count) =>
        Ring != 0 ? Modulo(count, Ring)
        : !HasRange ? count
        : count < Low ? Low
        : count > High ? High
        : count;
}
