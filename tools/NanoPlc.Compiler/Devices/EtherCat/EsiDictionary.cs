using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Reads the objects of one Dictionary, whose sub-objects are described by their types.</summary>
internal sealed class EsiDictionary(XElement dictionary, SlotPlace place)
{
    private readonly ILookup<string, XElement> _types = dictionary.All("DataTypes", "DataType").ToLookup(type => type.Child("Name").Text());

    /// <summary>The types that an object is read with.</summary>
    public IEnumerable<XElement> TypesOf(XElement found) =>
        TypeOf(found) is { } own ? own.All("SubItem").Select(TypeOf).OfType<XElement>().Prepend(own) : [];

    public IEnumerable<DeviceEntry> EntriesOf(XElement found)
    {
        int index = place.IndexOf(found, found.Child("Index"));
        string name = place.Prefix + EtherCatPdo.NameOr(found.Title(), index);
        var members = (TypeOf(found)?.All("SubItem") ?? []).SelectMany(MembersOf).Take(byte.MaxValue + 1).ToList();
        if (members.Count == 0)
        {
            return [Described(new(index, 0, name, Scalar(found), default), found.Child("Flags"), null, found.Child("Info"))];
        }

        // The values name the members, but those of an array only have their order.
        var values = found.All("Info", "SubItem").Take(byte.MaxValue + 1).ToList();
        var named = values.ToLookup(value => value.Title());
        return members.Select(
            (member, at) =>
            {
                var value =
                    member.Name == null || values.Count == members.Count
                        ? values.ElementAtOrDefault(at)
                        : named[member.Name].FirstOrDefault();
                string own = member.Name ?? (value?.Title() is [_, ..] given ? given : $"SubIndex {member.Sub:D3}");
                return Described(
                    new(index, member.Sub, own, member.Type, default) { Parent = name },
                    member.Flags,
                    found.Child("Flags"),
                    value?.Child("Info")
                );
            }
        );
    }

    private static DeviceEntry Described(DeviceEntry entry, XElement? flags, XElement? outer, XElement? info)
    {
        string Flag(string name) => (flags?.Child(name) ?? outer?.Child(name)).Text().ToUpperInvariant();
        string mapping = Flag("PdoMapping");
        return entry with
        {
            Access = (Flag("Access"), mapping) switch
            {
                ("RO", _) => DeviceAccess.ReadOnly,
                ("WO", _) => DeviceAccess.WriteOnly,
                (_, "T") => DeviceAccess.ReadWriteInput,
                (_, "R") => DeviceAccess.ReadWriteOutput,
                _ => DeviceAccess.ReadWrite,
            },
            IsMappable = mapping is "T" or "R" or "TR" or "RT",
            Default = ValueOf(info, "Default", entry.Type),
            Low = ValueOf(info, "Min", entry.Type),
            High = ValueOf(info, "Max", entry.Type),
        };
    }

    // Data is the bytes as an SDO carries them, and a Value is a number.
    private static DeviceValue? ValueOf(XElement? info, string name, DeviceDataType type)
    {
        string? text = (info?.Child($"{name}Data").Bytes(), type.Kind) switch
        {
            ([_, ..] bytes, DeviceDataKind.Text) => EsiTags.Printable(Encoding.Latin1.GetString(bytes)),
            ([_, ..] bytes, DeviceDataKind.Bytes) => Convert.ToHexString(bytes),
            ([_, ..] bytes, _) => $"0x{Convert.ToHexString([.. bytes.Take(type.Bytes).Reverse()])}",
            (_, DeviceDataKind.Text) => info?.Child($"{name}String")?.Text(),
            (_, DeviceDataKind.Bytes) => null,
            _ => info?.Child($"{name}Value")?.Text() is not [_, ..] given ? null
            : given is ['#', .. var digits] ? $"0{digits}"
            : EsiTags.Parse(given)?.ToString(CultureInfo.InvariantCulture) ?? given,
        };
        return text == null ? null : DeviceValue.Parse(text, type);
    }

    private static int BitsOf(XElement? tag) => tag?.Child("BitSize").Number(0, int.MaxValue) ?? 0;

    private XElement? TypeOf(XElement tag) => _types[tag.Child("Type").Text()].FirstOrDefault();

    // An enumeration has the type that it is based on.
    private DeviceDataType Scalar(XElement tag) =>
        SlaveTypes.OfObject(
            (
                TypeOf(tag) is { } own && own.Child("ArrayInfo") == null ? own.Child("BaseType") ?? tag.Child("Type") : tag.Child("Type")
            ).Text(),
            BitsOf(tag) is > 0 and var bits ? bits : BitsOf(TypeOf(tag))
        );

    private IEnumerable<(int Sub, string? Name, DeviceDataType Type, XElement? Flags)> MembersOf(XElement item)
    {
        if (item.Child("SubIdx").Number(0, byte.MaxValue) is { } sub)
        {
            return [(sub, item.Title() is [_, ..] name ? name : null, Scalar(item), item.Child("Flags"))];
        }

        if (TypeOf(item) is not { } array || array.Child("ArrayInfo", "Elements").Number(0, int.MaxValue) is not (> 0 and var count))
        {
            return [];
        }

        int first = array.Child("ArrayInfo", "LBound").Number(0, byte.MaxValue) ?? 1;
        var type = SlaveTypes.OfObject(array.Child("BaseType").Text(), BitsOf(array) / count);
        return Enumerable
            .Range(first, Math.Min(count, byte.MaxValue + 1 - first))
            .Select(at => (at, (string?)null, type, item.Child("Flags")));
    }
}
