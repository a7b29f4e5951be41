namespace NanoPlc.Cli;

/// <summary>Arguments on their way through a shell.</summary>
internal static class ShellWords
{
    /// <summary>As it has to be typed.</summary>
    public static string Quoted(string word, bool isWindows)
    {
        if (
            word.Length > 0
            && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:".Contains(letter) || (isWindows && letter == '\\'))
        )
        {
            return word;
        }

        // On Windows the backslashes before a quote count by halves.
        return isWindows ? $"\"{word}{word[word.TrimEnd('\\').Length..]}\"" : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }

    /// <summary>Windows takes the end of "my machine\" for a quote that belongs to the name, and its shells complete a folder just so.</summary>
    public static string Mended(string argument, Func<string, bool> isFolder) =>
        argument is [.. var folder, '"'] && isFolder(folder) ? folder : argument;
}
