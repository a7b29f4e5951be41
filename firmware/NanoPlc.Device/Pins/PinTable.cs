using NanoPlc.Vm;

namespace NanoPlc.Device;

/// <summary>
/// An image's pins section: the length of a board's name, its ASCII codes, and rows sorted by role and index. A row is
/// known by the position of its first word.
/// </summary>
public sealed class PinTable
{
    public const int RowSize = 5;
    public const int MaxRows = 400;

    /// <summary>The inputs, and the outputs, that can be mapped.</summary>
    public const int Points = 256;

    public const int NoRow = -1;

    internal readonly int[] Words;
    internal readonly int First;

    public PinTable(int[] words)
    {
        ProgramImage.Require(words.Length > 0 && words[0] >= 0 && words[0] < words.Length && words[0] <= 32, SectionKind.Pins);
        Words = words;
        First = 1 + words[0];
        ProgramImage.Require((words.Length - First) % RowSize == 0 && words.Length - First <= MaxRows * RowSize, SectionKind.Pins);
    }

    internal bool IsFor(string board)
    {
        bool same = Words[0] == board.Length;
        for (int i = 0; same && i < board.Length; i++)
        {
            same = Words[i + 1] == board[i];
        }

        return same;
    }

    internal PinRole RoleAt(int row) => (PinRole)Words[row];

    internal int IndexAt(int row) => Words[row + 1];

    public int AddressAt(int row) => Words[row + 2];

    public int PinAt(int row) => row == NoRow ? -1 : Words[row + 3];

    public int OptionAt(int row) => Words[row + 4];

    public int Find(PinRole role, int index = 0)
    {
        for (int row = First; row < Words.Length; row += RowSize)
        {
            if (Words[row] == (int)role && Words[row + 1] == index)
            {
                return row;
            }
        }

        return NoRow;
    }

    public int Count(PinRole role)
    {
        int count = 0;
        for (int row = First; row < Words.Length; row += RowSize)
        {
            count += Words[row] == (int)role ? 1 : 0;
        }

        return count;
    }

    /// <summary>Whether both tables have this row, word for word.</summary>
    public bool Shares(PinTable other, PinRole role, int index = 0)
    {
        int row = Find(role, index);
        int otherRow = other.Find(role, index);
        return row != NoRow && otherRow != NoRow && Matches(row, other, otherRow, RowSize);
    }

    internal bool IsSameAs(PinTable other) => Words.Length == other.Words.Length && Matches(0, other, 0, Words.Length);

    private bool Matches(int at, PinTable other, int otherAt, int count)
    {
        while (count > 0 && Words[at + count - 1] == other.Words[otherAt + count - 1])
        {
            count--;
        }

        return count == 0;
    }
}
