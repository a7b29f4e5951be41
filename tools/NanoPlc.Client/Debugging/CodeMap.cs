namespace NanoPlc.Client;

/// <summary>An image's instructions, the lines that they come from, and where each can lead.</summary>
internal sealed class CodeMap
{
    private readonly ImageFile _image;
    private readonly int[] _code;
    private readonly int _scanEntry;

    public CodeMap(ImageFile image)
    {
        _image = image;
        _code = image.Words(SectionKind.Code);
        _scanEntry = image.Words(SectionKind.Routines)[image.Words(SectionKind.Scan)[0]];
    }

    private IEnumerable<int> Instructions
    {
        get
        {
            for (int word = 0; word < _code.Length; word = After(word))
            {
                yield return word;
            }
        }
    }

    /// <summary>The lines of a file that have code.</summary>
    public SortedSet<int> LinesOf(string path) =>
        [.. Instructions.Select(LineOf).Where(line => line?.Path == path).Select(line => line!.Value.Line)];

    /// <summary>Where a line is entered. A ladder's coil has code for either state of its rung, and so two such places.</summary>
    public List<int> EntriesOf(string path, int line)
    {
        List<int> entries = [];
        HashSet<int> reached = [];
        foreach (int word in Instructions)
        {
            if (!reached.Contains(word) && LineOf(word) == (path, line))
            {
                entries.Add(word);
                reached.Add(word);
            }

            reached.UnionWith(reached.Contains(word) ? Followers(word).Where(next => next > word) : []);
        }

        return entries;
    }

    /// <summary>The first instructions of other lines that the program can come to.</summary>
    /// <param name="stack">Where it has paused, then where its calls return to. Empty between scans.</param>
    /// <param name="entersCalls">Whether lines of what this line calls count.</param>
    public List<int> NextStops(IReadOnlyList<int> stack, bool entersCalls)
    {
        if (stack.Except(Instructions).Any())
        {
            throw new PlcException("the PLC has paused at a place that its program does not have");
        }

        var from = stack.Count == 0 ? null : LineOf(stack[0]);
        HashSet<int> stops = [];

        // The depth counts the returns made. Below 0 it is in a call, and at the stack's height in the next scan.
        HashSet<(int Word, int Depth)> seen = [];
        Stack<(int Word, int Depth)> waiting = new([(stack.Count == 0 ? _scanEntry : stack[0], 0)]);
        while (waiting.TryPop(out var place))
        {
            var (word, depth) = place;
            var line = LineOf(word);
            if (!seen.Add(place))
            {
                continue;
            }

            if (line != null && (line != from || depth != 0))
            {
                stops.Add(word);
                continue;
            }

            Followers(word).ToList().ForEach(next => waiting.Push((next, depth)));
            if ((Op)_code[word] == Op.Call && (entersCalls || line == null) && !IsStandard(_code[word + 1]))
            {
                waiting.Push((_code[word + 1], -1));
            }
            else if ((Op)_code[word] == Op.Return && depth >= 0 && depth < stack.Count)
            {
                waiting.Push((depth + 1 < stack.Count ? stack[depth + 1] : _scanEntry, depth + 1));
            }
        }

        return [.. stops];
    }

    private static bool IsGenerated(string path) => path.StartsWith('(');

    private bool IsStandard(int routine) => _image.Positions.Find(routine) is var (path, _, _) && IsGenerated(path);

    // The Return at a routine's end is put down to its name, where nobody wants to stop.
    private (string Path, int Line)? LineOf(int word) =>
        _image.Positions.Find(word) is var (path, line, _)
        && !IsGenerated(path)
        && (Op)_code[word] is not (Op.Return or Op.Jump or Op.Offer)
            ? (path, line)
            : null;

    private int After(int word) => word + 1 + Opcode.Of((Op)_code[word]).Operands.Length;

    private IEnumerable<int> Followers(int word)
    {
        var opcode = Opcode.Of((Op)_code[word]);
        var targets = Enumerable
            .Range(0, opcode.Operands.Length)
            .Where(operand => opcode.KindOf(operand) is OperandKind.Forward or OperandKind.Backward)
            .Select(operand => _code[word + 1 + operand]);
        return opcode.Op is Op.Return or Op.Jump or Op.Loop ? targets : targets.Append(After(word));
    }
}
