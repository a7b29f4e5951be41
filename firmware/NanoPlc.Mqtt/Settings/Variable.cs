using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Mqtt;

/// <summary>A value in the program's memory. In a sample a number takes one long, and a text eight bytes to a long.</summary>
internal sealed class Variable
{
    public readonly ValueKind Kind;

    /// <summary>The bits of a number, or the bytes of a text.</summary>
    public readonly int Size;
    public readonly int SampleSize;

    /// <summary>Those of an enumeration, and their values.</summary>
    public readonly string[] Names;
    public readonly long[] Numbers;

    private readonly int _cells;
    private readonly int _cellBits;
    private readonly int _shift;

    // Of a value that shares its one cell; else -1.
    private readonly int _mask;
    private int _space;
    private int _index;

    public Variable(SettingsCursor words)
    {
        Kind = (ValueKind)words.Next(0, (int)ValueKind.Text);
        Size = words.Next(1, Kind == ValueKind.Text ? MqttFormat.MaxText : 64);
        _cellBits = words.Next(1, 32);
        _shift = words.Next(0, _cellBits - 1);
        _mask = words.Next();
        _cells = (_shift + (Kind == ValueKind.Text ? Size * 8 : Size) + _cellBits - 1) / _cellBits;
        SettingsCursor.Require(_cellBits == 16 || _cellBits == 32 || (_cellBits == 1 && Kind != ValueKind.Text));
        SettingsCursor.Require(Kind == ValueKind.Text ? (_shift & 7) == 0 : _shift == 0 || _cells == 1);
        SettingsCursor.Require(Kind == ValueKind.Bool ? Size == 1 : Kind != ValueKind.Real || Size == 32 || Size == 64);
        SampleSize = Kind == ValueKind.Text ? (Size + 7) >> 3 : 1;
        Names = new string[words.NextCount(MqttFormat.MaxEnumNames)];
        Numbers = new long[Names.Length];
        for (int i = 0; i < Names.Length; i++)
        {
            Numbers[i] = words.NextLong();
            Names[i] = words.NextString(MqttFormat.MaxName);
        }
    }

    public bool IsInput => _space == Space.Inputs;

    /// <summary>The most that it takes in a message.</summary>
    public int JsonSize =>
        Kind == ValueKind.Text ? (Size * PayloadWriter.EscapeSize) + 2
        : Names.Length > 0 ? MqttFormat.MaxName + 2
        : PayloadWriter.NumberSize;

    public void Place(SettingsCursor words, PlcMemory memory)
    {
        _space = words.Next();
        _index = words.Next();
        for (int i = 0; i < _cells; i++)
        {
            SettingsCursor.Require(memory.CheckRead(_space, _index + i) == Refusal.None);
        }
    }

    public long Read(PlcMemory memory)
    {
        long bits = memory.Read(_space, _index);
        if (Kind == ValueKind.Bool)
        {
            return (bits & _mask) == 0 ? 0 : 1;
        }

        for (int i = 1, place = _cellBits; i < _cells; i++, place += _cellBits)
        {
            bits = (bits & ((1L << place) - 1)) | ((long)memory.Read(_space, _index + i) << place);
        }

        int spare = 64 - Size;
        bits = bits >> _shift << spare >> spare;
        return Kind == ValueKind.SignedNumber || spare == 0 ? bits : bits & ((1L << Size) - 1);
    }

    /// <summary>What follows the text's end is left out, so that it is no change.</summary>
    public void ReadText(PlcMemory memory, long[] sample)
    {
        System.Array.Clear(sample, 0, SampleSize);
        for (int i = 0, place = _shift, cell = 0; i < Size; i++, place += 8)
        {
            cell = i == 0 || place % _cellBits == 0 ? memory.Read(_space, _index + (place / _cellBits)) : cell;
            long code = (cell >> (place % _cellBits)) & 0xFF;
            if (code == 0)
            {
                return;
            }

            sample[i >> 3] |= code << ((i & 7) * 8);
        }
    }

    public void Write(PlcMemory memory, long value)
    {
        if (_mask != -1)
        {
            memory.Write(_space, _index, _mask, Kind == ValueKind.Bool ? -(int)value : Cell(value << _shift));
            return;
        }

        for (int i = 0; i < _cells; i++)
        {
            memory.Write(_space, _index + i, Cell(value >> (i * _cellBits)));
        }
    }

    /// <summary>Fills the room up with zeros. Outside the registers a string has one more byte, which always ends it.</summary>
    public void WriteText(PlcMemory memory, byte[] text)
    {
        for (int i = 0, place = _shift; i < Size; i++, place += 8)
        {
            int index = _index + (place / _cellBits);
            int shift = place % _cellBits;
            int others = memory.Read(_space, index) & ~(0xFF << shift);
            memory.Write(_space, index, Cell(others | ((i < text.Length ? text[i] : 0) << shift)));
        }
    }

    /// <summary>A number that grows with the value.</summary>
    public long Rank(long value)
    {
        if (Kind != ValueKind.Real)
        {
            return Kind == ValueKind.UnsignedNumber ? value ^ long.MinValue : value;
        }

        RealFormat format = Size == 64 ? RealFormat.Double : RealFormat.Single;
        return (value & format.Sign) == 0 ? format.Magnitude(value) : -format.Magnitude(value);
    }

    // A register repeats its sign up to the top of its cell.
    private int Cell(long bits) =>
        _cellBits == 32 ? (int)bits
        : _cellBits == 16 ? (int)bits << 16 >> 16
        : (int)bits & 1;
}
