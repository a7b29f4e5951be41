namespace NanoPlc.Studio;

/// <summary>A file's main ladder, or one of its subroutines, programs, functions or blocks.</summary>
internal sealed class LadderUnit
{
    private LadderUnit(string name, string keyword, IReadOnlyList<VariableSyntax> variables) =>
        (Name, Keyword, Variables) = (name, keyword, variables);

    /// <summary>The compiler's. That of a main ladder is the file's, and a label's starts with the file's.</summary>
    public string Name { get; }

    public string Keyword { get; }

    public IReadOnlyList<VariableSyntax> Variables { get; }

    public IReadOnlyList<ListedRung> Rungs { get; private set; } = [];

    /// <summary>Where in the text a first rung would go.</summary>
    public int BodyEnd { get; private init; }

    public bool IsMain => Keyword == PouSyntax.Ladder;

    public bool IsBlock => Keyword == "FUNCTION_BLOCK";

    public bool IsProgram => IsMain || Keyword == "PROGRAM";

    /// <summary>Where a further rung goes: before the FEND and END that close it.</summary>
    public int OpenEnd =>
        Rungs.Count - Rungs.Reverse().TakeWhile(rung => rung.Lines is [var only] && (only.Is("FEND") || only.Is("END"))).Count();

    public RungControls Controls => field ??= new RungControls(this);

    public static LadderUnit EmptyMain(SourceFile file) => new(file.Name, PouSyntax.Ladder, []) { BodyEnd = file.Text.Length };

    public static LadderUnit Of(PouSyntax pou)
    {
        var file = pou.Span.File;
        var ladder = (LadderSyntax)pou.Body[0];
        int closer = file.Text.AsSpan(0, pou.Span.End).LastIndexOfAny(" \t\n") + 1;
        var unit = new LadderUnit(pou.Name.Text, pou.Keyword.Text, pou.Variables)
        {
            BodyEnd = pou.Keyword.Is(PouSyntax.Ladder) ? file.Text.Length : BeforeStepNumber(file, closer),
        };
        var rungs = LadderRungs.Of(ladder);
        Instruction[] lines = [.. ladder.Instructions.Where(line => line.Role != Role.Nothing)];
        List<ListedRung> listed = new(rungs.Count);
        for (int first = 0, next = 0; listed.Count < rungs.Count; first = next)
        {
            int end = rungs.ElementAtOrDefault(listed.Count + 1)?.Span!.Value.Start ?? int.MaxValue;
            while (next < lines.Length && lines[next].Span.Start < end)
            {
                next++;
            }

            listed.Add(new ListedRung(unit, listed.Count, rungs[listed.Count], lines[first..next]));
        }

        unit.Rungs = listed;
        return unit;
    }

    public static LadderUnit OfList(PouSyntax pou, IReadOnlyList<Rung> rungs)
    {
        var unit = new LadderUnit(pou.Name.Text, pou.Keyword.Text, pou.Variables);
        unit.Rungs = [.. rungs.Select((rung, index) => new ListedRung(unit, index, rung, []))];
        return unit;
    }

    private static int BeforeStepNumber(SourceFile file, int word)
    {
        int number = file.Text.AsSpan(0, word).TrimEnd(" \t0123456789").Length;
        return LadderFile.StartsLine(file, number) ? number : word;
    }
}
