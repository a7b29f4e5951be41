using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Makes the objects of a dictionary from the sections of an EDS or a DCF.</summary>
internal sealed class DeviceObjectReader(IniFile ini)
{
    private const int FirstObject = 0x1000;
    private const int DomainObject = 2;
    private const int ArrayObject = 8;
    private const int RecordObject = 9;

    private static readonly string[] Lists = ["MandatoryObjects", "OptionalObjects", "ManufacturerObjects"];

    /// <summary>By index. Each is made when it is asked for, so that the caller can stop at its limit.</summary>
    public IEnumerable<DeviceObject> Read()
    {
        CheckLists();
        return ini.Objects.Where(pair => pair.Key >= FirstObject).Select(pair => ObjectOf(pair.Key, pair.Value));
    }

    private static IEnumerable<(int Number, IniValue Value)> Numbered(IniSection? section) =>
        section
            ?.Values.Select(pair =>
                (Number: IniNumber.Parse(IniNumber.IsHex(pair.Key) ? pair.Key : pair.Key.TrimStart('0')) ?? 0, pair.Value)
            )
            .Where(pair => pair.Number > 0 && pair.Number <= ushort.MaxValue)
            .Select(pair => ((int)pair.Number, pair.Value))
        ?? [];

    // An object counts whether or not a list has it.
    private void CheckLists()
    {
        foreach (var (_, value) in Lists.SelectMany(list => Numbered(ini[list])))
        {
            if (
                IniNumber.Parse(IniNumber.WithoutComment(value.Text)) is { } index
                && index <= ushort.MaxValue
                && !ini.Objects.ContainsKey((int)index)
            )
            {
                ini.Warn(-1, value.Span, $"object 0x{index:X4} is listed, but has no section");
            }
        }
    }

