using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Makes the rungs of a ladder's listing.</summary>
internal static partial class LadderRungs
{
    public static IReadOnlyList<Rung> Of(LadderSyntax ladder) => RungSplitter.Split([.. ladder.Instructions.Select(LineOf)]);

    /// <summary>What the LD, AND and OR forms of a contact have in common: "", "I", "P", "F", "&gt;=", "D&gt;=" and so on.</summary>
    public static string ContactTitle(Mnemonic mnemonic) =>
        (
            mnemonic.Width == ScalarType.DInt ? "D"
            : mnemonic.Width == ScalarType.Real ? "R"
            : string.Empty
        )
        + Joint().Replace(mnemonic.Definition.Name, string.Empty, 1)
        + mnemonic.Comparison;

    public static RungLine LineOf(Instruction instruction)
    {
        var glyph = GlyphOf(instruction);
        string text = string.Join(' ', instruction.Operands.Select(operand => operand.Text).Prepend(instruction.Name));
        return new RungLine(instruction.Role, instruction.Span, text, glyph)
        {
            Heading = instruction.Heading,
            Remark = instruction.Remark,
            EndsSteps = instruction.Is("RET") || instruction.Is("FEND") || instruction.Is("SRET") || instruction.Role == Role.End,
        };
    }

    public static Glyph? GlyphOf(Instruction instruction)
    {
        if (instruction.Role is Role.JoinAnd or Role.JoinOr or Role.Push or Role.Read or Role.Pop or Role.Nothing)
        {
            return null;
        }

        bool isContact = instruction.Role is Role.Load or Role.And or Role.Or;
        string title =
            isContact ? ContactTitle(instruction.Mnemonic!)
            : instruction.Is("LBL") ? "LBL"
            : instruction.Name;
        var kind = (instruction.Role, instruction.Mnemonic?.Definition.Name, instruction.Operands.Count) switch
        {
            _ when isContact => title switch
            {
                "" => GlyphKind.Contact,
                "I" => GlyphKind.ClosedContact,
                "P" => GlyphKind.RisingContact,
                "F" => GlyphKind.FallingContact,
                _ => GlyphKind.Comparison,
            },
            (Role.Step, _, _) => GlyphKind.StepContact,
            (Role.Invert, "INV", _) => GlyphKind.Invert,
            (Role.Invert, "MEP", _) => GlyphKind.RisingEdge,
            (Role.Invert, "MEF", _) => GlyphKind.FallingEdge,
            (Role.Invert, _, _) => GlyphKind.Function,
            (_, "OUT", 1) => GlyphKind.Coil,
            (_, "SET", 1) => GlyphKind.SetCoil,
            (_, "RST", 1) => GlyphKind.ResetCoil,
            (_, "LBL", _) => GlyphKind.Label,
            _ => GlyphKind.Box,
        };
        return new Glyph(kind, title, OperandsOf(instruction))
        {
            Remark = instruction.Remark,
            Source = instruction,
            IsCall = instruction.Is("CALL"),
        };
    }

    private static List<GlyphOperand> OperandsOf(Instruction instruction)
    {
        var words = instruction.Operands;
        string[] pins = instruction.Is("CALL") ? [] : instruction.Mnemonic?.Definition.Operands.Split(' ') ?? [];
        List<GlyphOperand> operands = [];
        for (int at = 0; at < words.Count; at++)
        {
            if (at + 2 < words.Count && words[at + 1].Text is ":=" or "=>")
            {
                operands.Add(new GlyphOperand(words[at + 2].Text, words[at + 2]) { Pin = words[at].Text, Arrow = words[at + 1].Text });
                at += 2;
            }
            else
            {
                operands.Add(new GlyphOperand(words[at].Text, words[at]) { Pin = pins.ElementAtOrDefault(at)?.Trim('[', ']') });
            }
        }

        return operands;
    }

    [GeneratedRegex("LD|AND|AN(?=I)|OR")]
    private static partial Regex Joint();
}
