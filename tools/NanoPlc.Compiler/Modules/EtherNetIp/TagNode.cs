using NanoPlc.EtherNetIp;
using NanoPlc.Fieldbus;

namespace NanoPlc.Compiler;

/// <summary>A tag or a part of one: a value, an array of values or of structures, or a structure.</summary>
internal sealed record TagNode(string Name, Location? Value, List<TagNode> Parts)
{
    private const int MostNameBytes = 255;

    /// <summary>The lowest subscript and the length of each dimension. An array of arrays has the dimensions of both.</summary>
    public IReadOnlyList<(int Low, int Length)> Bounds { get; init; } = [];

    public string TypeName { get; init; } = Name;

    /// <summary>A structure that is made up to hold names with a dot, such as a program's variables.</summary>
    public bool IsGathered { get; init; }

    public IEnumerable<Location> Values => Value != null ? [Value] : Parts.SelectMany(part => part.Values);

    public static TagNode Of(string name, Location value) =>
        value.Stored == ScalarType.Text && value.Declared?.Length > ProcessText.MostBytes
            ? throw new FormatException($"{value.Name} is too long: a tag takes strings of up to {ProcessText.MostBytes} bytes")
            : new TagNode(name, value, []);

    /// <summary>Null for what has no values, such as a pointer.</summary>
    public static TagNode? Of(string name, string path, Site site)
    {
        if (name.Length > MostNameBytes)
        {
            throw new FormatException($"a tag's names have up to {MostNameBytes} characters");
        }

        if (!site.HasParts)
        {
            return Of(name, site.Locate(path));
        }

        List<TagNode> parts = [.. site.Steps.Select(part => Of(part.Step.TrimStart('.'), path + part.Step, part.Site)).OfType<TagNode>()];
        if (parts.Count == 0 || site.Type.Bounds is not { } bounds)
        {
            return parts.Count == 0 ? null : new TagNode(name, null, parts) { TypeName = site.Type.Name };
        }

        var array = new TagNode(name, null, [.. parts.SelectMany(part => part.Bounds.Count > 0 ? part.Parts : [part])])
        {
            Bounds = [.. bounds.Chunk(2).Select(range => (range[0], range[1] - range[0] + 1)), .. parts[0].Bounds],
        };
        return array.Bounds.Count <= AdapterFormat.MostDimensions
            ? array
            : throw new FormatException($"{path} has {array.Bounds.Count} dimensions, and a tag has up to {AdapterFormat.MostDimensions}");
    }
}
