using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>The tags that plc.toml exposes, and which of their values may be written.</summary>
internal sealed partial class TagTree
{
    private const int MostValues = 65_535;

    private readonly ModuleContext _context;
    private readonly AssemblyLayout _assemblies;
    private readonly Dictionary<string, TagNode> _byPath = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<object> _exposed = [];
    private readonly HashSet<object> _writable = [];
    private int _values;

    public TagTree(AdapterSettings adapter, AssemblyLayout assemblies, ModuleContext context)
    {
        (_assemblies, _context) = (assemblies, context);
        foreach (var name in adapter.Tags)
        {
            _context.Try(name.Span, () => Expose(name, _ => true));
        }

        foreach (var (alias, span, names) in adapter.Aliases)
        {
            _context.Try(span, () => AddAlias(alias, names));
        }

        foreach (var name in adapter.Writable)
        {
            _context.Try(name.Span, () => AllowWrites(name));
        }
    }

    public List<TagNode> Tags { get; } = [];

    public bool IsWritable(Location value) => _writable.Contains(IdentityOf(value));

    // The register under a subrange is another value, or a client could write past the limits there.
    private static object IdentityOf(Location value) =>
        (Exposed.IdentityOf(value), value.Stored == ScalarType.Text ? (0, value.Declared!.Length ?? 0) : MappedValue.Of(value).Limits);

    [GeneratedRegex(@"^[A-Za-z_][A-Za-z0-9_]{0,254}(\.[A-Za-z_][A-Za-z0-9_]{0,254})*\z")]
    private static partial Regex TagName();

    private TagNode? WholeOf(string name) =>
        _context.Names.WholeOf(name) is { } site
            ? TagNode.Of(string.Empty, name, site) ?? throw new FormatException($"{name} has no values")
            : null;

    /// <summary>Each element of a range is a tag of its own. D100:R is the REAL tag D100.</summary>
    private void Expose(TomlValue entry, Func<Location, bool> isWanted)
    {
        string name = entry.Text!.Trim();
        var values = _context.Names.ResolveEach(name);
        if (WholeOf(name) is { } whole)
        {
            if (values.Any(isWanted))
            {
                Add(name, whole);
            }

            return;
        }

        values.Where(isWanted).ToList().ForEach(value => Add(value.Name.Split(':')[0], TagNode.Of(string.Empty, value)));
    }

    /// <summary>A list or a range is an array from 0.</summary>
    private void AddAlias(string alias, TomlValue entry)
    {
        var names = SettingValues.Names(entry);
        var each = names.Select(name => _context.Resolve(name.Text!, name.Span)).ToList();
        if (each.Exists(found => found.Count == 0))
        {
            return;
        }

        List<TagNode> values = [.. each.SelectMany(found => found).Select(value => TagNode.Of(alias, value))];
        var tag = entry.Items == null ? WholeOf(entry.Text!.Trim()) ?? (values.Count == 1 ? values[0] : null) : null;
        var first = values[0].Value!;
        if (
            tag == null
            && values.Find(other => other.Value!.Type != first.Type || other.Value.Declared?.Length != first.Declared?.Length) is { } odd
        )
        {
            throw new FormatException($"the values of an array have one type, and {odd.Value!.Name} differs from {first.Name}");
        }

        Add(
            TagName().IsMatch(alias) ? alias : throw new FormatException($"'{alias}' is no name for a tag; use letters, digits and '_'"),
            tag ?? new TagNode(alias, null, values) { Bounds = [(0, values.Count)] }
        );
    }

    /// <summary>What no tag holds yet becomes one.</summary>
    private void AllowWrites(TomlValue entry)
    {
        var profile = _context.Settings.Profile;
        foreach (var value in _context.Names.ResolveEach(entry.Text!))
        {
            bool isTerminal = profile.ElementAt(value) is { } element && (profile.IsInput(element) || profile.IsOutput(element));
            string? objection =
                value.IsReadOnly ? $"{value.Name} is a constant or is kept by the PLC, and cannot be written"
                : isTerminal ? $"{value.Name} is a terminal, which needs a safe value; let a connection receive it"
                : _assemblies.ClashOf(value);
            _writable.Add(objection == null ? IdentityOf(value) : throw new FormatException(objection));
        }

        Expose(entry, value => !_exposed.Contains(IdentityOf(value)));
    }

    private void Add(string path, TagNode tag)
    {
        if (!TagName().IsMatch(path))
        {
            throw new FormatException($"a client cannot ask for '{path}'; give it a name under [{AdapterKeys.Table}.aliases]");
        }

        var values = tag.Values.ToList();
        if ((_values += values.Count) > MostValues)
        {
            throw new FormatException($"the tags hold up to {MostValues} values");
        }

        values.Where(value => value.Stored != ScalarType.Text).ToList().ForEach(value => MappedValue.Of(value));
        var siblings = Tags;
        string[] names = path.Split('.');
        foreach (var (depth, name) in names.Index())
        {
            string sofar = string.Join('.', names[..(depth + 1)]);
            bool isLast = depth == names.Length - 1;
            if (!_byPath.TryGetValue(sofar, out var node))
            {
                siblings.Add(_byPath[sofar] = node = isLast ? tag with { Name = name } : new TagNode(name, null, []) { IsGathered = true });
            }
            else if (isLast || !node.IsGathered)
            {
                throw new FormatException($"there is already a tag {sofar}");
            }

            siblings = node.Parts;
        }

        _exposed.UnionWith(values.Select(IdentityOf));
    }
}