    private DeviceObject ObjectOf(int index, Dictionary<string, IniSection> sections)
    {
        var head = sections.GetValueOrDefault(string.Empty);
        string nameless = $"Object {index:X4}";
        if (head == null)
        {
            head = new IniSection(sections.Values.First().Span, index);
            head.Values.Add("ParameterName", new IniValue(nameless, head.Span));
            ini.Warn(index, head.Span, $"there is no section [{index:X4}] that this one belongs to");
        }

        string name = NameOf(head, nameless);
        long? kind = ini.Number(head, "ObjectType", byte.MaxValue);
        SortedDictionary<int, DeviceEntry> entries = [];
        if (ini.Number(head, "CompactSubObj", byte.MaxValue - 1) is > 0 and var count)
        {
            entries = Compact(head, name, (int)count, sections);
        }

        foreach (var (suffix, section) in sections.Where(pair => pair.Key.StartsWith("sub", StringComparison.Ordinal)))
        {
            int sub = int.Parse(suffix[3..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
            entries[sub] = EntryOf(section, head, NameOf(section, $"Sub {sub:X}")) with { Sub = sub, Parent = name };
        }

        bool isVariable = entries.Count == 0 && kind is not (ArrayObject or RecordObject);
        if (isVariable && kind == DomainObject)
        {
            head.Values.TryAdd("DataType", new IniValue("DOMAIN", head.Span));
            head.Values.TryAdd("AccessType", new IniValue("rw", head.Span));
        }

        return new DeviceObject(index, name, isVariable ? [EntryOf(head, head, name)] : [.. entries.Values]);
    }

    private SortedDictionary<int, DeviceEntry> Compact(IniSection head, string name, int count, Dictionary<string, IniSection> sections)
    {
        var pattern = EntryOf(head, head, name) with { Parent = name };
        var countType = DeviceDataType.Named("UNSIGNED8")!;
        SortedDictionary<int, DeviceEntry> entries = new(
            Enumerable.Range(1, count).ToDictionary(sub => sub, sub => pattern with { Sub = sub, Name = $"{name}{sub}" })
        );
        void Amend(string suffix, Func<DeviceEntry, IniValue, DeviceEntry> change)
        {
            foreach (var (sub, value) in Numbered(sections.GetValueOrDefault(suffix)))
            {
                if (entries.TryGetValue(sub, out var entry))
                {
                    entries[sub] = change(entry, value);
                }
                else
                {
                    ini.Warn(head.Index, value.Span, $"the object has only {count} sub-objects");
                }
            }
        }

        Amend("Name", (entry, value) => entry with { Name = Shortened(value.Text) });
        Amend("Value", (entry, value) => entry with { Value = ParameterValueOf(head.Index, value, entry.Type) });
        entries[0] = new DeviceEntry(head.Index, 0, "NrOfObjects", countType, DeviceAccess.ReadOnly)
        {
            Parent = name,
            Default = DeviceValue.Parse($"{count}", countType),
        };
        return entries;
    }

    private static string Shortened(string name) => name.Length > Limits.NameLength ? name[..Limits.NameLength].TrimEnd() : name;

    private string NameOf(IniSection section, string otherwise)
    {
        if (section["ParameterName"] is { } name)
        {
            return Shortened(name.Text);
        }

        ini.Warn(section.Index, section.Span, $"there is no ParameterName, so it is called '{otherwise}'");
        return otherwise;
    }

    // The members of an array may leave their type and their access to its head.
    private DeviceEntry EntryOf(IniSection section, IniSection head, string name)
    {
        var type = TypeOf(section, section["DataType"] ?? head["DataType"]);
        return new DeviceEntry(section.Index, 0, name, type, AccessOf(section, section["AccessType"] ?? head["AccessType"]))
        {
            IsMappable = ini.Number(section, "PDOMapping") > 0,
            Low = ValueOf(section.Index, section["LowLimit"], type),
            High = ValueOf(section.Index, section["HighLimit"], type),
            Default = ValueOf(section.Index, section["DefaultValue"], type),
            Value = ParameterValueOf(section.Index, section["ParameterValue"], type),
        };
    }

    private DeviceDataType TypeOf(IniSection section, IniValue? given)
    {
        string text = IniNumber.WithoutComment(given?.Text ?? string.Empty);
        var type =
            IniNumber.Parse(text) is { } code && code <= ushort.MaxValue
                ? DeviceDataType.Of((int)code)
                : DeviceDataType.Named(text) ?? DeviceDataType.Of(0);

        // CanFestival writes a type with limits as a record, whose first member gives the type that it narrows.
        if (
            type is { IsStandard: false, Code: < FirstObject }
            && ini.Objects.GetValueOrDefault(type.Code) is { } definition
            && !definition.ContainsKey(IniFile.SubName(4))
            && definition.GetValueOrDefault(IniFile.SubName(1))?["ParameterName"]?.Text == "Type"
            && ini.Number(definition[IniFile.SubName(1)], "DefaultValue", byte.MaxValue) is { } narrowed
        )
        {
            type = DeviceDataType.Of((int)narrowed);
        }

        if (!type.IsStandard)
        {
            ini.Warn(
                section.Index,
                given?.Span ?? section.Span,
                "the DataType is missing or not a basic one, so the value is taken as bytes"
            );
        }

        return type;
    }

    private DeviceAccess AccessOf(IniSection section, IniValue? given)
    {
        int access = Array.IndexOf(DeviceEntry.AccessWords, IniNumber.WithoutComment(given?.Text ?? string.Empty).ToLowerInvariant());
        if (access >= 0)
        {
            return (DeviceAccess)access;
        }

        ini.Warn(section.Index, given?.Span ?? section.Span, "the AccessType is missing or unknown, and is taken as rw");
        return DeviceAccess.ReadWrite;
    }

    private DeviceValue? ParameterValueOf(int index, IniValue? given, DeviceDataType type)
    {
        var value = ValueOf(index, given, type);
        if (value == null && given is var (text, span) && DeviceValue.Parse(text, type) == null)
        {
            ini.LostValues.Add(span);
        }

        return value;
    }

    private DeviceValue? ValueOf(int index, IniValue? given, DeviceDataType type)
    {
        if (given is not var (text, span))
        {
            return null;
        }

        var value = DeviceValue.Parse(text, type);
        if (value == null)
        {
            ini.Warn(index, span, $"this is no value of the type {type.Name}, and is ignored");
        }

        return value is { Text: "" } ? null : value;
    }
}
