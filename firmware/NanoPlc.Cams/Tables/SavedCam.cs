namespace NanoPlc.Cams;

/// <summary>The retained cells of a table: a version, the fingerprint of the table that plc.toml gave then, and its <see cref="CamWords"/>.</summary>
internal static class SavedCam
{
    /// <summary>0 stands for no table.</summary>
    public const int Version = 1;
    public const int FingerprintAt = 1;
    public const int TableAt = 2;

    public static int SizeFor(int room) => TableAt + CamWords.HeadSize + (room * CamWords.LongestRow);

    /// <summary>Where a table lies that may take the place of that of plc.toml, or -1.</summary>
    public static int Find(CamSettings settings, int[] cells)
    {
        int at = settings.Store;
        bool isItsOwn = at >= 0 && cells[at] == Version && cells[at + FingerprintAt] == settings.Fingerprint;
        return isItsOwn && CamWords.EndOf(cells, at + TableAt, at + SizeFor(settings.Room), settings.Room) >= 0 ? at + TableAt : -1;
    }

    /// <summary>Says whether there was one. If it stayed, one that less room has cut short would come back with zeros for its end.</summary>
    public static bool Drop(CamSettings settings, int[] cells)
    {
        bool isThere = settings.Store >= 0 && cells[settings.Store] != 0;
        if (isThere)
        {
            cells[settings.Store] = 0;
        }

        return isThere;
    }
}
