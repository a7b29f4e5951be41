using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>The values of one PDO, side by side from its lowest bit on.</summary>
public sealed class PdoMapping(int capacity)
{
    public const int MostBits = 64;

    private readonly ProcessValue?[] _values = new ProcessValue?[capacity];
    private readonly byte[] _widths = new byte[capacity];
    private int _count;
    private int _bits;

    /// <summary>In bytes.</summary>
    internal int Length => (_bits + 7) >> 3;

    /// <summary>Reads a count, and as many values.</summary>
    internal static PdoMapping Read(SectionReader words)
    {
        int count = words.Count(MostBits);
        var mapping = new PdoMapping(count);
        for (int i = 0; i < count; i++)
        {
            var value = new ProcessValue(words);
            SectionReader.Require(mapping.Add(value, value.Bits));
        }

        return mapping;
    }

    internal void Clear()
    {
        _count = 0;
        _bits = 0;
    }

    /// <summary>Appends a value in at least its own bits, or a gap for null. False if there is no room.</summary>
    internal bool Add(ProcessValue? value, int bits)
    {
        if (_count == _values.Length || _bits + bits > MostBits)
        {
            return false;
        }

        _values[_count] = value;
        _widths[_count++] = (byte)bits;
        _bits += bits;
        return true;
    }

    /// <param name="isRunning">False for the stop values.</param>
    internal long Pack(bool isRunning)
    {
        long data = 0;
        for (int i = 0, at = 0; i < _count; at += _widths[i++])
        {
            ProcessValue? value = _values[i];
            if (value != null)
            {
                data |= value.Bits == MostBits ? value.Outgoing(isRunning) : (value.Outgoing(isRunning) & ((1L << value.Bits) - 1)) << at;
            }
        }

        return data;
    }

    /// <summary>A value outside its variable's limits leaves that as it is.</summary>
    internal void Unpack(long data)
    {
        for (int i = 0, at = 0; i < _count; at += _widths[i++])
        {
            if (_values[i] is { } value)
            {
                value.Write(data >> at);
            }
        }
    }

    internal void Restore()
    {
        for (int i = 0; i < _count; i++)
        {
            _values[i]?.Restore();
        }
    }

    internal void Lose()
    {
        for (int i = 0; i < _count; i++)
        {
            _values[i]?.Lose();
        }
    }
}
