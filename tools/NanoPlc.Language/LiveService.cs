namespace NanoPlc.Language;

/// <summary>Tells which values of a running PLC its sources speak of. Places are those of <see cref="LanguageService"/>.</summary>
/// <param name="compilation">Of the PLC's sources.</param>
/// <param name="online">Of its image.</param>
internal sealed class LiveService(Compilation compilation, OnlineNames online)
{
    private readonly ProjectIndex _index = ProjectIndex.Of(compilation);

    /// <summary>The programs and function blocks of a file.</summary>
    public IReadOnlyList<Unit> Units(string name) =>
        _index.Ask(name, names => _index.PousOf(names.Words.Syntax).Where(pou => pou.IsProgram || pou.IsBlock).Select(UnitOf).ToList())
        ?? [];

    /// <summary>The values that some lines show, counted from 1. A unit's own variables are those of the instance that is chosen.</summary>
    public IReadOnlyList<LiveName> LiveNames(string name, int firstLine, int lastLine, Func<Unit, string?> instanceOf) =>
        _index.Ask(name, names => Namer(names, instanceOf).Between(firstLine, lastLine)) ?? [];

    /// <summary>The name in the PLC of the instance that the statement at a place calls, or null.</summary>
    public LiveName? CalledAt(string name, int offset, Func<Unit, string?> instanceOf) =>
        _index.Ask(name, names => Namer(names, instanceOf).CalledAt(offset));

    private LiveNamer Namer(NameFinder names, Func<Unit, string?> instanceOf) => new(names, online, pou => instanceOf(UnitOf(pou)));

    private Unit UnitOf(Pou pou) =>
        new(
            pou.Syntax.Name.Text,
            pou.Syntax.Span,
            pou.IsBlock
                ? online.InstancesOf(pou.Syntax.Name.Text)
                : [.. _index.Programs.All.Where(program => program.Pou == pou).Select(program => program.Name)]
        );
}
