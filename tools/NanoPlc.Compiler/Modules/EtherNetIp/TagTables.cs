using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Writes the tags' types, and the runs that tie their bytes to the program's cells.</summary>
internal sealed class TagTables(TagTree tree, ModuleContext context)
{
    private readonly List<Run> _runs = [];

    /// <exception cref="FormatException">They are too large.</exception>
    public void WriteTo(SectionWriter words)
    {
        var types = new TagTypes();
        var tags = types.Lay(tree.Tags, isInStructure: false);
        Place(tree.Tags, tags, 0);
        types.WriteTo(words, [.. tags.Zip(tree.Tags, (tag, node) => tag with { IsWritable = node.Values.Any(tree.IsWritable) })]);
        words.Add(_runs.Count);
        foreach (var run in _runs)
        {
            var first = run.First;
            bool isText = first.Stored == ScalarType.Text;
            words.Add(run.Offset, run.Size, run.Count, run.Stride);
            words.AddFlag(tree.IsWritable(first));
            words.AddFlag(!isText && CipTypes.IsSigned(first.Type));
            words.AddFlag(isText);
            if (isText)
            {
                words.Add(first.Declared!.Length!.Value);
                words.AddFlag(first.InRegisters);
                words.AddCell(CellOf(first));
            }
            else
            {
                MappedValue.Of(first).WriteTo(words, context);
            }
        }
    }

    private static string VariableOf(Location value) => value.Name.Split('[')[0];

    private int CellOf(Location value) => context.CellOf(value.Space, value.Index);

    private void Place(List<TagNode> nodes, IReadOnlyList<TagMember> members, int start)
    {
        foreach (var (node, member) in nodes.Zip(members))
        {
            Run? run = null;
            foreach (var (index, element) in (node.Bounds.Count > 0 ? node.Parts : [node]).Index())
            {
                int offset = start + member.Offset + (index * member.Type.Size);
                if (element.Value is not { } value)
                {
                    Place(element.Parts, member.Type.Members!, offset);
                }
                else if (run == null || !Extend(run, value))
                {
                    _runs.Add(run = new Run(value, offset, member.Type.Size));
                }
            }
        }
    }

    // Only within one array: an online change moves variables apart, and may change nothing but cells.
    private bool Extend(Run run, Location value)
    {
        var first = run.First;
        int distance = CellOf(value) - CellOf(first);
        int stride = run.Count == 1 ? distance : run.Stride;
        bool follows =
            (value with { Name = first.Name, Index = first.Index }) == first
            && value.Index - first.Index == distance
            && stride > 0
            && distance == stride * run.Count
            && tree.IsWritable(value) == tree.IsWritable(first)
            && (value.Space >= Space.Elements || VariableOf(value) == VariableOf(first));
        if (follows)
        {
            (run.Stride, run.Count) = (stride, run.Count + 1);
        }

        return follows;
    }

    private sealed record Run(Location First, int Offset, int Size)
    {
        public int Count { get; set; } = 1;

        public int Stride { get; set; }
    }
}
