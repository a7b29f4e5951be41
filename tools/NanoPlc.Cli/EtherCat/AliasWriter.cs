using System.Buffers.Binary;
using NanoPlc.Compiler;
using NanoPlc.EtherCat;

namespace NanoPlc.Cli;

/// <summary>Puts an alias into a slave's EEPROM. It takes effect when the slave is next switched on.</summary>
internal static class AliasWriter
{
    private const int AliasWord = 4;
    private const int ChecksumWord = 7;

    public static void Write(SlaveAccess access, int position, int alias)
    {
        byte[] head = access.Read(position, SlaveSpace.Eeprom, 0, 2 * (ChecksumWord + 1));
        BinaryPrimitives.WriteUInt16LittleEndian(head.AsSpan(2 * AliasWord), (ushort)alias);
        head[2 * ChecksumWord] = SiiImage.ChecksumOf(head);
        access.Write(position, SlaveSpace.Eeprom, AliasWord, head[(2 * AliasWord)..]);
        if (!access.Read(position, SlaveSpace.Eeprom, 0, head.Length).AsSpan().SequenceEqual(head))
        {
            throw new PlcException($"the EEPROM at position {position} has not kept the alias");
        }
    }
}
