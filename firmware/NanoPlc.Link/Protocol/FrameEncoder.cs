using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>Frames a message that is given in pieces.</summary>
internal sealed class FrameEncoder
{
    private readonly byte[] _checksumBytes = new byte[Frame.ChecksumSize];
    private byte[] _wire = null!;
    private int _size;
    private int _checksum;

    public void Begin(byte[] wire)
    {
        // The opening flag ends whatever noise came before.
        wire[0] = Frame.Flag;
        _wire = wire;
        _size = 1;
        _checksum = 0;
    }

    public void Append(byte[] data, int offset, int count)
    {
        _checksum = Crc32.Append(_checksum, data, offset, count);
        Escape(data, offset, count);
    }

    /// <summary>Returns the size of the frame.</summary>
    public int End()
    {
        LittleEndian.Write32(_checksumBytes, 0, _checksum);
        Escape(_checksumBytes, 0, Frame.ChecksumSize);
        _wire[_size] = Frame.Flag;
        return _size + 1;
    }

    private void Escape(byte[] data, int offset, int count)
    {
        byte[] wire = _wire;
        int size = _size;
        for (int end = offset + count; offset < end; offset++)
        {
            int value = data[offset];
            if (value == Frame.Flag || value == Frame.Escape)
            {
                wire[size++] = Frame.Escape;
                value ^= Frame.EscapeBit;
            }

            wire[size++] = (byte)value;
        }

        _size = size;
    }
}
