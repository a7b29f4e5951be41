namespace NanoPlc.Studio;

/// <summary>A rung, and where it is written.</summary>
internal sealed class ListedRung
{
    private readonly Rung _rung;
    private readonly SourceFile _file;

    /// <param name="unit">The ladder that has it.</param>
    /// <param name="index">Its place there.</param>
    /// <param name="rung">As the compiler shapes it.</param>
    /// <param name="lines">Without NOP. A rung of IEC's instruction list has none.</param>
    public ListedRung(LadderUnit unit, int index, Rung rung, IReadOnlyList<Instruction> lines)
    {
        (Unit, Index, _rung, Lines, _file) = (unit, index, rung, lines, rung.Span!.Value.File);
        bool isHalfBuilt =
            lines.Count > 0 && (rung.Circuit is Unshaped || !(rung.Circuit.IsOnRail() || lines[0].Role is Role.Load or Role.Step));
        Circuit = isHalfBuilt && Mended(lines) is not Unshaped and var mended ? mended : rung.Circuit;
        Start = LadderFile.WithIndent(_file, lines.Count > 0 ? lines[0].Written!.Whole.Start : rung.Span.Value.Start);
        End = lines.Count > 0 ? lines[^1].Written!.Whole.End : Start;
    }

    public LadderUnit Unit { get; }

    public int Index { get; }

    public IReadOnlyList<Instruction> Lines { get; }

    /// <summary>If it was left without a first contact or an output, this has a blank one, which is not in the text.</summary>
    public RungPart Circuit { get; }

    /// <summary>Its cells, in the order of its lines.</summary>
    public IReadOnlyList<Glyph> Glyphs => field ??= [.. Circuit.Glyphs()];

    public RungGrid Grid => field ??= new RungGrid(Circuit);

    public bool IsInStep => _rung.IsInStep;

    /// <summary>Where its comment starts, or else its first line.</summary>
    public int Top => Comments is [var first, ..] ? LadderFile.WithIndent(_file, first.Start) : Start;

    public int Start { get; }

    public int End { get; }

    public int Line => _file.LineOf(Start);

    public ReadOnlySpan<char> Code => _file.Text.AsSpan(Start, End - Start).TrimEnd();

    /// <summary>Equal for rungs that differ only in comments, spacing and letter case.</summary>
    public string Key =>
        field ??= string.Join(
            '\n',
            Lines.Select(line =>
                string.Join(
                    ' ',
                    line.Operands.Select(word => word.Text is ['\'' or '"', ..] ? word.Text : word.Text.ToUpperInvariant())
                        .Prepend(line.Name)
                )
            )
        );

    /// <summary>The comments straight above it, which go where it goes.</summary>
    public IReadOnlyList<SourceSpan> Comments => field ??= OwnComments();

    public IReadOnlyList<string> CommentLines =>
        field ??= Lines.Count == 0 ? _rung.Heading : [.. Comments.SelectMany(LadderReader.LinesOf)];

    /// <summary>The comments further up and between its lines.</summary>
    public IReadOnlyList<string> Notes
    {
        get
        {
            List<string> notes = [.. _rung.Heading];
            foreach (string line in CommentLines)
            {
                notes.Remove(line);
            }

            return notes;
        }
    }

    public bool HasNotes => _rung.Heading.Count > CommentLines.Count;

    public bool Has(Glyph glyph) => glyph.Source?.Span.File == _file;

    /// <summary>The cell whose line holds a place of the text; -1 if none does.</summary>
    public int CellAt(int offset) =>
        Glyphs
            .ToList()
            .FindIndex(glyph =>
                Has(glyph)
                && glyph.Source!.Written?.Whole is { } whole
                && offset >= LadderFile.WithIndent(_file, whole.Start)
                && offset < whole.End
            );

    public int CellOf(Glyph glyph) => Glyphs.ToList().FindIndex(each => ReferenceEquals(each, glyph));

    private static RungPart Mended(IReadOnlyList<Instruction> lines)
    {
        List<Instruction> all = lines[0].Role is Role.Load or Role.Step ? [] : [RungTree.BlankContact().Source!];
        foreach (var line in lines.Append(null))
        {
            if (line?.Role is null or Role.Read or Role.Pop && all[^1].Role != Role.Output)
            {
                all.Add(RungTree.BlankCoil().Source!);
            }

            all.AddRange(line == null ? [] : [line]);
        }

        return RungShaper.Shape([.. all.Select(LadderRungs.LineOf)]);
    }

    private List<SourceSpan> OwnComments()
    {
        List<SourceSpan> own = [];
        int below = Start;
        foreach (var comment in Lines.Count == 0 ? [] : Lines[0].Written!.Heading.Reverse())
        {
            var between = _file.Text.AsSpan(comment.End, Math.Max(below - comment.End, 0));
            if (!between.IsWhiteSpace() || between.Count('\n') > 1 || !LadderFile.StartsLine(_file, comment.Start))
            {
                break;
            }

            own.Insert(0, comment);
            below = comment.Start;
        }

        return own;
    }
}
