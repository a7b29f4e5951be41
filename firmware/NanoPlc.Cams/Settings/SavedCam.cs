namespace NanoPlc.Cams;

/// <summary>The retained cells of a table: a version, the fingerprint of the table that plc.toml gave then, and its <see cref="CamWords"/>.</summary>
internal static class SavedCam
{
    /// <summary>0 stands for no table.</summary>
    public const int Version = 1;
    public const int FingerprintAt = 1;
    public const int TableAt = 2;

    public static int SizeFor(int room) => TableAt + CamWords.HeadSize + (room * CamWords.LongestRow);

    /// <summary>Where a table lies that may take the place of that of plc.toml, or -1. One that a new plc.toml has overtaken is dropped.</summary>
    public static int Find(CamSettings settings, int[] cells)
    {
        int at = settings.Store;
        if (at < 0 || cells[at] != Version)
        {
            return -1;
        }

        if (cells[at + FingerprintAt] != settings.Fingerprint)
        {
            cells[at] = 0;
            return -1;
        }

        return CamWords.EndOf(cells, at + TableAt, at + SizeFor(settings.Room), settings.Room) < 0 ? -1 : at + TableAt;
    }
}
