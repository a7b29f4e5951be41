namespace NanoPlc.Compiler;

/// <summary>One line of a ladder. An unknown mnemonic is null, and has been reported. A label is its own operand.</summary>
internal sealed record Instruction(SourceSpan Span, Mnemonic? Mnemonic, IReadOnlyList<SourceSpan> Operands)
{
    public Role Role => Mnemonic?.Definition.Role ?? Role.Output;

    public string Name => Span.Text.ToUpperInvariant();

    /// <summary>Whether it is this instruction, in any form or spelling.</summary>
    public bool Is(string definition) => Mnemonic?.Definition.Name == definition;

    /// <summary>Whether it may keep a bit from scan to scan.</summary>
    public bool Remembers => Mnemonic is { IsPulse: true } or { Definition.Remembers: true } || (Is("OUT") && Operands.Count == 2);

    /// <summary>The comments on the lines of their own before it.</summary>
    public IReadOnlyList<string> Heading { get; init; } = [];

    /// <summary>The comment on its line.</summary>
    public string? Remark { get; init; }

    /// <summary>Where all this is written, for an editor.</summary>
    public InstructionText? Written { get; init; }
}

/// <summary>The places of an instruction's text. Those of comments include their marks.</summary>
/// <param name="Whole">From its step number to the end of its line, with the line end.</param>
/// <param name="Heading">The comments since the instruction before.</param>
/// <param name="Remark">The comment on its line.</param>
internal sealed record InstructionText(SourceSpan Whole, IReadOnlyList<SourceSpan> Heading, SourceSpan? Remark);
