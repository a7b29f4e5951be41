using System.IO.Enumeration;

namespace NanoPlc.Compiler;

/// <summary>A name with stars, which lays several variables over the entries whose full names fit.</summary>
internal sealed class ChannelPattern(string text)
{
    /// <summary>From here on a device has its own status and control.</summary>
    public const int FirstOfDevice = 0xF000;

    public static bool IsOne(string name) => name.Contains('*');

    /// <summary>A star alone stands for the channels, so that they are not mistaken for as many bits of a coupler's control word.</summary>
    public List<DeviceEntry> Among(IEnumerable<EtherCatPdo> pdos)
    {
        var all = pdos.SelectMany(pdo => pdo.Objects)
            .Where(entry => FileSystemName.MatchesSimpleExpression(text.Trim(), entry.FullName))
            .ToList();
        return text.Trim() == "*" ? all.FindAll(entry => entry.Index < FirstOfDevice) : all;
    }

    /// <summary>The entries that so many variables go with, and how many go with each. Status bits beside values are passed over.</summary>
    /// <exception cref="FormatException">They do not come out even.</exception>
    public List<(DeviceEntry Entry, int Count)> Share(IEnumerable<EtherCatPdo> pdos, int variables, bool areBits)
    {
        var all = Among(pdos);
        var bits = all.FindAll(entry => entry.Type.Bits == 1);
        var values = all.FindAll(entry => entry.Type.Bits > 1);
        var words = all.FindAll(entry => entry.Type.Bits > 8);
        List<DeviceEntry>[] choices = areBits ? [bits] : [values, words];
        return Array.Find(choices, choice => choice.Count == variables) is { } even ? [.. even.Select(entry => (entry, 1))]
            : areBits && all.Sum(entry => entry.Type.Bits) == variables ? [.. all.Select(entry => (entry, entry.Type.Bits))]
            : all.Count == 0 && text.Trim() == "*" && pdos.SelectMany(pdo => pdo.Objects).FirstOrDefault() is { } own
                ? throw new FormatException($"these PDOs have only the device's own entries, which go by name, as in \"{own.FullName}\"")
            : throw new FormatException(
                all.Count == 0
                    ? $"the assigned PDOs have no entry{(text == "*" ? " in this direction" : $" that fits '{text}'")}"
                    : $"these are {variables} {(areBits ? "bits" : "values")}, and {(text == "*" ? "the slave has" : $"'{text}' stands for")} {bits.Count} bits and {values.Count} wider values, from '{all[0].FullName}' to '{all[^1].FullName}'"
            );
    }
}
