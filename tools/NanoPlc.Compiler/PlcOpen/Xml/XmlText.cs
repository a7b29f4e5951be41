namespace NanoPlc.Compiler;

/// <summary>A run of text, and where it starts in its file. A CDATA section is not escaped.</summary>
internal readonly record struct TextPiece(string Text, int Start, bool IsEscaped)
{
    /// <summary>Where each character starts in the file, and then where the last one ends.</summary>
    public IEnumerable<int> Offsets(SourceFile file)
    {
        int at = Start;
        foreach (char character in Text)
        {
            yield return at;
            bool isEntity = IsEscaped && file.Text[at] == '&';
            at =
                !isEntity ? at + 1
                : char.IsHighSurrogate(character) ? at
                : file.Text.IndexOf(';', at) + 1;
        }

        yield return at;
    }
}

/// <summary>The value of an attribute or an element, which knows where each of its characters stands in the file.</summary>
internal sealed class XmlText(SourceSpan owner, TextPiece[] pieces, XmlEffort? effort)
{
    // Starting a parser takes as long as reading so many characters.
    private const int SetUpCost = 16;

    public string Whole => Pieces is [var only] ? only.Text : string.Concat(pieces.Select(piece => piece.Text));

    public string Value => Whole.Trim();

    public bool IsBlank => Array.TrueForAll(Pieces, piece => string.IsNullOrWhiteSpace(piece.Text));

    /// <summary>In the file, without the blanks around it.</summary>
    public SourceSpan Span
    {
        get
        {
            string whole = Whole;
            return IsBlank ? owner : Locator()(whole.Length - whole.AsSpan().TrimStart().Length, whole.AsSpan().Trim().Length);
        }
    }

    private TextPiece[] Pieces
    {
        get
        {
            // Text is scanned many characters at a time.
            effort?.Search.Spend(pieces.Sum(piece => 1 + (piece.Text.Length / 8)), owner);
            return pieces;
        }
    }

    /// <summary>Its words as Structured Text, each with its place in the XML file.</summary>
    public (List<Token> Tokens, HashSet<int> LineStarts) Lex(DiagnosticBag diagnostics)
    {
        // The copy must not drop a character.
        string text = Whole.Replace('\r', ' ').Replace('\uFEFF', ' ');
        effort?.Code.Spend(text.Length + SetUpCost, owner);
        var copy = SourceFile.OfText(owner.File.Path, owner.File.Name, text);
        var found = new DiagnosticBag();
        List<Token> tokens;
        try
        {
            tokens = new Lexer(new SourceSpan(copy, 0, copy.Text.Length), found).Read();
        }
        catch (CompilationAbandonedException)
        {
            throw diagnostics.Abandon(owner, found.Sorted[^1].Message);
        }

        var locate = Locator();
        foreach (var diagnostic in found.Sorted)
        {
            diagnostics.Add(diagnostic.Problem, locate(diagnostic.Span.Start, diagnostic.Span.Length), diagnostic.Message);
        }

        return (
            [.. tokens.Select(token => token with { Span = locate(token.Span.Start, token.Span.Length) })],
            [
                .. tokens
                    .Zip(tokens.Skip(1))
                    .Where(pair => pair.Second.Span.Line > pair.First.Span.Line)
                    .Select(pair => locate(pair.Second.Span.Start, 0).Start),
            ]
        );
    }

    private Func<int, int, SourceSpan> Locator()
    {
        int count = pieces.Sum(piece => piece.Text.Length);
        effort?.Search.Spend(count, owner);
        var (starts, ends) = (new List<int>(count), new List<int>(count));
        foreach (var piece in pieces)
        {
            int[] offsets = [.. piece.Offsets(owner.File)];
            starts.AddRange(offsets.AsSpan(..^1));
            ends.AddRange(offsets.AsSpan(1));
        }

        return (start, length) =>
            length > 0 ? new SourceSpan(owner.File, starts[start], ends[start + length - 1] - starts[start])
            : start < starts.Count ? new SourceSpan(owner.File, starts[start], 0)
            : new SourceSpan(owner.File, ends is [.., var last] ? last : owner.Start, 0);
    }
}
