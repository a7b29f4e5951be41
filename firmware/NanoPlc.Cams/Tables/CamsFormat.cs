using NanoPlc.Vm;

namespace NanoPlc.Cams;

/// <summary>The module's section: the version, the highest operation that is called, what the blocks need, the number of tables, and the tables.</summary>
internal static class CamsFormat
{
    public const int Version = 1;
    public const int MostTables = 64;
    public const int MostRoom = 2000;

    /// <summary>The room of all tables together.</summary>
    public const int MostPoints = 65536;

    public const int NeedsAt = 2;
    public const int Edits = 1;
    public const int Saves = 2;

    private const int TablesAt = 3;
    private const int HeaderSize = 4;

    public static CamSettings[] Read(int[] words, int cells)
    {
        Require(words.Length >= HeaderSize && words[0] > 0);
        if (words[0] > Version || words[1] > (int)CamOperation.Last)
        {
            throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Module);
        }

        Require(words[TablesAt] >= 0 && words[TablesAt] <= MostTables);
        var tables = new CamSettings[words[TablesAt]];
        int at = HeaderSize;
        int points = 0;
        for (int i = 0; i < tables.Length; i++)
        {
            tables[i] = new CamSettings(words, at, cells);
            at = tables[i].End;
            points += tables[i].Room;
        }

        Require(at == words.Length && points <= MostPoints);
        return tables;
    }

    /// <summary>What the arrays of the tables, of the draft, of the solver and of a save take.</summary>
    public static int BytesFor(CamSettings[] tables, int needs)
    {
        const int PointBytes = 49;
        const int SolverBytes = 16;
        int all = 0;
        int most = 0;
        foreach (CamSettings table in tables)
        {
            all += table.Room;
            most = table.Room > most ? table.Room : most;
        }

        return (all * PointBytes)
            + (most * SolverBytes)
            + ((needs & Edits) == 0 ? 0 : (all + most) * PointBytes)
            + ((needs & Saves) == 0 ? 0 : SavedCam.SizeFor(most) * sizeof(int));
    }

    public static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Module);
}
