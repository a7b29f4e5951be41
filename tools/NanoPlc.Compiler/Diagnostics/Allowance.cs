namespace NanoPlc.Compiler;

/// <summary>A limit on a sum, for work that a short source could otherwise multiply until time or memory runs out.</summary>
internal sealed class Allowance(DiagnosticBag diagnostics, long most, string refusal)
{
    public long Spent { get; private set; }

    /// <exception cref="CompilationAbandonedException">The sum is past the limit.</exception>
    public void Spend(long amount, SourceSpan span)
    {
        if ((Spent += amount) > most)
        {
            throw diagnostics.Abandon(span, refusal);
        }
    }
}
