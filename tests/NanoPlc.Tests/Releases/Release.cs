namespace NanoPlc.Tests;

/// <summary>What release 0.1 has written, with version 1 of every format. Those files never change.</summary>
internal static class Release
{
    public static string PathOf(string name) => Repository.PathOf($"tests/releases/0.1/{name}");

    public static byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    public static List<string> FilesIn(string folder) =>
        [.. Directory.GetFiles(PathOf(folder)).Select(path => $"{folder}/{Path.GetFileName(path)}").Order(StringComparer.Ordinal)];

    /// <summary>The project that an image carries, as a user gets it back.</summary>
    public static TempFolder Upload(byte[] image)
    {
        var plc = new FullBoard().Plc;
        plc.Client.Download(image);
        var folder = new TempFolder();
        ServedPlc.Run(plc, () => { }, "upload", folder.Path).Succeeded();
        return folder;
    }
}
