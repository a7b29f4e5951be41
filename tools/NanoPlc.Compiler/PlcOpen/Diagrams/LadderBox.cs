namespace NanoPlc.Compiler;

/// <summary>A ladder instruction that IEC lacks, as a short listing that takes its power from a flag and leaves its result there.</summary>
internal sealed class LadderBox(LadderSyntax listing, NestedBody code, NameSyntax power)
{
    public const string Power = "__POWER";

    /// <summary>An operand as IEC would write it.</summary>
    public static string Drawn(string operand) =>
        operand is ['K' or 'k', .. var number] && long.TryParse(number, System.Globalization.CultureInfo.InvariantCulture, out _)
            ? number
            : operand;

    public void Bind(DiagramNode node, Signals signals, ExpressionBinder expressions)
    {
        var flag = expressions.BindTarget(power);
        var arriving = node.Inputs is [{ Wires: not [] } input, ..] ? signals.Power(input) : Constant.True;
        foreach (var other in node.Inputs.Skip(1).Where(pin => pin.Wires.Count > 0))
        {
            expressions.Declarations.Checker.Error(
                Problem.BadDrawing,
                other.Name.Span,
                "a ladder instruction takes its operands by name, and not by wire"
            );
        }

        foreach (var other in node.Outputs.Skip(1).Where(pin => pin.Wires.Count > 0))
        {
            expressions.Declarations.Checker.Error(
                Problem.BadDrawing,
                other.Name.Span,
                "a ladder instruction gives its results to variables only"
            );
            signals.Set(other, ErrorExpr.Instance);
        }

        signals.Emit([new Assign(node.Span, flag, arriving), .. code.Bind(expressions)]);
        node.Outputs.Take(1).ToList().ForEach(output => signals.Set(output, flag));
    }

    /// <summary>Another tool may have changed the drawing, and kept the listing.</summary>
    public void Check(XmlText drawn, DiagnosticBag diagnostics)
    {
        if (!listing.Instructions.SelectMany(instruction => instruction.Operands).Any(operand => Drawn(operand.Text) == Drawn(drawn.Value)))
        {
            diagnostics.Add(
                Problem.BadDrawing,
                drawn.Span,
                $"the instruction on line {listing.Span.Line} has no operand '{drawn.Value}'; change both, or draw the element anew"
            );
        }
    }
}
