using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Writes what a project has asked of an ESI file, and of those that it refers to, as one file. The excerpt of an excerpt is the same.</summary>
internal sealed class EsiExcerpt(EsiFile file)
{
    /// <summary>An attribute of the root.</summary>
    public const string Mark = "Excerpt";

    // All that is read, but for the dictionaries. Pictures, comments, links and texts of messages are most of a vendor's file.
    private static readonly HashSet<string> Kept =
    [
        .. """
            Id Name Type Info StateMachine Mailbox Timeout PreopTimeout SafeopOpTimeout ResponseTimeout Profile ProfileNo ChannelInfo
            Fmmu Sm RxPdo TxPdo Index SubIndex Exclude Entry BitLen DataType CoE InitCmd Transition Data Dc OpMode Desc AssignActivate
            CycleTimeSync0 ShiftTimeSync0 CycleTimeSync1 ShiftTimeSync1 Pdo Slots Slot ModuleIdent ModuleClass Class ModulePdoGroup
            BaseType BitSize ArrayInfo LBound Elements SubItem SubIdx Flags Access PdoMapping
            DefaultData MinData MaxData DefaultValue MinValue MaxValue DefaultString
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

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
                            child.Name.LocalName is "Name" or "Desc" ? chosen.Contains(child) : Kept.Contains(child.Name.LocalName)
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
