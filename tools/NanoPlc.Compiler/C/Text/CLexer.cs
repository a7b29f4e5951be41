namespace NanoPlc.Compiler;

/// <summary>Cuts C text into the preprocessor's tokens.</summary>
internal sealed class CLexer
{
    // The longest come first.
    private static readonly string[] Symbols =
    [
        .. "<<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ##".Split(' '),
        .. "()[]{},;=+-*/%&|^~!<>?:.#".Select(symbol => $"{symbol}"),
    ];

    private readonly SourceSpan _source;
    private readonly DiagnosticBag _diagnostics;
    private readonly string _text;

    // Where in the text a backslash and its line end have been taken out.
    private readonly List<int> _splices = [];
    private int _passedSplices;
    private int _at;

    public CLexer(SourceSpan source, DiagnosticBag diagnostics)
    {
        (_source, _diagnostics) = (source, diagnostics);
        string[] pieces = source.Text.Split("\\\n");
        _text = string.Concat(pieces);
        foreach (string piece in pieces[..^1])
        {
            _splices.Add(_splices.LastOrDefault() + piece.Length);
        }
    }

    /// <summary>The tokens of a text that is in no file.</summary>
    public static List<CToken> Of(string text, DiagnosticBag diagnostics)
    {
        var file = SourceFile.OfText(string.Empty, text);
        return new CLexer(new SourceSpan(file, 0, file.Text.Length), diagnostics).Tokens();
    }

    public List<CToken> Tokens()
    {
        List<CToken> tokens = [];
        for (bool startsLine = true; ; startsLine = false)
        {
            int before = _at;
            startsLine |= SkipSpace();
            if (_at == _text.Length)
            {
                return tokens;
            }

            int start = _at;
            var (kind, symbol) = Scan();

            // No longer token is right, and a macro could repeat it a million times.
            int end = Math.Min(_at, start + Limits.NameLength + 1);
            var token = new CToken(kind, symbol ?? _text[start..end], SpanFrom(start))
            {
                StartsLine = startsLine,
                FollowsSpace = start > before,
            };
            tokens.Add(Checked(token, tokens.Count));
        }
    }

    private CToken Checked(CToken token, int count) =>
        count == Limits.CTokens ? throw _diagnostics.Abandon(token.Span, $"a C file has at most {Limits.CTokens} tokens")
        : token is { Kind: CTokenKind.Name or CTokenKind.Number, Text.Length: > Limits.NameLength }
            ? throw _diagnostics.Abandon(token.Span, $"a name or a number has at most {Limits.NameLength} characters")
        : token;

    private char Peek(int ahead = 0) => _at + ahead < _text.Length ? _text[_at + ahead] : '\n';

    private SourceSpan SpanFrom(int start)
    {
        int first = Original(start);
        return new SourceSpan(_source.File, _source.Start + first, Original(_at - 1) + 1 - first);
    }

    private int Original(int offset)
    {
        while (_passedSplices < _splices.Count && _splices[_passedSplices] <= offset)
        {
            _passedSplices++;
        }

        return offset + (2 * _passedSplices);
    }

    /// <summary>Returns whether a line has ended.</summary>
    private bool SkipSpace()
    {
        bool hasEnded = false;
        while (_at < _text.Length)
        {
            if (char.IsWhiteSpace(Peek()))
            {
                hasEnded |= _text[_at++] == '\n';
            }
            else if (Peek() == '/' && Peek(1) == '/')
            {
                _at = _text.IndexOf('\n', _at) is >= 0 and var end ? end : _text.Length;
            }
            else if (Peek() == '/' && Peek(1) == '*')
            {
                int end = _text.IndexOf("*/", _at + 2, StringComparison.Ordinal);
                if (end < 0)
                {
                    _diagnostics.Add(
                        Problem.BadText,
                        new SourceSpan(_source.File, _source.Start + Original(_at), 1),
                        "this comment is not closed"
                    );
                }

                _at = end < 0 ? _text.Length : end + 2;
            }
            else
            {
                break;
            }
        }

        return hasEnded;
    }

    private (CTokenKind Kind, string? Symbol) Scan()
    {
        char first = Peek();
        bool isNumber = char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(Peek(1)));
        if (isNumber || char.IsLetter(first) || first == '_')
        {
            bool IsPartOfNumber() => Peek() == '.' || (Peek() is '+' or '-' && Peek(-1) is 'e' or 'E' or 'p' or 'P');
            while (char.IsLetterOrDigit(Peek()) || Peek() == '_' || (isNumber && IsPartOfNumber()))
            {
                _at++;
            }

            return (isNumber ? CTokenKind.Number : CTokenKind.Name, null);
        }

        if (first is '"' or '\'')
        {
            return (Quoted(first), null);
        }

        foreach (string symbol in Symbols)
        {
            if (symbol[0] == first && _text.AsSpan(_at).StartsWith(symbol))
            {
                _at += symbol.Length;
                return (CTokenKind.Symbol, symbol);
            }
        }

        _at += char.IsSurrogatePair(first, Peek(1)) ? 2 : 1;
        return (CTokenKind.Stray, null);
    }

    private CTokenKind Quoted(char quote)
    {
        for (_at++; Peek() != quote; _at += Peek() == '\\' && Peek(1) != '\n' ? 2 : 1)
        {
            if (Peek() == '\n')
            {
                return CTokenKind.Stray;
            }
        }

        _at++;
        return quote == '"' ? CTokenKind.String : CTokenKind.Character;
    }
}
