using System;

namespace NanoPlc.EtherNetIp;

/// <summary>Writes a reply. What would pass its limit is left out, and it is full.</summary>
internal sealed class WireWriter
{
    /// <summary>A CIP reply's service, a reserved byte, its status, and the number of words that extend that.</summary>
    public const int ReplyHeadBytes = 4;

    public byte[] Data = new byte[0];
    public int At;
    public int Limit;
    public bool IsFull;

    /// <summary>Where the CIP reply that is being written starts.</summary>
    public int ReplyAt;

    private const int InternetFamily = 2;

    public int Room => Limit - At;

    public void Open(byte[] data, int at)
    {
        Data = data;
        Limit = data.Length;
        Rewind(at);
    }

    public void Rewind(int at)
    {
        At = at;
        IsFull = false;
    }

    public void Byte(int value)
    {
        if (Reserve(1))
        {
            Data[At - 1] = (byte)value;
        }
    }

    public void Word(int value)
    {
        if (Reserve(2))
        {
            Data[At - 2] = (byte)value;
            Data[At - 1] = (byte)(value >> 8);
        }
    }

    public void Int(int value)
    {
        Word(value);
        Word(value >> 16);
    }

    public void Bytes(byte[] bytes, int from, int count)
    {
        if (count > 0 && Reserve(count))
        {
            Array.Copy(bytes, from, Data, At - count, count);
        }
    }

    public void Zeros(int count)
    {
        for (int i = 0; i < count; i++)
        {
            Byte(0);
        }
    }

    /// <summary>A sockaddr_in, which alone has its high bytes first.</summary>
    public void Socket(int address, int port)
    {
        Word(InternetFamily << 8);
        Byte(port >> 8);
        Byte(port);
        for (int shift = 24; shift >= 0; shift -= 8)
        {
            Byte(address >> shift);
        }

        Zeros(8);
    }

    public bool Reserve(int count)
    {
        IsFull |= count > Limit - At;
        At += IsFull ? 0 : count;
        return !IsFull;
    }

    public void BeginReply(int service)
    {
        ReplyAt = At;
        Int(service | CipService.ReplyBit);
    }

    /// <summary>Gives the reply a status, and keeps its data.</summary>
    public void Mark(CipStatus status) => Data[ReplyAt + 2] = (byte)status;

    /// <summary>Gives the reply a status in the place of its data.</summary>
    public void Fail(CipStatus status)
    {
        Rewind(ReplyAt + ReplyHeadBytes);
        Mark(status);
        Data[ReplyAt + 3] = 0;
        if ((int)status >> 8 != 0)
        {
            Extend((int)status >> 8);
        }
    }

    /// <summary>Adds a word of extended status to a reply that has just failed.</summary>
    public void Extend(int word)
    {
        Word(word);
        Data[ReplyAt + 3]++;
    }
}
