namespace NanoPlc.Images;

/// <summary>Reads a file that the user has named.</summary>
public static class UserFile
{
    /// <exception cref="FormatException">It cannot be read, or has more bytes than the most.</exception>
    public static byte[] Read(string path, int mostBytes) =>
        Start(path, mostBytes + 1) is var bytes && bytes.Length <= mostBytes
            ? bytes
            : throw new FormatException($"{path} is larger than {mostBytes >> 20} MB");

    /// <summary>Its first bytes, or all if it has fewer.</summary>
    /// <exception cref="FormatException">It cannot be read.</exception>
    public static byte[] Start(string path, int count)
    {
        try
        {
            if (IsHollow(path))
            {
                return [];
            }

            // A spreadsheet may have it open, and /dev/stdin has no size to go by.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var content = new MemoryStream((int)Math.Min(file.CanSeek ? file.Length : 0, count));
            var piece = new byte[65536];
            for (int length; (length = file.Read(piece, 0, Math.Min(piece.Length, count - (int)content.Length))) > 0;)
            {
                content.Write(piece, 0, length);
            }

            return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new FormatException(
                Directory.Exists(path) ? $"{path} is a folder"
                : File.Exists(path) ? $"cannot read {path}: {failure.Message}"
                : $"there is no file {path}"
            );
        }
    }

    // A pipe that lies among a project's files has no size, and opening it could wait for ever.
    private static bool IsHollow(string path) =>
        !path.StartsWith("/dev/", StringComparison.Ordinal)
        && new FileInfo(path) is { Exists: true } file
        && (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true, Length: 0 };
}
