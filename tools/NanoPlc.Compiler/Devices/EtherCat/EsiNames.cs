using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>The names that are read in an ESI file. Users cannot mend a vendor's file, so any letter case will do.</summary>
internal static class EsiNames
{
    /// <summary>Those within a device or a module, but for the dictionaries. Pictures, comments, links and messages are most of a file.</summary>
    public static readonly HashSet<string> Kept =
    [
        .. Words(
            """
            Id Name Type Info StateMachine Mailbox Timeout PreopTimeout SafeopOpTimeout ResponseTimeout Profile ProfileNo ChannelInfo
            Fmmu Sm RxPdo TxPdo Index SubIndex Exclude Entry BitLen DataType CoE InitCmd Transition Data Dc OpMode Desc AssignActivate
            CycleTimeSync0 ShiftTimeSync0 CycleTimeSync1 ShiftTimeSync1 Pdo Slots Slot ModuleIdent ModuleClass Class ModulePdoGroup
            BaseType BitSize ArrayInfo LBound Elements SubItem SubIdx Flags Access PdoMapping
            DefaultData MinData MaxData DefaultValue MinValue MaxValue DefaultString
            """
        ),
    ];

    private static readonly HashSet<string> All = new(
        Kept.Concat(
            Words(
                """
                EtherCATInfo EtherCATModule EtherCATDict InfoReference Vendor Descriptions Devices Device Modules Module Dictionary
                DictionaryFile DataTypes Objects Object Eeprom ConfigData
                LcId ProductCode RevisionNo CheckRevisionNo UseLrdLwr DownloadModuleIdentList PdoAssign PdoConfig CompleteAccess
                StartAddress ControlByte Virtual DefaultSize MinSize Factor No OSFac DependOnSlot DependOnSlotGroup Fixed Mandatory
                Alignment MinInstances MaxInstances Default SlotGroup SlotPdoIncrement SlotIndexIncrement SlotGroupPdoIncrement
                SlotGroupIndexIncrement
                """
            )
        ),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Spells them as the schema does.</summary>
    public static void Correct(XElement root)
    {
        foreach (var tag in root.DescendantsAndSelf())
        {
            if (Corrected(tag.Name) is { } name)
            {
                tag.Name = name;
            }

            for (var attribute = tag.FirstAttribute; attribute != null; attribute = attribute.NextAttribute)
            {
                if (Corrected(attribute.Name) is { } known && !attribute.IsNamespaceDeclaration && tag.Attribute(known) == null)
                {
                    tag.SetAttributeValue(known, attribute.Value);
                }
            }
        }
    }

    private static XName? Corrected(XName name) =>
        All.TryGetValue(name.LocalName, out string? known) && known != name.LocalName ? name.Namespace + known : null;

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
