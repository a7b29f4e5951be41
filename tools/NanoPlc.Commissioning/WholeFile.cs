namespace NanoPlc.Commissioning;

/// <summary>Writes a file whole, or not at all.</summary>
internal static class WholeFile
{
    private const int TriesOnWindows = 10;
    private const int PauseMs = 30;

    public static void Replace(string path, byte[] content)
    {
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        string draft = Path.Combine(folder, $".{Path.GetRandomFileName()}");
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew))
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            Persist(() => File.Move(draft, path, overwrite: true), OperatingSystem.IsWindows() ? TriesOnWindows : 1);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // Windows replaces no file that is open, and a virus scanner or an indexer opens each new one for a moment.
    internal static void Persist(Action replace, int tries)
    {
        while (true)
        {
            try
            {
                replace();
                return;
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException && --tries > 0)
            {
                Thread.Sleep(PauseMs);
            }
        }
    }
}
