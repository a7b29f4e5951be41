using System;

namespace NanoPlc.EtherCat;

/// <summary>
/// Decides which slave of plc.toml is at which position. A run begins at the first position or at a listed alias, and goes on to the
/// next. Within one, only the count tells like slaves apart, so with a wrong count only those are placed that still have their address.
/// </summary>
internal sealed class Placement(Slave[] slaves, int positions)
{
    /// <summary>The station address and the alias that each position has.</summary>
    public readonly int[] Stations = new int[positions];
    public readonly int[] Aliases = new int[positions];

    public readonly Slave?[] Placed = new Slave?[positions];

    private const int Twice = -2;

    /// <summary>Fills in <see cref="Placed"/>, and tells those that are not why.</summary>
    /// <param name="count">The positions that have been read.</param>
    /// <param name="isWhole">False if the bus has more.</param>
    public void Decide(int count, bool isWhole)
    {
        Array.Clear(Placed, 0, Placed.Length);
        for (int first = 0, next; first < slaves.Length; first = next)
        {
            for (next = first + 1; next < slaves.Length && slaves[next].Alias == 0;)
            {
                next++;
            }

            int start = slaves[first].Alias == 0 ? 0 : Find(Aliases, slaves[first].Alias, count);
            int end = slaves[first].Alias == 0 ? 0 : start + 1;
            while (start >= 0 && end < count && !IsListed(Aliases[end]))
            {
                end++;
            }

            bool isCounted = end - start == next - first && (isWhole || end < count);
            for (int i = first; i < next; i++)
            {
                SlaveStatus status =
                    start < 0 ? (start == Twice ? SlaveStatus.WrongPlace : SlaveStatus.Missing)
                    : isCounted ? PlaceAt(slaves[i], start + i - first, count)
                    : PlaceKnown(slaves[i], count, isBeyond: start + i - first >= end);
                if (status != SlaveStatus.Well)
                {
                    slaves[i].Unplace(status);
                }
            }
        }
    }

    /// <summary>The address that a position is to have. One that is left alone keeps its own, unless another needs that.</summary>
    public int StationFor(int position, int count)
    {
        if (Placed[position] is { } own)
        {
            return own.Station;
        }

        for (int i = 0; i < count; i++)
        {
            if (Placed[i] is { } other && other.Station == Stations[position])
            {
                return 0;
            }
        }

        return OwnerOf(Stations[position]) == null ? 0 : Stations[position];
    }

    private static int Find(int[] values, int wanted, int count)
    {
        int found = Slave.Nowhere;
        for (int i = 0; i < count; i++)
        {
            found =
                values[i] != wanted ? found
                : found == Slave.Nowhere ? i
                : Twice;
        }

        return found;
    }

    private bool IsListed(int alias)
    {
        for (int i = 0; i < slaves.Length && alias != 0; i++)
        {
            if (slaves[i].Alias == alias)
            {
                return true;
            }
        }

        return false;
    }

    private Slave? OwnerOf(int station) =>
        station - BusFormat.FirstStation is >= 0 and var number && number < slaves.Length && slaves[number].IsKnown ? slaves[number] : null;

    private int KnownPosition(Slave slave, int count) => slave.IsKnown ? Find(Stations, slave.Station, count) : Slave.Nowhere;

    private SlaveStatus PlaceAt(Slave slave, int position, int count)
    {
        bool isElsewhere = Stations[position] != slave.Station && KnownPosition(slave, count) != Slave.Nowhere;
        if (isElsewhere || Placed[position] != null || (OwnerOf(Stations[position]) is { } owner && owner != slave))
        {
            return SlaveStatus.WrongPlace;
        }

        Placed[position] = slave;
        return SlaveStatus.Well;
    }

    private SlaveStatus PlaceKnown(Slave slave, int count, bool isBeyond) =>
        KnownPosition(slave, count) is >= 0 and var position ? PlaceAt(slave, position, count)
        : isBeyond || slave.Position != Slave.Nowhere || slave.Report.Status == SlaveStatus.Missing ? SlaveStatus.Missing
        : SlaveStatus.WrongCount;
}
