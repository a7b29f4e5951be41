using System;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>A frame that is to be sent. Every frame of the master has a number, which it carries in its source address.</summary>
internal sealed class FrameWriter
{
    public readonly byte[] Data = new byte[FrameReader.MostBytes];

    private const int Shortest = 60;

    private int _end;
    private int _last;

    public FrameWriter(int number)
    {
        for (int i = 0; i < 6; i++)
        {
            Data[i] = 0xFF;
        }

        // No maker's address: the first slave marks it as locally administered, by which a capture tells answers from requests.
        LittleEndian.Write32(Data, 6, 0x1010_1010);
        Data[FrameReader.NumberAt] = (byte)number;
        Data[12] = FrameReader.EtherType >> 8;
        Data[13] = FrameReader.EtherType & 0xFF;
        Clear();
    }

    public int Length => _end < Shortest ? Shortest : _end;

    /// <summary>For datagrams, with their overhead.</summary>
    public int Room => FrameReader.MostBytes - _end;

    public void Clear()
    {
        Array.Clear(Data, FrameReader.FirstDatagram, Shortest - FrameReader.FirstDatagram);
        _end = FrameReader.FirstDatagram;
        _last = 0;
    }

    /// <summary>Appends a datagram of zeros, and gives where its data starts.</summary>
    public int Add(DatagramCommand command, int address, int length)
    {
        byte[] data = Data;
        if (_last != 0)
        {
            data[_last + FrameReader.LengthAt + 1] |= FrameReader.More >> 8;
        }

        int at = _last = _end;
        _end += BusFormat.DatagramOverhead + length;
        Array.Clear(data, at, _end - at);
        data[at] = (byte)command;
        LittleEndian.Write32(data, at + FrameReader.AddressAt, address);
        LittleEndian.Write16(data, at + FrameReader.LengthAt, length);
        LittleEndian.Write16(data, FrameReader.HeaderAt, FrameReader.OfDatagrams | (_end - FrameReader.FirstDatagram));
        return at + FrameReader.DataOffset;
    }
}
