namespace NanoPlc.Studio;

/// <summary>Writes the contacts and blocks that are wired to a transition as a formula.</summary>
internal sealed class WiredFormula
{
    private int _room = 40;

    public WiredFormula(DiagramNode coil) => Text = Arriving(coil.Inputs[0], isPart: false);

    public string Text { get; }

    public List<ExpressionSyntax> Operands { get; } = [];

    private static string Modified(string text, Modifier modifier) =>
        modifier switch
        {
            { Edge: { } edge } => $"{(edge == EdgeKind.Rising ? "rising" : "falling")}({text})",
            { IsNegated: true } => text.Contains(' ', StringComparison.Ordinal) ? $"NOT ({text})" : $"NOT {text}",
            _ => text,
        };

    private string Arriving(DiagramPin input, bool isPart)
    {
        string any = input.Wires.Count == 0 ? "???" : string.Join(" OR ", input.Wires.Select(Leaving));
        return isPart && input.Wires.Count > 1 ? $"({any})" : any;
    }

    private string Leaving(DiagramPin output)
    {
        var node = output.Node;
        string text = node switch
        {
            _ when --_room < 0 => "…",
            { Kind: NodeKind.Rail } => "TRUE",
            { Kind: NodeKind.Contact, Inputs: [{ Wires: [{ Node.Kind: NodeKind.Rail }] }] } => Modified(
                Operand(node.Operand),
                node.Modifier
            ),
            { Kind: NodeKind.Contact } => $"{Arriving(node.Inputs[0], isPart: true)} AND {Modified(Operand(node.Operand), node.Modifier)}",
            { Kind: NodeKind.Coil } => Arriving(node.Inputs[0], isPart: true),
            { Kind: NodeKind.Block, Operand: { } instance } => Operand(new MemberSyntax(instance, output.Name)),
            { Kind: NodeKind.Block } => Call(node)
                + (output.Name.IsWord("ENO") || node.Outputs.Count(pin => !pin.Name.IsWord("ENO")) > 1 ? $".{output.Name.Text}" : null),
            _ => Operand(node.Operand),
        };
        return Modified(text, output.Modifier);
    }

    private string Call(DiagramNode function)
    {
        var inputs = function.Inputs.Where(pin => pin.Wires.Count > 0);
        return $"{function.Name.Text}({string.Join(", ", inputs.Select(pin => (pin.Name.IsWord("EN") ? "EN := " : null) + Modified(Arriving(pin, isPart: false), pin.Modifier)))})";
    }

    private string Operand(ExpressionSyntax? operand)
    {
        Operands.AddRange(operand is null or LiteralSyntax ? [] : [operand]);
        return operand is BinarySyntax ? $"({Lettering.Of(operand)})" : Lettering.Of(operand);
    }
}
