using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Finds the parts of a project. CODESYS keeps those of an application in the addData of its resource.</summary>
internal sealed partial class XmlProject
{
    private readonly HashSet<string> _declared;
    private readonly HashSet<string> _names;
    private readonly HashSet<string> _prefixes;

    public XmlProject(XmlTag root, Profile profile, DiagnosticBag diagnostics)
    {
        Root = root;
        var header = root.Child("fileHeader");
        MayBeOfBeremiz =
            !root.Namespace.EndsWith("tc6_0200", StringComparison.Ordinal) && header?["productName"]?.Value != Additions.Product;
        PredatesDataFlow = VersionBeforeDataFlow().IsMatch(header?["productVersion"]?.Value ?? string.Empty);
        Addresses = new Addresses(profile, diagnostics, sizesShareMemory: !MayBeOfBeremiz);
        Configurations = [.. root.All("instances", "configurations", "configuration")];
        XmlTag[] added = [.. root.Added()];
        Resources = [.. Configurations.SelectMany(tag => tag.All("resource")), .. added.Where(tag => tag.Name == "resource")];
        XmlTag[] parts =
        [
            .. IsOnePart(root) ? [root] : Array.Empty<XmlTag>(),
            .. root.All("types", "dataTypes", "dataType"),
            .. root.All("types", "pous", "pou"),
            .. Configurations.Concat(Resources).SelectMany(owner => owner.All("globalVars").Concat(owner.Added())),
            .. added,
        ];
        Parts = parts.ToLookup(tag => tag.Name);
        _declared = NamesOf(Parts["pou"].Concat(Parts["dataType"]));
        _names = NamesOf(Parts["globalVars"].SelectMany(list => list.All("variable")));
        _names.UnionWith(_declared);
        _prefixes = NamesOf(Parts["globalVars"]);
        _prefixes.UnionWith(ToolLibraries.Namespaces);
        _prefixes.ExceptWith(_names);
        Libraries = new ToolLibraries(this, diagnostics);
    }

    public XmlTag Root { get; }

    /// <summary>Null if the file is read again, after it has compiled.</summary>
    public XmlEffort? Effort { get; init; }

    public List<XmlTag> Configurations { get; }

    public List<XmlTag> Resources { get; }

    /// <summary>Its types, POUs, lists of globals and additions, by the names of their elements.</summary>
    public ILookup<string, XmlTag> Parts { get; }

    public ToolLibraries Libraries { get; }

    public Addresses Addresses { get; }

    /// <summary>CODESYS and its relatives write version 2.0.</summary>
    public bool MayBeOfBeremiz { get; }

    /// <summary>Whether it is from before CODESYS V3.5 SP15, when a CFC always ran by its numbers.</summary>
    public bool PredatesDataFlow { get; }

    /// <summary>Whether a file is one piece of a project, as the tools for version control split them.</summary>
    public static bool IsOnePart(XmlTag root) => root.Name is "pou" or "dataType" or "globalVars";

    /// <summary>Whether a name before a dot is a library or a list of globals. A list in another file is known by its customary name.</summary>
    public bool IsPrefix(string name) =>
        _prefixes.Contains(name) || (ListName().IsMatch(name) && !MayBeOfBeremiz && !_names.Contains(name));

    /// <summary>Whether a STRING's initial value is the string itself without its quotes, as Beremiz and OpenPLC allow.</summary>
    public bool IsBareString(XmlText value) => MayBeOfBeremiz && !value.Value.Contains('\'', StringComparison.Ordinal);

    /// <summary>Whether it has a POU or a type of this name.</summary>
    public bool Declares(string name) => _declared.Contains(name);

    [GeneratedRegex(@"\bV?3\.(?:[0-4]\b|5(?: SP|\.)(?:[0-9]|1[0-4])\b)")]
    private static partial Regex VersionBeforeDataFlow();

    [GeneratedRegex(@"^GVL(?:_\w+|[0-9]*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex ListName();

    private static HashSet<string> NamesOf(IEnumerable<XmlTag> tags) =>
        tags.Select(tag => tag["name"]?.Value).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
}
