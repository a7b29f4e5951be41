using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>What a slave's EEPROM must say of it.</summary>
internal sealed class Identity(SectionReader words)
{
    public const int FirstWord = 8;
    public const int Bytes = 16;

    private readonly int _vendor = words.Next();
    private readonly int _product = words.Next();
    private readonly int _revisionMask = words.Next();
    private readonly int _revision = words.Next();
    private readonly int _serial = words.Next();

    /// <summary>Where the first number that differs starts, or -1.</summary>
    public int FirstDifference(byte[] read) =>
        LittleEndian.Read32(read, 0) != _vendor ? 0
        : LittleEndian.Read32(read, 4) != _product ? 4
        : ((LittleEndian.Read32(read, 8) ^ _revision) & _revisionMask) != 0 ? 8
        : _serial != 0 && LittleEndian.Read32(read, 12) != _serial ? 12
        : -1;
}
