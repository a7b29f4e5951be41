namespace NanoPlc.Compiler;

/// <summary>The statements that only a TEST has.</summary>
internal abstract class TestStatements
{
    /// <summary>With their pins.</summary>
    public static readonly Dictionary<string, string[]> Statements = new(StringComparer.OrdinalIgnoreCase)
    {
        ["WAIT"] = ["Duration"],
        ["WAIT_SCANS"] = ["Count"],
        ["WAIT_UNTIL"] = ["Condition", "Timeout"],
        ["ASSERT"] = ["Condition"],
        ["ASSERT_EQUAL"] = ["Actual", "Expected"],
        ["ASSERT_NEAR"] = ["Actual", "Expected", "Tolerance"],
    };

    /// <summary>Null if the call is none of them.</summary>
    public abstract IEnumerable<Stmt>? Bind(CallSyntax call, ExpressionBinder expressions);

    /// <summary>What a RETURN does there.</summary>
    public abstract Stmt[] Pass(SourceSpan span);
}
