using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>The program's values as the run of bytes that <see cref="TagTable"/> describes. What lies between them reads as 0.</summary>
internal sealed class TagMemory
{
    private readonly ValueRun[] _runs;
    private readonly byte[] _one = new byte[AdapterFormat.LargestValueBytes];

    public TagMemory(SectionReader words, Allowance allowance)
    {
        int count = words.Count(AdapterFormat.MostTagBytes);
        allowance.Take(count, AdapterFormat.BytesOfValue + (AdapterFormat.BytesOfValue / 2));
        _runs = new ValueRun[count];
        for (int i = 0; i < count; i++)
        {
            _runs[i] = new ValueRun(words, i == 0 ? 0 : _runs[i - 1].End);
        }
    }

    /// <summary>Where the value that holds this byte starts; between values, the offset itself.</summary>
    public int StartOfValueAt(int offset)
    {
        int index = FirstFrom(offset);
        return index == _runs.Length || offset < _runs[index].Offset
            ? offset
            : offset - ((offset - _runs[index].Offset) % _runs[index].Size);
    }

    public void Read(int from, int to, byte[] into, int at)
    {
        Array.Clear(into, at, to - from);
        for (int next = FirstFrom(from); next < _runs.Length && _runs[next].Offset < to; next++)
        {
            ValueRun run = _runs[next];
            int size = run.Size;
            int index = from > run.Offset ? (from - run.Offset) / size : 0;
            for (int start = run.Offset + (index * size); start < run.End && start < to; start += size, index++)
            {
                if (start >= from && start + size <= to)
                {
                    run.Read(index, into, at + start - from);
                    continue;
                }

                int first = start > from ? start : from;
                run.Read(index, _one, 0);
                Array.Copy(_one, first - start, into, at + first - from, (start + size < to ? start + size : to) - first);
            }
        }
    }

    /// <summary>Writes all of the values, or none.</summary>
    public CipStatus Write(int from, int to, byte[] data, int at)
    {
        CipStatus status = Write(from, to, data, at, stores: false);
        return status == CipStatus.Success ? Write(from, to, data, at, stores: true) : status;
    }

    private CipStatus Write(int from, int to, byte[] data, int at, bool stores)
    {
        for (int next = FirstFrom(from); next < _runs.Length && _runs[next].Offset < to && from < to; next++)
        {
            ValueRun run = _runs[next];
            if (!run.IsWritable)
            {
                return CipStatus.PrivilegeViolation;
            }

            int size = run.Size;
            int index = from > run.Offset ? (from - run.Offset) / size : 0;
            for (int start = run.Offset + (index * size); start < run.End && start < to; start += size, index++)
            {
                bool fits =
                    start >= from && start + size <= to
                        ? run.Write(index, data, at + start - from, stores)
                        : run.Text != null && WritePart(run, index, from - start, to - start, data, at, stores);
                if (!fits)
                {
                    return CipStatus.InvalidParameter;
                }
            }
        }

        return CipStatus.Success;
    }

    /// <summary>A STRING's LEN or DATA. As its text ends at the first 0, the two may be written in either order.</summary>
    private bool WritePart(ValueRun run, int index, int from, int to, byte[] data, int at, bool stores)
    {
        const int Head = AdapterFormat.TextHeadBytes;
        if (from < 0 || to > run.Size)
        {
            return false;
        }

        run.Read(index, _one, 0);
        Array.Copy(data, at, _one, from, to - from);
        if (from >= Head)
        {
            int length = 0;
            while (Head + length < run.Size && _one[Head + length] != 0)
            {
                length++;
            }

            LittleEndian.Write32(_one, 0, length);
        }

        return run.Write(index, _one, 0, stores);
    }

    /// <summary>The first run that ends after this offset.</summary>
    private int FirstFrom(int offset)
    {
        int low = 0;
        int high = _runs.Length;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            if (_runs[middle].End > offset)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }
}
