using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>
/// Works out when a frame reaches each slave, from the times at which one frame has passed their ports. Slaves are added in the
/// order of their positions, and the way to each is taken to be as long as the way back.
/// </summary>
public sealed class Delays(int slaves)
{
    /// <summary>It was reached by another port than 0, or the ports do not make a tree.</summary>
    public const int Miswired = -1;

    private const int Unknown = -1;
    private const int OpenWithLink = 2;

    // For each port that leads to a slave not yet met: when the frame left by it, and how long it stayed away.
    private readonly int[] _leftNs = new int[slaves + 3];
    private readonly int[] _awayNs = new int[slaves + 3];
    private int _count;

    public void Clear()
    {
        _count = 1;
        _leftNs[0] = 0;
        _awayNs[0] = Unknown;
    }

    /// <summary>Gives its nanoseconds after the first slave that has times.</summary>
    /// <param name="linkStatus">Its register 0x0110.</param>
    /// <param name="times">Its registers from 0x0900 on, or null if it has none.</param>
    public int Add(int linkStatus, byte[]? times)
    {
        if (_count == 0 || _count + 2 > _leftNs.Length || !IsOpen(linkStatus, 0))
        {
            _count = 0;
            return Miswired;
        }

        int delayNs = _leftNs[--_count];
        int awayNs = _awayNs[_count];
        int first = _count;
        int backNs = 0;

        // A frame passes the ports in the order 0, 3, 1, 2.
        for (int turn = 0; turn < 3; turn++)
        {
            int port = turn == 0 ? 3 : turn;
            if (IsOpen(linkStatus, port))
            {
                int atNs = times == null ? 0 : LittleEndian.Read32(times, 4 * port) - LittleEndian.Read32(times, 0);
                if (atNs < backNs)
                {
                    _count = 0;
                    return Miswired;
                }

                Insert(first, backNs, times == null ? Unknown : atNs - backNs);
                backNs = atNs;
            }
        }

        delayNs += times != null && awayNs > backNs ? (awayNs - backNs) / 2 : 0;
        for (int i = first; i < _count; i++)
        {
            _leftNs[i] += delayNs;
        }

        // One with no times in a line is like so much cable.
        _awayNs[first] = times == null && _count == first + 1 ? awayNs : _awayNs[first];
        return delayNs;
    }

    private static bool IsOpen(int linkStatus, int port) => ((linkStatus >> (8 + (2 * port))) & 3) == OpenWithLink;

    // Below those of the same slave, which are to be met first.
    private void Insert(int at, int leftNs, int awayNs)
    {
        for (int i = _count++; i > at; i--)
        {
            _leftNs[i] = _leftNs[i - 1];
            _awayNs[i] = _awayNs[i - 1];
        }

        _leftNs[at] = leftNs;
        _awayNs[at] = awayNs;
    }
}
