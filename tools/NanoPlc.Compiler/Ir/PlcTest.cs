namespace NanoPlc.Compiler;

/// <summary>A TEST in an image that is made for testing. Write its number to <see cref="Selector"/> before the first scan.</summary>
/// <param name="Name">As the user wrote it.</param>
/// <param name="Span">Where it starts.</param>
/// <param name="Program">The name under which its variables are found.</param>
/// <param name="Checks">Its assertions.</param>
public sealed record PlcTest(string Name, SourceSpan Span, string Program, IReadOnlyList<PlcCheck> Checks)
{
    /// <summary>The global that takes the test's place in the list.</summary>
    public const string Selector = "__test";

    /// <summary>The global that is 0 while the test runs, then <see cref="Passed"/> or the number, from 1, of the check that failed.</summary>
    public const string Outcome = "__outcome";

    /// <summary>The global that counts the scans of the test.</summary>
    public const string Scans = "__scans";

    public const int Passed = -1;
}

/// <summary>An assertion.</summary>
/// <param name="Span">The statement.</param>
/// <param name="Message">What to say if it fails.</param>
/// <param name="Values">What to call each of its operands, and the variable that keeps it then.</param>
public sealed record PlcCheck(SourceSpan Span, string Message, IReadOnlyList<(string Label, string Variable)> Values);
