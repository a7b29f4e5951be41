using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Cuts an instruction list into instructions, their operands and their comments.</summary>
internal sealed partial class LadderReader(SourceSpan source, DiagnosticBag diagnostics)
{
    private const int MaxLineLength = 4096;

    private readonly string _text = source.File.Text;
    private List<SourceSpan> _heading = [];
    private int _at = source.Start;
    private int _lines;

    /// <summary>The first word of the next line that has any, or null at the end.</summary>
    public SourceSpan? Peek()
    {
        while (Next() is { } piece)
        {
            if (IsWord(piece))
            {
                return piece;
            }

            if (IsComment(piece))
            {
                _heading.Add(piece);
            }

            _at = piece.End;
        }

        return null;
    }

    /// <summary>Goes on after text that another parser has read.</summary>
    public void SkipTo(int position) => _at = Math.Max(_at, position);

    /// <summary>Reads the line that <see cref="Peek"/> has found.</summary>
    public Instruction Read()
    {
        List<SourceSpan> words = [];
        SourceSpan? remark = null;
        for (int brackets = 0; Next() is { } piece;)
        {
            bool followsComma = _text.AsSpan(_at, piece.Start - _at).Contains(',');
            _at = piece.End;
            if (IsWord(piece))
            {
                words.Add(piece);
            }

            // Named pins may be in brackets, and then on several lines.
            brackets +=
                TextOf(piece) is "(" ? 1
                : TextOf(piece) is ")" ? -1
                : 0;
            remark = IsComment(piece) ? piece : remark;
            if (TextOf(piece) is "\n" && brackets <= 0 && !(followsComma && OperandsFollow()))
            {
                break;
            }

            if (_at - words[0].Start > MaxLineLength)
            {
                throw diagnostics.Abandon(words[0], $"an instruction has at most {MaxLineLength} characters");
            }
        }

        var first = words[0];
        if (++_lines > Limits.LadderLines)
        {
            throw diagnostics.Abandon(first, $"a file has at most {Limits.LadderLines} ladder instructions; split it");
        }

        var instruction = Parse(words) with
        {
            Heading = _heading.Count == 0 ? [] : [.. _heading.SelectMany(LinesOf)],
            Remark = remark is { } comment ? WithoutMarks(comment) : null,
            Written = new InstructionText(first with { Length = _at - first.Start }, _heading, remark?.Start < _at ? remark : null),
        };
        _heading = [];
        return instruction;
    }

    public static string[] LinesOf(SourceSpan comment) => WithoutMarks(comment).Split('\n', StringSplitOptions.TrimEntries);

    private static string WithoutMarks(SourceSpan comment) =>
        (
            comment.Text switch
            {
                [';', .. var rest] => rest,
                ['(', '*', .. var rest, '*', ')'] => rest,
                var text => text[2..],
            }
        ).Trim();

    private static ReadOnlySpan<char> TextOf(SourceSpan piece) => piece.File.Text.AsSpan(piece.Start, piece.Length);

    private static bool IsComment(SourceSpan piece) => TextOf(piece) is [';', ..] or ['/', '/', ..] or ['(', '*', ..];

    private static bool IsWord(SourceSpan piece) => !IsComment(piece) && TextOf(piece) is not ("(" or ")" or "\n");

    // A comment, a bracket, a line end or a word. Commas, brackets and blanks part the words, except within a string or a subscript.
    [GeneratedRegex(
        """
            \A(?:
                (?://|;)[^\n]*
              | \(\*(?s:.*?)(?:\*\)|\z)
              | [()\n]
              | :=|=>|(?>'(?:\$.|[^'$\n])*'?|"[^"\n]*"?|\[[^\]\n]*\]?|(?!//|:=|=>)[^\s,;()\uFEFF])+
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Piece();

    [GeneratedRegex(@"^(?:P[0-9]+:?|\w+:)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    // A listing that was saved from a spreadsheet has commas at the ends of whole lines too.
    private bool OperandsFollow()
    {
        int start = _at;
        List<string> words = [];
        for (; words.Count < 2 && Next() is { } piece && IsWord(piece); _at = piece.End)
        {
            words.Add(piece.Text);
        }

        _at = start;
        string? first = words is [var step, var second] && step.All(char.IsAsciiDigit) ? second : words.FirstOrDefault();
        return words is [_, ":=" or "=>"]
            || (
                first != null
                && !Mnemonic.BySpelling.ContainsKey(first)
                && !Label().IsMatch(first)
                && !Lexer.Keywords.Contains(first)
                && !first.Equals(PouSyntax.Subroutine, StringComparison.OrdinalIgnoreCase)
            );
    }

    // An editor reads the whole file after each change, so this allocates nothing.
    private SourceSpan? Next()
    {
        int start = _at;
        while (start < source.End && _text[start] != '\n' && (char.IsWhiteSpace(_text[start]) || _text[start] is ',' or '\uFEFF'))
        {
            start++;
        }

        var matches = Piece().EnumerateMatches(_text.AsSpan(start, Math.Max(source.End - start, 0)));
        if (!matches.MoveNext())
        {
            return null;
        }

        var piece = new SourceSpan(source.File, start, matches.Current.Length);
        if (TextOf(piece) is ['(', '*', .. var rest] && !rest.EndsWith("*)"))
        {
            diagnostics.Add(Problem.BadText, piece with { Length = 2 }, "this comment is never closed with '*)'");
        }

        return piece;
    }

    private Instruction Parse(List<SourceSpan> words)
    {
        // Printed listings put a step number first.
        if (words.Count > 1 && words[0].Text.All(char.IsAsciiDigit))
        {
            words.RemoveAt(0);
        }

        if (Label().IsMatch(words[0].Text))
        {
            _at = words.Count > 1 ? words[1].Start : _at;
            var label = words[0] with { Length = words[0].Text.TrimEnd(':').Length };
            return new Instruction(label, Mnemonic.BySpelling["LBL"], [label]);
        }

        int first = words.Count > 1 && Comparisons.Has(words[1].Text) ? 2 : 1;
        var span = words[0].To(words[first - 1]);
        string name = string.Concat(words[..first].Select(word => word.Text));
        var mnemonic = Mnemonic.BySpelling.GetValueOrDefault(name);
        if (mnemonic == null)
        {
            diagnostics.Add(
                Problem.UnknownInstruction,
                span,
                $"'{name}' is not a known instruction{Spelling.Hint(name, Mnemonic.BySpelling.Keys)}"
            );
        }

        // The TS600 manual marks a subroutine's variables with '#', and a blank may follow it.
        return new Instruction(
            span,
            mnemonic,
            [
                .. words[first..]
                    .Where(word => word.Text != "#")
                    .Select(word => word.Text is ['#', ..] ? word with { Start = word.Start + 1, Length = word.Length - 1 } : word),
            ]
        );
    }
}
