using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Finds the entries of a dictionary by what a user calls them.</summary>
internal sealed partial class DeviceNames(IReadOnlyList<DeviceEntry> entries)
{
    private readonly ILookup<string, DeviceEntry> _full = entries.ToLookup(entry => entry.FullName, StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<string, DeviceEntry> _short = entries.ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads 0x6040, 6040h, 16#6040, 6040sub1 and 0x6040:1. Null for anything else.</summary>
    /// <exception cref="FormatException">The sub-index could be decimal or hexadecimal.</exception>
    public static (int Index, int? Sub)? AddressOf(string text)
    {
        static int Hex(Group digits) => int.Parse(digits.ValueSpan, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        if (Address().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var sub = parts["sub"];
        return parts["mark"].Value is ":" or "." && sub.Value is [>= '1' and <= '9', >= '0' and <= '9']
            ? throw new FormatException(
                $"write the sub-index in hexadecimal, as in 0x{parts["index"]}sub{int.Parse(sub.ValueSpan, CultureInfo.InvariantCulture):X} for {sub}"
            )
            : (Hex(parts["index"]), sub.Success ? Hex(sub) : null);
    }

    public static bool IsAddress(string text) => Address().IsMatch(text);

    /// <summary>Those with that full name, or else the sub-objects that have it as their own.</summary>
    public List<DeviceEntry> Matching(string name) => [.. _full.Contains(name) ? _full[name] : _short[name]];

    public string Hint(string name)
    {
        if (entries.LastOrDefault(entry => name.Equals(entry.Parent, StringComparison.OrdinalIgnoreCase)) is { } member)
        {
            return $"; name one of its sub-objects, as in '{member.FullName}'";
        }

        string hint = Spelling.Hint(name, _full.Select(group => group.Key));
        return hint.Length > 0 ? hint : Spelling.Hint(name, _short.Select(group => group.Key));
    }

    [GeneratedRegex(
        @"^(0x|16#)?(?<index>[0-9A-F]{4})h?((?<mark> *sub *|[:.]0x|[:.])(?<sub>[0-9A-F]{1,2}))?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Address();
}
