using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>Reads a message's fields in order. Reading past its end is a refusal.</summary>
public sealed class MessageReader(byte[] message)
{
    public readonly byte[] Message = message;

    private int _end;

    public int Position { get; set; }

    public int Remaining => _end - Position;

    /// <summary>Starts on the fields of a message of <paramref name="length"/> bytes.</summary>
    public void Open(int length)
    {
        Position = Frame.HeaderSize;
        _end = length;
    }

    public int Read8() => Message[Take(1)];

    public int Read16() => LittleEndian.Read16(Message, Take(2));

    public int Read32() => LittleEndian.Read32(Message, Take(4));

    public long Read64() => IntMath.Unsigned(Read32()) | ((long)Read32() << 32);

    /// <summary>A length byte, then ASCII. Anything unprintable becomes a question mark.</summary>
    public string ReadText()
    {
        var text = new char[Read8()];
        for (int i = 0; i < text.Length; i++)
        {
            int code = Read8();
            text[i] = code >= ' ' && code <= '~' ? (char)code : '?';
        }

        return new string(text);
    }

    /// <summary>A length byte, then that many bytes.</summary>
    public byte[] ReadField() => ReadBytes(Read8());

    public byte[] ReadBytes(int count)
    {
        int at = Take(count);
        var bytes = new byte[count];
        System.Array.Copy(Message, at, bytes, 0, count);
        return bytes;
    }

    private int Take(int count)
    {
        if (count > Remaining)
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }

        Position += count;
        return Position - count;
    }
}
