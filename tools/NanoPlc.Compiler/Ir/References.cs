namespace NanoPlc.Compiler;

[Flags]
internal enum Access
{
    Read = 1,
    Write = 2,
    Both = Read | Write,
}

/// <summary>One place in a source that names a variable, elements, or a variable that lies on elements.</summary>
internal sealed record Reference(SourceSpan Span, Routine Routine, Variable? Variable, ElementRun? Elements, Access Access = Access.Read)
{
    /// <summary>Whether an index or a count decides at run time which elements, from the first one on, are meant.</summary>
    public bool IsOpen { get; init; }
}

/// <summary>Who reads and who writes what. A later note on a place refines an earlier one.</summary>
internal sealed class References
{
    private readonly Dictionary<(SourceFile, int), Reference> _byPlace = [];

    public IEnumerable<Reference> All => _byPlace.Values;

    public Reference? At(SourceSpan span) => _byPlace.GetValueOrDefault((span.File, span.Start));

    public void Add(Reference reference) => _byPlace[(reference.Span.File, reference.Span.Start)] = reference;

    public void Mark(SourceSpan span, Access access)
    {
        if (At(span) is { } known)
        {
            Add(known with { Access = access });
        }
    }
}
