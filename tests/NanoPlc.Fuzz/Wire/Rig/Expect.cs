using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace NanoPlc.Fuzz;

internal static class Expect
{
    [StackTraceHidden]
    public static void That(bool holds, [CallerArgumentExpression(nameof(holds))] string what = "")
    {
        if (!holds)
        {
            throw Findings.Fault(what, "this does not hold");
        }
    }

    [StackTraceHidden]
    public static void Bytes(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual)
    {
        if (!expected.SequenceEqual(actual))
        {
            throw Findings.Fault($"the answer {Convert.ToHexString(expected)}", $"it is {Convert.ToHexString(actual)}");
        }
    }
}
