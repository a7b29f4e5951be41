namespace NanoPlc.Compiler;

/// <summary>Puts the places at which a task may break in between one routine's lines, and into each of its loops.</summary>
internal sealed class SafePoints(CodeBuffer code)
{
    private const int WordsBetween = 128;

    // The safe point itself, and the instruction that goes back.
    private const int LoopWords = 7;

    private (SourceFile? File, int Line) _line;
    private SourceSpan? _call;

    public bool IsAllowed { get; set; }

    /// <summary>The code's weight at the last one.</summary>
    public long Last { get; set; } = code.Weight;

    /// <summary>The statements of one line are one instruction of a ladder, or one call, and stay together.</summary>
    public void Before(Stmt statement)
    {
        if (!IsAllowed)
        {
            return;
        }

        // An ENO on a later line of a call is read from the function's own cell, which whatever broke in could overwrite.
        var span = statement.Span;
        bool endsCall =
            statement is Assign && _call is { } call && call.File == span.File && span.Start >= call.Start && span.End <= call.End;
        _call =
            statement is Evaluate or Invoke or Hold ? span
            : endsCall ? _call
            : null;

        var line = (span.File, span.Line);
        if (!endsCall && line != _line && code.Weight - Last >= WordsBetween)
        {
            Offer(Last);
            Last = code.Weight;
        }

        _line = line;
    }

    public void InLoop(long start)
    {
        if (IsAllowed)
        {
            Offer(start - LoopWords);
        }
    }

    private void Offer(long since) => code.Emit(Op.Offer, (int)Math.Clamp(code.Weight - since, 1, int.MaxValue / 2));
}
