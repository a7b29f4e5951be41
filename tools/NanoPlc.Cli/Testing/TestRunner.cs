using System.Diagnostics;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>How a test went.</summary>
/// <param name="Test">The test.</param>
/// <param name="Scans">How many scans it ran.</param>
/// <param name="Took">The real time that they took.</param>
/// <param name="Failure">Null if it passed.</param>
/// <param name="Events">What the PLC logged without a fault.</param>
internal sealed record TestResult(PlcTest Test, long Scans, TimeSpan Took, TestFailure? Failure, IReadOnlyList<string> Events);

/// <summary>The heading names the place and the cause. The details are the source line and the values.</summary>
internal sealed record TestFailure(string Heading, IReadOnlyList<string> Details);

/// <summary>Runs each test on a PLC of its own, fresh from power-up, on the virtual clock.</summary>
internal sealed class TestRunner(byte[] image, bool hasTasks, string folder, int mostScans)
{
    // Once a test has ended its scans do nothing, so there is no need to ask after each. But tasks and interrupts go on.
    private const int ScansPerLook = 200;

    public TestResult Run(PlcTest test, int number)
    {
        var watch = Stopwatch.StartNew();
        using var plc = new VirtualPlc(image);
        var program = plc.Program;
        PlcValue Read(string name) => program.Read([program.Names.ResolveValue(name)]).Values.Single();
        program.Write([Assignment.Parse($"{PlcTest.Selector}={number}", program.Names)]);

        bool isRunning = true;
        int scansPerLook = hasTasks ? 1 : ScansPerLook;
        for (long scan = 0; scan < mostScans && isRunning && (scan % scansPerLook != 0 || Read(PlcTest.Outcome).Number == 0); scan++)
        {
            isRunning = plc.Scan() == PlcState.Run;
        }

        var (outcome, scans) = (Read(PlcTest.Outcome).Bits, Read(PlcTest.Scans).Bits);
        var faults = new FaultPrinter(() => program.Image, folder);
        var log = plc
            .Client.Status()
            .Log.ToLookup(fault => FaultText.IsFault(fault.Code) || (fault.Code == FaultCode.StoppedByProgram && outcome == 0));
        var failure =
            log[true].FirstOrDefault() is { } fault ? new TestFailure(faults.Describe(fault), LinesOf(faults.SpanOf(fault.Position)))
            : outcome == 0
                ? new TestFailure($"{test.Span}: the test has not ended after {scans} scans; see --max-scans", LinesOf(test.Span))
            : outcome != PlcTest.Passed && test.Checks[outcome - 1] is var check
                ? new TestFailure(
                    $"{check.Span}: {SourceSpan.Printable(check.Message)} ({When(scans, plc.PeriodUs)})",
                    [.. LinesOf(check.Span), .. check.Values.Select(value => $"{value.Label + ":",-10} {Read(value.Variable)}")]
                )
            : null;
        return new TestResult(test, scans, watch.Elapsed, failure, [.. log[false].Select(faults.Describe)]);
    }

    private static string[] LinesOf(SourceSpan? span) => span?.Excerpt().Split(Environment.NewLine) ?? [];

    private static string When(long scans, int periodUs) =>
        scans == 0 ? "before the first scan" : $"after scan {scans - 1}, at {new PlcValue(ScalarType.Time, (scans - 1) * periodUs / 1000)}";
}
