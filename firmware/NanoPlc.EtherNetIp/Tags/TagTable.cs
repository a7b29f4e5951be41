using NanoPlc.Fieldbus;

namespace NanoPlc.EtherNetIp;

/// <summary>
/// The tags' names and types, read where they lie in the section. All tags together are the members of the last structure, so
/// each value has an offset in one long run of bytes, laid out as Logix would send it. A structure or a member is known by the
/// place of its row.
/// </summary>
internal sealed class TagTable
{
    /// <summary>A structure's row, which those of its members follow in the order of their names.</summary>
    public const int TemplateAt = 0;
    public const int HandleAt = 1;
    public const int SizeAt = 2;
    public const int DefinitionAt = 3;
    public const int DefinitionBytesAt = 4;
    public const int DefinedMembersAt = 5;
    public const int MembersAt = 6;

    /// <summary>A member's row. Its type is a CIP code, or below 0 the complement of a structure's number.</summary>
    public const int NameAt = 0;
    public const int NameBytesAt = 1;
    public const int TypeAt = 2;
    public const int OffsetAt = 3;
    public const int WritableAt = 4;
    public const int RankAt = 5;

    /// <summary>The lowest subscript and the length of each dimension.</summary>
    public const int BoundsAt = 6;

    public const int BoolType = 0xC1;
    public const int RealType = 0xCA;

    /// <summary>Names, and the definitions of templates.</summary>
    public readonly byte[] Text;
    public readonly int[] Structures;

    private const int StructureWords = MembersAt + 1;
    private const int MemberWords = BoundsAt + (2 * AdapterFormat.MostDimensions);
    private const int LastType = 0xCB;

    // From BOOL to LREAL.
    private readonly byte[] _sizes = [1, 1, 2, 4, 8, 1, 2, 4, 8, 4, 8];
    private readonly ProcessImage _image;

    public TagTable(SectionReader words)
    {
        _image = words.Image;
        Text = new byte[4 * words.Count(AdapterFormat.MostTagBytes / 4)];
        for (int at = 0; at < Text.Length; at += 4)
        {
            Vm.LittleEndian.Write32(Text, at, words.Next());
        }

        Structures = new int[words.Count(AdapterFormat.LastTemplate)];
        SectionReader.Require(Structures.Length > 0);
        for (int i = 0; i < Structures.Length; i++)
        {
            Structures[i] = words.Position;
            words.Next(0, AdapterFormat.LastTemplate);
            words.Next(0, ushort.MaxValue);
            int size = words.Next(0, AdapterFormat.MostTagBytes);
            CheckText(words, 0);
            words.Next(0, ushort.MaxValue);
            for (int left = words.Count(ushort.MaxValue); left > 0; left--)
            {
                CheckMember(words, i, size);
            }
        }
    }

    /// <summary>The structure of all tags.</summary>
    public int Root => Structures[Structures.Length - 1];

    public int this[int at] => _image.Words[at];

    public static int Member(int structure, int index) => structure + StructureWords + (index * MemberWords);

    /// <summary>That of a member's type, or -1 if it is elementary.</summary>
    public int StructureOf(int member) => this[member + TypeAt] < 0 ? Structures[~this[member + TypeAt]] : -1;

    /// <summary>The bytes of one of a member's elements.</summary>
    public int SizeOf(int member) =>
        this[member + TypeAt] < 0 ? this[StructureOf(member) + SizeAt] : _sizes[this[member + TypeAt] - BoolType];

    /// <summary>The member with this name in any letter case, or -1.</summary>
    public int Find(int structure, byte[] name, int at, int length)
    {
        int[] words = _image.Words;
        int low = 0;
        int high = words[structure + MembersAt];
        while (low < high)
        {
            int middle = (low + high) >> 1;
            int member = Member(structure, middle);
            int order = Compare(name, at, length, words[member + NameAt], words[member + NameBytesAt]);
            if (order == 0)
            {
                return member;
            }

            low = order > 0 ? middle + 1 : low;
            high = order > 0 ? high : middle;
        }

        return -1;
    }

    public static int Upper(int letter) => letter >= 'a' && letter <= 'z' ? letter - ('a' - 'A') : letter;

    private int Compare(byte[] name, int at, int length, int knownAt, int knownLength)
    {
        for (int i = 0; i < length && i < knownLength; i++)
        {
            int order = name[at + i] == Text[knownAt + i] ? 0 : Upper(name[at + i]) - Upper(Text[knownAt + i]);
            if (order != 0)
            {
                return order;
            }
        }

        return length - knownLength;
    }

    private void CheckText(SectionReader words, int shortest)
    {
        int start = words.Next(0, Text.Length);
        words.Next(shortest, Text.Length - start);
    }

    /// <summary>It lies within its structure, and holds only earlier ones, so no path leads outside the tags.</summary>
    private void CheckMember(SectionReader words, int structure, int room)
    {
        int member = words.Position;
        CheckText(words, 1);
        int type = words.Next(0 - structure, LastType);
        SectionReader.Require(type < 0 || type >= BoolType);
        int offset = words.Next(0, room);
        words.Flag();
        int rank = words.Next(0, AdapterFormat.MostDimensions);
        long bytes = SizeOf(member);
        for (int i = 0; i < AdapterFormat.MostDimensions; i++)
        {
            words.Next();
            bytes *= words.Next(1, i < rank ? AdapterFormat.MostTagBytes : 1);
            SectionReader.Require(bytes > 0 && bytes <= room - offset);
        }
    }
}
