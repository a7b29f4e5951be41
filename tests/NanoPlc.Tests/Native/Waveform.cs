using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>A level that is put on a pin.</summary>
internal readonly record struct PinEdge(long Ns, int Pin, bool Level);

/// <summary>Reads two lines as a drive would, from lines that are both off.</summary>
internal sealed class Waveform
{
    private const long Long = long.MaxValue / 2;

    /// <param name="edges">In order of time.</param>
    /// <param name="mode">How the drive takes them.</param>
    /// <param name="first">Its pin, and whether it is on when low.</param>
    /// <param name="second">Likewise.</param>
    public Waveform(IEnumerable<PinEdge> edges, PulseMode mode, (int Pin, bool IsInverted) first, (int Pin, bool IsInverted) second)
    {
        long[] changedNs = [-Long, -Long];
        foreach (var edge in edges.Where(edge => edge.Pin == first.Pin || edge.Pin == second.Pin))
        {
            int line = edge.Pin == first.Pin ? 0 : 1;
            bool isOn = edge.Level != (line == 0 ? first : second).IsInverted;
            if (isOn == IsOn[line])
            {
                continue;
            }

            IsOn[line] = isOn;
            if (mode == PulseMode.PulseDirection && line == 1)
            {
                ShortestHoldNs = Math.Min(ShortestHoldNs, IsOn[0] ? -1 : edge.Ns - changedNs[0]);
            }
            else
            {
                ShortestLevelNs = Math.Min(ShortestLevelNs, edge.Ns - changedNs[line]);
                NoteStep(mode, line, edge.Ns, edge.Ns - changedNs[1 - line]);
            }

            changedNs[line] = edge.Ns;
        }
    }

    public bool[] IsOn { get; } = new bool[2];

    public List<(long Ns, int Direction)> Steps { get; } = [];

    public long Count => Steps.Sum(step => (long)step.Direction);

    /// <summary>Of a line that steps, on or off.</summary>
    public long ShortestLevelNs { get; private set; } = Long;

    /// <summary>From a change of direction, or from the last edge of the other way, to a step.</summary>
    public long ShortestSetUpNs { get; private set; } = Long;

    /// <summary>From the end of a pulse to a change of the direction line.</summary>
    public long ShortestHoldNs { get; private set; } = Long;

    private void NoteStep(PulseMode mode, int line, long ns, long sinceOtherNs)
    {
        int direction = mode switch
        {
            // Forward, First changes to differ from Second, and Second changes to agree with First.
            PulseMode.QuadratureX4 => IsOn[0] != IsOn[1] == (line == 0) ? 1 : -1,
            _ when !IsOn[line] => 0,
            PulseMode.PulseDirection => IsOn[1] ? 1 : -1,
            _ => line == 0 ? 1 : -1,
        };
        if (direction == 0)
        {
            return;
        }

        if (mode != PulseMode.QuadratureX4)
        {
            ShortestSetUpNs = Math.Min(ShortestSetUpNs, mode == PulseMode.UpDown && IsOn[1 - line] ? -1 : sinceOtherNs);
        }
        else if (Steps is [.., var last] && last.Direction != direction)
        {
            ShortestSetUpNs = Math.Min(ShortestSetUpNs, ns - last.Ns);
        }

        Steps.Add((ns, direction));
    }
}
