using NanoPlc.Runtime;

namespace NanoPlc.Fieldbus;

/// <summary>A STRING in memory: one byte a cell with a 0 after the last, or two bytes a register.</summary>
public sealed class ProcessText
{
    public const int MostBytes = 255;

    public readonly int Room;

    private readonly ProcessImage _image;
    private readonly bool _isInRegisters;
    private readonly int _slot;

    /// <summary>With a reach, it also stands for those like it that lie up to so many cells further on.</summary>
    public ProcessText(SectionReader words, int reach = 0)
    {
        _image = words.Image;
        Room = words.Next(1, MostBytes);
        _isInRegisters = words.Flag();
        _slot = words.Slot(Space.Ints, Cells + reach);
    }

    private int Cells => _isInRegisters ? (Room + 1) >> 1 : Room + 1;

    /// <summary>Gives its length.</summary>
    public int Read(byte[] bytes, int start = 0, int further = 0)
    {
        int first = _image.Words[_slot] + further;
        for (int i = 0; i < Room; i++)
        {
            int code = _isInRegisters ? _image.Ints[first + (i >> 1)] >> ((i & 1) * 8) : _image.Ints[first + i];
            bytes[start + i] = (byte)(code & 0xFF);
            if (bytes[start + i] == 0)
            {
                return i;
            }
        }

        return Room;
    }

    public void Write(byte[] bytes, int count, int start = 0, int further = 0)
    {
        int length = 0;
        while (length < count && bytes[start + length] != 0)
        {
            length++;
        }

        for (int cell = 0, at = 0; cell < Cells; cell++, at += _isInRegisters ? 2 : 1)
        {
            int low = at < length ? bytes[start + at] : 0;
            int high = _isInRegisters && at + 1 < length ? bytes[start + at + 1] : 0;
            _image.Memory.Write(Space.Ints, _image.Words[_slot] + further + cell, ((high << 24) >> 16) | low);
        }
    }
}
