using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>What an ESI file says of a module for a slot. What is wrong with it is a <see cref="FormatException"/>.</summary>
public sealed class EsiModule
{
    private readonly EsiFile _file;

    internal EsiModule(EsiFile file, XElement tag)
    {
        (_file, Tag) = (file, tag);
        Ident = tag.Child("Type").Unsigned("ModuleIdent") ?? 0;
    }

    public long Ident { get; }

    public string Type => field ??= Tag.Child("Type").Text();

    public string Class => EsiTags.Printable(Tag.Child("Type")?.Attribute("ModuleClass")?.Value ?? string.Empty);

    public string Name => Tag.Title();

    /// <summary>As they are in the first slot.</summary>
    public IReadOnlyList<EtherCatPdo> Pdos => [.. new EsiPart(_file, Tag, new SlotPlace(EsiSlots.PrefixOf(0))).Pdos()];

    internal XElement Tag { get; }
}
