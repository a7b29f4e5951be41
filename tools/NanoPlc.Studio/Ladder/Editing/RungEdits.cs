namespace NanoPlc.Studio;

/// <summary>
/// Changes whole rungs of a unit. Each new text is read again, and refused with a <see cref="FormatException"/>
/// unless all the other rungs of the file are still what they were.
/// </summary>
internal sealed class RungEdits(LadderFile file, int unitNumber)
{
    private const string Fuses = "A listing cannot say that: the rung would join the one beside it, or change where its ladder ends.";

    private readonly LadderUnit _unit = file.Obstacle is { } obstacle ? throw new FormatException(obstacle) : file.Units[unitNumber];

    private string Text => file.Text;

    /// <summary>Gives a rung another tree.</summary>
    /// <param name="rung">Of this unit.</param>
    /// <param name="circuit">Blank cells are added where it needs them.</param>
    /// <param name="focus">The cell that the cursor goes to.</param>
    /// <param name="absorbed">The next rung, if its cells are now in this one.</param>
    public LadderEdit Reshape(ListedRung rung, RungPart circuit, Glyph? focus, ListedRung? absorbed = null)
    {
        var last = absorbed ?? rung;
        circuit = Finished(circuit, last.Index + 1);
        string lines = RungWriter.Write(circuit, rung);
        var changed = Changed(
            rung.Start,
            last.End,
            Text[last.End - 1] == '\n' ? lines : lines[..^1],
            rung.Index,
            last.Index - rung.Index + 1,
            1
        );
        return Shaped(changed, rung.Index, circuit, focus);
    }

    public LadderEdit Insert(int index, RungPart circuit, Glyph? focus)
    {
        circuit = Finished(circuit, index);
        return Shaped(Inserted(index, RungWriter.Write(circuit), 1), index, circuit, focus);
    }

    /// <summary>Gives one cell's line another text.</summary>
    public LadderEdit Rewrite(ListedRung rung, Glyph glyph, string line)
    {
        if (!rung.Has(glyph))
        {
            var written = LadderRungs.GlyphOf(LadderLine.Read(line)!)!;
            return Reshape(rung, rung.Circuit.Replace(glyph, written), written);
        }

        var whole = glyph.Source!.Written!.Whole;
        return Shaped(Changed(whole.Start, whole.End, line, rung.Index, 1, 1), rung.Index, rung.Circuit, glyph);
    }

    public LadderFile Comment(ListedRung rung, string text) =>
        text.Trim().ReplaceLineEndings("\n") == string.Join('\n', rung.CommentLines)
            ? file
            : Changed(rung.Top, rung.Start, RungComments.Above(rung, text), 0, 0, 0);

    /// <summary>The text of some rungs with their comments, as the clipboard takes it.</summary>
    public static string Copy(LadderFile file, IEnumerable<ListedRung> rungs) =>
        string.Join('\n', rungs.Select(rung => $"{file.Text[rung.Top..rung.End].TrimEnd()}\n"));

    public LadderEdit Paste(int index, string text)
    {
        text = $"{text.ReplaceLineEndings("\n").Trim('\n').TrimEnd()}\n";
        var pasted = LadderFile.Parse(string.Empty, text, Profile.All[0]);
        if (
            pasted is not { Obstacle: null, SyntaxErrors: [], Units: [{ IsMain: true, Variables: [], Rungs: [_, ..] rungs }] }
            || rungs.Any(rung => rung.Lines.Any(line => line.Mnemonic == null))
        )
        {
            throw new FormatException("The clipboard does not hold rungs. Copy some, or lines such as LD X0 and OUT Y0.");
        }

        return At(Inserted(index, text, rungs.Count), index + rungs.Count - 1);
    }

    public LadderEdit Delete(int first, int count)
    {
        var rungs = _unit.Rungs.Skip(first).Take(count).ToList();
        var (start, end) = (rungs[0].Top, rungs[^1].End);

        // What stands between them is not theirs: declarations, other units, and comments that are set apart.
        string between = string.Concat(
            rungs.Zip(rungs.Skip(1), (above, below) => Text[above.End..below.Top]).Where(gap => !string.IsNullOrWhiteSpace(gap))
        );
        if (!LadderFile.StartsLine(file.Source, start))
        {
            between = $"\n{between}";
        }
        else if (between.Length == 0 && Text.AsSpan(end).StartsWith('\n') && (start == 0 || IsAfterBlankLine(start)))
        {
            end++;
        }
        else if (between.Length == 0 && IsAfterBlankLine(start) && (end == Text.Length || first + count == _unit.Rungs.Count))
        {
            start--;
        }

        var changed = Changed(start, end, between, first, count, 0);
        return At(changed, first == _unit.OpenEnd - count ? LadderCursor.None : first);
    }

    /// <summary>Swaps some rungs with the one above or below them.</summary>
    public LadderEdit Move(int first, int count, bool isUp)
    {
        int top = isUp ? first - 1 : first;
        if (top < 0 || top + count >= _unit.Rungs.Count)
        {
            throw new FormatException($"There is no rung {(isUp ? "above" : "below")} to change places with.");
        }

        var rungs = _unit.Rungs.Skip(top).Take(count + 1).ToList();
        List<ListedRung> moved = isUp ? [.. rungs[1..], rungs[0]] : [rungs[^1], .. rungs[..^1]];
        string text = string.Concat(
            moved.Select(
                (rung, at) =>
                    (LadderFile.StartsLine(file.Source, rungs[at].Top) ? null : "\n")
                    + Text[rung.Top..rung.End].TrimEnd('\n')
                    + (rungs[at].End == Text.Length && Text[^1] != '\n' ? null : "\n")
                    + (at < count ? Text[rungs[at].End..rungs[at + 1].Top] : null)
            )
        );
        var changed = Changed(rungs[0].Top, rungs[^1].End, text, top, count + 1, count + 1);
        return Find(changed)!.Rungs.Skip(top).Zip(moved).All(pair => pair.First.Key == pair.Second.Key)
            ? At(changed, isUp ? top : first + 1)
            : throw new FormatException(Fuses);
    }

