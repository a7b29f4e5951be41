using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>What one chip and firmware can count and emit correctly. The compiler and the board judge by the same rules.</summary>
public abstract class FastRules
{
    /// <summary>Closing a train waits for its direction.</summary>
    private const int LongestStandNs = 1_000_000;

    /// <summary>Names what the first channel that cannot be served would need, or gives null.</summary>
    public string? Lacks(FastChannel[] channels, PinTable table, out int culprit)
    {
        var isTaken = new bool[PinTable.Points];
        for (culprit = 0; culprit < channels.Length; culprit++)
        {
            FastChannel channel = channels[culprit];
            var wired = new WiredChannel(channel, table);
            string? lack =
                !wired.IsOnChip ? "a fast terminal that is not on a pin of the chip"
                : wired.Role == PinRole.Output && !(Take(isTaken, channel.First) && Take(isTaken, channel.Second))
                    ? "two fast channels on one output"
                : channel.Kind == FastKind.Train && channel.TimeNs > LongestStandNs ? "a direction time over 1ms"
                : Lacks(wired, channels, culprit, table);
            if (lack != null)
            {
                return lack;
            }
        }

        return null;
    }

    /// <summary>Of the channels up to and with the one at <paramref name="index"/>.</summary>
    protected static int Count(FastChannel[] channels, int index, FastKind kind)
    {
        int count = 0;
        for (int i = 0; i <= index; i++)
        {
            count += channels[i].Kind == kind ? 1 : 0;
        }

        return count;
    }

    /// <summary>Judges the channel at <paramref name="index"/>. Those before it have passed.</summary>
    protected abstract string? Lacks(WiredChannel wired, FastChannel[] channels, int index, PinTable table);

    private static bool Take(bool[] isTaken, int point)
    {
        if (point == FastChannel.None)
        {
            return true;
        }

        bool wasFree = !isTaken[point];
        isTaken[point] = true;
        return wasFree;
    }
}
