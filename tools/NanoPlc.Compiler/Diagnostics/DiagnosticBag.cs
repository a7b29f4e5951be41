namespace NanoPlc.Compiler;

/// <summary>Collects diagnostics: one error for a place, as a second is nearly always an echo of the first.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly HashSet<(SourceFile, int, bool)> _places = [];
    private int _warnings;
    private SourceSpan? _pin;

    public int ErrorCount { get; private set; }

    /// <summary>Files that get no warnings: those of libraries, and tests that are not being run.</summary>
    public HashSet<SourceFile> Quiet { get; } = [];

    public IReadOnlyList<Diagnostic> Sorted =>
        [.. _diagnostics.OrderBy(found => found.Span.File.Name, StringComparer.OrdinalIgnoreCase).ThenBy(found => found.Span.Start)];

    /// <exception cref="CompilationAbandonedException">There are too many errors to go on.</exception>
    public void Add(Problem problem, SourceSpan span, string message)
    {
        bool isPinned = _pin != null && span.File != _pin.Value.File;
        span = isPinned ? _pin!.Value : span;
        var diagnostic = new Diagnostic(problem, span, message);
        if (
            (isPinned && !diagnostic.IsError)
            || !_places.Add((span.File, span.Start, diagnostic.IsError))
            || (!diagnostic.IsError && (Quiet.Contains(span.File) || ++_warnings > Limits.Diagnostics))
        )
        {
            return;
        }

        if (diagnostic.IsError && ++ErrorCount > Limits.Diagnostics)
        {
            throw Abandon(span, $"more than {Limits.Diagnostics} errors; the rest is not checked");
        }

        _diagnostics.Add(diagnostic);
    }

    public void Add(Diagnostic diagnostic) => Add(diagnostic.Problem, diagnostic.Span, diagnostic.Message);

    /// <exception cref="CompilationAbandonedException">A file has been misread, so all else that is said of it would mislead.</exception>
    public void CheckEncodings(IEnumerable<SourceFile> files)
    {
        var found = files.Select(file => Diagnostic.OfEncoding(file)).OfType<Diagnostic>().ToList();
        found.ForEach(Add);
        if (found.Exists(diagnostic => diagnostic.IsError))
        {
            throw new CompilationAbandonedException();
        }
    }

    /// <summary>Checks the compiler's own source for a place in the user's, which gets its errors and none of its warnings.</summary>
    public T Pinned<T>(SourceSpan span, Func<T> check)
    {
        var outer = _pin;
        _pin = span;
        T result = check();
        _pin = outer;
        return result;
    }

    /// <summary>Reports a problem with a whole file or folder.</summary>
    public void Add(Problem problem, string path, string message) => Add(problem, SourceSpan.OfPath(path), message);

    /// <summary>Reports a limit past which there is no point in going on. Throw the result.</summary>
    public CompilationAbandonedException Abandon(SourceSpan span, string message)
    {
        ErrorCount++;
        _diagnostics.Add(new Diagnostic(Problem.Limit, span, message));
        return new CompilationAbandonedException();
    }
}

internal sealed class CompilationAbandonedException : Exception;
