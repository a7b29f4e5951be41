using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

internal static partial class LadderConstant
{
    /// <summary>Null for anything but a literal.</summary>
    public static PlcValue? Of(string operand)
    {
        string? literal = OperandReader.LiteralOf(operand) ?? (LiteralStart().IsMatch(operand) ? operand : null);
        try
        {
            return literal == null ? null : Literal.Parse(literal);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(?:[-+0-9']|\w+#|(?:TRUE|FALSE)\z)", RegexOptions.IgnoreCase)]
    private static partial Regex LiteralStart();
}