    /// <summary>Adds a line of declarations above the unit's rungs.</summary>
    public LadderFile Declare(string section)
    {
        int at = _unit.Rungs is [var first, ..] ? first.Top : _unit.BodyEnd;
        return _unit.Keyword == PouSyntax.Subroutine && _unit.Name.Contains(' ', StringComparison.Ordinal)
            ? throw new FormatException("A subroutine that starts with a label has no variables. Make one with SBR and a name.")
            : Changed(at, at, $"{(LadderFile.StartsLine(file.Source, at) ? null : "\n")}{section}\n", 0, 0, 0);
    }

    public LadderEdit AddSubroutine(string name)
    {
        var changed = Changed(Text.Length, Text.Length, $"{Apart(Text.Length)}SBR {name}\nSRET\n", 0, 0, 0);
        return new LadderEdit(
            changed,
            new LadderCursor(changed.Units.ToList().FindLastIndex(unit => unit.Name == name), LadderCursor.None)
        );
    }

    private RungPart Finished(RungPart circuit, int next)
    {
        circuit = circuit.Completed();

        // Two STL in a row would be one rung.
        bool needsOutput = circuit.InOrder()[^1].IsStep() && _unit.Rungs.ElementAtOrDefault(next)?.Lines[0].Role == Role.Step;
        return needsOutput ? new InSeries([.. circuit.InOrder(), RungTree.BlankCoil()]) : circuit;
    }

    private LadderEdit Shaped(LadderFile changed, int index, RungPart circuit, Glyph? focus)
    {
        var rung = Find(changed)!.Rungs[index];
        List<Glyph> glyphs = [.. circuit.Glyphs()];
        string? objection =
            rung.Circuit is Unshaped unshaped ? $"A listing cannot say that: {unshaped.Reason}."
            : rung.Glyphs.Count != glyphs.Count ? Fuses
            : rung.Glyphs.Any(glyph => glyph.Source!.Is("FOR") || glyph.Source.Is("MC") && !ReferenceEquals(glyph, rung.Glyphs[^1]))
            && rung.Glyphs.Count(glyph => glyph.IsOutput) > 1
                ? "FOR is the only output of its rung, and MC the last."
            : null;
        return objection != null
            ? throw new FormatException(objection)
            : At(changed, index, Math.Max(glyphs.FindIndex(glyph => ReferenceEquals(glyph, focus)), 0));
    }

    private LadderEdit At(LadderFile changed, int rung, int cell = LadderCursor.None) =>
        new(changed, new LadderCursor(changed.Units.ToList().IndexOf(Find(changed)!), rung, cell).Within(changed));

    private LadderUnit? Find(LadderFile changed) =>
        changed.Units.ElementAtOrDefault(unitNumber) is { } same && same.Name == _unit.Name ? same : null;

    private bool IsAfterBlankLine(int offset) => Text.AsSpan(0, offset).EndsWith("\n\n");

    /// <summary>The line ends that leave a blank line before a place.</summary>
    private string Apart(int offset) =>
        offset == 0 || IsAfterBlankLine(offset) ? string.Empty
        : Text[offset - 1] == '\n' ? "\n"
        : "\n\n";

    private LadderFile Inserted(int index, string lines, int count)
    {
        int at =
            index > 0 ? _unit.Rungs[index - 1].End
            : _unit.Rungs is [var first, ..] ? first.Top
            : _unit.BodyEnd;
        bool isFirstOfMany = index == 0 && _unit.Rungs.Count > 0;
        string before =
            index > 0 || (_unit.IsMain && !isFirstOfMany) ? Apart(at)
            : LadderFile.StartsLine(file.Source, at) ? string.Empty
            : "\n";
        return Changed(at, at, $"{before}{lines}{(isFirstOfMany ? "\n" : null)}", index, 0, count);
    }

    /// <summary>The file with a new piece of text, in which so many rungs from an index on have become so many others.</summary>
    private LadderFile Changed(int start, int end, string text, int index, int removed, int added)
    {
        var changed = file.With(start, end, text);
        if (changed.Obstacle != null || changed.SyntaxErrors.Count > file.SyntaxErrors.Count)
        {
            throw new FormatException(
                changed.IsList
                    ? "With that change, the file would be taken for IEC's instruction list. Make it in the text view."
                    : changed.Obstacle
                        ?? Sentence.Of(
                            changed.SyntaxErrors.FirstOrDefault(error => error.Span.Start >= start, changed.SyntaxErrors[0]).Message
                        )
            );
        }

        if (changed.Declarations < file.Declarations)
        {
            throw new FormatException("Variables are declared between the lines of this rung. Move them out of it in the text view first.");
        }

        var unit = Find(changed);
        List<ListedRung> Others(LadderFile all, LadderUnit? own, int count) =>
            [.. all.Rungs.Where(rung => rung.Unit != own || rung.Index < index || rung.Index >= index + count)];
        var (before, after) = (Others(file, _unit, removed), Others(changed, unit, added));
        bool isSound =
            (unit?.Rungs.Count ?? 0) == _unit.Rungs.Count - removed + added
            && before.Count == after.Count
            && before
                .Zip(after)
                .All(pair =>
                    pair.First.Unit.Name == pair.Second.Unit.Name && pair.First.Code.Trim().SequenceEqual(pair.Second.Code.Trim())
                );
        return isSound ? changed : throw new FormatException(Fuses);
    }
}
