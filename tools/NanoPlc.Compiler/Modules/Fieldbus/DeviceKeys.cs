using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Finds an object by what plc.toml calls it, or throws a <see cref="FormatException"/>.</summary>
internal delegate NodeObject ObjectFinder(string name, DeviceDataType? type);

/// <summary>Reads the keys that a <c>[[node]]</c> and a <c>[[slave]]</c> have alike.</summary>
/// <param name="table">The device's.</param>
/// <param name="diagnostics">Takes the errors.</param>
/// <param name="isReadable">False without the file that was named, when every object would be reported too.</param>
internal sealed class DeviceKeys(SettingTable table, DiagnosticBag diagnostics, bool isReadable)
{
    private static readonly string[] LinkKeys = ["variable", "type", "stop", "on-loss"];

    public static TomlValue Variable(TomlValue value) =>
        value.Text != null ? value : throw new FormatException("this is the name of a variable or an element, in quotes");

    public static DeviceDataType TypeOf(TomlValue value) => ObjectValues.TypeNamed(value.Text ?? value.Span.Text);

    /// <summary>Null for "any".</summary>
    public static long? Identity(TomlValue value) =>
        "any".Equals(value.Text, StringComparison.OrdinalIgnoreCase) ? null
        : value.Number is >= 0 and <= uint.MaxValue ? value.Number
        : throw new FormatException("this is a number of 32 bits, such as 0x191, or \"any\"");

    /// <summary>Of an object's name, its value, and perhaps its type.</summary>
    public static (NodeObject Object, byte[] Bytes) WriteOf(IReadOnlyList<TomlValue> items, ObjectFinder find, int nodeId, int mostBytes)
    {
        var (name, value) = (items[0].Text!, items[1]);
        var found = find(name, items is [_, _, var named] ? TypeOf(named) : null);
        var type = found.Type
            ?? throw new FormatException(
                $"with no device file this needs the object's type, as in [\"{name}\", {value.Span.Text}, \"UINT\"]"
            );
        bool isNumber = type.Kind is not (DeviceDataKind.Text or DeviceDataKind.Bytes);
        byte[] bytes = ObjectValues.Encode(
            value switch
            {
                { Text: { } text } => text,
                { Flag: { } flag } when type.Kind == DeviceDataKind.Boolean => flag ? "1" : "0",
                { Number: { } number } when isNumber => number.ToString(CultureInfo.InvariantCulture),
                { Real: { } real } when type.Kind == DeviceDataKind.Real => real.ToString(CultureInfo.InvariantCulture),
                _ => throw new FormatException($"{value.Span.Text} is no {type.Name}"),
            },
            type
        );
        found.CheckWrite(bytes, nodeId);
        return bytes.Length <= mostBytes ? (found, bytes) : throw new FormatException($"a value has at most {mostBytes} bytes");
    }

    public void Try(SourceSpan span, Action read)
    {
        try
        {
            if (isReadable)
            {
                read();
            }
        }
        catch (FormatException failure)
        {
            diagnostics.Add(Problem.BadSetting, span, failure.Message);
        }
    }

    /// <summary>Hands each item of the key "writes" on, if it is fit for <see cref="WriteOf"/>.</summary>
    public void ReadWrites(Action<IReadOnlyList<TomlValue>> add)
    {
        foreach (var write in table.Read("writes", [], value => value.Items ?? throw BadWrite()))
        {
            Try(write.Span, () => add(write.Items is [{ Text: not null }, _, ..] and { Count: <= 3 } items ? items : throw BadWrite()));
        }
    }

    /// <summary>The sound ones of the inputs or the outputs, each with its object's name and the whole of the bus's own key.</summary>
    public List<(string Name, ObjectLink Link, string OwnKey)> ReadLinks(bool isToDevice, string ownKey, ObjectFinder find)
    {
        string list = isToDevice ? "outputs" : "inputs";
        var keys = table.KeysUnder(list).ToList();
        string OwnerOf(string key) => key[..key.LastIndexOf('.')];

        // An object's name may have dots of its own, so only the last part of a key can be one of ours.
        bool IsDetail(string key) =>
            OwnerOf(key).Length > list.Length
            && (
                keys.Contains($"{OwnerOf(key)}.variable", StringComparer.OrdinalIgnoreCase)
                || LinkKeys.Append(ownKey).Contains(key[(key.LastIndexOf('.') + 1)..])
            );
        List<(string, ObjectLink, string)> links = [];
        foreach (string key in keys.Select(key => IsDetail(key) ? OwnerOf(key) : key).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var names = table[$"{key}.variable"] ?? table[key];
            var type = table.Read($"{key}.type", null, TypeOf);
            _ = table[$"{key}.{ownKey}"];
            var safe = table[$"{key}.{(isToDevice ? "stop" : "on-loss")}"];
            var span = names?.Span ?? table.SpanOf(keys.First(own => own.StartsWith(key + ".", StringComparison.OrdinalIgnoreCase)));
            Try(span, () =>
            {
                string name = key[(list.Length + 1)..];
                var found = find(name, type);
                List<TomlValue> variables =
                    names == null || names.Items is []
                        ? throw new FormatException($"say what {(found.Index == 0 ? name : found)} goes with, as in variable = \"Speed\"")
                        : [.. (names.Items ?? [names]).Select(Variable)];
                links.Add((name, new ObjectLink(found, isToDevice, variables, span) { Safe = safe }, $"{key}.{ownKey}"));
            });
        }

        return links;
    }

    private static FormatException BadWrite() => new("this is a list of objects with their values, as in [[\"0x6083\", 1000, \"UDINT\"]]");
}
