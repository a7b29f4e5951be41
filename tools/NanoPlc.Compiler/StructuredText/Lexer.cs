using System.Globalization;
using System.Text;

namespace NanoPlc.Compiler;

/// <summary>Cuts Structured Text into tokens.</summary>
internal sealed class Lexer(SourceSpan source, DiagnosticBag diagnostics)
{
    private const int CharactersPerToken = 3;

    public static readonly HashSet<string> Keywords = new(
        """
        PROGRAM END_PROGRAM FUNCTION END_FUNCTION FUNCTION_BLOCK END_FUNCTION_BLOCK END_TEST
        END_TYPE END_STRUCT END_CONFIGURATION END_RESOURCE
        VAR VAR_INPUT VAR_OUTPUT VAR_IN_OUT VAR_TEMP VAR_STAT VAR_GLOBAL VAR_EXTERNAL END_VAR CONSTANT RETAIN NON_RETAIN PERSISTENT AT ARRAY OF
        IF THEN ELSIF ELSE END_IF CASE END_CASE FOR TO BY DO END_FOR WHILE END_WHILE REPEAT UNTIL END_REPEAT EXIT CONTINUE RETURN
        NOT MOD AND AND_THEN XOR OR OR_ELSE
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] Symbols = [":=", "=>", "<=", ">=", "<>", "..", "**", .. "+-*/=<>&()[],;:.^".Select(c => c.ToString())];

    // Habits from other languages. Each is reported and then read as what it means, so that nothing else goes wrong.
    private static readonly Dictionary<string, string> Slips = new(StringComparer.OrdinalIgnoreCase)
    {
        ["=="] = "=",
        ["!="] = "<>",
        ["&&"] = "AND",
        ["||"] = "OR",
    };

    private readonly string _text = source.File.Text;
    private readonly List<Token> _tokens = new(source.Length / CharactersPerToken);

    // A text repeats few words many times, and its tokens outlive the lexer.
    private readonly HashSet<string> _words = new(StringComparer.Ordinal);
    private int _at = source.Start;

    public List<Token> Read()
    {
        for (SkipBlanks(); _at < source.End; SkipBlanks())
        {
            int start = _at;
            char first = Peek();
            if (_tokens.Count == Limits.Tokens)
            {
                throw diagnostics.Abandon(From(start), $"a text has at most {Limits.Tokens} tokens; split it");
            }

            if (char.IsLetter(first) || first == '_')
            {
                ReadWord(start);
            }
            else if (char.IsAsciiDigit(first))
            {
                ReadNumber(start);
            }
            else if (first == '%')
            {
                ReadAddress(start);
            }
            else if (first is '\'' or '"')
            {
                ReadString(start, first);
            }
            else if (first is '=' or '!' or '&' or '|' && Slips.TryGetValue($"{first}{Peek(1)}", out string? meant))
            {
                _at += 2;
                AddMeant(meant, From(start));
            }
            else if (SymbolHere() is { } symbol)
            {
                _at += symbol.Length;
                _tokens.Add(new Token(TokenKind.Symbol, symbol, From(start)));
            }
            else
            {
                Skip(c => c == first || char.IsSurrogate(c));
                var whole = Rune.TryGetRuneAt(_text, start, out var rune) ? rune : Rune.ReplacementChar;
                diagnostics.Add(Problem.BadText, From(start), $"the character '{whole}' (U+{whole.Value:X4}) does not belong here");
            }
        }

        _tokens.Add(
            new Token(TokenKind.End, string.Empty, new SourceSpan(source.File, _tokens.Count == 0 ? source.Start : _tokens[^1].Span.End, 0))
        );
        return _tokens;
    }

    private static bool IsWordPart(char c) =>
        char.IsLetterOrDigit(c) || c == '_' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private char Peek(int ahead = 0) => _at + ahead < source.End ? _text[_at + ahead] : '\n';

    private bool StartsHere(string text) => Peek() == text[0] && (text.Length == 1 || Peek(1) == text[1]);

    private string? SymbolHere()
    {
        foreach (string symbol in Symbols)
        {
            if (StartsHere(symbol))
            {
                return symbol;
            }
        }

        return null;
    }

    private SourceSpan From(int start) => new(source.File, start, _at - start);

    private string TextFrom(int start)
    {
        var text = _text.AsSpan(start.._at);
        if (!_words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? word))
        {
            _words.Add(word = text.ToString());
        }

        return word;
    }

    private void Add(TokenKind kind, int start) => _tokens.Add(new Token(kind, TextFrom(start), From(start)));

    private void AddMeant(string meant, SourceSpan span)
    {
        diagnostics.Add(Problem.Syntax, span, $"write '{meant}' for '{span.Text}'");
        _tokens.Add(new Token(char.IsLetter(meant[0]) ? TokenKind.Keyword : TokenKind.Symbol, meant, span));
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (_at < source.End && belongs(_text[_at]))
        {
            _at++;
        }
    }

    private void SkipBlanks()
    {
        while (true)
        {
            Skip(c => char.IsWhiteSpace(c) || c == '\uFEFF');
            if (StartsHere("//"))
            {
                Skip(c => c != '\n');
            }
            else if (StartsHere("(*"))
            {
                SkipComment("(*", "*)");
            }
            else if (StartsHere("/*"))
            {
                SkipComment("/*", "*/");
            }
            else if (StartsHere("{"))
            {
                SkipComment("{", "}");
            }
            else
            {
                return;
            }
        }
    }

    private void SkipComment(string open, string close)
    {
        int start = _at;
        int depth = 0;
        do
        {
            int change =
                StartsHere(open) ? 1
                : StartsHere(close) ? -1
                : 0;
            depth += change;
            _at += change == 0 ? 1 : open.Length;
        } while (depth > 0 && _at < source.End);

        if (depth > 0)
        {
            diagnostics.Add(
                Problem.BadText,
                new SourceSpan(source.File, start, open.Length),
                $"this comment is never closed with '{close}' (comments nest)"
            );
        }
    }

    private void ReadWord(int start)
    {
        Skip(IsWordPart);
        if (Peek() == '#')
        {
            ReadTypedLiteral(start);
            return;
        }

        if (_at - start > Limits.NameLength)
        {
            diagnostics.Add(Problem.Limit, From(start), $"a name has at most {Limits.NameLength} characters");
        }

        string word = TextFrom(start);
        if (Keywords.TryGetValue(word.Equals("ELSEIF", StringComparison.OrdinalIgnoreCase) ? "ELSIF" : word, out string? keyword))
        {
            if (
                _tokens is [.., { Kind: TokenKind.Name } end]
                && end.Text.Equals("END", StringComparison.OrdinalIgnoreCase)
                && Keywords.Contains($"END_{keyword}")
                && _text.AsSpan(end.Span.End..start).Trim(" \t").IsEmpty
            )
            {
                _tokens.RemoveAt(_tokens.Count - 1);
                AddMeant($"END_{keyword}", From(end.Span.Start));
            }
            else
            {
                _tokens.Add(new Token(TokenKind.Keyword, keyword, From(start)));
            }
        }
        else if (
            word.StartsWith("END", StringComparison.OrdinalIgnoreCase)
            && word.ToUpperInvariant() is "ENDIF" or "ENDFOR" or "ENDWHILE" or "ENDCASE" or "ENDREPEAT"
        )
        {
            AddMeant(word.ToUpperInvariant().Insert(3, "_"), From(start));
        }
        else
        {
            bool isTruth =
                word.Equals("TRUE", StringComparison.OrdinalIgnoreCase) || word.Equals("FALSE", StringComparison.OrdinalIgnoreCase);
            _tokens.Add(new Token(isTruth ? TokenKind.Literal : TokenKind.Name, word, From(start)));
        }
    }

    private void ReadTypedLiteral(int start)
    {
        var type = Literal.TypeOfPrefix(_text[start.._at++]);
        if (Peek() is '\'' or '"')
        {
            ReadString(start, Peek());
        }
        else if (type is { IsTemporal: true } && type != ScalarType.Time && char.IsAsciiDigit(Peek()))
        {
            // A minus after the last part of a date is an operator.
            for (
                int dashes =
                    type == ScalarType.TimeOfDay ? 0
                    : type == ScalarType.Date ? 2
                    : 3;
                IsWordPart(Peek()) || (char.IsAsciiDigit(Peek(1)) && (Peek() is ':' or '.' || (Peek() == '-' && dashes-- > 0)));

            )
            {
                _at++;
            }

            Add(TokenKind.Literal, start);
        }
        else
        {
            _at += Peek() is '-' or '+' ? 1 : 0;
            ReadNumber(start);
        }
    }

    // Takes all that could belong to the literal, so that a malformed one is reported whole.
    private void ReadNumber(int start)
    {
        bool isBitNumber = _tokens.Count > 0 && _tokens[^1].Is(".");
        bool isBased = false;
        while (true)
        {
            char next = Peek();
            isBased |= next == '#';
            bool isFraction = next == '.' && !isBitNumber && char.IsAsciiDigit(Peek(1));
            bool isExponentSign =
                next is '+' or '-'
                && !isBased
                && _text[_at - 1] is 'e' or 'E'
                && char.IsAsciiDigit(_text[_at - 2])
                && char.IsAsciiDigit(Peek(1));
            if (!IsWordPart(next) && next != '#' && !isFraction && !isExponentSign)
            {
                break;
            }

            _at++;
        }

        Add(TokenKind.Literal, start);
    }

    private void ReadAddress(int start)
    {
        _at++;
        Skip(IsWordPart);
        bool isWord = _text[start.._at].Skip(2).Any(letter => char.ToUpperInvariant(letter) is 'B' or 'W' or 'D' or 'L');
        if (!isWord && Peek() == '.' && char.IsAsciiDigit(Peek(1)))
        {
            Skip(c => c == '.' || char.IsAsciiDigit(c));
        }

        Add(TokenKind.Address, start);
    }

    private void ReadString(int start, char quote)
    {
        for (_at++; Peek() != quote && Peek() != '\n'; _at++)
        {
            if (Peek() == '$' && Peek(1) != '\n')
            {
                _at++;
            }
        }

        if (Peek() == quote)
        {
            _at++;
        }
        else
        {
            diagnostics.Add(Problem.BadText, From(start), "this string is not closed on its line");
        }

        Add(TokenKind.String, start);
    }
}
