using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Modbus;

/// <summary>Reads a module's untrusted words in order. Whatever is out of range refuses the image.</summary>
internal sealed class SettingsReader(int[] words, PlcMemory memory)
{
    public readonly int[] Words = words;
    public readonly PlcMemory Memory = memory;
    public int Position;

    /// <summary>For words that have been checked against their own program, and are read only to be compared.</summary>
    public bool IsForOtherMemory;

    private int _ports;

    public static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Module);

    public int Next(int min, int max)
    {
        Require(Position < Words.Length && Words[Position] >= min && Words[Position] <= max);
        return Words[Position++];
    }

    public bool HasPlace(int space, int index) => IsForOtherMemory || Memory.HasPlace(space, index);

    public bool Flag() => Next(0, 1) == 1;

    /// <summary>An integer cell, or -1.</summary>
    public int Cell()
    {
        int cell = Next(-1, int.MaxValue);
        Require(cell < 0 || HasPlace(Space.Ints, cell));
        return cell;
    }

    /// <summary>Passes the words of a serial port that no other line has, and gives where they start.</summary>
    public int Port(Plc plc)
    {
        _ports = KeptPort.Check(plc, Words, Position, _ports);
        Position += KeptPort.Words;
        return Position - KeptPort.Words;
    }
}
