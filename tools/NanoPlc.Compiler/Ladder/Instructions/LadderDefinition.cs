namespace NanoPlc.Compiler;

/// <summary>What an instruction does to the rung.</summary>
internal enum Role
{
    Load,
    And,
    Or,
    JoinAnd,
    JoinOr,
    Push,
    Read,
    Pop,

    /// <summary>Changes the result so far: INV, MEP and MEF.</summary>
    Invert,
    Output,

    /// <summary>STL: a contact at the rail, which feeds the rungs up to the next one. Several in a row are in series.</summary>
    Step,

    /// <summary>Stands between rungs, straight on the rail: a label, RET, MCR, NEXT, FEND or SRET.</summary>
    Rail,

    /// <summary>FOR: on the rail, unless contacts before it have driven nothing yet.</summary>
    Repeat,
    Nothing,
    End,
}

/// <summary>Which part of the compiler knows an instruction.</summary>
internal enum Family
{
    Contacts,
    Coils,
    Timers,
    Counters,
    FastIo,
    Pulses,
    Words,
    Flow,
    Calls,
    Applied,
}

/// <summary>A name of an instruction, and the type of the values that it then takes.</summary>
internal sealed record Form(string Name, ScalarType Width);

/// <summary>The one declaration of a ladder instruction. Operands in brackets may be left out.</summary>
internal sealed record LadderDefinition(string Name, Role Role, string Operands, string Help)
{
    public Family Family { get; init; }

    public IReadOnlyList<Form> Forms { get; init; } = [new(Name, ScalarType.Int)];

    /// <summary>Whether each form may end in P, and then acts once for each rising edge.</summary>
    public bool HasPulse { get; init; }

    /// <summary>Whether it keeps a bit from scan to scan, even without P.</summary>
    public bool Remembers { get; init; }

    public Macro? Macro { get; init; }

    public int MostOperands => Operands.EndsWith("...]", StringComparison.Ordinal) ? int.MaxValue : Named;

    public int FewestOperands => Named - Operands.Count(c => c == '[');

    private int Named { get; } = Operands.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;
}
