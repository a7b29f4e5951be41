using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>Values of one kind that follow each other in the tags' bytes, and lie at even distances in memory.</summary>
internal sealed class ValueRun
{
    public readonly int Offset;
    public readonly int End;

    /// <summary>The bytes of each.</summary>
    public readonly int Size;
    public readonly bool IsWritable;
    public readonly ProcessText? Text;

    private const int MostReach = 1 << 28;

    private readonly int _stride;
    private readonly bool _isSigned;
    private readonly ProcessValue? _value;

    public ValueRun(SectionReader words, int earliest)
    {
        Offset = words.Next(earliest, AdapterFormat.MostTagBytes);
        Size = words.Next(1, AdapterFormat.LargestValueBytes);
        int count = words.Next(1, (AdapterFormat.MostTagBytes - Offset) / Size);
        End = Offset + (count * Size);
        _stride = words.Next(0, MostReach / count);
        IsWritable = words.Flag();
        _isSigned = words.Flag();
        int reach = (count - 1) * _stride;
        if (words.Flag())
        {
            Text = new ProcessText(words, reach);
            SectionReader.Require(AdapterFormat.TextHeadBytes + Text.Room <= Size);
        }
        else
        {
            _value = new ProcessValue(words, reach);
            SectionReader.Require(Size <= 8 && _value.Bits <= Size * 8);
        }
    }

    public void Read(int index, byte[] into, int at)
    {
        if (_value == null)
        {
            Array.Clear(into, at, Size);
            LittleEndian.Write32(into, at, Text!.Read(into, at + AdapterFormat.TextHeadBytes, index * _stride));
            return;
        }

        long value = _value.Read(index * _stride);
        if (_value.Bits < Size * 8)
        {
            value &= (1L << _value.Bits) - 1;
        }

        for (int end = at + Size; at < end; value >>= 8)
        {
            into[at++] = (byte)((int)value & 0xFF);
        }
    }

    /// <summary>Says whether a value fits its variable, and if it is to, stores it.</summary>
    public bool Write(int index, byte[] data, int at, bool stores)
    {
        if (_value == null)
        {
            int length = LittleEndian.Read32(data, at);
            bool hasRoom = length >= 0 && length <= Text!.Room;
            if (hasRoom && stores)
            {
                Text!.Write(data, length, at + AdapterFormat.TextHeadBytes, index * _stride);
            }

            return hasRoom;
        }

        int top = data[at + Size - 1];
        long value = _isSigned ? (top << 24) >> 24 : top;
        for (int i = Size - 2; i >= 0; i--)
        {
            value = (value << 8) | (long)(int)data[at + i];
        }

        // Clients send TRUE as 1 or as 255.
        value = _value.Bits == 1 && value != 0 ? 1 : value;
        if (stores)
        {
            _value.Put(value, index * _stride);
            return true;
        }

        return (_value.Bits == Size * 8 || value >> _value.Bits == 0) && _value.Takes(value);
    }
}
