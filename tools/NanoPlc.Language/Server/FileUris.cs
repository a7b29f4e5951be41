namespace NanoPlc.Language;

/// <summary>Paths as RFC 8089 writes them. Editors differ in the case of a drive, and in whether they escape its colon.</summary>
internal static class FileUris
{
    private const string Scheme = "file:";

    /// <summary>Null for what is not a file of this computer.</summary>
    public static string? PathOf(string uri, bool isWindows)
    {
        if (!uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        string rest = uri[Scheme.Length..];
        string[] parts = rest.StartsWith("//", StringComparison.Ordinal) ? rest[2..].Split('/', 2) : [string.Empty, rest.TrimStart('/')];
        string path = Uri.UnescapeDataString(parts.ElementAtOrDefault(1) ?? string.Empty);
        bool isLocal = parts[0].Length == 0 || parts[0].Equals("localhost", StringComparison.OrdinalIgnoreCase);
        return path.Length == 0 || path.Contains('\0', StringComparison.Ordinal) ? null
            : !isWindows ? (isLocal ? "/" + path : null)
            : !isLocal ? $@"\\{Uri.UnescapeDataString(parts[0])}\{path.Replace('/', '\\')}"
            : path is [var drive, ':', ..] ? char.ToUpperInvariant(drive) + path[1..].Replace('/', '\\')
            : null;
    }

    public static string UriOf(string path, bool isWindows)
    {
        string escaped = string.Join('/', (isWindows ? path.Split('\\', '/') : path.Split('/')).Select(Uri.EscapeDataString));
        return !isWindows ? $"{Scheme}//{escaped}"
            : path is [var drive, ':', ..] ? $"{Scheme}///{drive}:{escaped["C%3A".Length..]}"
            : Scheme + escaped;
    }
}
