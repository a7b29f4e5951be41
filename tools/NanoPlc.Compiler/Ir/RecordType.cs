namespace NanoPlc.Compiler;

/// <summary>A structure, or the variables of a function block.</summary>
internal class RecordType(string name, IReadOnlyList<Variable> members, Footprint footprint)
    : CompositeType(name, [.. members.Where(member => member.Kind != VariableKind.Reference).Select(member => member.Type)])
{
    private readonly Dictionary<string, Variable> _byName = members.ToDictionary(member => member.Name, StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<Variable> Members { get; } = members;

    public Footprint Footprint => footprint;

    /// <summary>Other spellings of members.</summary>
    public IReadOnlyDictionary<string, string>? Aliases { get; init; }

    /// <summary>What <see cref="Layout"/> has worked out.</summary>
    public Dictionary<Layout, Layout.Arrangement> Arrangements { get; } = [];

    public Variable? Find(string member) => _byName.GetValueOrDefault(Aliases?.GetValueOrDefault(member.ToUpperInvariant()) ?? member);
}

/// <summary>A function block: one with a routine, or a standard one with an opcode.</summary>
internal sealed class BlockType(string name, IReadOnlyList<Variable> members, Footprint footprint) : RecordType(name, members, footprint)
{
    public Routine? Body { get; init; }

    public Op Op { get; init; }
}
