namespace NanoPlc.Language;

/// <summary>
/// Answers an editor's questions about a project, with the compiler's own parsers and declarations. A place is a file's name
/// in the project and an offset in its text, which has plain line ends. Any thread may ask.
/// </summary>
internal sealed class LanguageService
{
    private readonly ProjectIndex _index;

    private LanguageService(ProjectIndex index) => _index = index;

    /// <param name="compilation">It may have errors.</param>
    /// <param name="earlier">Serves on if the compiler has given up, as it does at a limit or a missing library.</param>
    public static LanguageService Of(Compilation compilation, LanguageService? earlier = null) =>
        compilation.Project == null && earlier != null ? earlier : new(ProjectIndex.Of(compilation));

    /// <summary>The project with a newer text of one file. Only that is parsed, so no keystroke waits for a compilation.</summary>
    public LanguageService With(string name, string text) =>
        _index.Find(name)?.File.Text == text ? this : new(DeepStack.Run(() => _index.With(name, text)) ?? _index.Without(name));

    public Suggestions Complete(string name, int offset) =>
        Probe(name, offset, (names, at) => new Completer(names, at).Suggest()) ?? new(offset, []);

    public Signature? SignatureAt(string name, int offset) => Probe(name, offset, Signatures.Around);

    public Explanation? Explain(string name, int offset) =>
        AtSymbol(name, offset, (names, at, symbol) => Explanations.Of(symbol, names.Words[at].Span, names.Symbols));

    /// <summary>Null for what the compiler itself declares.</summary>
    public SourceSpan? Definition(string name, int offset) => AtSymbol(name, offset, (_, _, symbol) => symbol)?.UsersPlace;

    /// <summary>In the order of the files. The uses of an element include those of the names that stand for it, and the reverse.</summary>
    public IReadOnlyList<SourceSpan> References(string name, int offset, bool withDeclaration = true) =>
        AtSymbol(name, offset, (_, _, symbol) => ReferenceFinder.Find(_index, symbol, withDeclaration)) ?? [];

    public IReadOnlyList<OutlineItem> Outline(string name) => _index.Ask(name, names => new Outliner(names.Words).Items()) ?? [];

    private T? AtSymbol<T>(string name, int offset, Func<NameFinder, int, Symbol, T> answer)
        where T : class =>
        _index.Ask(name, names =>
            names.Words.IndexAt(offset) is var at && names.SymbolAt(at) is { } symbol ? answer(names, at, symbol) : null
        );

    // Letters at the cursor make "timer." and "x : " whole, so the parser itself says what kind of place it is.
    private T? Probe<T>(string name, int offset, Func<NameFinder, int, T?> answer)
        where T : class =>
        _index.Find(name)?.File.Text is { } text && FileWords.IsCode(name) && offset >= 0 && offset <= text.Length
            ? DeepStack.Run(() => answer(_index.With(name, text.Insert(offset, Completer.Probe)).NamesOf(name)!, offset))
            : null;
}
