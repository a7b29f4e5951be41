using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>A STRING in memory: one byte a cell with a 0 after the last, or two bytes a register.</summary>
internal sealed class ProcessText
{
    public readonly int Room;

    private readonly ProcessImage _image;
    private readonly bool _isInRegisters;
    private readonly int _slot;

    public ProcessText(SectionReader words)
    {
        _image = words.Image;
        Room = words.Next(1, SlaveFormat.MostTextBytes);
        _isInRegisters = words.Flag();
        _slot = words.Slot(Space.Ints, Cells);
    }

    private int Cells => _isInRegisters ? (Room + 1) >> 1 : Room + 1;

    /// <summary>Gives its length.</summary>
    public int Read(byte[] bytes)
    {
        int first = _image.Words[_slot];
        for (int i = 0; i < Room; i++)
        {
            int code = _isInRegisters ? _image.Ints[first + (i >> 1)] >> ((i & 1) * 8) : _image.Ints[first + i];
            bytes[i] = (byte)(code & 0xFF);
            if (bytes[i] == 0)
            {
                return i;
            }
        }

        return Room;
    }

    public void Write(byte[] bytes, int count)
    {
        int length = 0;
        while (length < count && bytes[length] != 0)
        {
            length++;
        }

        for (int cell = 0, at = 0; cell < Cells; cell++, at += _isInRegisters ? 2 : 1)
        {
            int low = at < length ? bytes[at] : 0;
            int high = _isInRegisters && at + 1 < length ? bytes[at + 1] : 0;
            _image.Memory.Write(Space.Ints, _image.Words[_slot] + cell, ((high << 24) >> 16) | low);
        }
    }
}
