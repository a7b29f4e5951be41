namespace NanoPlc.Compiler;

/// <summary>
/// Keeps the work on a PLCopen file in proportion to its size. Any number of its elements can refer to one other,
/// which is then searched, parsed and compiled anew for each.
/// </summary>
internal sealed class XmlEffort(SourceFile file, DiagnosticBag diagnostics)
{
    private const string Refusal =
        "the elements of this file refer to the same large ones too often; split it, or put shared code into a POU";

    /// <summary>The elements and characters that have been looked at.</summary>
    public Allowance Search { get; } = new(diagnostics, Limits.XmlSearch + (20L * file.Text.Length), Refusal);

    /// <summary>The characters of code that have been read or repeated.</summary>
    public Allowance Code { get; } = new(diagnostics, Limits.XmlCopies + (2L * file.Text.Length), Refusal);
}
