using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Writes what a project has asked of an ESI file, and of those that it refers to, as one file. The excerpt of an excerpt is the same.</summary>
internal sealed class EsiExcerpt(EsiFile file)
{
    /// <summary>An attribute of the root.</summary>
    public const string Mark = "Excerpt";

    public SourceFile ToFile()
    {
        var devices = file.Root.All("Descriptions", "Devices", "Device").Where(file.Asked.Contains).ToList();
        var modules = file.Asked.Any(tag => tag.Name.LocalName == "Module") ? file.Modules.Select(module => module.Tag) : [];
        var root = new XElement(
            "EtherCATInfo",
            new XAttribute(Mark, "only what the project uses of this file"),
            Cut(file.Root.Child("Vendor")!),
            new XElement(
                "Descriptions",
                new XElement("Devices", devices.Select(Part)),
                new XElement("Modules", modules.Where(file.Asked.Contains).Select(Part))
            )
        );
        return SourceFile.OfText(file.Source.Path, file.Source.Name, root.ToString(SaveOptions.DisableFormatting) + "\n");
    }

    private static XElement Cut(XElement tag)
    {
        XElement?[] chosen = [tag.Localised("Name"), tag.Localised("Desc")];
        return new(
            tag.Name.LocalName,
            tag.Attributes()
                .Where(attribute =>
                    attribute.Name.Namespace == XNamespace.None && !attribute.IsNamespaceDeclaration && attribute.Name != "LcId"
                ),
            tag.HasElements
                    ? tag.Elements()
                        .Where(child =>
                            child.Name.LocalName is "Name" or "Desc" ? chosen.Contains(child) : EsiNames.Kept.Contains(child.Name.LocalName)
                        )
                        .Select(Cut)
                        .Where(child =>
                            !child.IsEmpty || child.HasAttributes || child.Name.LocalName is not ("Info" or "Profile" or "Flags")
                        )
                : tag.Value.Trim() is [_, ..] text ? text.Replace('\r', ' ').Replace('\n', ' ')
                : null
        );
    }

    private XElement Part(XElement tag)
    {
        var part = Cut(tag);
        foreach (var dictionary in file.DictionariesOf(tag, mayOpen: false))
        {
            if (dictionary.All("Objects", "Object").Where(file.Asked.Contains).ToList() is [_, ..] objects)
            {
                var types = objects.SelectMany(new EsiDictionary(dictionary, new SlotPlace(string.Empty)).TypesOf).Distinct();
                part.Add(
                    new XElement(
                        "Profile",
                        new XElement(
                            "Dictionary",
                            new XElement("DataTypes", types.Select(Cut)),
                            new XElement("Objects", objects.Select(Cut))
                        )
                    )
                );
            }
        }

        return part;
    }
}
