namespace NanoPlc.Compiler;

/// <summary>What every project may use. It is handed to the binder, as it is itself made with the binder's help.</summary>
/// <param name="Prelude">The part that is written in Structured Text.</param>
/// <param name="Function">Finds one of the functions that take several types.</param>
/// <param name="FunctionNames">Lists those.</param>
internal sealed record StandardLibrary(
    Lazy<IReadOnlyList<FileSyntax>> Prelude,
    Func<string, StandardFunction?> Function,
    Func<IEnumerable<string>> FunctionNames
)
{
    /// <summary>The prelude's types and their values all start as PLCopen's do, so other names need not load it.</summary>
    public static bool MayDeclare(string name) => name.StartsWith("mc", StringComparison.OrdinalIgnoreCase);
}
