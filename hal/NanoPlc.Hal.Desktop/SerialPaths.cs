namespace NanoPlc.Hal.Desktop;

/// <summary>The values of the option <c>--serial COMn=PATH</c>.</summary>
public static class SerialPaths
{
    /// <exception cref="FormatException">One is malformed, or a port or a path is given twice.</exception>
    public static Dictionary<int, string> Parse(IEnumerable<string> values) => Parse(values, OperatingSystem.IsWindows());

    internal static Dictionary<int, string> Parse(IEnumerable<string> values, bool isWindows)
    {
        var paths = new Dictionary<int, string>();
        foreach (string text in values)
        {
            if (
                text.Split('=', 2) is not [var name, { Length: > 0 } path]
                || name.ToUpperInvariant() is not ['C', 'O', 'M', >= '0' and <= (char)('0' + SerialPorts.Last) and var digit]
            )
            {
                throw new FormatException(
                    $"'{text}': write --serial COM1=PATH, with COM1 to COM{SerialPorts.Last} for the program or COM0 for the programming link"
                );
            }

            path = SerialNames.Plain(path, isWindows);
            if (paths.ContainsValue(path) || !paths.TryAdd(digit - '0', path))
            {
                throw new FormatException($"'{text}': {(paths.ContainsValue(path) ? path : name)} is given twice");
            }
        }

        return paths;
    }
}
