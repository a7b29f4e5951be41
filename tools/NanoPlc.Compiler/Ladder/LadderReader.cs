using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Cuts an instruction list into instructions, their operands and their comments.</summary>
internal sealed partial class LadderReader(SourceSpan source, DiagnosticBag diagnostics)
{
    private const int MaxLineLength = 4096;

    private readonly string _text = source.File.Text;
    private List<Match> _heading = [];
    private int _at = source.Start;

    /// <summary>The first word of the next line that has any, or null at the end.</summary>
    public SourceSpan? Peek()
    {
        while (Next() is { } piece)
        {
            if (piece.Groups["word"].Success)
            {
                return SpanOf(piece);
            }

            _heading.AddRange(IsComment(piece) ? [piece] : []);
            _at = piece.Index + piece.Length;
        }

        return null;
    }

    /// <summary>Goes on after text that another parser has read.</summary>
    public void SkipTo(int position) => _at = Math.Max(_at, position);

    /// <summary>Reads the line that <see cref="Peek"/> has found.</summary>
    public Instruction Read()
    {
        List<SourceSpan> words = [];
        Match? remark = null;
        for (int brackets = 0; Next() is { } piece; )
        {
            _at = piece.Index + piece.Length;
            if (piece.Groups["word"].Success)
            {
                words.Add(SpanOf(piece));
            }

            // Named pins may be in brackets, and then on several lines.
            var mark = piece.Groups["piece"].ValueSpan;
            brackets +=
                mark is "(" ? 1
                : mark is ")" ? -1
                : 0;
            remark = IsComment(piece) ? piece : remark;
            if (mark is "\n" && brackets <= 0)
            {
                break;
            }

            if (_at - words[0].Start > MaxLineLength)
            {
                throw diagnostics.Abandon(words[0], $"an instruction has at most {MaxLineLength} characters");
            }
        }

        int start = words[0].Start;
        var instruction = Parse(words) with
        {
            Heading = [.. _heading.SelectMany(comment => CommentOf(comment).Split('\n', StringSplitOptions.TrimEntries))],
            Remark = remark == null ? null : CommentOf(remark),
            Written = new InstructionText(
                source with
                {
                    Start = start,
                    Length = _at - start,
                },
                _heading.ConvertAll(SpanOf),
                remark?.Index < _at ? SpanOf(remark) : null
            ),
        };
        _heading = [];
        return instruction;
    }

    private static bool IsComment(Match piece) => piece.Groups["comment"].Success;

    private static string CommentOf(Match piece) => piece.Groups["comment"].Value.Trim();

    // Commas, brackets and blanks part the words, except within a string or a subscript.
    [GeneratedRegex(
        """
            \G(?:[^\S\n]|[,\uFEFF])*(?<piece>
                (?://|;)(?<comment>[^\n]*)
              | \(\*(?<comment>(?s:.*?))(?:\*\)|(?<open>\z))
              | [()\n]
              | (?<word>:=|=>|(?>'(?:\$.|[^'$\n])*'?|"[^"\n]*"?|\[[^\]\n]*\]?|(?!//|:=|=>)[^\s,;()\uFEFF])+)
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Piece();

    [GeneratedRegex(@"^(?:P[0-9]+:?|\w+:)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    private Match? Next()
    {
        var piece = Piece().Match(_text, _at, source.End - _at);
        if (piece.Groups["open"].Success)
        {
            diagnostics.Add(
                Problem.BadText,
                source with
                {
                    Start = piece.Groups["piece"].Index,
                    Length = 2,
                },
                "this comment is never closed with '*)'"
            );
        }

        return piece.Success ? piece : null;
    }

    private SourceSpan SpanOf(Match piece) => source with { Start = piece.Groups["piece"].Index, Length = piece.Groups["piece"].Length };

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
