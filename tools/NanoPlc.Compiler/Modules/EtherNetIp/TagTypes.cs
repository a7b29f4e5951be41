using System.Text;
using NanoPlc.EtherNetIp;

namespace NanoPlc.Compiler;

/// <summary>The type of one element: a CIP code, or below 0 the complement of a structure's number.</summary>
internal sealed record TagType(int Code, int Size, int Alignment, int Template = 0, IReadOnlyList<TagMember>? Members = null);

internal sealed record TagMember(
    string Name,
    TagType Type,
    int Offset,
    IReadOnlyList<(int Low, int Length)> Bounds,
    bool IsWritable = false
)
{
    public int Count => Bounds.Aggregate(1, (product, range) => product * range.Length);
}

/// <summary>Lays the tags' types out as a Logix controller would, and writes the rows of the firmware's <c>TagTable</c>.</summary>
internal sealed class TagTypes
{
    private const int FirstTemplate = 0x100;
    private const int LastOwnTemplate = 0xEFF;
    private const int StandardText = 0xFCE;
    private const int StandardTextRoom = 82;
    private const int StructureBit = 0x8000;
    private const int ArrayBit = 0x2000;

    private readonly List<byte> _text = [];
    private readonly List<int> _rows = [];
    private readonly Dictionary<string, TagType> _known = [];

    /// <summary>The members one after another, each at a multiple of its alignment.</summary>
    public List<TagMember> Lay(IEnumerable<TagNode> parts, bool isInStructure)
    {
        List<TagMember> members = [];
        int end = 0;
        foreach (var part in parts)
        {
            bool isArray = part.Bounds.Count > 0;
            var type = TypeOf(isArray ? part.Parts[0] : part);

            // A template has no way to say "an array of BOOL, a byte each".
            type = isArray && isInStructure && type.Code == CipTypes.Bool ? type with { Code = CipTypes.SInt } : type;
            members.Add(
                new TagMember(part.Name, type, CipTypes.Aligned(end, isArray ? Math.Max(type.Alignment, 4) : type.Alignment), part.Bounds)
            );
            end = EndOf(members);
            if (end > AdapterFormat.MostTagBytes)
            {
                throw new FormatException($"the tags hold up to {AdapterFormat.MostTagBytes >> 20} MB");
            }
        }

        return members;
    }

    /// <summary>The tags are the members of the last structure.</summary>
    public void WriteTo(SectionWriter words, IReadOnlyList<TagMember> tags)
    {
        _rows.AddRange([0, 0, EndOf(tags), 0, 0, 0]);
        AddRows(tags);
        var packed = _text
            .Chunk(4)
            .Select(bytes => bytes.Select((code, at) => code << (8 * at)).Aggregate((low, high) => low | high))
            .ToList();
        words.Add([packed.Count, .. packed, _known.Count + 1, .. _rows]);
    }

    private static int EndOf(IReadOnlyList<TagMember> members) =>
        members is [.., var last] ? last.Offset + (last.Count * last.Type.Size) : 0;

    /// <summary>A template's definition: a record of each member, the type's name, and the members' names.</summary>
    private static byte[] DefinitionOf(string name, IReadOnlyList<TagMember> members)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        foreach (var member in members)
        {
            bool isArray = member.Bounds.Count > 0;
            writer.Write((ushort)(isArray ? member.Count : 0));
            writer.Write(
                (ushort)((member.Type.Code < 0 ? StructureBit | member.Type.Template : member.Type.Code) | (isArray ? ArrayBit : 0))
            );
            writer.Write(member.Offset);
        }

        writer.Write(
            Encoding.UTF8.GetBytes(string.Concat(members.Select(member => member.Name).Prepend($"{name};n").Select(text => text + '\0')))
        );
        return stream.ToArray();
    }

    private TagType TypeOf(TagNode node)
    {
        if (node.Value is not { } value)
        {
            return StructureOf(node.TypeName, Lay(node.Parts, isInStructure: true));
        }

        if (value.Stored != ScalarType.Text)
        {
            int size = CipTypes.BytesOf(value.Type);
            return new TagType(CipTypes.CodeOf(value.Type), size, size);
        }

        // Clients know the standard STRING without asking, so every one that fits is that.
        int room = Math.Max(value.Declared!.Length!.Value, StandardTextRoom);
        return StructureOf(
            room == StandardTextRoom ? "STRING" : $"STRING{room}",
            [new("LEN", new(CipTypes.DInt, 4, 4), 0, []), new("DATA", new(CipTypes.SInt, 1, 1), AdapterFormat.TextHeadBytes, [(0, room)])],
            room == StandardTextRoom ? StandardText : null
        );
    }

    private TagType StructureOf(string name, List<TagMember> members, int? standard = null)
    {
        string key =
            $"{name}:{string.Join(';', members.Select(member => $"{member.Name} {member.Type.Code} {string.Concat(member.Bounds)}"))}";
        if (_known.TryGetValue(key, out var known))
        {
            return known;
        }

        int own = FirstTemplate + _known.Count;
        int template = standard ?? (own <= LastOwnTemplate ? own : throw new FormatException("the tags have too many kinds of structure"));
        int alignment = Math.Max(members.Max(member => member.Type.Alignment), 4);
        var type = new TagType(~_known.Count, CipTypes.Aligned(EndOf(members), alignment), alignment, template, members);
        byte[] definition = DefinitionOf(name, members);
        _rows.AddRange([
            template,
            standard ?? Crc32.Append(0, definition, 0, definition.Length) & 0xFFFF,
            type.Size,
            .. AddText(definition),
            members.Count,
        ]);
        AddRows(members);
        return _known[key] = type;
    }

    private void AddRows(IReadOnlyList<TagMember> members)
    {
        _rows.Add(members.Count);
        foreach (var member in members.OrderBy(member => member.Name, StringComparer.OrdinalIgnoreCase))
        {
            _rows.AddRange([
                .. AddText(Encoding.UTF8.GetBytes(member.Name)),
                member.Type.Code,
                member.Offset,
                member.IsWritable ? 1 : 0,
                member.Bounds.Count,
            ]);
            var unused = Enumerable.Repeat((Low: 0, Length: 1), AdapterFormat.MostDimensions - member.Bounds.Count);
            _rows.AddRange(member.Bounds.Concat(unused).SelectMany(range => new[] { range.Low, range.Length }));
        }
    }

    private int[] AddText(byte[] bytes)
    {
        _text.AddRange(bytes);
        return [_text.Count - bytes.Length, bytes.Length];
    }
}
