using NanoPlc.Runtime;

namespace NanoPlc.Fieldbus;

/// <summary>
/// The program's memory, as a fieldbus reaches it. A section has its version, where its cells start, its other words, and
/// then the cells. So an online change that only moves cells is <see cref="Change"/> and nothing more.
/// </summary>
public sealed class ProcessImage(int[] settings, PlcMemory memory)
{
    public const int CellsStart = 1;

    /// <summary>The module sets it at a start, and clears it at a stop. Without it, stop values are sent.</summary>
    public bool IsRunning;

    /// <summary>A debugger holds the program, so its memory shows half a scan. The module keeps it up to date.</summary>
    public bool IsPaused;

    public int[] Words = settings;
    public PlcMemory Memory = memory;
    public int[] Ints = memory.Ints;

    public bool CanChange(int[] next)
    {
        bool isSame = next.Length == Words.Length;
        for (int i = 0; isSame && i < Words[CellsStart]; i++)
        {
            isSame = next[i] == Words[i];
        }

        return isSame;
    }

    public void Change(int[] next, PlcMemory nextMemory)
    {
        Words = next;
        Memory = nextMemory;
        Ints = nextMemory.Ints;
    }

    /// <summary>Takes a slot from <see cref="SectionReader.Slot()"/>, and does nothing if that has no cell.</summary>
    public void Write(int slot, int value)
    {
        int cell = Words[slot];
        if (cell >= 0 && Ints[cell] != value)
        {
            Memory.Write(Space.Ints, cell, value);
        }
    }
}
