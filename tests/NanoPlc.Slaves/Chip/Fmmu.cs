namespace NanoPlc.Slaves;

/// <summary>Maps logical bits to bits of memory.</summary>
internal readonly record struct Fmmu(long FirstBit, long EndBit, int PhysicalBit, bool Reads, bool Writes)
{
    /// <summary>One that is off neither reads nor writes.</summary>
    public static Fmmu At(byte[] memory, int at)
    {
        long start = memory.Number(at, 4);
        int length = memory.Word(at + 4);
        int type = (memory[at + 12] & 1) != 0 && length > 0 ? memory[at + 11] : 0;
        return new Fmmu(
            (8 * start) + (memory[at + 6] & 7),
            (8 * (start + length - 1)) + (memory[at + 7] & 7) + 1,
            (8 * memory.Word(at + 8)) + (memory[at + 10] & 7),
            (type & 1) != 0,
            (type & 2) != 0
        );
    }
}
