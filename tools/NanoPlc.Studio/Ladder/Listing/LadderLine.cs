using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Reads one instruction, and changes a part of its text. Each change gives the whole line, with all else as it was.</summary>
internal static partial class LadderLine
{
    /// <summary>The first instruction of a text; null if it has only comments.</summary>
    /// <exception cref="FormatException">It is too long, or a comment is left open.</exception>
    public static Instruction? Read(string text)
    {
        var file = SourceFile.OfText(string.Empty, text);
        var diagnostics = new DiagnosticBag();
        var reader = new LadderReader(new SourceSpan(file, 0, file.Text.Length), diagnostics);
        Instruction? line = null;
        try
        {
            line = reader.Peek() == null ? null : reader.Read();
        }
        catch (CompilationAbandonedException)
        {
            // The diagnostics say which limit it was.
        }

        return diagnostics.Sorted.FirstOrDefault(problem => problem.Problem != Problem.UnknownInstruction) is { } error
            ? throw new FormatException(Sentence.Of(error.Message))
            : line;
    }

    /// <summary>Its mnemonic and operands on one line.</summary>
    public static string Code(Instruction line) =>
        line.Span.File.Text[line.Span.Start..CodeEnd(line)] is var code
        && (code.Contains('\n', StringComparison.Ordinal) || HasInnerComment(line))
            ? string.Join(' ', Words(line).Select(word => word.Text))
            : code;

    /// <summary>With another form of its mnemonic, in the same letter case.</summary>
    public static string Respelt(Instruction line, string word) =>
        line.Is("LBL") || line.Mnemonic == null || Mnemonic.BySpelling.GetValueOrDefault(word) is not { } wanted || line.Mnemonic == wanted
            ? line.Written!.Whole.Text
            : Spliced(line, line.Span.Start, line.Span.End, line.Span.Text.Any(char.IsUpper) ? word : word.ToLowerInvariant());

    /// <summary>As another instruction. Its step number and comments stay, and its remark unless the other has one.</summary>
    /// <exception cref="FormatException">Comments between its words would have no place.</exception>
    public static string Retyped(Instruction line, Instruction other)
    {
        string text = HasInnerComment(line) ? WordForWord(line, other) : Spliced(line, line.Span.Start, CodeEnd(line), Code(other));
        return other.Remark == null ? text : WithRemark(Read(text)!, other.Remark);
    }

    public static string WithOperand(Instruction line, SourceSpan operand, string text) =>
        Checked(line, Spliced(line, operand.Start, operand.End, text), 0);

    public static string WithFurther(Instruction line, IReadOnlyList<string> words)
    {
        int end = line.Operands is [.., var last] ? last.End : line.Span.End;
        return Checked(line, Spliced(line, end, end, $" {string.Join(' ', words)}"), words.Count);
    }

    /// <summary>Without an operand, and its pin's name if it has one.</summary>
    public static string Without(Instruction line, GlyphOperand operand)
    {
        int count = operand.Arrow == null ? 1 : 3;
        int start = line.Operands[line.Operands.ToList().IndexOf(operand.Span!.Value) - count + 1].Start;
        int gap = line.Span.File.Text.AsSpan(0, start).TrimEnd(" \t,#").Length;
        return Checked(line, Spliced(line, gap, operand.Span.Value.End, string.Empty), -count);
    }

    public static string WithRemark(Instruction line, string text)
    {
        var (whole, _, old) = line.Written!;
        int end = whole.Start + whole.Text.TrimEnd().Length;
        return (old, string.IsNullOrWhiteSpace(text)) switch
        {
            (null, true) => whole.Text,
            (null, false) => Spliced(line, end, end, $" {RungComments.Remark(null, text)}"),
            ({ } remark, true) => Spliced(
                line,
                whole.File.Text.AsSpan(0, remark.Start).TrimEnd(" \t").Length,
                remark.End,
                remark.End < end ? " " : string.Empty
            ),
            ({ } remark, false) => text.Trim() == line.Remark
                ? whole.Text
                : Spliced(line, remark.Start, remark.End, RungComments.Remark(remark, text)),
        };
    }

    private static List<SourceSpan> Words(Instruction line) => [line.Span, .. line.Operands];

    /// <summary>What stands between each word and the next.</summary>
    private static IEnumerable<string> Gaps(Instruction line) =>
        Words(line).Zip(line.Operands, (word, next) => word.File.Text[Math.Min(word.End, next.Start)..next.Start]);

    private static bool HasInnerComment(Instruction line) => Gaps(line).Any(gap => gap.AsSpan().ContainsAny(";/*"));

    private static string WordForWord(Instruction line, Instruction other) =>
        line.Operands.Count == other.Operands.Count
            ? Spliced(
                line,
                line.Span.Start,
                line.Operands[^1].End,
                other.Span.Text + string.Concat(Gaps(line).Zip(other.Operands, (gap, word) => gap + word.Text))
            )
            : throw new FormatException("That would lose the comments between the operands. Edit the pins one by one, or the text.");

    private static string Checked(Instruction line, string text, int moreWords) =>
        Read(text) is { } changed
        && changed.Mnemonic == line.Mnemonic
        && changed.Operands.Count == line.Operands.Count + moreWords
        && changed.Remark == line.Remark
            ? text
            : throw new FormatException("An operand is one constant, element or variable.");

    private static int CodeEnd(Instruction line)
    {
        int end = line.Operands is [.., var last] ? last.End : line.Span.End;
        return Math.Min(end + Closers().Match(line.Span.File.Text, end).Length, line.Written!.Whole.End);
    }

    private static string Spliced(Instruction line, int start, int end, string text)
    {
        var whole = line.Written!.Whole;
        return string.Concat(whole.File.Text.AsSpan(whole.Start..start), text, whole.File.Text.AsSpan(end..whole.End));
    }

    [GeneratedRegex(@"\G(?::|(?:\s*\))*)")]
    private static partial Regex Closers();
}
