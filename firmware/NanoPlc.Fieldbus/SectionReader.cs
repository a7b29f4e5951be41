using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Fieldbus;

/// <summary>Reads the untrusted words of a section, as <see cref="ProcessImage"/> lays them out. What is unsound refuses the image.</summary>
public sealed class SectionReader
{
    public readonly ProcessImage Image;

    private readonly int[] _words;
    private readonly int _end;
    private int _position = ProcessImage.CellsStart + 1;
    private int _slot;

    public SectionReader(int[] settings, PlcMemory memory, int version)
    {
        Require(settings.Length >= _position && settings[0] == version);
        _words = settings;
        _end = settings[ProcessImage.CellsStart];
        _slot = _end;
        Require(_end >= _position && _end <= settings.Length);
        Image = new ProcessImage(settings, memory);
    }

    /// <summary>That of the next word.</summary>
    public int Position => _position;

    public static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Module);

    public int Next(int min, int max)
    {
        Require(_position < _end && _words[_position] >= min && _words[_position] <= max);
        return _words[_position++];
    }

    public int Next() => Next(int.MinValue, int.MaxValue);

    public bool Flag() => Next(0, 1) == 1;

    /// <summary>Two words, the low half first.</summary>
    public long NextLong() => (Next() & 0xFFFF_FFFFL) | ((long)Next() << 32);

    /// <summary>How many things follow. Each takes a word at least, so a false count cannot exhaust the heap.</summary>
    public int Count(int most) => Next(0, most < _end - _position ? most : _end - _position);

    /// <summary>The slot of an integer cell that may be missing, for <see cref="ProcessImage.Write"/>.</summary>
    public int Slot() => _slot < _words.Length && _words[_slot] == -1 ? _slot++ : Slot(Space.Ints, 1);

    /// <summary>The slot of the first of so many cells.</summary>
    public int Slot(int space, int cells)
    {
        Require(_slot < _words.Length);
        int first = _words[_slot];
        Require(Image.Memory.HasPlace(space, first) && Image.Memory.HasPlace(space, first + cells - 1));
        return _slot++;
    }

    /// <summary>Nothing may be left over.</summary>
    public void End() => Require(_position == _end && _slot == _words.Length);
}
