using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Makes a line of a listing from what was typed.</summary>
internal static partial class TypedLine
{
    /// <summary>With its mnemonic and elements in capitals, and a '?' for each operand that is missing.</summary>
    /// <exception cref="FormatException">It is not one instruction.</exception>
    public static Instruction Of(string text)
    {
        var line = LadderLine.Read($"{text.Trim()}\nNOP");
        if (
            line == null
            || line.Written!.Whole.End != line.Span.File.Text.Length - "NOP".Length
            || text.Trim().Contains('\n', StringComparison.Ordinal)
        )
        {
            throw new FormatException("Type one instruction, such as LD X0, and close its brackets.");
        }

        if (line.Mnemonic?.Definition is not { } definition)
        {
            throw new FormatException(
                $"'{line.Span.Text}' is not a known instruction{Spelling.Hint(line.Span.Text, Mnemonic.BySpelling.Keys)}"
            );
        }

        if (line.Operands.Count > definition.MostOperands || (line.Is("LBL") && line.Operands is not [{ Text: not OperandReader.Missing }]))
        {
            throw new FormatException(
                $"{line.Name} takes {(definition.MostOperands == 0 ? "no operand" : $"the operands: {definition.Operands}")}."
            );
        }

        string remark = line.Remark is { Length: > 0 } own ? $" {RungComments.Remark(null, own)}" : string.Empty;
        bool isBareLabel = line.Operands is [var only] && only.Start == line.Span.Start;
        var words = line
            .Operands.Select(operand => Operand(operand.Text))
            .Concat(Enumerable.Repeat(OperandReader.Missing, Math.Max(definition.FewestOperands - line.Operands.Count, 0)))
            .Prepend(line.Name.Replace(" ", null, StringComparison.Ordinal));
        return LadderLine.Read((isBareLabel ? Operand(LadderLine.Code(line)) : string.Join(' ', words)) + remark)!;
    }

    /// <summary>The operand, if that is all there is; else null.</summary>
    public static string? LoneOperand(string text) =>
        LadderLine.Read($"OUT {text}") is { Operands: [var only] } && only.Text == text.Trim() ? Operand(only.Text) : null;

    private static string Operand(string word) => Element().IsMatch(word) ? word.ToUpperInvariant() : word;

    [GeneratedRegex(@"^(?:k[1-8])?(?:[xymstcdrzvknp]|s[md]|lm|a[iq])[0-9]+(?:[zvd][0-9]+|\.[0-9a-f]+)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Element();
}
