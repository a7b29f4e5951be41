using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>
/// Lists values as the firmware stores them: under a hash of their name and type. Stored data depends on the text that is
/// hashed, so that must never change; docs/retention.md gives it.
/// </summary>
internal sealed class NamedRows(MemoryPlan memory)
{
    private const int EntryWords = 4;
    private const int FileWords = 6;

    private readonly List<(long Key, int First, int Count, int Space, int Index)> _rows = [];
    private readonly Dictionary<DataType, string> _signatures = [];

    /// <summary>The runs of cells, which are the entries of a snapshot, and the cells in them.</summary>
    public (int Runs, int Cells) Size { get; private set; }

    /// <summary>Whether a timer or a TIME is among the values.</summary>
    public bool HoldsTime { get; private set; }

    /// <summary>Each name, with the hash of its type.</summary>
    public OrderedDictionary<string, long> Keys { get; } = [];

    public int FileBytes => (FileWords + (Size.Runs * EntryWords) + Size.Cells) * sizeof(int);

    /// <summary>What a board needs for a stable copy, a snapshot, and the tables of both.</summary>
    public int MemoryWords => (2 * Size.Cells) + (Size.Runs * (EntryWords + 11));

    public IEnumerable<int> Words =>
        _rows
            .OrderBy(row => (row.Space, row.Index))
            .SelectMany(row => new[] { (int)row.Key, (int)(row.Key >> 32), row.First, row.Count, row.Space, row.Index });

    /// <summary>Whether all or part of a variable is retained by its own declaration or its type's.</summary>
    public static bool Retains(Variable variable, bool byDefault) =>
        CanKeep(variable) && ((variable.IsRetained ?? byDefault) || MentionsRetention(variable.Type));

    public void Add(string name, Variable variable, bool byDefault) => Add(name, variable, memory.AddressOf(variable), byDefault);

    public void AddWhole(string name, Variable variable) => Add(name, variable.Declared, memory.AddressOf(variable), isRetained: true);

    public void Add(IEnumerable<ElementRun> elements)
    {
        foreach (var run in ElementRanges.Joined(elements))
        {
            var (area, first) = (run.First.Area, run.First.Index);
            _rows.Add(
                (Hash($"%{area.Prefix}{(area.IsValue ? ":V" : string.Empty)}"), first, run.Count, Space.Elements + area.Number, first)
            );
            var used = memory
                .Elements.Keys.Where(element => element.Area == area && element.Index >= first && element.Index < first + run.Count)
                .ToList();
            Size = (Size.Runs + ElementRanges.Joined(used.Select(element => new ElementRun(element, 1))).Count, Size.Cells + used.Count);
        }
    }

    // A pointer's address means nothing in another image, and its flag is what gives it its initial one.
    private static bool CanKeep(Variable variable) =>
        variable is { IsReadOnly: false, IsTemporary: false, Kind: not VariableKind.Reference, Type: not PointerType }
        && !SymbolTable.IsPointerFlag(variable.Name);

    private static bool MentionsRetention(DataType type) => Any(type, member => member.IsRetained != null);

    private static bool Any(DataType type, Func<Variable, bool> holds) =>
        type.Plain() switch
        {
            ArrayType array => Any(array.Element, holds),
            RecordType record => record.Members.Any(member =>
                holds(member) || (member.Kind != VariableKind.Reference && Any(member.Type, holds))
            ),
            _ => false,
        };

    private static DataType Leaf(DataType type) => type.Plain() is ArrayType array ? Leaf(array.Element) : type.Plain();

    private static long Hash(string text) =>
        BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToUpperInvariant())));

    private static string Bounds(IEnumerable<Dimension> dimensions) =>
        string.Join(',', dimensions.Select(range => $"{range.Low}..{range.High}"));

    private void Add(string name, Variable variable, int address, bool byDefault)
    {
        if (Retains(variable, byDefault))
        {
            Add(name, variable.Declared, address, variable.IsRetained ?? byDefault);
        }
    }

    private void Add(string name, DataType type, int address, bool isRetained)
    {
        switch (type.Plain())
        {
            case ArrayType array when Leaf(array) is PointerType:
                break;
            case ArrayType array when isRetained && !Any(array, member => member.IsRetained == false || Leaf(member.Type) is PointerType):
                // By position, so that an array which grows or shrinks keeps the elements that it still has.
                int rowCells = array.Count / (int)array.Dimensions[0].Count * array.Stride;
                string inner = string.Concat(array.Dimensions.Skip(1).Select(range => $",{Bounds([range])}"));
                Put(name, $"ARRAY[*{inner}] OF {Signature(array.Element)}", array, unchecked(array.Dimensions[0].Low * rowCells), address);
                break;
            case ArrayType array:
                for (int i = 0; i < array.Count; i++)
                {
                    Add($"{name}[{Subscripts(array, i)}]", array.Element, address + (i * array.Stride), isRetained);
                }

                break;
            case RecordType record and not BlockType { Body: null }:
                foreach (var member in record.Members)
                {
                    Add($"{name}.{member.Name}", member, address + member.Offset, isRetained);
                }

                break;
            default:
                Put(name, Signature(type), type, 0, address);
                break;
        }
    }

    private static string Subscripts(ArrayType array, int position)
    {
        List<long> subscripts = [];
        foreach (var range in array.Dimensions.Reverse())
        {
            subscripts.Insert(0, range.Low + (position % range.Count));
            position /= (int)range.Count;
        }

        return string.Join(',', subscripts);
    }

    private void Put(string name, string signature, DataType type, int first, int address)
    {
        long key = Hash($"{name}:{signature}");
        Keys[name] = key;
        HoldsTime |= Leaf(type) == ScalarType.Time || Any(type, member => Leaf(member.Type) == ScalarType.Time);
        var size = Footprint.Of(type);
        foreach (var (space, count) in new[] { (Space.Ints, size.Ints), (Space.Reals, size.Reals) }.Where(bank => bank.Item2 > 0))
        {
            _rows.Add((space == Space.Ints ? key : ~key, first, count, space, address));
            Size = (Size.Runs + 1, Size.Cells + count);
        }
    }

    private string Signature(DataType type)
    {
        if (!_signatures.TryGetValue(type, out string? signature))
        {
            _signatures[type] = signature =
                type.Plain() switch
                {
                    ArrayType array => $"ARRAY[{Bounds(array.Dimensions)}] OF {Signature(array.Element)}",
                    BlockType { Body: null } block => block.Name,
                    RecordType record =>
                        $"{Hash(string.Join(';', record.Members.Select(member => $"{member.Name}@{member.Offset}:{(member.Kind == VariableKind.Reference ? "&" : Signature(member.Declared))}"))):X16}",
                    StringType text => $"STRING[{text.Room}]",
                    var plain => plain.Name,
                }
                + (
                    type.Enumeration() is { } names
                        ? $"({string.Join(',', names.Values.Select(pair => $"{pair.Key}={pair.Value}"))})"
                        : string.Empty
                )
                + (type.Range() is var (low, high) ? $"({low}..{high})" : string.Empty);
        }

        return signature;
    }
}
