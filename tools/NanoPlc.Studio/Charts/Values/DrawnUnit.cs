using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>The program, block or function that a drawing belongs to.</summary>
internal sealed class DrawnUnit(PouSyntax syntax)
{
    public string Name => syntax.Name.Text;

    public bool IsProgram => syntax.Keyword.Is("PROGRAM");

    public bool IsBlock => syntax.Keyword.Is("FUNCTION_BLOCK");

    /// <summary>For each name that hides a global, the variable of an instance that the body reads under it.</summary>
    public Dictionary<string, string> Locals { get; } =
        syntax
            .Variables.Concat(syntax.Body.OfType<BodySyntax>().SelectMany(body => body.Variables))
            .Where(variable => !variable.Section.Is("VAR_EXTERNAL"))
            .Select(variable =>
                (Name: variable.Name.Text, Stored: variable.Edge == null ? variable.Name.Text : $"__{variable.Name.Text}_EDGE.Q")
            )
            .Concat(syntax.Result == null ? [] : [(Name: syntax.Name.Text, Stored: syntax.Name.Text)])
            .DistinctBy(pair => pair.Name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(pair => pair.Name, pair => pair.Stored, StringComparer.OrdinalIgnoreCase);

    /// <summary>The names by which a PLC knows its instances. A function has none, and a program that another one calls has become a block.</summary>
    public IReadOnlyList<string> InstancesIn(LiveService plc) =>
        plc.Units(syntax.Span.File.Name).FirstOrDefault(unit => unit.Name == Name || unit.Name == $"{Name}__PROGRAM")?.Instances ?? [];
}
