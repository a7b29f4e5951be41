namespace NanoPlc.Compiler;

/// <summary>Finds the variables that only show other tools the operands of a <see cref="LadderBox"/>.</summary>
internal static class DrawnOperands
{
    /// <summary>Each variable with its box. A box's first input and first output carry the power.</summary>
    public static Dictionary<XmlTag, XmlTag> In(XmlTag code, Canvas canvas)
    {
        Dictionary<XmlTag, XmlTag> boxes = [];
        foreach (var box in code.All("block").Where(IsBox))
        {
            var wires = box.All("inputVariables", "variable").Skip(1).SelectMany(pin => pin.All("connectionPointIn", "connection"));
            foreach (var variable in wires.Select(canvas.SourceOf).OfType<XmlTag>().Where(source => source.Name == "inVariable"))
            {
                boxes[variable] = box;
            }
        }

        foreach (var variable in code.All("outVariable"))
        {
            if (
                variable.All("connectionPointIn", "connection").ToList() is [var wire]
                && wire["formalParameter"] is { } pin
                && canvas.SourceOf(wire) is { } box
                && IsBox(box)
                && box.All("outputVariables", "variable").Skip(1).Any(output => output["formalParameter"]?.Value == pin.Value)
            )
            {
                boxes[variable] = box;
            }
        }

        return boxes;
    }

    private static bool IsBox(XmlTag tag) => tag.Name == "block" && tag.Added(Additions.Ladder) != null;
}
