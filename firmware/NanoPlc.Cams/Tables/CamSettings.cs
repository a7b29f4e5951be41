using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>One table of the section: the size of its header, the header, and its <see cref="CamWords"/>.</summary>
internal sealed class CamSettings
{
    public const int HeaderSize = 4;

    public readonly int[] Words;

    /// <summary>The first cell of its MC_CAM_REF.</summary>
    public readonly int Members;

    /// <summary>The first of its retained cells, or -1.</summary>
    public readonly int Store;
    public readonly int Room;

    /// <summary>Tells this table from any other that plc.toml might have given.</summary>
    public readonly int Fingerprint;

    /// <summary>Where its points lie among the words.</summary>
    public readonly int Start;
    public readonly int End;

    public CamSettings(int[] words, int at, int cells)
    {
        CamsFormat.Require(at < words.Length && words[at] >= HeaderSize && words[at] < words.Length - at);
        Words = words;
        Members = words[at + 1];
        Store = words[at + 2];
        Room = words[at + 3];
        Fingerprint = words[at + 4];
        Start = at + 1 + words[at];
        CamsFormat.Require(Room >= 2 && Room <= CamsFormat.MostRoom);
        CamsFormat.Require(Members >= 0 && Members <= cells - CamMembers.Size && Store >= -1);
        CamsFormat.Require(Store < 0 || Store <= cells - SavedCam.SizeFor(Room));
        End = CamWords.EndOf(words, Start, words.Length, Room);
        CamsFormat.Require(End >= 0);
    }

    /// <summary>Judges the points two at a time, so that a program that is never installed takes no memory.</summary>
    public void CheckPoints()
    {
        var pair = new Cam(2);
        int at = CamWords.ReadHead(Words, Start, pair);
        CamsFormat.Require(at >= 0);
        for (int i = 0; i < pair.Count; i++)
        {
            pair.Masters[0] = pair.Masters[i > 1 ? 1 : 0];
            pair.Slaves[0] = pair.Slaves[i > 1 ? 1 : 0];
            at = CamWords.ReadRow(Words, at, pair, i > 0 ? 1 : 0);
            CamsFormat.Require(PointRules.Judge(pair, i > 0 ? 1 : 0) == AxisError.None);
        }
    }

    /// <summary>Whether only its cells differ.</summary>
    public bool IsLike(CamSettings other)
    {
        bool isLike = Room == other.Room && (Store < 0) == (other.Store < 0) && End - Start == other.End - other.Start;
        for (int i = 0; isLike && i < End - Start; i++)
        {
            isLike = Words[Start + i] == other.Words[other.Start + i];
        }

        return isLike;
    }
}
