namespace NanoPlc.Fieldbus;

/// <summary>Values at their places in a run of bytes, each with its lowest bit first.</summary>
public sealed class PackedValues
{
    private readonly ProcessValue[] _values;
    private readonly int[] _places;

    /// <summary>Reads a count, and for each value its first bit and the value. All must lie within so many bytes.</summary>
    public PackedValues(SectionReader words, int bytes)
    {
        _values = new ProcessValue[words.Count(bytes * 8)];
        _places = new int[_values.Length];
        for (int i = 0; i < _values.Length; i++)
        {
            _places[i] = words.Next(0, bytes * 8);
            _values[i] = new ProcessValue(words);
            SectionReader.Require(_places[i] + _values[i].Bits <= bytes * 8);
        }
    }

    public bool IsEmpty => _values.Length == 0;

    /// <summary>Writes what is to be sent, or the stop values if it is not running. Other bits stay as they are.</summary>
    public void Pack(byte[] data, int start, bool isRunning)
    {
        ProcessValue[] values = _values;
        for (int i = 0; i < values.Length; i++)
        {
            long value = values[i].Outgoing(isRunning);
            int at = start + (_places[i] >> 3);
            int shift = _places[i] & 7;
            for (int left = values[i].Bits; left > 0; at++)
            {
                if (shift == 0 && left >= 8)
                {
                    data[at] = (byte)((int)value & 0xFF);
                    value >>= 8;
                    left -= 8;
                    continue;
                }

                int count = left < 8 - shift ? left : 8 - shift;
                int mask = ((1 << count) - 1) << shift;
                data[at] = (byte)((data[at] & ~mask) | (((int)value << shift) & mask));
                value >>= count;
                left -= count;
                shift = 0;
            }
        }
    }

    /// <summary>A value outside its variable's limits leaves that as it is.</summary>
    public void Unpack(byte[] data, int start)
    {
        ProcessValue[] values = _values;
        for (int i = 0; i < values.Length; i++)
        {
            int at = start + (_places[i] >> 3);
            int shift = _places[i] & 7;
            long value = data[at] >> shift;
            for (int done = 8 - shift, bits = values[i].Bits; done < bits; done += 8)
            {
                value |= (long)(int)data[++at] << done;
            }

            values[i].Write(value);
        }
    }

    /// <summary>Their sender is lost: each takes its safe value, or holds if it has none.</summary>
    public void Lose()
    {
        foreach (ProcessValue value in _values)
        {
            value.Lose();
        }
    }

    /// <summary>After a start or an online change, the variables take the latest values again, or their safe ones.</summary>
    public void Restore()
    {
        foreach (ProcessValue value in _values)
        {
            value.Restore();
        }
    }
}
