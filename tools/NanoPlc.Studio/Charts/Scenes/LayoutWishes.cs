namespace NanoPlc.Studio;

/// <summary>What changes the layout of a drawing.</summary>
/// <param name="ShowsValues">Whether there is room for values.</param>
/// <param name="Names">Tells which operands have one; without it, all do.</param>
/// <param name="Arranges">Whether a diagram is laid out from its wires even if the file has places for it.</param>
internal sealed record LayoutWishes(bool ShowsValues = false, UnitValues? Names = null, bool Arranges = false)
{
    public bool HasValue(ExpressionSyntax operand) => ShowsValues && Names?.MayRead(operand) != false;
}
