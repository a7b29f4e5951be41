namespace NanoPlc.Studio;

/// <summary>One text of a .il file as units and rungs. It needs no build, and so keeps up with the keyboard.</summary>
internal sealed class LadderFile
{
    private LadderFile(SourceFile source, Profile profile) => (Source, Profile) = (source, profile);

    public SourceFile Source { get; }

    public Profile Profile { get; }

    public string Text => Source.Text;

    public IReadOnlyList<LadderUnit> Units { get; private init; } = [];

    /// <summary>Why it cannot be edited as a ladder; null if it can.</summary>
    public string? Obstacle { get; private init; }

    /// <summary>Whether it is IEC's instruction list, which only a build can draw.</summary>
    public bool IsList { get; private init; }

    /// <summary>Those of its declarations and its units' ends, which no edit may add to.</summary>
    public IReadOnlyList<Diagnostic> SyntaxErrors { get; private init; } = [];

    /// <summary>How many variables it declares.</summary>
    public int Declarations { get; private init; }

    public IEnumerable<ListedRung> Rungs => Units.SelectMany(unit => unit.Rungs);

    public static LadderFile Parse(string name, string text, Profile profile)
    {
        var source = SourceFile.OfText(name, text);
        if (ListDialect.IsIec(source, profile))
        {
            return new LadderFile(source, profile)
            {
                IsList = true,
                Obstacle = "This file is in IEC's instruction list, which is edited as text.",
            };
        }

        var diagnostics = new DiagnosticBag();
        try
        {
            var syntax = new LadderParser(source, diagnostics).File();
            var pous = syntax.Pous;
            bool mayHaveMain = pous.TrueForAll(pou => pou.Keyword.Is(PouSyntax.Subroutine));
            return new LadderFile(source, profile)
            {
                Units = [.. mayHaveMain ? [LadderUnit.EmptyMain(source)] : Array.Empty<LadderUnit>(), .. pous.Select(LadderUnit.Of)],
                Declarations = syntax.Globals.Count + pous.Sum(pou => pou.Variables.Count),
                SyntaxErrors = [.. diagnostics.Sorted.Where(problem => problem.IsError && problem.Problem != Problem.UnknownInstruction)],
                Obstacle = source.Text == text ? null : "This file has characters that only the text view can edit.",
            };
        }
        catch (CompilationAbandonedException)
        {
            var limit = diagnostics.Sorted.First(problem => problem.Problem == Problem.Limit);
            return new LadderFile(source, profile) { Obstacle = $"Line {limit.Span.Line} cannot be drawn: {limit.Message}." };
        }
    }

    /// <summary>A list with the rungs that a build of this very text has found in it, if any.</summary>
    public LadderFile DrawnBy(Compilation build)
    {
        var pous = build.Project?.Model.Files.Find(file => file.File.Name == Source.Name && file.File.Text == Text)?.Pous ?? [];
        var sheets = pous.Count == 0 ? [] : Sheet.Of(build).Where(sheet => sheet.Rungs != null).ToList();
        return new LadderFile(Source, Profile)
        {
            IsList = true,
            Obstacle = Obstacle,
            Units = [.. pous.Join(sheets, pou => pou.Name.Span, sheet => sheet.Span, (pou, sheet) => LadderUnit.OfList(pou, sheet.Rungs!))],
        };
    }

    public LadderFile With(int start, int end, string text) =>
        Parse(Source.Name, string.Concat(Text.AsSpan(0, start), text, Text.AsSpan(end)), Profile);

    /// <summary>Whether there are only blanks between a place and the start of its line.</summary>
    public static bool StartsLine(SourceFile file, int offset) =>
        Indented(file, offset) is var start && (start == 0 || file.Text[start - 1] == '\n');

    /// <summary>The start of a place's line if the place is the first thing in it, and else the place.</summary>
    public static int WithIndent(SourceFile file, int offset) => StartsLine(file, offset) ? Indented(file, offset) : offset;

    private static int Indented(SourceFile file, int offset) => file.Text.AsSpan(0, offset).TrimEnd(" \t").Length;
}
