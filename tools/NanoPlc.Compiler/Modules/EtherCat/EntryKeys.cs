namespace NanoPlc.Compiler;

/// <summary>What plc.toml calls the entries of PDOs.</summary>
public sealed class EntryKeys(IEnumerable<EtherCatPdo> pdos)
{
    private static readonly string[] Details = [".variable", ".type", ".stop", ".on-loss", ".cycle"];

    private readonly ILookup<string, (int Index, int Sub)> _named = pdos.SelectMany(pdo => pdo.Objects)
        .ToLookup(entry => entry.FullName, entry => (entry.Index, entry.Sub), StringComparer.OrdinalIgnoreCase);

    public static string Quoted(string text) =>
        $"\"{EsiTags.Printable(text).Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    /// <summary>Its full name, unless another has that too or it would be misread; then its address.</summary>
    public string Of(DeviceEntry entry) =>
        _named[entry.FullName].Distinct().Count() == 1
        && entry.FullName.Length <= Limits.NameLength
        && !entry.FullName.AsSpan().ContainsAny('*', '\uFFFD')
        && !DeviceNames.IsAddress(entry.FullName)
        && !DeviceNames.IsAddress(entry.Name)
        && !Details.Any(detail => entry.FullName.EndsWith(detail, StringComparison.OrdinalIgnoreCase))
            ? entry.FullName
            : NodeObject.TextOf((entry.Index << 8) | entry.Sub);
}
